package org.verdict.bench;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.verdict.cusum.CountProcess;
import org.verdict.cusum.CusumDesign;
import org.verdict.cusum.CusumDesign.Side;
import org.verdict.internal.Simulation;
import org.verdict.monitoring.AttributeChart;
import org.verdict.monitoring.AttributeResult;
import org.verdict.monitoring.CountMonitor;
import org.verdict.monitoring.CountSeries;
import org.verdict.monitoring.MonitorResult;

/** Monitoring a table of counts. Nothing is kept between calls, so a new row costs a whole run. */
@State(Scope.Benchmark)
public class MonitoringBenchmark {
    private static final int DAYS = 2000;

    private final double[] sizes =
            IntStream.range(0, DAYS).mapToDouble(day -> 1000 + day / 4).toArray();
    private final double[] counts = counts(sizes);
    private final Wards wards = Wards.hundred();

    @Benchmark
    @Goal(work = "Monitor 2,000 days with weekday, season and growing volume", milliseconds = 500)
    public MonitorResult wholeSeries() {
        return CountMonitor.withDefaults().run(series());
    }

    @Benchmark
    @Goal(work = "Monitor 2,000 days after a new row, with a fixed baseline of two years", milliseconds = 50)
    public MonitorResult newRow() {
        return CountMonitor.withDefaults().withBaseline(730).run(series());
    }

    @Benchmark
    @Goal(work = "Monitor five years of weeks, with a fixed baseline of two", milliseconds = 50)
    public MonitorResult weeks() {
        return CountMonitor.withDefaults()
                .withBaseline(104)
                .run(CountSeries.of(Arrays.copyOf(counts, 260)).withCalendar(0, 52.18));
    }

    @Benchmark
    @Goal(work = "Monitor 100 series of 208 weeks", milliseconds = 400)
    public double hundredSeries() {
        return wards.monitor();
    }

    @Benchmark
    @Goal(work = "Attribute chart of 2,000 days with all four rules and their run length", milliseconds = 500)
    public AttributeResult attributeChart() {
        return AttributeChart.withDefaults()
                .withRules(EnumSet.allOf(AttributeChart.Rule.class))
                .run(series());
    }

    @Benchmark
    @Goal(work = "Exact upper CUSUM design for mean 36, autocorrelation 0.74, dispersion 8.5", milliseconds = 2000)
    public CusumDesign exactDesign() {
        return CusumDesign.of(new CountProcess(36, 0.74, 8.5), 500, Side.UPPER);
    }

    @Benchmark
    @Goal(work = "Exact two-sided CUSUM design for mean 36, autocorrelation 0.74, dispersion 8.5", milliseconds = 2000)
    public CusumDesign exactTwoSidedDesign() {
        return CusumDesign.of(new CountProcess(36, 0.74, 8.5), 100, Side.BOTH);
    }

    @Benchmark
    @Goal(
            work = "Simulated two-sided CUSUM design for mean 1,024, autocorrelation 0.93, dispersion 127",
            milliseconds = 2000)
    public CusumDesign simulatedDesign() {
        return CusumDesign.of(new CountProcess(1024, 0.93, 127), 500, Side.BOTH);
    }

    private CountSeries series() {
        return CountSeries.of(counts).withSizes(sizes).withCalendar(7, 365.25);
    }

    private static double[] counts(double[] sizes) {
        UniformRandomProvider random = Simulation.random(1, 0);
        return IntStream.range(0, sizes.length)
                .mapToDouble(day -> {
                    double rate = 0.02 * (day % 7 < 5 ? 1 : 0.5) * (1 + 0.3 * Math.sin(2 * Math.PI * day / 365.25));
                    return PoissonSampler.of(random, rate * sizes[day]).sample();
                })
                .toArray();
    }
}
