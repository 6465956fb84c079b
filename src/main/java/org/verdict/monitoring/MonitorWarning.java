package org.verdict.monitoring;

import org.verdict.internal.Internal;
import org.verdict.monitoring.CountMonitor.Season;

/** A doubt that the data raise about a {@link MonitorResult}. The kinds are listed gravest first. */
public sealed interface MonitorWarning {
    /** The baseline's counts total significantly more or less than the caller's expected counts. */
    record ExpectedIsOff(double observed, double expected) implements MonitorWarning {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** The baseline has too few events, or too few units without one, for a move in this direction to be seen. */
    record Unwatched(Direction direction, int eventsNeeded) implements MonitorWarning {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** Stretches of the baseline were left out of the fit: see {@link MonitorResult#disturbances}. */
    record Disturbed() implements MonitorWarning {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** The baseline is too short to learn a season well; {@code fitted} says whether it was learned at all. */
    record ShortForSeason(Season season, boolean fitted, int periodsNeeded) implements MonitorWarning {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** The level may wander so slowly that the baseline shows only a few of its swings, or it has a trend. */
    record Wandering() implements MonitorWarning {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** The baseline is so short that alarms come much later than they could, or the limits rest on an assumption. */
    record ShortForTarget(int periodsNeeded) implements MonitorWarning {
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
        R visit(ExpectedIsOff warning);

        R visit(Unwatched warning);

        R visit(Disturbed warning);

        R visit(ShortForSeason warning);

        R visit(Wandering warning);

        R visit(ShortForTarget warning);
    }
}
