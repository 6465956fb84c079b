package org.verdict.monitoring;

import java.util.List;

/** One of the two cumulative sums over a typical run of periods, and how often it would raise a false alarm. */
final class Arm {
    /** The smallest limit: any count beyond the reference value reaches it. */
    static final double LOWEST_LIMIT = 1e-6;

    /** Twice the mean overshoot of a normal random walk, in standard deviations. */
    private static final double OVERSHOOT = 1.166;

    private final Increment[] increments;
    private final double fittedExcess;

    /** Means over the periods: of the increment, of its slope against the level, and of its cumulants' parts. */
    private double drift;

    private double slope;
    private double plainVariance;
    private double excessWeight;
    private double thirdCumulant;

    /**
     * The sum as a Brownian motion, whose average run length is Siegmund's (exp(θb) − 1 − θb) / (θ |drift|), where b is
     * the limit plus the overshoot.
     */
    record Diffusion(double drift, double exponent, double overshoot) {
        double alarmRate(double limit) {
            double reach = Math.max(LOWEST_LIMIT, limit + overshoot);
            double x = exponent * reach;
            double growth = Math.abs(x) < 1e-4 ? x * x / 2 : Math.exp(x) - 1 - x;
            return Math.min(1, -exponent * drift / growth);
        }
    }

    Arm(Direction direction, Tuning tuning, List<PeriodDistribution> periods, Noise noise, double error) {
        increments = new Increment[periods.size()];
        fittedExcess = noise.excess();
        double share = 1.0 / increments.length;
        for (int i = 0; i < increments.length; i++) {
            PeriodDistribution period = periods.get(i);
            increments[i] = Increment.of(direction, tuning, period.mean(), period.ceiling(), noise, error);
            double weight = increments[i].weight();
            double plain = PeriodDistribution.plainVariance(period.mean(), period.ceiling());
            drift += share * increments[i].of(period.mean());
            slope += share * weight * plain;
            plainVariance += share * weight * weight * plain;
            excessWeight += share * weight * weight * PeriodDistribution.excessWeight(period.mean(), period.ceiling());
            thirdCumulant += share * weight * weight * weight * period.thirdCumulant();
        }
    }

    Increment increment(int index) {
        return increments[index];
    }

    SimulatedSum simulated(double limit) {
        return new SimulatedSum(increments, limit);
    }

    /** The mean loss of the sum in a period, when nothing has changed. */
    double information() {
        return -drift;
    }

    /** The variance of an increment, as it adds up in a long sum. */
    double longRunVariance(Noise noise) {
        return variance(noise.excess()) * noise.autocorrelation().longRunFactor();
    }

    /**
     * The sum if the true level is off by a share, under the true noise.
     *
     * @param correction what simulation adds to the overshoot
     */
    Diffusion under(double levelError, Noise noise, double correction) {
        double factor = noise.autocorrelation().longRunFactor();
        // Events that survive from period to period, as in INAR(1), make long sums more skewed than a moving level
        // does.
        double survival = noise.autocorrelation().lastingShare() * (factor - 1 / factor) / 2;
        return diffusion(levelError, noise, correction, factor + survival);
    }

    /** The sum as {@link RandomCounts} would drive it. */
    Diffusion asSimulated(Noise noise) {
        return diffusion(0, noise, 0, noise.autocorrelation().longRunFactor());
    }

    /** @param clustering the factor by which autocorrelation multiplies the third cumulant over the variance */
    private Diffusion diffusion(double levelError, Noise noise, double correction, double clustering) {
        double trueDrift = drift + slope * levelError;
        trueDrift = trueDrift == 0 ? 1e-12 * drift : trueDrift;
        double growth = Math.max(0.1, 1 + levelError * Math.signum(slope * thirdCumulant));
        double variance = growth * longRunVariance(noise);

        double jump = thirdCumulant * variance(noise.excess()) / Math.pow(variance(fittedExcess), 2);
        double exponent = -2 * trueDrift / variance;
        double skew = Math.max(0, exponent) * jump * clustering / 3;
        double smoothness = 1 + 3 * noise.autocorrelation().meanLag();
        double overshoot = Math.sqrt(OVERSHOOT * OVERSHOOT * variance * smoothness + jump * jump / 9);
        return new Diffusion(trueDrift, exponent * (skew > 0 ? 1 / (1 + skew) : 1 - skew), overshoot + correction);
    }

    private double variance(double excess) {
        return plainVariance + excess * excessWeight;
    }
}
