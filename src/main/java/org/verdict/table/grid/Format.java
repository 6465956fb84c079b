package org.verdict.table.grid;

import java.util.function.DoubleFunction;
import org.verdict.internal.Text;

/**
 * A cell's number format.
 *
 * @param code identifies the format: formats with one code show every number alike
 * @param shown the text that a cell shows for a number; it must still work after the document is closed
 */
public record Format(Meaning meaning, String code, DoubleFunction<String> shown) {
    /** The format of a cell that has none of its own. */
    public static final Format GENERAL = new Format(Meaning.NUMBER, "", Text::number);

    /** What the format says that a number is. */
    public enum Meaning {
        NUMBER,
        PERCENT,
        /** A date, with or without a time of day. */
        DATE,
        /** A time of day or a duration. */
        TIME,
        /** TRUE or FALSE. */
        LOGICAL
    }
}
