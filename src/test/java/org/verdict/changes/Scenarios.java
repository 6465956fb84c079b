package org.verdict.changes;

import static org.verdict.changes.Recipe.autoregressive;
import static org.verdict.changes.Recipe.lognormal;
import static org.verdict.changes.Recipe.normal;
import static org.verdict.changes.Recipe.poisson;
import static org.verdict.changes.Recipe.student;
import static org.verdict.changes.Scenario.of;

import java.util.List;
import java.util.stream.IntStream;
import org.verdict.changes.ChangeAnalysis.Kind;
import org.verdict.changes.ChangeAnalysis.Noise;

/** The rows of the manual's tables. Series have 100 values and noise of standard deviation 1 unless they say so. */
final class Scenarios {
    private static final int N = 100;
    private static final ChangeAnalysis DEFAULTS = ChangeAnalysis.withDefaults();
    private static final ChangeAnalysis INDEPENDENT = DEFAULTS.withNoise(Noise.INDEPENDENT);
    private static final ChangeAnalysis SPREAD = DEFAULTS.withKind(Kind.SPREAD);
    private static final ChangeAnalysis RATE = DEFAULTS.withKind(Kind.RATE);

    /** Sizes that vary from period to period, and grow fivefold half way. */
    private static final double[] SIZES = IntStream.range(0, N)
            .mapToDouble(t -> (50 + 25 * (t * t % 7)) * (t < 50 ? 1 : 5))
            .toArray();

    /**
     * Two test signals, of 140 values with noise of 0.4 and of 150 with 0.3, after Fryzlewicz (2014), "Wild binary
     * segmentation for multiple change-point detection".
     */
    static final Scenario TEETH =
            of("teeth10", normal(140).times(t -> 0.4).plus(t -> Math.floorDiv(t, 10) % 2), everyTen(140));

    static final Scenario STAIRS =
            of("stairs10", normal(150).times(t -> 0.3).plus(t -> Math.floorDiv(t, 10)), everyTen(150));

    static final Scenario SLOW_WALK = of("Random walk with steps of 0.2 sd, plus noise", random -> {
        double[] walk = normal(N).times(t -> 0.2).summed().draw(random);
        return normal(N).plus(t -> walk[t]).draw(random);
    });

    /** A scenario, and the share of runs in which the number of changes must be right. */
    record Goal(Scenario scenario, double right) {
        @Override
        public String toString() {
            return scenario.name();
        }
    }

    private Scenarios() {}

    static List<Scenario> clean() {
        return List.of(
                of("Normal noise", normal(N)),
                of("Normal noise, declared independent", normal(N)).by(INDEPENDENT::run),
                of("Normal noise, spread", normal(N)).by(SPREAD::run),
                of("Normal noise, 15 values", normal(15)));
    }

    /** Unchanged series, which may have at most 10% of false alarms. */
    static List<Scenario> unchanged() {
        return List.of(
                of("Autocorrelation 0.3", autoregressive(N, 0.3)),
                of("Autocorrelation 0.6", autoregressive(N, 0.6)),
                of("Autocorrelation 0.9", autoregressive(N, 0.9)),
                of(
                        "Autocorrelation 0.7, a quarter missing",
                        autoregressive(130, 0.7).missing(0.25)),
                of("Random walk", normal(N).summed()),
                of("Trend of 5 sd in all", normal(N).plus(t -> 0.05 * t)),
                of("Growth of 3% a period, noise of 5%", normal(N).plus(t -> 20).times(t -> Math.exp(0.03 * t))),
                of("Season of 12, no dates", normal(N).wave(12, 2)),
                of("Season of 12, dated", normal(N).wave(12, 2)).by(DEFAULTS.withCandidateSeasons(12)::run),
                of("Low weekends on a trend, no dates", normal(N).plus(t -> 0.05 * t + (t % 7 > 4 ? -8 : 0))),
                of("t3 noise", student(N, 3)),
                of("t3 noise, spread", student(N, 3)).by(SPREAD::run),
                of("Lognormal noise", lognormal(N)),
                of("One wild value of 10 sd", normal(N).wild(10)),
                of("Counts of mean 0.2", poisson(N, t -> 0.2)),
                of("Counts of mean 0.2, rate", poisson(N, t -> 0.2)).by(RATE::run),
                of("Rate of 1%, sizes growing fivefold", poisson(N, t -> 0.01 * SIZES[t]))
                        .by(counts -> RATE.run(counts, SIZES)));
    }

    /** Unchanged series that are so like changed ones that false alarms pass 10%. */
    static List<Scenario> hard() {
        return List.of(
                of("Trend of 2 sd in all", normal(N).plus(t -> 0.02 * t)),
                of("Trend of 1 sd in all", normal(N).plus(t -> 0.01 * t)),
                of(
                        "Trend of 4 sd with autocorrelation 0.6",
                        autoregressive(N, 0.6).plus(t -> 0.04 * t)),
                of("Autocorrelation 0.6, 30 values", autoregressive(30, 0.6)),
                of("Spread tripled in the last 30", normal(N).times(t -> t < 70 ? 1 : 3)),
                SLOW_WALK,
                of("Random walk with t3 steps", student(N, 3).summed()));
    }

    static List<Goal> changed() {
        return List.of(
                new Goal(of("Step of 2 sd", normal(N).step(50, 2), 50), 0.9),
                new Goal(of("Step of 2 sd after 20", normal(N).step(20, 2), 20), 0.9),
                new Goal(
                        of("Step of 2 sd, one wild value", normal(N).step(50, 2).wild(10), 50), 0.9),
                new Goal(
                        of(
                                "Step of 2 sd, autocorrelation 0.3",
                                autoregressive(N, 0.3).step(50, 2),
                                50),
                        0.8),
                new Goal(of("Step of 2 sd in a season", normal(N).wave(12, 2).step(50, 2), 50), 0.9),
                new Goal(of("Step of 1 sd", normal(N).step(50, 1), 50), 0.6),
                new Goal(
                        of("Step of 1 sd, independent", normal(N).step(50, 1), 50)
                                .by(INDEPENDENT::run),
                        0.85),
                new Goal(
                        of(
                                "Step of 4 sd on a trend",
                                normal(N).plus(t -> 0.2 * t).step(50, 4),
                                50),
                        0.9),
                new Goal(of("Bend of 0.2 sd a period", normal(N).plus(t -> 0.2 * Math.max(0, t - 49)), 50), 0.9),
                new Goal(of("Jump of 10 in a random walk", normal(N).summed().step(50, 10), 50), 0.8),
                new Goal(
                        of("Spread tripled", normal(N).times(t -> t < 50 ? 1 : 3), 50)
                                .by(SPREAD::run),
                        0.9),
                new Goal(
                        of("Rate from 1% to 2%, with sizes", poisson(N, t -> SIZES[t] * (t < 65 ? 0.01 : 0.02)), 65)
                                .by(counts -> RATE.run(counts, SIZES)),
                        0.8),
                new Goal(TEETH.by(INDEPENDENT::run), 0.65),
                new Goal(STAIRS.by(INDEPENDENT::run), 0.9));
    }

    private static int[] everyTen(int n) {
        return IntStream.iterate(10, t -> t < n, t -> t + 10).toArray();
    }
}
