package org.verdict.comparison;

import static org.verdict.comparison.RateSequenceMargins.timesLog;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.apache.commons.numbers.gamma.LogGamma;
import org.verdict.internal.ClopperPearson;
import org.verdict.internal.RootFinder;

/**
 * The margin of paired pass/fail results, from the summary of their differences. As in McNemar's test, the lead is the
 * share of blocks that the group wins less the share that it loses.
 */
final class DiscordantMargins implements ToDoubleFunction<Summary> {
    private static final RootFinder ROOTS = new RootFinder(1e-8, 1e-9);

    /** Stands for a count of 0, so that a share which was never seen can still be raised. */
    private static final double TRACE = 1e-9;

    private static final double MOST_TILT = 60;

    private final double tail;
    private final boolean sequential;

    /** A thousand groups make a million pairs, but few different counts. */
    private final Map<Counts, Double> known = new ConcurrentHashMap<>();

    private record Counts(int wins, int losses, int n) {}

    DiscordantMargins(double tail, boolean sequential) {
        this.tail = tail;
        this.sequential = sequential;
    }

    @Override
    public double applyAsDouble(Summary pair) {
        double net = pair.n() * pair.mean();
        double discordant = pair.df() * pair.variance() + net * pair.mean();
        Counts counts = new Counts(
                (int) Math.round((discordant + net) / 2), (int) Math.round((discordant - net) / 2), (int) pair.n());
        return known.computeIfAbsent(
                counts, c -> sequential ? always(c.wins(), c.losses(), c.n()) : once(c.wins(), c.losses(), c.n()));
    }

    /**
     * The distances to the exact limits of the two shares, added with the correlation that a multinomial gives them.
     */
    private double once(double wins, double losses, double n) {
        double up = ClopperPearson.upper(wins, n - wins, tail) - wins / n;
        double down = losses / n - ClopperPearson.lower(losses, n - losses, tail);
        double opposition = wins * losses == 0 ? 0 : Math.sqrt(wins * losses / ((n - wins) * (n - losses)));
        return Math.min(1 - (wins - losses) / n, Math.sqrt(up * up + down * down + 2 * opposition * up * down));
    }

    /**
     * The largest lead that Robbins's mixture over Jeffreys's prior leaves. By Lagrange's method the shares there are
     * in
     * proportion to wins / (1 - t), losses / (1 + t) and ties, and the tilt is -ln(1 - t).
     */
    private double always(double wins, double losses, double n) {
        double ties = n - wins - losses;
        double mixed = LogGamma.value(wins + 0.5)
                + LogGamma.value(losses + 0.5)
                + LogGamma.value(ties + 0.5)
                - LogGamma.value(n + 1.5)
                - Math.log(2 * Math.PI);
        DoubleFunction<double[]> shares = tilt -> {
            double won = Math.max(TRACE, wins) * Math.exp(tilt);
            double lost = losses / (2 - Math.exp(-tilt));
            double all = won + lost + ties;
            return new double[] {won / all, lost / all, ties / all};
        };
        double[] limit = shares.apply(ROOTS.outwards(
                tilt -> {
                    double[] p = shares.apply(tilt);
                    return mixed
                            + Math.log(tail)
                            - timesLog(wins, p[0])
                            - timesLog(losses, p[1])
                            - timesLog(ties, p[2]);
                },
                0,
                1,
                MOST_TILT));
        return limit[0] - limit[1] - (wins - losses) / n;
    }
}
