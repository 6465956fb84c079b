package org.verdict.question;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.verdict.table.ColumnChoice;
import org.verdict.table.KeptRows;
import org.verdict.table.Reading;
import org.verdict.table.Table;
import org.verdict.table.time.Per;

class SubgroupsTest {
    private static final ColumnChoice VALUES = ColumnChoice.omitted("values");

    private static double value(int i) {
        return 10 + (i * 37 % 101) / 100.0;
    }

    private static Tables table(int rows, IntFunction<Object[]> row, Object... headings) {
        Tables table = new Tables(headings);
        IntStream.range(0, rows).forEach(i -> table.row(row.apply(i)));
        return table;
    }

    private static Reading reading(Tables table, ColumnChoice subgroups) {
        List<ColumnChoice> named = Stream.of(subgroups)
                .filter(one -> one.isNamed() && !one.is("rows"))
                .toList();
        return KeptRows.of(Table.of(table.grid(), Set.of()), "").reading(named);
    }

    private static Subgroups read(Tables table, String subgroups, Optional<Per> per) {
        ColumnChoice choice = new ColumnChoice("subgroups", subgroups);
        return Subgroups.read(
                new SeriesReader(reading(table, choice), ColumnChoice.omitted("dates"), per, Cumulative.AUTO),
                VALUES,
                choice);
    }

    private static void assertThrees(Tables table, String subgroups) {
        double[][] expected = IntStream.range(0, 12)
                .mapToObj(i -> new double[] {value(3 * i), value(3 * i + 1), value(3 * i + 2)})
                .toArray(double[][]::new);
        assertArrayEquals(expected, read(table, subgroups, Optional.empty()).values());
    }

    private static boolean counted(Tables table) {
        ColumnChoice none = ColumnChoice.omitted("subgroups");
        return Counts.areMeant(reading(table, none), VALUES, ColumnChoice.omitted("sizes"), none);
    }

    @Test
    void everyLayoutGivesTheSameSubgroups() {
        assertThrees(table(36, i -> new Object[] {Tables.START.plusDays(i / 3), value(i)}, "Date", "Width"), "");
        assertThrees(table(36, i -> new Object[] {value(i), 1 + i / 3}, "Width", "Sample"), "");
        assertThrees(table(36, i -> new Object[] {1 + i / 3, 1 + i % 3, value(i)}, "Coil", "Piece", "Width"), "");
        assertThrees(table(36, i -> new Object[] {"L" + (40 - i / 3), value(i)}, "Lot", "Width"), "");
        assertThrees(
                table(
                        36,
                        i -> new Object[] {Tables.START.plusDays(i / 6), i / 3 % 2 == 0 ? "early" : "late", value(i)},
                        "Date",
                        "Crew",
                        "Width"),
                "Crew");
        assertThrees(
                table(
                        12,
                        i -> new Object[] {i + 1, value(3 * i), value(3 * i + 1), value(3 * i + 2)},
                        "Sample",
                        "x1",
                        "x2",
                        "x3"),
                "");
        assertThrees(
                table(12, i -> new Object[] {value(3 * i), value(3 * i + 1), value(3 * i + 2)}, "Left", "Mid", "Right"),
                "rows");
    }

    @Test
    void perGathersSingleValues() {
        Tables daily = table(31, i -> new Object[] {Tables.START.plusDays(i), value(i)}, "Date", "Width");
        assertTrue(read(daily, "", Optional.empty()).areSingle());
        double[][] weeks = read(daily, "", Optional.of(Per.WEEK)).values();
        assertEquals(
                List.of(7, 7, 7, 7, 3),
                Stream.of(weeks).map(week -> week.length).toList());
    }

    @Test
    void countsAreToldFromMeasurements() {
        assertFalse(counted(table(30, i -> new Object[] {i + 1, value(i)}, "Day", "Width")));
        assertFalse(counted(table(30, i -> new Object[] {i + 1, 498 + i * 7 % 5}, "Day", "Fill")));
        assertTrue(counted(table(30, i -> new Object[] {i + 1, i * 7 % 5}, "Day", "Faults")));
        assertTrue(counted(table(30, i -> new Object[] {i + 1, i == 9 ? 2.5 : i * 7 % 5}, "Day", "Faults")));
        assertTrue(counted(table(30, i -> new Object[] {i + 1, 495 + i * 7 % 5, 500}, "Day", "Passed", "Tested")));
        assertTrue(counted(table(30, i -> new Object[] {Tables.START.plusDays(i * i)}, "Date")));
    }
}
