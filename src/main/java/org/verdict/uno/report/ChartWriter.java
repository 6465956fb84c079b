package org.verdict.uno.report;

import com.sun.star.awt.Rectangle;
import com.sun.star.chart.ChartLegendExpansion;
import com.sun.star.chart.ChartLegendPosition;
import com.sun.star.chart.MissingValueTreatment;
import com.sun.star.chart.XChartDocument;
import com.sun.star.chart.XDiagram;
import com.sun.star.chart.XDiagramPositioning;
import com.sun.star.chart2.RelativePosition;
import com.sun.star.chart2.RelativeSize;
import com.sun.star.chart2.XChartType;
import com.sun.star.chart2.XChartTypeContainer;
import com.sun.star.chart2.XCoordinateSystem;
import com.sun.star.chart2.XCoordinateSystemContainer;
import com.sun.star.chart2.XDataSeries;
import com.sun.star.chart2.XDataSeriesContainer;
import com.sun.star.document.XEmbeddedObjectSupplier;
import com.sun.star.drawing.Alignment;
import com.sun.star.drawing.FillStyle;
import com.sun.star.drawing.LineStyle;
import com.sun.star.lang.XMultiServiceFactory;
import com.sun.star.table.CellRangeAddress;
import com.sun.star.table.XTableCharts;
import com.sun.star.table.XTableChartsSupplier;
import com.sun.star.uno.XComponentContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.verdict.report.page.Chart;
import org.verdict.report.page.Chart.Kind;
import org.verdict.report.page.Colours;
import org.verdict.report.page.Range;
import org.verdict.report.page.Series;
import org.verdict.report.page.Series.Naming;
import org.verdict.uno.api.Uno;

/** Draws a {@link Chart} as a native chart of a sheet. */
final class ChartWriter {
    private static final float TITLE_POINTS = 11;
    private static final float LABEL_POINTS = 8.5f;
    private static final int BAR_GAP_PERCENT = 70;
    private static final int CLASS_GAP_PERCENT = 6;

    /** The margins of a plot whose place is fixed, in hundredths of a millimetre. */
    private static final int ABOVE = 450;

    private static final int RIGHT = 700;
    private static final int FOR_LABELS = 650;
    private static final int FOR_LEGEND = 650;

    private ChartWriter() {}

    static void draw(XComponentContext context, Sheet sheet, Formats formats, Range range, Chart chart) {
        Rectangle frame = sheet.frame(range);
        XChartDocument document = insert(sheet, frame);
        var model = Uno.as(com.sun.star.chart2.XChartDocument.class, document);
        document.lockControllers();
        try {
            setKind(document, chart.kind());
            XCoordinateSystem axes = Uno.as(XCoordinateSystemContainer.class, model.getFirstDiagram())
                    .getCoordinateSystems()[0];
            XChartType type = Uno.as(XChartTypeContainer.class, axes).getChartTypes()[0];
            SeriesWriter series = new SeriesWriter(context, sheet, model.getDataProvider());
            List<Series> drawn = new ArrayList<>(chart.series());
            if (chart.kind() == Kind.DATES) {
                // Unlike an x-y chart, a line chart has its last series in front.
                Collections.reverse(drawn);
            }
            Uno.as(XDataSeriesContainer.class, type)
                    .setDataSeries(drawn.stream()
                            .map(one -> series.create(one, chart.kind()))
                            .toArray(XDataSeries[]::new));
            if (chart.kind().hasBars()) {
                Uno.set(type, "OverlapSequence", new int[] {100});
                Uno.set(type, "GapwidthSequence", new int[] {
                    chart.kind() == Kind.BARS ? BAR_GAP_PERCENT : CLASS_GAP_PERCENT
                });
            }
            new AxisWriter(document, axes, formats).write(chart, series);
            Uno.set(model.getFirstDiagram(), "MissingValueTreatment", MissingValueTreatment.LEAVE_GAP);
            Uno.set(document.getDiagram(), "IncludeHiddenCells", true);
            unframe(model.getFirstDiagram().getWall());
            Uno.set(model.getPageBackground(), "LineStyle", LineStyle.NONE);
            boolean legend = label(document, chart);
            chart.leftMargin().ifPresent(margin -> place(document, frame, margin, legend));
            if (chart.isBare()) {
                IntStream.of(0, 1)
                        .forEach(dimension -> Uno.set(
                                Uno.get(() -> axes.getAxisByDimension(dimension, 0)), "LineStyle", LineStyle.NONE));
                Uno.as(XDiagramPositioning.class, document.getDiagram())
                        .setDiagramPositionExcludingAxes(new Rectangle(0, 0, frame.Width, frame.Height));
            }
        } finally {
            document.unlockControllers();
        }
    }

