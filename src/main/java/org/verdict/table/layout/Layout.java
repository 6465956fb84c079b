package org.verdict.table.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.verdict.internal.Text;
import org.verdict.table.grid.Grid;
import org.verdict.table.layout.Outline.Role;
import org.verdict.table.words.Listing;

/** Sorts the rows of a grid into headings, data, and what is passed over. */
public final class Layout {
    private static final Pattern NOTE = Pattern.compile("(?is)(?:(?:data )?sources?|notes?|footnotes?|quelle|hinweis"
            + "|anmerkung\\w*|stand|last updated?|updated|exported|printed|generated|created|checked|copyright"
            + "|downloaded|extracted)(?::| on | by | at ).*|(?:last updated?|exported|printed)|[©†].*|\\*+ ?\\p{L}.*");

    private final Outline outline;
    private final Header header;
    private final SummaryRows summaries;
    private final List<String> passedOver = new ArrayList<>();
    private int[] rows;
    private final int[] summaryRows;

    public Layout(Grid grid, Set<String> namedHeadings, List<String> doubts) {
        outline = new Outline(grid);
        header = new HeaderFinder(outline, doubts).find(namedHeadings);
        rows = IntStream.range(header.end(), grid.rows())
                .filter(row -> outline.filled(row) > 0)
                .toArray();
        note("titles or headings", header.rows());
        passOver("repeated headings", header::isRepeatedBy);
        summaries = new SummaryRows(outline, header, rows, doubts);
        summaryRows = Arrays.stream(rows).filter(summaries::contains).toArray();
        passOver("totals or other summaries", summaries::contains);
        int firstNote = firstNote(doubts);
        passOver("notes", row -> row >= firstNote || isCaption(row));
        if (rows.length > 0) {
            note(
                    "empty",
                    IntStream.range(rows[0], rows[rows.length - 1])
                            .filter(row -> outline.filled(row) == 0)
                            .toArray());
        }
    }

    public Outline outline() {
        return outline;
    }

    public Header header() {
        return header;
    }

    /** The rows of data, in the sheet's order. */
    public int[] rows() {
        return rows;
    }

    /** The rows that were passed over as summaries. */
    public int[] summaryRows() {
        return summaryRows;
    }

    /** The rows of data in which a column holds its own summary. */
    public BitSet summaryCells(int column) {
        return summaries.cellsOf(column);
    }

    /** What was passed over, such as "row 14 (notes)". */
    public List<String> passedOver() {
        return passedOver;
    }

    private void passOver(String reason, IntPredicate test) {
        int[] passed = Arrays.stream(rows).filter(test).toArray();
        if (passed.length > 0) {
            note(reason, passed);
            rows = Arrays.stream(rows)
                    .filter(row -> Arrays.binarySearch(passed, row) < 0)
                    .toArray();
        }
    }

    private void note(String reason, int[] passed) {
        if (passed.length > 0) {
            String numbers = Listing.of(
                    passed.length, i -> Integer.toString(outline.grid().sheetRow(passed[i])));
            passedOver.add((passed.length == 1 ? "row " : "rows ") + numbers + " (" + reason + ")");
        }
    }

    private int firstNote(List<String> doubts) {
        int end = rows.length;
        while (end > 1 && isNote(end - 1)) {
            end--;
            int row = rows[end];
            if (outline.count(row, Role.DATUM) > 0
                    && !NOTE.matcher(outline.label(row)).matches()) {
                doubts.add(Text.format(
                        "Row %s was passed over as a note; if it is data, move it up to the other rows.",
                        outline.grid().sheetRow(row)));
            }
        }
        return end == rows.length ? Integer.MAX_VALUE : rows[end];
    }

    /** Whether one of the last rows is a note. If in doubt it is data, so that a slip in it gets an error. */
    private boolean isNote(int index) {
        int row = rows[index];
        String label = outline.label(row);
        if (outline.hasRecurringName(row) || label.isEmpty()) {
            return false;
        }
        if (NOTE.matcher(label).matches()) {
            return true;
        }
        boolean setOff = isSetOff(index);
        if (outline.typed().length == 0) {
            return setOff && outline.filled(row) == 1 && outline.dense().length > 1 && label.contains(" ");
        }
        if (outline.count(row, Role.DATUM) + outline.count(row, Role.ODD) > 0) {
            return setOff && label.endsWith(":");
        }
        if (outline.main().length == 1 && !setOff) {
            // A few words may be an answer among ratings, or a slip.
            return label.split(" ", -1).length > 3;
        }
        boolean hasWords = Arrays.stream(outline.main()).anyMatch(column -> outline.role(row, column) == Role.WORD);
        return hasWords && (setOff || outline.filled(row) < Math.max(2, outline.dense().length));
    }

    /** Whether an empty row stands above this one, with only rows that start with text between. */
    private boolean isSetOff(int index) {
        for (int i = index; i > 0 && index - i < 10 && !outline.label(rows[i]).isEmpty(); i--) {
            if (rows[i] - rows[i - 1] > 1) {
                return true;
            }
        }
        return false;
    }

    /** A word alone in a column of dates, such as "After the repair", introduces the rows below it. */
    private boolean isCaption(int row) {
        int first = outline.main()[0];
        return outline.holdsDates(first)
                && outline.grid().text(row, first) != null
                && outline.dense().length > 1
                && outline.filled(row) == 1
                && outline.role(row, first) == Role.WORD;
    }
}
