package org.verdict.question.best;

import static org.verdict.question.best.GroupColumns.areSiblings;
import static org.verdict.question.best.GroupColumns.hasFewLevels;
import static org.verdict.question.best.GroupColumns.holdsCounts;
import static org.verdict.question.best.GroupColumns.holdsOutcomes;
import static org.verdict.question.best.GroupColumns.isHeadedGroups;
import static org.verdict.question.best.GroupColumns.isHeadedReplicate;
import static org.verdict.question.best.GroupColumns.labelsRows;
import static org.verdict.question.best.GroupColumns.recurs;
import static org.verdict.table.ColumnKind.DATES;
import static org.verdict.table.ColumnKind.IDENTIFIERS;
import static org.verdict.table.ColumnKind.NUMBERS;
import static org.verdict.table.ColumnKind.PASS_FAIL;
import static org.verdict.table.ColumnKind.SEQUENCE;
import static org.verdict.table.ColumnKind.TEXT;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.verdict.internal.WrongKindException;
import org.verdict.table.Column;
import org.verdict.table.ColumnChoice;
import org.verdict.table.Reading;
import org.verdict.table.grid.Cell;
import org.verdict.table.words.Listing;

/** Finds the column that names each row's group, or finds that there is none, so that the groups are columns. */
record GroupNames(Reading reading, ColumnChoice groups, ColumnChoice trials) {
    /** When the values or the trials are named, there must be such a column, and it is only a question of which. */
    Column required() {
        List<Column> candidates = firstOf(List.of(
                recurringNames(),
                rowLabels(),
                reading.free(column -> !column.is(TEXT) && recurs(column) && hasFewLevels(column)),
                reading.free(column -> trials.isNamed() && column.is(SEQUENCE, IDENTIFIERS))));
        if (candidates.isEmpty() && groups.isOmitted()) {
            throw new WrongKindException("table has no column that names the groups: name one as groups, or if each"
                    + " column is a group, leave values and trials out.");
        }
        return reading.required(groups, "group names", candidates::contains);
    }

    /** When nothing is named. */
    Optional<Column> inferred() {
        List<Column> measures = GroupColumns.measures(reading);
        List<Column> names = recurringNames();
        if (measures.isEmpty() && !names.isEmpty() && GroupColumns.holdsTwoWords(names.get(names.size() - 1))) {
            // The results are a pair of unknown words, whose refusal says how to recode them.
            names.get(names.size() - 1).successes();
        }
        List<Column> candidates = names.isEmpty() ? codes(measures) : names;
        return (candidates.isEmpty() ? amongLabels() : amongRecurring(candidates, measures))
                .map(column -> reading.use("groups", column));
    }

    /** Beside "Line A" and "Line B", a column of shifts is only a label, unless its heading says that it is groups. */
    private Optional<Column> amongRecurring(List<Column> names, List<Column> measures) {
        List<Column> rest = matching(measures, column -> !names.contains(column));
        if (areSiblings(rest) && !isHeadedReplicate(rest.get(0))) {
            List<Column> headed = matching(names, GroupColumns::isHeadedGroups);
            if (headed.isEmpty()) {
                return Optional.empty();
            }
            throw rowsOrColumns(headed.get(0), rest);
        }
        if (names.size() > 1) {
            throw reading.ambiguous(groups, names);
        }
        return Optional.of(names.get(0));
    }

    /** With a different label in each row, either each row is a group, as in a tally, or the labels are only labels. */
    private Optional<Column> amongLabels() {
        List<Column> labels = rowLabels();
        if (labels.isEmpty() || labels.stream().map(TallyColumns::rowOfTrials).anyMatch(Optional::isPresent)) {
            return Optional.empty();
        }
        Column label = labels.get(0);
        List<Column> rest = matching(GroupColumns.measuresAndSiblings(reading), column -> column != label);
        List<Column> data = matching(rest, column -> !GroupColumns.isSummary(column));

        if (areSiblings(data) && !isHeadedReplicate(data.get(0)) && isHeadedGroups(label)) {
            throw rowsOrColumns(label, data);
        }
        boolean rowsAreGroups = areSiblings(data)
                ? isHeadedReplicate(data.get(0))
                : data.size() < 2 || isHeadedGroups(label) || (!trials.is("none") && TallyColumns.mayBeAmong(data));
        if (rowsAreGroups && labels.size() > 1) {
            throw reading.ambiguous(groups, labels);
        }
        return rowsAreGroups ? Optional.of(label) : Optional.empty();
    }

