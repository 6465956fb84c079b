package org.verdict.simulation;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;

/**
 * The random numbers of a pilot, chosen to show the worst that a model does, which ordinary runs may not meet for a
 * long time. The first runs are a Latin hypercube, and so typical. The next push each number to either end in turn, and
 * the last push two or three at once, less far. Pushing all at once would show outcomes too rare to matter.
 */
final class PilotDraws {
    static final int TYPICAL = 128;
    static final int RUNS = 256;

    private static final int GROUPS = 32;

    /** How far one, two or three numbers are pushed. Each is an event of about 1 in 100,000. */
    private static final double[] TAILS = {1e-5, 3e-3, 2e-2};

    private final UniformRandomProvider random;
    private final byte[][] strata;

    PilotDraws(int draws, UniformRandomProvider random) {
        this.random = random;
        this.strata = new byte[draws][TYPICAL];
        for (byte[] order : strata) {
            for (int i = 0; i < TYPICAL; i++) {
                order[i] = (byte) i;
            }
            ArraySampler.shuffle(random, order);
        }
    }

    /** Independent uniform numbers. None is 0 or 1, where an inverse distribution function fails. */
    static double[] ordinary(int draws, UniformRandomProvider random) {
        double[] uniforms = new double[draws];
        Arrays.setAll(uniforms, i -> ((random.nextLong() >>> 20) + 0.5) * 0x1p-44);
        return uniforms;
    }

    double[] of(int run) {
        double[] uniforms = ordinary(strata.length, random);
        if (run < TYPICAL) {
            Arrays.setAll(uniforms, i -> (strata[i][run] + uniforms[i]) / TYPICAL);
        } else if (run < TYPICAL + 2 * GROUPS) {
            // Among many numbers, those of one run go to opposite ends by turns, so that a sum stays plausible.
            int groups = Math.max(1, Math.min(GROUPS, uniforms.length));
            for (int i = (run - TYPICAL) / 2 % groups; i < uniforms.length; i += groups) {
                uniforms[i] = end(run + i / groups, TAILS[0]);
            }
        } else if (uniforms.length > 0) {
            int together = 2 + run / 2 % 2;
            random.ints(together, 0, uniforms.length).forEach(i -> uniforms[i] = end(run, TAILS[together - 1]));
        }
        return uniforms;
    }

    private static double end(int turn, double tail) {
        return turn % 2 == 0 ? tail : 1 - tail;
    }
}
