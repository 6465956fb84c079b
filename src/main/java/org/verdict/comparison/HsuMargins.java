package org.verdict.comparison;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunctionLagrangeForm;
import org.verdict.internal.Parallel;

/**
 * Hsu's margins for normal groups with one variance: {@code d s sqrt(1 / n + 1 / m)}, where d is Dunnett's one-sided
 * critical value with the group as the control, and so depends on the group's size.
 */
final class HsuMargins implements Margins {
    private final List<Summary> groups;
    private final double[] criticals;

    /** Every group has a value, and carries the pooled variance, which has so many degrees of freedom. */
    HsuMargins(List<Summary> groups, double alpha, double df) {
        this.groups = groups;
        Map<Double, Long> counts =
                groups.stream().collect(Collectors.groupingBy(Summary::n, TreeMap::new, Collectors.counting()));
        double[] sizes = counts.keySet().stream().mapToDouble(n -> n).toArray();
        DoubleUnaryOperator critical = bySize(sizes, n -> rivalsOf(n, counts).critical(alpha, df));
        criticals = groups.stream().mapToDouble(Summary::n).map(critical).toArray();
    }

    @Override
    public double of(int group, int rival) {
        return criticals[group]
                * Math.sqrt(
                        groups.get(group).varianceOfMean() + groups.get(rival).varianceOfMean());
    }

    /** All the groups, less one of size n. Written so, it is a smooth function of n, which need not be a real size. */
    private static Dunnett rivalsOf(double n, Map<Double, Long> counts) {
        Map<Double, Long> rivals = new TreeMap<>(counts);
        rivals.merge(n, -1L, Long::sum);
        return new Dunnett(
                rivals.keySet().stream().mapToDouble(m -> Math.sqrt(m / n)).toArray(),
                rivals.values().stream().mapToDouble(count -> count).toArray());
    }

    /**
     * Solves at each of the ascending sizes. Where they are many, it solves at Chebyshev points in ln n instead, enough
     * of them for the polynomial through them to keep six digits.
     */
    private static DoubleUnaryOperator bySize(double[] sizes, DoubleUnaryOperator critical) {
        double least = Math.log(sizes[0]);
        double range = Math.log(sizes[sizes.length - 1]) - least;
        int points = (int) Math.ceil(5 + 3 * range);
        if (sizes.length <= 2 * points) {
            double[] values = solveAt(sizes, critical);
            return n -> values[Arrays.binarySearch(sizes, n)];
        }
        double[] logSizes = IntStream.range(0, points)
                .mapToDouble(i -> least + range * (1 - Math.cos(Math.PI * i / (points - 1))) / 2)
                .toArray();
        double[] values = solveAt(DoubleStream.of(logSizes).map(Math::exp).toArray(), critical);
        return n -> PolynomialFunctionLagrangeForm.evaluate(logSizes, values, Math.log(n));
    }

    private static double[] solveAt(double[] sizes, DoubleUnaryOperator critical) {
        return Parallel.map(sizes.length, i -> critical.applyAsDouble(sizes[i])).stream()
                .mapToDouble(d -> d)
                .toArray();
    }
}
