package org.verdict.cusum;

import java.util.Arrays;
import org.verdict.numerics.InputException;

/**
 * The mean time V to a signal from every state of a chain.
 *
 * <p>The textbook system (I − Q) V = 1 loses a digit for every digit of V. This class solves for the shortfall y = 1 −
 * r V instead, where the rate r is one over the average run length from sums of 0. It satisfies y = p + Q y − r, with p
 * the probability of an immediate signal and r the expectation of y after the first count, and that system stays well
 * conditioned however rare signals are. But y spans the magnitudes from r to 1. So it is found in rounds, each of which
 * measures errors against y plus a floor, and lowers the floor by the digits that it gained until that reaches r.
 */
final class MeanTimes {
    /** With a wider {@link CusumSide#span}, the iteration would need more vectors than it may keep. */
    static final double WIDEST_SPAN = 300;

    private static final double WANTED_ERROR = 1e-9;
    private static final double WORST_ERROR = 1e-7;
    private static final double RESIDUAL_GOAL = 1e-13;
    private static final double ROUNDING = 2e-16;
    private static final double LOWEST_FLOOR = 1e-290;
    private static final int MOST_ROUNDS = 100;
    private static final int USUAL_SWEEPS = 20;

    private final MarkovChain chain;

    /** The unknowns are the {@link MarkovChain#carriedStates} alone. */
    private final int[] carried;

    private final double[] weights;

    /** Between rounds, it holds the shortfall in the carried states. */
    private final double[] values;

    private double rate;

    /**
     * How much larger an error may be than its residual: the periods for which a count stays the same, or if more, the
     * factor by which the solution of a round has exceeded its right-hand side.
     */
    private double amplification;

    MeanTimes(MarkovChain chain) {
        this.chain = chain;
        this.amplification = 1 / Math.min(1, chain.process().innovationMean());
        chain.budget().require(chain.span(), WIDEST_SPAN);
        chain.budget().expect(work(chain));
        this.carried = chain.carriedStates();
        this.weights = new double[carried.length];
        this.values = new double[chain.size()];
        double floor = 1;
        Arrays.fill(weights, floor);
        double[] relative = new double[carried.length];
        for (int round = 0; round < MOST_ROUNDS && ROUNDING * amplification < WORST_ERROR; round++) {
            double goal = Math.max(ROUNDING, Math.min(RESIDUAL_GOAL, WANTED_ERROR / 100 / amplification));
            double residual = refine(relative, goal);
            double error = Math.max(residual, ROUNDING) * amplification * (floor + Math.abs(rate));
            if (error <= (residual <= ROUNDING ? WORST_ERROR : WANTED_ERROR) * rate) {
                return;
            }
            if (floor < LOWEST_FLOOR) {
                rate = 0;
                return;
            }
            floor = Math.min(floor, Math.max(Math.abs(rate), 10 * error));
            relative = weigh(floor);
        }
        throw new InputException(
                "The counts change too rarely for an exact result: use a lower autocorrelation or a larger mean.");
    }

    /**
     * What solving usually costs: a sweep carries news of a signal about one typical move further. Above an
     * autocorrelation of 0.9 it takes more, by a factor fitted to the work of two-sided charts.
     */
    static double work(MarkovChain chain) {
        double sweeps = USUAL_SWEEPS + chain.span();
        double persistence = Math.min(6, 0.3 / Math.sqrt(1 - chain.process().autocorrelation()));
        return Math.max(1, persistence) * sweeps * (2 * chain.passWork() + sweeps * chain.size());
    }

    /** The average run length from the chart's head starts; infinite if no count in the range leads to a signal. */
    double fromStart() {
        return rate == 0 ? Double.POSITIVE_INFINITY : 1 + Math.max(0, 1 - chain.fromStart(values, 1)) / rate;
    }

    /** V, as split values. */
    double[] fromEveryState() {
        double[] everyShortfall = values.clone();
        sweep(everyShortfall, 1);
        double[] times = chain.ones();
        Vectors.addMultiple(times, -1, everyShortfall);
        Vectors.scale(times, 1 / rate);
        return times;
    }

    /** Improves the shortfall, given in units of the weights, and returns the root mean square of its residual. */
    private double refine(double[] relative, double goal) {
        double[] defect = excess(relative, 1);
        double defectNorm = Vectors.norm(defect);
        double root = Math.sqrt(Math.max(1, carried.length));
        Gmres gmres = new Gmres(vector -> excess(vector, 0), defect, goal * root, this::payForStep);
        double[] correction = gmres.solution();
        if (defectNorm > 0) {
            amplification = Math.max(amplification, Vectors.norm(correction) / defectNorm);
        }
        Vectors.addMultiple(relative, -1, correction);
        setValues(relative);
        double[] rates = chain.fromOrigin(values, 1);
        rate = rates[0] + rates[1];
        return gmres.residual() / root;
    }

    /** It pays for all states, as {@link #work} expects, and not just for the carried ones. */
    private void payForStep(int vectors) {
        chain.budget().spend(2.0 * chain.size() * vectors);
    }

    /** Sets the weights for a floor, and returns the shortfall in units of them. */
    private double[] weigh(double floor) {
        double[] relative = new double[carried.length];
        for (int i = 0; i < carried.length; i++) {
            weights[i] = Math.abs(values[carried[i]]) + floor;
            relative[i] = values[carried[i]] / weights[i];
        }
        return relative;
    }

    /** What one sweep takes off some values. Both are in units of the weights. */
    private double[] excess(double[] relative, double payoff) {
        setValues(relative);
        sweep(values, payoff);
        return lessValues(relative);
    }

    private void sweep(double[] swept, double payoff) {
        chain.sweep(swept, payoff, chain.fromOrigin(swept, payoff));
    }

    private void setValues(double[] relative) {
        for (int i = 0; i < carried.length; i++) {
            values[carried[i]] = relative[i] * weights[i];
        }
    }

    private double[] lessValues(double[] relative) {
        double[] difference = new double[carried.length];
        for (int i = 0; i < carried.length; i++) {
            difference[i] = relative[i] - values[carried[i]] / weights[i];
        }
        return difference;
    }
}
