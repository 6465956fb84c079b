package org.verdict.multinomial;

import org.apache.commons.statistics.distribution.BinomialDistribution;

/**
 * For groups of levels, the probability that none has more than {@code cap} answers, by the total of the group's
 * answers.
 *
 * <p>Answer t + 1 is the first to breach the cap when it goes to a level that holds exactly {@code cap}, while the
 * other levels keep to the cap with the remaining t - cap. So a group's table is a running sum over the table of a
 * group with one level less. Subtracting the breaches from 1 needs only the totals that are asked for, but loses a bit
 * for each level likely to be over the cap. Where those are many, the later breaches are added up instead, from the
 * largest possible total down, and every term is positive.
 */
final class MaximumCountCdf {
    private static final double NEGLIGIBLE = 1e-18;
    private static final int MOST_BITS_LOST = 6;

    private final int levels;
    private final int cap;
    private final int largestTotal;
    private final boolean subtracting;
    private final Table[] equal;

    /** The probabilities of one group: 1 before the first total that is held, and 0 after the last. */
    static final class Table {
        /** For a cap too high to matter. */
        static final Table UNREACHED = upTo(Integer.MAX_VALUE - 1);

        private final int first;
        private final double[] probabilities;
        private final int length;

        private Table(int first, double[] probabilities, int length) {
            this.first = first;
            this.probabilities = probabilities;
            this.length = length;
        }

        private static Table upTo(int total) {
            return new Table(total + 1, new double[0], 0);
        }

        double at(int total) {
            if (total < first) {
                return 1;
            }
            return total - first < length ? probabilities[total - first] : 0;
        }
    }

    /**
     * One way to breach the cap: by one of {@code count} levels of this probability, which leaves the group {@code
     * rest}. It matters for the totals from {@code first} to {@code last}.
     */
    private record Breach(int count, double probability, Table rest, int first, int last) {}

    /**
     * Makes the tables for up to so many equally likely levels.
     *
     * @param largestTotal the largest that will be asked for; it falls by {@code cap} for each level less
     */
    MaximumCountCdf(int levels, int cap, int largestTotal) {
        this.levels = levels;
        this.cap = cap;
        this.largestTotal = largestTotal;
        subtracting =
                levels <= MOST_BITS_LOST || levels * Math.log1p(probabilityOver()) <= MOST_BITS_LOST * Math.log(2);
        equal = new Table[levels + 1];
        equal[0] = Table.upTo(0);
        equal[1] = Table.upTo(cap);
        for (int size = 2; size <= levels; size++) {
            equal[size] = table(breach(size, size, 1.0 / size, equal[size - 1]));
        }
    }

    /** The table for a group of equally likely levels. */
    Table ofEqual(int size) {
        return equal[size];
    }

    /** The table for the largest group, when one of its levels is {@code ratio} times as likely as the others. */
    Table withBest(double ratio) {
        Table group = equal[1];
        for (int rivals = 1; rivals < levels; rivals++) {
            group = table(
                    breach(rivals + 1, 1, ratio / (ratio + rivals), equal[rivals]),
                    breach(rivals + 1, rivals, 1 / (ratio + rivals), group));
        }
        return group;
    }

    private double probabilityOver() {
        return BinomialDistribution.of(Math.max(0, largestTotal), 1.0 / levels).survivalProbability(cap);
    }

    private Breach breach(int size, int count, double probability, Table rest) {
        double last = Math.min(Binomial.greatestMean(cap) / probability, cap + rest.first + rest.length - 1);
        if (subtracting) {
            last = Math.min(last, largestTotal - (double) (levels - size) * cap);
        }
        double first = Math.max(cap, Math.min(Binomial.least(cap) / probability, last + 1));
        return new Breach(count, probability, rest, (int) first, (int) last);
    }

    private Table table(Breach... ways) {
        int first = Integer.MAX_VALUE;
        int last = 0;
        for (Breach way : ways) {
            first = Math.min(first, way.first());
            last = Math.max(last, way.last());
        }
        double[] probabilities = new double[Math.max(0, last - first + 1)];
        for (Breach way : ways) {
            if (way.first() <= way.last()) {
                addBreaches(way, probabilities, first);
            }
        }
        return new Table(first, probabilities, subtracting ? subtractEarlier(probabilities) : addLater(probabilities));
    }

    /** Adds the probability that answer t + 1 is the first breach, at index t - offset. */
    private void addBreaches(Breach way, double[] breaches, int offset) {
        int peak = (int) Math.max(way.first(), Math.min(way.last(), cap / way.probability()));
        double height = way.count() * way.probability() * Binomial.probability(cap, peak, way.probability());
        double miss = 1 - way.probability();
        double weight = height;
        for (int total = peak; total <= way.last(); total++) {
            breaches[total - offset] += weight * way.rest().at(total - cap);
            weight *= miss * (total + 1) / (total + 1 - cap);
        }
        weight = height;
        for (int total = peak - 1; total >= way.first(); total--) {
            weight *= (total + 1 - cap) / (miss * (total + 1));
            breaches[total - offset] += weight * way.rest().at(total - cap);
        }
    }

    /** Turns breaches into probabilities, and returns how many to keep. */
    private static int subtractEarlier(double[] breaches) {
        double earlier = 0;
        for (int i = 0; i < breaches.length; i++) {
            double breach = breaches[i];
            breaches[i] = 1 - earlier;
            earlier += breach;
        }
        return breaches.length;
    }

    /** As {@link #subtractEarlier}. What is dropped counts once for each subset of the levels that has this size. */
    private int addLater(double[] breaches) {
        double floor = Math.scalb(NEGLIGIBLE, -levels);
        int length = breaches.length;
        while (length > 0 && breaches[length - 1] < floor) {
            length--;
        }
        double later = 0;
        for (int i = length - 1; i >= 0; i--) {
            later += breaches[i];
            breaches[i] = later;
        }
        return length;
    }
}
