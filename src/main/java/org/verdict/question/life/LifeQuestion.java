package org.verdict.question.life;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.verdict.internal.Checks;
import org.verdict.internal.WrongKindException;
import org.verdict.lifetime.LifeAnalysis;
import org.verdict.lifetime.LifeData;
import org.verdict.lifetime.LifeDistribution;
import org.verdict.lifetime.LifePoint;
import org.verdict.lifetime.LifeResult;
import org.verdict.question.Analysis;
import org.verdict.question.ByArg;
import org.verdict.question.Check;
import org.verdict.question.ConfidenceArg;
import org.verdict.question.EachPerArg;
import org.verdict.question.Glance;
import org.verdict.question.Question;
import org.verdict.question.Sketch;
import org.verdict.question.TableArg;
import org.verdict.question.Unused;
import org.verdict.question.Verdict;
import org.verdict.question.Verdict.Tone;
import org.verdict.question.WhereArg;
import org.verdict.sheet.declare.Arg;
import org.verdict.sheet.declare.SheetFunction;
import org.verdict.table.Column;
import org.verdict.table.ColumnChoice;
import org.verdict.table.ColumnKind;
import org.verdict.table.Doubt;
import org.verdict.table.Reading;
import org.verdict.table.grid.Grid;
import org.verdict.table.time.Per;
import org.verdict.table.time.PeriodChoice;

/** How long do they last? */
@SheetFunction(
        name = "VERDICT_LIFE",
        help = "Says how long units last: when a given share has failed, the share failed by a time, and"
                + " the mean life.",
        notes = "The table has a row per unit, per inspection, per interval or per shipment. With \"auto\", the"
                + " estimates"
                + " come from the best of five distributions, and the limits allow for each that"
                + " the data cannot rule out. With fewer than three failures there are exact"
                + " limits, but no estimates.",
        outputAfter = "table",
        exampleData = "generator_fans",
        example = "=VERDICT_LIFE(A:B;\"b_life\";\"percent=10\";\"distribution=weibull\")",
        gives = "3137.24")
