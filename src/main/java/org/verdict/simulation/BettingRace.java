package org.verdict.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.verdict.internal.Distributions;

/**
 * Looks for the largest mean. An alternative is ruled out once another is ahead of it, with enough {@link Evidence}.
 * Each rival of the best is allowed an equal share of the error.
 */
final class BettingRace {
    private final Evidence[][] evidence;
    private final double[] sums;
    private final double pairError;
    private int[] alive;

    /**
     * @param pilot a row of results for each run of {@link PilotDraws} that had them
     * @param passFail whether any lead from -1 to 1 can happen, seen or not
     */
    BettingRace(List<double[]> pilot, boolean passFail, double delta, double confidence) {
        int alternatives = pilot.get(0).length;
        evidence = new Evidence[alternatives][alternatives];
        sums = new double[alternatives];
        pairError = (1 - confidence) / (alternatives - 1);
        alive = IntStream.range(0, alternatives).toArray();
        for (int one : alive) {
            for (int rival : alive) {
                Evidence pair = new Evidence(delta);
                pilot.subList(0, PilotDraws.TYPICAL).forEach(row -> pair.learn(row[one] - row[rival]));
                pilot.forEach(row -> pair.allowFor(row[one] - row[rival]));
                if (passFail) {
                    pair.allowFor(-1);
                }
                evidence[one][rival] = pair;
            }
        }
    }

    /** The alternatives that are still in, in order. */
    int[] alive() {
        return alive;
    }

    /** Takes a result for each of those, indexed by alternative. */
    void observe(double[] row) {
        for (int one : alive) {
            sums[one] += row[one];
            for (int rival : alive) {
                if (rival != one) {
                    evidence[one][rival].bet(row[one] - row[rival]);
                }
            }
        }
    }

    /** Rules out those that are beaten. The leader never is. */
    void screen() {
        double enough = 1 / pairError;
        int[] before = alive;
        alive = Arrays.stream(before)
                .filter(rival -> Arrays.stream(before)
                        .noneMatch(one -> isAhead(one, rival) && evidence[one][rival].wealth() >= enough))
                .toArray();
    }

    /** How much of the evidence that would rule out all but one is in, from 0 to 1. */
    double shareDone() {
        double missing = Arrays.stream(alive)
                .mapToDouble(rival -> Arrays.stream(alive)
                        .filter(one -> isAhead(one, rival))
                        .mapToDouble(one -> 1 + Math.log(evidence[one][rival].wealth()) / Math.log(pairError))
                        .map(share -> Math.max(0, Math.min(1, share)))
                        .min()
                        .orElse(0))
                .sum();
        return 1 - missing / (sums.length - 1);
    }

    /** The runs of each alternative at which a fixed sample of normal results would tell a leader from all others. */
    double fixedSample(int leader, double delta) {
        double variance = IntStream.range(0, sums.length)
                .mapToDouble(rival -> evidence[leader][rival].variance())
                .max()
                .orElseThrow();
        return Math.max(1, Math.ceil(variance * Math.pow(Distributions.z(pairError) / delta, 2)));
    }

    private boolean isAhead(int one, int rival) {
        return sums[one] > sums[rival] || (sums[one] == sums[rival] && one < rival);
    }
}
