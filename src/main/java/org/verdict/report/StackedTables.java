package org.verdict.report;

import java.util.Arrays;
import java.util.List;
import org.verdict.table.words.Missing;

/**
 * Tells where one table ends and another starts in the same columns. Empty rows alone end nothing, and in doubt the
 * table goes on: rows that were wrongly taken in are refused or reported, but rows left out would be missed.
 */
public final class StackedTables {
    private List<Object> headings = List.of();

    /** Takes the first rows of each block in turn, from the top, and tells whether it has headings of its own. */
    public boolean startsAnother(Object[][] firstRows) {
        for (int row = 1; row < firstRows.length; row++) {
            if (Arrays.stream(firstRows[row]).anyMatch(Double.class::isInstance)) {
                List<Object> above = List.of(firstRows[row - 1]);
                if (above.size() < 2 || !above.stream().allMatch(StackedTables::isHeading)) {
                    return false;
                }
                boolean another = !headings.isEmpty() && !above.equals(headings);
                headings = above;
                return another;
            }
        }
        return false;
    }

    private static boolean isHeading(Object cell) {
        return cell instanceof String text
                && text.chars().anyMatch(Character::isLetter)
                && !Missing.replacesNumber(text.strip());
    }
}
