package org.verdict.question.chart;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.verdict.internal.Option;
import org.verdict.monitoring.AttributeChart;
import org.verdict.monitoring.AttributeChart.Kind;
import org.verdict.monitoring.AttributeChart.Rule;
import org.verdict.monitoring.AttributeResult;
import org.verdict.monitoring.AttributeResult.Point;
import org.verdict.monitoring.CountSeries;
import org.verdict.numerics.InputException;
import org.verdict.question.Analysis;
import org.verdict.question.Answer;
import org.verdict.question.Answer.Wording;
import org.verdict.question.ByArg;
import org.verdict.question.Cumulative;
import org.verdict.question.CumulativeArg;
import org.verdict.question.DatedValues;
import org.verdict.question.DatesArg;
import org.verdict.question.Glance;
import org.verdict.question.PerArg;
import org.verdict.question.SeriesQuestion;
import org.verdict.question.SeriesReader;
import org.verdict.question.Sketch;
import org.verdict.question.TableArg;
import org.verdict.question.WhereArg;
import org.verdict.question.monitor.CountTable;
import org.verdict.question.monitor.CountTable.SizeKind;
import org.verdict.question.monitor.MonitorQuestion;
import org.verdict.sheet.declare.Arg;
import org.verdict.sheet.declare.Block;
import org.verdict.sheet.declare.Output;
import org.verdict.sheet.declare.SheetFunction;
import org.verdict.table.Column;
import org.verdict.table.ColumnChoice;
import org.verdict.table.Reading;
import org.verdict.table.grid.Cell;
import org.verdict.table.grid.Grid;
import org.verdict.table.time.Per;
import org.verdict.table.time.PeriodChoice;
import org.verdict.table.time.TimeSeries;

/** The three-sigma charts for counts. */
@SheetFunction(
        name = "ATTRIBUTE_CHART",
        help = "The three-sigma control chart for counts (p, np, c, u or Laney's), with its true rate of false"
                + " alarms.",
        notes = "The rules are 1, a point beyond a limit; 2, nine in a row on one side of the centre; 3, six in a"
                + " row rising or falling; and 4, fourteen in a row alternating.",
        outputAfter = "table",
        exampleData = "discoveries",
        example = "=ATTRIBUTE_CHART(A:B;\"centre\")",
        gives = "3.1")
