package org.verdict.question.life;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.verdict.internal.Option;
import org.verdict.internal.Text;
import org.verdict.internal.WrongKindException;
import org.verdict.numerics.InputException;
import org.verdict.question.life.LifeLayout.Group;
import org.verdict.question.life.LifeRows.Row;
import org.verdict.table.Column;
import org.verdict.table.ColumnKind;
import org.verdict.table.Reading;

/** Life data with a column of ages, in any of three layouts: a row per unit, per inspection or per interval. */
public final class LifeTable {

    private final Reading reading;
    private final LifeColumns columns;
    private final LifeRows cells;
    private final LifeLayout layout;
    private final OptionalInt units;
    private final Optional<Timing> timing;
    private final List<Group> groups = new ArrayList<>();
    private List<Row> unitRows = List.of();
    private int inspections;
    private double last;

    /** Whether a failure happened at its time, or was found then. */
    public enum Timing {
        EXACT,
        INSPECTIONS
    }

    /**
     * Recognises the layout and reads it.
     *
     * @param causes the column of failure modes, if one is named
     * @throws InputException if the table could be read in two ways, or in none
     */
    LifeTable(Reading reading, LifeQuestion asked, Optional<Column> causes) {
        this.reading = reading;
        this.columns = new LifeColumns(reading, asked, causes);
        this.cells = new LifeRows(reading, columns);
        this.units = asked.units();
        this.timing = asked.timing();
        if (columns.starts().isPresent() && !isSchedule(columns.starts().get())) {
            readIntervals(columns.starts().get());
        } else if (columns.shipped().isPresent()) {
            layout = Shipments.toDate(reading, columns, cells);
            return;
        } else if (hasRowPerUnit()) {
            readUnits();
        } else {
            readCounts();
        }
        layout = new LifeLayout(
                List.copyOf(groups), LifeHeading.unit(columns.times()), inspections, unitRows, Optional.of(columns));
    }

    LifeLayout layout() {
        return layout;
    }

    /** Intervals that follow on from 0 are inspections, and have the same slips. */
    private boolean isSchedule(Column starts) {
        return (starts.isMissing(0) || starts.stored(0) == 0)
                && LifeColumns.adjoin(starts, columns.times())
                && IntStream.range(0, starts.size())
                        .noneMatch(row -> columns.times().stored(row) <= starts.stored(row))
                && columns.failed()
                        .filter(failed -> failed.is(ColumnKind.NUMBERS, ColumnKind.SEQUENCE))
                        .isPresent()
                && columns.counts().isEmpty();
    }

    private boolean hasRowPerUnit() {
        Optional<Column> marks = columns.failed().or(columns::removed);
        if (marks.isEmpty() || columns.counts().isPresent() || marks.get().is(ColumnKind.PASS_FAIL, ColumnKind.TEXT)) {
            return true;
        }
        if (!LifeColumns.isPassFail(marks.get()) || columns.starts().isPresent() || cells.endsWithSurvivors()) {
            return false;
        }
        if (columns.failed().isPresent() && columns.removed().isPresent()) {
            double[] failed = marks.get().counts();
            double[] removed = columns.removed().get().counts();
            return IntStream.range(0, failed.length).allMatch(row -> failed[row] + removed[row] == 1);
        }
        return !(columns.failed().isPresent() && LifeColumns.rises(columns.times()) && areCounts(marks.get()));
    }

    /** Whether a column of 1 and 0, beside rising times, counts the failures at inspections. */
    private boolean areCounts(Column failed) {
        if (columns.remaining().isPresent()) {
            return true;
        }
        if (timing.isPresent()) {
            return timing.get() == Timing.INSPECTIONS;
        }
        boolean unlisted = units.orElse(0) > reading.rows();
        boolean distinct = Arrays.stream(columns.times().numbers()).distinct().count() == reading.rows();
        // A list of units that leaves some survivors out would not list others.
        if (unlisted && distinct && Arrays.stream(failed.failures()).anyMatch(mark -> mark == 0)) {
            return true;
        }
        if (distinct && (unlisted || columns.times().isHeaded("inspections?"))) {
            throw new WrongKindException(
                    "%s could mark each unit as failed or not, or count the failures at the inspections"
                            + " in %s: give %s or \"inspections\".",
                    failed.quoted(), columns.times().quoted(), new Option("timing", "exact"));
        }
        return false;
    }

    private void readUnits() {
        UnitList list = new UnitList(reading, columns, cells.ofUnits());
        unitRows = list.rows();
        add(unitRows, timing.orElse(Timing.EXACT));
        addSurvivors(OptionalDouble.empty(), "");
        if (units.isEmpty()) {
            list.doubtSurvivors();
        }
        if (timing.isEmpty()) {
            list.doubtTiming();
        }
    }

