package org.verdict.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.verdict.report.page.Series.Look;
import org.verdict.report.page.Series.Naming;

/** A native chart. Blank and text cells are gaps, so its ranges may be longer than the data. */
public final class Chart {
    private final Kind kind;
    private final String title;
    private final Axis x;
    private final Axis y;
    private final List<Series> series = new ArrayList<>();
    private OptionalDouble leftMargin = OptionalDouble.empty();
    private boolean bare;

    /** What the x values are. */
    public enum Kind {
        /** Numbers. */
        XY,
        /** Dates, at most one a day. The axis spans just the dates in use. */
        DATES,
        /** Names, listed downwards beside horizontal bars. */
        BARS,
        /** Classes, listed across under upright bars that touch. */
        HISTOGRAM;

        /** Whether its series are drawn as bars. */
        public boolean hasBars() {
            return this == BARS || this == HISTOGRAM;
        }
    }

    /** Starts an x-y chart. A title that is "" is left out. */
    public Chart(String title, String xTitle, String yTitle) {
        this(Kind.XY, title, xTitle, yTitle);
    }

    /** Starts a chart without titles, for a page that has them in live cells. */
    public Chart(Kind kind) {
        this(kind, "", "", "");
    }

    /** Starts a chart of any kind. A title that is "" is left out. */
    public Chart(Kind kind, String title, String xTitle, String yTitle) {
        this.kind = kind;
        this.title = title;
        this.x = new Axis(xTitle);
        this.y = new Axis(yTitle);
    }

    /** Adds a series in the next colour of the palette. */
    public Chart add(Look look, String nameCell, String xs, String ys) {
        return add(
                new Series(look, Colours.ofSeries(series.size()), nameCell, xs, ys, Naming.LEGEND, Optional.empty()));
    }

    /** Adds a series. A line or point is drawn behind those that were added before. */
    public Chart add(Series one) {
        series.add(one);
        return this;
    }

    /** Adjusts the x axis. */
    public Chart xAxis(Consumer<Axis> adjustment) {
        adjustment.accept(x);
        return this;
    }

    /** Adjusts the y axis. */
    public Chart yAxis(Consumer<Axis> adjustment) {
        adjustment.accept(y);
        return this;
    }

    /** Starts the plot so many centimetres from the left edge, so that charts above one another line up. */
    public Chart plotFrom(double centimetres) {
        leftMargin = OptionalDouble.of(centimetres);
        return this;
    }

    /** Lets the plot fill the whole chart, with no axes and no background. */
    public Chart bare() {
        bare = true;
        return this;
    }

    /** Whether it is {@link #bare}. */
    public boolean isBare() {
        return bare;
    }

    /** Puts the chart over a range of a page. */
    public void placeOn(Page page, String range) {
        page.chart(Range.of(range), this);
    }

    /** What the x values are. */
    public Kind kind() {
        return kind;
    }

    /** The title, or "". */
    public String title() {
        return title;
    }

    /** The x axis. */
    public Axis x() {
        return x;
    }

    /** The y axis. */
    public Axis y() {
        return y;
    }

    /** The series, in the order in which they were added. */
    public List<Series> series() {
        return List.copyOf(series);
    }

    /** Where the plot starts, if that is fixed. */
    public OptionalDouble leftMargin() {
        return leftMargin;
    }
}
