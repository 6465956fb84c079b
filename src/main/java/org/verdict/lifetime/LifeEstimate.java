package org.verdict.lifetime;

/**
 * An estimate with its confidence limits.
 *
 * @param value NaN if the data give limits but no estimate
 * @param upper infinite if the data set no upper limit
 */
public record LifeEstimate(double value, double lower, double upper) {
    /** The same estimate, with limits that take in another's. */
    LifeEstimate widenedBy(LifeEstimate other) {
        return new LifeEstimate(value, Math.min(lower, other.lower), Math.max(upper, other.upper));
    }
}
