package org.verdict.question.chart;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.verdict.internal.Digits;
import org.verdict.internal.Message;
import org.verdict.internal.Option;
import org.verdict.internal.Text;
import org.verdict.monitoring.AttributeChart.Kind;
import org.verdict.monitoring.AttributeChart.Rule;
import org.verdict.monitoring.AttributeResult;
import org.verdict.monitoring.AttributeResult.Point;
import org.verdict.monitoring.AttributeResult.Stage;
import org.verdict.monitoring.AttributeResult.Warning;
import org.verdict.question.monitor.CountTable;
import org.verdict.table.words.Listing;

/**
 * Words what {@code ATTRIBUTE_CHART} found.
 *
 * @param chosen whether the kind was left to the function
 */
record AttributeSentences(CountTable table, AttributeResult result, Set<Rule> rules, boolean chosen)
        implements Warning.Visitor<Message> {
    static final Message SIZES_IGNORED =
            Message.of("The sizes differ, and a c chart ignores them; give %s.", new Option("kind", "u"));

    /** How a chart of counts sets its limits. */
    static String limits(String kind, boolean units, boolean laney) {
        String law = units ? "binomial" : "Poisson";
        return laney
                ? Text.format(
                        "Laney's %s chart (Laney, 2002): three %s standard deviations each way, times sigma z, which is"
                                + " the mean moving range of the standardised counts over 1.128",
                        units ? "p" : "u", law)
                : Text.format("Shewhart's %s chart: three %s standard deviations each way", kind, law);
    }

    /** The number by which users know a rule. */
    static String number(Rule rule) {
        return switch (rule) {
            case BEYOND_LIMIT -> "1";
            case NINE_ON_A_SIDE -> "2";
            case SIX_RISING_OR_FALLING -> "3";
            case FOURTEEN_ALTERNATING -> "4";
        };
    }

    String kind() {
        return result.kind().name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** The signals, or that there is none. */
    String headline() {
        List<Point> points = result.points();
        String plotted = table.periods((double)
                points.stream().filter(point -> !Double.isNaN(point.value())).count());
        int[] signals = IntStream.range(0, points.size())
                .filter(t -> !points.get(t).broken().isEmpty())
                .toArray();
        return signals.length == 0
                ? "Stable: no signal in " + plotted + "."
                : Text.format(
                        "Unstable: %s in %s, %s%s.",
                        Text.count(signals.length, "signal"),
                        plotted,
                        signals.length == 1 ? "" : "the latest ",
                        signal(signals[signals.length - 1]));
    }

    String answer() {
        String widened = chosen && result.kind().isLaney()
                ? " The counts vary more than chance alone would make them, so the limits are Laney's wider ones."
                : "";
        return Text.format(
                "%s %s, and %s. The chart is of %s.%s",
                headline(), centre(), falseSignals(result.arl()), table.read().subject(), widened);
    }

    List<Message> warnings() {
        boolean ignoresSizes = result.kind() == Kind.C
                && table.sizes().stream()
                                .flatMapToDouble(sizes -> Arrays.stream(table.numbers(sizes)))
                                .filter(Double::isFinite)
                                .distinct()
                                .count()
                        > 1;
        return Stream.concat(
                        Stream.of(SIZES_IGNORED).filter(sentence -> ignoresSizes),
                        result.warnings().stream().map(warning -> warning.accept(this)))
                .toList();
    }

    String method(boolean foundStages) {
        return Text.format(
                "%s. It applies %s %s.%s The run length is %s, for independent counts with the chart's centre and"
                        + " spread.",
                limits(kind(), result.kind().needsUnits(), result.kind().isLaney()),
                rules.size() == 1 ? "rule" : "rules",
                Text.list(rules.stream().map(AttributeSentences::number).toList(), "and"),
                foundStages ? " A stage starts at each change of rate that VERDICT_CHANGES finds." : "",
                rules.equals(Set.of(Rule.BEYOND_LIMIT)) ? "from exact tail probabilities" : "simulated");
    }

    private String signal(int period) {
        Point point = result.points().get(period);
        boolean above = point.value() > point.centre();
        String reason =
                switch (point.broken().stream().sorted().findFirst().orElseThrow()) {
                    case BEYOND_LIMIT ->
                        Text.format(
                                "%s is %s the limit of %s",
                                value(point.value()),
                                above ? "above" : "below",
                                value(above ? point.upper() : point.lower()));
                    case NINE_ON_A_SIDE -> "nine in a row " + (above ? "above" : "below") + " the centre";
                    case SIX_RISING_OR_FALLING -> "six in a row rising or falling";
                    case FOURTEEN_ALTERNATING -> "fourteen in a row alternating";
                };
        return table.time().when(period) + " (" + reason + ")";
    }

    private Option laney() {
        return new Option("kind", result.kind().needsUnits() ? "laney p" : "laney u");
    }

    private String centre() {
        List<Stage> stages = result.stages();
        String centre = value(result.points().get(result.lastStage().last()).centre());
        return stages.size() == 1
                ? "The centre is " + centre
                : Text.format(
                        "New limits start %s; the centre is now %s",
                        Listing.of(
                                stages.size() - 1,
                                i -> table.time().when(stages.get(i + 1).first())),
                        centre);
    }

    private String falseSignals(double arl) {
        return Double.isInfinite(arl)
                ? "chance alone cannot give a signal"
                : "chance alone gives a signal about once in " + table.periods(arl);
    }

    private String value(double value) {
        boolean share = result.kind() == Kind.P || result.kind() == Kind.LANEY_P;
        return share ? Text.percent(value) : Text.rounded(value, Digits.whole(value, 3));
    }

    @Override
    public Message visit(Warning.Overdispersed wide) {
        return Message.of(
                "The counts vary %s times as much as these limits assume; if that is normal, %s, so give %s.",
                Text.rounded(wide.sigmaZ(), 2), falseSignals(wide.arl()), laney());
    }

    @Override
    public Message visit(Warning.Autocorrelated alike) {
        return Message.of(
                "Neighbouring counts are alike (correlation %s), as after a shift or with a season,"
                        + " so expect more signals than that; give %s, or use VERDICT_MONITOR.",
                Text.rounded(alike.correlation(), 2), new Option("stages", "auto"));
    }

    @Override
    public Message visit(Warning.SmallCounts small) {
        return Message.of(
                "With a mean count of %s, three-sigma limits signal too easily; add up longer periods, or use"
                        + " VERDICT_MONITOR.",
                Text.rounded(small.mean(), 2));
    }

    @Override
    public Message visit(Warning.FewPeriods few) {
        return Message.of(
                "Limits from only %s are rough; set them again when there are %s.",
                table.periods(few.periods()), few.periodsNeeded());
    }

    @Override
    public Message visit(Warning.Underdispersed narrow) {
        return Message.of(
                "The counts vary only %s times as much as these limits assume, so a change may be missed; give %s.",
                Text.rounded(narrow.sigmaZ(), 2), laney());
    }

    @Override
    public Message visit(Warning.NoSpread warning) {
        return Message.of("The counts that set the limits do not vary, so any other count signals; use more periods, or"
                + " VERDICT_MONITOR.");
    }
}
