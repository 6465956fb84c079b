package org.verdict.question.chart;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.verdict.charts.ChartKind;
import org.verdict.charts.ChartResult;
import org.verdict.charts.ControlChart;
import org.verdict.charts.Observations;
import org.verdict.charts.Point;
import org.verdict.charts.Scheme;
import org.verdict.internal.AdviceException;
import org.verdict.internal.Option;
import org.verdict.internal.Text;
import org.verdict.internal.WrongKindException;
import org.verdict.monitoring.RunRules;
import org.verdict.numerics.InputException;
import org.verdict.question.Analysis;
import org.verdict.question.Answer;
import org.verdict.question.Answer.Wording;
import org.verdict.question.Better;
import org.verdict.question.ByArg;
import org.verdict.question.Check;
import org.verdict.question.Cumulative;
import org.verdict.question.CumulativeArg;
import org.verdict.question.Data;
import org.verdict.question.DatedValues;
import org.verdict.question.DatesArg;
import org.verdict.question.Glance;
import org.verdict.question.GoalArg;
import org.verdict.question.PerArg;
import org.verdict.question.SeriesQuestion;
import org.verdict.question.Sketch;
import org.verdict.question.SubgroupsArg;
import org.verdict.question.TableArg;
import org.verdict.question.Unused;
import org.verdict.question.Verdict.Tone;
import org.verdict.question.WhereArg;
import org.verdict.sheet.declare.Arg;
import org.verdict.sheet.declare.Block;
import org.verdict.sheet.declare.Output;
import org.verdict.sheet.declare.SheetFunction;
import org.verdict.sheet.declare.Words;
import org.verdict.table.Column;
import org.verdict.table.ColumnChoice;
import org.verdict.table.ColumnKind;
import org.verdict.table.Doubt;
import org.verdict.table.Reading;
import org.verdict.table.grid.Cell;
import org.verdict.table.grid.Grid;
import org.verdict.table.time.Per;
import org.verdict.table.time.PeriodChoice;
import org.verdict.table.time.TimeSeries;

/** The familiar control charts. */
@SheetFunction(
        name = "CONTROL_CHART",
        help = "The control chart that suits your table, with the textbook's limits and their real rate of false"
                + " signals.",
        notes = "Nelson's rules are 1, a point beyond a limit; 2, nine in a row on one side of the centre; 3, six in a"
                + " row rising or falling; 4, fourteen in a row alternating; 5, two of three beyond two sigma on one"
                + " side; 6, four of five beyond one sigma on one side; 7, fifteen in a row within one sigma; and 8,"
                + " eight in a row beyond one sigma. EWMA, CUSUM and the chart of the spread have rule 1 alone. A large"
                + " moving range is marked, but is no signal.",
        outputAfter = "table",
        exampleData = "nile",
        example = "=CONTROL_CHART(A:B;\"verdict\")",
        gives = "unstable")
