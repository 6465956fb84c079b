package org.verdict.comparison;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.verdict.internal.Checks;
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
        int[] sizes = Arrays.stream(groups).mapToInt(group -> group.length).toArray();
        checkSizes(sizes);
        for (int i = 0; i < groups.length; i++) {
            Checks.finite("group " + (i + 1), groups[i]);
        }
        if (Arrays.stream(groups).flatMapToDouble(Arrays::stream).allMatch(value -> value == 0 || value == 1)) {
            int[] successes = Arrays.stream(groups)
                    .mapToInt(group -> (int) Arrays.stream(group).sum())
                    .toArray();
            return ofRates(
                    successes,
                    sizes,
                    IndependenceCheck.in(groups, true).stream().toList());
        }
        ScaledGroups data = new ScaledGroups(groups, goal == Goal.LARGEST ? 1 : -1);
        Method method = repeated ? Method.MEAN_SEQUENCE : variances == Variances.EQUAL ? Method.HSU : Method.WELCH;
        List<Summary> summaries = method == Method.HSU ? data.withPooledVariance() : data.withOwnVariances();
        double[] means =
                summaries.stream().mapToDouble(g -> g.mean() * data.unit()).toArray();
        return new Comparison(
                new ComparedGroups(method, summaries, confidence),
                means,
                Math.abs(data.unit()),
                delta,
                data.warnings(method));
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
                Overdispersion.in(successes, trials).stream().toList());
    }

    private Comparison ofRates(int[] successes, int[] trials, List<Warning> warnings) {
        delta.ifPresent(value ->
                Checks.that("delta", value, value < 1, "below 1 for pass/fail results, such as 0.02 for 2 points"));
        List<Summary> summaries = IntStream.range(0, trials.length)
                .mapToObj(i -> {
                    double good = goal == Goal.LARGEST ? successes[i] : trials[i] - successes[i];
                    return Summary.ofRate(trials[i], good / Math.max(1, trials[i]));
                })
                .toList();
        double[] rates = IntStream.range(0, trials.length)
                .mapToDouble(i -> (double) successes[i] / trials[i])
                .toArray();
        Method method = repeated ? Method.RATE_SEQUENCE : Method.RATES;
        return new Comparison(new ComparedGroups(method, summaries, confidence), rates, 1, delta, warnings);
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
