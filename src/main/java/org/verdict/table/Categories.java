package org.verdict.table;

import java.util.List;

/**
 * A column read as names.
 *
 * @param labels the different names, in order of appearance
 * @param codes for each row the position of its name among the labels, or {@link #MISSING}
 */
@SuppressWarnings("ArrayRecordComponent") // A list of a million boxed codes would not fit the heap.
public record Categories(List<String> labels, int[] codes) {
    /** The code of a row that has no name. */
    public static final int MISSING = -1;

    /** How many rows have each name. */
    public int[] counts() {
        int[] counts = new int[labels.size()];
        for (int code : codes) {
            if (code != MISSING) {
                counts[code]++;
            }
        }
        return counts;
    }
}
