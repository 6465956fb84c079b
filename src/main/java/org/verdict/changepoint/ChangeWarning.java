package org.verdict.changepoint;

import java.util.List;
import org.verdict.internal.Internal;

/** A reason to distrust a test, a count or a segmentation. Later releases may add warnings. */
public sealed interface ChangeWarning {
    /** These values, counted from 1, lie so far from their neighbours that they can hide a change or pass for one. */
    record Outlying(List<Integer> positions) implements ChangeWarning {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** The steps do not clearly fit better than a level that moves gradually. */
    record Gradual(Shape shape) implements ChangeWarning {
        /** How the level may move. */
        public enum Shape {
            /** Along a straight line. */
            TREND,
            /** Along a sine wave. */
            SEASON,
            /** At random, as AR(1) noise does. */
            DRIFT
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** As many changes were found as were sought, so there may be more. */
    record MostChangesFound() implements ChangeWarning {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** The residuals depend on each other at lag 1, so a drift or a season may be passing for changes. */
    record Autocorrelated(double autocorrelation) implements ChangeWarning {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** Finding the residuals would have passed the limit of work. */
    record AutocorrelationUnchecked() implements ChangeWarning {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** The series is too short for its long-run variance to be estimated well. */
    record RoughLongRunVariance() implements ChangeWarning {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** A variance was given, but it has no effect on a p-value from ranks or permutations. */
    record KnownVarianceUnused() implements ChangeWarning {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** No change was shown, but the series is so short that even a large one can be missed. */
    record ShortSeries(int length) implements ChangeWarning {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** At this length the limit law tends to overstate the p-value, which permutations do not. */
    record ConservativeLimitLaw() implements ChangeWarning {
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
        R visit(Outlying warning);

        R visit(Gradual warning);

        R visit(MostChangesFound warning);

        R visit(Autocorrelated warning);

        R visit(AutocorrelationUnchecked warning);

        R visit(RoughLongRunVariance warning);

        R visit(KnownVarianceUnused warning);

        R visit(ShortSeries warning);

        R visit(ConservativeLimitLaw warning);
    }
}
