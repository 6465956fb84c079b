package org.verdict.tools.samples.kit;

import com.sun.star.awt.Point;
import com.sun.star.awt.Rectangle;
import com.sun.star.awt.Size;
import com.sun.star.chart.ChartAxisPosition;
import com.sun.star.chart.ChartLegendPosition;
import com.sun.star.chart.MissingValueTreatment;
import com.sun.star.chart.XAxisXSupplier;
import com.sun.star.chart.XAxisYSupplier;
import com.sun.star.chart.XChartDocument;
import com.sun.star.chart.XDiagram;
import com.sun.star.chart2.Symbol;
import com.sun.star.chart2.SymbolStyle;
import com.sun.star.chart2.XChartTypeContainer;
import com.sun.star.chart2.XCoordinateSystem;
import com.sun.star.chart2.XCoordinateSystemContainer;
import com.sun.star.chart2.XDataSeries;
import com.sun.star.chart2.XDataSeriesContainer;
import com.sun.star.chart2.data.XDataSequence;
import com.sun.star.chart2.data.XDataSink;
import com.sun.star.chart2.data.XLabeledDataSequence;
import com.sun.star.document.XEmbeddedObjectSupplier;
import com.sun.star.drawing.FillStyle;
import com.sun.star.drawing.LineStyle;
import com.sun.star.lang.XMultiServiceFactory;
import com.sun.star.table.CellRangeAddress;
import com.sun.star.table.XTableCharts;
import com.sun.star.table.XTableChartsSupplier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.verdict.uno.api.Uno;

/** A native x-y chart with titled axes. Blank and text cells are gaps, so its ranges may be longer than the data. */
public final class Chart {
    private static final List<Integer> COLOURS =
            List.of(0x1F4E79, 0xD9622B, 0x2E8B57, 0x8E44AD, 0x7F7F7F, 0xC9A227, 0x17A2B8, 0xB03060);
    private static final int CIRCLE = 8;

    private final Page page;
    private final String title;
    private final String xTitle;
    private final String yTitle;
    private final List<Series> series = new ArrayList<>();
    private final Map<String, Object> xAxis = new HashMap<>();
    private final Map<String, Object> yAxis = new HashMap<>();

    /** How a series is drawn. */
    public enum Look {
        LINE,
        DASHED,
        POINTS,
        LINE_AND_POINTS
    }

    private record Series(Look look, String label, String xs, String ys) {}

    /** Starts a chart on a page. */
    public Chart(Page page, String title, String xTitle, String yTitle) {
        this.page = page;
        this.title = title;
        this.xTitle = xTitle;
        this.yTitle = yTitle;
    }

    /** Adds a series, named by a cell. The addresses are on this page, or come from {@link Page#absolute}. */
    public Chart add(Look look, String labelCell, String xs, String ys) {
        series.add(new Series(look, labelCell, xs, ys));
        return this;
    }

    /** Sets a property of the x axis: "Min" and "Max" (doubles), or "Logarithmic". */
    public Chart xAxis(String property, Object value) {
        xAxis.put(property, value);
        return this;
    }

    /** Sets a property of the y axis, as {@link #xAxis} does. */
    public Chart yAxis(String property, Object value) {
        yAxis.put(property, value);
        return this;
    }

    /** Puts the chart over a range of cells. It is drawn when the book is finished and the rows have their heights. */
    public void placeAt(String range) {
        page.whenFitted(() -> draw(range));
    }

    private void draw(String range) {
        Point corner = (Point) Uno.property(page.sheet().range(range), "Position");
        Size size = (Size) Uno.property(page.sheet().range(range), "Size");
        XTableCharts charts =
                Uno.as(XTableChartsSupplier.class, page.sheet().uno()).getCharts();
        String name = page.sheet().name() + " chart " + (charts.getElementNames().length + 1);
        Rectangle frame = new Rectangle(corner.X, corner.Y, size.Width, size.Height);
        charts.addNewByName(name, frame, new CellRangeAddress[] {page.address("A1:B2")}, false, false);
        Object embedded = Uno.as(XEmbeddedObjectSupplier.class, Uno.get(() -> charts.getByName(name)))
                .getEmbeddedObject();
        XChartDocument chart = Uno.as(XChartDocument.class, embedded);
        chart.lockControllers();
        Object scatter =
                Uno.get(() -> Uno.as(XMultiServiceFactory.class, chart).createInstance("com.sun.star.chart.XYDiagram"));
        chart.setDiagram(Uno.as(XDiagram.class, scatter));
        addSeries(Uno.as(com.sun.star.chart2.XChartDocument.class, chart));
        label(chart);
        chart.unlockControllers();
    }

