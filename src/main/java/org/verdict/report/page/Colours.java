package org.verdict.report.page;

import java.util.List;

/** The palette, as RGB numbers. Data are grey, what a model says is blue, and findings take a verdict's colour. */
public final class Colours {
    public static final int NONE = -1;
    public static final int WHITE = 0xFFFFFF;
    public static final int INK = 0x1B1F24;
    public static final int SLATE = 0x555E68;
    public static final int GREY = 0x949CA5;
    public static final int SILVER = 0xC9CFD6;
    public static final int RULE = 0xE1E5E9;
    public static final int MIST = 0xE8F0F8;
    public static final int NAVY = 0x1F4E79;
    public static final int BLUE = 0x2166AC;
    public static final int SKY = 0x8DB8DF;
    public static final int RED = 0xC0302B;
    public static final int ROSE = 0xE39A96;
    public static final int AMBER = 0xB36B00;
    public static final int GREEN = 0x2E7D4F;

    private static final List<Integer> SERIES =
            List.of(NAVY, 0xD9622B, GREEN, 0x8E44AD, 0x7F7F7F, 0xC9A227, 0x17A2B8, 0xB03060);

    private Colours() {}

    /** The colour of a chart's series, counted from 0, where all are of equal standing. */
    public static int ofSeries(int index) {
        return SERIES.get(index % SERIES.size());
    }
}