public record AttributeQuestion(
        @TableArg Grid table,

        @Arg(label = "Counts", alias = "values", value = MonitorQuestion.COUNTS)
        ColumnChoice counts,

        @DatesArg ColumnChoice dates,
        @Arg(label = "Sizes", value = MonitorQuestion.SIZES) ColumnChoice sizes,

        @Arg("The last period to set the limits from; all rows if omitted.")
        Optional<PeriodChoice> baseline,

        @Arg(value = "The kind of chart.", otherwise = "auto")
        Kind kind,

        @Arg(value = "The rules to apply, from 1 to 4, such as \"1,2\".", otherwise = "1")
        String rules,

        @Arg(
                words = "auto",
                value = "A column whose changes start new limits, or \"auto\" to start them where the rate changes.")
        ColumnChoice stages,

        @WhereArg String where,

        @Arg(value = "The move of the mean for delay, as a share; negative for a fall.", otherwise = "0.5")
        double rise,

        @ByArg ColumnChoice by,
        @PerArg Optional<Per> per,
        @CumulativeArg Cumulative cumulative)
        implements SeriesQuestion<AttributeQuestion.Charted, AttributeResult> {
    /**
     * The counts as the table has them and as the method takes them, and the first period of each stage that is given.
     */
    record Charted(CountTable table, CountSeries series, Optional<int[]> starts) implements Timed {
        @Override
        public DatedValues read() {
            return table.read();
        }
    }

    /** The outputs of {@code ATTRIBUTE_CHART}. */
    record Outputs(
            @Output("\"unstable\" if any period breaks a rule, else \"stable\".")
            Stability verdict,

            @Output("The centre line in the latest period.") double centre,

            @Output("Laney's ratio of the real spread to the binomial or Poisson spread, in the latest stage.")
            Supplier<Double> sigmaZ,

            @Output("The number of periods that break a rule.")
            int signalCount,

            @Output("The true mean number of periods between false signals of the latest limits and the rules.")
            Object arl,

            @Output("The mean number of periods to a signal after the mean moves by rise.")
            Supplier<Object> delay,

            @Output("The chart that was drawn, such as \"p\" or \"laney u\".")
            String kind,

            @Output(
                    value = "A row per period: period, value, centre, lower limit, upper limit, rules broken, and the"
                            + " number of its stage.",
                    table = true)
            Supplier<Block> chart,

            Wording wording)
            implements Answer {}

    @Override
    public Charted read(Reading reading) {
        CountTable read = CountTable.read(new SeriesReader(reading, this), counts, sizes, Optional.empty());
        SizeKind sizeKind = kind == Kind.AUTO ? SizeKind.AUTO : kind.needsUnits() ? SizeKind.UNITS : SizeKind.EXPOSURE;
        Optional<Column> marked = stages.is("auto") ? Optional.empty() : reading.named(stages);
        return new Charted(
                read,
                read.series(sizeKind, new Option("kind", "u")),
                marked.map(column -> ChartArguments.starts(read.read().codes(column))));
    }

    @Override
    public Analysis<AttributeResult> analysis(Charted data) {
        AttributeChart plain = AttributeChart.withDefaults()
                .withKind(kind)
                .withRules(rules(rules))
                .withRise(rise);
        AttributeChart staged = stages.is("auto")
                ? plain.withStagesAtChanges()
                : data.starts().map(plain::withStages).orElse(plain);
        Optional<Integer> learned = baseline.map(last -> data.time().lastUpTo(last) + 1);
        AttributeChart chart = learned.map(staged::withBaseline).orElse(staged);
        return Analysis.of(
                () -> chart.run(data.series()),
                data.table().data(data.series()),
                learned,
                stages.is("auto"),
                data.starts().orElse(null));
    }

    @Override
    public Outputs word(Charted data, AttributeResult result) {
        AttributeSentences sentences = sentences(data, result);
        return new Outputs(
                result.signalCount() == 0 ? Stability.STABLE : Stability.UNSTABLE,
                result.points().get(result.lastStage().last()).centre(),
                () -> existing(result.lastStage().sigmaZ(), "sigma_z needs two periods in which the counts can vary."),
                result.signalCount(),
                Cell.limit(result.arl()),
                () -> Cell.limit(existing(result.delay(), "rise would take the counts above their units.")),
                sentences.kind(),
                () -> chart(data.time(), result),
                new Wording(sentences::answer, sentences.warnings(), sentences.method(stages.is("auto"))));
    }

    /** The latest signal is the most urgent. */
    @Override
    public Glance glance(Charted data, AttributeResult result) {
        List<Point> points = result.points();
        IntPredicate signals = period -> !points.get(period).broken().isEmpty();
        return new Glance(
                sentences(data, result).headline(),
                IntStream.range(0, points.size()).filter(signals).max().orElse(0) - points.size(),
                "a signal",
                -Math.expm1(-points.size() / result.arl()),
                () -> new Sketch(
                        points.stream().mapToDouble(Point::value).toArray(),
                        points.stream().mapToDouble(Point::centre).toArray(),
                        signals));
    }

    private AttributeSentences sentences(Charted data, AttributeResult result) {
        return new AttributeSentences(data.table(), result, rules(rules), kind == Kind.AUTO);
    }

    private static Set<Rule> rules(String text) {
        String listed = Arrays.toString(ChartArguments.rules(text, Rule.values().length));
        Set<Rule> rules = EnumSet.allOf(Rule.class);
        rules.removeIf(rule -> !listed.contains(AttributeSentences.number(rule)));
        return rules;
    }

    private static double existing(double value, String otherwise) {
        if (Double.isNaN(value)) {
            throw new InputException(otherwise);
        }
        return value;
    }

    private static Block chart(TimeSeries time, AttributeResult result) {
        Block table = Block.row("period", "value", "centre", "lower limit", "upper limit", "rules broken", "stage");
        int stage = 1;
        for (int t = 0; t < time.length(); t++) {
            stage +=
                    stage < result.stages().size() && result.stages().get(stage).first() == t ? 1 : 0;
            Point point = result.points().get(t);
            if (time.isPresent(t)) {
                String broken = point.broken().stream()
                        .sorted()
                        .map(AttributeSentences::number)
                        .collect(Collectors.joining(", "));
                table.add(time.content(t), point.value(), point.centre(), point.lower(), point.upper(), broken, stage);
            }
        }
        return table;
    }
}
