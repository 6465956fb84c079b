package org.verdict.cusum;

import org.verdict.internal.CountDistribution;
import org.verdict.internal.WorkBudget;

/**
 * The average run length of one side on independent counts. Its sum is then a random walk that starts afresh whenever
 * it falls below 0, and the equations of one such passage form a Toeplitz system. Levinson's recursion solves that in
 * time proportional to h², adding only positive terms, so that even the smallest probability of a signal keeps its
 * digits.
 */
final class RandomWalk {
    /** With more levels than this for each possible count, the system is sparse, and iterating is quicker. */
    private static final int MOST_LEVELS_PER_COUNT = 30;

    private static final int MOST_LEVELS = 30_000;
    private static final int WORK_PER_SQUARE = 4;

    private final int levels;

    /** The probabilities of going up, and down, by each number of levels; the last entry is for that many or more. */
    private final double[] up;

    private final double[] down;

    private RandomWalk(CountDistribution distribution, CusumSide arm) {
        levels = arm.levels();
        up = new double[levels + 1];
        down = new double[levels + 1];
        int spacing = arm.spacing();
        double[] probabilities = distribution.between(distribution.lowest(), distribution.highest());
        for (int i = 0; i < probabilities.length; i++) {
            long move = arm.increment(distribution.lowest() + i) / spacing;
            (move > 0 ? up : down)[(int) Math.min(levels, Math.abs(move))] += probabilities[i];
        }
    }

    static boolean suits(CountProcess process, CountDistribution distribution, CusumSide arm) {
        return arm.levels() <= MOST_LEVELS_PER_COUNT * (distribution.highest() - distribution.lowest() + 1L)
                || arm.span(process) > MeanTimes.WIDEST_SPAN;
    }

    static double averageRunLength(CountDistribution distribution, CusumSide arm, WorkBudget budget) {
        budget.require(arm.levels(), MOST_LEVELS);
        budget.expect(WORK_PER_SQUARE * Math.pow(arm.levels(), 2));
        return new RandomWalk(distribution, arm).solve(arm.start() / arm.spacing(), budget);
    }

    /** Grows the system by a level at a time, with the first and last columns of its inverse. */
    private double solve(int start, WorkBudget budget) {
        double[] firstColumn = new double[levels];
        double[] lastColumn = new double[levels];
        double[] duration = new double[levels];
        double[] signal = new double[levels];
        double moving = 0;
        for (int move = 1; move <= levels; move++) {
            moving += up[move] + down[move];
        }
        if (moving == 0) {
            return Double.POSITIVE_INFINITY;
        }
        firstColumn[0] = 1 / moving;
        lastColumn[0] = 1 / moving;
        double signalAtOnce = up[levels];
        duration[0] = 1 / moving;
        signal[0] = signalAtOnce / moving;
        for (int top = 1; top < levels; top++) {
            budget.spend(2.0 * WORK_PER_SQUARE * top);
            signalAtOnce += up[levels - top];
            double falling = 0;
            double rising = 0;
            double topDuration = 1;
            double topSignal = signalAtOnce;
            for (int i = 0; i < top; i++) {
                falling += down[top - i] * firstColumn[i];
                rising += up[i + 1] * lastColumn[i];
                topDuration += down[top - i] * duration[i];
                topSignal += down[top - i] * signal[i];
            }
            double factor = 1 / (1 - falling * rising);
            for (int i = top; i >= 0; i--) {
                double shifted = i == 0 ? 0 : lastColumn[i - 1];
                lastColumn[i] = factor * (shifted + rising * firstColumn[i]);
                firstColumn[i] = factor * (firstColumn[i] + falling * shifted);
                duration[i] += topDuration * lastColumn[i];
                signal[i] += topSignal * lastColumn[i];
            }
        }
        double fromZero = duration[0] / signal[0];
        return start == 0 ? fromZero : duration[start] + Math.max(0, 1 - signal[start]) * fromZero;
    }
}
