package org.verdict.charts;

import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import java.util.function.UnaryOperator;
import org.verdict.internal.Checks;
import org.verdict.internal.Internal;
import org.verdict.monitoring.RunRules;
import org.verdict.monitoring.SigmaLimits;

/**
 * How a chart is drawn.
 *
 * @param kind as it was asked for
 * @param rules Nelson's, as a mask for {@link RunRules}; a chart with memory has only the first
 * @param lambda the weight of an EWMA, whose limits lie at {@code width} standard deviations
 * @param k the allowance of a CUSUM, whose limits lie at {@code h}
 * @param centre a known mean of the measurements, in place of the estimate; likewise {@code sigma}
 */
@Internal
public record Scheme(
        ChartKind kind,
        int rules,
        double lambda,
        double width,
        double k,
        double h,
        OptionalDouble centre,
        OptionalDouble sigma) {
    /** Checks the numbers. */
    public Scheme {
        Checks.between("lambda", lambda, 0.01, 1);
        Checks.between("width", width, 1, 6);
        Checks.between("k", k, 0, 3);
        Checks.between("h", h, 0.1, 50);
        sigma.ifPresent(known -> Checks.positive("sigma", known));
    }

    /** One with the usual numbers, and limits from the data. */
    public static Scheme of(ChartKind kind, int rules) {
        return new Scheme(kind, rules, 0.2, 3, 0.5, 5, OptionalDouble.empty(), OptionalDouble.empty());
    }

    /**
     * Sets limits from some periods.
     *
     * @param spare the sigma of measurements, for periods that show none
     */
    Limits limits(Observations data, ChartKind base, int[] learned, DoubleSupplier spare) {
        if (base.isOfCounts()) {
            SigmaLimits plain = SigmaLimits.of(data.counts(), learned, Integer.MAX_VALUE);
            return new Limits.OfCounts(data, base.isLaney() ? plain.widenedByLaney() : plain, base);
        }
        MeasurementLimits found = MeasurementLimits.of(data, base, learned);
        return base == ChartKind.G
                ? new Limits.OfCases(data, found.centre())
                : new MeasurementLimits(
                        data,
                        base,
                        centre.orElse(found.centre()),
                        sigma.orElseGet(
                                () -> Double.isNaN(found.deviation()) ? spare.getAsDouble() : found.deviation()));
    }

    /** Starts to plot: it turns each point of the three-sigma chart, in order, into this chart's. */
    UnaryOperator<Point> plotter(ChartKind base) {
        return switch (kind) {
            case EWMA -> new Ewma(base.isOfCounts() ? 0 : Double.NEGATIVE_INFINITY)::next;
            case CUSUM -> new Cusum()::next;
            default -> rules == 1 ? UnaryOperator.identity() : judging(new RunRules());
        };
    }

    /** The run length that the textbook gives: for independent normal values, and a known centre and sigma. */
    double nominalRunLength() {
        return switch (kind) {
            case EWMA -> NormalRunLength.ofEwma(lambda, width, 0);
            case CUSUM -> NormalRunLength.ofCusum(k, h, 0);
            default -> RuleRunLength.of(rules);
        };
    }

    private UnaryOperator<Point> judging(RunRules runs) {
        int ofLevel = RunRules.mask(1) | RunRules.mask(2) | RunRules.mask(5) | RunRules.mask(6);
        return point -> {
            int broken = rules & runs.add(point.value(), point.centre(), point.sigma(), point.signals());
            double direction = (broken & ofLevel) != 0
                    ? Math.signum(point.value() - point.centre())
                    : (broken & RunRules.mask(3)) != 0 ? runs.lastMove() : 0;
            return point.judged(broken, (int) direction);
        };
    }

    /** It starts at the centre, and its limits follow its exact variance. */
    private final class Ewma {
        private final double floor;
        private double offset;
        private double variance;

        Ewma(double floor) {
            this.floor = floor;
        }

        Point next(Point point) {
            offset += lambda * (point.value() - point.centre() - offset);
            variance = (1 - lambda) * (1 - lambda) * variance + lambda * lambda * point.sigma() * point.sigma();
            double deviation = Math.sqrt(variance);
            return Point.of(
                    point.centre() + offset,
                    point.centre(),
                    deviation,
                    Math.max(floor, point.centre() - width * deviation),
                    point.centre() + width * deviation);
        }
    }

    /** The tabular CUSUM, in standard deviations. The lower sum is negative. */
    private final class Cusum {
        private double upper;
        private double lower;

        Point next(Point point) {
            double score = (point.value() - point.centre()) / point.sigma();
            upper = Math.max(0, upper + score - k);
            lower = Math.min(0, lower + score + k);
            boolean up = upper >= -lower;
            int side = Math.max(upper, -lower) > h ? 1 : 0;
            return new Point(up ? upper : lower, 0, 1, -h, h, side, up ? side : -side, up ? lower : upper);
        }
    }
}
