package org.verdict.cusum;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.verdict.internal.Checks;
import org.verdict.internal.Parallel;
import org.verdict.internal.WorkBudget;
import org.verdict.internal.WorkLimitException;
import org.verdict.numerics.InputException;

/**
 * A chart found for a wanted average run length (ARL) in control, after sections 4.1 to 4.5.
 *
 * <p>One side gets the smallest h that reaches the target. Two sides get, of the pairs within 10% of the target whose
 * ARL falls when the mean shifts by 5% either way, the one whose one-sided ARLs are closest in ratio. If all such pairs
 * are biased it is the best balanced of them, and if there is no such pair it is the nearest to the target.
 *
 * <p>Where the Markov chain is too much work, the run lengths are simulated instead: see {@link #isSimulated}.
 */
public final class CusumDesign {
    /** The share by which the ARL of a two-sided chart may differ from the target. */
    static final double TOLERANCE = 0.1;

    /** The shift, as a share of the mean, at which bias is judged. */
    static final double SHIFT = 0.05;

    /** In hundredths. */
    private static final int[] COARSEST_STEPS = {100, 10, 1};

    private static final int NEIGHBOURS = 3;
    private static final int USUAL_SOLUTIONS = 5;

    private static final String REMEDY =
            "reduce target_arl, or give a k that is further from the mean or has fewer decimals";

    private final CountProcess process;
    private final double targetArl;
    private final double kUpper;
    private final double kLower;
    private final Candidate best;
    private final boolean simulated;

    /** The shifts that a chart watches for. */
    public enum Side {
        BOTH,
        UPPER,
        LOWER
    }

    /**
     * A chart with its average run lengths, which are exact unless the design is simulated.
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

    /** A reference value of 0 turns its side off. */
    private CusumDesign(CountProcess process, double targetArl, double kUpper, double kLower, WorkBudget budget) {
        this.process = process;
        this.targetArl = targetArl;
        this.kUpper = kUpper;
        this.kLower = kLower;
        simulated = false;
        if (side() == Side.BOTH) {
            best = pairs(budget).best();
        } else {
            DecisionIntervalGrid grid = onlyGrid(budget);
            best = oneSided(grid, grid.firstReaching(targetArl));
        }
    }

    private CusumDesign(CountProcess process, double targetArl, References k) {
        this.process = process;
        this.targetArl = targetArl;
        kUpper = k.upper();
        kLower = k.lower();
        simulated = true;
        best = new SimulatedDesign(process, targetArl, kUpper, kLower).best();
    }

    /** Designs a chart whose reference values suit a shift of one standard deviation. */
    public static CusumDesign of(CountProcess process, double targetArl, Side side) {
        return of(process, targetArl, side, OptionalDouble.empty(), OptionalDouble.empty());
    }

    /**
     * Designs a chart with the given reference values. One that is missing is (2.5) for a shift of one standard
     * deviation, but down to no less than a quarter of the mean. It is rounded to the coarsest of 1, 0.5, 0.1, 0.05 and
     * 0.01 that changes its distance from the mean by no more than half. If two sides then have no unbiased pair on
     * target, one decimal and two decimals are tried, because they give h finer steps.
     *
     * @param targetArl from 2 to 1e12
     * @param kUpper at least the mean
     * @param kLower above 0 and at most the mean
     */
    public static CusumDesign of(
            CountProcess process, double targetArl, Side side, OptionalDouble kUpper, OptionalDouble kLower) {
        Checks.between("mean", process.mean(), 0.001, 100_000);
        Checks.between("target_arl", targetArl, 2, 1e12);
        List<References> choices = IntStream.of(COARSEST_STEPS)
                .mapToObj(coarsest -> new References(
                        side == Side.LOWER ? 0 : References.upper(process, kUpper, coarsest),
                        side == Side.UPPER ? 0 : References.lower(process, kLower, coarsest)))
                .distinct()
                .toList();
        WorkBudget budget = newBudget();
        Function<References, CusumDesign> search =
                k -> new CusumDesign(process, targetArl, k.upper(), k.lower(), budget);
        CusumDesign plain;
        try {
            plain = search.apply(choices.get(0));
        } catch (WorkLimitException tooMuchWork) {
            if (!SimulatedDesign.suits(process, targetArl)) {
                throw tooMuchWork;
            }
            return new CusumDesign(process, targetArl, choices.get(0));
        }
        if (side != Side.BOTH || plain.isSound()) {
            return plain;
        }
        try {
            return choices.stream()
                    .skip(1)
                    .map(search)
                    .filter(CusumDesign::isSound)
                    .findFirst()
                    .orElse(plain);
        } catch (InputException tooMuchWork) {
            return plain;
        }
    }

