package org.verdict.poll;

import org.verdict.internal.Checks;

/** The settings for judging a poll, as in {@code Poll.withDefaults().withRepeatedLooks().judge(Votes.of(115, 98))}. */
public final class Poll {
    private static final Poll DEFAULTS = new Poll(0.95, BinomialInference.ONE_LOOK);

    private final double confidence;
    private final BinomialInference evidence;

    private Poll(double confidence, BinomialInference evidence) {
        this.confidence = confidence;
        this.evidence = evidence;
    }

    /** One look, with 95% confidence. */
    public static Poll withDefaults() {
        return DEFAULTS;
    }

    /** Another confidence level, from 0.5 to 0.999999. */
    public Poll withConfidence(double level) {
        return new Poll(Checks.between("confidence", level, 0.5, 0.999999), evidence);
    }

    /** Keeps the confidence however often the poll is judged while answers come in. */
    public Poll withRepeatedLooks() {
        return new Poll(confidence, BinomialInference.ANY_LOOKS);
    }

    /** Ranks the options, and tests the lead. */
    public Standings judge(Votes votes) {
        return new Standings(votes, evidence, 1 - confidence);
    }
}
