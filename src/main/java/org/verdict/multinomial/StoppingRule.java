package org.verdict.multinomial;

/**
 * When a factor's leader is selected. The rule is stated in z, the sum over the other levels of ratio to the power of
 * minus their distance behind the leader. In the least favourable configuration, z is the odds against the leader
 * being the best level.
 *
 * @param limit the z at which sampling stops; below 0 for a procedure that does not use z
 * @param curtailed whether sampling stops once the leader cannot be overtaken
 */
record StoppingRule(double limit, boolean curtailed) {
    static final StoppingRule SINGLE_STAGE = new StoppingRule(-1, false);
    static final StoppingRule CURTAILED = new StoppingRule(-1, true);

    /** A z that equals its limit on paper, such as 1/9 for 0.9, must stop whichever way the two were rounded. */
    static final double ROUNDING = 1e-9;

    /** The rule of M_BG for each of several factors, which runs at the root of the overall {@code pStar}. */
    static StoppingRule sequential(double pStar, int factors) {
        return new StoppingRule(Math.expm1(-Math.log(pStar) / factors), true);
    }

    /** The probability that the leader is the best level. Its mean at the stop is the PCS. */
    static double certainty(double z) {
        return 1 / (1 + z);
    }

    boolean isMet(double z, int lead, int remaining) {
        return isSure(z) || remaining <= (curtailed ? lead : 0);
    }

    /** The rule of M_BKS, which has no truncation. */
    boolean isSure(double z) {
        return z <= limit * (1 + ROUNDING);
    }

    /** By how much the {@link #certainty} exceeds the one aimed at, as a share of that; exactly 0 at the limit. */
    double surplus(double z) {
        return Math.abs(z - limit) <= limit * ROUNDING ? 0 : (limit - z) / (1 + z);
    }
}