    /** The chart that was chosen. */
    public Candidate best() {
        return best;
    }

    /** Whether its ARL is within 10% of the target. */
    public boolean isOnTarget() {
        return Math.abs(best.arl() - targetArl) <= TOLERANCE * targetArl;
    }

    /**
     * Whether the run lengths were simulated, with a fixed seed, because the exact ones were too much work. The ARL
     * then has a standard error of about 0.8%, and the others of 1.6% to 2%. Two sides get the best balanced pair.
     */
    public boolean isSimulated() {
        return simulated;
    }

    /** The shifts that it watches for. */
    public Side side() {
        return kLower == 0 ? Side.UPPER : kUpper == 0 ? Side.LOWER : Side.BOTH;
    }

    /**
     * The best chart, then others to compare: the best balanced pairs on target, or one side's neighbouring h. A
     * simulated design has no others.
     */
    public List<Candidate> candidates() {
        if (simulated) {
            return List.of(best);
        }
        WorkBudget budget = newBudget();
        if (side() == Side.BOTH) {
            return Stream.concat(Stream.of(best), pairs(budget).candidates().stream())
                    .distinct()
                    .toList();
        }
        DecisionIntervalGrid grid = onlyGrid(budget);
        int chosen = grid.firstReaching(targetArl);
        return IntStream.concat(
                        IntStream.of(chosen),
                        IntStream.rangeClosed(Math.max(1, chosen - NEIGHBOURS), chosen + NEIGHBOURS))
                .distinct()
                .mapToObj(index -> oneSided(grid, index))
                .toList();
    }

    static Candidate candidate(RunLength inControl, double arl, double arlUpper, double arlLower, WorkBudget budget) {
        List<Double> shifts =
                budget.inParallel(own -> shifted(inControl, SHIFT, own), own -> shifted(inControl, -SHIFT, own));
        return new Candidate(inControl.chart(), arl, arlUpper, arlLower, shifts.get(0), shifts.get(1));
    }

    private static double shifted(RunLength inControl, double share, WorkBudget budget) {
        CountProcess process = inControl.process();
        return new RunLength(process.withMean(process.mean() * (1 + share)), inControl.chart()).average(budget);
    }

    private static WorkBudget newBudget() {
        return new WorkBudget(RunLength.MOST_MULTIPLICATIONS, REMEDY);
    }

    private boolean isSound() {
        return isOnTarget() && best.unbiased();
    }

    private PairSearch pairs(WorkBudget budget) {
        DecisionIntervalGrid upper = new DecisionIntervalGrid(process, true, kUpper, budget);
        return new PairSearch(
                process, targetArl, upper, new DecisionIntervalGrid(process, false, kLower, budget), budget);
    }

    private DecisionIntervalGrid onlyGrid(WorkBudget budget) {
        DecisionIntervalGrid grid = new DecisionIntervalGrid(process, kUpper > 0, Math.max(kUpper, kLower), budget);
        if (!process.isIndependent()) {
            budget.expect(USUAL_SOLUTIONS * grid.work(targetArl));
        }
        return grid;
    }

    private Candidate oneSided(DecisionIntervalGrid grid, int index) {
        double arl = grid.average(index);
        double off = Double.POSITIVE_INFINITY;
        RunLength inControl = new RunLength(process, grid.chart(index));
        List<Double> shifts = Parallel.map(2, i -> shifted(inControl, i == 0 ? SHIFT : -SHIFT, newBudget()));
        return new Candidate(
                inControl.chart(), arl, kUpper > 0 ? arl : off, kLower > 0 ? arl : off, shifts.get(0), shifts.get(1));
    }
}
