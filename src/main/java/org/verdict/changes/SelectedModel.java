package org.verdict.changes;

import java.util.Arrays;
import java.util.Optional;

/**
 * An account of a series: steps, straight pieces, or a steady trend.
 *
 * @param partition the changes; under a curved trend, the unbroken line
 * @param curve the trend, if it is curved
 * @param omitsChanges whether significant changes were left out as too small
 */
record SelectedModel(Partition partition, Optional<Curve> curve, boolean omitsChanges) {
    /** The charge for the bending of a curve. */
    private static final double CURVE_COST = 7;

    SelectedModel(Partition partition) {
        this(partition, Optional.empty(), false);
    }

    /** The better of a straight and a curved trend. */
    static SelectedModel ofTrend(NoiseModel noise) {
        SelectedModel straight = new SelectedModel(Partition.unbroken(noise, Shape.LINES));
        SelectedModel curved = new SelectedModel(straight.partition, Optional.of(noise.curve()), false);
        return curved.criterion() < straight.criterion() ? curved : straight;
    }

    WeightedSeries data() {
        return partition.noise.data;
    }

    int changes() {
        return partition.changes();
    }

    double phi() {
        return curve.map(Curve::phi).orElse(partition.phi());
    }

    double deviance() {
        return curve.map(Curve::deviance).orElseGet(partition::deviance);
    }

    /** The penalised deviance. Lower is better. */
    double criterion() {
        double bending = curve.isEmpty() ? 0 : CURVE_COST;
        return deviance() + partition.penalty() + bending;
    }

    /** The fitted level at each observation. */
    double[] levels() {
        return curve.map(c -> Arrays.stream(data().period).mapToDouble(c::level).toArray())
                .orElseGet(partition::levels);
    }

    /** The independent part of the noise at each observation, scaled by its weight. */
    double[] innovations() {
        return curve.isEmpty()
                ? partition.innovations()
                : partition.noise.whitening(phi()).innovations(data().minus(levels(), 0).value);
    }
}
