package org.verdict.internal;

/** The logarithm of a probability or density, with its first two derivatives in the logarithm of time. */
public record LogProbability(double value, double slope, double curvature) {
    /** The probability of this event without a smaller one that it contains. */
    public LogProbability without(LogProbability part) {
        double kept = -Math.expm1(part.value - value);
        double odds = Math.exp(part.value - value) / kept;
        if (odds == 0) {
            return this;
        }
        double gap = slope - part.slope;
        return new LogProbability(
                value + Math.log(kept),
                slope + odds * gap,
                curvature + odds * (curvature - part.curvature) - odds * (1 + odds) * gap * gap);
    }

    /** The same probability as a function of -x. */
    public LogProbability mirrored() {
        return new LogProbability(value, -slope, curvature);
    }
}
