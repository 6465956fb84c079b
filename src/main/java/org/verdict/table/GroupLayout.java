package org.verdict.table;

import static org.verdict.table.ColumnKind.CLOCK;
import static org.verdict.table.ColumnKind.DATES;
import static org.verdict.table.ColumnKind.IDENTIFIERS;
import static org.verdict.table.ColumnKind.NUMBERS;
import static org.verdict.table.ColumnKind.PASS_FAIL;
import static org.verdict.table.ColumnKind.SEQUENCE;
import static org.verdict.table.ColumnKind.TEXT;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.verdict.internal.Text;
import org.verdict.internal.WrongKindException;

/**
 * Recognises how a table holds its groups: wide, with a column for each; long, with a column of names beside the
 * values; or tallied, with successes and trials. Where two readings are possible it asks.
 */
public final class GroupLayout {
    /** More columns than this are not searched for a pair that makes a tally. */
    private static final int MOST_IN_TALLY = 8;

    private final Reading reading;
    private final ColumnChoice values;
    private final ColumnChoice groups;
    private final ColumnChoice trials;

    private GroupLayout(Reading reading, ColumnChoice values, ColumnChoice groups, ColumnChoice trials) {
        this.reading = reading;
        this.values = values;
        this.groups = groups;
        this.trials = trials;
    }

    /** Reads the groups. A {@code groups} of "none" says that each column is a group. */
    public static Samples read(Reading reading, ColumnChoice values, ColumnChoice groups, ColumnChoice trials) {
        GroupLayout layout = new GroupLayout(reading, values, groups, trials);
        return layout.namesColumn().map(layout::byRows).orElseGet(layout::byColumns);
    }

    /** The column of names, or none if the groups are columns. */
    private Optional<Column> namesColumn() {
        if (values.isOmitted() && !trials.isNamed()) {
            return groups.isOmitted()
                    ? inferNames().map(column -> reading.use("groups", column))
                    : reading.named(groups);
        }
        List<Column> candidates = firstOf(List.of(
                recurringNames(),
                rowLabels(),
                reading.free(column -> column.is(NUMBERS, SEQUENCE, IDENTIFIERS, PASS_FAIL, DATES)
                        && GroupColumns.recurs(column)
                        && GroupColumns.hasFewLevels(column)),
                reading.free(column -> trials.isNamed() && column.is(SEQUENCE, IDENTIFIERS))));
        if (candidates.isEmpty() && groups.isOmitted()) {
            throw new WrongKindException(
                    "table has no column that names the groups: name one as groups, or if each column is a group,"
                            + " leave values and trials out.");
        }
        return Optional.of(reading.required(groups, "group names", candidates::contains));
    }

    private Optional<Column> inferNames() {
        List<Column> measures = measures();
        if (measures.isEmpty()) {
            reading.free(GroupColumns::holdsTwoWords).stream()
                    .reduce((a, b) -> b)
                    .ifPresent(Column::successes);
        }
        List<Column> names = firstOf(List.of(recurringNames(), codes(measures)));
        if (names.isEmpty()) {
            return namesOfSingleRows(measures);
        }
        List<Column> rest =
                measures.stream().filter(column -> !names.contains(column)).toList();
        if (GroupColumns.areSiblings(rest)
                && names.stream().noneMatch(GroupColumns::isHeadedGroups)
                && !GroupColumns.isHeadedReplicate(rest.get(0))) {
            return Optional.empty();
        }
        if (names.size() > 1) {
            throw reading.ambiguous(groups, names);
        }
        if (GroupColumns.areSiblings(rest) && !GroupColumns.isHeadedReplicate(rest.get(0))) {
            throw rowsOrColumns(names.get(0), rest);
        }
        return Optional.of(names.get(0));
    }

    /** Text that recurs, and anything that is headed as groups. */
    private List<Column> recurringNames() {
        return reading.free(
                column -> (column.is(TEXT) || GroupColumns.isHeadedGroups(column)) && GroupColumns.recurs(column));
    }

    /** Columns with a name in each row, of which those that are headed as groups come before the others. */
    private List<Column> rowLabels() {
        return firstOf(List.of(
                reading.free(column -> GroupColumns.isHeadedGroups(column)
                        && (!column.is(NUMBERS) || GroupColumns.holdsCounts(column))
                        && GroupColumns.labelsRows(column)),
                reading.free(column -> column.is(TEXT) && GroupColumns.labelsRows(column))));
    }

