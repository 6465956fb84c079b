package org.verdict.question.changes;

import java.util.List;
import java.util.function.Supplier;
import org.verdict.changes.Change;
import org.verdict.changes.ChangeAnalysis.Kind;
import org.verdict.changes.ChangeAnalysis.Noise;
import org.verdict.changes.Changes;
import org.verdict.sheet.declare.Answers;
import org.verdict.sheet.declare.Arg;
import org.verdict.sheet.declare.Block;
import org.verdict.sheet.declare.LastAnalysis;
import org.verdict.sheet.declare.NumberOr;
import org.verdict.sheet.declare.Output;
import org.verdict.sheet.declare.Seed;
import org.verdict.sheet.declare.SheetFunction;
import org.verdict.sheet.declare.TableArg;
import org.verdict.sheet.declare.WhereArg;
import org.verdict.table.ColumnChoice;
import org.verdict.table.Reading;
import org.verdict.table.grid.Grid;
import org.verdict.table.time.TimeSeries;

/** Did it change, and when? */
public final class ChangesQuestion {
    private static final LastAnalysis<ChangesRequest, Changes> ANALYSIS = new LastAnalysis<>(ChangesRequest::run);

    private ChangesQuestion() {}

    /** The words of {@code season}. */
    enum Season {
        AUTO,
        NONE,
        WEEK,
        YEAR
    }

    /** The outputs of {@code VERDICT_CHANGES}. */
    record Answer(
            @Output(Answers.STATUS) String status,

            @Output("\"changed\" (a step, or a bend in a trend), \"trend\" (steady, with no change) or \"no change\".")
            String verdict,

            @Output("The number of changes.") int count,

            @Output("The first period after the first change; empty if there is none.")
            Object firstChange,

            @Output("The first period after the last change; empty if there is none.")
            Object lastChange,

            @Output("The number of isolated wild values that were set aside.")
            int outlierCount,

            @Output(Answers.WARNINGS) String warnings,
            @Output(Answers.READ) String read,
            @Output(Answers.METHOD) String method,

            @Output(
                    value = "A row for each change: the first period after it, the earliest and latest that this"
                            + " could be at 1 - alpha, the level before and after, p, the type (\"step\" or \"bend\"),"
                            + " and the rise per period before and after.",
                    table = true)
            Supplier<Block> changes,

            @Output(
                    value = "A row for each period: period, value, fitted, outlier (1 or 0), and level, which is"
                            + " fitted without the season. For a rate the value is count / size. For spread it is the"
                            + " distance from the series' level, and fitted is the standard deviation."
                            + " Last is position, the period as a number for a chart's axis.",
                    table = true)
            Supplier<Block> fitted,

            @Output(value = "A row for each outlier: period, value and fitted.", table = true)
            Supplier<Block> outliers) {}

    @SheetFunction(
            name = "VERDICT_CHANGES",
            help = "Says whether a series changed, when, and by how much.",
            notes = "It allows for trends, seasons, autocorrelation, gaps and wild values, and needs at least 6"
                    + " values.",
            outputAfter = "table",
            exampleData = "nile",
            example = "=VERDICT_CHANGES(A:B;\"first_change\")",
            gives = "1899")
    static Answer changes(
            @TableArg Grid table,
            @Arg("The column of values or counts, by heading or number.") ColumnChoice values,
            @Arg("The column of dates, years or period numbers; \"none\" takes the rows in their order.")
                    ColumnChoice dates,
            @Arg(value = "What may have changed. A rate is of counts, per sizes if given.", otherwise = "level")
                    Kind kind,
            @Arg(value = "The accepted chance of a false change, from 0.000001 to 0.5.", otherwise = "0.05")
                    double alpha,
            @Arg(value = "Whether you can rule out drift and autocorrelation, for more power.", otherwise = "auto")
                    Noise noise,
            @Arg(value = "The season to allow for, or its length in periods.", otherwise = "auto")
                    NumberOr<Season> season,
            @Arg("The column of units inspected or exposure. Naming it asks for a rate.") ColumnChoice sizes,
            @WhereArg String where,
            @Seed long seed) {
        Reading reading = Reading.of(table, where, values, dates, sizes);
        Subject subject = Subject.read(reading, kind, values, dates, sizes);
        TimeSeries series = subject.series();
        Changes found = ANALYSIS.of(new ChangesRequest(
                subject.kind(),
                subject.numbers(),
                subject.sizeNumbers(),
                series.periodsPerWeek(),
                series.periodsPerYear(),
                season,
                alpha,
                noise,
                seed));
        ChangesSentences sentences = new ChangesSentences(subject, found);
        List<String> warnings = Answers.warnings(reading, ChangesWarnings.of(subject, found));
        List<Change> changes = found.changes();
        return new Answer(
                Answers.status(sentences.answer(), warnings),
                switch (found.verdict()) {
                    case CHANGED -> "changed";
                    case TREND -> "trend";
                    case NO_CHANGE -> "no change";
                },
                changes.size(),
                changes.isEmpty() ? "" : series.content(changes.get(0).period()),
                changes.isEmpty()
                        ? ""
                        : series.content(changes.get(changes.size() - 1).period()),
                found.outliers().size(),
                Answers.joined(warnings),
                reading.account(),
                sentences.method(noise, alpha),
                () -> ChangesTables.changes(series, found),
                () -> ChangesTables.fitted(series, found),
                () -> ChangesTables.outliers(series, found));
    }
}
