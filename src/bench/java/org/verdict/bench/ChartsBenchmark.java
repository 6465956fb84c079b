package org.verdict.bench;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.verdict.charts.ChartKind;
import org.verdict.charts.ChartResult;
import org.verdict.charts.ControlChart;
import org.verdict.charts.NormalRunLength;
import org.verdict.charts.Observations;
import org.verdict.charts.Scheme;

/** Control charts of measurements, and their run lengths. */
@State(Scope.Benchmark)
public class ChartsBenchmark {
    private static final int ROWS = 2000;
    private static final int ALL_RULES = 255;

    private final Observations singles = autocorrelated(1);
    private final Observations fives = autocorrelated(5);

    @Benchmark
    @Goal(work = "Exact ARL of a two-sided CUSUM for normal values")
    public double cusumRunLength() {
        return NormalRunLength.ofCusum(0.5, 5, 1);
    }

    @Benchmark
    @Goal(work = "Exact ARL of an EWMA for normal values")
    public double ewmaRunLength() {
        return NormalRunLength.ofEwma(0.2, 3, 1);
    }

    @Benchmark
    @Goal(
            work = "Individuals chart of 2,000 autocorrelated values, with eight rules and false signals",
            milliseconds = 250)
    public ChartResult individuals() {
        return ControlChart.of(singles, Scheme.of(ChartKind.AUTO, ALL_RULES), ROWS, Optional.of(new int[0]));
    }

    @Benchmark
    @Goal(work = "Xbar-R chart of 400 subgroups of 5, with false signals", milliseconds = 250)
    public ChartResult means() {
        return ControlChart.of(fives, Scheme.of(ChartKind.AUTO, 1), ROWS, Optional.of(new int[0]));
    }

    private static Observations autocorrelated(int members) {
        Random random = new Random(1);
        double[] values = DoubleStream.iterate(0, last -> 0.5 * last + random.nextGaussian())
                .limit(ROWS)
                .toArray();
        return Observations.of(IntStream.range(0, ROWS / members)
                .mapToObj(i -> Arrays.copyOfRange(values, i * members, (i + 1) * members))
                .toArray(double[][]::new));
    }
}
