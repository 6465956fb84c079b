package org.verdict.changes;

import java.util.Arrays;
import java.util.Optional;

/**
 * The best account of a series among steps, straight pieces and a steady trend.
 *
 * @param partition the changes; under a curved trend, the unbroken line
 * @param curve the trend, if it is curved
 * @param criterion the penalised deviance of this account
 * @param trendCriterion that of the best steady trend
 */
record Selection(Partition partition, Optional<Curve> curve, double criterion, double trendCriterion) {
    private static final double CURVE_COST = 4;
    private static final double TREND_BAR = 1.5;

    /** Steps alone, as when drift is ruled out. */
    static Selection ofSteps(NoiseModel noise, double alpha) {
        Partition steps = new Stepwise(noise, Shape.STEPS, alpha).fit();
        double line = Stepwise.criterion(Partition.unbroken(noise, Shape.LINES));
        return new Selection(steps, Optional.empty(), Stepwise.criterion(steps), line);
    }

    /** Steps or a steady trend, and straight pieces too if {@code bends} is set. */
    static Selection of(NoiseModel noise, double alpha, boolean bends) {
        Partition best = new Stepwise(noise, Shape.STEPS, alpha).fit();
        if (bends) {
            Partition lines = new Stepwise(noise, Shape.LINES, alpha).fit();
            if (lines.changes() > 0 && Stepwise.criterion(lines) < Stepwise.criterion(best)) {
                best = lines;
            }
        }
        Partition line = Partition.unbroken(noise, Shape.LINES);
        Curve curve = Curve.fit(noise);
        int n = noise.data.size();
        double straight = Stepwise.criterion(line);
        double curved =
                straight + n * noise.deviance(curve.noise().squares()) - line.deviance() + CURVE_COST + 20.0 / n;
        double trend = Math.min(straight, curved);
        double bar = best.changes() == 0 ? TREND_BAR * (1 + 3 * best.phi() * best.phi()) : 0;
        if (trend + bar < Stepwise.criterion(best)) {
            return new Selection(line, curved < straight ? Optional.of(curve) : Optional.empty(), trend, trend);
        }
        return new Selection(best, Optional.empty(), Stepwise.criterion(best), trend);
    }

    Observations data() {
        return partition.noise.data;
    }

    double phi() {
        return curve.map(c -> c.noise().phi()).orElse(partition.phi());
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
