package org.verdict.cusum;

import org.verdict.internal.CountDistribution;

/** The counts from {@code lowest} to {@code highest}, both included. */
record CountRange(int lowest, int highest) {
    /** The narrowest range that leaves out at most {@code tail} at each end. */
    static CountRange bulkOf(CountDistribution counts, double tail) {
        return new CountRange(counts.lowerQuantile(tail), counts.upperQuantile(tail));
    }

    int width() {
        return highest - lowest + 1;
    }

    CountRange union(CountRange other) {
        return new CountRange(Math.min(lowest, other.lowest), Math.max(highest, other.highest));
    }

    /** This range without the counts that make the chart signal whatever its sums are, but never empty. */
    CountRange narrowedTo(CusumChart chart) {
        CusumSide upper = chart.upperArm();
        CusumSide lower = chart.lowerArm();
        int to = upper.isOn() ? Math.min(highest, (upper.reference() + upper.limit() - 1) / CusumSide.SCALE) : highest;
        int from = lower.isOn() ? Math.floorDiv(lower.reference() - lower.limit(), CusumSide.SCALE) + 1 : 0;
        return new CountRange(Math.min(to, Math.max(from, lowest)), to);
    }
}
