package org.verdict.uno;

import com.sun.star.chart2.XChartDocument;
import com.sun.star.chart2.XChartTypeContainer;
import com.sun.star.chart2.XCoordinateSystemContainer;
import com.sun.star.chart2.XDataSeriesContainer;
import com.sun.star.chart2.data.XDataSource;
import com.sun.star.container.XNamed;
import com.sun.star.document.XEmbeddedObjectSupplier;
import com.sun.star.frame.XController;
import com.sun.star.frame.XModel;
import com.sun.star.sheet.XPrintAreas;
import com.sun.star.sheet.XSpreadsheetView;
import com.sun.star.table.XTableCharts;
import com.sun.star.table.XTableChartsSupplier;
import com.sun.star.task.XJobExecutor;
import com.sun.star.view.XSelectionSupplier;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.verdict.table.grid.Address;
import org.verdict.tools.calc.Office;
import org.verdict.tools.calc.Workbook;
import org.verdict.tools.calc.Worksheet;
import org.verdict.uno.api.Uno;

/** Asks for reports as a macro would, and reads them as a user would. */
final class ReportsInCalc {
    static final String SUBTITLE = "A3";
    static final String BADGE = "A5";
    static final String ANSWER = "B5";

    private ReportsInCalc() {}

    /** Puts the cursor on the first sheet, carries out a menu address, and returns the sheet that is then in view. */
    static Worksheet report(Office office, Workbook workbook, String question, String cursor) {
        select(workbook, workbook.firstSheet(), cursor);
        trigger(office, workbook, "report=" + question);
        return inView(workbook);
    }

    static Worksheet inView(Workbook workbook) {
        return workbook.sheet(Uno.as(
                        XNamed.class,
                        Uno.as(XSpreadsheetView.class, view(workbook)).getActiveSheet())
                .getName());
    }

    static void select(Workbook workbook, Worksheet sheet, String range) {
        Uno.as(XSelectionSupplier.class, view(workbook)).select(sheet.range(range));
    }

    static void trigger(Office office, Workbook workbook, String entry) {
        view(workbook).getFrame().activate();
        Uno.as(XJobExecutor.class, office.service("org.verdict.Menu")).trigger(entry);
    }

    /** The values of the printed page, a line for each row that has any, with | between cells. */
    static String page(Worksheet report) {
        return Arrays.stream(report.values("A1:F" + rows(report)))
                .map(row -> Arrays.stream(row)
                        .map(String::valueOf)
                        .filter(cell -> !cell.isEmpty())
                        .collect(Collectors.joining("|")))
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    /** The address of the input cell under a label. */
    static String setting(Worksheet report, String label) {
        Object[][] cells = report.values("A1:F" + rows(report));
        for (int row = cells.length - 1; row >= 0; row--) {
            int column = Arrays.asList(cells[row]).indexOf(label);
            if (column >= 0) {
                return Address.of(row + 1, column);
            }
        }
        throw new AssertionError("The report has no setting " + label);
    }

    /** The numbers that a report's charts hold for the series of a name, without the gaps. */
    static double[] charted(Worksheet report, String name) {
        XTableCharts charts = Uno.as(XTableChartsSupplier.class, report.uno()).getCharts();
        return Arrays.stream(charts.getElementNames())
                .map(chart -> Uno.as(XEmbeddedObjectSupplier.class, Uno.get(() -> charts.getByName(chart)))
                        .getEmbeddedObject())
                .map(chart -> Uno.as(XChartDocument.class, chart).getFirstDiagram())
                .map(diagram ->
                        Uno.as(XCoordinateSystemContainer.class, diagram).getCoordinateSystems()[0])
                .map(axes -> Uno.as(XChartTypeContainer.class, axes).getChartTypes()[0])
                .flatMap(type ->
                        Arrays.stream(Uno.as(XDataSeriesContainer.class, type).getDataSeries()))
                .flatMap(series ->
                        Arrays.stream(Uno.as(XDataSource.class, series).getDataSequences()))
                .filter(data ->
                        data.getLabel() != null && name.equals(data.getLabel().getData()[0]))
                .findFirst()
                .map(data -> Arrays.stream(data.getValues().getData()))
                .orElseThrow(() -> new AssertionError("No series is named " + name))
                .filter(Double.class::isInstance)
                .mapToDouble(Double.class::cast)
                .toArray();
    }

    static int rows(Worksheet report) {
        return Uno.as(XPrintAreas.class, report.uno()).getPrintAreas()[0].EndRow + 1;
    }

    private static XController view(Workbook workbook) {
        return Uno.as(XModel.class, workbook.uno()).getCurrentController();
    }
}
