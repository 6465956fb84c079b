package org.verdict.monitoring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.verdict.monitoring.CountMonitor.Season;
import org.verdict.monitoring.MonitorResult.Disturbance;

/**
 * The fit to a baseline without its outbreaks and shifts.
 *
 * <p>The stretch that stands out most is set aside and tested against a fit to the rest. That is repeated, and all are
 * left out up to the last significant one, as in Rosner's test for outliers, so that two outbreaks cannot hide each
 * other. At least half of the periods are always kept.
 */
record Baseline(Fit fit, List<Disturbance> disturbances) {
    /** About the chance that anything is left out of a clean baseline. */
    private static final double LEVEL = 0.02;

    /** The search goes on past so many stretches in a row that are not significant. */
    private static final int PATIENCE = 2;

    /** A stretch that stands out only once another is set aside must be so many times less likely. */
    private static final double MASKED = 30;

    private static final int MOST_STRETCHES = 24;
    private static final int FEWEST_KEPT = 4;

    /** Learns from the periods before {@code end}. */
    static Baseline learn(CountSeries series, int end, Season season) {
        int[] periods = series.present(0, end);
        Fit whole = Seasons.choose(series, periods, season);
        Fit fit = cleaned(whole);
        // An outbreak or a shift can hide a season, which in turn hides it.
        boolean noisy = whole.dispersion() * whole.noise().autocorrelation().longRunFactor() > 2;
        if (fit.periods().length == periods.length
                && noisy
                && whole.waves().yearly() != 1
                && Seasons.allowsYear(whole, season)) {
            Fit seasonal = cleaned(whole.with(whole.waves().withYear(1)));
            fit = seasonal.periods().length < periods.length ? seasonal : fit;
        }
        if (fit.periods().length < periods.length) {
            Fit chosen = Seasons.choose(series, fit.periods(), season);
            if (chosen.waves().terms() != fit.waves().terms()) {
                fit = cleaned(chosen.on(periods));
            }
        }
        return new Baseline(fit, disturbances(fit, periods));
    }

    /** Cleans a fit whose waves are settled. */
    static Baseline without(Fit whole) {
        Fit fit = cleaned(whole);
        return new Baseline(fit, disturbances(fit, whole.periods()));
    }

    private static Fit cleaned(Fit whole) {
        int fewest = Math.max(
                Math.max(FEWEST_KEPT, (whole.periods().length + 1) / 2),
                whole.waves().terms() + 2);
        Fit accepted = whole;
        Fit fit = whole;
        for (int tried = 0, misses = 0; tried < MOST_STRETCHES && misses <= PATIENCE; tried++) {
            int[] periods = fit.periods();
            Optional<Stretch> found = Stretch.strangest(fit, periods.length - fewest);
            if (found.isEmpty()) {
                break;
            }
            Stretch stretch = found.get();
            fit = stretch.leftOutOf(fit, periods.length - fewest);
            double multiplicity =
                    stretch.multiplicity(periods.length) * Math.pow(MASKED, misses) * caution(periods.length);
            if (stretch.pValue(fit, periods) * multiplicity < LEVEL) {
                accepted = fit;
                misses = 0;
            } else {
                misses++;
            }
        }
        return accepted;
    }

    /**
     * A factor on the multiplicity, for the many lengths that are searched. In a short baseline the p-values, being
     * averaged over an uncertain noise, are cautious enough without it. Simulation set its values.
     */
    private static double caution(int periods) {
        return Math.max(1, Math.min(6, periods / 100.0));
    }

    /** The runs of periods that a fit leaves out. */
    private static List<Disturbance> disturbances(Fit fit, int[] periods) {
        List<Disturbance> found = new ArrayList<>();
        int from = 0;
        for (int i = 0; i <= periods.length; i++) {
            if (i == periods.length || Arrays.binarySearch(fit.periods(), periods[i]) >= 0) {
                if (i > from) {
                    int[] run = Arrays.copyOfRange(periods, from, i);
                    double expected =
                            IntStream.of(run).mapToDouble(fit.model()::mean).sum();
                    found.add(new Disturbance(
                            run[0], run[run.length - 1], fit.series().totalCount(run), expected));
                }
                from = i + 1;
            }
        }
        return List.copyOf(found);
    }
}
