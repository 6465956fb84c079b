package org.verdict.bench;

import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.verdict.lifetest.CoverageStudy;
import org.verdict.lifetest.GammaIntervals;
import org.verdict.lifetest.GammaIntervals.Interval;
import org.verdict.lifetest.InspectionData;
import org.verdict.lifetest.IntervalMethod;
import org.verdict.tools.data.Csv;

/** Life tests. An interval is returned as the lower and the upper limit of the rate. */
@State(Scope.Benchmark)
public class LifeTestBenchmark {
    private final Csv cracks = Csv.series("nelson_cracks");
    private final double[] days = cracks.filled("end_day");
    private final int[] parts =
            cracks.rows().stream().mapToInt(row -> row.whole("parts")).toArray();

    /** The cracks data as percentages. */
    private final int[] hundred = {3, 10, 7, 11, 11, 1, 4, 10, 43};

    private final int[] million =
            IntStream.of(hundred).map(count -> 10_000 * count).toArray();
    private final double[] manyDays =
            IntStream.rangeClosed(1, 80).mapToDouble(i -> 24.0 * i).toArray();
    private final int[] manyParts =
            IntStream.rangeClosed(0, 80).map(i -> i < 80 ? 2 + i / 4 : 750).toArray();

    @Benchmark
    @Goal(work = "Likelihood-ratio interval, cracks data", milliseconds = 5)
    public double[] likelihoodRatioInterval() {
        return withShapeTwo(days, parts, IntervalMethod.LR);
    }

    @Benchmark
    @Goal(work = "Likelihood-ratio interval, 80 inspections of 1,670 units")
    public double[] likelihoodRatioIntervalTenTimes() {
        return withShapeTwo(manyDays, manyParts, IntervalMethod.LR);
    }

    @Benchmark
    @Goal(work = "Profile intervals with the shape unknown, cracks data", milliseconds = 5)
    public double[] profileInterval() {
        return limits(GammaIntervals.withUnknownShape(InspectionData.of(days, parts), 0.95)
                .by(IntervalMethod.LR));
    }

    @Benchmark
    @Goal(work = "BCa interval, cracks data, 2,000 resamples", milliseconds = 3)
    public double[] bcaInterval() {
        return withShapeTwo(days, parts, IntervalMethod.BCA);
    }

    @Benchmark
    @Goal(work = "BCa interval, 80 inspections of 1,670 units")
    public double[] bcaIntervalTenTimes() {
        return withShapeTwo(manyDays, manyParts, IntervalMethod.BCA);
    }

    @Benchmark
    @Goal(work = "BCa interval, 8 inspections of 100 units", milliseconds = 5)
    public double[] hundredUnits() {
        return withShapeTwo(days, hundred, IntervalMethod.BCA);
    }

    @Benchmark
    @Goal(work = "BCa interval, 8 inspections of 1,000,000 units", milliseconds = 5)
    public double[] millionUnits() {
        return withShapeTwo(days, million, IntervalMethod.BCA);
    }

    @Benchmark
    @Goal(work = "Coverage of the likelihood-ratio interval, 2,000 simulated tests")
    public double coverage() {
        return CoverageStudy.of(2, 4, 0.4, 30).run(IntervalMethod.LR).total();
    }

    private static double[] withShapeTwo(double[] times, int[] counts, IntervalMethod method) {
        return limits(GammaIntervals.withShape(InspectionData.of(times, counts), 2, 0.95)
                .by(method));
    }

    private static double[] limits(Interval interval) {
        return new double[] {interval.lower(), interval.upper()};
    }
}
