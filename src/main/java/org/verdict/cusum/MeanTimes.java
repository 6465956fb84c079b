package org.verdict.cusum;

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
    /** With a wider {@link Arm#span}, the iteration would need more vectors than it may keep. */
    static final double WIDEST_SPAN = 300;

    private static final double WANTED_ERROR = 1e-9;
    private static final double WORST_ERROR = 1e-7;
    private static final double RESIDUAL_GOAL = 1e-13;
    private static final double ROUNDING = 2e-16;
    private static final double LOWEST_FLOOR = 1e-290;
    private static final int MOST_ROUNDS = 100;
    private static final int USUAL_SWEEPS = 20;

    private final MarkovChain chain;
    private final double[] shortfall;
    private double rate;

    /**
     * How much larger an error may be than its residual: the periods for which a count stays the same, or if more, the
     * factor by which the solution of a round has exceeded its right-hand side.
     */
    private double amplification;

    MeanTimes(MarkovChain chain) {
        this.chain = chain;
        this.shortfall = new double[chain.size()];
        this.amplification = 1 / Math.min(1, chain.process().innovationMean());
        chain.budget().require(chain.span(), WIDEST_SPAN);
        chain.budget().expect(work(chain));
        double floor = 1;
        for (int round = 0; round < MOST_ROUNDS && ROUNDING * amplification < WORST_ERROR; round++) {
            double goal = Math.max(ROUNDING, Math.min(RESIDUAL_GOAL, WANTED_ERROR / 100 / amplification));
            double residual = refine(floor, goal);
            double error = Math.max(residual, ROUNDING) * amplification * (floor + Math.abs(rate));
            if (error <= (residual <= ROUNDING ? WORST_ERROR : WANTED_ERROR) * rate) {
                return;
            }
            if (floor < LOWEST_FLOOR) {
                rate = 0;
                return;
            }
            floor = Math.min(floor, Math.max(Math.abs(rate), 10 * error));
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
        return rate == 0 ? Double.POSITIVE_INFINITY : 1 + Math.max(0, 1 - chain.fromStart(shortfall, 1)) / rate;
    }

    /** V, as split values. */
    double[] fromEveryState() {
        double[] times = chain.ones();
        Vectors.addMultiple(times, -1, shortfall);
        Vectors.scale(times, 1 / rate);
        return times;
    }

    /** Improves the shortfall, and returns the root mean square of the weighted residual. */
    private double refine(double floor, double goal) {
        int size = shortfall.length;
        double[] weights = new double[size];
        double[] relative = new double[size];
        for (int i = 0; i < size; i++) {
            weights[i] = Math.abs(shortfall[i]) + floor;
            relative[i] = shortfall[i] / weights[i];
        }
        double[] defect = excess(relative, weights, 1);
        double defectNorm = Vectors.norm(defect);
        Gmres gmres = new Gmres(vector -> excess(vector, weights, 0), defect, goal * Math.sqrt(size), chain.budget());
        double[] correction = gmres.solution();
        for (int i = 0; i < size; i++) {
            shortfall[i] -= correction[i] * weights[i];
        }
        if (defectNorm > 0) {
            amplification = Math.max(amplification, Vectors.norm(correction) / defectNorm);
        }
        double[] rates = chain.fromOrigin(shortfall, 1);
        rate = rates[0] + rates[1];
        return gmres.residual() / Math.sqrt(size);
    }

    /** What one sweep takes off some values. Both are in units of the weights. */
    private double[] excess(double[] relative, double[] weights, double payoff) {
        double[] values = new double[relative.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = relative[i] * weights[i];
        }
        chain.sweep(values, payoff, chain.fromOrigin(values, payoff));
        for (int i = 0; i < values.length; i++) {
            values[i] = relative[i] - values[i] / weights[i];
        }
        return values;
    }
}
