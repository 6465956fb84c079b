package org.verdict.monitoring;

import org.verdict.monitoring.CountMonitor.Season;

/** Chooses the seasonal waves that a baseline shows and is long enough for. */
final class Seasons {
    /** The fewest cycles from which a pattern is learned. */
    static final int FEWEST_WEEKS = 2;

    static final double FEWEST_YEARS = 0.98;

    private static final double LEVEL = 0.03;

    /** Further harmonics of the year are several tests, and matter less if they are missed. */
    private static final double LEVEL_OF_DETAIL = 0.005;

    private static final int[] HARMONICS_OF_YEAR = {1, 2, 4, 6};

    private Seasons() {}

    static boolean hasWeeks(CountSeries series) {
        return series.perWeek() >= 2;
    }

    static boolean hasYears(CountSeries series) {
        return series.perYear() >= 2;
    }

    static Fit choose(CountSeries series, int[] periods, Season season) {
        Fit fit = Fit.of(series, Waves.none(series), periods);
        if (season == Season.NONE || series.hasExpected()) {
            return fit;
        }

        if (hasWeeks(series) && span(periods) >= FEWEST_WEEKS * series.perWeek()) {
            fit = extended(fit, fit.waves().withWeek(), series.perWeek(), season == Season.WEEK ? 2 : LEVEL);
        }
        if (!allowsYear(fit, season)) {
            return fit;
        }
        for (int harmonics : HARMONICS_OF_YEAR) {
            // All six are for months, where they give each month its own level.
            if (2 * harmonics <= series.perYear() + 0.01 && (harmonics < 6 || series.perYear() < 14)) {
                double level = harmonics > 1 ? LEVEL_OF_DETAIL : season == Season.YEAR ? 2 : LEVEL;
                double cycle = series.perYear() / (fit.waves().yearly() + 1);
                fit = extended(fit, fit.waves().withYear(harmonics), cycle, level);
            }
        }
        return fit;
    }

    /** Whether a yearly wave is wanted or may be, and the fit's periods are enough to learn one. */
    static boolean allowsYear(Fit fit, Season season) {
        CountSeries series = fit.series();
        return (season == Season.AUTO || season == Season.YEAR)
                && hasYears(series)
                && !series.hasExpected()
                && span(fit.periods()) >= FEWEST_YEARS * series.perYear();
    }

    private static int span(int[] periods) {
        return periods[periods.length - 1] - periods[0] + 1;
    }

    /** The fit with more waves, if there are periods enough for them and their p-value is below the level. */
    private static Fit extended(Fit fit, Waves waves, double cycle, double level) {
        if (2 * waves.terms() > fit.periods().length) {
            return fit;
        }
        Fit larger = fit.with(waves);
        return larger.pValueAgainst(fit, 2 * Math.PI / cycle) < level ? larger : fit;
    }
}
