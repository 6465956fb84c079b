package org.verdict.comparison;

import static org.verdict.internal.Distributions.NORMAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.statistics.distribution.TDistribution;
import org.verdict.internal.Distributions;
import org.verdict.internal.Internal;
import org.verdict.internal.RootFinder;

/**
 * Dunnett's one-sided distribution: that of the largest standardised difference between the normal means of some
 * rivals and that of one group. With r the group's standard error over a rival's, its distribution function is
 * {@code ∫ φ(x) ∏ Φ(w sqrt(1 + r²) + r x) dx}.
 */
@Internal
public final class Dunnett {
    private static final RootFinder ROOTS = new RootFinder(1e-8, 1e-9);
    private static final double STEP = 0.1;
    private static final double NEGLIGIBLE_DEVIATE = 8;
    private static final double NEGLIGIBLE_LOG_DENSITY = -18;

    /** A rival that is more precise than this is as good as known exactly. */
    private static final double LARGEST_RATIO = 1e4;

    private final double[] ratios;
    private final double[] counts;

    /** There are {@code counts[j]} rivals with the ratio {@code ratios[j]}. */
    Dunnett(double[] ratios, double[] counts) {
        this.ratios = Arrays.stream(ratios).map(r -> Math.min(r, LARGEST_RATIO)).toArray();
        this.counts = counts;
    }

    /** Rivals whose comparisons with the group all have one correlation. */
    public static Dunnett equicorrelated(int rivals, double correlation) {
        double ratio = Math.sqrt(correlation / Math.max(0, 1 - correlation));
        return new Dunnett(new double[] {ratio}, new double[] {rivals});
    }

    /**
     * The chance of exceeding w when the variances are known. A precise rival makes the integrand a sharp step near
     * x = -w, so the trapezoid rule is applied to x = -w + width sinh(τ), whose points crowd together there.
     */
    public double tail(double w) {
        double width = 1 / Math.max(1, Arrays.stream(ratios).max().orElseThrow());
        double from = FastMath.asinh((w - NEGLIGIBLE_DEVIATE) / width);
        double to = FastMath.asinh((w + NEGLIGIBLE_DEVIATE) / width);
        double sum = 0;
        for (double tau = from; tau < to; tau += STEP) {
            double growth = Math.exp(tau);
            double x = width * (growth - 1 / growth) / 2 - w;
            sum += NORMAL.density(x) * tailGiven(x, w) * (growth + 1 / growth);
        }
        return sum * STEP * width / 2;
    }

    /** The upper alpha point when the variances are known. */
    public double critical(double alpha) {
        return solve(this::tail, Distributions::z, alpha);
    }

    /** The upper alpha point when one variance, common to all, is estimated on so many degrees of freedom. */
    double critical(double alpha, double df) {
        List<Node> nodes = studentNodes(alpha, df);
        double total = nodes.stream().mapToDouble(Node::weight).sum();
        DoubleUnaryOperator studentized = d -> nodes.stream()
                        .mapToDouble(u -> u.weight() * tail(d * u.scale()))
                        .sum()
                / total;
        return solve(studentized, TDistribution.of(df)::inverseSurvivalProbability, alpha);
    }

    /** The root lies between the point for one rival and Bonferroni's. */
    private double solve(DoubleUnaryOperator tail, DoubleUnaryOperator oneRival, double alpha) {
        double rivals = Arrays.stream(counts).sum();
        double least = oneRival.applyAsDouble(alpha);
        return rivals == 1
                ? least
                : ROOTS.between(
                        d -> Math.log(alpha / tail.applyAsDouble(d)), least, oneRival.applyAsDouble(alpha / rivals));
    }

    private double tailGiven(double x, double w) {
        double logNone = 0;
        for (int j = 0; j < ratios.length; j++) {
            double limit = w * Math.sqrt(1 + ratios[j] * ratios[j]) + ratios[j] * x;
            if (limit < NEGLIGIBLE_DEVIATE && counts[j] != 0) {
                logNone += counts[j]
                        * (limit > 0
                                ? Math.log1p(-NORMAL.survivalProbability(limit))
                                : Math.log(NORMAL.cumulativeProbability(limit)));
            }
        }
        return -Math.expm1(logNone);
    }

    /** A value of s / σ, with a weight in proportion to its chance. */
    private record Node(double scale, double weight) {}

    /** The trapezoid rule in y = ln(s / σ), whose density is in proportion to exp(df (y - exp(2y) / 2)). */
    private static List<Node> studentNodes(double alpha, double df) {
        double step = 1 / Math.sqrt(2 * df + 40);
        List<Node> nodes = new ArrayList<>(List.of(new Node(1, 1)));
        for (int side = -1; side <= 1; side += 2) {
            for (int i = 1; ; i++) {
                double y = side * i * step;
                double logDensity = df * (y - Math.expm1(2 * y) / 2);
                if (logDensity < NEGLIGIBLE_LOG_DENSITY + Math.log(alpha)) {
                    break;
                }
                nodes.add(new Node(Math.exp(y), Math.exp(logDensity)));
            }
        }
        return nodes;
    }
}