    /** Numbers, dates, or yes and no, that stand for groups although no heading says so. */
    private List<Column> codes(List<Column> measures) {
        if (GroupColumns.areSiblings(siblingsOr(measures))) {
            return List.of();
        }
        if (measures.size() < 2) {
            return reading.free(column -> column.is(SEQUENCE, IDENTIFIERS, DATES) && GroupColumns.recurs(column));
        }
        if (!measures.stream().allMatch(GroupColumns::holdsOutcomes)
                && measures.stream().anyMatch(column -> column.is(PASS_FAIL))) {
            return reading.free(
                    column -> !column.is(TEXT) && GroupColumns.recurs(column) && GroupColumns.hasFewLevels(column));
        }
        return plannedCodes(measures);
    }

    /** Among several columns of numbers, codes have few values where results have many, or follow a plan. */
    private List<Column> plannedCodes(List<Column> measures) {
        List<Column> planned = reading.free(column -> column.is(SEQUENCE, IDENTIFIERS) && GroupColumns.recurs(column));
        if (!planned.isEmpty()
                || measures.stream()
                        .allMatch(column -> GroupColumns.isInBlocks(column) && GroupColumns.hasFewLevels(column))) {
            return planned;
        }
        planned = matching(measures, GroupColumns::followsPlan);
        boolean someVaried = measures.stream().anyMatch(column -> !GroupColumns.hasFewLevels(column));
        if (!planned.isEmpty() && someVaried) {
            return planned;
        }
        List<Column> possible = someVaried ? matching(measures, column -> mayBeCodes(column, measures)) : planned;
        if (!possible.isEmpty()) {
            throw rowsOrColumns(possible.get(0), measures);
        }
        return List.of();
    }

    /** Whether it has a few whole numbers in every row, and some other column has far more different values. */
    private static boolean mayBeCodes(Column column, List<Column> measures) {
        int levels = column.names().labels().size();
        return GroupColumns.recurs(column)
                && GroupColumns.hasFewLevels(column)
                && GroupColumns.holdsCounts(column)
                && measures.stream().anyMatch(other -> other.names().labels().size() > 2 * levels);
    }

    /** With a different label in each row, the rows are the groups of a tally, or else the labels are only labels. */
    private Optional<Column> namesOfSingleRows(List<Column> measures) {
        List<Column> labels = rowLabels();
        if (labels.isEmpty()
                || labels.stream()
                        .anyMatch(column -> TallyColumns.rowOfTrials(column).isPresent())) {
            return Optional.empty();
        }
        Column label = labels.get(0);
        List<Column> rest = matching(siblingsOr(measures), column -> column != label);
        if (rest.size() == 1 || tally(label, rest, rest).isPresent()) {
            return reading.optional(groups, labels::contains);
        }
        boolean siblings = GroupColumns.areSiblings(rest);
        if (siblings && GroupColumns.isHeadedReplicate(rest.get(0))) {
            return reading.optional(groups, labels::contains);
        }
        if (rest.stream().anyMatch(column -> column.isHeaded("sd|std|stdev|deviation|variance"))) {
            throw new WrongKindException("table holds means and spreads, but the values behind them are needed.");
        }
        if (GroupColumns.isHeadedGroups(label) || (!siblings && mayBeTally(rest))) {
            if (siblings) {
                throw rowsOrColumns(label, rest);
            }
            return Optional.of(label);
        }
        return Optional.empty();
    }

    private boolean mayBeTally(List<Column> columns) {
        List<Column> counts = matching(columns, GroupColumns::holdsCounts);
        return !trials.is("none")
                && (counts.stream()
                                .anyMatch(column -> column.isHeaded(ValueColumns.SIZE_WORDS)
                                        && !GroupColumns.isHeadedSummary(column))
                        || (counts.size() == 2
                                && (GroupColumns.isNeverBelow(counts.get(0), counts.get(1))
                                        || GroupColumns.isNeverBelow(counts.get(1), counts.get(0)))));
    }

    private Samples byRows(Column names) {
        Optional<Column> sizes = reading.named(trials);
        List<Column> measures = measures();
        List<Column> chosen = reading.named(values).map(List::of).orElse(measures);
        if (sizes.isEmpty()) {
            Optional<TallyColumns> tally = tally(names, chosen, reading.free(column -> column.is(NUMBERS, SEQUENCE)));
            if (tally.isPresent()) {
                return tally.get().read(reading, names);
            }
            if (values.isOmitted() && GroupColumns.areSiblings(measures)) {
                measures.forEach(column -> reading.use("values", column));
                return Samples.ofRows(names, measures);
            }
        }
        List<Column> candidates =
                sizes.isEmpty() ? measures : firstOf(List.of(matching(measures, GroupColumns::holdsCounts), measures));
        if (values.isOmitted() && candidates.size() > 1) {
            throw whichValues(candidates, sizes.isEmpty());
        }
        Column column = reading.required(values, "numbers or pass/fail results", candidates::contains);
        return sizes.isPresent() ? Samples.ofTally(names, column, sizes.get()) : Samples.ofRows(names, List.of(column));
    }

