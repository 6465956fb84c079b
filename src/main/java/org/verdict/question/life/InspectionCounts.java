package org.verdict.question.life;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.verdict.internal.Option;
import org.verdict.internal.Text;
import org.verdict.internal.WrongKindException;
import org.verdict.numerics.InputException;
import org.verdict.question.life.LifeRows.Row;
import org.verdict.table.Column;
import org.verdict.table.Reading;

/** Counts of failures at a series of times: finds the survivors among them, and the usual slips. */
final class InspectionCounts {
    private static final String SURVIVORS =
            "surviv\\p{L}*|running|working|alive|passed|ok|left|remaining|(?:un|not )failed";
    private static final String NEW = "new|newly|since|interval|this|per|neue?";

    /** Three counts are in rising order too often by chance. */
    private static final int FEWEST_TO_DOUBT = 4;

    private final Reading reading;
    private final LifeColumns columns;
    private final List<Row> rows;
    private OptionalDouble survivors = OptionalDouble.empty();

    /** With {@code timingGiven}, several rows may share a time. */
    InspectionCounts(Reading reading, LifeColumns columns, List<Row> given, boolean timingGiven) {
        this.reading = reading;
        this.columns = columns;
        rows = new ArrayList<>(given);
        takeSurvivors(timingGiven);
        for (Row row : rows) {
            if (Double.isNaN(row.time()) && row.units() > 0) {
                throw columns.times().refusal(row.index(), "a time in every row but the last, which is for survivors");
            }
        }
        rows.removeIf(row -> Double.isNaN(row.time()));
        if (rows.isEmpty()) {
            throw new WrongKindException("table has no row with both a time and a count.");
        }
        rows.sort(Comparator.comparingDouble(Row::time));
        if (!timingGiven) {
            refuseRepeatedTimes();
        }
        double[] failed = increments(columns.failed(), Row::failed);
        double[] removed = increments(columns.removed(), Row::unfailed);
        for (int i = 0; i < rows.size(); i++) {
            rows.set(i, new Row(rows.get(i).index(), rows.get(i).time(), failed[i], removed[i]));
        }
        columns.remaining().filter(column -> survivors.isEmpty()).ifPresent(this::takeRemaining);
    }

    /** The rows in order of time, without that of the survivors. */
    List<Row> rows() {
        return rows;
    }

    /** The units that outlived the test without being listed as removed, if the table says. */
    OptionalDouble survivors() {
        return survivors;
    }

    /** Whether the counts of failures could be running totals, though their heading does not say so. */
    boolean mayBeCumulative() {
        List<Row> counted = rows.stream().dropWhile(row -> row.failed() == 0).toList();
        return columns.failed()
                        .filter(column -> !column.isHeaded(NEW) && !LifeHeading.isCumulative(column))
                        .isPresent()
                && counted.size() > 1
                && counted.get(counted.size() - 1).failed() > counted.get(0).failed()
                && IntStream.range(1, counted.size())
                        .allMatch(i ->
                                counted.get(i).failed() >= counted.get(i - 1).failed());
    }

    /** Adds the doubts that remain once it is known whether the user gave the number of units. */
    void doubt(boolean unitsGiven) {
        if (!unitsGiven && survivors.isEmpty() && rows.get(rows.size() - 1).unfailed() == 0) {
            reading.doubt(
                    "No survivors are listed, so every unit is taken to have failed or been removed; give units, the"
                            + " number that started, since leaving survivors out makes lives look far too short.");
        }
        long counted = rows.stream().filter(row -> row.failed() > 0).count();
        if (mayBeCumulative()
                && (counted >= FEWEST_TO_DOUBT || columns.failed().orElseThrow().isHeaded("total"))) {
            reading.doubt(
                    "The counts in %s never fall, as cumulative ones would; if they are running totals, put"
                            + " \"cumulative\" in the heading, and if not, \"new\".",
                    columns.failed().orElseThrow().quoted());
        }
    }

