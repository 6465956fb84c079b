package org.verdict.planning;

import static org.verdict.internal.Distributions.NORMAL;
import static org.verdict.internal.Distributions.z;

import java.util.HashMap;
import java.util.Map;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.verdict.internal.Checks;
import org.verdict.internal.Internal;
import org.verdict.internal.Searches;
import org.verdict.internal.Text;
import org.verdict.poll.Poll;
import org.verdict.poll.Votes;

/** How many answers a {@link Poll} needs to name the favourite, by summing over the favourite's votes. */
@Internal
public final class PollSize {
    private static final double ROUNDING = 1e-9;

    private final double first;
    private final double second;
    private final int rivals;
    private final double deviate;
    private final Poll poll;
    private final Map<Integer, Integer> beaten = new HashMap<>();

    /**
     * The favourite has the share {@code first}, so many rivals have {@code second} each, and the rest are far behind.
     */
    public PollSize(double first, double second, int rivals, double confidence) {
        this.first = Checks.that("first", first, first > 0 && first <= 1, "a share above 0 and at most 1, such as 0.4");
        this.second = Checks.that(
                "second",
                second,
                second >= 0 && second < first,
                Text.format("0 or more, and below the leader's share of %s", first));
        this.rivals = Checks.whole("rivals", rivals, 1, 1000);
        double all = first + rivals * second;
        Checks.that("The sum of the shares", all, all <= 1 + ROUNDING, "at most 1");
        this.poll = Poll.withDefaults().withConfidence(confidence);
        this.deviate = z((1 - confidence) / 2);
    }

    /** The answers with which the favourite wins with that chance. */
    public int answers(double power) {
        double guess = Math.pow((deviate + z(1 - SampleSize.power(power))) / (first - second), 2) * (first + second);
        return SampleSize.reaching(
                power, this::chance, guess, 1, SampleSize.MOST, "the shares are too close to tell apart");
    }

    private double chance(int answers) {
        return BinomialMean.of(
                answers,
                first,
                votes -> noRivalAbove(beaten.computeIfAbsent(votes, this::mostBeaten), answers - votes));
    }

    /** The most votes of a runner-up that so many beat, or -1. */
    private int mostBeaten(int votes) {
        int guess = (int) (votes - deviate * Math.sqrt(2.0 * votes) + deviate * deviate / 2);
        return Searches.firstNear(
                        guess,
                        0,
                        votes - 1,
                        rival -> !poll.judge(Votes.of(votes, rival)).hasWinner())
                - 1;
    }

    /**
     * The chance that no rival gets more than so many of the other votes. For several it is Levin's (1981) form of the
     * multinomial: independent Poisson counts given their sum, which is taken as normal.
     */
    private double noRivalAbove(int most, int others) {
        if (most < 0 || most >= others || second == 0) {
            return most < 0 ? 0 : 1;
        }
        double share = Math.min(1, second / (1 - first));
        double one = BinomialDistribution.of(others, share).cumulativeProbability(most);
        if (rivals == 1 || most == 0 || one < ROUNDING) {
            return rivals == 1 ? one : Math.pow(Math.max(0, 1 - rivals * share), others);
        }
        double rate = others * share;
        PoissonDistribution count = PoissonDistribution.of(rate);
        double kept = count.cumulativeProbability(most);
        double lost = rate * count.probability(most) / kept;
        double variance = others - rivals * lost * (most + 1 - rate + lost);
        double sum =
                NORMAL.density(rivals * lost / Math.sqrt(variance)) / NORMAL.density(0) * Math.sqrt(others / variance);
        return Math.min(one, Math.pow(kept, rivals) * sum);
    }
}
