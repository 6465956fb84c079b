package org.verdict.comparison;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.verdict.internal.Checks;
import org.verdict.internal.Internal;
import org.verdict.internal.Text;
import org.verdict.numerics.InputException;

/**
 * Finds the best of some independent groups, and the others that could still be best. An instance is an immutable set
 * of options.
 *
 * <pre>{@code
 * Comparison result = BestGroup.withDefaults().withDelta(0.5).run(first, second, third);
 * }</pre>
 */
public final class BestGroup {
    /** Every pair of groups may have to be compared. */
    private static final int MOST_GROUPS = 5000;

    private static final double MOST_EVENTS = 1e12;
    private static final double HIGHEST_CONFIDENCE = 0.999999;

    /** Which mean is best. */
    public enum Goal {
        LARGEST,
        SMALLEST
    }

    /** What is assumed of the spread of measurements. It matters only for one look. */
    public enum Variances {
        UNEQUAL,
        EQUAL
    }

    private final Goal goal;
    private final double confidence;
    private final OptionalDouble delta;
    private final boolean repeated;
    private final Variances variances;

    private BestGroup(Goal goal, double confidence, OptionalDouble delta, boolean repeated, Variances variances) {
        this.goal = Objects.requireNonNull(goal);
        this.confidence = confidence;
        this.delta = delta;
        this.repeated = repeated;
        this.variances = Objects.requireNonNull(variances);
    }

    /** The largest mean is best, at 95% confidence, with no delta, one look and unequal variances. */
    public static BestGroup withDefaults() {
        return new BestGroup(Goal.LARGEST, 0.95, OptionalDouble.empty(), false, Variances.UNEQUAL);
    }

    public BestGroup withGoal(Goal goal) {
        return new BestGroup(goal, confidence, delta, repeated, variances);
    }

    /** The chance that all the limits hold together, from 0.5 to 0.999999. */
    public BestGroup withConfidence(double confidence) {
        return new BestGroup(
                goal, Checks.between("confidence", confidence, 0.5, HIGHEST_CONFIDENCE), delta, repeated, variances);
    }

    /** The smallest difference that matters, in the units of the values, or as a difference of rates. */
    public BestGroup withDelta(double delta) {
        return new BestGroup(goal, confidence, OptionalDouble.of(Checks.positive("delta", delta)), repeated, variances);
    }

    /** Makes the confidence hold while the result is watched as values come in, and decides when to stop. */
    public BestGroup withRepeatedLooks() {
        return new BestGroup(goal, confidence, delta, true, variances);
    }

    public BestGroup withVariances(Variances variances) {
        return new BestGroup(goal, confidence, delta, repeated, variances);
    }

    /**
     * Compares groups of values, each in the order in which they arose. If every value is 0 or 1 they are pass/fail
     * results, with 1 for a success.
     */
    public Comparison run(double[]... groups) {
        return runStructured(groups, new Structure(Optional.empty(), false, Structure.Scale.DIFFERENCES));
    }

    /** The same for values that may lie in blocks, or come from long runs. */
    @Internal
    public Comparison runStructured(double[][] groups, Structure structure) {
        int[] sizes = lengths(groups);
        checkSizes(sizes);
        for (int i = 0; i < groups.length; i++) {
            Checks.finite("group " + (i + 1), groups[i]);
        }
        boolean passFail = Measurements.arePassFail(groups);
        if (passFail) {
            checkDeltaOfRates();
        }
        Measurements measurements = new Measurements(methodOfMeans(), sign(), confidence);
        Optional<Prepared> structured = measurements.structured(groups, structure);
        if (structured.isPresent() || !passFail) {
            return new Comparison(structured.orElseGet(() -> measurements.plain(groups)), delta);
        }
        int[] successes = Arrays.stream(groups)
                .mapToInt(group -> (int) Arrays.stream(group).sum())
                .toArray();
        return ofRates(
                successes, sizes, IndependenceCheck.in(groups, true).stream().toList());
    }

    /** Compares groups of which only the size, the mean and the standard deviation are known. */
    @Internal
    public Comparison runSummaries(int[] sizes, double[] means, double[] sds) {
        checkSizes(sizes);
        ScaledGroups data =
                new ScaledGroups(new double[][] {Checks.finite("means", means), Checks.finite("sds", sds)}, sign());
        double[][] scaled = data.values();
        // A spread that was rounded to 0 is taken to be the least that shows.
        double least = Arrays.stream(scaled[1])
                .map(sd -> sd * sd)
                .filter(v -> v > 0)
                .min()
                .orElse(0);
        List<Summary> own = IntStream.range(0, sizes.length)
                .mapToObj(i -> new Summary(
                        sizes[i], scaled[0][i], sizes[i] < 2 ? 0 : Math.max(least, scaled[1][i] * scaled[1][i]), 0))
                .toList();
        boolean pooling = methodOfMeans() == Method.HSU;
        double pooled = ScaledGroups.pooled(own);
        List<Summary> groups =
                pooling ? own.stream().map(group -> group.withVariance(pooled)).toList() : own;
        List<Warning> warnings =
                pooling && least > 0 ? ScaledGroups.unequalSpreads(own).stream().toList() : List.of();
        return new Comparison(
                new Prepared(
                        new ComparedGroups(methodOfMeans(), groups, confidence),
                        means.clone(),
                        sizes.clone(),
                        data.unit(),
                        Basis.plain(false),
                        warnings),
                delta);
    }

