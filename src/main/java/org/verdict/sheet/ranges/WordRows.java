package org.verdict.sheet.ranges;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.verdict.table.grid.Cell;
import org.verdict.table.words.Names;
import org.verdict.table.words.Outcome;

/** Tells results that are words, such as OK and NG, from the rows of headings that a table may start with. */
final class WordRows {
    private static final int MOST_HEADINGS = 20;

    private WordRows() {}

    /** The row in which the results start: the first number's, or a row of words above it that are no headings. */
    static int firstAbove(Cells cells, int firstNumberRow) {
        int[] rows = IntStream.range(0, firstNumberRow)
                .filter(row -> cells.filled(row) >= Math.min(2, cells.columns()))
                .toArray();
        boolean onlyWords = firstNumberRow == cells.rows();
        for (int i = 0; i < Math.min(rows.length, MOST_HEADINGS); i++) {
            int[] below = Arrays.copyOfRange(rows, i + 1, rows.length);
            boolean outcomes = words(cells, rows[i]).stream()
                    .allMatch(word -> outcome(word).isPresent());
            boolean amongWords = onlyWords || below.length > 0 || !hasNumber(cells, firstNumberRow);
            // A single row of two different words, such as Good and Bad, may be the header.
            boolean noHeader =
                    i > 0 || words(cells, rows[i]).stream().distinct().count() < cells.filled(rows[i]);
            if (recurs(cells, rows[i], below, onlyWords && i > 0 ? 1 : 2) || (outcomes && amongWords && noHeader)) {
                return rows[i];
            }
        }
        return firstNumberRow;
    }

    /** 1 or 0 for a pass/fail word. Of the single letters, which are often names, only P and F count. */
    static OptionalDouble outcome(String word) {
        return Outcome.of(word)
                .filter(known -> Names.key(word).matches("..+|[pf]"))
                .map(known -> OptionalDouble.of(known.isSuccess() ? 1 : 0))
                .orElse(OptionalDouble.empty());
    }

    /** Whether a word of the row comes again so many times in its column, as no heading does. */
    private static boolean recurs(Cells cells, int row, int[] below, int times) {
        return IntStream.range(0, cells.columns())
                .filter(column -> !cells.isBlank(row, column))
                .anyMatch(column -> Arrays.stream(below)
                                .filter(other -> cells.get(row, column).equals(cells.get(other, column)))
                                .limit(times)
                                .count()
                        == times);
    }

    private static boolean hasNumber(Cells cells, int row) {
        return IntStream.range(0, cells.columns()).anyMatch(column -> cells.isDatum(row, column));
    }

    private static List<String> words(Cells cells, int row) {
        return IntStream.range(0, cells.columns())
                .mapToObj(column -> cells.get(row, column))
                .filter(cell -> !Cell.isBlank(cell))
                .map(Object::toString)
                .toList();
    }
}
