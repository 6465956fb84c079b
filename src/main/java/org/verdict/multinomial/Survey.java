package org.verdict.multinomial;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.apache.commons.rng.UniformRandomProvider;
import org.verdict.internal.Checks;
import org.verdict.numerics.InputException;

/**
 * A survey in progress, fed one respondent at a time. Factors and levels count from 0. It is not safe for use by
 * several threads. {@link SequentialDesign#survey} starts one under M_BG.
 */
public final class Survey {
    private final FactorCounts[] tallies;
    private final int[] closedAt;
    private final StoppingRule rule;
    private final Stopping stopping;
    private final int n;
    private int stage;
    private int open;

    Survey(List<Factor> factors, StoppingRule rule, Stopping stopping, int n) {
        this.open = MultinomialArguments.factors(factors.size());
        this.tallies = factors.stream().map(FactorCounts::new).toArray(FactorCounts[]::new);
        this.closedAt = new int[open];
        this.rule = rule;
        this.stopping = stopping;
        this.n = MultinomialArguments.n(n);
    }

    /** M_BEM and M_BGJ: exactly n respondents, for factors with these numbers of levels. */
    public static Survey singleStage(int n, int... levels) {
        return new Survey(withoutRatio(levels), StoppingRule.SINGLE_STAGE, Stopping.TOGETHER, n);
    }

    /** M_BK and M_MGK-BK: a factor is decided once its lead is at least the number of respondents left of the n. */
    public static Survey curtailed(int n, Stopping stopping, int... levels) {
        return new Survey(withoutRatio(levels), StoppingRule.CURTAILED, stopping, n);
    }

    /**
     * Counts one respondent. After the end of the survey it does nothing.
     *
     * @param answers the level chosen for each factor; that of a factor which is no longer open is ignored
     */
    public void add(int... answers) {
        if (answers.length != tallies.length) {
            throw new InputException(
                    "answers has %s entries, but it must have %s, one per factor.", answers.length, tallies.length);
        }
        for (int factor = 0; factor < tallies.length; factor++) {
            if (isOpen(factor) && (answers[factor] < 0 || answers[factor] >= tallies[factor].levels())) {
                Checks.whole(Checks.element("answers", factor), answers[factor], 0, tallies[factor].levels() - 1);
            }
        }
        if (!isFinished()) {
            advance(answers);
        }
    }

    /** The number of respondents counted. */
    public int stage() {
        return stage;
    }

    /** Whether every factor is decided. */
    public boolean isFinished() {
        return open == 0;
    }

    /** Whether the next respondent must answer this factor. */
    public boolean isOpen(int factor) {
        return closedAt[factor] == 0;
    }

    /** The number of answers counted for a factor, which stops growing when it is decided. */
    public int answers(int factor) {
        return isOpen(factor) ? stage : closedAt[factor];
    }

    /** The number of answers counted for a level. */
    public int count(int factor, int level) {
        return tallies[factor].count(level);
    }

    /** A factor's highest count less its second highest. */
    public int lead(int factor) {
        return tallies[factor].lead();
    }

    /**
     * The level selected, once the factor is decided. If the {@link #lead} is 0, the tie is broken by a pseudo-random
     * choice that is the same for the same answers.
     */
    public OptionalInt selected(int factor) {
        return isOpen(factor) ? OptionalInt.empty() : OptionalInt.of(tallies[factor].winner());
    }

    /** Runs afresh to the end on random answers, and returns the probability that all its selections are correct. */
    double simulate(UniformRandomProvider random) {
        Arrays.stream(tallies).forEach(FactorCounts::clear);
        Arrays.fill(closedAt, 0);
        stage = 0;
        open = tallies.length;
        int[] answers = new int[tallies.length];
        while (!isFinished()) {
            for (int factor = 0; factor < tallies.length; factor++) {
                answers[factor] = isOpen(factor) ? tallies[factor].draw(random) : 0;
            }
            advance(answers);
        }
        double certainty = 1;
        for (FactorCounts tally : tallies) {
            certainty *= StoppingRule.certainty(tally.z());
        }
        return certainty;
    }

    private void advance(int[] answers) {
        stage++;
        int ready = 0;
        for (int factor = 0; factor < tallies.length; factor++) {
            if (isOpen(factor)) {
                FactorCounts tally = tallies[factor];
                tally.add(answers[factor]);
                if (rule.isMet(tally.z(), tally.lead(), n - stage)) {
                    ready++;
                    closedAt[factor] = stopping == Stopping.SEPARATELY ? stage : 0;
                }
            }
        }
        if (stopping == Stopping.SEPARATELY) {
            open -= ready;
        } else if (ready == open) {
            Arrays.fill(closedAt, stage);
            open = 0;
        }
    }

    private static List<Factor> withoutRatio(int[] levels) {
        return Arrays.stream(levels).mapToObj(count -> new Factor(count, 1)).toList();
    }
}