    private Optional<TallyColumns> tally(Column names, List<Column> successes, List<Column> others) {
        if (trials.is("none") || others.size() > MOST_IN_TALLY || GroupColumns.areSiblings(others)) {
            return Optional.empty();
        }
        return TallyColumns.among(successes, others, !GroupColumns.recurs(names));
    }

    private Samples byColumns() {
        List<Column> measures = siblingsOr(measures());
        List<Column> unsure = reading.free(column -> column.is(SEQUENCE, CLOCK)
                && !measures.contains(column)
                && !column.heading().isEmpty()
                && Heading.of(column.heading()).isEmpty());
        List<Column> columns =
                reading.free(column -> (measures.contains(column) || (groups.is("none") && unsure.contains(column)))
                        && !GroupColumns.isHeadedSummary(column));
        if (columns.size() < 2) {
            throw new WrongKindException(
                    "table has %s, but it needs a column for each group, or a column of group names beside the"
                            + " values.%s",
                    columns.isEmpty()
                            ? "no column of values"
                            : "values only in " + columns.get(0).quoted(),
                    unsure.isEmpty() || groups.is("none") ? "" : " " + notRead(unsure.get(0)));
        }
        if (!unsure.isEmpty() && groups.isOmitted() && !GroupColumns.areSiblings(columns)) {
            reading.doubt(notRead(unsure.get(0)));
        }
        columns.forEach(column -> reading.use("groups", column));
        matching(measures, column -> !columns.contains(column))
                .forEach(column -> reading.remark(Text.format("Left out %s, as a summary.", column.quoted())));
        return reading.free(column -> column.is(TEXT)).stream()
                .flatMap(labels -> TallyColumns.rowOfTrials(labels).stream())
                .findFirst()
                .map(row -> Samples.ofTallyAcross(columns, row))
                .orElseGet(() -> Samples.ofColumns(columns));
    }

    private List<Column> measures() {
        return reading.free(column -> column.is(NUMBERS, PASS_FAIL));
    }

    /**
     * The columns whose headings match those of the measures, whatever they hold, or else the measures. A group may be
     * empty as yet, or happen to run 1, 2, 3, and text in one must be refused and not passed over.
     */
    private List<Column> siblingsOr(List<Column> measures) {
        List<Column> known = firstOf(List.of(
                matching(measures, column -> !GroupColumns.isHeadedSummary(column)),
                reading.free(column ->
                        column.is(SEQUENCE, CLOCK) && GroupColumns.stem(column).isPresent())));
        Optional<String> stem = known.stream().findFirst().flatMap(GroupColumns::stem);
        List<Column> siblings = reading.free(column -> GroupColumns.stem(column).equals(stem)
                && (known.contains(column)
                        || (Heading.of(column.heading()).isEmpty() && !GroupColumns.isHeadedSummary(column))));
        return GroupColumns.areSiblings(siblings) && siblings.containsAll(known)
                ? reading.free(column -> siblings.contains(column) || measures.contains(column))
                : measures;
    }

    private static String notRead(Column column) {
        return Text.format(
                "%s was taken for %s; if it is a group, give groups as \"none\".",
                column.quoted(), column.is(CLOCK) ? "times of day" : "row numbers");
    }

    private WrongKindException rowsOrColumns(Column names, List<Column> columns) {
        return new WrongKindException(
                "The groups could be named in %s, or be the columns %s: give groups as %s for the first, or as \"none\""
                        + " for the second.",
                names.quoted(),
                Listing.of(columns.size(), i -> columns.get(i).quoted()),
                names.heading().isEmpty() ? names.number() : Cell.describe(names.heading()));
    }

    private WrongKindException whichValues(List<Column> candidates, boolean withoutTrials) {
        return new WrongKindException(
                "%s%s%s",
                reading.ambiguous(values, candidates).getMessage(),
                withoutTrials && mayBeTally(candidates) ? " If one counts the trials, name it as trials." : "",
                withoutTrials && groups.isOmitted() ? " If each is a group, give groups as \"none\"." : "");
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
