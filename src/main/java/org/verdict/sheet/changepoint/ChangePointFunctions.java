package org.verdict.sheet.changepoint;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.Optional;
import java.util.function.Supplier;
import org.verdict.changepoint.ChangeCount;
import org.verdict.changepoint.ChangeTest;
import org.verdict.changepoint.ChangeTest.Direction;
import org.verdict.changepoint.ChangeTest.Method;
import org.verdict.changepoint.Cusum;
import org.verdict.changepoint.LimitLaw;
import org.verdict.changepoint.PowerStudy;
import org.verdict.changepoint.PowerStudy.Noise;
import org.verdict.changepoint.Segmentation;
import org.verdict.changepoint.Statistic;
import org.verdict.changepoint.Variance;
import org.verdict.internal.Checks;
import org.verdict.numerics.Estimate;
import org.verdict.sheet.declare.Arg;
import org.verdict.sheet.declare.Block;
import org.verdict.sheet.declare.NumberOr;
import org.verdict.sheet.declare.Output;
import org.verdict.sheet.declare.Seed;
import org.verdict.sheet.declare.SheetFunction;
import org.verdict.sheet.declare.Words;
import org.verdict.sheet.ranges.Cells;
import org.verdict.sheet.ranges.Observations;
import org.verdict.sheet.ranges.TableFunction;

/** Has the level changed? */
public final class ChangePointFunctions {
    private static final String STEP = "{4.1;3.8;4.3;3.9;4.2;3.7;6.2;5.9;6.4;5.8;6.1;6.3}";

    private ChangePointFunctions() {}

    /** The series. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.PARAMETER)
    @Arg("The series, oldest first: a row or a column without gaps." + Observations.NEEDS_ARRAY_FORMULA)
    @interface Data {}

    /** The number of changes that a test looks for. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.PARAMETER)
    @Arg("The number of changes to test for, from 1 to 20.")
    @interface Changes {}

    /** The choice of statistic. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.PARAMETER)
    @Arg(value = "The statistic.", otherwise = "anova")
    @interface Test {}

    /** The variance that scales a statistic. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.PARAMETER)
    @Arg("A known variance, or \"long-run\" for an autocorrelated series; if omitted, the sample variance.")
    @interface Scale {}

    /** The least length of a segment. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.PARAMETER)
    @Arg(value = "The fewest observations between two changes, or between a change and an end.", otherwise = "2")
    @interface MinLength {}

    /** How a critical value is found. */
    enum CriticalMethod {
        EXACT,
        APPROXIMATE,
        FIRST_TERM
    }

    /** The outputs of CHANGEPOINT_TEST. */
    record TestOutputs(
            @Output("The p-value: the chance of so large a statistic if the level never changed.")
            double p,

            @Output("The value of the statistic.") double statistic,

            @Output("Where the p-value came from: \"limit\" or \"permutation\".")
            String method,

            @Output("The lag-1 autocorrelation of the residuals about the k + 1 fitted segments.")
            Supplier<Double> autocorrelation,

            @Output("The conclusion, with a warning of outliers, a trend, a season or autocorrelation.")
            Supplier<String> status,

            @Output("The standard error of a permutation p-value; 0 for the limit law.")
            double pSe) {}

    /** The outputs of CHANGEPOINT_COUNT. */
    record CountOutputs(
            @Output("The number of changes; 0 when none is shown.")
            int k,

            @Output("The p-value for no change against any number up to max_k.")
            double p,

            @Output("The paper's rule: the k with the largest T_n(k), which is nearly always 1.")
            int argmax,

            @Output("How many changes there are and where, with any warning.")
            Supplier<String> status,

            @Output("The standard error of the p-value.") double pSe) {}

    /** The outputs of CHANGEPOINT_LOCATE. */
    record LocationOutputs(
            @Output("A column: the last position before each change.")
            Supplier<Block> after,

            @Output(value = "Each segment's first and last position, and its mean.", table = true)
            Block segments,

            @Output(value = "A column: for each observation, the mean of its segment.", table = true)
            Supplier<Block> fitted,

            @Output("Where the level changes, with any warning.")
            Supplier<String> status) {}

    /** The outputs of CHANGEPOINT_POWER. */
    record PowerOutputs(
            @Output("The chance that the test finds a change.")
            double power,

            @Output("Its standard error, which allows for the simulated critical value.")
            double se) {}

