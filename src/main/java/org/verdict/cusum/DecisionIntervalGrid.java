package org.verdict.cusum;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.ArithmeticUtils;
import org.verdict.internal.WorkBudget;

/** The one-sided charts with one reference value, numbered from 1 in equal steps of h. Their run lengths are kept. */
final class DecisionIntervalGrid {
    /** The steps of h that a thinned grid may have, in hundredths. */
    private static final int[] ROUND_STEPS = {1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000, 10_000};

    private static final int SECANT_TRIES = 6;

    /** A simulated first guess at h pays where one run length costs this much for each period of the target. */
    private static final double GUESS_WORK = 3e5;

    private final CountProcess process;
    private final boolean upper;
    private final double reference;
    private final Diffusion diffusion;
    private final int step;
    private final WorkBudget budget;
    private final Map<Integer, Double> averages = new ConcurrentHashMap<>();

    /** A grid with every h that makes a difference. */
    DecisionIntervalGrid(CountProcess process, boolean upper, double reference, WorkBudget budget) {
        this(process, upper, reference, ArithmeticUtils.gcd(CusumSide.SCALE, CusumSide.hundredths(reference)), budget);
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
        double least = CusumSide.SCALE * leastGrowth / diffusion.growth(diffusion.limitFor(target));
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
        return (double) index * step / CusumSide.SCALE;
    }

    CusumChart chart(int index) {
        budget.require(limit(index), CusumChart.LARGEST_SETTING);
        return upper ? CusumChart.upper(reference, limit(index)) : CusumChart.lower(reference, limit(index));
    }

    double average(int index) {
        return average(index, budget);
    }

    /** The indices whose run lengths lie in a range, in order. They are sought both ways at once from one inside it. */
    int[] indicesBetween(double from, double to, int inside) {
        List<Integer> ends = budget.inParallel(
                own -> firstFrom(inside - 1, -1, index -> index == 0 || average(index, own) < from),
                own -> firstFrom(inside, 1, index -> average(index, own) > to));
        return IntStream.range(ends.get(0) + 1, ends.get(1)).toArray();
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
        int below = 0;
        int reaching = Integer.MAX_VALUE;
        int index = firstGuess(target);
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

    /** Where chains are costly, the guess is simulated, so that two or three of them prove the answer. */
    private int firstGuess(double target) {
        if (process.isIndependent() || !SimulatedDesign.suits(process, target) || work(target) <= GUESS_WORK * target) {
            return indexNear(diffusion.limitFor(target));
        }
        return indexNear(
                new SimulatedDesign(process, target, upper ? reference : 0, upper ? 0 : reference).roughLimit());
    }

    /** Not by computeIfAbsent, whose lock would hold up the other thread. */
    private double average(int index, WorkBudget payer) {
        if (!averages.containsKey(index)) {
            averages.put(index, new RunLength(process, chart(index)).average(payer));
        }
        return averages.get(index);
    }

    private static int firstFrom(int start, int direction, IntPredicate test) {
        int index = start;
        while (!test.test(index)) {
            index += direction;
        }
        return index;
    }

    private int indexNear(double limit) {
        return (int) Math.max(1, Math.round(Math.min(limit / limit(1), Integer.MAX_VALUE)));
    }
}
