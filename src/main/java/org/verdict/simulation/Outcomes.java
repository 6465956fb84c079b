package org.verdict.simulation;

import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.apache.commons.math3.util.ResizableDoubleArray;
import org.verdict.internal.ClopperPearson;
import org.verdict.internal.Distributions;
import org.verdict.internal.Internal;

/** The results of one alternative, in the order of the runs. */
@Internal
public final class Outcomes {
    private final ResizableDoubleArray values = new ResizableDoubleArray();
    private double lowest = Double.POSITIVE_INFINITY;
    private double highest = Double.NEGATIVE_INFINITY;
    private boolean passFail = true;

    /** The limits of a mean. */
    public record Limits(double lower, double upper) {}

    Outcomes() {}

    /** Notes that a result can happen, as the pilot's can. */
    void allowFor(double result) {
        lowest = Math.min(lowest, result);
        highest = Math.max(highest, result);
        passFail &= result == 0 || result == 1;
    }

    void add(double result) {
        allowFor(result);
        values.addElement(result);
    }

    boolean varies() {
        return lowest < highest;
    }

    boolean isPassFail() {
        return passFail;
    }

    /** The number of runs. */
    public int count() {
        return values.getNumElements();
    }

    /** The results. */
    public double[] values() {
        return values.getElements();
    }

    /** The mean of all runs. */
    public double mean() {
        return mean(count());
    }

    /** The mean of the first runs. */
    public double mean(int runs) {
        return new Mean().evaluate(values(), 0, runs);
    }

    /** The standard deviation. */
    public double deviation() {
        return values.compute(new StandardDeviation());
    }

    /** A percentile, as Calc's PERCENTILE gives it. */
    public double percentile(double percent) {
        return values.compute(new Percentile(percent).withEstimationType(Percentile.EstimationType.R_7));
    }

    /** Two-sided limits, which allow for skewness and for extremes that only the pilot met. */
    Limits limits(double confidence, boolean allPassFail) {
        double tail = (1 - confidence) / 2;
        if (allPassFail) {
            double passes = Arrays.stream(values()).sum();
            return new Limits(
                    ClopperPearson.lower(passes, count() - passes, tail),
                    ClopperPearson.upper(passes, count() - passes, tail));
        }
        double z = Distributions.z(tail);
        return new Limits(Math.max(lowest, limit(lowest, -z)), Math.min(highest, limit(highest, z)));
    }

    /**
     * A quantile of the mean under uniform random weights, with the extreme as one more result. For passes and failures
     * that is Clopper and Pearson's limit. It is taken from three moments, by Cornish and Fisher's expansion.
     */
    private double limit(double extreme, double z) {
        double[] all = Arrays.copyOf(values(), count() + 1);
        all[count()] = extreme;
        double mean = new Mean().evaluate(all);
        double second = 0;
        double third = 0;
        for (double value : all) {
            double off = value - mean;
            second += off * off / all.length;
            third += off * off * off / all.length;
        }
        return second == 0
                ? mean
                : mean + z * Math.sqrt(second / (all.length + 1)) + (z * z - 1) * third / second / 3 / (all.length + 2);
    }
}
