package org.verdict.cusum;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.verdict.numerics.Checks;
import org.verdict.numerics.InputException;
import org.verdict.numerics.Text;

/**
 * The search for a chart with a wanted average run length (ARL) in control, after sections 4.1 to 4.5.
 *
 * <p>One side gets the smallest h that reaches the target. Two sides get, of the pairs within 10% of the target whose
 * ARL falls when the mean shifts by 5% either way, the one whose one-sided ARLs are closest in ratio. If all such pairs
 * are biased it is the best balanced of them, and if there is no such pair it is the nearest to the target.
 *
 * @param kUpper the upper reference value, at least the mean; 0 if the side is not wanted
 * @param kLower the lower reference value, at most the mean; 0 if the side is not wanted
 */
public record CusumDesign(CountProcess process, double targetArl, double kUpper, double kLower) {
    /** The share by which the ARL of a two-sided chart may differ from the target. */
    public static final double TOLERANCE = 0.1;

    /** The shift, as a share of the mean, at which bias is judged. */
    public static final double SHIFT = 0.05;

    /** In hundredths. */
    private static final int[] ROUNDING_STEPS = {100, 50, 10, 5, 1};

    private static final int NEIGHBOURS = 3;
    private static final int USUAL_SOLUTIONS = 5;
    private static final String REMEDY =
            "reduce target_arl, or give a k that is further from the mean or has fewer decimals";

    /** The shifts that a chart watches for. */
    public enum Side {
        BOTH,
        UPPER,
        LOWER
    }

    /**
     * A chart with its exact average run lengths.
     *
     * @param arlUpper of the upper side alone; infinite if it is off
     * @param arlLower of the lower side alone; infinite if it is off
     * @param arlAbove when the mean is 5% higher
     * @param arlBelow when the mean is 5% lower
     */
    public record Candidate(
            CusumChart chart, double arl, double arlUpper, double arlLower, double arlAbove, double arlBelow) {
        /** Whether each small shift that the chart watches for brings the signal sooner. */
        public boolean unbiased() {
            return (chart.hUpper() == 0 || arlAbove < arl) && (chart.hLower() == 0 || arlBelow < arl);
        }
    }

    /** Checks the values. */
    public CusumDesign {
        double mean = Checks.between("mean", Objects.requireNonNull(process).mean(), 0.001, 100_000);
        Checks.between("target_arl", targetArl, 2, 1e12);
        kUpper = CusumChart.checkSetting("k_upper", kUpper);
        kLower = CusumChart.checkSetting("k_lower", kLower);
        boolean upperOff = kUpper == 0 && kLower > 0;
        Checks.that("k_upper", kUpper, upperOff || kUpper >= mean, Text.format("at least the mean, %s", mean));
        Checks.that("k_lower", kLower, kLower <= mean, Text.format("at most the mean, %s", mean));
    }

    /** A design whose reference values suit a shift of one standard deviation. */
    public static CusumDesign of(CountProcess process, double targetArl, Side side) {
        return of(process, targetArl, side, OptionalDouble.empty(), OptionalDouble.empty());
    }

    /**
     * A design with the given reference values. One that is missing is (2.5) for a shift of one standard deviation, but
     * down to no less than a quarter of the mean. It is rounded to the coarsest of 1, 0.5, 0.1, 0.05 and 0.01 that
     * changes its distance from the mean by no more than half.
     */
    public static CusumDesign of(
            CountProcess process, double targetArl, Side side, OptionalDouble kUpper, OptionalDouble kLower) {
        double mean = process.mean();
        double deviation = Math.sqrt(process.variance());
        kUpper.ifPresent(k -> Checks.positive("k_upper", k));
        kLower.ifPresent(k -> Checks.positive("k_lower", k));
        return new CusumDesign(
                process,
                targetArl,
                side == Side.LOWER ? 0 : kUpper.orElseGet(() -> roundReference(mean, mean + deviation)),
                side == Side.UPPER
                        ? 0
                        : kLower.orElseGet(() -> roundReference(mean, Math.max(mean - deviation, mean / 4))));
    }

    /** The shifts that the chart watches for. */
    public Side side() {
        return kLower == 0 ? Side.UPPER : kUpper == 0 ? Side.LOWER : Side.BOTH;
    }

    /** Searches for the chart. */
    public Candidate best() {
        Budget budget = new Budget(REMEDY);
        if (side() == Side.BOTH) {
            return pairs(budget).best();
        }
        Ladder ladder = onlyLadder(budget);
        return oneSided(ladder, ladder.firstReaching(targetArl), budget);
    }

    /** The best chart, then others to compare: the best balanced pairs on target, or one side's neighbouring h. */
    public List<Candidate> candidates() {
        Budget budget = new Budget(REMEDY);
        if (side() == Side.BOTH) {
            PairSearch search = pairs(budget);
            return Stream.concat(Stream.of(search.best()), search.candidates().stream())
                    .distinct()
                    .toList();
        }
        Ladder ladder = onlyLadder(budget);
        int best = ladder.firstReaching(targetArl);
        return IntStream.concat(
                        IntStream.of(best), IntStream.rangeClosed(Math.max(1, best - NEIGHBOURS), best + NEIGHBOURS))
                .distinct()
                .mapToObj(rung -> oneSided(ladder, rung, budget))
                .toList();
    }

    static Candidate candidate(RunLength inControl, double arl, double arlUpper, double arlLower, Budget budget) {
        CountProcess process = inControl.process();
        CusumChart chart = inControl.chart();
        double above = new RunLength(process.withMean(process.mean() * (1 + SHIFT)), chart).average(budget);
        double below = new RunLength(process.withMean(process.mean() * (1 - SHIFT)), chart).average(budget);
        return new Candidate(chart, arl, arlUpper, arlLower, above, below);
    }

    private PairSearch pairs(Budget budget) {
        Ladder upper = new Ladder(process, true, kUpper, budget);
        return new PairSearch(process, targetArl, upper, new Ladder(process, false, kLower, budget), budget);
    }

    private Ladder onlyLadder(Budget budget) {
        Ladder ladder = new Ladder(process, kUpper > 0, Math.max(kUpper, kLower), budget);
        if (!process.isIndependent()) {
            budget.expect(USUAL_SOLUTIONS * ladder.work(targetArl));
        }
        return ladder;
    }

    private Candidate oneSided(Ladder ladder, int rung, Budget budget) {
        double arl = ladder.average(rung);
        double off = Double.POSITIVE_INFINITY;
        RunLength inControl = new RunLength(process, ladder.chart(rung));
        return candidate(inControl, arl, kUpper > 0 ? arl : off, kLower > 0 ? arl : off, budget);
    }

    private static double roundReference(double mean, double shiftedMean) {
        double exact = CusumChart.referenceValue(mean, shiftedMean);
        for (int step : ROUNDING_STEPS) {
            double rounded = Math.rint(exact * Arm.SCALE / step) * step / Arm.SCALE;
            boolean onItsSide = rounded > 0 && (rounded - mean) * (exact - mean) > 0;
            if (onItsSide && (step == 1 || Math.abs(rounded - exact) <= Math.abs(exact - mean) / 2)) {
                return rounded;
            }
        }
        throw new InputException(
                "mean is %s, too small for a k with two decimals to suit it: add the counts up over longer periods%s.",
                mean, shiftedMean < mean ? ", or use side \"upper\"" : "");
    }
}
