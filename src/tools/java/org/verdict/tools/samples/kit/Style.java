package org.verdict.tools.samples.kit;

import com.sun.star.awt.FontWeight;
import com.sun.star.table.BorderLine;
import com.sun.star.table.CellHoriJustify;
import com.sun.star.table.CellVertJustify2;
import java.util.List;
import java.util.Locale;
import org.verdict.uno.api.Uno;

/** The cell styles of the workbooks. */
public enum Style {
    /** The first line of a sheet. */
    TITLE(16, true, 0x1F4E79, -1),
    /** The heading of a part of a sheet. */
    HEADING(11, true, 0x1F4E79, -1),
    /** Explanations and sources. */
    NOTE(10, false, 0x555555, -1),
    /** The header row of a table. */
    HEADER(10, true, 0xFFFFFF, 0x1F4E79),
    /** The body of a table. */
    BODY(10, false, 0x000000, -1),
    /** A cell for the user to change. */
    INPUT(10, false, 0x0B3D91, 0xFFF8DC),
    /** A computed figure that matters. */
    RESULT(10, true, 0x000000, 0xE8F0F8),
    /** The answer in a sentence. */
    ANSWER(11, true, 0x14452F, 0xE4F3E8),
    /** Applied by condition: a difference, a signal or a warning. */
    ALERT(10, true, 0x9C1C1C, 0xFDE3E0),
    /** Applied by condition: the best or a wanted value. */
    GOOD(10, true, 0x14452F, 0xE4F3E8);

    private static final short HAIRLINE = 10;

    private final float points;
    private final boolean bold;
    private final int colour;
    private final int background;

    Style(float points, boolean bold, int colour, int background) {
        this.points = points;
        this.bold = bold;
        this.colour = colour;
        this.background = background;
    }

    String styleName() {
        return "Verdict " + name().toLowerCase(Locale.ROOT);
    }

    /** The height, in hundredths of a millimetre, that a text needs when wrapped to a width in the same unit. */
    int heightOf(String text, int width) {
        double characterWidth = points * (bold ? 18.8 : 17.2);
        double lines = text.lines()
                .mapToDouble(line -> Math.max(1, Math.ceil(line.length() * characterWidth / (width - 300))))
                .sum();
        return (int) (Math.max(1, lines) * points * 41 + 110);
    }

    void applyTo(Object style) {
        Uno.set(style, "CharHeight", points);
        Uno.set(style, "CharWeight", bold ? FontWeight.BOLD : FontWeight.NORMAL);
        Uno.set(style, "CharColor", colour);
        Uno.set(style, "CellBackColor", background);
        Uno.set(style, "IsTextWrapped", this == HEADER || this == ANSWER);
        Uno.set(style, "VertJustify", CellVertJustify2.CENTER);
        if (this == HEADER || this == INPUT || this == RESULT || this == BODY) {
            Uno.set(style, "HoriJustify", CellHoriJustify.CENTER);
            BorderLine line = new BorderLine(this == INPUT ? 0xD9C27A : 0xD5DBE1, (short) 0, HAIRLINE, (short) 0);
            for (String side : List.of("Top", "Bottom", "Left", "Right")) {
                Uno.set(style, side + "Border", line);
            }
        }
    }
}
