package org.verdict.sheet.pcs;

import static org.verdict.sheet.ranges.TableFunction.VERDICT_BEST;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.verdict.pcs.Goal;
import org.verdict.pcs.Group;
import org.verdict.pcs.Groups;
import org.verdict.pcs.NormalMeans;
import org.verdict.pcs.NormalVariances;
import org.verdict.pcs.Selection;
import org.verdict.sheet.declare.Arg;
import org.verdict.sheet.declare.Block;
import org.verdict.sheet.declare.Output;
import org.verdict.sheet.declare.SheetFunction;
import org.verdict.sheet.ranges.Cells;
import org.verdict.sheet.ranges.Columns;
import org.verdict.sheet.ranges.GroupTable;

/** How sure is a selection already made? */
public final class PcsFunctions {
    private PcsFunctions() {}

    /** The {@code k} argument. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.PARAMETER)
    @Arg("The number of groups, from 2 to 1,000,000.")
    @interface GroupCount {}

    /** The {@code t} argument. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.PARAMETER)
    @Arg("How many groups are selected: from 1 to one less than the number of groups.")
    @interface SelectedCount {}

    /** The {@code confidence} argument. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.PARAMETER)
    @Arg("The confidence level, such as 0.95: at least 0.5 and below 1.")
    @interface Confidence {}

    /** The {@code df} argument of the functions for variances. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.PARAMETER)
    @Arg("The degrees of freedom of each variance: the size of a group less 1.")
    @interface VarianceDf {}

    /** The outputs of {@code PCS_LOWER_BOUND}. */
    record Bound(
            @Output("The lower confidence bound on the probability that the selected groups are truly the best.")
            double bound,

            @Output("The names of the selected groups, the best first.")
            String selected,

            @Output("The difference of means, or ratio of variances, between the groups on either side of the cut.")
            double gap,

            @Output("The lower confidence bound on the true gap.")
            double gapBound,

            @Output("The gap up to which the bound is only the chance level.")
            double threshold,

            @Output("The chance level: the probability that a blind choice is right.")
            double chance,

            @Output("What the result means, with any warning.")
            String status,

            @Output(
                    value = "The groups, best first: name, rank, observations, mean, sd, selected (1 or 0).",
                    table = true)
            Supplier<Block> groups) {}

    @SheetFunction(
            name = "PCS_LOWER_BOUND",
            help = "Selects the t best groups, and gives a lower confidence bound on the probability that they are"
                    + " truly the best.",
            notes = "The groups are independent normal samples of equal size; for means they share one variance. Where"
                    + " the data do not separate the groups at the cut, or tie there, the bound is the chance level"
                    + " 1 / COMBIN(k; t). Unequal sizes and zero variance are refused. Headers must be text."
                    + " VERDICT_BEST takes unequal groups and other layouts.",
            outputAfter = "confidence",
            example = "=PCS_LOWER_BOUND({5;7;10|6;8;12|4;9;11|5;7;10};1;0.95)",
            gives = "0.97038")
    static Bound lowerBound(
            @Arg("One column for each group, all the same length, with or without headers.") Cells data,
            @SelectedCount int t,
            @Confidence double confidence,
            @Arg(value = "Which means or variances are best.", otherwise = "largest") Goal goal,
            @Arg("For means, a known standard deviation; if omitted, the pooled one.") OptionalDouble sigma) {
        Columns columns = Columns.ofNumbers(data);
        GroupTable table = new GroupTable(columns);
        table.refuseTotals();
        table.refuseFalseGroups(any -> true);
        double[][] values = VERDICT_BEST.unlessRefused(columns::withoutGaps, "takes other layouts and gaps");
        Supplier<Groups> read = () -> Groups.of(columns.names(), values);
        boolean unequal = Arrays.stream(values).anyMatch(group -> group.length != values[0].length);
        Groups groups = unequal ? VERDICT_BEST.unlessRefused(read, "takes groups of any sizes") : read.get();
        Selection selection = sigma.isPresent()
                ? groups.select(t, confidence, goal, sigma.getAsDouble())
                : groups.select(t, confidence, goal);
        int n = groups.groupSize();
        return new Bound(
                selection.bound(),
                selection.selected().stream().map(Group::name).collect(Collectors.joining(", ")),
                selection.gap(),
                selection.gapBound(),
                selection.threshold(),
                selection.chanceLevel(),
                table.status(selection.status(), n),
                () -> table(selection, n));
    }

    @SheetFunction(
            name = "PCS_BOUND_MEANS",
            help = "The lower confidence bound on the probability of a correct selection of the t best means, from"
                    + " summary figures.",
            notes = "It serves the largest and the smallest means alike. With an estimated sd, n is 2"
                    + " or more and k times n at most 1,000,000,000.",
            example = "=PCS_BOUND_MEANS(5;1;20;53;74.2;0.95)",
            gives = "0.42521")
    static double boundForMeans(
            @GroupCount int k,
            @SelectedCount int t,
            @Arg("The number of observations in each group.") int n,
            @Arg("The observed distance between the worst selected mean and the best of the rest.") double gap,
            @Arg("The pooled standard deviation of single observations.") double sd,
            @Confidence double confidence,
            @Arg(value = "TRUE if sd is known rather than estimated from these groups.", otherwise = "FALSE")
                    boolean sdKnown) {
        return sdKnown
                ? NormalMeans.boundWithKnownSd(k, t, n, gap, sd, confidence)
                : NormalMeans.bound(k, t, n, gap, sd, confidence);
    }

