package org.verdict.question.life;

import static org.verdict.question.life.LifeHeading.AGE;
import static org.verdict.question.life.LifeHeading.CENSOR;
import static org.verdict.question.life.LifeHeading.COUNT;
import static org.verdict.question.life.LifeHeading.FAILED;
import static org.verdict.question.life.LifeHeading.OTHER;
import static org.verdict.question.life.LifeHeading.PERIOD;
import static org.verdict.question.life.LifeHeading.REMAINING;
import static org.verdict.question.life.LifeHeading.REMOVED;
import static org.verdict.question.life.LifeHeading.START;
import static org.verdict.question.life.LifeHeading.STATUS;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.verdict.internal.Option;
import org.verdict.internal.WrongKindException;
import org.verdict.table.Column;
import org.verdict.table.ColumnKind;
import org.verdict.table.Doubt;
import org.verdict.table.Reading;
import org.verdict.table.words.DateNumbers;
import org.verdict.table.words.Heading;

/** Finds the role of each column of life data: from the arguments, then from the headings, and last from the cells. */
final class LifeColumns {
    private final Reading reading;
    private final LifeQuestion choices;
    private final Optional<Column> causes;
    private final Optional<Column> shipped;
    private final Optional<Column> starts;
    private final Column times;
    private final Optional<Column> removed;
    private final Optional<Column> failed;
    private final Optional<Column> counts;

    LifeColumns(Reading reading, LifeQuestion choices, Optional<Column> causes) {
        this.causes = causes;
        this.reading = reading;
        this.choices = choices;
        reading.named(choices.shipped());
        starts = reading.optional(choices.starts(), this::holdsStarts);
        times = findTimes();
        removed = reading.optional(
                choices.removed(),
                column -> isHeaded(column, REMOVED) || (isHeaded(column, REMAINING) && listsEachUnitOnce(column)));
        failed = choices.failed().isOmitted() ? inferFailed() : reading.named(choices.failed());
        failed.ifPresent(this::checkFailed);
        boolean perUnit = failed.or(() -> removed).map(LifeColumns::isPassFail).orElse(causes.isPresent());
        shipped = reading.optional(choices.shipped(), this::holdsShipped);
        counts = reading.optional(
                choices.counts(), column -> perUnit && isHeaded(column, COUNT) && !mayBeUnitsOnTest(column));
    }

    Optional<Column> shipped() {
        return shipped;
    }

    /** The column of failure modes, if no other says which units failed. */
    Optional<Column> causes() {
        return causes.filter(any -> failed.isEmpty() && removed.isEmpty());
    }

    /** Whether some column says which units failed. */
    boolean isMarked() {
        return failed.isPresent() || removed.isPresent() || causes.isPresent();
    }

    Optional<Column> starts() {
        return starts;
    }

    Column times() {
        return times;
    }

    Optional<Column> failed() {
        return failed;
    }

    /** Whether the user has said that no column tells which units failed. */
    boolean failedIsNone() {
        return choices.failed().is("none");
    }

    Optional<Column> removed() {
        return removed;
    }

    Optional<Column> counts() {
        return counts;
    }

    /** A column that may give the units still on test at each time, unless the user has said what was removed. */
    Optional<Column> remaining() {
        return choices.removed().isOmitted()
                ? reading.free(column -> isHeaded(column, REMAINING, COUNT) && isWhole(column)).stream()
                        .findFirst()
                : Optional.empty();
    }

    /** Whether a column says of each row's units if they failed, and not how many did. */
    static boolean isPassFail(Column column) {
        LifeHeading heading = LifeHeading.of(column);
        return column.is(ColumnKind.PASS_FAIL, ColumnKind.TEXT)
                || heading == STATUS
                || (heading != COUNT && isBinary(column));
    }

    /** Beside shipments, a heading such as "month" may number them instead. */
    boolean areSurelyAges() {
        return choices.times().isNamed() || LifeHeading.of(times) == AGE;
    }

    /** The size of each shipment, and not the units left of one, which fall by its failures. */
    private boolean holdsShipped(Column column) {
        return column.isHeaded(Shipments.WORDS)
                && column.is(ColumnKind.NUMBERS, ColumnKind.SEQUENCE)
                && areSurelyAges()
                && starts.isEmpty()
                && removed.isEmpty()
                && failed.filter(returns -> returns.is(ColumnKind.NUMBERS, ColumnKind.SEQUENCE) && !isPassFail(returns))
                        .filter(returns -> IntStream.of(0, 1)
                                .noneMatch(lag -> IntStream.range(1, column.size())
                                        .allMatch(row -> column.stored(row - 1) - column.stored(row)
                                                == returns.stored(row - lag))))
                        .isPresent();
    }

