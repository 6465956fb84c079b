package org.verdict.report;

/** What a report says of itself, under its title. */
public final class Notices {
    static final String LIVE = "The report follows new rows there, and the yellow cells below.";
    static final String ABSENT = "Verdict is not installed here, so this report is incomplete. Install it, or ask the"
            + " sender for a copy made with Verdict > Copy with Values.";
    static final String REMEDY = " Make a new report from the Verdict menu to see it all.";

    static final String GONE =
            "The cells of this report's table were deleted. Undo that, or make a new report from the Verdict menu.";
    private static final String FROZEN = "This copy holds values, and does not follow changes.";

    private Notices() {}

    /** A report's text as it should read in a copy with values. */
    public static String inCopy(String text) {
        return text.replace(LIVE, FROZEN);
    }
}