public record LifeQuestion(
        @TableArg Grid table,

        @Arg(label = "Times", value = "The column of ages: at failure, when last seen, or at each inspection.")
        ColumnChoice times,

        @Arg(
                label = "Failed",
                value = "The column that says if a unit failed, or how many did since the last inspection.")
        ColumnChoice failed,

        @Arg(label = "Removed", value = "The column of units taken off the test unfailed.")
        ColumnChoice removed,

        @Arg(
                label = "Units at the start",
                value = "How many units started. Those not listed survived to the last time.")
        OptionalInt units,

        @Arg(label = "Share failed by time", value = "The time for failed_by; omitted, the end of the test.")
        OptionalDouble at,

        @Arg(label = "Life until % failed", value = "The percentage failed at b_life: 10 for B10.", otherwise = "10")
        double percent,

        @Arg(label = "Distribution", value = "The distribution of the lives.", otherwise = "auto")
        Model distribution,

        @ConfidenceArg double confidence,

        @Arg(label = "Starts", value = "For intervals, the column of their starts; times are then their ends.")
        ColumnChoice starts,

        @Arg(label = "Timing", value = "Whether failures happened at their times, or were found then.")
        Optional<LifeTable.Timing> timing,

        @WhereArg String where,

        @Arg(
                label = "Units in a row",
                value = "Beside a pass/fail column, the column of how many units each row stands for.")
        ColumnChoice counts,

        @ByArg ColumnChoice by,
        @EachPerArg Optional<Per> per,

        @Arg(label = "Start dates", value = "The column of dates on which units started; lives are then in days.")
        ColumnChoice began,

        @Arg(label = "End dates", value = "The column of dates of failure, blank for a unit that is still running.")
        ColumnChoice ended,

        @Arg(
                label = "Running until",
                value = "The date to which units with no end have run; omitted, the table's latest.")
        Optional<PeriodChoice> until,

        @Arg(label = "Age at entry", value = "The column of ages at which watching began.")
        ColumnChoice entered,

        @Arg(label = "Failure modes", value = "The column of causes of failure.")
        ColumnChoice modes,

        @Arg(label = "Only the mode", value = "The one cause to study; units that failed otherwise count as running.")
        String mode,

        @Arg(label = "Stress", value = "In an accelerated test, the column of stresses, such as °C or volts.")
        ColumnChoice stress,

        @Arg(
                label = "Stress in use",
                value = "The stress at which lives are given; omitted, the lowest tested.",
                keepsZero = true)
        OptionalDouble use,

        @Arg(label = "Law of the stress", value = "How life depends on the stress.", otherwise = "auto")
        Law law,

        @Arg(
                label = "Forecast for the next",
                value = "The further time within which failures of running units are predicted.")
        OptionalDouble horizon,

        @Arg(label = "Shipped", value = "With a row for each shipment or batch, the column of its size.")
        ColumnChoice shipped,

        @Arg(
                label = "Survivors' times",
                value = "Beside a list of times of failure, the column of the running units' ages.")
        ColumnChoice survivors,

        @Arg(label = "Groups to compare", value = "The column of groups that are fitted apart and drawn on one plot.")
        ColumnChoice groups)
        implements Question<LifeTerms, LifeStudy> {
    /** The level of the test of fit. */
    private static final double POOR_FIT = 0.05;

    /** The words of {@code distribution}. */
    public enum Model {
        AUTO,
        WEIBULL,
        LOGNORMAL,
        GAMMA,
        LOGLOGISTIC,
        EXPONENTIAL
    }

    /** The words of {@code law}. */
    public enum Law {
        AUTO,
        ARRHENIUS,
        POWER,
        EXPONENTIAL
    }

    /** The verdicts. */
    enum State implements Verdict {
        @Verdict.Badge(text = "Poor fit", tone = Tone.ALERT)
        POOR_FIT,
        @Verdict.Badge(text = "Few failures", tone = Tone.CAUTION)
        FEW_FAILURES,
        @Verdict.Badge(text = "Model fits", tone = Tone.GOOD)
        FITS
    }

    @Override
    public LifeTerms read(Reading reading) {
        units.ifPresent(number -> Checks.whole("units", number, 1, LifeData.MOST_UNITS));
        horizon.ifPresent(time -> Checks.between("horizon", Checks.positive("horizon", time), 1e-50, 1e50));
        Optional<Column> causes = reading.named(modes);
        LifeLayout layout = WarrantyTriangle.in(reading, this)
                .or(() -> DatedLives.in(reading, this, causes))
                .or(() -> TwoLists.in(reading, this))
                .orElseGet(() -> new LifeTable(reading, this, causes).layout());
        layout.checkUnits(units);
        if (until.isPresent() && reading.account().role("began").isEmpty()) {
            throw new WrongKindException(
                    "until is for lives from dates: name the dates of starting as began, or leave until out.");
        }
        FailureModes.doubtChosenRows(reading, layout);
        Fleet fleet = new FleetReader(reading, this, layout).fleet();
        return new LifeTerms(this, layout, fleet, fleet.data(), Stress.of(reading, this, fleet));
    }

    @Override
    public Analysis<LifeStudy> analysis(LifeTerms lives) {
        LifeAnalysis method = method();
        return Analysis.of(() -> LifeStudy.of(method, lives), lives.fleet(), lives.stress());
    }

    /** The analysis of one sample that the settings ask for. */
    LifeAnalysis method() {
        LifeAnalysis plain = LifeAnalysis.withDefaults().withPercent(percent).withConfidence(confidence);
        LifeAnalysis timed = at.isPresent() ? plain.withTime(at.getAsDouble()) : plain;
        return distribution == Model.AUTO
                ? timed
                : timed.withDistribution(LifeDistribution.valueOf(distribution.name()));
    }

    @Override
    public Optional<Doubt> examine(Unused column, LifeTerms lives) {
        return new UnusedBesideLives(lives).examine(column);
    }

    @Override
    public List<Check> checks(LifeTerms lives, LifeStudy study) {
        return new StudySentences(lives, study).checks();
    }

    /** The shortest lives are the most urgent. */
    @Override
    public Glance glance(LifeTerms lives, LifeStudy study) {
        LifeResult result = study.result();

        return new Glance(
                new LifeSentences(lives, study).headline(),
                -result.bLife().lower(),
                "a poor fit",
                result.fit().isPresent() ? POOR_FIT : 0,
                () -> Sketch.of(seen(result.points(), result.data().lastTime()), point -> false));
    }

    @Override
    public boolean holdsValues(Column column) {
        return column.is(ColumnKind.NUMBERS) && !LifeColumns.isPassFail(column);
    }

    /** The share failed by evenly spaced times, with no model. */
    private static double[] seen(List<LifePoint> points, double last) {
        return IntStream.rangeClosed(1, Sketch.MOST_POINTS)
                .mapToDouble(step -> points.stream()
                        .filter(point -> point.time() <= last * step / Sketch.MOST_POINTS)
                        .mapToDouble(LifePoint::shareFailed)
                        .max()
                        .orElse(0))
                .toArray();
    }

    @Override
    public LifeOutputs word(LifeTerms lives, LifeStudy study) {
        return LifeOutputs.of(lives, study);
    }
}
