package org.verdict.lifetime;

import org.verdict.internal.Internal;

/** A doubt about a {@link LifeResult}. The kinds are listed gravest first. */
public sealed interface LifeWarning {
    /**
     * The data reject the model at the 5% level. It fits worst between two ages.
     *
     * @param observed the failures there
     * @param expected the failures that the model expects of the units that were running there
     */
    record PoorFit(double from, double to, double observed, double expected, double p) implements LifeWarning {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /**
     * Two batches of units fit significantly better than any one distribution.
     *
     * @param share of all units, that of the batch that fails first
     * @param median its median life
     */
    record TwoBatches(double share, double median) implements LifeWarning {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** The data reject the distribution that was asked for, in favour of this one. */
    record BetterDistribution(LifeDistribution better) implements LifeWarning {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** The time at which the share failed is wanted lies beyond the last observation. */
    record TimeExtrapolated() implements LifeWarning {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** The B-life lies beyond the last observation. */
    record LifeExtrapolated() implements LifeWarning {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** The B-life lies well before the first failures, by when this share had already failed. */
    record LifeBeforeData(double time, double shareFailed) implements LifeWarning {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** So few units failed that the limits are only roughly right, and the fit cannot be checked. */
    record FewFailures() implements LifeWarning {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** The mean is more than twice the last observation, so it is decided by a tail that was not seen. */
    record MeanExtrapolated() implements LifeWarning {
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
        R visit(PoorFit warning);

        R visit(TwoBatches warning);

        R visit(BetterDistribution warning);

        R visit(TimeExtrapolated warning);

        R visit(LifeExtrapolated warning);

        R visit(LifeBeforeData warning);

        R visit(FewFailures warning);

        R visit(MeanExtrapolated warning);
    }
}
