package org.verdict.uno.report;

import com.sun.star.chart.ChartAxisArrangeOrderType;
import com.sun.star.chart.ChartAxisLabelPosition;
import com.sun.star.chart.ChartAxisPosition;
import com.sun.star.chart.TimeIncrement;
import com.sun.star.chart.TimeInterval;
import com.sun.star.chart.TimeUnit;
import com.sun.star.chart.XAxisSupplier;
import com.sun.star.chart.XChartDocument;
import com.sun.star.chart2.AxisOrientation;
import com.sun.star.chart2.AxisType;
import com.sun.star.chart2.ScaleData;
import com.sun.star.chart2.XAxis;
import com.sun.star.chart2.XCoordinateSystem;
import com.sun.star.drawing.LineStyle;
import com.sun.star.uno.Any;
import org.verdict.report.page.Axis;
import org.verdict.report.page.Chart;
import org.verdict.report.page.Chart.Kind;
import org.verdict.report.page.Colours;
import org.verdict.report.page.Series.Naming;
import org.verdict.uno.api.Uno;

/** Sets up a native chart's two axes. */
record AxisWriter(XChartDocument document, XCoordinateSystem axes, Formats formats) {
    private static final int X = 0;
    private static final int Y = 1;
    private static final int MONTHS_A_YEAR = 12;

    void write(Chart chart, SeriesWriter series) {
        write(X, chart.x(), chart.x().isLogarithmic());
        write(Y, chart.y(), true);
        boolean labelled = chart.series().stream().anyMatch(one -> one.naming() == Naming.X_ABOVE_EACH_POINT);
        if (chart.kind() == Kind.XY && !labelled) {
            return;
        }
        XAxis x = axis(X);
        ScaleData scale = x.getScaleData();
        scale.Categories = series.categories(chart.series().get(0).xs());
        scale.AutoDateAxis = false;
        if (chart.kind() == Kind.DATES) {
            scale.AxisType = AxisType.DATE;
            scale.ShiftedCategoryPosition = false;
            scale.TimeIncrement = new TimeIncrement(interval(chart.x()), Any.VOID, (Object) TimeUnit.DAY);
        } else if (chart.kind() == Kind.BARS) {
            // The first name is at the top. The names stay at the left, and the bars start from 0.
            scale.AxisType = AxisType.CATEGORY;
            scale.Orientation = AxisOrientation.REVERSE;
            Uno.set(x, "CrossoverPosition", ChartAxisPosition.VALUE);
            Uno.set(x, "CrossoverValue", 0.0);
            Uno.set(x, "LabelPosition", ChartAxisLabelPosition.OUTSIDE_START);
            Uno.set(x, "MajorTickmarks", 0);
            Uno.set(x, "LineColor", Colours.SLATE);
            Uno.set(x, "CharColor", Colours.INK);
            Uno.set(x, "CharHeight", 9.5f);
            Uno.set(axis(Y), "CrossoverPosition", ChartAxisPosition.END);
        }
        x.setScaleData(scale);
    }

    private void write(int dimension, Axis wanted, boolean grid) {
        String letter = dimension == X ? "X" : "Y";
        com.sun.star.chart.XAxis axis =
                Uno.as(XAxisSupplier.class, document.getDiagram()).getAxis(dimension);
        if (!wanted.title().isEmpty()) {
            Uno.set(document.getDiagram(), "Has" + letter + "AxisTitle", true);
            Uno.set(axis.getAxisTitle(), "String", wanted.title());
            ChartWriter.letter(axis.getAxisTitle(), Colours.INK);
        }
        Uno.set(axis, "Logarithmic", wanted.isLogarithmic());
        wanted.min().ifPresent(min -> Uno.set(axis, "Min", min));
        wanted.max().ifPresent(max -> Uno.set(axis, "Max", max));
        wanted.step().ifPresent(step -> Uno.set(axis, "StepMain", step));
        XAxis model = axis(dimension);
        ChartWriter.letter(model, Colours.SLATE);
        Uno.set(model, "LineColor", Colours.SILVER);
        Uno.set(model, "CrossoverPosition", ChartAxisPosition.START);
        Uno.set(model, "LinkNumberFormatToSource", false);
        Uno.set(model, "NumberFormat", formats.key(wanted.format()));
        Uno.set(model, "DisplayLabels", wanted.isLabelled());
        // Labels that would collide are left out, and not slanted.
        Uno.set(model, "ArrangeOrder", ChartAxisArrangeOrderType.SIDE_BY_SIDE);
        Uno.set(model, "TextRotation", 0.0);
        Uno.set(model, "TextBreak", false);
        if (!wanted.isLabelled()) {
            Uno.set(model, "MajorTickmarks", 0);
        }
        showGrid(model.getGridProperties(), grid && wanted.isLabelled());
        if (dimension == X && wanted.isLogarithmic()) {
            Uno.set(axis, "StepHelpCount", 9);
            showGrid(model.getSubGridProperties()[0], true);
        }
    }

    private XAxis axis(int dimension) {
        return Uno.get(() -> axes.getAxisByDimension(dimension, 0));
    }

    private static Object interval(Axis dates) {
        if (dates.step().isEmpty()) {
            return Any.VOID;
        }
        if (dates.isInDays()) {
            return new TimeInterval((int) dates.step().getAsDouble(), TimeUnit.DAY);
        }
        int months = (int) dates.step().getAsDouble();
        return months % MONTHS_A_YEAR == 0
                ? new TimeInterval(months / MONTHS_A_YEAR, TimeUnit.YEAR)
                : new TimeInterval(months, TimeUnit.MONTH);
    }

    private static void showGrid(Object grid, boolean shown) {
        Uno.set(grid, "Show", shown);
        Uno.set(grid, "LineStyle", LineStyle.SOLID);
        Uno.set(grid, "LineColor", Colours.RULE);
    }
}
