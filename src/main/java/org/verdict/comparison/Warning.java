package org.verdict.comparison;

import java.util.List;
import org.verdict.internal.Internal;

/** A doubt that the data raise, gravest first. Groups, and positions within a group, are counted from 0. */
public sealed interface Warning {
    /** No group varies, so there is no spread to judge a difference by. */
    record NoSpread() implements Warning {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** These groups have too few values to be ruled out, or to rule another out, and so they stay contenders. */
    record TooSmall(List<Integer> groups) implements Warning {
        /** Copies the list. */
        public TooSmall {
            groups = List.copyOf(groups);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /**
     * Values resemble the one before them, so they hold less information than their number suggests, and the limits
     * are too narrow.
     *
     * @param group the group in which this is clearest
     * @param correlation between neighbouring values of that group
     */
    record Autocorrelated(int group, double correlation) implements Warning {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /**
     * The rate differs between the batches of a group by more than chance allows, so the limits are too narrow.
     *
     * @param ratio the variance of the batches' counts over the binomial variance
     */
    record Overdispersed(double ratio) implements Warning {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** One variance was assumed, but these two groups are the ends of a range of spreads that is too wide for that. */
    record UnequalSpreads(int narrowest, int widest) implements Warning {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** A value lies far from the rest of its group, and moves that group's mean and spread. */
    record Outlier(int group, int position) implements Warning {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** The values are too skewed for groups of these sizes. The skewness is positive for a tail of high values. */
    record Skewed(double skewness) implements Warning {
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

        R visit(TooSmall warning);

        R visit(Autocorrelated warning);

        R visit(Overdispersed warning);

        R visit(UnequalSpreads warning);

        R visit(Outlier warning);

        R visit(Skewed warning);
    }
}
