package org.verdict.charts;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.verdict.internal.Checks;
import org.verdict.internal.Distributions;

/**
 * The average run lengths of CUSUM and EWMA charts for independent normal values, from a zero start and with fixed
 * limits. All arguments are in standard deviations. The integral equations are solved on Gauss-Legendre nodes, to at
 * least eight digits. A run length too long for a double is infinite.
 */
public final class NormalRunLength {
    /** The widest range between the limits, in standard deviations of one step: it takes about 0.1 s. */
    private static final double WIDEST = 300;

    private static final double FARTHEST = 100;
    private static final double DENSITY = 1 / Math.sqrt(2 * Math.PI);
    private static final Map<Integer, GaussIntegrator> NODES = new ConcurrentHashMap<>();

    private NormalRunLength() {}

    /** That of a CUSUM that watches for a rise. For one that watches for a fall, negate the shift. */
    public static double ofUpperCusum(double k, double h, double shift) {
        Checks.between("k", k, 0, FARTHEST);
        Checks.between("h", h, 0, WIDEST);
        double drift = Checks.between("shift", shift, -FARTHEST, FARTHEST) - k;
        GaussIntegrator nodes = nodes(h);
        int n = nodes.getNumberOfPoints();
        double[][] moves = new double[n + 1][n + 1];
        double[] exits = new double[n + 1];
        for (int i = 0; i <= n; i++) {
            double mean = drift + (i == 0 ? 0 : h / 2 * (1 + nodes.getPoint(i - 1)));
            moves[i][0] = Distributions.NORMAL.cumulativeProbability(-mean);
            fill(moves[i], nodes, h / 2, mean - h / 2);
            exits[i] = Distributions.NORMAL.survivalProbability(h - mean);
        }
        return stepsFromFirst(moves, exits);
    }

    /** That of a two-sided CUSUM. When one side signals the other is at 0, so their rates of signals add exactly. */
    public static double ofCusum(double k, double h, double shift) {
        double upper = ofUpperCusum(k, h, shift);
        return shift == 0 ? upper / 2 : 1 / (1 / upper + 1 / ofUpperCusum(k, h, -shift));
    }

    /** That of a two-sided EWMA whose limits are {@code width} times its long-run standard deviation. */
    public static double ofEwma(double lambda, double width, double shift) {
        Checks.between("lambda", lambda, 0.001, 1);
        Checks.between("shift", shift, -FARTHEST, FARTHEST);
        double deviation = 1 / Math.sqrt(lambda * (2 - lambda));
        double limit = deviation * Checks.between("width", width, 0, Math.floor(WIDEST / 2 / deviation));
        GaussIntegrator nodes = nodes(2 * limit);
        int n = nodes.getNumberOfPoints();
        double[][] moves = new double[n + 1][n + 1];
        double[] exits = new double[n + 1];
        for (int i = 0; i <= n; i++) {
            double mean = shift + (i == 0 ? 0 : (1 - lambda) * limit * nodes.getPoint(i - 1));
            fill(moves[i], nodes, limit, mean);
            exits[i] = Distributions.NORMAL.survivalProbability(limit - mean)
                    + Distributions.NORMAL.survivalProbability(limit + mean);
        }
        return stepsFromFirst(moves, exits);
    }

    private static GaussIntegrator nodes(double range) {
        return NODES.computeIfAbsent(8 + (int) Math.ceil(2 * range), n -> new GaussIntegratorFactory().legendre(n));
    }

    /** The chances of a move to each node from -half to half, from the second place on. */
    private static void fill(double[] moves, GaussIntegrator nodes, double half, double mean) {
        for (int j = 1; j < moves.length; j++) {
            double step = half * nodes.getPoint(j - 1) - mean;
            moves[j] = half * nodes.getWeight(j - 1) * DENSITY * Math.exp(-step * step / 2);
        }
    }

    /** Removes the states one by one. Nothing is subtracted, so a long run length keeps all its digits. */
    private static double stepsFromFirst(double[][] moves, double[] exits) {
        double[] steps = new double[exits.length];
        Arrays.fill(steps, 1);
        for (int last = exits.length - 1; last > 0; last--) {
            double[] onward = moves[last];
            double leaving = exits[last];
            for (int j = 0; j < last; j++) {
                leaving += onward[j];
            }
            if (leaving < Double.MIN_NORMAL) {
                return Double.POSITIVE_INFINITY;
            }
            for (int i = 0; i < last; i++) {
                double[] row = moves[i];
                double share = row[last] / leaving;
                for (int j = 0; j < last; j++) {
                    row[j] += share * onward[j];
                }
                exits[i] += share * exits[last];
                steps[i] += share == 0 ? 0 : share * steps[last];
            }
        }
        return steps[0] / exits[0];
    }
}
