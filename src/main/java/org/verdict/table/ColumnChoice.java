package org.verdict.table;

import org.verdict.internal.Text;
import org.verdict.table.grid.Cell;
import org.verdict.table.words.Names;

/**
 * An argument that names a column by its heading or its number in the range, says "none", or is omitted.
 *
 * @param argument the argument's name, for reasons
 * @param given a {@code String} or a {@code Double}; "" if omitted
 */
public record ColumnChoice(String argument, Object given) {
    /** An argument that was left out. */
    public static ColumnChoice omitted(String argument) {
        return new ColumnChoice(argument, "");
    }

    /** Whether the column is to be inferred. */
    public boolean isOmitted() {
        return Cell.isBlank(given);
    }

    /** Whether it is this word, in any case and spacing, such as "none" or "auto". */
    public boolean is(String word) {
        return key().equals(word);
    }

    /** Whether it names a column. */
    public boolean isNamed() {
        return !isOmitted() && !is("none");
    }

    String key() {
        return Names.key(Text.format("%s", given));
    }
}