    private void addSeries(com.sun.star.chart2.XChartDocument chart) {
        XCoordinateSystem axes = Uno.as(XCoordinateSystemContainer.class, chart.getFirstDiagram())
                .getCoordinateSystems()[0];
        List<XDataSeries> drawn = new ArrayList<>();
        for (Series one : series) {
            XDataSeries created = page.book().service(XDataSeries.class, "com.sun.star.chart2.DataSeries");
            XLabeledDataSequence ys = labelled(chart, one.ys(), "values-y");
            ys.setLabel(sequence(chart, one.label()));
            Uno.as(XDataSink.class, created)
                    .setData(new XLabeledDataSequence[] {labelled(chart, one.xs(), "values-x"), ys});
            paint(created, one.look(), COLOURS.get(drawn.size() % COLOURS.size()));
            drawn.add(created);
        }
        Uno.as(
                        XDataSeriesContainer.class,
                        Uno.as(XChartTypeContainer.class, axes).getChartTypes()[0])
                .setDataSeries(drawn.toArray(XDataSeries[]::new));
        Uno.set(chart.getFirstDiagram(), "MissingValueTreatment", MissingValueTreatment.LEAVE_GAP);
        Uno.set(chart.getFirstDiagram().getWall(), "FillColor", 0xFFFFFF);
    }

    private XLabeledDataSequence labelled(com.sun.star.chart2.XChartDocument chart, String range, String role) {
        XLabeledDataSequence labelled =
                page.book().service(XLabeledDataSequence.class, "com.sun.star.chart2.data.LabeledDataSequence");
        XDataSequence values = sequence(chart, range);
        Uno.set(values, "Role", role);
        labelled.setValues(values);
        return labelled;
    }

    private XDataSequence sequence(com.sun.star.chart2.XChartDocument chart, String range) {
        return chart.getDataProvider()
                .createDataSequenceByRangeRepresentation(range.contains(".") ? range : page.absolute(range));
    }

    private static void paint(XDataSeries series, Look look, int colour) {
        Uno.set(series, "Color", colour);
        Uno.set(series, "LineWidth", look == Look.DASHED ? 35 : 50);
        Uno.set(
                series,
                "LineStyle",
                look == Look.POINTS ? LineStyle.NONE : look == Look.DASHED ? LineStyle.DASH : LineStyle.SOLID);
        if (look == Look.DASHED) {
            Uno.set(series, "LineDashName", "Dash");
        }
        Symbol symbol = (Symbol) Uno.property(series, "Symbol");
        symbol.Style = look == Look.POINTS || look == Look.LINE_AND_POINTS ? SymbolStyle.STANDARD : SymbolStyle.NONE;
        symbol.StandardSymbol = CIRCLE;
        symbol.Size = new Size(160, 160);
        Uno.set(series, "Symbol", symbol);
    }

    private void label(XChartDocument chart) {
        Uno.set(chart, "HasMainTitle", true);
        Uno.set(chart.getTitle(), "String", title);
        Uno.set(chart.getTitle(), "CharHeight", 11f);
        Uno.set(chart, "HasLegend", series.size() > 1);
        if (series.size() > 1) {
            Uno.set(chart.getLegend(), "Alignment", ChartLegendPosition.BOTTOM);
            Uno.set(chart.getLegend(), "LineStyle", LineStyle.NONE);
            Uno.set(chart.getLegend(), "FillStyle", FillStyle.NONE);
        }
        XDiagram diagram = chart.getDiagram();
        Uno.set(diagram, "HasXAxisTitle", true);
        Uno.set(diagram, "HasYAxisTitle", true);
        XAxisXSupplier x = Uno.as(XAxisXSupplier.class, diagram);
        XAxisYSupplier y = Uno.as(XAxisYSupplier.class, diagram);
        Uno.set(x.getXAxisTitle(), "String", xTitle);
        Uno.set(y.getYAxisTitle(), "String", yTitle);
        Uno.set(y.getYMainGrid(), "LineColor", 0xE3E3E3);
        setUpAxis(x.getXAxis(), xAxis);
        setUpAxis(y.getYAxis(), yAxis);
    }

    private static void setUpAxis(Object axis, Map<String, Object> properties) {
        Uno.set(axis, "CrossoverPosition", ChartAxisPosition.START);
        Uno.set(axis, "LinkNumberFormatToSource", false);
        Uno.set(axis, "NumberFormat", 0);
        properties.forEach((property, value) -> Uno.set(axis, property, value));
    }
}
