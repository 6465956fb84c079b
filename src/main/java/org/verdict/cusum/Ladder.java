package org.verdict.cusum;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;

/** The one-sided charts with one reference value, numbered from 1 in equal steps of h. Their run lengths are kept. */
final class Ladder {
    /** In hundredths. */
    private static final int[] ROUND_STEPS = {1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000, 10_000};

    private static final int SECANT_TRIES = 6;

    private final CountProcess process;
    private final boolean upper;
    private final double reference;
    private final Diffusion diffusion;
    private final int step;
    private final Budget budget;
    private final Map<Integer, Double> averages = new HashMap<>();

    /** A ladder with every h that makes a difference. */
    Ladder(CountProcess process, boolean upper, double reference, Budget budget) {
        this(process, upper, reference, ArithmeticUtils.gcd(Arm.SCALE, Arm.hundredths(reference)), budget);
    }

    private Ladder(CountProcess process, boolean upper, double reference, int step, Budget budget) {
        this.process = process;
        this.upper = upper;
        this.reference = reference;
        this.diffusion = Diffusion.of(process, reference);
        this.step = step;
        this.budget = budget;
    }

    /** Without so many rungs that, near the target, one adds less than the given share to the average run length. */
    Ladder thinned(double target, double leastGrowth) {
        double least = Arm.SCALE * leastGrowth / diffusion.growth(diffusion.limitFor(target));
        int thinned = IntStream.of(ROUND_STEPS)
                .filter(round -> round % step == 0 && round >= least)
                .findFirst()
                .orElse(ROUND_STEPS[ROUND_STEPS.length - 1]);
        return new Ladder(process, upper, reference, step >= least ? step : thinned, budget);
    }

    /** The same charts on counts whose mean is multiplied by a factor. */
    Ladder shifted(double factor) {
        return new Ladder(process.withMean(factor * process.mean()), upper, reference, step, budget);
    }

    double reference() {
        return reference;
    }

    double limit(int rung) {
        return (double) rung * step / Arm.SCALE;
    }

    CusumChart chart(int rung) {
        budget.require(limit(rung), CusumChart.LARGEST_SETTING);
        return upper ? CusumChart.upper(reference, limit(rung)) : CusumChart.lower(reference, limit(rung));
    }

    double average(int rung) {
        return averages.computeIfAbsent(rung, key -> new RunLength(process, chart(rung)).average(budget));
    }

    /** The work of one average run length near the target. */
    double work(double target) {
        CusumChart chart = chart(rungNear(diffusion.limitFor(target)));
        return MeanTimes.work(Chain.of(process, chart, Tails.thinEnoughFor(target), budget));
    }

    /** The lowest rung whose average run length reaches the target, by secants on its logarithm within a bracket. */
    int firstReaching(double target) {
        int below = 0;
        int reaching = Integer.MAX_VALUE;
        int rung = rungNear(diffusion.limitFor(target));
        double growth = diffusion.growth(limit(rung)) * limit(1);
        for (int tries = 1; ; tries++) {
            if (average(rung) >= target) {
                reaching = rung;
            } else {
                below = rung;
            }
            if (reaching == below + 1) {
                return reaching;
            }
            double highest = Math.min(reaching - 1, 2.0 * rung);
            double guess = tries <= SECANT_TRIES && growth > 0
                    ? Math.ceil(rung + Math.log(target / average(rung)) / growth)
                    : Math.floor((below + (double) reaching) / 2);
            int next = (int) Math.max(below + 1, Math.min(highest, guess));
            growth = Math.log(average(next) / average(rung)) / (next - rung);
            rung = next;
        }
    }

    private int rungNear(double limit) {
        return (int) Math.max(1, Math.round(Math.min(limit / limit(1), Integer.MAX_VALUE)));
    }
}
