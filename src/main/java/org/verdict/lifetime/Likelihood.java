package org.verdict.lifetime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.verdict.internal.LogProbability;
import org.verdict.internal.Newton;
import org.verdict.internal.Newton.Tangent;

/**
 * The log-likelihood of censored lifetimes. Times are divided by a typical one, so that their unit changes nothing, and
 * locations are logarithms on that scale. Under stress, a location is that in use, and the slope of the log life is at
 * its best for each.
 */
final class Likelihood {
    /** The last step of a search for a location, in units of the spread. The error is about its square. */
    private static final double TOLERANCE = 1e-5;

    private static final double SLOPE_TOLERANCE = 1e-7;

    /** Bins of this share of the failures' interquartile range change a term by about 1E-10. */
    private static final double BIN = 0.02;

    /** Fewer terms are summed as they are. */
    private static final int FEWEST_TO_CONDENSE = 2000;

    private static final int FEWEST_FOR_SPREAD = 100;

    /**
     * If all units entered late, the likelihood may level off as the location falls. So it is walled off this many
     * times the range of the middle 80% of the log lives below the first time.
     */
    private static final double WALL = 10;

    private final double unit;
    private final Term[] terms;
    private final double logJacobian;

    /** The greatest size of a stress, or 0 if there is none. */
    private final double stressRange;

    /** The least log time if a unit entered late, and otherwise minus infinity. */
    private final double earliest;

    /** The sums of the terms, and of their derivatives times the stress and its square. */
    private record Sums(LogProbability plain, double slopeByStress, double curvatureByStress, double bySquare) {}

    /** The best location for one shape, with the log-likelihood and its curvature there. */
    record Peak(double location, double value, double curvature) {}

    Likelihood(LifeData data) {
        List<Observation> rows = data.observations().stream()
                .filter(row -> row.isFailure() || row.start() > 0)
                .toList();
        int failing = (int) rows.stream().filter(Observation::isFailure).count();
        unit = failing > 0 ? rows.get(failing / 2).end() : data.lastTime();
        List<Term> all = new ArrayList<>();
        double sum = 0;
        double logUnit = Math.log(unit);
        for (Observation row : rows) {
            boolean seenWorking = row.start() > 0;
            double logTime = Math.log((seenWorking ? row.start() : row.end()) / unit);
            double width = seenWorking ? Math.log1p((row.end() - row.start()) / row.start()) : Double.NEGATIVE_INFINITY;
            double count = (double) row.count();
            all.add(new Term(logTime, width, count, row.stress()));
            if (row.entry() > 0) {
                all.add(new Term(Math.log(row.entry() / unit), Double.POSITIVE_INFINITY, -count, row.stress()));
            }
            if (row.isExact()) {
                sum -= count * (logTime + logUnit);
            }
        }
        logJacobian = sum;
        double bin = all.size() < FEWEST_TO_CONDENSE ? 0 : BIN * spread(rows.subList(0, failing));
        terms = Term.condensed(all, bin).toArray(Term[]::new);
        stressRange = Arrays.stream(terms)
                .mapToDouble(term -> Math.abs(term.stress()))
                .max()
                .orElse(0);
        earliest = earliest(terms);
    }

    private Likelihood(Likelihood stressed, double slope) {
        unit = stressed.unit;
        logJacobian = stressed.logJacobian;
        terms = Arrays.stream(stressed.terms)
                .map(term -> new Term(term.logTime() - slope * term.stress(), term.logWidth(), term.count(), 0))
                .toArray(Term[]::new);
        stressRange = 0;
        earliest = earliest(terms);
    }

    /** The likelihood if the log life has this slope in the stress. */
    Likelihood withSlope(double slope) {
        return hasStress() ? new Likelihood(this, slope) : this;
    }

    boolean hasStress() {
        return stressRange > 0;
    }

    /** The number of terms that each evaluation adds up. */
    int size() {
        return terms.length;
    }

