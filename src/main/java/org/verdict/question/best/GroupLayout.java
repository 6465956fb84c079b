package org.verdict.question.best;

import static org.verdict.table.ColumnKind.CLOCK;
import static org.verdict.table.ColumnKind.NUMBERS;
import static org.verdict.table.ColumnKind.SEQUENCE;
import static org.verdict.table.ColumnKind.TEXT;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.verdict.internal.Option;
import org.verdict.internal.Text;
import org.verdict.internal.WrongKindException;
import org.verdict.table.Column;
import org.verdict.table.ColumnChoice;
import org.verdict.table.Reading;
import org.verdict.table.words.Heading;

/**
 * Recognises how a table holds its groups: wide, with a column for each; long, with a column of names beside the
 * values; or tallied, with successes and trials. Where two readings are possible it asks.
 *
 * @param groups may be "none", to say that each column is a group
 */
public record GroupLayout(Reading reading, ColumnChoice values, ColumnChoice groups, ColumnChoice trials) {
    /** One column that is so many times another is hardly its rival. */
    private static final double UNLIKE = 5;

    /** Reads the groups. */
    public Samples samples() {
        GroupNames names = new GroupNames(reading, groups, trials);
        if (!values.isOmitted() || trials.isNamed()) {
            return byRows(names.required());
        }
        return (groups.isOmitted() ? names.inferred() : reading.named(groups))
                .map(this::byRows)
                .orElseGet(this::byColumns);
    }

    private Samples byRows(Column names) {
        if (trials.isNamed()) {
            List<Column> counts = reading.free(column -> column.is(NUMBERS) && GroupColumns.holdsCounts(column));
            Column successes = valuesAmong(counts.isEmpty() ? GroupColumns.measures(reading) : counts);
            return Samples.ofTally(names, successes, reading.named(trials).orElseThrow());
        }
        List<Column> measures = reading.named(values).map(List::of).orElseGet(this::results);
        List<Column> data = measures.stream()
                .filter(column -> !GroupColumns.isSummary(column))
                .toList();
        if (GroupColumns.areSiblings(data)) {
            data.forEach(column -> reading.use("values", column));
            return Samples.ofRows(names, data);
        }
        List<Column> others = trials.isOmitted() ? reading.free(column -> column.is(NUMBERS, SEQUENCE)) : List.of();
        return TallyColumns.among(measures, others, !GroupColumns.recurs(names))
                .map(tally -> tally.read(reading, names))
                .orElseGet(() -> Samples.ofRows(names, List.of(valuesAmong(measures))));
    }

    /** Seeds are numbers too, but they recur. */
    private List<Column> results() {
        List<Column> measures = GroupColumns.measures(reading);
        List<Column> results = measures.stream()
                .filter(column -> !(GroupColumns.isHeadedBlocks(column)
                        && GroupColumns.holdsWholeNumbers(column)
                        && GroupColumns.recurs(column)))
                .toList();
        return results.isEmpty() ? measures : results;
    }

    private Column valuesAmong(List<Column> candidates) {
        if (values.isOmitted() && candidates.size() > 1 && !trials.isNamed()) {
            throw new WrongKindException(
                    "%s%s%s",
                    reading.ambiguous(values, candidates).getMessage(),
                    trials.isOmitted() && TallyColumns.mayBeAmong(candidates)
                            ? " If one counts the trials, name it as trials."
                            : "",
                    groups.isOmitted() ? " If each is a group, give groups as \"none\"." : "");
        }
        return reading.required(values, "numbers or pass/fail results", candidates::contains);
    }

    private Samples byColumns() {
        List<Column> measures = GroupColumns.measuresAndSiblings(reading);
        List<Column> unsure = reading.free(column -> column.is(SEQUENCE, CLOCK)
                && !measures.contains(column)
                && !column.heading().isEmpty()
                && Heading.of(column.heading()).isEmpty());
        List<Column> columns = reading.free(column -> !sumsUp(column, measures)
                && (measures.contains(column) || (groups.is("none") && unsure.contains(column))));
        String doubt = unsure.isEmpty() || groups.is("none") ? "" : notRead(unsure.get(0));
        if (columns.size() < 2) {
            throw new WrongKindException(
                    "table has %s, but it needs a column for each group, or a column of group names beside the"
                            + " values.%s",
                    columns.isEmpty()
                            ? "no column of values"
                            : "values only in " + columns.get(0).quoted(),
                    doubt.isEmpty() ? "" : " " + doubt);
        }
        if (!GroupColumns.areSiblings(columns)) {
            doubtColumns(columns, doubt);
        }
        columns.forEach(column -> reading.use("groups", column));
        reading.free(measures::contains)
                .forEach(column -> reading.remark(Text.format("Left out %s, as a summary.", column.quoted())));
        return reading.free(column -> column.is(TEXT)).stream()
                .map(TallyColumns::rowOfTrials)
                .flatMap(Optional::stream)
                .findFirst()
                .map(row -> Samples.ofTallyAcross(columns, row))
                .orElseGet(() -> Samples.ofColumns(columns));
    }

    /** Max may be a person, and is a summary only if no other column exceeds it. */
    private static boolean sumsUp(Column column, List<Column> measures) {
        return GroupColumns.isSummary(column)
                && (!column.isHeaded("max")
                        || measures.stream()
                                .allMatch(other ->
                                        GroupColumns.isSummary(other) || GroupColumns.isNeverBelow(column, other)));
    }

    /** Headings that are not of one family may hide a group that was left out, or a column that is no group. */
    private void doubtColumns(List<Column> columns, String leftOut) {
        if (groups.isOmitted() && columns.stream().noneMatch(column -> Heading.namesSizes(column.heading()))) {
            doubtScales(columns);
        }
        if (!leftOut.isEmpty()) {
            reading.doubt(leftOut);
        }
        columns.stream()
                .filter(column -> groups.isOmitted() && Heading.namesSizes(column.heading()))
                .findFirst()
                .ifPresent(column -> reading.doubt(
                        "%s was taken for a group; if it counts trials, add a column that names the groups.",
                        column.quoted()));
    }

    /** Rivals are measured alike. Columns of quite different sizes are more likely different things about each row. */
    private void doubtScales(List<Column> columns) {
        List<Column> bySize = columns.stream()
                .filter(column -> column.is(NUMBERS) && column.filled() > 0)
                .sorted(Comparator.comparingDouble(column -> sizes(column).getAverage()))
                .toList();
        if (bySize.size() < 2) {
            return;
        }
        Column least = bySize.get(0);
        Column most = bySize.get(bySize.size() - 1);
        if (sizes(most).getAverage() > UNLIKE * sizes(least).getAverage()
                && sizes(most).getMin() > sizes(least).getMax()) {
            reading.doubt(
                    "The columns were compared as groups, but %s and %s look like different quantities; name the"
                            + " one to compare as values, beside a column that names the groups, or give %s if"
                            + " they are groups.",
                    most.quoted(), least.quoted(), new Option("groups", "none"));
        }
    }

    private static DoubleSummaryStatistics sizes(Column column) {
        return Arrays.stream(column.lenientNumbers())
                .filter(Double::isFinite)
                .map(Math::abs)
                .summaryStatistics();
    }

    private static String notRead(Column column) {
        return Text.format(
                "%s was taken for %s; if it is a group, give groups as \"none\".",
                column.quoted(), column.is(CLOCK) ? "times of day" : "row numbers");
    }
}
