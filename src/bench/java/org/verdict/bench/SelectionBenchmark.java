package org.verdict.bench;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.verdict.selection.BernoulliSystems;
import org.verdict.selection.Configuration;
import org.verdict.selection.KimNelson;
import org.verdict.selection.Performance;
import org.verdict.selection.Selection;
import org.verdict.selection.SingleStage;

/** Choosing the best system. */
@State(Scope.Benchmark)
public class SelectionBenchmark {
    private final Sheet usual = Sheet.of(5, 500);
    private final Sheet tenfold = Sheet.of(5, 5000);
    private final Sheet wide = Sheet.of(1000, 500);

    private record Sheet(List<String> names, double[][] columns) {
        static Sheet of(int k, int rows) {
            double[][] sample = systems(k).sample(rows, 1);
            double[][] columns = new double[k][];
            Arrays.setAll(
                    columns,
                    i -> Arrays.stream(sample).mapToDouble(row -> row[i]).toArray());
            return new Sheet(IntStream.range(0, k).mapToObj(Integer::toString).toList(), columns);
        }

        /** Delta is so small that no system is eliminated, and every row is used. */
        long observations() {
            return Selection.of(KimNelson.knPlusPlus(0.001, 0.95), Selection.Goal.LARGEST, names, columns)
                    .observations();
        }
    }

    @Benchmark
    @Goal(work = "BERNOULLI_SIM: 100,000 runs of KN++, 5 systems, delta 0.06, correlation 0.25", milliseconds = 1500)
    public double knppSimulation() {
        return Performance.simulate(KimNelson.knPlusPlus(0.06, 0.95), systems(5), 100_000, 1)
                .pcs()
                .mean();
    }

    @Benchmark
    @Goal(work = "KNPP_SELECT: 5 systems, 500 rows")
    public long knppSelect() {
        return usual.observations();
    }

    @Benchmark
    @Goal(work = "KNPP_SELECT: 5 systems, 5,000 rows")
    public long knppSelectTenfold() {
        return tenfold.observations();
    }

    @Benchmark
    @Goal(work = "KNPP_SELECT: 1,000 systems, 500 rows")
    public long knppSelectThousandSystems() {
        return wide.observations();
    }

    @Benchmark
    @Goal(work = "BERNOULLI_N: 3 systems, delta 0.05, P* 0.99")
    public int exactSampleSize() {
        return SingleStage.sampleSize(3, 0.05, 0.99);
    }

    private static BernoulliSystems systems(int k) {
        return BernoulliSystems.of(Configuration.SC.probabilities(k, 0.85, 0.06), 0.25);
    }
}