    @SheetFunction(
            name = "CHANGEPOINT_T",
            help = "The ANOVA-type statistic for k changes in the level of a series.",
            notes = "It shrinks quickly as k grows, so judge it by CHANGEPOINT_P or CHANGEPOINT_TEST. The series must "
                    + "vary and have more than k values, and at least 20 for the long-run variance.",
            example = "=CHANGEPOINT_T({0;0;0;5;5;5};1)",
            gives = "0.43981")
    static double statistic(@Data Cells data, @Changes int k, @Scale Optional<NumberOr<Variance.Estimated>> variance) {
        return ChangeTest.of(Statistic.ANOVA, k)
                .with(varianceOf(variance))
                .evaluate(read(data).values());
    }

    @SheetFunction(
            name = "CHANGEPOINT_TEST",
            help = "Tests whether the level of a series changed, against k changes at unknown places.",
            notes = "A small p-value shows a change, but not that there are k of them: CHANGEPOINT_COUNT counts. By "
                    + "default it uses permutations up to 1,000 or 50 k^2 values, and the limit law beyond that or "
                    + "with a known or long-run variance. For k above 1, \"orasch\" and the two \"max\" tests have "
                    + "permutations only. A known variance affects neither a rank test nor a permutation p-value.",
            outputAfter = "k",
            example = "=CHANGEPOINT_TEST(" + STEP + ";1)",
            gives = "0.0015")
    static TestOutputs test(
            @Data Cells data,
            @Changes int k,
            @Test Statistic test,
            @Arg("How to find the p-value; if omitted, the way that holds its level.") Optional<Method> method,
            @Scale Optional<NumberOr<Variance.Estimated>> variance,
            @Arg(value = "The way that the ordered tests look.", otherwise = "up") Direction direction,
            @Arg(value = "The number of random orders, from 19 to 1,000,000.", otherwise = "9999") int permutations,
            @Seed long seed) {
        Observations series = read(data);
        double[] values = series.values();
        ChangeTest chosen = new ChangeTest(test, k, varianceOf(variance), direction);
        ChangeTest.Result result =
                chosen.test(values, method.orElse(chosen.usualMethod(values.length)), permutations, seed);
        return new TestOutputs(
                result.pValue(),
                result.statistic(),
                Words.of(result.method()),
                () -> chosen.residualAutocorrelation(values),
                () -> series.status(ChangePointStatus.ofTest(chosen, result, permutations, values)),
                result.standardError());
    }

    @SheetFunction(
            name = "CHANGEPOINT_P",
            help = "The p-value of a change-point statistic in a long series: the upper tail of its limit law.",
            notes = "It is too large in short series, where CHANGEPOINT_TEST does better. It stops falling at "
                    + "2.2E-308. For \"orasch\" and the two \"max\" tests, k must be 1.",
            example = "=CHANGEPOINT_P(0.0393;2)",
            gives = "0.0458")
    static double upperTail(
            @Arg("The value of the statistic.") double statistic, @Changes int k, @Test Statistic test) {
        return LimitLaw.of(test, k).upperTail(statistic);
    }

    @SheetFunction(
            name = "CHANGEPOINT_CRITICAL",
            help = "The value that a change-point statistic exceeds with chance alpha in a long, unchanged series.",
            notes = "\"approximate\" is the paper's (13), (14) or (30), and \"first term\" is its (12); they serve "
                    + "the tests \"anova\", \"rank\" and \"lombard\". For \"orasch\" and the two \"max\" tests, "
                    + "k must be 1.",
            example = "=CHANGEPOINT_CRITICAL(0.05;2)",
            gives = "0.038331")
    static double critical(
            @Arg("The significance level, such as 0.05.") double alpha,
            @Changes int k,
            @Test Statistic test,
            @Arg(value = "The limit law, or an approximation.", otherwise = "exact") CriticalMethod method) {
        LimitLaw law = LimitLaw.of(test, k);
        return switch (method) {
            case EXACT -> law.critical(alpha);
            case APPROXIMATE -> law.approximateCritical(alpha);
            case FIRST_TERM -> law.firstTermCritical(alpha);
        };
    }

