package org.verdict.planning;

import static org.verdict.internal.Distributions.NORMAL;
import static org.verdict.internal.Distributions.z;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.verdict.comparison.Dunnett;
import org.verdict.internal.Checks;
import org.verdict.internal.ClopperPearson;
import org.verdict.internal.Internal;
import org.verdict.internal.Searches;
import org.verdict.internal.Text;

/**
 * How many results of each group a comparison needs to name a winner, when one group leads all the others alike. It
 * wins once its lead over every rival passes that pair's margin, and the margins here are the comparison's own.
 */
@Internal
public final class BestSize {
    private static final String REMEDY = "plan for a larger lead";
    private static final double SURE = 1e-12;

    /**
     * Small groups look skewed by chance, which widens their margins. The mean of that allowance, its exponents and its
     * spread were fitted to 16,000 simulated comparisons of 2 to 10 groups of 3 to 24. Without it, two groups of 4 that
     * are planned for 80% give a winner in 46%.
     */
    private static final double SKEWNESS = 1.85;

    private static final double SKEWNESS_SPREAD = 1.5;

    private final int rivals;
    private final double correlation;
    private final double alpha;

    /** A correlation above 0 is that between the results of one block. */
    public BestSize(int groups, double correlation, double confidence) {
        this.rivals = Checks.whole("groups", groups, 2, 1000) - 1;
        this.correlation =
                Checks.that("correlation", correlation, correlation >= 0 && correlation < 1, "at least 0 and below 1");
        this.alpha = 1 - SampleSize.confidence(confidence);
    }

    /** The size for normal measurements. */
    public int measurements(double lead, double sd, double power) {
        double effect = Math.abs(checked(lead)) / Checks.positive("sd", sd) / Math.sqrt(1 - correlation);
        Dunnett comparisons = Dunnett.equicorrelated(rivals, 0.5);
        double deviate = paired() ? z(alpha / rivals) : comparisons.critical(alpha);
        IntToDoubleFunction chance = n -> {
            // The normal form of the noncentral t. A pair's two variances overlap with another's as its means do.
            double df = paired() ? n - 1.0 : 2 * (n - 1.0);
            double t = TDistribution.of(df).inverseSurvivalProbability(NORMAL.survivalProbability(deviate));
            double allowance = paired()
                    ? 0
                    : t * SKEWNESS * deviate * deviate / Math.pow(n - 1, 1.6) / Math.pow(rivals + 1, 2 / 3.0);
            double margin = t + allowance;
            double spread = Math.sqrt(1 + margin * margin / (2 * df) + Math.pow(SKEWNESS_SPREAD * allowance, 2));
            return 1 - comparisons.tail((effect * Math.sqrt(n / 2.0) - margin * (1 - 1 / (4 * df))) / spread);
        };
        return size(power, chance, 2 / (effect * effect), 4);
    }

    /** The size for pass/fail results, where the rivals have the rate and the leader has the lead added to it. */
    public int rates(double lead, double rate, double power) {
        Checks.between("rate", rate, 0, 1);
        Checks.that(
                "lead",
                checked(lead),
                rate + lead >= -SURE && rate + lead <= 1 + SURE,
                Text.format("from %s to %s, since it is added to the rate", 0 - rate, 1 - rate));
        double rival = lead > 0 ? rate : 1 - rate;
        double leader = Math.min(1, rival + Math.abs(lead));
        double own = leader * (1 - leader);
        double other = rival * (1 - rival);
        double shared = correlation * Math.sqrt(own * other);
        double losses = rival * (1 - leader) - shared;
        if (losses < 0) {
            Checks.between(
                    "correlation",
                    correlation,
                    0,
                    Math.floor(100 * rival * (1 - leader) / Math.sqrt(own * other)) / 100);
        }
        double variance = own + other - 2 * shared;
        Dunnett comparisons =
                Dunnett.equicorrelated(rivals, variance > 0 ? (own - 2 * shared + correlation * other) / variance : 0);
        IntToDoubleFunction chance = paired()
                ? n -> 1
                        - comparisons.tail(-z(
                                Math.max(SURE, Math.min(1 - SURE, beatsInBlocks(n, losses + leader - rival, losses)))))
                : n -> beatsAll(n, leader, rival);
        return size(power, chance, variance / (lead * lead), 1);
    }

    private int size(double power, IntToDoubleFunction chance, double noise, int least) {
        double guess = noise * Math.pow(z(alpha / rivals) + z((1 - SampleSize.power(power)) / Math.sqrt(rivals)), 2);
        return SampleSize.reaching(power, chance, guess, least, SampleSize.MOST, REMEDY);
    }

    private boolean paired() {
        return correlation > 0;
    }

    private static double checked(double lead) {
        return Checks.that("lead", lead, lead != 0, "other than 0");
    }

    /** Given the leader's successes, the rivals are independent. */
    private double beatsAll(int n, double leader, double rival) {
        BinomialDistribution theirs = BinomialDistribution.of(n, rival);
        IntUnaryOperator beaten = new Beaten(n, -Math.expm1(Math.log1p(-alpha) / rivals));
        return BinomialMean.of(n, leader, x -> Math.pow(theirs.cumulativeProbability(beaten.applyAsInt(x)), rivals));
    }

    /** The chance against one rival, from the chances that a block is won and lost. */
    private double beatsInBlocks(int n, double wins, double losses) {
        double ofRest = losses == 0 ? 0 : Math.min(1, losses / (1 - wins));
        IntUnaryOperator beaten = new Beaten(n, alpha / rivals);
        return BinomialMean.of(
                n,
                Math.min(1, wins),
                x -> BinomialDistribution.of(n - x, ofRest).cumulativeProbability(beaten.applyAsInt(x)));
    }

    /** The largest count of n that a count beats, or -1, by the distances to the exact limits of the two. */
    private final class Beaten implements IntUnaryOperator {
        private final int n;
        private final double tail;
        private final Map<Integer, Double> ups = new HashMap<>();

        Beaten(int n, double tail) {
            this.n = n;
            this.tail = tail;
        }

        @Override
        public int applyAsInt(int count) {
            double down = count - n * ClopperPearson.lower(count, n - count, tail);
            int highest = paired() ? Math.min(count - 1, n - count) : count - 1;
            double guess = count - Math.sqrt(2) * down;
            if (guess > 0 && guess < highest) {
                guess = count - margin(count, down, (int) guess);
            }
            return highest < 0
                    ? -1
                    : Searches.firstNear((int) guess, 0, highest, other -> count - other <= margin(count, down, other))
                            - 1;
        }

        private double margin(int count, double down, int other) {
            double up = ups.computeIfAbsent(other, y -> n * ClopperPearson.upper(y, n - y, tail) - y);
            // A block that is won cannot be lost, so the two counts go against each other.
            double opposition =
                    paired() && other > 0 ? Math.sqrt((double) count / (n - count) * other / (n - other)) : 0;
            return Math.sqrt(up * up + down * down + 2 * opposition * up * down);
        }
    }
}