public record ChartQuestion(
        @TableArg Grid table,

        @Arg(
                label = "Values",
                alias = "counts",
                value = "The column of measurements, counts, percentages or gaps between events; \"none\" takes"
                        + " the rows of a log.")
        ColumnChoice values,

        @DatesArg ColumnChoice dates,

        @Arg(label = "Baseline ends", value = "The last period to set the limits from; all rows if omitted.")
        Optional<PeriodChoice> baseline,

        @Arg(label = "Kind of chart", value = "The kind of chart.", otherwise = "auto")
        ChartKind kind,

        @Arg(
                label = "Rules (1 to 8)",
                value = "The rules to apply, such as \"1,2\", \"1-4\" or \"all\".",
                otherwise = "1")
        String rules,

        @Arg(
                label = "Stages",
                words = "auto",
                value = "A column whose changes start new limits, or \"auto\" to start them where the level changes.")
        ColumnChoice stages,

        @WhereArg String where,
        @SubgroupsArg ColumnChoice subgroups,

        @Arg(label = "Sizes", value = "The column of units inspected, or of exposure such as hours; or \"none\".")
        ColumnChoice sizes,

        @Arg(
                label = "Target",
                keepsZero = true,
                value = "The value that each period should reach, in the units of the centre.")
        OptionalDouble target,

        @GoalArg Optional<Better> goal,
        @ByArg ColumnChoice by,
        @PerArg Optional<Per> per,
        @CumulativeArg Cumulative cumulative,

        @Arg(label = "The values are", value = "Whether the values are counts or measurements.", otherwise = "auto")
        Data data,

        @Arg(keepsZero = true, value = "The known mean of measurements, in place of the estimate.")
        OptionalDouble centre,

        @Arg("The known standard deviation of one measurement, in place of the estimate.")
        OptionalDouble sigma,

        @Arg(value = "The weight of the latest point in an EWMA, from 0.01 to 1.", otherwise = "0.2")
        double lambda,

        @Arg(value = "The distance of an EWMA's limits, from 1 to 6 of its standard deviations.", otherwise = "3")
        double width,

        @Arg(keepsZero = true, value = "The allowance of a CUSUM, from 0 to 3 standard deviations.", otherwise = "0.5")
        double k,

        @Arg(value = "The limit of a CUSUM, from 0.1 to 50 standard deviations.", otherwise = "5")
        double h)
        implements SeriesQuestion<ChartQuestion.Charted, ChartResult> {
    static final int RULES = 8;

    /** A column with fewer names marks stages, and one with more marks subgroups. */
    private static final int FEWEST_SUBGROUPS = 5;

    /** The table, and the first period of each stage unless they are to be found. */
    record Charted(ChartTable table, Optional<int[]> starts) implements Timed {
        @Override
        public DatedValues read() {
            return table.read();
        }
    }

    /** The outputs of {@code CONTROL_CHART}. */
    record Outputs(
            @Output("\"unstable\" if any period signals, else \"stable\".")
            Stability verdict,

            @Output("The chart that was drawn, such as \"xbar r\" or \"laney u\".")
            String kind,

            @Output("The centre line in the latest period; for a CUSUM, the mean that its sums start from.")
            double centre,

            @Output("The standard deviation of one measurement; for other data, that of the latest value, which"
                    + " on a t chart is raised to the power 1/3.6.")
            double sigma,

            @Output("The lower limit in the latest period.") double lower,
            @Output("The upper limit in the latest period.") double upper,

            @Output("The number of periods that break a rule, or whose range or standard deviation is beyond its"
                    + " limits.")
            int signalCount,

            @Output("The first of those periods; empty if there is none.")
            Object firstSignal,

            @Output("The mean number of periods between false signals on the main chart, for data like these and"
                    + " limits from as many.")
            Supplier<Double> arl,

            @Output("The same on the chart of the spread.") Supplier<Double> spreadArl,

            @Output("What the textbook gives for arl: for independent normal values, with a known centre and sigma.")
            Object nominalArl,

            @Output("Whether target is \"met\" or \"missed\" by all that lies within the latest three-sigma"
                    + " limits, or is \"hit or miss\".")
            Supplier<String> assurance,

            @Output("What the chart shows, with the unit in which the status gives it.")
            String title,

            @Output("The same for the chart of the spread; empty if there is none.")
            String spreadTitle,

            @Output("What the chart's figures are multiplied by to be in that unit, such as 100 for a percentage.")
            double scale,

            @Output("The same for the chart of the spread.") double spreadScale,

            @Output(
                    table = true,
                    value = "A row per period: period, value, centre, lower limit, upper limit, rules broken;"
                            + " then the number of its stage, the direction of a signal (1 up, -1 down),"
                            + " the target, a CUSUM's other sum, and position, the period as a number for"
                            + " a chart's axis. A CUSUM's value is its larger sum, and negative for a fall.")
            Supplier<Block> chart,

            @Output(
                    table = true,
                    value = "The same for the ranges, standard deviations or moving ranges of measurements.")
            Supplier<Block> spreadChart,

            @Output(table = true, value = "A row per signal: period, rules broken, and what happened.")
            Supplier<Block> signals,

            Tone tone,
            Wording wording)
            implements Answer {}

    @Override
    public Charted read(Reading reading) {
        ChartTable read = ChartTable.read(reading, this);
        if ((centre.isPresent() || sigma.isPresent())
                && (read.data().counted() || read.kind() == ChartKind.T || read.kind() == ChartKind.G)) {
            throw new WrongKindException(
                    "centre and sigma are for measurements, but the table was read as counts or gaps: leave them out,"
                            + " or give %s.",
                    new Option("data", "measurements"));
        }
        return new Charted(
                read,
                stages.is("auto")
                        ? Optional.empty()
                        : Optional.of(reading.named(stages)
                                .map(column -> ChartArguments.starts(read.read().codes(column)))
                                .orElse(new int[0])));
    }

    @Override
    public Analysis<ChartResult> analysis(Charted charted) {
        Observations read = charted.table().data();
        Optional<int[]> starts = charted.starts();
        int learned = baseline.map(last -> charted.time().lastUpTo(last) + 1).orElse(Integer.MAX_VALUE);
        Scheme scheme = new Scheme(
                charted.table().kind(),
                IntStream.of(ruleNumbers()).map(RunRules::mask).sum(),
                lambda,
                width,
                k,
                h,
                centre,
                sigma);
        return Analysis.of(
                () -> ControlChart.of(read, scheme, learned, starts),
                read.values(),
                read.counted(),
                read.sizes(),
                read.units(),
                read.perWeek(),
                read.perYear(),
                scheme.kind(),
                learned,
                starts.orElse(null));
    }

    @Override
    public Outputs word(Charted charted, ChartResult result) {
        ChartSentences sentences = new ChartSentences(this, charted.table(), result);
        TimeSeries time = charted.time();
        int[] signals = result.signals();
        Optional<Target> aim = sentences.target();
        double line =
                aim.filter(any -> !result.kind().hasMemory()).map(Target::value).orElse(Double.NaN);
        return new Outputs(
                signals.length == 0 ? Stability.STABLE : Stability.UNSTABLE,
                Words.of(result.kind()),
                result.latest().centre(),
                result.sigma(),
                result.last().lower(),
                result.last().upper(),
                signals.length,
                signals.length == 0 ? "" : time.content(signals[0]),
                () -> interval(result.arl()),
                () -> interval(withSpread(result).spreadArl()),
                Cell.limit(result.nominalArl()),
                () -> assurance(aim),
                sentences.title(),
                sentences.spreadTitle(),
                sentences.chartUnit().scale(),
                sentences.unit().scale(),
                () -> chart(time, result, result.points(), line),
                () -> chart(time, result, withSpread(result).spreads(), Double.NaN),
                () -> signals(time, result, sentences),
                tone(result, aim),
                new Wording(sentences::answer, ChartWarnings.of(sentences), sentences.method()));
    }

    @Override
    public Optional<Doubt> examine(Unused unused, Charted charted) {
        Column column = unused.column();
        DatedValues read = charted.read();
        int names = column.groups().labels().size();
        if (unused.isLabels() && ChartArguments.starts(column.groups().codes()).length == names) {
            Column measured = read.combined().map(DatedValues.Rows::values).orElse(read.values());
            if (names >= FEWEST_SUBGROUPS
                    && subgroups.isOmitted()
                    && per.isEmpty()
                    && read.combined().isEmpty()
                    && !charted.table().data().counted()) {
                return Optional.of(Doubt.ifItMatters(
                        "%s was not used; if it names subgroups, give %s.", column.quoted(), column.as("subgroups")));
            }
            if (stages.isOmitted()
                    && baseline.isEmpty()
                    && measured.is(ColumnKind.NUMBERS)
                    && unused.splits(measured.numbers())) {
                return Optional.of(Doubt.of(
                        "The values differ by %s, which was not used; give %s for limits in each part.",
                        column.quoted(), column.as("stages")));
            }
            return Optional.empty();
        }
        return SeriesQuestion.super.examine(unused, charted);
    }

    @Override
    public List<Check> checks(Charted charted, ChartResult result) {
        return ChartWarnings.checks(result);
    }

    /** The latest signal is the most urgent. */
    @Override
    public Glance glance(Charted charted, ChartResult result) {
        List<Point> points = result.points();
        double rate = 1 / result.arl() + (result.kind().isOfSubgroups() ? 1 / result.spreadArl() : 0);
        return new Glance(
                new ChartSentences(this, charted.table(), result).headline(),
                IntStream.of(result.signals()).max().orElse(0) - points.size(),
                "a signal",
                Double.isNaN(rate)
                        ? 0
                        : -Math.expm1(-rate * charted.table().members().getCount()),
                () -> new Sketch(
                        points.stream().mapToDouble(Point::value).toArray(),
                        points.stream().mapToDouble(Point::centre).toArray(),
                        period -> points.get(period).signals() || result.spreadSignals(period)));
    }

    int[] ruleNumbers() {
        return ChartArguments.rules(rules, RULES);
    }

    /** The latest signal decides. A narrower spread is welcome whichever way is better. */
    private Tone tone(ChartResult result, Optional<Target> aim) {
        int[] signals = result.signals();
        Optional<Target.Assurance> assurance = aim.flatMap(Target::assurance);
        boolean missed = assurance.equals(Optional.of(Target.Assurance.MISSED));
        if (signals.length == 0) {
            return missed
                    ? Tone.ALERT
                    : assurance.equals(Optional.of(Target.Assurance.HIT_OR_MISS)) ? Tone.CAUTION : Tone.GOOD;
        }
        int latest = signals[signals.length - 1];
        int direction = result.points().get(latest).direction();
        int spread = result.spreadSignals(latest) ? result.spreads().get(latest).direction() : 0;
        if (goal.isEmpty() || (direction == 0 && spread == 0)) {
            return Tone.NEUTRAL;
        }
        boolean welcome = spread <= 0 && (direction == 0 || goal.get().welcomes(direction));
        return !welcome ? Tone.ALERT : missed ? Tone.CAUTION : Tone.WELCOME;
    }

    private static String assurance(Optional<Target> aim) {
        Target target = aim.orElseThrow(() -> new InputException("assurance needs a target."));
        return Words.of(target.assurance().orElseThrow(() -> new AdviceException("%s", target.whichWay())));
    }

    private static double interval(double arl) {
        if (Double.isNaN(arl)) {
            throw new InputException(
                    "The values that set the limits do not vary, so there is no rate of false signals.");
        }
        return arl;
    }

    private static ChartResult withSpread(ChartResult result) {
        if (result.spreads().isEmpty()) {
            throw new InputException(
                    "Only measurements have a chart of their spread, and this is a %s chart.", Words.of(result.kind()));
        }
        return result;
    }

    private static Block chart(TimeSeries time, ChartResult result, List<Point> points, double target) {
        Block table = Block.row(
                "period",
                "value",
                "centre",
                "lower limit",
                "upper limit",
                "rules broken",
                "stage",
                "direction",
                "target",
                "other sum",
                "position");
        int stage = 1;
        for (int t = 0; t < time.length(); t++) {
            stage += stage < result.starts().size() && result.starts().get(stage) == t ? 1 : 0;
            Point point = points.get(t);
            if (time.isPresent(t)) {
                table.add(
                        time.content(t),
                        point.value(),
                        point.centre(),
                        point.lower(),
                        point.upper(),
                        listed(point),
                        stage,
                        point.direction(),
                        target,
                        point.opposite(),
                        time.position(t));
            }
        }
        return table;
    }

    private static Block signals(TimeSeries time, ChartResult result, ChartSentences sentences) {
        Block table = Block.row("period", "rules broken", "what happened");
        for (int t : result.signals()) {
            Point point = result.points().get(t);
            table.add(
                    time.content(t),
                    listed(point.signals() ? point : result.spreads().get(t)),
                    Text.capitalised(sentences.signal(t)));
        }
        return table;
    }

    private static String listed(Point point) {
        return IntStream.of(point.rules()).mapToObj(String::valueOf).collect(Collectors.joining(", "));
    }
}