    private void readCounts() {
        if (columns.failed().isEmpty()) {
            throw new WrongKindException(
                    "%s counts removed units, but no column counts the failures: name it as failed.",
                    columns.removed().orElseThrow().quoted());
        }
        InspectionCounts counts = new InspectionCounts(reading, columns, cells.ofCounts(), timing.isPresent());
        Timing read = columns.starts().isPresent() ? Timing.INSPECTIONS : timing.orElse(Timing.INSPECTIONS);
        reading.remark(
                read == Timing.EXACT
                        ? "Each row counts the failures at exactly its time."
                        : "Each row is an inspection, and counts the failures since the one before.");
        columns.starts().ifPresent(reading::keepBlanks);
        columns.removed().ifPresent(reading::keepBlanks);
        add(counts.rows(), read);
        addSurvivors(
                counts.survivors(),
                counts.mayBeCumulative()
                        ? " If the counts are running totals, put \"cumulative\" in their heading."
                        : "");
        counts.doubt(units.isPresent());
    }

    private void readIntervals(Column startColumn) {
        double[] starts = cells.ages(startColumn, false);
        boolean marked = columns.failed().map(LifeColumns::isPassFail).orElse(true);
        for (Row row : marked ? cells.ofUnits() : cells.ofCounts()) {
            double start = starts[row.index()];
            if (Double.isNaN(row.time())) {
                addGroup(row.index(), start, Double.POSITIVE_INFINITY, Double.isNaN(start) ? 0 : row.units());
                continue;
            }
            if (start > row.time()) {
                throw new InputException(
                        "%s is %s, but it must not be before its start, the %s in %s.",
                        columns.times().address(row.index()), row.time(), start, startColumn.address(row.index()));
            }
            if (marked && row.unfailed() > 0 && start < row.time()) {
                throw new WrongKindException(
                        "Row %s has a start and an end but no failure. If %s is when a unit was last seen"
                                + " working, move that row's end there; if it is not, give %s and ages as times.",
                        startColumn.sheetRow(row.index()), startColumn.quoted(), new Option("starts", "none"));
            }
            addRow(row, Double.isNaN(start) ? 0 : start);
        }
        reading.keepBlanks(startColumn);
        reading.keepBlanks(columns.times());
        reading.remark("Units failed between each start and end; with no start, before the end; with no end, not yet.");
        addSurvivors(OptionalDouble.empty(), "");
    }

    private void add(List<Row> rows, Timing read) {
        double[] times = rows.stream()
                .mapToDouble(Row::time)
                .filter(time -> time > 0)
                .sorted()
                .distinct()
                .toArray();
        inspections = read == Timing.EXACT ? 0 : times.length;
        for (Row row : rows) {
            int place = Arrays.binarySearch(times, row.time());
            addRow(row, read == Timing.EXACT ? row.time() : place > 0 ? times[place - 1] : 0);
        }
    }

    private void addRow(Row row, double start) {
        if (row.time() == 0 && row.failed() > 0) {
            throw new InputException(
                    "%s is 0, but a failure must come after the start: give the age by which it had happened, or leave"
                            + " out units that never worked.",
                    columns.times().address(row.index()));
        }
        last = Math.max(last, row.time());
        addGroup(row.index(), start, row.time(), row.failed());
        addGroup(row.index(), row.time(), Double.POSITIVE_INFINITY, row.unfailed());
    }

    private void addSurvivors(OptionalDouble listed, String hint) {

        if (!(last > 0)) {
            throw new WrongKindException(
                    "%s holds no time above 0.", columns.times().quoted());
        }
        addGroup(Group.UNLISTED, last, Double.POSITIVE_INFINITY, listed.orElse(0));
        double known = groups.stream().mapToDouble(Group::count).sum();
        if (units.isPresent() && (known > units.getAsInt() || (listed.isPresent() && known < units.getAsInt()))) {
            throw new InputException(
                    "units is %s, but the table lists %s, of which %s failed.%s",
                    units.getAsInt(),
                    known,
                    groups.stream()
                            .filter(group -> Double.isFinite(group.end()))
                            .mapToDouble(Group::count)
                            .sum(),
                    hint);
        }
        if (units.orElse(0) > known) {
            addGroup(Group.UNLISTED, last, Double.POSITIVE_INFINITY, units.getAsInt() - known);
            reading.remark(Text.format("The other %s of the units survived to %s.", units.getAsInt() - known, last));
        }
    }

    private void addGroup(int row, double start, double end, double count) {
        if (count > 0) {
            last = Math.max(last, start);
            groups.add(Group.of(row, start, end, count));
        }
    }
}
