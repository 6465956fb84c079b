package org.verdict.selection;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RectangularCholeskyDecomposition;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Correlated pass/fail results from correlated normal variables. Systems that are alike form a group. A member's
 * variable is the group's mean plus its own deviation, so only the covariance matrix of the means is factorised, and a
 * thousand systems in a few groups cost a thousand steps a row rather than a million.
 */
final class Norta {
    private static final double NEGLIGIBLE = 1e-10;

    private final int[][] groups;
    private final double[] thresholds;

    /** For each group, the standard deviation of a member's own part. */
    private final double[] spreads;

    /** Turns the averages of independent variables over each group into the groups' means. */
    private final double[][] loadings;

    private Norta(double[] probabilities, int[][] groups, double[] spreads, double[][] root) {
        this.groups = groups;
        this.spreads = spreads;
        this.thresholds = Arrays.stream(groups)
                .mapToDouble(group -> NormalPair.threshold(probabilities[group[0]]))
                .toArray();
        this.loadings = root;
        for (double[] row : loadings) {
            Arrays.setAll(row, group -> row[group] * Math.sqrt(groups[group].length));
        }
    }

    /** The wanted correlation of two different systems. */
    @FunctionalInterface
    interface Correlations {
        double of(int one, int other);
    }

    /** Solves for the normal correlations. The result is empty if no normal variables give the wanted ones. */
    static Optional<Norta> of(double[] probabilities, int[][] groups, Correlations correlations) {
        RealMatrix covariance = MatrixUtils.createRealMatrix(groups.length, groups.length);
        double[] spreads = new double[groups.length];
        for (int g = 0; g < groups.length; g++) {
            for (int h = 0; h <= g; h++) {
                int one = groups[g][0];
                int other = groups[h][groups[h].length - 1];
                NormalPair pair = new NormalPair(probabilities[one], probabilities[other]);
                if (one != other && !pair.reaches(correlations.of(one, other))) {
                    return Optional.empty();
                }
                double normal = one == other ? 1 : pair.normalCorrelation(correlations.of(one, other));
                covariance.setEntry(g, h, normal);
                covariance.setEntry(h, g, normal);
            }
            double own = 1 - covariance.getEntry(g, g);
            spreads[g] = Math.sqrt(own);
            covariance.addToEntry(g, g, own / groups[g].length);
        }
        return rootOf(covariance).map(root -> new Norta(probabilities, groups, spreads, root));
    }

    /** The decomposition looks only at the diagonal of what it leaves over, so its product is checked. */
    private static Optional<double[][]> rootOf(RealMatrix covariance) {
        try {
            RealMatrix root = new RectangularCholeskyDecomposition(covariance, NEGLIGIBLE).getRootMatrix();
            double error = root.multiply(root.transpose()).subtract(covariance).getNorm();
            return error <= 1e3 * NEGLIGIBLE ? Optional.of(root.getData()) : Optional.empty();
        } catch (NonPositiveDefiniteMatrixException e) {
            return Optional.empty();
        }
    }

    /** Fills rows with results. It keeps scratch arrays, and is for one thread. */
    Consumer<double[]> sampler(UniformRandomProvider random) {
        NormalizedGaussianSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
        double[] averages = new double[groups.length];
        return row -> {
            for (int g = 0; g < groups.length; g++) {
                double sum = 0;
                for (int system : groups[g]) {
                    row[system] = normal.sample();
                    sum += row[system];
                }
                averages[g] = sum / groups[g].length;
            }
            for (int g = 0; g < groups.length; g++) {
                double limit = thresholds[g] + spreads[g] * averages[g];
                for (int h = 0; h < loadings[g].length; h++) {
                    limit -= loadings[g][h] * averages[h];
                }
                for (int system : groups[g]) {
                    row[system] = BernoulliSystems.passIfBelow(spreads[g] * row[system], limit);
                }
            }
        };
    }

    /** The work of a row beyond that of its draws, in steps of about a nanosecond. */
    double mixingWork() {
        return (double) groups.length * groups.length;
    }
}
