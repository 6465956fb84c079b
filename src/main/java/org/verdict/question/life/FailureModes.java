package org.verdict.question.life;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.verdict.question.life.LifeRows.Row;
import org.verdict.table.Categories;
import org.verdict.table.Column;
import org.verdict.table.ColumnKind;
import org.verdict.table.Reading;
import org.verdict.table.words.Outcome;

/** Reads and recognises a column of causes of failure. */
final class FailureModes {

    private FailureModes() {}

    /** For each row, 1 if it names a cause, and 0 if it is blank or says that the unit had not failed. */
    static double[] marks(Column causes) {
        Categories names = causes.names();
        List<Boolean> none =
                names.labels().stream().map(FailureModes::isNoCause).toList();
        return Arrays.stream(names.codes())
                .mapToDouble(code -> code == Categories.MISSING || none.get(code) ? 0 : 1)
                .toArray();
    }

    static boolean isNoCause(String name) {
        // A single letter may be the code of a mode.
        return LifeRows.saysUnfailed(name)
                || name.matches("(?i)0|none")
                || (name.length() > 1 && Outcome.of(name).equals(Optional.of(Outcome.PASS)));
    }

    /** Whether, where no column marks the failures, the units that have no cause in this one are the older ones. */
    static boolean showsSurvivors(Column column, List<Row> rows) {
        double[] marks = marks(column);
        double[] meanAges = IntStream.of(0, 1)
                .mapToDouble(mark -> rows.stream()
                        .filter(row -> marks[row.index()] == mark)
                        .mapToDouble(Row::time)
                        .average()
                        .orElse(Double.NaN))
                .toArray();
        boolean said = column.names().labels().stream().anyMatch(LifeRows::saysUnfailed);
        return column.is(ColumnKind.TEXT) && (said || meanAges[0] > meanAges[1]);
    }

    /** A column of causes is the same for all the units that did not fail, and is no group that they belonged to. */
    static boolean namesFailuresOnly(Column column, List<Row> rows) {
        int[] codes = column.names().codes();
        Set<Integer> ofSurvivors = rows.stream()
                .filter(row -> row.failed() == 0)
                .map(row -> codes[row.index()])
                .collect(Collectors.toSet());
        return ofSurvivors.size() == 1
                && rows.stream().noneMatch(row -> row.failed() > 0 && ofSurvivors.contains(codes[row.index()]));
    }

    /** The number of different names beside the failures. */
    static long count(Column column, List<Row> rows) {
        int[] codes = column.names().codes();
        return rows.stream()
                .filter(row -> row.failed() > 0)
                .map(row -> codes[row.index()])
                .distinct()
                .count();
    }

    /** Warns if the rows were chosen by how or whether the units failed, which loses the time that the others ran. */
    static void doubtChosenRows(Reading reading, LifeLayout layout) {
        for (Column column : reading.columns()) {
            if (!choseRows(reading, column)) {
                continue;
            }
            if (column.unfiltered().readsAsPassOrFail() || marksOutcomes(column)) {
                reading.doubt(
                        "The rows were chosen by %s, so only units with one outcome are left and the lives are"
                                + " wrong; keep" + " all rows, with and without failure.",
                        column.quoted());
            } else if (namesCauses(column.unfiltered(), column, layout)) {
                reading.doubt(
                        "The rows were chosen by %s, which drops the units that ran on or failed otherwise, so"
                                + " the lives"
                                + " are wrong; keep all rows and give %s, with the one to study as mode.",
                        column.quoted(), column.as("modes"));
            }
        }
    }

    /** Whether a condition fixes it, or the rows that are kept are just those of some of its names. */
    static boolean choseRows(Reading reading, Column column) {
        if (column.size() == column.unfiltered().size()) {
            return false;
        }
        if (reading.isFixed(column)) {
            return true;
        }
        if (!column.is(ColumnKind.TEXT, ColumnKind.PASS_FAIL) && !marksOutcomes(column)) {
            return false;
        }
        Categories all = column.unfiltered().names();
        Set<String> kept = Set.copyOf(column.names().labels());
        boolean blanks = column.filled() < column.size();
        return Arrays.stream(all.codes())
                        .filter(code -> code == Categories.MISSING
                                ? blanks
                                : kept.contains(all.labels().get(code)))
                        .count()
                == column.size();
    }

    private static boolean marksOutcomes(Column column) {
        return Set.of(LifeHeading.FAILED, LifeHeading.REMOVED, LifeHeading.CENSOR)
                        .contains(LifeHeading.of(column))
                && LifeColumns.isPassFail(column)
                && column.unfiltered().names().labels().size() == 2;
    }

    /** By its heading, by the marks of failure, or else by the units that it has no name for or that outlived all. */
    private static boolean namesCauses(Column whole, Column kept, LifeLayout layout) {
        if (whole.isHeaded("(?:fail\\p{L}*) (?:mode|type)|cause|reason|\\p{L}*ursache")) {
            return true;
        }
        Optional<Column> marks = layout.columns().flatMap(LifeColumns::failed).map(Column::unfiltered);
        if (marks.isPresent()) {
            int[] outcomes = marks.get().names().codes();
            int[] codes = whole.names().codes();
            // One outcome always has one entry, which the other never has.
            return marks.get().names().labels().size() == 2
                    && IntStream.of(0, 1).anyMatch(outcome -> {
                        int first = IntStream.range(0, codes.length)
                                .filter(row -> outcomes[row] == outcome)
                                .findFirst()
                                .orElseThrow();
                        return IntStream.range(0, codes.length)
                                .allMatch(row -> (codes[row] == codes[first]) == (outcomes[row] == outcome));
                    });
        }
        boolean unnamed = Arrays.stream(marks(whole)).anyMatch(mark -> mark == 0) && whole.is(ColumnKind.TEXT);
        return (unnamed && Arrays.equals(whole.names().codes(), whole.groups().codes()))
                || layout.columns()
                        .filter(found -> losesPile(whole, kept, found.times().unfiltered()))
                        .isPresent();
    }

    /** Whether a name that was dropped belongs to just the units at the last time. */
    private static boolean losesPile(Column whole, Column kept, Column times) {
        double last = Arrays.stream(times.lenientNumbers())
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        int[] pile = IntStream.range(0, whole.size())
                .filter(row -> times.stored(row) == last)
                .toArray();
        int[] codes = whole.names().codes();
        return pile.length >= UnitList.FEWEST_IN_A_PILE
                && IntStream.range(0, codes.length)
                        .allMatch(row -> (codes[row] == codes[pile[0]]) == (times.stored(row) == last))
                && !kept.names().labels().contains(whole.shown(pile[0]));
    }
}
