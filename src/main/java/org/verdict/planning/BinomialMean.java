package org.verdict.planning;

import java.util.function.IntToDoubleFunction;
import org.apache.commons.statistics.distribution.BinomialDistribution;

/**
 * The mean of a rising function of a binomial count. Where it rises little, or the counts are rare, it is interpolated.
 */
final class BinomialMean {
    private static final double REACH = 5;

    /** A stretch of counts is halved while its chance times the function's rise over it is more than this. */
    private static final double COARSEST = 0.001;

    private final BinomialDistribution counts;
    private final IntToDoubleFunction function;

    private record Point(int count, double cumulative, double value) {}

    private BinomialMean(BinomialDistribution counts, IntToDoubleFunction function) {
        this.counts = counts;
        this.function = function;
    }

    static double of(int trials, double chance, IntToDoubleFunction function) {
        BinomialDistribution counts = BinomialDistribution.of(trials, chance);
        double reach = REACH * (Math.sqrt(counts.getVariance()) + 1);
        BinomialMean mean = new BinomialMean(counts, function);
        Point low = mean.at((int) Math.max(0, counts.getMean() - reach));
        return low.cumulative() * low.value()
                + mean.above(low, mean.at((int) Math.min(trials, counts.getMean() + reach)));
    }

    private Point at(int count) {
        return new Point(count, counts.cumulativeProbability(count), function.applyAsDouble(count));
    }

    /** The part of the mean from the counts above one point, up to another. */
    private double above(Point low, Point high) {
        int length = high.count() - low.count();
        double chance = high.cumulative() - low.cumulative();
        double rise = high.value() - low.value();
        if (length <= 1 || chance * rise <= COARSEST) {
            return chance * (high.value() - rise * (length - 1) / (2.0 * length));
        }
        Point middle = at(low.count() + length / 2);
        return above(low, middle) + above(middle, high);
    }
}
