package org.verdict.lifetime;

import org.verdict.internal.Internal;

/** How life depends on a stress. The log life is a straight line in a function of the stress. */
@Internal
public enum StressLaw {
    /** In 1 / kT, for a temperature in °C, so that the slope is an activation energy in eV. */
    ARRHENIUS,
    /** In the logarithm of the stress. */
    POWER,
    /** In the stress itself. */
    EXPONENTIAL;

    private static final double KELVINS_PER_ELECTRONVOLT = 11604.518;
    private static final double ABSOLUTE_ZERO = -273.15;

    /** The figure that every stress must be above. */
    public double floor() {
        return switch (this) {
            case ARRHENIUS -> ABSOLUTE_ZERO;
            case POWER -> 0;
            case EXPONENTIAL -> Double.NEGATIVE_INFINITY;
        };
    }

    double straightened(double stress) {
        return switch (this) {
            case ARRHENIUS -> KELVINS_PER_ELECTRONVOLT / (stress - ABSOLUTE_ZERO);
            case POWER -> Math.log(stress);
            case EXPONENTIAL -> stress;
        };
    }
}
