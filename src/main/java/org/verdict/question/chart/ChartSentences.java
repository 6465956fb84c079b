package org.verdict.question.chart;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.verdict.charts.ChartKind;
import org.verdict.charts.ChartResult;
import org.verdict.charts.Point;
import org.verdict.internal.Digits;
import org.verdict.internal.Text;
import org.verdict.question.DatedValues;
import org.verdict.sheet.declare.Words;
import org.verdict.table.words.Listing;

/** Words what {@code CONTROL_CHART} found. */
record ChartSentences(ChartQuestion asked, ChartTable table, ChartResult result) {
    /** What a rule after the first says of a point on one side of the centre, which is "above" or "below". */
    private static String run(int rule, String side, String trend) {
        return switch (rule) {
            case 2 -> "nine in a row " + side + " the centre";
            case 3 -> "six in a row " + trend;
            case 4 -> "fourteen in a row alternating";
            case 5 -> "two of three over two sigma " + side + " the centre";
            case 6 -> "four of five over one sigma " + side + " the centre";
            case 7 -> "fifteen in a row within one sigma of the centre";
            default -> "eight in a row over one sigma from the centre";
        };
    }

    /** The signals, or that there is none. */
    String headline() {
        String plotted = periods((double) table.members().getCount());
        int[] signals = result.signals();
        if (signals.length == 0) {
            return "Stable: no signal in " + plotted + ".";
        }
        int latest = signals[signals.length - 1];
        return Text.format(
                "Unstable: %s in %s, %s%s (%s).",
                Text.count(signals.length, "signal"),
                plotted,
                signals.length == 1 ? "" : "the first " + table.time().when(signals[0]) + " and the latest ",
                table.time().when(latest),
                signal(latest));
    }

    String answer() {
        return Stream.of(headline(), limits(), assurance(), choice(), falseSignals())
                .filter(sentence -> !sentence.isEmpty())
                .collect(Collectors.joining(" "));
    }

    /** What happened in a period that signals. */
    String signal(int period) {
        Point point = result.points().get(period);
        List<String> parts = new ArrayList<>();
        if (point.signals()) {
            String subject = result.kind() == ChartKind.EWMA
                    ? "the moving average of "
                    : result.kind() == ChartKind.CUSUM ? "the sum of " : "";
            int rule = point.rules()[0];
            parts.add(
                    rule == 1
                            ? subject + beyond(point, chartUnit())
                            : run(
                                    rule,
                                    point.value() > point.centre() ? "above" : "below",
                                    point.direction() > 0 ? "rising" : "falling"));
        }
        if (result.spreadSignals(period)) {
            parts.add("the " + spreadName() + " of " + beyond(result.spreads().get(period), unit()));
        }
        return String.join(", and ", parts);
    }

    Optional<Target> target() {
        return asked.target().stream()
                .mapToObj(given -> Target.of(given, table, result, asked.goal()))
                .findFirst();
    }

    ChartUnit unit() {
        return ChartUnit.of(table, result);
    }

    ChartUnit chartUnit() {
        return result.kind() == ChartKind.CUSUM ? ChartUnit.PLAIN : unit();
    }

    String title() {
        String subject = table.members().getMax() > 1 ? "mean of " + subject() : subject();
        return name(result.kind()) + ": "
                + (result.kind() == ChartKind.CUSUM
                        ? "summed deviations of " + subject + ", in standard deviations"
                        : subject);
    }

    String spreadTitle() {
        return result.spreads().isEmpty() ? "" : Text.capitalised(spreadName()) + " of " + subject();
    }

    /** Such as "12 weeks". */
    String periods(double number) {
        String rounded = Text.rounded(number, number == Math.rint(number) && number < 1e4 ? Digits.ALL : 2);
        return rounded + " " + noun() + (rounded.equals("1") ? "" : "s");
    }

    String noun() {
        if (result.base() == ChartKind.T || result.base() == ChartKind.G) {
            return "event";
        }
        boolean plain = table.time().noun().equals("period") && !table.data().counted();
        return !plain ? table.time().noun() : table.members().getMax() > 1 ? "subgroup" : "point";
    }

    String method() {
        String base =
                switch (result.base()) {
                    case I ->
                        "Shewhart's individuals chart: three sigma each way, where sigma is the mean moving range"
                                + " over 1.128";
                    case XBAR_R ->
                        "Shewhart's chart of means: three standard errors each way, where sigma is the mean of"
                                + " each subgroup's range over d2";
                    case XBAR_S ->
                        "Shewhart's chart of means: three standard errors each way, where sigma is the mean of"
                                + " each subgroup's standard deviation over c4";
                    case T ->
                        "An individuals chart of the times raised to the power 1/3.6, with its centre and limits"
                                + " turned back into times";
                    case G -> "The g chart: three geometric standard deviations above the mean";
                    case AUTO, EWMA, CUSUM ->
                        throw new IllegalStateException(result.base() + " is no three-sigma chart");
                    case P, NP, C, U, LANEY_P, LANEY_U ->
                        AttributeSentences.limits(
                                Words.of(result.base()),
                                result.base().needsUnits(),
                                result.base().isLaney());
                };
        int[] rules = asked.ruleNumbers();
        String drawn =
                switch (result.kind()) {
                    case EWMA ->
                        Text.format(
                                "An EWMA with weight %s and limits at %s of its exact standard deviations. Its"
                                        + " centre and sigma are from %s.",
                                asked.lambda(), asked.width(), base);
                    case CUSUM ->
                        Text.format(
                                "A two-sided tabular CUSUM with k = %s and h = %s standard deviations. Its centre"
                                        + " and sigma are from %s.",
                                asked.k(), asked.h(), base);
                    default ->
                        Text.format(
                                "%s. It applies Nelson's %s %s.",
                                base,
                                rules.length == 1 ? "rule" : "rules",
                                Text.list(
                                        IntStream.of(rules)
                                                .mapToObj(String::valueOf)
                                                .toList(),
                                        "and"));
                };
        return drawn
                + (asked.centre().isPresent() ? " The centre was given, not estimated." : "")
                + (asked.sigma().isPresent() ? " Sigma was given, not estimated." : "")
                + (result.kind() == ChartKind.I ? " A large moving range is marked, but is no signal." : "")
                + (asked.stages().is("auto") ? " A stage starts at each change that VERDICT_CHANGES finds." : "")
                + Text.format(
                        " The false signals are simulated, with limits set from %s of data that have any skew, tails,"
                                + " autocorrelation and extra variation that these clearly show.",
                        periods(result.learned()));
    }

