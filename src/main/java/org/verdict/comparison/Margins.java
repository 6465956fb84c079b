package org.verdict.comparison;

/**
 * How far the true lead of one group over another may lie above its observed lead. Whichever group is truly best, its
 * margins over all its rivals hold together, except with the chance alpha. Every method comes down to such margins.
 */
@FunctionalInterface
interface Margins {
    /** The margin, which is above 0, and infinite if the data cannot bound the lead. */
    double of(int group, int rival);
}
