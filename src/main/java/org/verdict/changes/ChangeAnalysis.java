package org.verdict.changes;

import java.util.Arrays;
import java.util.Objects;
import java.util.OptionalInt;
import org.verdict.internal.Checks;
import org.verdict.numerics.InputException;

/**
 * Finds and dates the changes in a series. It sets isolated outliers aside, takes out a season, and compares steps,
 * straight pieces and a steady trend under noise that may be autocorrelated. Instances are immutable.
 *
 * <pre>{@code
 * Changes found = ChangeAnalysis.withDefaults().withCandidateSeasons(12).run(monthlyValues);
 * Changes inRate = ChangeAnalysis.withDefaults().withKind(Kind.RATE).run(defects, inspected);
 * }</pre>
 */
public final class ChangeAnalysis {
    private static final double SMALLEST_ALPHA = 1e-6;
    private static final double LARGEST_ALPHA = 0.5;
    private static final double LONGEST_SEASON = 10_000;

    final Kind kind;
    final double alpha;
    final Noise noise;
    final SeasonRule seasonRule;
    final double[] seasonLengths;
    final long seed;
    final OptionalInt event;

    /** What may have changed. */
    public enum Kind {
        /** The level of measurements, or its trend. */
        LEVEL,
        /** The standard deviation about the level. */
        SPREAD,
        /** The rate of counts, per unit of size if sizes are given. */
        RATE
    }

    /** What the values do apart from changes. */
    public enum Noise {
        /** They may drift and be autocorrelated. */
        AUTO,
        /** They are independent about a flat level, which gives more power to find small or frequent steps. */
        INDEPENDENT
    }

    /** How the season lengths are used. */
    enum SeasonRule {
        NONE,
        DETECT,
        IMPOSE
    }

    private ChangeAnalysis(
            Kind kind,
            double alpha,
            Noise noise,
            SeasonRule seasonRule,
            double[] seasonLengths,
            long seed,
            OptionalInt event) {
        this.kind = Objects.requireNonNull(kind, "kind");
        this.alpha = alpha;
        this.noise = Objects.requireNonNull(noise, "noise");
        this.seasonRule = seasonRule;
        this.seasonLengths = seasonLengths;
        this.seed = seed;
        this.event = event;
    }

    /** Changes of level at an alpha of 0.05, with the noise and any season found from the data, and the seed 1. */
    public static ChangeAnalysis withDefaults() {
        return new ChangeAnalysis(
                Kind.LEVEL, 0.05, Noise.AUTO, SeasonRule.DETECT, new double[0], 1, OptionalInt.empty());
    }

    /** Looks for another kind of change. */
    public ChangeAnalysis withKind(Kind other) {
        return new ChangeAnalysis(other, alpha, noise, seasonRule, seasonLengths, seed, event);
    }

    /** Sets the chance of a false change in a series, from 0.000001 to 0.5. Dates have limits at 1 - alpha. */
    public ChangeAnalysis withAlpha(double other) {
        Checks.between("alpha", other, SMALLEST_ALPHA, LARGEST_ALPHA);
        return new ChangeAnalysis(kind, other, noise, seasonRule, seasonLengths, seed, event);
    }

    /** Says what the values do apart from changes. */
    public ChangeAnalysis withNoise(Noise other) {
        return new ChangeAnalysis(kind, alpha, other, seasonRule, seasonLengths, seed, event);
    }

    /**
     * Names the season lengths that the calendar suggests, in periods, such as 7 and 365.25 for days. Each is taken out
     * if the data show it. If none is, other whole lengths are tried, unless the noise is independent. Lengths below 2
     * and NaN are ignored, so the periods in a week may be passed for any calendar.
     */
    public ChangeAnalysis withCandidateSeasons(double... lengths) {
        double[] usable = Arrays.stream(lengths)
                .filter(length -> length >= 2 && length <= LONGEST_SEASON)
                .sorted()
                .distinct()
                .toArray();
        return new ChangeAnalysis(kind, alpha, noise, SeasonRule.DETECT, usable, seed, event);
    }

    /** Takes out a season of so many periods, from 2 to 10,000. The series must hold two full cycles. */
    public ChangeAnalysis withSeason(double length) {
        Checks.between("season", length, 2, LONGEST_SEASON);
        return new ChangeAnalysis(kind, alpha, noise, SeasonRule.IMPOSE, new double[] {length}, seed, event);
    }

    /** Looks for no season. */
    public ChangeAnalysis withoutSeason() {
        return new ChangeAnalysis(kind, alpha, noise, SeasonRule.NONE, new double[0], seed, event);
    }

    /** Seeds the permutation test behind {@link ChangeWarning#UNDATED_CHANGE}. Nothing else is random. */
    public ChangeAnalysis withSeed(long other) {
        return new ChangeAnalysis(kind, alpha, noise, seasonRule, seasonLengths, other, event);
    }

    /**
     * Asks for the {@link Changes#effect} of a known event, given the first period after it. At least 3 values must
     * come before that period, and one from it on. The search for changes is not affected.
     */
    public ChangeAnalysis withEvent(int period) {
        return new ChangeAnalysis(kind, alpha, noise, seasonRule, seasonLengths, seed, OptionalInt.of(period));
    }

    /** Analyses one value per period, with NaN for a missing one. It needs at least 6 values. */
    public Changes run(double[] values) {
        if (kind != Kind.RATE) {
            return new AnalysisRun(this, ScaledSeries.ofValues(values)).result();
        }
        double[] sizes = new double[values.length];
        Arrays.fill(sizes, 1);
        return run(values, sizes);
    }

    /**
     * Analyses the rate of counts per unit of size; the kind must be {@link Kind#RATE}. A period is missing when either
     * number is NaN, or both are 0.
     */
    public Changes run(double[] counts, double[] sizes) {
        if (kind != Kind.RATE) {
            throw new InputException("sizes is given, but it applies only when kind is \"rate\".");
        }
        return new AnalysisRun(this, ScaledSeries.ofCounts(counts, sizes)).result();
    }
}
