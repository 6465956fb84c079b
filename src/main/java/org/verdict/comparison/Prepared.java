package org.verdict.comparison;

import java.util.List;

/**
 * Data that are ready to be compared, with the way back to the user's units.
 *
 * @param means in the user's units
 * @param counts each group's observations, of which a batch or a block may hold several
 * @param unit what 1 stands for in the evidence, or in its logarithms; it is negative if smaller is better
 */
@SuppressWarnings("ArrayRecordComponent") // They are only read.
record Prepared(Evidence evidence, double[] means, int[] counts, double unit, Basis basis, List<Warning> warnings) {
    /** How far from this group's mean another lies that leads it by so much. */
    double offset(int group, double lead) {
        return basis.ratios() && Double.isFinite(lead) ? means[group] * Math.expm1(lead * unit) : lead * unit;
    }

    /** This group's lead, in the user's units. */
    double lead(int group, double lead) {
        return -Math.signum(unit) * offset(group, -lead) + 0.0;
    }

    /** The lead of another over this group, in the evidence, at which the two differ by an amount. */
    double leadOver(int group, double amount) {
        return (basis.ratios() ? Math.log1p(amount / means[group]) : amount) / Math.abs(unit);
    }

    /** How many observations, or how much exposure, make one of a group's size in the evidence. */
    double observationsEach(int group) {
        double size = evidence.groups().get(group).n();
        return basis.batches() > 0 && size > 0 ? counts[group] / size : 1;
    }
}
