package org.verdict.report.page;

import java.util.Locale;

/** The cell styles of reports and samples. Each becomes a named style of the workbook when it is first used. */
public enum Style {
    /** The first line of a sheet. */
    TITLE(16, true, Colours.NAVY, Colours.WHITE, Shape.LINE),
    /** The first line of a report, which shrinks to fit. */
    REPORT_TITLE(16, true, Colours.NAVY, Colours.WHITE, Shape.FITTED_LINE),
    /** The heading of a part of a sheet. */
    HEADING(11, true, Colours.NAVY, Colours.WHITE, Shape.LINE),
    /** Explanations and sources. */
    NOTE(10, false, Colours.SLATE, Colours.WHITE, Shape.PARAGRAPH),
    /** The header row of a table. */
    HEADER(10, true, Colours.WHITE, Colours.NAVY, Shape.WRAPPED_BOX),
    /** The body of a table. */
    BODY(10, false, Colours.INK, Colours.WHITE, Shape.BOX),
    /** A cell for the user to change. */
    INPUT(10, false, 0x0B3D91, 0xFFF8DC, Shape.BOX),
    /** A computed figure that matters. */
    RESULT(10, true, Colours.INK, Colours.MIST, Shape.BOX),
    /** The answer in a sentence. */
    ANSWER(11, true, Colours.INK, Colours.MIST, Shape.PANEL),
    /** A link to another sheet. */
    LINK(10, true, Colours.BLUE, Colours.WHITE, Shape.BOX),
    /** A question beside its answer. */
    QUESTION(12, true, Colours.WHITE, Colours.NAVY, Shape.PANEL),
    /** The empty parts of a report. */
    PAPER(10, false, Colours.INK, Colours.WHITE, Shape.LINE),
    /** The heading of a part of a report, over a rule. */
    SECTION(10.5, true, Colours.NAVY, Colours.WHITE, Shape.RULED_LINE),
    /** The verdict in a word or two. */
    BADGE(13, true, Colours.WHITE, Colours.NAVY, Shape.WRAPPED_BOX),
    /** The answer of a report. */
    VERDICT(11, false, Colours.INK, Colours.MIST, Shape.PANEL),
    /** The header row of a report's table. */
    COLUMN(9, true, Colours.NAVY, Colours.MIST, Shape.CENTRED),
    /** What a setting of a report is, or how to read its chart. */
    LABEL(8.5, false, Colours.SLATE, Colours.WHITE, Shape.CENTRED),
    /** A row of a report's table. */
    ROW(9.5, false, Colours.INK, Colours.WHITE, Shape.CENTRED),
    /** A group's name or verdict in an overview. */
    GROUP(9, true, Colours.INK, Colours.WHITE, Shape.WRAPPED_BOX),
    /** Its answer in a line. */
    HEADLINE(7.5, false, Colours.INK, Colours.WHITE, Shape.WRAPPED_BOX),
    /** A paragraph of a report. */
    TEXT(9.5, false, Colours.INK, Colours.WHITE, Shape.PARAGRAPH),
    /** A paragraph that most readers may skip. */
    SMALL_PRINT(8.5, false, Colours.SLATE, Colours.WHITE, Shape.PARAGRAPH),
    /** The figures behind a report, beside the page. */
    WORKING(8, false, 0x7A828A, Colours.NONE, Shape.CENTRED),
    /** By condition: a difference, a signal or an error. */
    ALERT(0x8E1B1B, 0xFDE9E7),
    /** By condition: a doubt, or an open question. */
    CAUTION(0x6B4500, 0xFFF3D6),
    /** By condition: a finding that is neither good nor bad. */
    NOTICE(Colours.NAVY, Colours.MIST),
    /** By condition: the best or a wanted value. */
    GOOD(0x14452F, 0xE4F3E8),
    /** By condition: a row that is out of the running. */
    FADED(Colours.GREY, Colours.WHITE),
    /** By condition: the badge beside an {@link #ALERT}. */
    ALERT_BADGE(Colours.WHITE, Colours.RED),
    /** By condition: the badge beside a {@link #CAUTION}. */
    CAUTION_BADGE(Colours.WHITE, Colours.AMBER),
    /** By condition: the badge beside a {@link #GOOD}. */
    GOOD_BADGE(Colours.WHITE, Colours.GREEN),
    /** By condition: a paragraph that has grown too long for its room. */
    COMPACT(7.5, false, Colours.INK, Colours.NONE, Shape.SMALLER);

    /** How a style sets out its cell. What is centred on one line shrinks to fit, so no number shows as ###. */
    public enum Shape {
        /** One line that runs on over empty cells. */
        LINE,
        /** One line that shrinks to fit. */
        FITTED_LINE,
        /** A line over a rule. */
        RULED_LINE,
        /** Centred. */
        CENTRED,
        /** Centred in a frame. */
        BOX,
        /** Centred and wrapped in a frame. */
        WRAPPED_BOX,
        /** Wrapped from the top left. */
        PARAGRAPH,
        /** Wrapped, within a margin. */
        PANEL,
        /** Only colours, laid over another style. */
        OVERLAY,
        /** Only the size of the type, laid over another style. */
        SMALLER;

        /** Whether text stands in the middle of the cell. */
        public boolean isCentred() {
            return this == CENTRED || this == BOX || this == WRAPPED_BOX;
        }

        /** Whether text runs over several lines. */
        public boolean wraps() {
            return this == WRAPPED_BOX || this == PARAGRAPH || this == PANEL;
        }
    }

    private static final double LEADING = 0.11;

    private final double points;
    private final boolean bold;
    private final int colour;
    private final int background;
    private final Shape shape;

    Style(double points, boolean bold, int colour, int background, Shape shape) {
        this.points = points;
        this.bold = bold;
        this.colour = colour;
        this.background = background;
        this.shape = shape;
    }

    Style(int colour, int background) {
        this(10, false, colour, background, Shape.OVERLAY);
    }

    /** Its name in a workbook. */
    public String styleName() {
        return "Verdict " + name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** The size of the type. */
    public double points() {
        return points;
    }

    /** Whether the type is bold. */
    public boolean bold() {
        return bold;
    }

    /** The colour of the type. */
    public int colour() {
        return colour;
    }

    /** The colour of the cell. */
    public int background() {
        return background;
    }

    /** How the cell is set out. */
    public Shape shape() {
        return shape;
    }

    /** About how many characters fit into a paragraph of a width and a height, both in centimetres. */
    public int capacity(double width, double height) {
        return (int) (Math.floor((height - LEADING) / lineHeight()) * charactersAcross(width));
    }

    /** The height that a text needs when wrapped to a width, both in centimetres. */
    public double heightOf(String text, double width) {
        double lines = text.lines()
                .mapToDouble(line -> Math.max(1, Math.ceil(line.length() / charactersAcross(width))))
                .sum();
        return Math.max(1, lines) * lineHeight() + LEADING;
    }

    private double charactersAcross(double width) {
        double margins = shape == Shape.PANEL ? 0.7 : 0.3;
        return (width - margins) / (points * (bold ? 0.0188 : 0.0172));
    }

    private double lineHeight() {
        return points * 0.041;
    }
}