    /** Text that recurs, and anything that recurs and is headed as groups. Names of blocks are the last resort. */
    private List<Column> recurringNames() {
        List<Column> names = reading.free(column -> (column.is(TEXT) || isHeadedGroups(column)) && recurs(column));
        return firstOf(List.of(matching(names, column -> !GroupColumns.isHeadedBlocks(column)), names));
    }

    /** Columns with a name in each row, of which those that are headed as groups come before the others. */
    private List<Column> rowLabels() {
        return firstOf(List.of(
                reading.free(column ->
                        isHeadedGroups(column) && (!column.is(NUMBERS) || holdsCounts(column)) && labelsRows(column)),
                reading.free(column -> column.is(TEXT) && labelsRows(column))));
    }

    /** Numbers, dates, or yes and no, that stand for groups although no heading says so. */
    private List<Column> codes(List<Column> measures) {
        if (areSiblings(GroupColumns.measuresAndSiblings(reading))) {
            return List.of();
        }
        boolean wordsBesideNumbers = measures.stream().anyMatch(column -> column.is(PASS_FAIL))
                && !measures.stream().allMatch(GroupColumns::holdsOutcomes);
        if (wordsBesideNumbers) {
            return reading.free(column -> recurs(column) && hasFewLevels(column));
        }
        List<Column> numbered = reading.free(column ->
                (column.is(SEQUENCE, IDENTIFIERS) || (column.is(DATES) && measures.size() < 2)) && recurs(column));
        return numbered.isEmpty() && measures.size() > 1 ? amongNumbers(measures) : numbered;
    }

    /** Codes follow a plan, or are a few whole numbers where the results are many, or fractions, or 1 and 0. */
    private List<Column> amongNumbers(List<Column> measures) {
        List<Column> varied = matching(measures, column -> !hasFewLevels(column));
        if (varied.isEmpty() && measures.stream().allMatch(GroupColumns::isInBlocks)) {
            return List.of();
        }
        boolean fractions = varied.stream().anyMatch(column -> !GroupColumns.holdsWholeNumbers(column));
        List<Column> sure = matching(
                measures,
                column -> GroupColumns.followsPlan(column) || (fractions && GroupColumns.numbersItsLevels(column)));
        if (!sure.isEmpty() && !varied.isEmpty()) {
            return sure;
        }
        List<Column> possible = firstOf(List.of(sure, matching(measures, column -> mayBeCodes(column, measures))));
        if (!possible.isEmpty()) {
            throw rowsOrColumns(possible.get(0), measures);
        }
        return List.of();
    }

    private static boolean mayBeCodes(Column column, List<Column> measures) {
        if (!GroupColumns.holdsLevels(column)) {
            return false;
        }
        List<String> levels = column.names().labels();
        return measures.stream()
                .anyMatch(other -> other.names().labels().size() > 2 * levels.size()
                        || (!levels.contains("0") && holdsOutcomes(other)));
    }

    private static WrongKindException rowsOrColumns(Column names, List<Column> columns) {
        return new WrongKindException(
                "The groups could be named in %s, or be the columns %s: give groups as %s for the first, or as \"none\""
                        + " for the second.",
                names.quoted(),
                Listing.of(columns.size(), i -> columns.get(i).quoted()),
                names.heading().isEmpty() ? names.number() : Cell.describe(names.heading()));
    }

    private static List<Column> matching(List<Column> columns, Predicate<Column> test) {
        return columns.stream().filter(test).toList();
    }

    /** The first list that is not empty. */
    private static List<Column> firstOf(List<List<Column>> choices) {
        return choices.stream()
                .filter(columns -> !columns.isEmpty())
                .findFirst()
                .orElse(List.of());
    }
}
