package org.verdict.monitoring;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.verdict.cusum.CusumDesign.Side;
import org.verdict.monitoring.CountMonitor.Season;

/** Finds the doubts that the data raise about a monitor. */
record MonitorChecks(Baseline baseline, Design design, int end) {
    /** A baseline is short if it more than doubles a limit, and long enough when it adds half. */
    private static final double SHORT_INFLATION = 2;

    private static final double FAIR_INFLATION = 1.5;
    private static final int FEWEST_PERIODS = 20;
    private static final int FAIR_WEEKS = 4;
    private static final double SHORT_YEARS = 1.5;
    private static final int FAIR_YEARS = 2;

    /** Gravest first. */
    List<MonitorWarning> warnings(Season season, Side side, boolean alarmed) {
        List<MonitorWarning> warnings = new ArrayList<>();
        expectedIsOff().ifPresent(warnings::add);
        for (Direction direction : Direction.values()) {
            boolean wanted = side != (direction == Direction.UP ? Side.LOWER : Side.UPPER);
            if (wanted && !design.directions().contains(direction)) {
                warnings.add(new MonitorWarning.Unwatched(direction, NoisePosterior.FEWEST_EVENTS));
            }
        }
        if (!baseline.disturbances().isEmpty()) {
            warnings.add(new MonitorWarning.Disturbed());
        }
        if (season != Season.NONE && !series().hasExpected()) {
            // A season that was not asked for, and could not be looked for, matters only if it might explain an alarm.
            boolean suspect = season == Season.AUTO && alarmed;
            shortForYear(season == Season.YEAR, suspect)
                    .or(() -> shortForWeek(season == Season.WEEK, suspect))
                    .ifPresent(warnings::add);
        }
        shortForTarget().ifPresent(warnings::add);
        if (design.noise().autocorrelation().longRunFactor() > Math.max(3, periods() / NoisePosterior.FEWEST_SWINGS)) {
            warnings.add(new MonitorWarning.Wandering());
        }

        return warnings;
    }

    private CountSeries series() {
        return baseline.fit().series();
    }

    private int periods() {
        return baseline.fit().periods().length;
    }

    private Optional<MonitorWarning> expectedIsOff() {
        Fit fit = baseline.fit();
        double observed = series().totalCount(fit.periods());
        double expected =
                IntStream.of(fit.periods()).mapToDouble(design::expected).sum();
        double variance = IntStream.of(fit.periods())
                        .mapToDouble(t -> fit.noise().variance(design.expected(t), series().ceiling(t)))
                        .sum()
                * fit.noise().autocorrelation().longRunFactor();
        return series().hasExpected() && Math.abs(observed - expected) > 0.5 + 3 * Math.sqrt(variance)
                ? Optional.of(new MonitorWarning.ExpectedIsOff(observed, expected))
                : Optional.empty();
    }

    private Optional<MonitorWarning> shortForYear(boolean asked, boolean suspect) {
        double year = series().perYear();
        boolean fitted = baseline.fit().waves().yearly() > 0;
        boolean unseen = suspect
                && Seasons.hasYears(series())
                && end < Seasons.FEWEST_YEARS * year
                && series().length() > year / 2;
        return (fitted ? end < SHORT_YEARS * year : asked || unseen)
                ? Optional.of(shortFor(Season.YEAR, fitted, FAIR_YEARS * year))
                : Optional.empty();
    }

    private Optional<MonitorWarning> shortForWeek(boolean asked, boolean suspect) {
        double week = series().perWeek();
        boolean fitted = baseline.fit().waves().isWeekly();
        boolean unseen = suspect && Seasons.hasWeeks(series()) && end < Seasons.FEWEST_WEEKS * week;
        return (fitted ? end < FAIR_WEEKS * week : asked || unseen)
                ? Optional.of(shortFor(Season.WEEK, fitted, FAIR_WEEKS * week))
                : Optional.empty();
    }

    private MonitorWarning shortFor(Season season, boolean fitted, double periods) {
        return new MonitorWarning.ShortForSeason(season, fitted, (int) Math.max(Math.round(periods), end + 1));
    }

    private Optional<MonitorWarning> shortForTarget() {
        if (design.directions().isEmpty()) {
            return Optional.empty();
        }
        boolean wide = design.inflation() > SHORT_INFLATION;
        if (!wide && periods() >= FEWEST_PERIODS) {
            return Optional.empty();
        }
        double needed = Math.max(wide ? periods() * design.lengtheningFor(FAIR_INFLATION) : 0, 2 * FEWEST_PERIODS);
        return Optional.of(new MonitorWarning.ShortForTarget((int) Math.min(1e9, 10 * Math.ceil(needed / 10))));
    }
}
