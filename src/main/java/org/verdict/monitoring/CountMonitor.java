package org.verdict.monitoring;

import java.util.Objects;
import java.util.OptionalDouble;
import org.verdict.cusum.CusumDesign.Side;
import org.verdict.internal.Checks;
import org.verdict.internal.Internal;
import org.verdict.internal.Text;
import org.verdict.numerics.InputException;

/**
 * Watches counts for a lasting rise or fall, with a CUSUM on expected counts that vary with size, weekday and season
 * (Höhle and Paul, "Count data regression charts for the monitoring of surveillance time series", 2008).
 *
 * <p>The expected counts, their spread and their autocorrelation are learned from a baseline, without its outbreaks and
 * shifts. The limits allow for the errors of those estimates (Gandy and Kvaløy, "Guaranteed conditional performance of
 * control charts via bootstrap methods", 2013). They are set so that, over the baselines that might have been drawn,
 * false alarms come at most 1.2 times as often as asked on average, and twice as often for at most one in ten.
 * That fails where the level wanders too slowly for the baseline to measure it, which mostly brings a warning.
 *
 * <p>Threads may share a monitor. A run uses its caller's thread alone, and no run affects the result of another.
 */
public final class CountMonitor {
    private static final int FEWEST_BASELINE = 2;
    private static final int MOST_PERIODS = 100_000;

    /** 0 for the first half. */
    private final int baseline;

    private final double targetArl;
    private final Side side;
    private final Season season;
    private final long seed;

    /** The pattern that the expected counts follow. */
    public enum Season {
        /** The weekly and yearly patterns that the baseline shows. */
        AUTO,
        NONE,
        /** A weekly pattern, and no yearly one. */
        WEEK,
        /** A yearly pattern, and a weekly one too if the baseline shows it. */
        YEAR
    }

    private CountMonitor(int baseline, double targetArl, Side side, Season season, long seed) {
        this.baseline = baseline;
        this.targetArl = targetArl;
        this.side = side;
        this.season = season;
        this.seed = seed;
    }

    /** Learns from the first half, watches both ways, chooses the season, and aims at one false alarm in 500. */
    public static CountMonitor withDefaults() {
        return new CountMonitor(0, 500, Side.BOTH, Season.AUTO, 1);
    }

    /** Learns from so many periods at the start, missing ones included. */
    public CountMonitor withBaseline(int periods) {
        return new CountMonitor(Checks.whole("baseline", periods, 1, Integer.MAX_VALUE), targetArl, side, season, seed);
    }

    /** Aims at so many periods between false alarms, from 10 to 1,000,000. Missing periods do not count. */
    public CountMonitor withTargetArl(double periods) {
        return new CountMonitor(baseline, Checks.between("target_arl", periods, 10, 1e6), side, season, seed);
    }

    /** Watches for rises, falls or both. */
    public CountMonitor withSide(Side watched) {
        return new CountMonitor(baseline, targetArl, Objects.requireNonNull(watched), season, seed);
    }

    /** Lets the expected counts follow a pattern, for which the series needs a calendar. */
    public CountMonitor withSeason(Season pattern) {
        return new CountMonitor(baseline, targetArl, side, Objects.requireNonNull(pattern), seed);
    }

    /** Fixes the random numbers of the calibration. */
    public CountMonitor withSeed(long value) {
        return new CountMonitor(baseline, targetArl, side, season, value);
    }

    /** Learns from the baseline, and watches the periods after it. The series may span 100,000 periods. */
    public MonitorResult run(CountSeries series) {
        return run(series, false);
    }

    /** The same for the counts of a log, in which a burst of events raises an alarm too. */
    @Internal
    public MonitorResult runOnLog(CountSeries series) {
        return run(series, true);
    }

    private MonitorResult run(CountSeries series, boolean bursts) {
        int end = baselineOf(series);
        Baseline learned = Baseline.learn(series, end, season);
        Design design = new Design(learned.fit(), side, targetArl, seed, Tuning.COUNTS);
        return watch(learned, design, end, new UnlikelyCounts(learned.fit(), design, bursts));
    }

    /** Runs a design over the periods from {@code end} on. */
    MonitorResult watch(Baseline learned, Design design, int end, WildCounts wild) {
        Watch watch = new Watch(learned.fit().series(), design, end, wild);
        OptionalDouble delay = design.delay(watch.volume());
        return new MonitorResult(
                end,
                learned.fit().summary(),
                learned.disturbances(),
                watch.points(),
                watch.alarms(),
                watch.isContinuing(),
                delay,
                new MonitorChecks(learned, design, end, watch.volume(), delay)
                        .warnings(season, side, !watch.alarms().isEmpty()));
    }

    double targetArl() {
        return targetArl;
    }

    Side side() {
        return side;
    }

    Season season() {
        return season;
    }

    long seed() {
        return seed;
    }

    /** The number of periods to learn from. It refuses a series that these settings do not suit. */
    int baselineOf(CountSeries series) {
        if (series.length() > MOST_PERIODS) {
            throw new InputException(
                    "The series spans %s periods, but at most %s can be monitored: keep the latest, or add them up.",
                    series.length(), MOST_PERIODS);
        }
        checkSeason(series);
        Checks.whole("baseline", baseline, 0, series.length());
        int[] present = series.present(0, baseline == 0 ? series.length() : baseline);
        int fewest = baseline == 0 ? FEWEST_BASELINE + 1 : FEWEST_BASELINE;
        if (present.length < fewest) {
            throw new InputException(
                    "The %s has %s with a value, but at least %s are needed, and 40 or more are better.",
                    baseline == 0 ? "series" : "baseline", Text.count(present.length, "period"), fewest);
        }
        return baseline == 0 ? present[Math.max(FEWEST_BASELINE, present.length / 2) - 1] + 1 : baseline;
    }

    private void checkSeason(CountSeries series) {
        if (season != Season.WEEK && season != Season.YEAR) {
            return;
        }
        if (series.hasExpected()) {
            throw new InputException("expected already sets the pattern, so leave season out.");
        }
        if (season == Season.WEEK ? !Seasons.hasWeeks(series) : !Seasons.hasYears(series)) {
            String cycle = season == Season.WEEK ? "week" : "year";
            throw new InputException(
                    "season is \"%s\", but that needs dates with several periods to a %s.", cycle, cycle);
        }
    }
}
