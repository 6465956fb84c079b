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

    /** What a lead far worse than any before leaves of the wealth, or of 1 if that is less. */
    private static final double LEFT_AFTER_RUIN = 0.05;

    private final double delta;
    private double worst = Double.POSITIVE_INFINITY;
    private int count;
    private double mean;
    private double squares;
    private double logWealth;

    Evidence(double delta) {
        this.delta = delta;
    }

    /** Notes that a lead can happen. */
    void allowFor(double lead) {
        worst = Math.min(worst, lead);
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
        double factor = 1 + stake() * (lead + delta);
        logWealth = factor > LEFT_AFTER_RUIN
                ? logWealth + StrictMath.log(factor)
                : Math.min(0, logWealth) + StrictMath.log(LEFT_AFTER_RUIN);
        learn(lead);
    }

    double logWealth() {
        return logWealth;
    }

    double variance() {
        return squares / (count - 1);
    }

    /** Kelly's stake, to second order, for a lead one standard error below that seen so far. */
    private double stake() {
        double gain = delta + Math.max(0, mean - Math.sqrt(variance() / count));
        double kelly = gain / (variance() + gain * gain);
        double loss = -(worst + delta);
        return loss > 0 ? Math.min(kelly, MOST_AT_RISK / loss) : kelly;
    }
}
