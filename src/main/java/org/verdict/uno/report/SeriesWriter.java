package org.verdict.uno.report;

import com.sun.star.awt.FontWeight;
import com.sun.star.awt.Size;
import com.sun.star.beans.XPropertySet;
import com.sun.star.chart.DataLabelPlacement;
import com.sun.star.chart.ErrorBarStyle;
import com.sun.star.chart2.DataPointLabel;
import com.sun.star.chart2.Symbol;
import com.sun.star.chart2.SymbolStyle;
import com.sun.star.chart2.XDataSeries;
import com.sun.star.chart2.data.XDataProvider;
import com.sun.star.chart2.data.XDataSequence;
import com.sun.star.chart2.data.XDataSink;
import com.sun.star.chart2.data.XLabeledDataSequence;
import com.sun.star.chart2.data.XRangeXMLConversion;
import com.sun.star.drawing.FillStyle;
import com.sun.star.drawing.LineStyle;
import com.sun.star.uno.XComponentContext;
import org.verdict.report.page.Chart.Kind;
import org.verdict.report.page.Colours;
import org.verdict.report.page.Formulas;
import org.verdict.report.page.Series;
import org.verdict.report.page.Series.Look;
import org.verdict.report.page.Series.Naming;
import org.verdict.report.page.Series.Whiskers;
import org.verdict.uno.api.Uno;

/** Makes the series of a native chart from the cells of a workbook. */
record SeriesWriter(XComponentContext context, Sheet sheet, XDataProvider cells) {
    private static final int MILLIMETRE = 100;
    private static final int CIRCLE = 8;
    private static final int WHISKER_WIDTH = 35;
    private static final int STEM_WIDTH = 15;
    private static final short BAND_TRANSPARENCY = 55;

    XDataSeries create(Series series, Kind kind) {
        XDataSeries created = service(XDataSeries.class, "DataSeries");
        XLabeledDataSequence ys = labelled(series.ys(), "values-y");
        ys.setLabel(sequence(series.name()));
        Uno.as(XDataSink.class, created)
                .setData(
                        kind == Kind.XY
                                ? new XLabeledDataSequence[] {labelled(series.xs(), "values-x"), ys}
                                : new XLabeledDataSequence[] {ys});
        Uno.set(created, "Color", series.colour());
        if (kind.hasBars()) {
            Uno.set(created, "FillStyle", series.look() == Look.UNSEEN ? FillStyle.NONE : FillStyle.SOLID);
            Uno.set(created, "BorderStyle", LineStyle.NONE);
        } else {
            paint(created, series.look());
        }
        series.whiskers().ifPresent(whiskers -> Uno.set(created, "ErrorBarY", errorBars(whiskers, series.colour())));
        name(created, series);
        return created;
    }

    XLabeledDataSequence categories(String range) {
        return labelled(range, "categories");
    }

    private static void paint(XDataSeries series, Look look) {
        Uno.set(series, "LineWidth", (int) (look.line() * MILLIMETRE));
        Uno.set(series, "LineStyle", look.line() == 0 ? LineStyle.NONE : LineStyle.SOLID);
        if (look == Look.DASHED) {
            Uno.set(series, "LineStyle", LineStyle.DASH);
            Uno.set(series, "LineDashName", "Long Dash");
        } else if (look == Look.BAND) {
            Uno.set(series, "Transparency", BAND_TRANSPARENCY);
        }
        Symbol symbol = (Symbol) Uno.property(series, "Symbol");
        int size = (int) (look.point() * MILLIMETRE);
        symbol.Style = size > 0 ? SymbolStyle.STANDARD : SymbolStyle.NONE;
        symbol.StandardSymbol = CIRCLE;
        symbol.Size = new Size(size, size);
        Uno.set(series, "Symbol", symbol);
    }

    private static void name(XDataSeries created, Series series) {
        Naming naming = series.naming();
        Uno.set(created, "ShowLegendEntry", naming == Naming.LEGEND);
        DataPointLabel label = new DataPointLabel();
        if (naming == Naming.X_ABOVE_EACH_POINT || naming == Naming.ABOVE_EACH_POINT) {
            label.ShowCategoryName = naming == Naming.X_ABOVE_EACH_POINT;
            label.ShowSeriesName = naming == Naming.ABOVE_EACH_POINT;
            show(created, label, DataLabelPlacement.TOP, series.colour());
            Uno.set(created, "CharWeight", FontWeight.BOLD);
        } else if (naming == Naming.LEFT_OF_FIRST_POINT || naming == Naming.BELOW_FIRST_POINT) {
            label.ShowSeriesName = true;
            int placement = naming == Naming.LEFT_OF_FIRST_POINT ? DataLabelPlacement.LEFT : DataLabelPlacement.BOTTOM;
            show(Uno.get(() -> created.getDataPointByIndex(0)), label, placement, Colours.SLATE);
        }
    }

    private static void show(Object points, DataPointLabel label, int placement, int colour) {
        Uno.set(points, "Label", label);
        Uno.set(points, "LabelPlacement", placement);
        ChartWriter.letter(points, colour);
    }

    private XPropertySet errorBars(Whiskers whiskers, int colour) {
        boolean stems = whiskers.above().isEmpty();
        XPropertySet bars = service(XPropertySet.class, "ErrorBar");
        Uno.set(bars, "ErrorBarStyle", ErrorBarStyle.FROM_DATA);
        Uno.set(bars, "ShowPositiveError", !stems);
        Uno.set(bars, "ShowNegativeError", true);
        Uno.set(bars, "LineColor", stems ? colour : Colours.INK);
        Uno.set(bars, "LineWidth", stems ? STEM_WIDTH : WHISKER_WIDTH);
        Uno.as(XDataSink.class, bars).setData(new XLabeledDataSequence[] {
            labelled(whiskers.above().orElse(whiskers.below()).toString(), "error-bars-y-positive"),
            labelled(whiskers.below().toString(), "error-bars-y-negative")
        });
        return bars;
    }

    private XLabeledDataSequence labelled(String range, String role) {
        XLabeledDataSequence labelled = service(XLabeledDataSequence.class, "data.LabeledDataSequence");
        XDataSequence values = sequence(range);
        Uno.set(values, "Role", role);
        labelled.setValues(values);
        return labelled;
    }

    /** A chart reads addresses in the syntax that the user has chosen for formulas, so they are converted. */
    private XDataSequence sequence(String range) {
        String address = range.contains(".") ? range : Formulas.sheet(sheet.name()) + range;
        return cells.createDataSequenceByRangeRepresentation(
                Uno.as(XRangeXMLConversion.class, cells).convertRangeFromXML(address));
    }

    private <T> T service(Class<T> type, String name) {
        return Uno.as(type, Uno.service(context, "com.sun.star.chart2." + name));
    }
}
