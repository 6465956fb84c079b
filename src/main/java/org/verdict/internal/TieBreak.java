package org.verdict.internal;

import java.util.Arrays;

/** Stands in for a paper's coin toss with a choice that is repeatable and favours no position. */
public final class TieBreak {
    private TieBreak() {}

    /**
     * One of 0 to {@code candidates - 1}.
     *
     * @param evidence the data that led to the tie, and nothing that came later; the same data give the same choice
     */
    public static int choose(int candidates, double... evidence) {
        long seed = Arrays.stream(evidence)
                .mapToLong(Double::doubleToLongBits)
                .reduce(0, (mixed, bits) -> Simulation.random(mixed, bits).nextLong());
        return Simulation.random(seed, 0).nextInt(candidates);
    }
}
