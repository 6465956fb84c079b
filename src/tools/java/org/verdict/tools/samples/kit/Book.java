package org.verdict.tools.samples.kit;

import com.sun.star.document.XDocumentPropertiesSupplier;
import com.sun.star.frame.XModel;
import com.sun.star.sheet.XCalculatable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.verdict.report.Inquiry;
import org.verdict.report.page.Formula;
import org.verdict.report.page.Formulas;
import org.verdict.report.page.Page;
import org.verdict.report.page.Page.Paper;
import org.verdict.report.page.Page.Printing;
import org.verdict.report.page.Range;
import org.verdict.report.page.Style;
import org.verdict.report.simulation.SimulationReport;
import org.verdict.sheet.Calculator;
import org.verdict.sheet.declare.Notation;
import org.verdict.tools.calc.Office;
import org.verdict.tools.calc.Workbook;
import org.verdict.tools.calc.Worksheet;
import org.verdict.uno.api.Uno;
import org.verdict.uno.report.PageWriter;
import org.verdict.uno.report.Reports;
import org.verdict.uno.report.TableFinder;
import org.verdict.uno.simulation.Session;

/**
 * A sample workbook being built, by the code that writes a user's reports. Its sheets are a cover if it has one, the
 * reports, their data, and then any other pages behind a list of contents.
 */
public final class Book {
    private static final int ROWS_ON_ITS_SIDE = 36;

    private static final int LONGEST_UNDER_A_CHART = 500;

    private final Workbook workbook;
    private final String title;
    private final PageWriter writer;
    private final Reports reports;
    private final List<Page> front = new ArrayList<>();
    private final List<Page> data = new ArrayList<>();
    private final List<Page> rest = new ArrayList<>();
    private final Page contents;
    private int contentsRow = 2;

    /** Starts on a new, empty workbook. */
    public Book(Office office, Workbook workbook, String title) {
        this.workbook = workbook;
        this.title = title;
        this.writer = new PageWriter(office.context(), workbook.uno());
        this.reports = new Reports(office.context(), new Calculator(), workbook.uno());
        this.contents = titled("Contents", title + ": contents", 4.5, 15)
                .note("A2:B2", "Hold Ctrl and click a name to go to its sheet. Every figure is a live formula.");
    }

    /** A link to a sheet. */
    public static Formula link(String sheet, String text) {
        return new Formula("=HYPERLINK(%s;%s)"
                .formatted(Formulas.quoted("#" + Formulas.sheet(sheet) + "A1"), Formulas.quoted(text)));
    }

    /** Adds a sheet before the reports. The widths of its first columns are in centimetres. */
    public Page cover(String name, double... widths) {
        Page page = titled(name, title, widths);
        front.add(page);
        return page;
    }

    /** Adds an example's data and its report, and returns the name of the report's sheet. */
    public String report(Example example) {
        Page table = example.page();
        data.add(table);
        writer.write(List.of(table), workbook.sheets().size());
        Inquiry inquiry = reports.ask(
                example.question(),
                TableFinder.growing(
                        workbook.sheet(table.name()).range(example.table().toString())));
        for (Map.Entry<String, Object> choice : example.choices().entrySet()) {
            inquiry = inquiry.with(choice.getKey(), choice.getValue());
        }
        Page report = inquiry.report();
        front.add(report);
        part("From a table to an answer");
        list(report.name(), example.question().title());
        list(table.name(), example.story());
        return report.name();
    }

    /** Adds a model and the report of its simulation, and returns the name of the report's sheet. */
    public String simulation(Page model, Map<String, String> arguments) {
        data.add(model);
        writer.show(writer.write(List.of(model), workbook.sheets().size()).get(0));
        try (Session session = new Session(reports.context(), workbook.uno(), arguments, Notation.POINT)) {
            session.runWhile(() -> true);
            Page report = SimulationReport.pages(session.study(), model.name() + " report")
                    .get(0);
            front.add(report);
            return report.name();
        }
    }

    /** Starts a part of the contents, for the pages that follow. */
    public void part(String heading) {
        contentsRow += 2;
        contents.heading("A" + contentsRow, heading);
    }

    /** Adds a sheet with its title in A1. The widths of its first columns are in centimetres. */
    public Page page(String name, String pageTitle, double... widths) {
        Page page = titled(name, pageTitle, widths);
        rest.add(page);
        list(name, pageTitle);
        return page;
    }

    /** Writes and calculates the sheets, gives each a print range, and leaves the first in view. */
    public void finish() {
        Uno.run(() ->
                workbook.uno().getSheets().removeByName(workbook.firstSheet().name()));
        writer.write(front, 0);
        if (!rest.isEmpty()) {
            rest.add(0, contents);
        }
        XCalculatable calculation = Uno.as(XCalculatable.class, workbook.uno());
        calculation.enableAutomaticCalculation(false);
        writer.write(rest, workbook.sheets().size());
        calculation.enableAutomaticCalculation(true);
        for (List<Page> pages : List.of(front, data, rest)) {
            pages.stream().filter(page -> page.printing().isEmpty()).forEach(this::setPrintRange);
        }
        for (Worksheet sheet : workbook.sheets()) {
            writer.show(sheet.uno());
            Uno.set(Uno.as(XModel.class, workbook.uno()).getCurrentController(), "ShowGrid", false);
        }
        writer.show(workbook.firstSheet().uno());
        Uno.as(XDocumentPropertiesSupplier.class, workbook.uno())
                .getDocumentProperties()
                .setTitle(title);
    }

    private static Page titled(String name, String text, double... widths) {
        return new Page(name).widths(widths).text("A1", text).style("A1", Style.TITLE);
    }

    private void list(String sheet, String what) {
        contentsRow++;
        contents.row("A" + contentsRow, link(sheet, sheet), what)
                .style("A" + contentsRow, Style.LINK)
                .style("B" + contentsRow, Style.BODY)
                .wrap("A" + contentsRow + ":B" + contentsRow);
    }

    /** The empty rows and columns at a page's ends are room for more data, and are not printed. */
    private void setPrintRange(Page page) {
        Worksheet sheet = workbook.sheet(page.name());
        Object[][] values = sheet.values(page.extent().toString());
        List<Range> shown = new ArrayList<>(page.charts().keySet());
        shown.addAll(page.paragraphs().keySet());
        for (int row = 0; row < values.length; row++) {
            for (int column = 0; column < values[row].length; column++) {
                if (!"".equals(values[row][column])) {
                    shown.add(Range.cell(column, row));
                }
            }
        }
        Range area = shown.stream().reduce(Range.cell(0, 0), Range::including);
        if (area.rows() > LONGEST_UNDER_A_CHART && !page.charts().isEmpty()) {
            // The long lists that feed the chart would add dozens of pages.
            int charted = page.charts().keySet().stream()
                    .mapToInt(Range::bottom)
                    .max()
                    .orElseThrow();
            writer.print(
                    sheet.uno(),
                    new Printing(area.sized(Math.max(charted + 1, ROWS_ON_ITS_SIDE), area.columns()), Paper.LANDSCAPE));
            return;
        }
        boolean longTable = area.rows() > ROWS_ON_ITS_SIDE && page.charts().isEmpty();
        writer.print(sheet.uno(), new Printing(area, longTable ? Paper.PORTRAIT_PAGES : Paper.LANDSCAPE_PAGES));
    }
}
