package org.verdict.cusum;

import org.apache.commons.rng.UniformRandomProvider;
import org.verdict.internal.CountDistribution;

/**
 * Draws the counts of a process for a {@link SimulatedDesign}, from tables that all threads share. It is several times
 * as fast as {@link CountSampler}, whose seeded results must stay as they are.
 */
final class AliasSampler {
    /** Far below one in the periods of the longest simulated target. */
    private static final double TAIL = 1e-10;

    private static final int DIGIT_BITS = 6;
    private static final int BASE = 1 << DIGIT_BITS;

    private final double survival;
    private final Table stationary;
    private final Table innovations;

    /**
     * For each place and digit of a count in base 64, the survivors of that many units. Filled as needed: a table is
     * immutable, so it does no harm if two threads make the same one.
     */
    private final Table[] survivors = new Table[(Integer.SIZE / DIGIT_BITS + 1) * BASE];

    /**
     * Walker's alias method. Unlike that of Commons RNG it is tied to no random stream, and a draw has no branch to
     * mispredict. A cell holds the chance of its own count, in 31 bits, above the distance to its alias.
     */
    private static final class Table {
        private static final double ONE = 0x1p31;

        private final int lowest;
        private final long[] cells;

        Table(CountDistribution distribution) {
            lowest = distribution.lowest();
            double[] shares = distribution.between(lowest, distribution.highest());
            int size = shares.length;
            Vectors.scale(shares, size);
            cells = new long[size];
            // The cells that are short of a full share are stacked from the front, and the others from the back.
            int[] waiting = new int[size];
            int poor = 0;
            int rich = size;
            for (int i = 0; i < size; i++) {
                waiting[shares[i] < 1 ? poor++ : --rich] = i;
            }
            while (poor > 0 && rich < size) {
                int taker = waiting[--poor];
                int giver = waiting[rich];
                cells[taker] = (long) (shares[taker] * ONE) << Integer.SIZE | Integer.toUnsignedLong(giver - taker);
                shares[giver] -= 1 - shares[taker];
                if (shares[giver] < 1) {
                    rich++;
                    waiting[poor++] = giver;
                }
            }
        }

        /** The high half of the random bits picks a cell, and the low half its count or its alias. */
        int draw(long bits) {
            int index = (int) (((bits >>> Integer.SIZE) * cells.length) >>> Integer.SIZE);
            long cell = cells[index];
            int ownMask = (((int) bits & Integer.MAX_VALUE) - (int) (cell >>> Integer.SIZE)) >> 31;
            return lowest + index + ((int) cell & ~ownMask);
        }
    }

    AliasSampler(CountProcess process) {
        survival = process.autocorrelation();
        stationary = new Table(InarDistributions.stationary(process, TAIL));
        innovations = new Table(InarDistributions.innovations(process, TAIL));
    }

    int first(UniformRandomProvider random) {
        return stationary.draw(random.nextLong());
    }

    int next(int last, UniformRandomProvider random) {
        int count = innovations.draw(random.nextLong());
        if (survival > 0) {
            // Two places are drawn whatever the count, because a test for the second would often be mispredicted.
            count += survivorsOf(0, last).draw(random.nextLong())
                    + survivorsOf(1, last).draw(random.nextLong());
            for (int place = 2; (long) last >> (DIGIT_BITS * place) > 0; place++) {
                count += survivorsOf(place, last).draw(random.nextLong());
            }
        }
        return count;
    }

    private Table survivorsOf(int place, int count) {
        int digit = (count >> (DIGIT_BITS * place)) & (BASE - 1);
        Table table = survivors[place * BASE + digit];
        if (table == null) {
            table = new Table(CountDistribution.binomial(digit << (DIGIT_BITS * place), survival, TAIL));
            survivors[place * BASE + digit] = table;
        }
        return table;
    }
}
