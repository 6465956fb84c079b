package org.verdict.bench;

import java.util.List;
import java.util.Optional;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.verdict.multinomial.Factor;
import org.verdict.multinomial.FixedSample;
import org.verdict.multinomial.SequentialDesign;
import org.verdict.multinomial.SequentialDesign.Truncation;
import org.verdict.multinomial.Stopping;
import org.verdict.tools.data.Csv;

/** Choosing the most popular option. */
@State(Scope.Benchmark)
public class MultinomialBenchmark {
    private final Csv table = Csv.table("multinomial-curtailed");
    private final double[] levels = table.column("k");
    private final double[] ratios = table.column("theta");
    private final double[] sizes = table.column("n");

    @Benchmark
    @Goal(work = "PCS and E(N) of all 16,335 cells of Malone's Tables 33-41, one by one", milliseconds = 10_000)
    public double allCells() {
        double sum = 0;
        for (int i = 0; i < sizes.length; i++) {
            List<Factor> factor = List.of(new Factor((int) levels[i], ratios[i]));
            sum += FixedSample.pcs(factor, (int) sizes[i]) + FixedSample.expectedN(factor, (int) sizes[i]);
        }
        return sum;
    }

    @Benchmark
    @Goal(work = "MULTINOMIAL_N, 4 levels, ratio 1.2, 0.99 (n = 1,658)", milliseconds = 500)
    public int sampleSize() {
        return FixedSample.smallestN(List.of(new Factor(4, 1.2)), 0.99);
    }

    @Benchmark
    @Goal(work = "MULTINOMIAL_N, 4 levels, ratio 1.06, 0.99 (ten times the n)")
    public int tenfoldSampleSize() {
        return FixedSample.smallestN(List.of(new Factor(4, 1.06)), 0.99);
    }

    @Benchmark
    @Goal(work = "MULTINOMIAL_EXPECTED_N, 50 levels, n = 10,000")
    public double largeExpectedN() {
        return FixedSample.expectedN(List.of(new Factor(50, 1.25)), 10_000);
    }

    @Benchmark
    @Goal(work = "Truncation number, 3 levels, ratio 1.2 (exact)", milliseconds = 10_000)
    public Optional<Truncation> usualTruncation() {
        return truncation(3, 1.2);
    }

    @Benchmark
    @Goal(work = "Truncation number, 5 levels, ratio 1.4 (the slowest exact one of Table 19)", milliseconds = 10_000)
    public Optional<Truncation> exactTruncation() {
        return truncation(5, 1.4);
    }

    @Benchmark
    @Goal(work = "Truncation number, 5 levels, ratio 1.2 (the simulated one of Table 19)", milliseconds = 10_000)
    public Optional<Truncation> simulatedTruncation() {
        return truncation(5, 1.2);
    }

    private static Optional<Truncation> truncation(int levels, double ratio) {
        Factor factor = new Factor(levels, ratio);
        return new SequentialDesign(List.of(factor, factor), 0.9025, Stopping.SEPARATELY).truncation(100_000, 1);
    }
}
