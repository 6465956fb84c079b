package org.verdict.report;

/**
 * An argument of a question's function that a user may want to set, in a dialog or on the report.
 *
 * @param argument its name in the function's declaration, which has its help, its words and its default
 * @param label a few plain words for it
 */
public record Field(String argument, String label, Kind kind) {
    /** Keeps only some rows. Every question has it. */
    static final Field WHERE = new Field("where", "Only rows where", Kind.TEXT);

    public static final Field DATES = column("dates", "Dates");
    public static final Field SIZES = column("sizes", "Sizes");
    public static final Field CONFIDENCE = new Field("confidence", "Confidence", Kind.SHARE);
    public static final Field LOOKS = new Field("looks", "Looks at the data", Kind.WORD);
    public static final Field SEASON = new Field("season", "Season", Kind.WORD);

    /** What is entered. */
    public enum Kind {
        /** A heading, a column's number in the table, or "none". */
        COLUMN,
        /** One of the argument's words. */
        WORD,
        NUMBER,
        /** A number from 0 to 1, shown as a percentage. */
        SHARE,
        /** A period as the table gives them: a date, a text or a number. */
        PERIOD,
        TEXT
    }

    public static Field column(String argument, String label) {
        return new Field(argument, label, Kind.COLUMN);
    }
}
