package org.verdict.sheet.multinomial;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.verdict.internal.Text;
import org.verdict.sheet.ranges.Cells;
import org.verdict.table.grid.Cell;
import org.verdict.table.words.Heading;
import org.verdict.table.words.Names;

/**
 * The respondents of a range of survey answers: its rows that are not empty, after any titles and header.
 *
 * <p>Answers may be text, so a heading is told from them by evidence. It must be a label: a row of text that does not
 * recur below. The first label that is not a title is the header. Later labels are headings too, if the rows under
 * them are all numbers or already show every level, or if they read as the headings of a survey's export do.
 */
final class AnswerRows {
    private static final int MOST_HEADINGS = 10;
    private static final int FEW_RESPONDENTS = 10;
    private static final int MOST_REMEMBERED = 10_000;

    private final Cells cells;
    private final int[] levels;
    private final int[] rows;
    private final Object[][] keys;
    private final int titles;
    private final int headings;

    /** The words of the {@code header} argument. */
    enum Header {
        YES,
        NO
    }

    /** An answer as it was first typed, and how often it is given. */
    record Votes(Object typed, int count) {}

    /** Reads as many columns as there are levels. */
    AnswerRows(Cells cells, int[] levels, Optional<Header> header) {
        this.cells = cells;
        this.levels = levels;
        // A single empty cell arrives as 0.
        boolean empty = cells.rows() == 1 && cells.columns() == 1 && Objects.equals(cells.get(0, 0), 0.0);
        rows = IntStream.range(0, empty ? 0 : cells.rows())
                .filter(row -> cells.filled(row) > 0)
                .toArray();
        keys = IntStream.range(0, levels.length).mapToObj(this::keysOf).toArray(Object[][]::new);
        int labels = (int) IntStream.range(0, Math.min(rows.length, MOST_HEADINGS))
                .takeWhile(this::isLabel)
                .count();
        int lone = (int) IntStream.range(0, labels)
                .takeWhile(index -> levels.length > 1 && cells.filled(rows[index]) == 1)
                .count();
        if (header.equals(Optional.of(Header.NO))) {
            titles = IntStream.rangeClosed(1, labels)
                    .filter(count -> hasGapBefore(count) && (count <= lone || answersStartAt(count)))
                    .max()
                    .orElse(0);
            headings = titles;
        } else {
            titles = lone == 0 && labels > 1 && hasGapBefore(1) ? 1 : lone;
            int least = Math.min(titles + 1, header.isPresent() ? rows.length : labels);
            headings = IntStream.rangeClosed(least + 1, labels)
                    .filter(count -> answersStartAt(count) || readsAsHeading(count - 1))
                    .max()
                    .orElse(least);
        }
    }

    int respondents() {
        return rows.length - headings;
    }

    /** The respondent's row in the range, counted from 1. */
    int rowOf(int respondent) {
        return rows[headings + respondent] + 1;
    }

    /** Whether an empty row comes just before the respondent. With a single question, that is a skipped answer. */
    boolean followsSkippedAnswer(int respondent) {
        return levels.length == 1 && respondent > 0 && hasGapBefore(headings + respondent);
    }

    /** The cell as it was typed. */
    Object typed(int respondent, int column) {
        return cell(headings + respondent, column);
    }

    /** What equal answers share: a {@code Double}, or text in lower case. It is null for a blank. */
    Object key(int respondent, int column) {
        return keys[column][headings + respondent];
    }

    /** The answers of all respondents to a question, by their keys. */
    Map<Object, Votes> tally(int column) {
        Map<Object, Votes> tally = new LinkedHashMap<>();
        for (int respondent = 0; respondent < respondents(); respondent++) {
            if (key(respondent, column) != null) {
                tally.merge(
                        key(respondent, column),
                        new Votes(typed(respondent, column), 1),
                        (earlier, next) -> new Votes(earlier.typed(), earlier.count() + 1));
            }
        }
        return tally;
    }

    /** Whether the first respondent's answers are text that none of many others gives, as a further heading is. */
    boolean startsWithLabel() {
        return respondents() > FEW_RESPONDENTS && isLabel(headings);
    }

    /** A column's header, or "column 2" where it has none. */
    String name(int column) {
        Object header = headings > titles ? cell(headerIndex(), column) : "";
        return Cell.isBlank(header) ? "column " + (column + 1) : Cell.strip(Text.format("%s", header));
    }

    /** What was taken for a header, as a part of a sentence. */
    String describeHeadings() {
        if (headings > titles) {
            return headerIndex() == headings - 1
                    ? Text.format("row %s (%s) is read as the header", rows[headings - 1] + 1, name(0))
                    : Text.format("the rows down to %s (%s) are read as headers", rows[headings - 1] + 1, name(0));
        }
        return headings == 0 ? "no row is read as a header" : "a title is skipped and no row is read as a header";
    }

    /** The last heading, unless that holds an export's own codes. */
    private int headerIndex() {
        return headings > titles + 1 && String.valueOf(cell(headings - 1, 0)).startsWith("{")
                ? headings - 2
                : headings - 1;
    }

    private boolean readsAsHeading(int index) {
        return IntStream.range(0, levels.length)
                .anyMatch(column -> cell(index, column) instanceof String text && Heading.isQuestion(Cell.strip(text)));
    }

    private Object cell(int index, int column) {
        return column < cells.columns() ? cells.get(rows[index], column) : "";
    }

    private Object[] keysOf(int column) {
        Map<Object, Object> remembered = new HashMap<>();
        Object[] columnKeys = new Object[rows.length];
        for (int index = 0; index < rows.length; index++) {
            Object cell = cell(index, column);
            columnKeys[index] = remembered.get(cell);
            if (columnKeys[index] == null && !Cell.isBlank(cell)) {
                OptionalDouble number = cells.number(rows[index], column);
                columnKeys[index] =
                        number.isPresent() ? (Object) (number.getAsDouble() + 0.0) : Names.key(cell.toString());
                if (remembered.size() < MOST_REMEMBERED) {
                    remembered.put(cell, columnKeys[index]);
                }
            }
        }
        return columnKeys;
    }

    private boolean isLabel(int index) {
        return IntStream.range(0, levels.length)
                .filter(column -> keys[column][index] != null)
                .noneMatch(column -> cells.isDatum(rows[index], column)
                        || from(index + 1, column).anyMatch(keys[column][index]::equals));
    }

    private boolean hasGapBefore(int index) {
        return index < rows.length && rows[index] > rows[index - 1] + 1;
    }

    /** Whether the rows from this one on leave no room for an earlier label to be an answer. */
    private boolean answersStartAt(int index) {
        return index < rows.length
                && IntStream.range(0, levels.length)
                        .allMatch(column -> from(index, column).allMatch(Double.class::isInstance)
                                || showsEveryLevel(index, column));
    }

    /** In a few rows, one answer too many is likelier to be a mistake than a heading. */
    private boolean showsEveryLevel(int index, int column) {
        return rows.length - index >= 2 * levels[column]
                && from(index, column).distinct().limit(levels[column] + 1L).count() == levels[column];
    }

    private Stream<Object> from(int index, int column) {
        return Arrays.stream(keys[column], index, rows.length).filter(Objects::nonNull);
    }
}
