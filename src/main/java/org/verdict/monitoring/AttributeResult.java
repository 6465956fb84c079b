package org.verdict.monitoring;

import java.util.List;
import java.util.Set;
import org.verdict.internal.Internal;
import org.verdict.monitoring.AttributeChart.Kind;
import org.verdict.monitoring.AttributeChart.Rule;

/**
 * A three-sigma chart.
 *
 * @param kind the chart that was drawn, never {@code AUTO}
 * @param stages in order; one if none were asked for
 * @param points one for each period of the series
 * @param arl the mean periods to the first false signal of the last stage's limits and the rules, if its centre and
 *     spread are the true ones and the counts are independent; infinite if there can be none
 * @param delay the same after the mean has risen by the chart's share; NaN if the counts cannot rise so far
 * @param warnings gravest first
 */
public record AttributeResult(
        Kind kind, List<Stage> stages, List<Point> points, double arl, double delay, List<Warning> warnings) {
    /**
     * The periods from {@code first} to {@code last}, which share a centre.
     *
     * @param rate the count per unit of size, or per period if there are no sizes
     * @param sigmaZ Laney's ratio of the spread between neighbouring periods to the Poisson or binomial spread; NaN if
     *     there is only one period to learn from, or the counts cannot vary
     */
    public record Stage(int first, int last, double rate, double sigmaZ) {}

    /** One period, on the scale of the chart. The numbers of a missing period are NaN. */
    public record Point(double value, double centre, double lower, double upper, Set<Rule> broken) {
        /** Copies the set. */
        public Point {
            broken = Set.copyOf(broken);
        }
    }

    /** A doubt that the data raise. The kinds are listed gravest first. */
    public sealed interface Warning {
        /** A stage's limits coincide, because its counts do not vary. */
        record NoSpread() implements Warning {
            @Override
            public <R> R accept(Visitor<R> visitor) {
                return visitor.visit(this);
            }
        }

        /** The counts vary more than the limits assume; {@code arl} is the run length at their real spread. */
        record Overdispersed(double sigmaZ, double arl) implements Warning {
            @Override
            public <R> R accept(Visitor<R> visitor) {
                return visitor.visit(this);
            }
        }

        /** Neighbouring periods are alike, which the limits do not allow for. */
        record Autocorrelated(double correlation) implements Warning {
            @Override
            public <R> R accept(Visitor<R> visitor) {
                return visitor.visit(this);
            }
        }

        /** The counts are so small that limits at three sigma are passed far more often than once in 370. */
        record SmallCounts(double mean) implements Warning {
            @Override
            public <R> R accept(Visitor<R> visitor) {
                return visitor.visit(this);
            }
        }

        /** A stage's limits rest on few periods. */
        record FewPeriods(int periods, int periodsNeeded) implements Warning {
            @Override
            public <R> R accept(Visitor<R> visitor) {
                return visitor.visit(this);
            }
        }

        /** The counts vary less than the limits assume. */
        record Underdispersed(double sigmaZ) implements Warning {
            @Override
            public <R> R accept(Visitor<R> visitor) {
                return visitor.visit(this);
            }
        }

        /** Calls the visitor's method for this kind. */
        @Internal
        <R> R accept(Visitor<R> visitor);

        /** One method for each kind, so that a kind without its sentence does not compile. */
        @Internal
        interface Visitor<R> {
            R visit(NoSpread warning);

            R visit(Overdispersed warning);

            R visit(Autocorrelated warning);

            R visit(SmallCounts warning);

            R visit(FewPeriods warning);

            R visit(Underdispersed warning);
        }
    }

    /** Copies the lists. */
    public AttributeResult {
        stages = List.copyOf(stages);
        points = List.copyOf(points);
        warnings = List.copyOf(warnings);
    }

    /** The stage of the latest period. */
    public Stage lastStage() {
        return stages.get(stages.size() - 1);
    }

    /** The number of periods that break a rule. */
    public int signalCount() {
        return (int) points.stream().filter(point -> !point.broken().isEmpty()).count();
    }
}
