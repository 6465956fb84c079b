package org.verdict.poll;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.verdict.internal.RootFinder;

/**
 * The order of a poll's options, and how much of it is settled. The leader is tested against the runner-up at the full
 * level, then the runner-up against the third, and so on until a test fails; Hung and Fithian (2019) show that this
 * needs no adjustment. Where several boxes may be ticked, only those who ticked one of a pair tell the two apart, and
 * the closest rival need not be the runner-up, so every rival is tested.
 */
public final class Standings {
    private static final RootFinder ROOTS = new RootFinder(1e-13, 0);

    private final Votes votes;
    private final BinomialInference evidence;
    private final double alpha;
    private final List<Integer> order;

    Standings(Votes votes, BinomialInference evidence, double alpha) {
        this.votes = votes;
        this.evidence = evidence;
        this.alpha = alpha;
        this.order = IntStream.range(0, votes.options())
                .boxed()
                .sorted(Comparator.comparingLong(option -> -votes.total(option)))
                .toList();
    }

    /** The options, most votes first. Tied ones keep their order. */
    public List<Integer> order() {
        return order;
    }

    /** The p-value of the lead. A single option is tested against a rival with no votes. */
    public double p() {
        return p(0, 1);
    }

    /** Whether the leader is the favourite at the confidence level. */
    public boolean hasWinner() {
        return p() <= alpha;
    }

    /** How many places, from the top, are settled. The last place is settled when all others are. */
    public int settledPlaces() {
        int settled = 0;
        while (settled < Math.max(1, order.size() - 1) && p(settled, 1) <= alpha) {
            settled++;
        }
        return settled == order.size() - 1 && settled > 0 ? order.size() : settled;
    }

    /** The further respondents after whom the same shares would give a winner; infinite for a tie. */
    public double furtherRespondents() {
        if (hasWinner()) {
            return 0;
        }
        if (order.size() > 1 && votes.total(order.get(0)) == votes.total(order.get(1))) {
            return Double.POSITIVE_INFINITY;
        }
        double scale = ROOTS.outwards(times -> alpha - p(0, times), 1, 2, Double.POSITIVE_INFINITY);
        return Math.max(1, Math.ceil((scale - 1) * votes.respondents()));
    }

    /** The share of respondents who chose an option. */
    public double share(int option) {
        return (double) votes.total(option) / votes.respondents();
    }

    /** The lower confidence limit of that share, taken alone. */
    public double lower(int option) {
        return evidence.lower((double) votes.total(option), others(option), alpha);
    }

    /** The upper limit. */
    public double upper(int option) {
        return 1 - evidence.lower(others(option), (double) votes.total(option), alpha);
    }

    private double others(int option) {
        return (double) (votes.respondents() - votes.total(option));
    }

    /** The largest p-value of the option in that place against those below it, in a poll so many times as large. */
    private double p(int place, double scale) {
        long total = votes.total(order.get(place));
        if (order.size() == 1) {
            return evidence.p(scale * total, 0);
        }
        if (!votes.hasSeveralTicks()) {
            return evidence.p(scale * total, scale * votes.total(order.get(place + 1)));
        }
        long[] both = votes.sharedWith(order.get(place));
        return order.stream()
                .skip(place + 1L)
                .mapToDouble(
                        rival -> evidence.p(scale * (total - both[rival]), scale * (votes.total(rival) - both[rival])))
                .max()
                .orElseThrow();
    }
}