    private Column findTimes() {
        if (!choices.times().isOmitted()) {
            return reading.required(choices.times(), "times", column -> true);
        }
        List<Predicate<Column>> tests = List.of(
                column -> isHeaded(column, AGE) && !isCalendar(column),
                column -> isHeaded(column, PERIOD) && !isCalendar(column),
                column -> isUnexplained(column) && !isPassFail(column),
                column -> isHeaded(column, AGE, PERIOD) || column.is(ColumnKind.DATES),
                column -> starts.isPresent() && column.is(ColumnKind.EMPTY) && PERIOD.isIn(column),
                column -> reading.columns().size() == 1 && isHeaded(column, FAILED) && !isPassFail(column));
        List<Column> found = tests.stream()
                .map(reading::free)
                .filter(columns -> !columns.isEmpty())
                .findFirst()
                .orElseThrow(() -> reading.absent(choices.times(), "times"));
        // Dates are refused whichever of them is meant, so there is no need to ask.
        boolean plain = found.size() == 1
                || found.stream().allMatch(LifeColumns::isCalendar)
                || (found.size() == 2 && areTimesAndCounts(found.get(0), found.get(1)));
        if (!plain) {
            throw reading.ambiguous(choices.times(), found);
        }
        return reading.use("times", found.get(0));
    }

    /** Whether two columns whose headings say nothing can only be times and the failures at them. */
    private boolean areTimesAndCounts(Column first, Column second) {
        return LifeHeading.of(first) == OTHER
                && choices.failed().isOmitted()
                && reading.free(column -> isHeaded(column, FAILED, COUNT) || isPassFail(column))
                        .isEmpty()
                && isWhole(second)
                && (starts.isPresent() || (rises(first) && !isNeverBelow(second, first)));
    }

    private Optional<Column> inferFailed() {
        Optional<Column> found = reading.optional(
                        choices.failed(), column -> isHeaded(column, FAILED) && !LifeHeading.isCumulative(column))
                .or(() -> reading.optional(choices.failed(), column -> isHeaded(column, FAILED)))
                .or(() -> reading.optional(choices.failed(), Column::saysPassOrFail));
        if (found.isPresent() || removed.filter(LifeColumns::isPassFail).isPresent()) {
            return found;
        }
        for (Column column : reading.free(column -> LifeHeading.of(column) == CENSOR)) {
            throw new WrongKindException(
                    "%s could mark the units that failed or those that did not: name it as failed if 1 is a failure, or"
                            + " as removed if 1 is a unit that had not failed.",
                    column.quoted());
        }
        return reading.optional(choices.failed(), column -> LifeHeading.of(column) == STATUS)
                .or(() -> causes.isPresent()
                        ? Optional.empty()
                        : reading.optional(choices.failed(), column -> isHeaded(column, COUNT))
                                .or(this::guessFailed));
    }

    /** In a row such as "1000 hours, 59 units, 1 failed", the 1 may be a count. */
    private boolean mayBeUnitsOnTest(Column column) {
        return column.isHeaded("n|parts|units|items")
                && rises(times)
                && failed.filter(marks -> isHeaded(marks, FAILED) && isBinary(marks))
                        .isPresent();
    }

    private void checkFailed(Column column) {
        if (column.is(ColumnKind.DATES)) {
            throw new WrongKindException(
                    "%s holds dates, but failed must say whether units failed, or how many; for dates of failure,"
                            + " give %s, and the dates of starting as began.",
                    column.quoted(), column.as("ended"));
        }
        if (isHeaded(column, REMOVED, REMAINING) && !column.saysPassOrFail()) {
            reading.doubt(
                    "%s was read as failures, though its heading says the opposite; if it shows the units that had not"
                            + " failed, name it as removed instead.",
                    column.quoted());
        }
    }

