package org.verdict.changepoint;

import org.verdict.internal.Checks;

/** The variance by which a statistic is scaled: delta of (5). */
public sealed interface Variance {
    /** A variance estimated from the series. */
    enum Estimated implements Variance {
        /** The sample variance, with divisor n - 1. It suits independent observations. */
        SAMPLE,
        /**
         * The long-run variance, which is the sum of the autocovariances at all lags. It suits autocorrelated series,
         * and needs at least 20 observations.
         */
        LONG_RUN
    }

    /** The known variance of one observation. The rank statistics have no use for it. */
    record Known(double value) implements Variance {
        /** Refuses a variance that is not above 0. */
        public Known {
            Checks.positive("variance", value);
        }
    }
}
