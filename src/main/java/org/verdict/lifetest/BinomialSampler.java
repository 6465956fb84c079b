package org.verdict.lifetest;

import java.util.Arrays;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Binomial draws with one probability and any number of trials, in a time that does not grow with the trials. The
 * samplers of Commons RNG need a long set-up for each number of trials, which here changes at every draw. The tables
 * are this class's own, because released seeded results rest on them.
 */
final class BinomialSampler {
    private static final int TABULATED_TRIALS = 256;
    private static final double LEAST_MEAN_FOR_REJECTION = 30;
    private static final int LONGEST_PRODUCT = 30;
    private static final double NEGLIGIBLE = 1e-17;

    private final boolean countsFailures;
    private final double probability;
    private final double odds;
    private final double logMiss;
    private final double[][] cumulative = new double[TABULATED_TRIALS][];
    private final double[] scratch = new double[TABULATED_TRIALS];

    BinomialSampler(double probabilityOfSuccess) {
        countsFailures = probabilityOfSuccess > 0.5;
        probability = countsFailures ? 1 - probabilityOfSuccess : probabilityOfSuccess;
        odds = probability / (1 - probability);
        logMiss = Math.log1p(-probability);
    }

    int draw(UniformRandomProvider random, int trials) {
        int drawn;
        if (probability == 0) {
            drawn = 0;
        } else if (trials < TABULATED_TRIALS) {
            drawn = lookUp(random.nextDouble(), trials);
        } else if (trials * probability < LEAST_MEAN_FOR_REJECTION) {
            drawn = countUp(random.nextDouble(), trials);
        } else {
            drawn = byRejection(random, trials);
        }
        return countsFailures ? trials - drawn : drawn;
    }

    /**
     * Inverts a table of the distribution function by bisection. It steps by the sign bit of a difference, because a
     * branch on a random number is mispredicted half of the time.
     */
    private int lookUp(double uniform, int trials) {
        if (cumulative[trials] == null) {
            cumulative[trials] = tabulate(trials);
        }
        double[] table = cumulative[trials];
        int value = 0;
        for (int step = table.length >> 1; step > 0; step >>= 1) {
            value += step & ~(int) (Double.doubleToRawLongBits(uniform - table[value + step - 1]) >> 63);
        }
        return value;
    }

    /** The length of the table is a power of 2, and it ends in ones. */
    private double[] tabulate(int trials) {
        double term = Math.exp(trials * logMiss);
        double sum = 0;
        int value = 0;
        while (value < trials && term > NEGLIGIBLE * sum) {
            sum += term;
            scratch[value] = sum;
            term *= ratioToNext(value, trials);
            value++;
        }
        double[] table = Arrays.copyOf(scratch, Integer.highestOneBit(2 * value + 1));
        Arrays.fill(table, value, table.length, 1);
        return table;
    }

    /** Inverts the distribution function term by term. */
    private int countUp(double uniform, int trials) {
        double term = Math.exp(trials * logMiss);
        int value = 0;
        for (double rest = uniform - term; rest >= 0 && term > NEGLIGIBLE; rest -= term) {
            term *= ratioToNext(value, trials);
            value++;
        }
        return value;
    }

    private double ratioToNext(int value, int trials) {
        return odds * (trials - value) / (value + 1);
    }

    /** Hoermann's transformed rejection with a squeeze (BTRS), with its constants and its names for them. */
    private int byRejection(UniformRandomProvider random, int trials) {
        double mean = trials * probability;
        double variance = mean * (1 - probability);
        double deviation = Math.sqrt(variance);
        double b = 1.15 + 2.53 * deviation;
        double a = -0.0873 + 0.0248 * b + 0.01 * probability;
        while (true) {
            double u = random.nextDouble() - 0.5;
            double v = random.nextDouble();
            double margin = 0.5 - Math.abs(u);
            double value = Math.floor((2 * a / margin + b) * u + mean + 0.5);
            if (margin >= 0.07 && v * b <= 0.92 * b - 4.2) {
                return (int) value;
            }
            double height = v * (2.83 + 5.1 / b) * deviation / (a / (margin * margin) + b);
            if (value >= 0 && value <= trials && isUnderCurve(height, (int) value, trials, variance)) {
                return (int) value;
            }
        }
    }

    /**
     * Compares with P(value) / P(mode). Near the mode that is a short product; further out, the normal curve and a
     * bound on its error settle nearly every case.
     */
    private boolean isUnderCurve(double height, int value, int trials, double variance) {
        int mode = (int) ((trials + 1.0) * probability);
        double distance = Math.abs(value - mode);
        if (distance <= LONGEST_PRODUCT) {
            double rise = 1;
            for (int i = Math.min(value, mode); i < Math.max(value, mode); i++) {
                rise *= ratioToNext(i, trials);
            }
            return value >= mode ? height <= rise : height * rise <= 1;
        }
        double logHeight = Math.log(height);
        double normal = -distance * distance / (2 * variance);
        double error = distance / variance * (((distance / 3 + 0.625) * distance + 1.0 / 6) / variance + 0.5);
        if (distance < variance / 2 - 1 && Math.abs(logHeight - normal) > error) {
            return logHeight < normal;
        }
        return logHeight <= logWeight(value, trials) - logWeight(mode, trials);
    }

    private double logWeight(double value, int trials) {
        return value * Math.log(odds) - LogGamma.value(value + 1) - LogGamma.value(trials - value + 1);
    }
}
