package org.verdict.charts;

import org.verdict.internal.Internal;
import org.verdict.monitoring.AttributeChart;

/** What a control chart plots. */
@Internal
public enum ChartKind {
    AUTO,
    /** Single values, or the means of subgroups taken as single values, above their moving ranges. */
    I,
    XBAR_R,
    XBAR_S,
    P,
    NP,
    C,
    U,
    LANEY_P,
    LANEY_U,
    /** The times between events. */
    T,
    /** The cases between events. */
    G,
    EWMA,
    CUSUM;

    /** Whether it is one of {@link AttributeChart}'s. */
    public boolean isOfCounts() {
        return compareTo(P) >= 0 && compareTo(LANEY_U) <= 0;
    }

    /** Whether it is of counts out of the units inspected. */
    public boolean needsUnits() {
        return isOfCounts() && attribute().needsUnits();
    }

    /** Whether its limits follow the spread between neighbouring counts. */
    public boolean isLaney() {
        return isOfCounts() && attribute().isLaney();
    }

    /** Whether its limits come from the spread within subgroups. */
    public boolean isOfSubgroups() {
        return this == XBAR_R || this == XBAR_S;
    }

    /** Whether it is of measurements, and so has a chart of their spread. */
    public boolean isOfMeasurements() {
        return this == I || isOfSubgroups();
    }

    /** Whether it accumulates the points of another kind, which the data choose. */
    public boolean hasMemory() {
        return this == EWMA || this == CUSUM;
    }

    AttributeChart.Kind attribute() {
        return isOfCounts() ? AttributeChart.Kind.valueOf(name()) : AttributeChart.Kind.AUTO;
    }
}
