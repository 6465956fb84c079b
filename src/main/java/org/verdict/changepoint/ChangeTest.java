package org.verdict.changepoint;

import java.util.List;
import java.util.Objects;
import org.verdict.internal.Checks;
import org.verdict.internal.WorkBudget;
import org.verdict.numerics.Estimate;
import org.verdict.numerics.InputException;

/**
 * A test of no change in level against k changes at unknown places. Large values of the statistic speak for a change.
 *
 * @param changes k, from 1 to 20, and below the length of the series
 * @param direction the way that an {@linkplain Statistic#isOrdered ordered} statistic looks; the others ignore it
 */
public record ChangeTest(Statistic statistic, int changes, Variance variance, Direction direction) {
    private static final int USUAL_PERMUTATIONS = 9999;
    private static final int LEAST_PERMUTATIONS = 19;
    private static final int LONGEST_PERMUTED = 1000;
    private static final int PERMUTED_PER_SQUARED_CHANGE = 50;

    /** The way that the level moves at every change. */
    public enum Direction {
        /** Each level is above the last. */
        UP,
        /** Each level is below the last, as in (37). */
        DOWN
    }

    /** Where a p-value comes from. */
    public enum Method {
        /** The {@link LimitLaw}. It is conservative in short series. */
        LIMIT,
        /**
         * Random orders of the series. The level is exact for independent observations, and a known variance cancels.
         * A long-run variance scales the observed statistic alone, because shuffling removes the autocorrelation.
         */
        PERMUTATION
    }

    /**
     * The outcome of a test.
     *
     * @param standardError that of the p-value, which is 0 for the limit law
     */
    public record Result(double statistic, double pValue, double standardError, Method method) {}

    /** Refuses a number of changes out of range. */
    public ChangeTest {
        Objects.requireNonNull(statistic, "statistic");
        Objects.requireNonNull(variance, "variance");
        Objects.requireNonNull(direction, "direction");
        Checks.whole("k", changes, 1, ChangePointArguments.MOST_CHANGES);
    }

    /** The test with the sample variance, looking upward if it is ordered. */
    public static ChangeTest of(Statistic statistic, int changes) {
        return new ChangeTest(statistic, changes, Variance.Estimated.SAMPLE, Direction.UP);
    }

    /** The same test with another variance. */
    public ChangeTest with(Variance other) {
        return new ChangeTest(statistic, changes, other, direction);
    }

    /** The same test in another direction. */
    public ChangeTest with(Direction other) {
        return new ChangeTest(statistic, changes, variance, other);
    }

    /** The value of the statistic. */
    public double evaluate(double[] data) {
        Scores scores = scores(data);
        return scaled(statistic.unscaled(scores.values(), changes), deviation(scores));
    }

    /** Tests by the {@link #usualMethod}, with 9,999 permutations and the seed 1 if it needs them. */
    public Result test(double[] data) {
        return test(data, usualMethod(data.length), USUAL_PERMUTATIONS, 1);
    }

    /** Tests by a given method. There may be from 19 to 1,000,000 permutations; the limit law uses none. */
    public Result test(double[] data, Method method, int permutations, long seed) {
        Checks.whole("permutations", permutations, LEAST_PERMUTATIONS, ChangePointArguments.MOST_DRAWS);
        return switch (method) {
            case LIMIT -> byLimitLaw(data);
            case PERMUTATION -> byPermutation(data, permutations, seed);
        };
    }

    /**
     * The method that holds its level for a series of this length: permutations up to 1,000 or 50 k^2 values, whichever
     * is more, and then the limit law. A known or long-run variance takes the limit law at any length, and a statistic
     * without a limit law always takes permutations.
     */
    public Method usualMethod(int length) {
        boolean isLong = length > Math.max(LONGEST_PERMUTED, PERMUTED_PER_SQUARED_CHANGE * changes * changes);
        boolean ownVariance = variance == Variance.Estimated.LONG_RUN || usesKnownVariance();
        return statistic.hasLimitLaw(changes) && (isLong || ownVariance) ? Method.LIMIT : Method.PERMUTATION;
    }

    /**
     * The lag-1 autocorrelation of the residuals about the k + 1 least-squares segments, of the ranks for a rank
     * statistic. It is 0 when the segments fit exactly.
     */
    public double residualAutocorrelation(double[] data) {
        double[] scores = scores(data).values();
        return new SegmentResiduals(scores, new LeastSquaresCuts(scores, changes).after(changes)).autocorrelation();
    }

    /** The reasons to distrust this test's result for these data, when it is judged at the level alpha. */
    public List<ChangeWarning> warnings(double[] data, Result result, double alpha) {
        return ChangeTestDiagnostics.ofTest(this, data, result, Checks.probability("alpha", alpha));
    }

    /** The work of {@link #evaluate}. */
    double steps(int length) {
        double scoring = length * (statistic.usesRanks() ? 20 * Math.log(length) : 10);
        double fitting = variance == Variance.Estimated.LONG_RUN ? LeastSquaresCuts.steps(length, changes) : 0;
        return scoring + fitting + statistic.steps(length, changes);
    }

    private Result byLimitLaw(double[] data) {
        if (!statistic.hasLimitLaw(changes)) {
            throw new InputException(
                    "method is \"limit\", but it must be \"permutation\" for this test when k is above 1.");
        }
        double value = evaluate(data);
        return new Result(value, LimitLaw.of(statistic, changes).upperTail(value), 0, Method.LIMIT);
    }

    private Result byPermutation(double[] data, int permutations, long seed) {
        Scores scores = scores(data);
        WorkBudget.check(
                permutations * (Permutations.steps(data.length) + statistic.steps(data.length, changes)),
                statistic.hasLimitLaw(changes)
                        ? "use fewer permutations, or the method \"limit\""
                        : "use fewer permutations, or a test that is not a maximum");
        double deviation = deviation(scores);
        double unscaled = statistic.unscaled(scores.values(), changes);
        double value = scaled(unscaled, deviation);
        double[] permuted =
                Permutations.measure(scores.values(), permutations, seed, order -> statistic.unscaled(order, changes))
                        .stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray();
        double inflation = variance == Variance.Estimated.LONG_RUN ? deviation / scores.deviation() : 1;
        Estimate p = Permutations.pValue(statistic.scale(unscaled, inflation), permuted);
        return new Result(value, p.mean(), p.standardError(), Method.PERMUTATION);
    }

    Scores scores(double[] data) {
        Scores scores = statistic.usesRanks() ? Scores.ofRanks(data) : Scores.ofValues(data);
        ChangePointArguments.requireRoom("k", changes, data.length);
        WorkBudget.check(statistic.steps(data.length, changes), "use fewer values or another test");
        return statistic.isOrdered() && direction == Direction.DOWN ? scores.negated() : scores;
    }

    private boolean usesKnownVariance() {
        return variance instanceof Variance.Known && !statistic.usesRanks();
    }

    private double deviation(Scores scores) {
        if (usesKnownVariance()) {
            return scores.scaled(Math.sqrt(((Variance.Known) variance).value()));
        }
        return variance == Variance.Estimated.LONG_RUN
                ? Math.sqrt(LongRunVariance.of(scores.values(), changes))
                : scores.deviation();
    }

    private double scaled(double unscaled, double deviation) {
        double value = statistic.scale(unscaled, deviation);
        if (variance instanceof Variance.Known known) {
            Checks.that("variance", known.value(), Double.isFinite(value), "far larger for data of this size");
        }
        return value;
    }
}