    /** Compares rates of events, from each group's counts and their exposures, row by row. */
    @Internal
    public Comparison runEvents(double[][] counts, double[][] exposures) {
        checkSizes(lengths(counts));
        List<Summary> groups = IntStream.range(0, counts.length)
                .mapToObj(i -> {
                    double exposure = Checks.notNegative(
                            "The total exposure", Arrays.stream(exposures[i]).sum());
                    double count = Checks.between(
                            "The total count", Arrays.stream(counts[i]).sum(), 0, MOST_EVENTS);
                    return exposure == 0
                            ? new Summary(0, 0, 0, 0)
                            : new Summary(exposure, sign() * count / exposure, (count + 1) / exposure, 0);
                })
                .toList();
        if (groups.stream().allMatch(group -> group.n() == 0)) {
            throw new InputException("The groups have no exposure yet.");
        }
        double dispersion = Overdispersion.ofEvents(counts, exposures).orElse(1);
        return new Comparison(
                new Prepared(
                        new EventRates(methodOfRates(), groups, sign(), dispersion, confidence),
                        groups.stream()
                                .mapToDouble(group -> Math.abs(group.mean()))
                                .toArray(),
                        lengths(counts),
                        sign(),
                        new Basis(false, 0, false, 0, 0, 0, dispersion),
                        List.of()),
                delta);
    }

    /** Compares pass/fail results that have been counted: each group had so many successes in so many trials. */
    public Comparison runTallies(int[] successes, int[] trials) {
        return runTallies(eachAlone(successes), eachAlone(trials));
    }

    /** The same for counts in batches, such as days: {@code successes[group][batch]}. The batches are added up. */
    public Comparison runTallies(int[][] successes, int[][] trials) {
        if (!Arrays.equals(lengths(successes), lengths(trials))) {
            throw new InputException("successes and trials must have the same number of counts.");
        }
        for (int group = 0; group < trials.length; group++) {
            for (int batch = 0; batch < trials[group].length; batch++) {
                Checks.notNegative("trials of group " + (group + 1), trials[group][batch]);
                Checks.whole("successes of group " + (group + 1), successes[group][batch], 0, trials[group][batch]);
            }
        }
        int[] sizes = totals(trials);
        checkSizes(sizes);
        return ofRates(
                totals(successes),
                sizes,
                Overdispersion.ofTrials(successes, trials).stream()
                        .<Warning>mapToObj(Warning.Overdispersed::new)
                        .toList());
    }

    private Comparison ofRates(int[] successes, int[] trials, List<Warning> warnings) {
        checkDeltaOfRates();
        List<Summary> summaries = IntStream.range(0, trials.length)
                .mapToObj(i -> {
                    double good = goal == Goal.LARGEST ? successes[i] : trials[i] - successes[i];
                    return Summary.ofRate(trials[i], good / Math.max(1, trials[i]));
                })
                .toList();
        double[] rates = IntStream.range(0, trials.length)
                .mapToDouble(i -> (double) successes[i] / trials[i])
                .toArray();
        Evidence evidence = new ComparedGroups(methodOfRates(), summaries, confidence);
        return new Comparison(new Prepared(evidence, rates, trials, sign(), Basis.plain(true), warnings), delta);
    }

    private void checkDeltaOfRates() {
        delta.ifPresent(value ->
                Checks.that("delta", value, value < 1, "below 1 for pass/fail results, such as 0.02 for 2 points"));
    }

    private Method methodOfMeans() {
        return repeated ? Method.MEAN_SEQUENCE : variances == Variances.EQUAL ? Method.HSU : Method.WELCH;
    }

    private Method methodOfRates() {
        return repeated ? Method.RATE_SEQUENCE : Method.RATES;
    }

    private int sign() {
        return goal == Goal.LARGEST ? 1 : -1;
    }

    private static int[] lengths(double[][] values) {
        return Arrays.stream(values).mapToInt(group -> group.length).toArray();
    }

    private static int[][] eachAlone(int[] counts) {
        return Arrays.stream(counts).mapToObj(count -> new int[] {count}).toArray(int[][]::new);
    }

    private static int[] lengths(int[][] counts) {
        return Arrays.stream(counts).mapToInt(group -> group.length).toArray();
    }

    private static int[] totals(int[][] counts) {
        return Arrays.stream(counts)
                .mapToDouble(group -> Arrays.stream(group).asDoubleStream().sum())
                .mapToInt(total -> Checks.whole("The total of a group's trials", total, 0, Integer.MAX_VALUE))
                .toArray();
    }

    private static void checkSizes(int[] sizes) {
        if (sizes.length < 2 || sizes.length > MOST_GROUPS) {
            throw new InputException(
                    "The data have %s, but they must have from 2 to %s.",
                    Text.count(sizes.length, "group"), MOST_GROUPS);
        }
        if (Arrays.stream(sizes).allMatch(size -> size == 0)) {
            throw new InputException("The groups have no values yet.");
        }
    }
}