    @SheetFunction(
            name = "CHANGEPOINT_COUNT",
            help = "How many times the level of a series changed; 0 when no change is shown.",
            notes = "A permutation test at the level alpha decides whether anything changed, and Schwarz's criterion "
                    + "then chooses the number. The observations should be independent: autocorrelation, a season or "
                    + "a trend is counted as changes, and the status warns of it.",
            outputAfter = "max_k",
            example = "=CHANGEPOINT_COUNT(" + STEP + ";3)",
            gives = "1")
    static CountOutputs count(
            @Data Cells data,
            @Arg("The most changes to look for, from 1 to 20.") int maxK,
            @Arg(value = "The chance of finding a change where there is none.", otherwise = "0.05") double alpha,
            @MinLength int minLength,
            @Seed long seed) {
        Observations series = read(data);
        ChangeCount count = ChangeCount.of(series.values(), maxK, alpha, minLength, seed);
        return new CountOutputs(
                count.changes(),
                count.pValue(),
                count.argmax(),
                () -> series.status(ChangePointStatus.ofCount(count, maxK, alpha)),
                count.standardError());
    }

    @SheetFunction(
            name = "CHANGEPOINT_LOCATE",
            help = "Where the level of a series changed: the exact least-squares cut into k + 1 segments.",
            notes = "It finds k changes whether they are real or not, so take k from CHANGEPOINT_COUNT. With k = 0 "
                    + "there is one segment, and no \"after\".",
            outputAfter = "k",
            example = "=CHANGEPOINT_LOCATE({0;0;0;5;5;5};1)",
            gives = "3")
    static LocationOutputs locate(
            @Data Cells data, @Arg("The number of changes, from 0 to 20.") int k, @MinLength int minLength) {
        Observations series = read(data);
        Segmentation found = Segmentation.of(series.values(), k, minLength);
        Block segments = Block.row("first", "last", "mean");
        found.segments().forEach(segment -> segments.add(segment.first(), segment.last(), segment.mean()));
        return new LocationOutputs(
                () -> {
                    Checks.that("k", k, k > 0, "at least 1 for a change to have a position");
                    return Block.columnOf(found.after());
                },
                segments,
                () -> Block.columnOf(found.fitted()),
                () -> series.status(ChangePointStatus.ofLocation(found)));
    }

    @SheetFunction(
            name = "CHANGEPOINT_CUSUM",
            help = "A column of cumulative deviations from the mean. Its plot bends where the level changes.",
            example = "=CHANGEPOINT_CUSUM({0;0;0;5;5;5})",
            gives = "-2.5")
    static Block cusum(@Data Cells data) {
        return Block.columnOf(Cusum.of(read(data).values()));
    }

    @SheetFunction(
            name = "CHANGEPOINT_POWER",
            help = "The chance that a test detects given changes in a series of n observations, by simulation.",
            notes = "The test is for as many changes as there are in after, and the ordered tests look upward. Its "
                    + "critical value is simulated too, so any number for variance gives the same result: the power "
                    + "when the variance is known. For normal data a shift of d standard deviations has the chance "
                    + "NORMSDIST(d/SQRT(2)).",
            outputAfter = "chances",
            example = "=CHANGEPOINT_POWER(100;{10;50;75};{0.6;0.6;0.6})",
            gives = "0.87")
    static PowerOutputs power(
            @Arg("The number of observations.") int n,
            @Arg("The last position before each change, in rising order.") double[] after,
            @Arg("For each change, the chance that an observation after it exceeds one before it; 0.5 is no change.")
                    double[] chances,
            @Test Statistic test,
            @Arg(value = "The distribution of the noise.", otherwise = "normal") Noise distribution,
            @Arg(value = "The significance level.", otherwise = "0.05") double alpha,
            @Scale Optional<NumberOr<Variance.Estimated>> variance,
            @Arg(value = "The number of simulated series.", otherwise = "2000") int replications,
            @Seed long seed) {
        Checks.that("n", n, n > 1, "at least 2");
        int[] positions = Checks.whole("after", after, 1, n - 1);
        PowerStudy study = new PowerStudy(n, positions, chances, distribution);
        ChangeTest chosen = ChangeTest.of(test, after.length).with(varianceOf(variance));
        Estimate power = study.power(chosen, alpha, replications, seed);
        return new PowerOutputs(power.mean(), power.standardError());
    }

    private static Observations read(Cells data) {
        return new Observations(data, TableFunction.VERDICT_CHANGES);
    }

    private static Variance varianceOf(Optional<NumberOr<Variance.Estimated>> given) {
        if (given.isEmpty()) {
            return Variance.Estimated.SAMPLE;
        }
        NumberOr<Variance.Estimated> variance = given.get();
        return variance.word().isPresent()
                ? variance.word().get()
                : new Variance.Known(variance.number().getAsDouble());
    }
}
