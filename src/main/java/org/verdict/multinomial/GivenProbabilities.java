package org.verdict.multinomial;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.verdict.internal.Checks;
import org.verdict.internal.Parallel;

/**
 * The exact PCS of n answers for any probabilities.
 *
 * <p>Multinomial counts are independent Poisson counts, given their sum. So the PCS is a coefficient of a product of
 * generating functions, cut off at the best level's count, and a sum over roots of unity extracts it. A tie with t
 * rivals is won with probability 1 / (t + 1), the integral of u^t from 0 to 1, for which Gauss-Legendre nodes are
 * exact.
 */
final class GivenProbabilities {
    private static final double MOST_PRODUCTS = 5e9;

    private final int n;
    private final int rivals;
    private final int firstCount;
    private final int lastCount;
    private final int[] least;
    private final double[][] masses;
    private final double[] nodes;
    private final double[] weights;
    private final double[] cosines;
    private final double[] sines;

    private GivenProbabilities(double[] means, int n) {
        this.n = n;
        rivals = means.length - 1;
        firstCount = Binomial.least(means[rivals]);
        lastCount = Math.min(n, Binomial.greatest(means[rivals]));
        // Totals that differ from n by a multiple of this are mistaken for n, and are too rare to matter.
        int roots = (Binomial.greatest(n) - n) | 1;
        int order = rivals / 2 + 1;
        double products = roots / 2.0 * (lastCount - firstCount + 1) * rivals * (order + 3);
        Checks.work(products, MOST_PRODUCTS, "reduce n or the number of probabilities");
        least = Arrays.stream(means).mapToInt(Binomial::least).toArray();
        masses = Arrays.stream(means).mapToObj(GivenProbabilities::poisson).toArray(double[][]::new);
        GaussIntegrator rule = new GaussIntegratorFactory().legendre(order, 0, 1);
        nodes = IntStream.range(0, order).mapToDouble(rule::getPoint).toArray();
        weights = IntStream.range(0, order).mapToDouble(rule::getWeight).toArray();
        cosines = new double[roots];
        sines = new double[roots];
        Arrays.setAll(cosines, i -> StrictMath.cos(2 * Math.PI * i / roots));
        Arrays.setAll(sines, i -> StrictMath.sin(2 * Math.PI * i / roots));
    }

    /** The PCS for probabilities that sum to 1. */
    static double pcs(double[] probabilities, int n) {
        double[] means = Arrays.stream(probabilities)
                .filter(p -> p > 0)
                .map(p -> n * p)
                .sorted()
                .toArray();
        int best = means.length - 1;
        if (best == 0 || Binomial.greatest(means[best - 1]) < Binomial.least(means[best])) {
            return 1;
        }
        return Math.min(1, new GivenProbabilities(means, n).coefficient());
    }

    private static double[] poisson(double mean) {
        return IntStream.rangeClosed(Binomial.least(mean), Binomial.greatest(mean))
                .mapToDouble(PoissonDistribution.of(mean)::probability)
                .toArray();
    }

    /** The roots come in conjugate pairs, whose terms have the same real part. */
    private double coefficient() {
        int roots = cosines.length;
        double sum = Parallel.map(roots / 2 + 1, root -> (root == 0 ? 1 : 2) * atRoot(root)).stream()
                .mapToDouble(Double::doubleValue)
                .sum();
        return sum / roots / PoissonDistribution.of(n).probability(n);
    }

    private double atRoot(int root) {
        double[] belowReal = new double[rivals];
        double[] belowImaginary = new double[rivals];
        for (int rival = 0; rival < rivals; rival++) {
            int end = Math.min(firstCount, least[rival] + masses[rival].length);
            for (int count = least[rival]; count < end; count++) {
                int angle = angle(root, count);
                belowReal[rival] += mass(rival, count) * cosines[angle];
                belowImaginary[rival] += mass(rival, count) * sines[angle];
            }
        }
        double[] real = new double[nodes.length];
        double[] imaginary = new double[nodes.length];
        double sum = 0;
        for (int count = firstCount; count <= lastCount; count++) {
            int angle = angle(root, count);
            int shifted = angle(root, count - n);
            Arrays.fill(real, cosines[shifted]);
            Arrays.fill(imaginary, sines[shifted]);
            for (int rival = 0; rival < rivals; rival++) {
                double tieReal = mass(rival, count) * cosines[angle];
                double tieImaginary = mass(rival, count) * sines[angle];
                for (int node = 0; node < nodes.length; node++) {
                    double a = belowReal[rival] + nodes[node] * tieReal;
                    double b = belowImaginary[rival] + nodes[node] * tieImaginary;
                    double product = real[node] * a - imaginary[node] * b;
                    imaginary[node] = real[node] * b + imaginary[node] * a;
                    real[node] = product;
                }
                belowReal[rival] += tieReal;
                belowImaginary[rival] += tieImaginary;
            }
            for (int node = 0; node < nodes.length; node++) {
                sum += mass(rivals, count) * weights[node] * real[node];
            }
        }
        return sum;
    }

    private int angle(int root, int power) {
        return Math.floorMod((long) root * power, cosines.length);
    }

    private double mass(int level, int count) {
        int index = count - least[level];
        return index < masses[level].length ? masses[level][index] : 0;
    }
}
