package org.verdict.report.page;

import java.util.Optional;

/**
 * A series of a {@link Chart}. Its addresses are on the chart's page, or come from {@link Page#absolute}.
 *
 * @param name the cell that names it
 * @param xs the x values; in a chart of dates or bars those of the first series serve all
 */
public record Series(
        Look look, int colour, String name, String xs, String ys, Naming naming, Optional<Whiskers> whiskers) {
    /** How a series is drawn: the width of its line and of its points, in millimetres. */
    public enum Look {
        HAIRLINE(0.15, 0),
        THIN(0.25, 0),
        THIN_WITH_DOTS(0.25, 1.2),
        LINE(0.5, 0),
        DASHED(0.35, 0),
        BOLD(0.75, 0),
        /** A broad, translucent stroke. */
        BAND(3, 0),
        DOTS(0, 0.8),
        POINTS(0, 1.6),
        MARKS(0, 2.3),
        LINE_AND_POINTS(0.5, 1.6),
        /** Nothing but its name. */
        UNSEEN(0, 0),
        BARS(0, 0);

        private final double line;
        private final double point;

        Look(double line, double point) {
            this.line = line;
            this.point = point;
        }

        /** The width of the line, or 0 for none. */
        public double line() {
            return line;
        }

        /** The width of the points, or 0 for none. */
        public double point() {
            return point;
        }
    }

    /** Where the name of a series is shown. */
    public enum Naming {
        LEGEND,
        NOWHERE,
        /** Each point shows its x value instead. */
        X_ABOVE_EACH_POINT,
        ABOVE_EACH_POINT,
        LEFT_OF_FIRST_POINT,
        BELOW_FIRST_POINT
    }

    /** The ranges that hold how far an interval reaches below and above each value. */
    public record Whiskers(Range below, Optional<Range> above) {}

    /** A series that is named in the legend. */
    public static Series of(Look look, int colour, Range name, Range xs, Range ys) {
        return new Series(look, colour, name.toString(), xs.toString(), ys.toString(), Naming.LEGEND, Optional.empty());
    }

    /** The same series, named elsewhere. */
    public Series named(Naming where) {
        return new Series(look, colour, name, xs, ys, where, whiskers);
    }

    /** The same series, with an interval round each value. */
    public Series withWhiskers(Range below, Range above) {
        return new Series(look, colour, name, xs, ys, naming, Optional.of(new Whiskers(below, Optional.of(above))));
    }

    /** The same series, with a thin line in its colour that leads down from each value. */
    public Series withStems(Range lengths) {
        return new Series(look, colour, name, xs, ys, naming, Optional.of(new Whiskers(lengths, Optional.empty())));
    }
}
