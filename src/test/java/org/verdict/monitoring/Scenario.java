package org.verdict.monitoring;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * A process whose truth is known, drawn without any of the product's code.
 *
 * @param rate the mean count per unit of size in each period
 * @param excess the squared coefficient of variation of the rate between periods
 * @param survival the chance that an event is counted again in the next period, as in INAR(1)
 * @param wander the autocorrelation of the rate's logarithm, which is then normal; otherwise the rate is gamma
 */
record Scenario(
        String name,
        int baseline,
        IntToDoubleFunction rate,
        Sizes sizes,
        IntToDoubleFunction size,
        double excess,
        double survival,
        double wander,
        double perWeek,
        double perYear) {
    enum Sizes {
        NONE,
        EXPOSURE,
        UNITS
    }

    /** Weekly Poisson counts with a baseline of 100. They have a calendar, so a season may be found by mistake. */
    static Scenario flat(String name, double mean) {
        return new Scenario(name, 100, t -> mean, Sizes.NONE, t -> 1, 0, 0, 0, 1, 52.18);
    }

    Scenario baseline(int periods) {
        return new Scenario(name, periods, rate, sizes, size, excess, survival, wander, perWeek, perYear);
    }

    Scenario noise(double newExcess, double newSurvival, double newWander) {
        return new Scenario(name, baseline, rate, sizes, size, newExcess, newSurvival, newWander, perWeek, perYear);
    }

    Scenario sized(Sizes kind, IntToDoubleFunction newSize) {
        return new Scenario(name, baseline, rate, kind, newSize, excess, survival, wander, perWeek, perYear);
    }

    Scenario yearly(double amplitude, double periods) {
        IntToDoubleFunction waving =
                t -> rate.applyAsDouble(t) * (1 + amplitude * Math.sin(2 * Math.PI * t / periods + 1));
        return new Scenario(name, baseline, waving, sizes, size, excess, survival, wander, 0, periods);
    }

    Scenario weekly(double... factors) {
        IntToDoubleFunction daily = t -> rate.applyAsDouble(t) * factors[t % 7];
        return new Scenario(name, baseline, daily, sizes, size, excess, survival, wander, 7, 365.25);
    }

    double mean(int period) {
        return rate.applyAsDouble(period) * size.applyAsDouble(period);
    }

    /** Counts whose mean is multiplied by a factor in each period. */
    double[] draw(int length, IntToDoubleFunction factor, UniformRandomProvider random) {
        var normal = ZigguratSampler.NormalizedGaussian.of(random);
        var gamma =
                AhrensDieterMarsagliaTsangGammaSampler.of(random, excess > 0 ? 1 / excess : 1, excess > 0 ? excess : 1);
        double spread = Math.sqrt(Math.log1p(excess));
        double level = normal.sample();
        double[] counts = new double[length];
        for (int t = 0; t < length; t++) {
            double mean = mean(t) * factor.applyAsDouble(t);
            if (wander > 0) {
                level = wander * level + Math.sqrt(1 - wander * wander) * normal.sample();
                mean *= Math.exp(spread * level - spread * spread / 2);
            } else if (excess > 0) {
                mean *= gamma.sample();
            }
            if (sizes == Sizes.UNITS) {
                counts[t] = binomial(size.applyAsDouble(t), mean / size.applyAsDouble(t), random);
            } else if (t > 0 && survival > 0) {
                counts[t] = binomial(counts[t - 1], survival, random) + poisson(mean * (1 - survival), random);
            } else {
                counts[t] = poisson(mean, random);
            }
        }
        return counts;
    }

    CountSeries series(double[] counts) {
        CountSeries series = CountSeries.of(counts).withCalendar(perWeek, perYear);
        double[] all = IntStream.range(0, counts.length).mapToDouble(size).toArray();
        return sizes == Sizes.NONE ? series : sizes == Sizes.UNITS ? series.withUnits(all) : series.withExposure(all);
    }

    /** The exact log likelihood ratio of a rise of 50%, for independent binomial or negative binomial counts. */
    double logRatio(int period, double count) {
        double mean = mean(period);
        double units = size.applyAsDouble(period);
        if (sizes == Sizes.UNITS && excess == 0) {
            return count * Math.log(1.5) + (units - count) * Math.log((units - 1.5 * mean) / (units - mean));
        }
        return excess == 0
                ? count * Math.log(1.5) - mean / 2
                : count * Math.log(1.5)
                        - (count + 1 / excess) * Math.log((1 + 1.5 * excess * mean) / (1 + excess * mean));
    }

    private static int poisson(double mean, UniformRandomProvider random) {
        return mean < 1e-12 ? 0 : PoissonSampler.of(random, mean).sample();
    }

    /** By the geometric waits between successes. */
    private static int binomial(double trials, double chance, UniformRandomProvider random) {
        double scale = Math.log1p(-Math.min(chance, 0.999));
        int successes = -1;
        for (double used = 0; used <= trials; successes++) {
            used += 1 + Math.floor(Math.log(1 - random.nextDouble()) / scale);
        }
        return successes;
    }

    @Override
    public String toString() {
        return name;
    }
}
