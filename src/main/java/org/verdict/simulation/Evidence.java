package org.verdict.simulation;

/**
 * The evidence that one alternative is not delta or more behind a rival, as the wealth of a bettor. Each run multiplies
 * it by 1 + stake (lead + delta). If the alternative is that far behind, no bet gains on average, so by Ville's
 * inequality the wealth ever reaches 1 / p with a chance of at most p. That holds for any distribution, as long as no
 * run loses more than all, which is why the stake allows for the worst lead known.
 *
 * <p>For normal results that are level, the stake is delta over the variance, and the test is Kim and Nelson's
 * triangle.
 */
final class Evidence {
    /** The share of the wealth that a repeat of the worst known lead would cost. */
    private static final double MOST_AT_RISK = 0.75;

    /**
     * The share of the first wealth that is held back for each doubling of the runs, of which there are at most 20.
     * Otherwise the best could lose so much before its first rare gain that it never recovered.
     */
    private static final double RESERVE = 0.005;

    private static final double PLENTY = 1e100;

    private final double delta;
    private double worst = Double.POSITIVE_INFINITY;
    private double best = Double.NEGATIVE_INFINITY;
    private int bets;
    private int count;
    private double mean;
    private double squares;
    private double wealth = 1 - 20 * RESERVE;

    Evidence(double delta) {
        this.delta = delta;
    }

    /** Notes that a lead can happen. */
    void allowFor(double lead) {
        worst = Math.min(worst, lead);
        best = Math.max(best, lead);
    }

    /** Takes a typical lead into the later stakes. */
    void learn(double lead) {
        allowFor(lead);
        double step = lead - mean;
        mean += step / ++count;
        squares += step * (lead - mean);
    }

    /** Settles the bet on one run. */
    void bet(double lead) {
        wealth += Integer.bitCount(++bets) == 1 ? RESERVE : 0;
        wealth = Math.min(PLENTY, wealth * Math.max(0, 1 + stake() * (lead + delta)));
        learn(lead);
    }

    double wealth() {
        return wealth;
    }

    double variance() {
        return squares / (count - 1);
    }

    /**
     * Kelly's stake, to second order, for a lead one standard error below that seen so far. The variance counts the
     * furthest lead known as one more run.
     */
    private double stake() {
        double gain = delta + Math.max(0, mean - Math.sqrt(variance() / count));
        double furthest = Math.max(best - mean, mean - worst);
        double kelly = gain / (variance() + furthest * furthest / count + gain * gain);
        double loss = -(worst + delta);
        return loss > 0 ? Math.min(kelly, MOST_AT_RISK / loss) : kelly;
    }
}