    private void takeSurvivors(boolean timingGiven) {
        int last = rows.size() - 1;
        if (last < 1) {
            return;
        }
        Row row = rows.get(last);
        int sheetRow = columns.times().sheetRow(row.index());
        boolean repeats = !timingGiven
                && columns.removed().isEmpty()
                && row.time() == rows.get(last - 1).time()
                && IntStream.range(1, last)
                        .allMatch(i -> rows.get(i).time() > rows.get(i - 1).time());
        if (!repeats && !Double.isNaN(row.time())) {
            return;
        }
        rows.remove(last);
        survivors = OptionalDouble.of(row.units());
        reading.remark(Text.format("Row %s gives the survivors.", sheetRow));
        if (repeats) {
            reading.doubt(
                    "Row %s repeats the last time, so its %s were taken for survivors; clear its time if they are, and"
                            + " add them to the row above if they failed.",
                    sheetRow, Text.count((long) row.units(), "unit"));
        } else if (columns.starts().isEmpty()
                && columns.times().isMissing(row.index())
                && row.failed() > 0
                && row.failed() == rows.stream().mapToDouble(Row::failed).sum()) {
            reading.doubt(
                    "Row %s was taken for the survivors, but it equals the sum of the failures; label it \"total\" or"
                            + " \"survivors\".",
                    sheetRow);
        }
    }

    private void refuseRepeatedTimes() {
        for (int i = 1; i < rows.size(); i++) {
            if (rows.get(i).time() == rows.get(i - 1).time()) {
                throw new WrongKindException(
                        "%s and %s are both %s, so %s and %s could be exact times or inspections of several"
                                + " groups: give %s or \"inspections\", or keep one group with where.",
                        columns.times().address(rows.get(i - 1).index()),
                        columns.times().address(rows.get(i).index()),
                        rows.get(i).time(),
                        columns.times().quoted(),
                        columns.failed().or(columns::removed).orElseThrow().quoted(),
                        new Option("timing", "exact"));
            }
        }
    }

    /** A column's counts since the row before, which are differences if its heading says that it is cumulative. */
    private double[] increments(Optional<Column> column, ToDoubleFunction<Row> count) {
        double[] counts = rows.stream().mapToDouble(count).toArray();
        if (column.isEmpty() || !LifeHeading.isCumulative(column.get())) {
            return counts;
        }
        for (int i = counts.length - 1; i > 0; i--) {
            if (counts[i] < counts[i - 1]) {
                throw new InputException(
                        "%s is %s, but %s is cumulative, so it must be at least the %s before it.",
                        column.get().address(rows.get(i).index()),
                        counts[i],
                        column.get().name(),
                        counts[i - 1]);
            }
            counts[i] -= counts[i - 1];
        }
        reading.remark(column.get().name() + " is cumulative, so its differences were used.");
        return counts;
    }

    /** A column of the units on test, before or after each inspection, gives the survivors if it adds up. */
    private void takeRemaining(Column column) {
        double[] counts = column.counts();
        double[] remaining =
                rows.stream().mapToDouble(row -> counts[row.index()]).toArray();
        int last = rows.size() - 1;
        boolean after = IntStream.range(0, last)
                .allMatch(
                        i -> remaining[i] - remaining[i + 1] == rows.get(i + 1).units());
        boolean before = IntStream.range(0, last)
                .allMatch(i -> remaining[i] - remaining[i + 1] == rows.get(i).units());
        // With one row, or the same counts in every row, both readings add up and the heading must decide.
        boolean countedAfter = after && (!before || column.isHeaded(SURVIVORS));
        double left = remaining[last] - (countedAfter ? 0 : rows.get(last).units());
        if (!(after || before) || !(left >= 0)) {
            throw new WrongKindException(
                    "%s is not plainly the units left on test, which fall by each row's failures: name it"
                            + " as removed if those units were taken off unfailed, or as counts if they share their"
                            + " row's outcome. If each row is a batch of its own, give %s; and otherwise give %s.",
                    column.quoted(), column.as("shipped"), new Option("removed", "none"));
        }
        survivors = OptionalDouble.of(left);
        reading.use("survivors", column);
    }
}
