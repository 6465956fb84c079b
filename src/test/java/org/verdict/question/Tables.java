package org.verdict.question;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.verdict.table.Grids;
import org.verdict.table.grid.Grid;

/** Tables for the tests of questions, made row by row. */
public final class Tables {
    /** A Monday. */
    public static final LocalDate START = LocalDate.of(2024, 1, 1);

    private final List<Object[]> rows = new ArrayList<>();

    public Tables(Object... headings) {
        rows.add(headings);
    }

    public Tables row(Object... cells) {
        rows.add(cells);
        return this;
    }

    public Grid grid() {
        return Grids.of(rows);
    }

    /** A Poisson count, by multiplying uniform numbers. */
    public static int poisson(Random random, double mean) {
        int count = 0;
        for (double sum = -Math.log(random.nextDouble()); sum < mean; sum -= Math.log(random.nextDouble())) {
            count++;
        }
        return count;
    }

    /** A column of an output that is a table, without its header. */
    public static List<Object> column(Object[][] table, String header) {
        int index = Arrays.asList(table[0]).indexOf(header);
        return Arrays.stream(table).skip(1).map(row -> row[index]).toList();
    }
}
