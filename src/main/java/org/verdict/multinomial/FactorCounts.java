package org.verdict.multinomial;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.verdict.internal.TieBreak;

/** One factor's counts, with its lead and the z of the {@link StoppingRule} kept up to date in constant time. */
final class FactorCounts {
    private static final long MIXER = 0x9E3779B97F4A7C15L;

    private final Factor factor;
    private final int[] counts;
    private final double shrink;

    /** What z gains when a level that is this far behind gets an answer. */
    private double[] gains = new double[0];

    private int leader;
    private int highest;
    private int second;
    private double z;
    private long history;

    FactorCounts(Factor factor) {
        this.factor = factor;
        counts = new int[factor.levels()];
        shrink = 1 / factor.ratio();
        clear();
    }

    void clear() {
        Arrays.fill(counts, 0);
        leader = 0;
        highest = 0;
        second = 0;
        z = counts.length - 1;
        history = 0;
    }

    void add(int level) {
        int behind = highest - counts[level];
        counts[level]++;
        history = history * MIXER + level + 1;
        if (behind == 0) {
            second = level == leader ? second : highest;
            leader = level;
            highest++;
            z *= shrink;
        } else {
            second = Math.max(second, counts[level]);
            z += gain(behind);
        }
    }

    /** A random answer from the least favourable configuration, whose best level is the last. */
    int draw(UniformRandomProvider random) {
        int last = counts.length - 1;
        return Math.min(last, (int) (random.nextDouble() * (factor.ratio() + last)));
    }

    int levels() {
        return counts.length;
    }

    int count(int level) {
        return counts[level];
    }

    int lead() {
        return highest - second;
    }

    double z() {
        return z;
    }

    /** The level with the most answers. A tie is broken by a pseudo-random choice that the answers fix. */
    int winner() {
        int[] tied = IntStream.range(0, counts.length)
                .filter(level -> counts[level] == highest)
                .toArray();
        return tied[TieBreak.choose(tied.length, (double) (history >> Integer.SIZE), (int) history)];
    }

    private double gain(int behind) {
        if (behind >= gains.length) {
            gains = new double[2 * behind];
            Arrays.setAll(gains, gap -> (factor.ratio() - 1) * Math.pow(shrink, gap));
        }
        return gains[behind];
    }
}