    /** Sets the type of a label, an axis or a legend. */
    static void letter(Object text, int colour) {
        Uno.set(text, "CharFontName", Styles.FONT);
        Uno.set(text, "CharHeight", LABEL_POINTS);
        Uno.set(text, "CharColor", colour);
    }

    private static XChartDocument insert(Sheet sheet, Rectangle frame) {
        XTableCharts charts = Uno.as(XTableChartsSupplier.class, sheet.uno()).getCharts();
        // The name must be new to the whole workbook, where a renamed or deleted sheet may have left any other.
        String name = "Verdict " + UUID.randomUUID();
        charts.addNewByName(name, frame, new CellRangeAddress[] {sheet.address(Range.of("A1:B2"))}, false, false);
        return Uno.as(
                XChartDocument.class,
                Uno.as(XEmbeddedObjectSupplier.class, Uno.get(() -> charts.getByName(name)))
                        .getEmbeddedObject());
    }

    private static void setKind(XChartDocument document, Kind kind) {
        String service =
                switch (kind) {
                    case XY -> "XYDiagram";
                    case DATES -> "LineDiagram";
                    case BARS, HISTOGRAM -> "BarDiagram";
                };
        XMultiServiceFactory factory = Uno.as(XMultiServiceFactory.class, document);
        document.setDiagram(
                Uno.as(XDiagram.class, Uno.get(() -> factory.createInstance("com.sun.star.chart." + service))));
        if (kind == Kind.BARS) {
            Uno.set(document.getDiagram(), "Vertical", true);
        }
    }

    /** Sets the title and the legend, and tells whether there is a legend. */
    private static boolean label(XChartDocument document, Chart chart) {
        Uno.set(document, "HasMainTitle", !chart.title().isEmpty());
        if (!chart.title().isEmpty()) {
            Uno.set(document.getTitle(), "String", chart.title());
            letter(document.getTitle(), Colours.INK);
            Uno.set(document.getTitle(), "CharHeight", TITLE_POINTS);
        }
        boolean legend = chart.series().stream()
                        .filter(one -> one.naming() == Naming.LEGEND)
                        .count()
                > 1;
        Uno.set(document, "HasLegend", legend);
        if (legend) {
            Uno.set(document.getLegend(), "Alignment", ChartLegendPosition.BOTTOM);
            unframe(document.getLegend());
            letter(document.getLegend(), Colours.INK);
        }
        return legend;
    }

    private static void place(XChartDocument document, Rectangle frame, double margin, boolean legend) {
        if (legend) {
            // Left to itself, a legend of five entries would take two lines.
            Object key = Uno.as(com.sun.star.chart2.XChartDocument.class, document)
                    .getFirstDiagram()
                    .getLegend();
            double height = (double) FOR_LEGEND / frame.Height;
            Uno.set(key, "Expansion", ChartLegendExpansion.CUSTOM);
            Uno.set(key, "RelativeSize", new RelativeSize(1, height));
            Uno.set(key, "RelativePosition", new RelativePosition(0, 1 - height, Alignment.TOP_LEFT));
        }
        int left = (int) (margin * Sheet.CENTIMETRE);
        int below = FOR_LABELS + (legend ? FOR_LEGEND : 0);
        Uno.as(XDiagramPositioning.class, document.getDiagram())
                .setDiagramPositionExcludingAxes(
                        new Rectangle(left, ABOVE, frame.Width - left - RIGHT, frame.Height - ABOVE - below));
    }

    private static void unframe(Object part) {
        Uno.set(part, "LineStyle", LineStyle.NONE);
        Uno.set(part, "FillStyle", FillStyle.NONE);
    }
}
