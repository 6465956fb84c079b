package org.verdict.question.life;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.verdict.internal.Checks;
import org.verdict.lifetime.LifeData;
import org.verdict.numerics.InputException;
import org.verdict.question.life.LifeRows.Row;

/**
 * The lives in a table, whichever way it gives them.
 *
 * @param unit that of the ages, such as "hours", or ""
 * @param inspections their number, or 0 if the table is not a series of them
 * @param unitRows the rows that have a time, if each stands for one unit or for several alike; else none
 * @param columns their roles, if one holds the ages
 */
record LifeLayout(List<Group> groups, String unit, int inspections, List<Row> unitRows, Optional<LifeColumns> columns) {
    /**
     * Units that failed after {@code start} and by {@code end}, or just then if these are equal. Infinity is no end.
     */
    record Group(int row, double start, double end, int count) {
        /** In place of a row, for survivors that the table does not list. */
        static final int UNLISTED = -1;

        static Group of(int row, double start, double end, double count) {
            return new Group(
                    row, start, end, Checks.whole("The number of units in a row", count, 1, LifeData.MOST_UNITS));
        }

        boolean failed() {
            return Double.isFinite(end);
        }
    }

    /** One whose rows say nothing more about single units. */
    static LifeLayout of(List<Group> groups, String unit) {
        return new LifeLayout(List.copyOf(groups), unit, 0, List.of(), Optional.empty());
    }

    /** Refuses a number of units that is not the table's. */
    void checkUnits(OptionalInt units) {
        double listed = groups.stream().mapToDouble(Group::count).sum();
        if (units.isPresent() && units.getAsInt() != listed) {
            throw new InputException(
                    "units is %s, but the table lists %s: in this layout it must list them all.",
                    units.getAsInt(), listed);
        }
    }
}