    /** The best slope of the log life in the stress, for a location. */
    double slope(LogLifetime lifetime, double location) {
        if (!hasStress()) {
            return 0;
        }
        // The search starts from least squares through the failures.
        double products = 0;
        double squares = 0;
        for (Term term : terms) {
            if (term.logWidth() < Double.POSITIVE_INFINITY) {
                products += term.count() * term.stress() * (term.logTime() - location);
                squares += term.count() * term.stress() * term.stress();
            }
        }
        return Newton.root(
                        scaled -> {
                            Sums sums = sums(lifetime, location, scaled / stressRange);
                            return new Tangent(sums.slopeByStress(), -sums.bySquare() / stressRange);
                        },
                        stressRange * products / squares,
                        SLOPE_TOLERANCE)
                / stressRange;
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
        for (Term term : terms) {
            double first = logShare + of(term, lifetime, firstLocation).value();
            double second = logRest + of(term, lifetime, secondLocation).value();
            // Only the absolute error matters, and log is several times quicker than log1p.
            value += term.count() * (Math.max(first, second) + Math.log(1 + Math.exp(-Math.abs(first - second))));
        }
        return value;
    }

    /** The log-likelihood. Its slope is that for rising times, which is minus that for a rising location. */
    private LogProbability at(LogLifetime lifetime, double location) {
        double wall = Double.isFinite(earliest) && location < earliest
                ? earliest - WALL * (lifetime.quantile(0.9) - lifetime.quantile(0.1))
                : Double.NEGATIVE_INFINITY;
        if (location < wall) {
            double depth = wall - location;
            return new LogProbability(at(lifetime, wall).value() - depth * depth, -2 * depth, -2);
        }
        Sums sums = sums(lifetime, location, slope(lifetime, location));
        LogProbability plain = sums.plain();
        if (!(sums.bySquare() < 0)) {
            return plain;
        }
        // The slope follows the location, which flattens the peak.
        double following = sums.curvatureByStress() / sums.bySquare();
        return new LogProbability(
                plain.value(),
                plain.slope() - following * sums.slopeByStress(),
                plain.curvature() - following * sums.curvatureByStress());
    }

    private Sums sums(LogLifetime lifetime, double location, double stressSlope) {
        double value = 0;
        double slope = 0;
        double curvature = 0;
        double slopeByStress = 0;
        double curvatureByStress = 0;
        double bySquare = 0;
        for (Term term : terms) {
            LogProbability one = of(term, lifetime, location + stressSlope * term.stress());
            value += term.count() * one.value();
            slope += term.count() * one.slope();
            curvature += term.count() * one.curvature();
            double weight = term.count() * term.stress();
            slopeByStress += weight * one.slope();
            curvatureByStress += weight * one.curvature();
            bySquare += weight * term.stress() * one.curvature();
        }
        return new Sums(new LogProbability(value, slope, curvature), slopeByStress, curvatureByStress, bySquare);
    }

    /** The least interquartile range of the log times of failure at any stress that has many, or 0. */
    private static double spread(List<Observation> failures) {
        return failures.stream().collect(Collectors.groupingBy(Observation::stress)).values().stream()
                .filter(level -> level.size() >= FEWEST_FOR_SPREAD)
                .mapToDouble(level -> Math.log(endAt(level, 0.75) / endAt(level, 0.25)))
                .min()
                .orElse(0);
    }

    private static double endAt(List<Observation> failures, double share) {
        double left = share * failures.stream().mapToDouble(Observation::count).sum();
        int row = 0;
        while (left > failures.get(row).count()) {
            left -= (double) failures.get(row++).count();
        }
        return failures.get(row).end();
    }

    private static double earliest(Term[] terms) {
        return Arrays.stream(terms).anyMatch(term -> term.count() < 0)
                ? Arrays.stream(terms).mapToDouble(Term::logTime).min().orElseThrow()
                : Double.NEGATIVE_INFINITY;
    }

    private static LogProbability of(Term term, LogLifetime lifetime, double location) {
        double x = term.logTime() - location;
        double width = term.logWidth();
        if (width == 0) {
            return lifetime.density(x);
        }
        if (width == Double.POSITIVE_INFINITY) {
            return lifetime.above(x);
        }
        return width < 0 ? lifetime.below(x) : lifetime.between(x, width);
    }
}
