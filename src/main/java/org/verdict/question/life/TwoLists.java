package org.verdict.question.life;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.verdict.internal.Text;
import org.verdict.numerics.InputException;
import org.verdict.question.life.LifeLayout.Group;
import org.verdict.table.Column;
import org.verdict.table.ColumnChoice;
import org.verdict.table.ColumnKind;
import org.verdict.table.Reading;

/** A list of times of failure beside a list of the ages of running units. */
final class TwoLists {
    private TwoLists() {}

    /** The lives, if the survivors are named, or if there are just two lists and their headings say which is which. */
    static Optional<LifeLayout> in(Reading reading, LifeQuestion asked) {
        List<Column> lists = reading.free(column -> column.is(ColumnKind.NUMBERS, ColumnKind.SEQUENCE));
        if (!asked.survivors().isNamed()) {
            boolean plain = Stream.of(asked.survivors(), asked.times(), asked.failed(), asked.removed())
                            .allMatch(ColumnChoice::isOmitted)
                    && lists.size() == 2
                    && reading.columns().size() == 2
                    && lists.stream().noneMatch(LifeColumns::isPassFail)
                    && lists.stream().filter(TwoLists::saysRunning).count() == 1
                    && lists.stream().anyMatch(column -> LifeHeading.FAILED.isIn(column) && !saysRunning(column))
                    && (differInLength(lists.get(0), lists.get(1))
                            || lists.stream().allMatch(LifeHeading.AGE::isIn));
            if (!plain) {
                return Optional.empty();
            }
        }
        Column running = reading.required(
                asked.survivors(), "survivors' ages", column -> lists.contains(column) && saysRunning(column));
        Column failures = reading.required(asked.times(), "times of failure", lists::contains);
        List<Group> groups = new ArrayList<>();
        add(groups, failures, true);
        add(groups, running, false);
        reading.remark(
                Text.format("%s lists the failures, and %s the units still running.", failures.name(), running.name()));
        return Optional.of(LifeLayout.of(groups, LifeHeading.unit(failures)));
    }

    /** Whether both are numbers that run from the top with no gap, and one ends before the other. */
    static boolean differInLength(Column one, Column other) {
        return one.filled() != other.filled()
                && Stream.of(one, other)
                        .allMatch(list -> list.is(ColumnKind.NUMBERS, ColumnKind.SEQUENCE)
                                && IntStream.range(0, list.filled()).noneMatch(list::isMissing));
    }

    private static boolean saysRunning(Column column) {
        return Stream.of(LifeHeading.REMOVED, LifeHeading.REMAINING, LifeHeading.CENSOR)
                .anyMatch(heading -> heading.isIn(column));
    }

    private static void add(List<Group> groups, Column list, boolean failed) {
        double[] ages = list.numbers();
        for (int row = 0; row < ages.length; row++) {
            if (ages[row] < 0 || (failed && ages[row] == 0)) {
                throw new InputException(
                        "%s is %s, but %s must hold ages above 0.", list.address(row), ages[row], list.name());
            }
            if (!Double.isNaN(ages[row])) {
                groups.add(Group.of(
                        failed ? row : Group.UNLISTED, ages[row], failed ? ages[row] : Double.POSITIVE_INFINITY, 1));
            }
        }
    }
}
