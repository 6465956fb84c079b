package org.verdict.question.chart;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.verdict.internal.WrongKindException;
import org.verdict.monitoring.AttributeChart;
import org.verdict.monitoring.AttributeChart.Kind;
import org.verdict.monitoring.AttributeChart.Rule;
import org.verdict.monitoring.AttributeResult;
import org.verdict.monitoring.AttributeResult.Point;
import org.verdict.monitoring.CountSeries;
import org.verdict.numerics.InputException;
import org.verdict.question.monitor.CountTable;
import org.verdict.question.monitor.CountTable.SizeKind;
import org.verdict.question.monitor.MonitorQuestion;
import org.verdict.sheet.declare.Answers;
import org.verdict.sheet.declare.Arg;
import org.verdict.sheet.declare.Block;
import org.verdict.sheet.declare.Output;
import org.verdict.sheet.declare.SheetFunction;
import org.verdict.sheet.declare.TableArg;
import org.verdict.sheet.declare.WhereArg;
import org.verdict.table.Categories;
import org.verdict.table.Column;
import org.verdict.table.ColumnChoice;
import org.verdict.table.Reading;
import org.verdict.table.grid.Cell;
import org.verdict.table.grid.Grid;
import org.verdict.table.time.PeriodChoice;
import org.verdict.table.time.TimeSeries;

/** The three-sigma charts for counts. */
public final class AttributeQuestion {
    private AttributeQuestion() {}

    /** The outputs of {@code ATTRIBUTE_CHART}. */
    record Answer(
            @Output(Answers.STATUS) String status,

            @Output("\"unstable\" if any period breaks a rule, else \"stable\".")
            String verdict,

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

            @Output(Answers.WARNINGS) String warnings,
            @Output(Answers.READ) String read,
            @Output(Answers.METHOD) String method,

            @Output(
                    value = "A row per period: period, value, centre, lower limit, upper limit, rules broken, and the"
                            + " number of its stage.",
                    table = true)
            Supplier<Block> chart) {}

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
    static Answer attributeChart(
            @TableArg Grid table,
            @Arg(value = MonitorQuestion.COUNTS, alias = "values") ColumnChoice counts,
            @Arg(MonitorQuestion.DATES) ColumnChoice dates,
            @Arg(MonitorQuestion.SIZES) ColumnChoice sizes,
            @Arg("The last period to set the limits from; all rows if omitted.") Optional<PeriodChoice> baseline,
            @Arg(value = "The kind of chart.", otherwise = "auto") Kind kind,
            @Arg(value = "The rules to apply, from 1 to 4, such as \"1,2\".", otherwise = "1") String rules,
            @Arg("A column whose changes start new limits, or \"auto\" to start them where the rate changes.")
                    ColumnChoice stages,
            @WhereArg String where,
            @Arg(value = "The move of the mean for delay, as a share; negative for a fall.", otherwise = "0.5")
                    double rise) {
        Set<Rule> applied = rules(rules);
        AttributeChart chart =
                AttributeChart.withDefaults().withKind(kind).withRules(applied).withRise(rise);
        ColumnChoice named = stages.is("auto") ? ColumnChoice.omitted("stages") : stages;
        Reading reading = Reading.of(table, where, counts, dates, sizes, named);
        CountTable read = CountTable.read(reading, counts, dates, sizes, Optional.empty());
        TimeSeries time = read.time();
        SizeKind sizeKind = kind == Kind.AUTO ? SizeKind.AUTO : kind.needsUnits() ? SizeKind.UNITS : SizeKind.EXPOSURE;
        CountSeries series = read.series(sizeKind, "kind as \"u\"");
        Optional<Column> marked = reading.named(named);
        chart = marked.isPresent() ? chart.withStages(starts(time, marked.get())) : chart;
        chart = stages.is("auto") ? chart.withStagesAtChanges() : chart;
        AttributeResult result =
                (baseline.isPresent() ? chart.withBaseline(time.lastUpTo(baseline.get()) + 1) : chart).run(series);
        AttributeSentences sentences = new AttributeSentences(read, result, applied, kind == Kind.AUTO);
        List<String> warnings = Answers.warnings(reading, sentences.warnings());
        return new Answer(
                Answers.status(sentences.answer(), warnings),
                result.signalCount() == 0 ? "stable" : "unstable",
                result.points().get(result.lastStage().last()).centre(),
                () -> existing(result.lastStage().sigmaZ(), "sigma_z needs two periods in which the counts can vary."),
                result.signalCount(),
                Cell.limit(result.arl()),
                () -> Cell.limit(existing(result.delay(), "rise would take the counts above their units.")),
                sentences.kind(),
                Answers.joined(warnings),
                reading.account(),
                sentences.method(stages.is("auto")),
                () -> chart(time, result));
    }

    /** Digits with any separators, so that "1,2" is right even where Calc has made a decimal of it. */
    private static Set<Rule> rules(String text) {
        if (!text.matches("[\\h,;.+]*([1-4][\\h,;.+]*)+")) {
            throw new WrongKindException(
                    "rules is %s, but it must list some of 1, 2, 3 and 4, such as \"1,2\".", Cell.describe(text));
        }
        Set<Rule> rules = EnumSet.allOf(Rule.class);
        rules.removeIf(rule -> !text.contains(AttributeSentences.number(rule)));
        return rules;
    }

    /** The periods whose name differs from the last one before them. A blank goes on with the stage. */
    private static int[] starts(TimeSeries time, Column stages) {
        double[] codes = time.arrange(
                Arrays.stream(stages.groups().codes()).asDoubleStream().toArray());
        int[] named = IntStream.range(0, codes.length)
                .filter(t -> time.isPresent(t) && codes[t] != Categories.MISSING)
                .toArray();
        return IntStream.range(0, named.length)
                .filter(i -> i == 0 || codes[named[i]] != codes[named[i - 1]])
                .map(i -> named[i])
                .toArray();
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
