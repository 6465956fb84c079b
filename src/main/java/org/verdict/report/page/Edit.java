package org.verdict.report.page;

import java.util.List;

/** One thing to do to a range of a {@link Page}. Edits apply in the order in which they were made. */
public sealed interface Edit {
    /** The cells that it changes. */
    Range range();

    /** Enters a value in each cell: a number, text, a {@link Formula}, or null for a blank. */
    record Values(Range range, List<List<Object>> rows) implements Edit {}

    /** Copies a formula, written for the top left cell, over the range. */
    record Fill(Range range, String formula) implements Edit {}

    /** Enters one array formula over the range. */
    record ArrayFormula(Range range, String formula) implements Edit {}

    /** Applies a style, which resets the number format. */
    record Styled(Range range, Style style) implements Edit {}

    /** Applies a number format. */
    record Formatted(Range range, NumberFormat format) implements Edit {}

    /** Sets text to the left, and wraps it. */
    record Wrapped(Range range) implements Edit {}

    /** Merges the cells. */
    record Merged(Range range) implements Edit {}

    /** Offers a drop-down list of numbers or texts. Other entries are allowed too. */
    record Choices(Range range, List<?> choices) implements Edit {}

    /** Shows the cells in a style while a condition, written for the top left cell and without =, holds. */
    record Highlighted(Range range, String condition, Style style) implements Edit {}
}
