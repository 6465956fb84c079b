package org.verdict.cusum;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.verdict.internal.WorkBudget;

/** The one-sided charts with one reference value, numbered from 1 in equal steps of h. Their run lengths are kept. */
final class DecisionIntervalGrid {
    /** The steps of h that a thinned grid may have, in hundredths. */
    private static final int[] ROUND_STEPS = {1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000, 10_000};

    private static final int SECANT_TRIES = 6;

    private final CountProcess process;
    private final boolean upper;
    private final double reference;
    private final Diffusion diffusion;
    private final int step;
    private final WorkBudget budget;
    private final Map<Integer, Double> averages = new HashMap<>();

    /** A grid with every h that makes a difference. */
    DecisionIntervalGrid(CountProcess process, boolean upper, double reference, WorkBudget budget) {
        this(process, upper, reference, ArithmeticUtils.gcd(Arm.SCALE, Arm.hundredths(reference)), budget);
    }

    private DecisionIntervalGrid(CountProcess process, boolean upper, double reference, int step, WorkBudget budget) {
        this.process = process;
        this.upper = upper;
        this.reference = reference;
        this.diffusion = Diffusion.of(process, reference);
        this.step = step;
        this.budget = budget;
    }

    /** A coarser grid, on which one step near the target adds at least the given share to the average run length. */
    DecisionIntervalGrid thinned(double target, double leastGrowth) {
        double least = Arm.SCALE * leastGrowth / diffusion.growth(diffusion.limitFor(target));
        int thinned = IntStream.of(ROUND_STEPS)
                .filter(round -> round % step == 0 && round >= least)
                .findFirst()
                .orElse(ROUND_STEPS[ROUND_STEPS.length - 1]);
        return new DecisionIntervalGrid(process, upper, reference, step >= least ? step : thinned, budget);
    }

    /** The same charts on counts whose mean is multiplied by a factor. */
    DecisionIntervalGrid shifted(double factor) {
        return new DecisionIntervalGrid(process.withMean(factor * process.mean()), upper, reference, step, budget);
    }

    double reference() {
        return reference;
    }

    double limit(int index) {
        return (double) index * step / Arm.SCALE;
    }

    CusumChart chart(int index) {
        budget.require(limit(index), CusumChart.LARGEST_SETTING);
        return upper ? CusumChart.upper(reference, limit(index)) : CusumChart.lower(reference, limit(index));
    }

    double average(int index) {
        return averages.computeIfAbsent(index, key -> new RunLength(process, chart(index)).average(budget));
    }

    /** The work of one average run length near the target. */
    double work(double target) {
        CusumChart chart = chart(indexNear(diffusion.limitFor(target)));
        return MeanTimes.work(MarkovChain.of(process, chart, TailTruncation.thinEnoughFor(target), budget));
    }

    /**
     * The lowest index whose average run length reaches the target, by secants on its logarithm within a bracket. Each
     * trial solves a chain, and secants need far fewer trials than bisection.
     */
    int firstReaching(double target) {
        return firstReaching(target, diffusion.limitFor(target));
    }

    /** The same, from a guess at h. */
    int firstReaching(double target, double guessedLimit) {
        int below = 0;
        int reaching = Integer.MAX_VALUE;
        int index = indexNear(guessedLimit);
        double growth = diffusion.growth(limit(index)) * limit(1);
        for (int tries = 1; ; tries++) {
            if (average(index) >= target) {
                reaching = index;
            } else {
                below = index;
            }
            if (reaching == below + 1) {
                return reaching;
            }
            double highest = Math.min(reaching - 1, 2.0 * index);
            double guess = tries <= SECANT_TRIES && growth > 0
                    ? Math.ceil(index + Math.log(target / average(index)) / growth)
                    : Math.floor((below + (double) reaching) / 2);
            int next = (int) Math.max(below + 1, Math.min(highest, guess));
            growth = Math.log(average(next) / average(index)) / (next - index);
            index = next;
        }
    }

    private int indexNear(double limit) {
        return (int) Math.max(1, Math.round(Math.min(limit / limit(1), Integer.MAX_VALUE)));
    }
}
