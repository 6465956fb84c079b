package org.verdict.monitoring;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.verdict.cusum.CusumDesign.Side;
import org.verdict.monitoring.CountMonitor.Season;
import org.verdict.monitoring.Design.Cost;

/**
 * Finds the doubts that the data raise about a monitor.
 *
 * @param volume the latest volume over the baseline's
 */
record MonitorChecks(Baseline baseline, Design design, int end, double volume, OptionalDouble delay) {
    /** A baseline is short if it costs more than this, and long enough when it costs what is fair. */
    private static final Cost BEARABLE = new Cost(2, 1.4);

    private static final Cost FAIR = new Cost(1.5, 1.2);

    /** A delay of so many periods is soon enough, whatever a longer baseline would save. */
    private static final double SOON = 20;

    /** Three times the delay of a known chart for one standard deviation. */
    private static final double SOON_IN_SCORES = 30;

    /** A wandering level is doubted from this probability, as the baselines that show it least are misled most. */
    private static final double WANDERING_CHANCE = 0.125;

    /** Measurements always have the variance to wander with, so the least doubt would warn of one in ten. */
    private static final double WANDERING_CHANCE_OF_SCORES = 0.35;

    /** To measure such a level takes so many periods, and so many times the long-run factor. */
    private static final int FEWEST_WANDERING_PERIODS = 200;

    private static final int PERIODS_PER_FACTOR = 50;

    /** A yearly wave with a larger p-value may be the swings of a wandering level. */
    private static final double CLEAR_SEASON = 0.003;

    /** A wave that could not be learned is mentioned if its p-value is below this. */
    private static final double HINT_OF_SEASON = 0.15;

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
        if (mayWander(baseline.fit()) || (season == Season.AUTO && seasonMayBeWandering())) {
            warnings.add(new MonitorWarning.Wandering());
        }
        shortForTarget().ifPresent(warnings::add);
        return warnings;
    }

    /** Whether the level may wander, or trend, more slowly than the baseline can measure. */
    private boolean mayWander(Fit fit) {
        double factor = fit.noise().autocorrelation().longRunFactor();
        boolean brief = periods() < Math.max(FEWEST_WANDERING_PERIODS, PERIODS_PER_FACTOR * factor);
        double doubted = design.isOfScores() ? WANDERING_CHANCE_OF_SCORES : WANDERING_CHANCE;
        return factor > Math.max(3, periods() / NoisePosterior.FEWEST_SWINGS)
                || (brief && fit.posterior().chanceOfWandering() > doubted);
    }

    private boolean seasonMayBeWandering() {
        Fit fit = baseline.fit();
        if (fit.waves().yearly() == 0) {
            return false;
        }
        Fit flat = fit.with(fit.waves().withYear(0));
        return fit.pValueAgainst(flat, 2 * Math.PI / series().perYear()) > CLEAR_SEASON && mayWander(flat);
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
                && series().length() > year / 2
                && hintsAtYear();
        return (fitted ? end < SHORT_YEARS * year : asked || unseen)
                ? Optional.of(shortFor(Season.YEAR, fitted, FAIR_YEARS * year))
                : Optional.empty();
    }

    /** Whether the baseline, short as it is, rises or falls as a part of a year's wave would. */
    private boolean hintsAtYear() {
        Fit fit = baseline.fit();
        Waves waves = fit.waves().withYear(1);
        return 2 * waves.terms() <= periods()
                && fit.with(waves).pValueAgainst(fit, 2 * Math.PI / series().perYear()) < HINT_OF_SEASON;
    }

    private Optional<MonitorWarning> shortForWeek(boolean asked, boolean suspect) {
        double week = series().perWeek();
        boolean fitted = baseline.fit().waves().isWeekly();
        // Once every weekday is in the baseline, their differences are in its spread.
        boolean unseen = suspect && Seasons.hasWeeks(series()) && end < week;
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
        // At over twice the volume, a high limit also shows that the baseline may hide a spread that now matters.
        boolean matters =
                volume > 2 || delay.orElse(Double.POSITIVE_INFINITY) > (design.isOfScores() ? SOON_IN_SCORES : SOON);
        boolean wide = matters && !design.cost(volume, 1).isWithin(BEARABLE);
        if (!wide && periods() >= FEWEST_PERIODS) {
            return Optional.empty();
        }
        double needed = Math.max(wide ? periods() * design.lengtheningFor(volume, FAIR) : 0, 2 * FEWEST_PERIODS);
        return Optional.of(new MonitorWarning.ShortForTarget((int) Math.min(1e9, 10 * Math.ceil(needed / 10))));
    }
}
