package org.verdict.bench;

import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.verdict.cusum.CountProcess;
import org.verdict.cusum.CusumChart;
import org.verdict.cusum.CusumDesign;
import org.verdict.cusum.CusumDesign.Side;
import org.verdict.cusum.InarFit;
import org.verdict.cusum.RunLength;

/** CUSUM charts for counts. Each call includes all its set-up. */
@State(Scope.Benchmark)
public class CusumBenchmark {
    private final double[] counts = Arrays.stream(CountProcess.poisson(5, 0.5).sample(10_000, 1))
            .asDoubleStream()
            .toArray();

    @Benchmark
    @Goal(work = "ARL, mean 5, autocorrelation 0.75, k 7/4, h 32/44 (the thesis's slowest)", milliseconds = 12)
    public double slowestDesign() {
        return average(5, 0.75, CusumChart.twoSided(7, 32, 4, 44));
    }

    @Benchmark
    @Goal(work = "ARL, independent counts, mean 5, k 6, h 37", milliseconds = 0.02)
    public double independentCounts() {
        return average(5, 0, CusumChart.upper(6, 37));
    }

    @Benchmark
    @Goal(work = "ARL, mean 50, autocorrelation 0.5, k 54/46, h 100/95 (206,482 states)", milliseconds = 500)
    public double largeChain() {
        return average(50, 0.5, CusumChart.twoSided(54, 100, 46, 95));
    }

    @Benchmark
    @Goal(work = "ARL, mean 5, autocorrelation 0.5, k 6.17/3.92, h 32/24", milliseconds = 30)
    public double twoDecimals() {
        return average(5, 0.5, CusumChart.twoSided(6.17, 32, 3.92, 24));
    }

    @Benchmark
    @Goal(work = "400 ARLs, mean 5, autocorrelation 0.5, k 6/4, h 11 to 30 (without Calc)", milliseconds = 1000)
    public double whatIfGrid() {
        double sum = 0;
        for (int hUpper = 11; hUpper <= 30; hUpper++) {
            for (int hLower = 11; hLower <= 30; hLower++) {
                sum += average(5, 0.5, CusumChart.twoSided(6, hUpper, 4, hLower));
            }
        }
        return sum;
    }

    @Benchmark
    @Goal(work = "Two-sided CUSUM designs for all six processes of the thesis", milliseconds = 300)
    public double sixDesigns() {
        double sum = 0;
        for (double mean : new double[] {2.5, 5}) {
            for (double autocorrelation : new double[] {0.25, 0.5, 0.75}) {
                sum += design(mean, autocorrelation);
            }
        }
        return sum;
    }

    @Benchmark
    @Goal(work = "Two-sided CUSUM design, mean 50, autocorrelation 0.5")
    public double largeDesign() {
        return design(50, 0.5);
    }

    @Benchmark
    @Goal(work = "INAR(1) fit of 10,000 counts by maximum likelihood")
    public double fit() {
        return InarFit.of(counts).maximumLikelihood().autocorrelation().mean();
    }

    private static double average(double mean, double autocorrelation, CusumChart chart) {
        return new RunLength(CountProcess.poisson(mean, autocorrelation), chart).average();
    }

    private static double design(double mean, double autocorrelation) {
        return CusumDesign.of(CountProcess.poisson(mean, autocorrelation), 500, Side.BOTH)
                .best()
                .arl();
    }
}