    /** A column with a heading that says nothing is used only if it could be nothing else, and never silently. */
    private Optional<Column> guessFailed() {
        boolean grouped = starts.isPresent() || rises(times);
        Optional<Column> guess = reading.optional(
                choices.failed(),
                column -> isUnexplained(column) && (isPassFail(column) || (grouped && isWhole(column))));
        guess.filter(column -> !column.heading().isEmpty()).ifPresent(column -> {
            if (TwoLists.differInLength(times, column)) {
                reading.doubt(
                        "%s was taken to count the failures; if it lists the ages of running units, give %s.",
                        column.quoted(), column.as("survivors"));
            }
            if (isPassFail(column)) {
                reading.doubt(Doubt.ifItMatters(
                        "%s was taken to show the failures; if it marks the units that had not failed, give %s.",
                        column.quoted(), column.as("removed")));
            }
            reading.doubt(
                    "%s was taken to show the failures; give %s if it does, or %s.",
                    column.quoted(), column.as("failed"), new Option("failed", "none"));
        });
        return guess;
    }

    /** Without headings, the starts are the column that repeats the next one a row later. */
    private boolean holdsStarts(Column column) {
        if (isCalendar(column)) {
            return false;
        }
        return isHeaded(column, START)
                || (isUnexplained(column)
                        && column.size() > 2
                        && !isBinary(column)
                        && reading.columns().stream()
                                .anyMatch(next -> next.number() == column.number() + 1 && adjoin(column, next)));
    }

    /** Whether each row starts where the one above it ends. */
    static boolean adjoin(Column starts, Column ends) {
        return IntStream.range(1, starts.size()).allMatch(row -> starts.stored(row) == ends.stored(row - 1));
    }

    /** A count of running units at every time would list the same units again and again. */
    private static boolean listsEachUnitOnce(Column column) {
        return isPassFail(column)
                || (column.size() > 1
                        && IntStream.range(0, column.size() - 1).noneMatch(row -> column.stored(row) > 0));
    }

    private static boolean isHeaded(Column column, LifeHeading... headings) {
        LifeHeading heading = LifeHeading.of(column);
        if (!Arrays.asList(headings).contains(heading) || column.is(ColumnKind.EMPTY, ColumnKind.IDENTIFIERS)) {
            return false;
        }
        if (column.is(ColumnKind.DATES)) {
            return heading == AGE || heading == PERIOD;
        }
        if (column.is(ColumnKind.TEXT)) {
            // Words for survivors may outnumber the times, and unknown words for failure must be refused, not ignored.
            return heading == FAILED
                    || heading == REMOVED
                    || (heading != OTHER && stored(column).findAny().isPresent());
        }
        return heading != COUNT || !numbersTheRows(column);
    }

    /** Whether it could be the column of ages. */
    static boolean mayHoldAges(Column column) {
        return !isCalendar(column) && !isPassFail(column) && (isHeaded(column, AGE, PERIOD) || isUnexplained(column));
    }

    private static boolean isUnexplained(Column column) {
        return isHeaded(column, OTHER) && !column.is(ColumnKind.DATES) && !numbersTheRows(column);
    }

    /** Evenly spaced inspections are a sequence too, but a heading such as "unit" or "no" tells them apart. */
    private static boolean numbersTheRows(Column column) {
        return column.is(ColumnKind.SEQUENCE) && Heading.of(column.heading()).isPresent();
    }

    /** Whether it holds dates or calendar years, which are not ages. */
    static boolean isCalendar(Column column) {
        return column.is(ColumnKind.DATES)
                || column.isHeaded("date|datum")
                || (column.isHeaded("year|jahr") && stored(column).allMatch(DateNumbers::isYear));
    }

    /** Judged by all the rows, since the few that {@code where} keeps of a column of counts may be 1 and 0. */
    private static boolean isBinary(Column filtered) {
        Column column = filtered.unfiltered();
        return column.is(ColumnKind.NUMBERS)
                && IntStream.range(0, column.size())
                        .allMatch(row -> column.isMissing(row)
                                || column.stored(row) == 0
                                || column.stored(row) == 1
                                || "0".equals(column.text(row))
                                || "1".equals(column.text(row)));
    }

    private static boolean isWhole(Column column) {
        return stored(column).allMatch(value -> value >= 0 && value == Math.rint(value));
    }

    static boolean rises(Column column) {
        double[] values = stored(column).toArray();
        return IntStream.range(1, values.length)
                .allMatch(i -> values[i] > values[i - 1] || (i == values.length - 1 && values[i] == values[i - 1]));
    }

    private static boolean isNeverBelow(Column column, Column other) {
        return IntStream.range(0, column.size()).noneMatch(row -> column.stored(row) < other.stored(row));
    }

    private static DoubleStream stored(Column column) {
        return IntStream.range(0, column.size()).mapToDouble(column::stored).filter(Double::isFinite);
    }
}