    private String subject() {
        DatedValues read = table.read();
        String suffix = unit().suffix();
        String name = read.values().name();
        if (suffix.equals("%")) {
            return read.sizes()
                    .map(sizes -> name + (name.contains("%") ? "" : " as %") + " of " + sizes.name())
                    .orElse(name.contains("%") ? name : name + " in %");
        }
        return read.sizes()
                .filter(any -> result.base() != ChartKind.NP && result.base() != ChartKind.C)
                .map(sizes -> name + (suffix.isEmpty() ? " per" : suffix) + " " + sizes.name())
                .orElse(name);
    }

    private String spreadName() {
        return result.base() == ChartKind.XBAR_R
                ? "range"
                : result.base() == ChartKind.XBAR_S ? "standard deviation" : "moving range";
    }

    private static String name(ChartKind kind) {
        return switch (kind) {
                    case I -> "I-MR";
                    case XBAR_R -> "Xbar-R";
                    case XBAR_S -> "Xbar-S";
                    case LANEY_P -> "Laney p";
                    case LANEY_U -> "Laney u";
                    case EWMA, CUSUM -> kind.name();
                    case AUTO, P, NP, C, U, T, G -> Words.of(kind);
                }
                + " chart";
    }

    private static String beyond(Point point, ChartUnit unit) {
        boolean above = point.value() > point.upper();
        double limit = above ? point.upper() : point.lower();
        double finest = Math.min(point.sigma(), 10 * Math.abs(point.value() - limit));
        return Text.format(
                "%s is %s the limit of %s",
                unit.spell(point.value(), finest), above ? "above" : "below", unit.spell(limit, finest));
    }

    private String figure(double value) {
        return unit().spell(
                        value,
                        result.base() == ChartKind.T ? 0 : result.latest().sigma());
    }

    private String limits() {
        List<Integer> starts = result.starts();
        Point last = result.last();
        String opening = starts.size() == 1
                ? "The centre is "
                : "New limits start "
                        + Listing.of(starts.size() - 1, i -> table.time().when(starts.get(i + 1)))
                        + "; the centre is now ";
        if (result.kind() == ChartKind.CUSUM) {
            return opening + figure(result.latest().centre()) + ".";
        }
        boolean vary = result.points().stream()
                .skip(starts.get(starts.size() - 1))
                .anyMatch(point -> Math.abs(point.upper() - last.upper()) > 0);
        return Text.format(
                "%s%s, with limits of %s and %s%s.",
                opening,
                figure(last.centre()),
                figure(last.lower()),
                figure(last.upper()),
                vary ? " in the latest " + noun() : "");
    }

    private String assurance() {
        return target().flatMap(target -> target.assurance()
                        .map(assurance -> Text.format(
                                switch (assurance) {
                                    case MET -> "Within these limits the target of %s is always met.";
                                    case MISSED -> "Within these limits the target of %s is always missed.";
                                    case HIT_OR_MISS -> "The target of %s is hit or miss: it lies within the limits.";
                                },
                                figure(target.value()))))
                .orElse("");
    }

    private String choice() {
        String chart = "This is the " + name(result.kind());
        IntSummaryStatistics members = table.members();
        String sizes = members.getMin() == members.getMax()
                ? "" + members.getMax()
                : members.getMin() + " to " + members.getMax();
        if (asked.kind() != ChartKind.AUTO) {
            return chart + (members.getMax() > 1 ? ", of the means of subgroups of " + sizes + "." : ".");
        }
        return chart + ", since "
                + switch (result.kind()) {
                    case I ->
                        table.data().counted()
                                ? "the whole numbers vary less than counts would"
                                : members.getMax() > 1
                                        ? "most periods have one measurement"
                                        : "the measurements are single";
                    case XBAR_R, XBAR_S -> "the measurements are in subgroups of " + sizes;
                    case P, NP -> "the counts are out of the units inspected";
                    case C -> "the values are counts with no sizes";
                    case U -> "the counts have an exposure";
                    case LANEY_P, LANEY_U -> "the counts vary more than chance alone would make them";
                    case T -> "the values are times between events";
                    case G -> "the values are cases between events";
                    case AUTO, EWMA, CUSUM -> throw new IllegalStateException(result.kind() + " is never chosen");
                }
                + ".";
    }

    private String falseSignals() {
        if (Double.isNaN(result.arl())) {
            return "";
        }
        return Text.format(
                "With data like these, chance alone gives a signal about once in %s (the textbook says %s)%s.",
                periods(Double.parseDouble(Text.rounded(result.arl(), 2))),
                Text.rounded(result.nominalArl(), 2),
                result.kind().isOfSubgroups()
                        ? ", and a " + spreadName() + " beyond its limits once in "
                                + Text.rounded(result.spreadArl(), 2)
                        : "");
    }
}
