package org.verdict.lifetime;

import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import org.verdict.internal.ClopperPearson;
import org.verdict.internal.Searches;

/**
 * What can be said without a model: the Clopper-Pearson limits of the share failed, and the limits of lives that follow
 * from them. A unit whose state at an age is unknown counts in the way that widens each limit. With no failure at all
 * there is no lower limit, and the upper one takes the whole risk, as in a demonstration test. Units that entered late
 * are left out, since nothing is known of those that did not live to enter.
 */
final class BinomialBounds implements Estimator {
    private final LifeData data;
    private final double risk;
    private final long watched;
    private final double[] times;

    /**
     * The units that had surely failed by an age, that may have failed by it but did so in the end, and that outlived
     * it.
     */
    private record States(long failed, long unsure, long working) {}

    BinomialBounds(LifeData data, double confidence) {
        this.data = data;
        watched = data.observations().stream()
                .filter(row -> row.entry() == 0)
                .mapToLong(Observation::count)
                .sum();
        risk = data.failures() == 0 ? 1 - confidence : (1 - confidence) / 2;
        times = data.observations().stream()
                .flatMapToDouble(row -> DoubleStream.of(row.start(), row.end()))
                .filter(time -> time > 0 && time < Double.POSITIVE_INFINITY)
                .sorted()
                .distinct()
                .toArray();
    }

    /** The age that the data say most about: the median age of the running units, or the last age if there are none. */
    double typicalTime() {
        long left = (data.units() - data.failures() + 1L) / 2;
        for (Observation row : data.observations()) {
            if (!row.isFailure()) {
                left -= row.count();
                if (left <= 0 && row.start() > 0) {
                    return row.start();
                }
            }
        }
        return data.lastTime();
    }

    @Override
    public LifeEstimate failedBy(double time) {
        States states = statesAt(time);
        boolean known = states.failed() + states.working() == data.units();
        return new LifeEstimate(
                known ? (double) states.failed() / data.units() : Double.NaN, lower(states), upper(states));
    }

    @Override
    public LifeEstimate quantile(double share) {
        int tooLate = first(time -> upper(statesAt(Math.nextDown(time))) > share);
        int reached = first(time -> lower(statesAt(time)) >= share);
        return new LifeEstimate(
                Double.NaN,
                tooLate == 0 ? 0 : times[tooLate - 1],
                reached == times.length ? Double.POSITIVE_INFINITY : times[reached]);
    }

    /** The mean is at least any age times the share that outlives it. */
    @Override
    public LifeEstimate mean() {
        double time = typicalTime();
        return new LifeEstimate(Double.NaN, time * (1 - upper(statesAt(time))), Double.POSITIVE_INFINITY);
    }

    private int first(DoublePredicate holds) {
        return Searches.first(-1, times.length, index -> holds.test(times[index]));
    }

    private double lower(States states) {
        return ClopperPearson.lower((double) states.failed(), (double) (watched - states.failed()), risk);
    }

    private double upper(States states) {
        return ClopperPearson.upper((double) (states.failed() + states.unsure()), (double) states.working(), risk);
    }

    private States statesAt(double time) {
        long failed = 0;
        long unsure = 0;
        long working = 0;
        for (Observation row : data.observations()) {
            if (row.entry() > 0) {
                continue;
            }
            if (row.end() <= time) {
                failed += row.count();
            } else if (row.start() >= time) {
                working += row.count();
            } else if (row.isFailure()) {
                unsure += row.count();
            }
        }
        return new States(failed, unsure, working);
    }
}
