package org.verdict.lifetime;

import java.util.List;
import org.verdict.internal.LogProbability;
import org.verdict.internal.Newton;
import org.verdict.internal.Newton.Tangent;

/**
 * The log-likelihood of censored lifetimes. Times are divided by a typical one, so that their unit changes nothing, and
 * locations are logarithms on that scale.
 */
final class Likelihood {
    /** The last step of a search for a location, in units of the spread. The error is about its square. */
    private static final double TOLERANCE = 1e-5;

    private final double unit;
    /** The logarithm of each start, or of the end where the start is 0. */
    private final double[] logTimes;

    /** ln(end / start): 0 for an exact time, infinite for a running unit, and minus infinity where the start is 0. */
    private final double[] logWidths;

    private final double[] counts;
    private final double logJacobian;

    /** The best location for one shape, with the log-likelihood and its curvature there. */
    record Peak(double location, double value, double curvature) {}

    /** For data with at least one failure. */
    Likelihood(LifeData data) {
        List<Observation> rows = data.observations().stream()
                .filter(row -> row.isFailure() || row.start() > 0)
                .toList();
        unit = rows.get((int) rows.stream().filter(Observation::isFailure).count() / 2)
                .end();
        logTimes = new double[rows.size()];
        logWidths = new double[rows.size()];
        counts = new double[rows.size()];
        double sum = 0;
        double logUnit = Math.log(unit);
        for (int i = 0; i < counts.length; i++) {
            Observation row = rows.get(i);
            boolean seenWorking = row.start() > 0;
            logTimes[i] = Math.log((seenWorking ? row.start() : row.end()) / unit);
            logWidths[i] = seenWorking ? Math.log1p((row.end() - row.start()) / row.start()) : Double.NEGATIVE_INFINITY;
            counts[i] = (double) row.count();
            if (row.isExact()) {
                sum -= counts[i] * (logTimes[i] + logUnit);
            }
        }
        logJacobian = sum;
    }

    /** The time whose logarithm is location 0. */
    double unit() {
        return unit;
    }

    /** What turns a log-likelihood of the log times into that of the times, in their own unit. */
    double logJacobian() {
        return logJacobian;
    }

    /** The peak over the location, sought from a guess. */
    Peak peak(LogLifetime lifetime, double steepness, double guess) {
        LogProbability[] last = new LogProbability[1];
        double location = Newton.root(
                trial -> {
                    last[0] = at(lifetime, trial);
                    return new Tangent(last[0].slope(), -last[0].curvature());
                },
                guess,
                TOLERANCE / Math.max(1, steepness));
        LogProbability near = last[0];
        double rise = near.curvature() < 0 ? -near.slope() * near.slope() / (2 * near.curvature()) : 0;
        return new Peak(location, near.value() + rise, near.curvature());
    }

    /**
     * The location at which the log-likelihood falls to a level, above the peak for {@code side} 1 and below it for -1.
     * If the peak is under that level, it is the peak's location.
     */
    double crossing(LogLifetime lifetime, double level, int side, double guess, double tolerance) {
        return side
                * Newton.root(
                        outwards -> {
                            LogProbability here = at(lifetime, side * outwards);
                            double falling = side * here.slope();
                            return falling > 0
                                    ? new Tangent(level - here.value(), falling)
                                    : new Tangent(-1, Double.NaN);
                        },
                        side * guess,
                        tolerance);
    }

    /** The log-likelihood if a share of the units has the first location, and the rest the second. */
    double ofMixture(LogLifetime lifetime, double share, double firstLocation, double secondLocation) {
        double logShare = Math.log(share);
        double logRest = Math.log1p(-share);
        double value = 0;
        for (int i = 0; i < counts.length; i++) {
            double first = logShare + term(lifetime, firstLocation, i).value();
            double second = logRest + term(lifetime, secondLocation, i).value();
            // Only the absolute error matters, and log is several times quicker than log1p.
            value += counts[i] * (Math.max(first, second) + Math.log(1 + Math.exp(-Math.abs(first - second))));
        }
        return value;
    }

    /** The log-likelihood. Its slope is that for rising times, which is minus that for a rising location. */
    private LogProbability at(LogLifetime lifetime, double location) {
        double value = 0;
        double slope = 0;
        double curvature = 0;
        for (int i = 0; i < counts.length; i++) {
            LogProbability term = term(lifetime, location, i);
            value += counts[i] * term.value();
            slope += counts[i] * term.slope();
            curvature += counts[i] * term.curvature();
        }
        return new LogProbability(value, slope, curvature);
    }

    private LogProbability term(LogLifetime lifetime, double location, int row) {
        double x = logTimes[row] - location;
        double width = logWidths[row];
        if (width == 0) {
            return lifetime.density(x);
        }
        if (width == Double.POSITIVE_INFINITY) {
            return lifetime.above(x);
        }
        return width < 0 ? lifetime.below(x) : lifetime.between(x, width);
    }
}