    @SheetFunction(
            name = "PCS_BOUND_VARIANCES",
            help = "The lower confidence bound on the probability of a correct selection of the t smallest variances,"
                    + " from summary figures.",
            notes = "For the t largest variances give k - t as t. For the smallest scales of gamma"
                    + " samples of size n and known shape (1 for the exponential), df is 2 n shape and ratio is that"
                    + " of the sample means. df is from 1 to 1,000,000,000 and may be fractional.",
            example = "=PCS_BOUND_VARIANCES(5;2;20;4;0.9)",
            gives = "0.82822")
    static double boundForVariances(
            @GroupCount int k,
            @SelectedCount int t,
            @VarianceDf double df,
            @Arg("The smallest sample variance left out over the largest selected: 1 or more.") double ratio,
            @Confidence double confidence) {
        return NormalVariances.bound(k, t, df, ratio, confidence);
    }

    @SheetFunction(
            name = "PCS_H",
            help = "A lower confidence bound on the true gap between means at the cut, in standard errors of a"
                    + " difference.",
            notes = "It is 0 until w passes the two-sided critical value of t.",
            example = "=PCS_H(3;0.95;20)",
            gives = "1.14740")
    static double h(
            @Arg("The observed gap in standard errors: SQRT(n/2) * gap / sd.") double w,
            @Confidence double confidence,
            @Arg("The degrees of freedom of sd, k * (n - 1); if omitted, sd is known.") OptionalDouble df) {
        return df.isPresent() ? NormalMeans.h(w, confidence, df.getAsDouble()) : NormalMeans.h(w, confidence);
    }

    @SheetFunction(
            name = "PCS_D",
            help = "A lower confidence bound on the true ratio of the variances at the cut.",
            notes = "It is 1 until w passes the two-sided critical value of F.",
            example = "=PCS_D(4;0.9;20)",
            gives = "2.22982")
    static double d(
            @Arg("The observed ratio of the variances at the cut, the larger over the smaller.") double w,
            @Confidence double confidence,
            @VarianceDf double df) {
        return NormalVariances.d(w, confidence, df);
    }

    @SheetFunction(
            name = "PCS_MEANS",
            help = "The probability of selecting the t best normal means when they truly lead all the others by a"
                    + " given gap.",
            notes = "The integral (2.1). A shift of 0 gives the chance level.",
            example = "=PCS_MEANS(5;2;3)",
            gives = "0.92051")
    static double means(
            @GroupCount int k,
            @SelectedCount int t,
            @Arg("The true gap in standard errors of a mean: SQRT(n) * gap / sigma, 0 or more.") double shift) {
        return NormalMeans.pcs(k, t, shift);
    }

    @SheetFunction(
            name = "PCS_VARIANCES",
            help = "The probability of selecting the t smallest normal variances when all the others are truly a given"
                    + " ratio larger.",
            notes = "The integral (4.4). A ratio of 1 gives the chance level. For the t largest give k - t as t.",
            example = "=PCS_VARIANCES(3;1;10;2)",
            gives = "0.75605")
    static double variances(
            @GroupCount int k,
            @SelectedCount int t,
            @VarianceDf double df,
            @Arg("The true ratio of the other variances to the t smallest: 1 or more.") double ratio) {
        return NormalVariances.pcs(k, t, df, ratio);
    }

    @SheetFunction(
            name = "PCS_N",
            help = "The smallest number of observations in each group that selects the t best means with probability"
                    + " p_star.",
            notes = "It plans an experiment, taking gap and sd as true. The bound computed afterwards also allows for"
                    + " the error in the observed gap, so it is usually lower than p_star. An n past 1,000,000,000 is"
                    + " refused.",
            example = "=PCS_N(5;1;0.5;1;0.95)",
            gives = "38")
    static int sampleSize(
            @GroupCount int k,
            @SelectedCount int t,
            @Arg("The smallest true gap between the t best means and the rest that is worth detecting.") double gap,
            @Arg("The standard deviation of single observations.") double sd,
            @Arg("The wanted probability of a correct selection, such as 0.95.") double pStar) {
        return NormalMeans.sampleSize(k, t, gap, sd, pStar);
    }

    private static Block table(Selection selection, int n) {
        Block table = Block.row("name", "rank", "observations", "mean", "sd", "selected");
        int rank = 0;
        for (Group group : selection.ranking()) {
            rank++;
            table.add(group.name(), rank, n, group.mean(), group.sd(), rank <= selection.t() ? 1 : 0);
        }
        return table;
    }
}
