package org.verdict.lifetime;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.apache.commons.numbers.gamma.LogGamma;
import org.verdict.internal.LogProbability;

/**
 * The distribution of x = ln(life) - location, for one family and one shape. The shape is given as a steepness, which
 * grows as the lives draw together. Every density is log-concave, so every likelihood has one peak in the location.
 * Probabilities are kept as logarithms, because a poor model puts units where the probability is below the smallest
 * double.
 */
interface LogLifetime {
    /** Exponentials are held below this power of e, so that sums of their squares stay finite. */
    double LARGEST_EXPONENT = 300;

    /** An interval with less than this share of its tail is so narrow that subtracting two tails loses digits. */
    double NARROW = 1e-4;

    LogProbability density(double x);

    /** The probability of failing by x. */
    LogProbability below(double x);

    /** The probability of surviving x. */
    LogProbability above(double x);

    double quantile(double share);

    /** ln E exp(x), which may be infinite. */
    double logMean();

    /**
     * The probability of failing in an interval, from the tail in which it keeps its digits, or by the midpoint rule.
     */
    default LogProbability between(double from, double width) {
        double to = from + width;
        LogProbability whole = from > 0 ? above(from) : below(to);
        LogProbability part = from > 0 ? above(to) : below(from);
        if (whole.value() - part.value() > NARROW) {
            return whole.without(part);
        }
        LogProbability middle = density(from + width / 2);
        if (Math.abs(middle.slope()) * width > 1) {
            // The interval is not narrow, but so far out that both tails were held at the largest exponent.
            return whole;
        }
        double correction = width * width * (middle.slope() * middle.slope() + middle.curvature()) / 24;
        return new LogProbability(middle.value() + Math.log(width) + correction, middle.slope(), middle.curvature());
    }

    /** The smallest extreme value distribution. */
    record Weibull(double steepness, double logSteepness) implements LogLifetime {
        @Override
        public LogProbability density(double x) {
            double hazard = cumulativeHazard(x);
            return new LogProbability(
                    logSteepness + steepness * x - hazard, steepness * (1 - hazard), -steepness * steepness * hazard);
        }

        @Override
        public LogProbability below(double x) {
            double hazard = cumulativeHazard(x);
            if (hazard < Math.ulp(1.0)) {
                return new LogProbability(steepness * x, steepness, 0);
            }
            double ratio = hazard / Math.expm1(hazard);
            return new LogProbability(
                    Math.log(-Math.expm1(-hazard)),
                    steepness * ratio,
                    steepness * steepness * ratio * (1 - hazard - ratio));
        }

        @Override
        public LogProbability above(double x) {
            double hazard = cumulativeHazard(x);
            return new LogProbability(-hazard, -steepness * hazard, -steepness * steepness * hazard);
        }

        @Override
        public double quantile(double share) {
            return Math.log(-Math.log1p(-share)) / steepness;
        }

        @Override
        public double logMean() {
            return LogGamma.value(1 + 1 / steepness);
        }

        private double cumulativeHazard(double x) {
            return Math.exp(Math.min(steepness * x, LARGEST_EXPONENT));
        }
    }

    /** The normal distribution, whose standard deviation is 1 / steepness. */
    record Lognormal(double steepness, double logSteepness) implements LogLifetime {
        private static final double ROOT_TWO = Math.sqrt(2);
        private static final double ROOT_TWO_PI = Math.sqrt(2 * Math.PI);
        private static final double LOG_ROOT_TWO_PI = Math.log(ROOT_TWO_PI);

        @Override
        public LogProbability density(double x) {
            double z = steepness * x;
            return new LogProbability(
                    logSteepness - LOG_ROOT_TWO_PI - z * z / 2, -steepness * z, -steepness * steepness);
        }

        @Override
        public LogProbability below(double x) {
            return above(-x).mirrored();
        }

        @Override
        public LogProbability above(double x) {
            double z = steepness * x;
            double logTail;
            double hazard;
            if (z > 0) {
                double scaled = Erfcx.value(z / ROOT_TWO) / 2;
                logTail = Math.log(scaled) - z * z / 2;
                hazard = 1 / (ROOT_TWO_PI * scaled);
            } else {
                double failed = Erfc.value(-z / ROOT_TWO) / 2;
                logTail = Math.log1p(-failed);
                hazard = Math.exp(-z * z / 2) / (ROOT_TWO_PI * (1 - failed));
            }
            return new LogProbability(logTail, -steepness * hazard, -steepness * steepness * hazard * (hazard - z));
        }

        @Override
        public double quantile(double share) {
            return -ROOT_TWO * InverseErfc.value(2 * share) / steepness;
        }

        @Override
        public double logMean() {
            return 0.5 / (steepness * steepness);
        }
    }

    /** The logistic distribution. */
    record Loglogistic(double steepness, double logSteepness) implements LogLifetime {
        @Override
        public LogProbability density(double x) {
            LogProbability tail = above(x);
            return new LogProbability(
                    logSteepness + steepness * x + 2 * tail.value(),
                    steepness + 2 * tail.slope(),
                    2 * tail.curvature());
        }

        @Override
        public LogProbability below(double x) {
            return above(-x).mirrored();
        }

        @Override
        public LogProbability above(double x) {
            double z = steepness * x;
            double smallerOdds = Math.exp(-Math.abs(z));
            double largerShare = 1 / (1 + smallerOdds);
            return new LogProbability(
                    -Math.max(z, 0) - Math.log1p(smallerOdds),
                    -steepness * (z > 0 ? largerShare : smallerOdds * largerShare),
                    -steepness * steepness * smallerOdds * largerShare * largerShare);
        }

        @Override
        public double quantile(double share) {
            return (Math.log(share) - Math.log1p(-share)) / steepness;
        }

        @Override
        public double logMean() {
            double angle = Math.PI / steepness;
            return steepness > 1 ? Math.log(angle / Math.sin(angle)) : Double.POSITIVE_INFINITY;
        }
    }
}
