package org.verdict.table;

import java.util.List;
import org.verdict.table.words.Names;

/**
 * The ways to speak of a column.
 *
 * @param heading "" if it has none
 * @param place where it is, such as "column B"
 * @param number its number in the range, from 1; or 0 if the sheet has no such column
 * @param aliases every way to write its heading, as {@link Names#key}s
 * @param unique whether its heading tells it from every other column
 * @param main whether it belongs to the table itself, and not to workings at its side
 */
record ColumnTitle(String heading, String place, int number, List<String> aliases, boolean unique, boolean main) {
    /** That of a column which is not one of the sheet's. */
    static ColumnTitle derived(String heading, String place) {
        return new ColumnTitle(heading, place, 0, List.of(Names.key(heading)), true, true);
    }

    ColumnTitle renamed(String name) {
        return name.equals(heading) ? this : derived(name, "from " + place);
    }
}
