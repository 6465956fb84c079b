package org.verdict.multinomial;

import org.verdict.internal.Checks;

/**
 * One question. Designs are judged in its least favourable configuration: the best level is {@code ratio} times as
 * likely as each of the others.
 *
 * @param levels the number of possible answers (k), from 2 to 200
 * @param ratio the smallest ratio of the best level's probability to the next that is worth detecting (theta), from 1
 *     to a million
 */
public record Factor(int levels, double ratio) {
    /** The most levels that a factor may have. */
    public static final int MOST_LEVELS = 200;

    /** Checks the ranges. */
    public Factor {
        Checks.whole("levels", levels, 2, MOST_LEVELS);
        Checks.between("ratio", ratio, 1, MultinomialArguments.LARGEST_RATIO);
    }

    /** The probability of the best level. */
    double best() {
        return ratio * other();
    }

    /** The probability of each other level. */
    double other() {
        return 1 / (ratio + levels - 1);
    }
}
