package org.verdict.uno;

import static org.assertj.core.api.Assertions.assertThat;
import static org.verdict.question.Tables.poisson;
import static org.verdict.uno.ReportsInCalc.ANSWER;
import static org.verdict.uno.ReportsInCalc.BADGE;
import static org.verdict.uno.ReportsInCalc.SUBTITLE;
import static org.verdict.uno.ReportsInCalc.page;

import com.sun.star.document.XUndoManager;
import com.sun.star.document.XUndoManagerSupplier;
import com.sun.star.sheet.CellInsertMode;
import com.sun.star.sheet.FilterOperator;
import com.sun.star.sheet.TableFilterField;
import com.sun.star.sheet.XCellRangeAddressable;
import com.sun.star.sheet.XCellRangeMovement;
import com.sun.star.sheet.XSheetFilterDescriptor;
import com.sun.star.sheet.XSheetFilterable;
import com.sun.star.util.XProtectable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.verdict.table.grid.Address;
import org.verdict.tools.calc.Workbook;
import org.verdict.tools.calc.Worksheet;
import org.verdict.tools.data.Csv;
import org.verdict.uno.api.Uno;

/** A report is never stale or wrong, and leaves the user's workbook as it was. */
class TrustedReportsIT extends InCalc {
    @TempDir
    Path folder;

    private static Object[][] table(int rows, IntFunction<Object[]> row, Object... headings) {
        return Stream.concat(
                        Stream.<Object[]>of(headings), IntStream.range(0, rows).mapToObj(row))
                .toArray(Object[][]::new);
    }

    private static Object[][] dataFor(String question) {
        Random random = new Random(1);
        return switch (question) {
            case "life" -> Csv.series("generator_fans").cells();
            case "best" ->
                table(
                        24,
                        i -> new Object[] {"S" + i % 3, 0.5 + i % 3 / 8.0 + random.nextGaussian() / 50},
                        "Supplier",
                        "Strength");
            case "poll" -> table(3, i -> new Object[] {"Drink " + i, 40.0 - 9 * i}, "Drink", "Votes");
            default -> table(50, i -> new Object[] {i + 1.0, (double) poisson(random, 6)}, "Week", "Rejects");
        };
    }

    private Worksheet report(String question, String cursor) {
        return ReportsInCalc.report(OFFICE, workbook, question, cursor);
    }

    private static List<String> shown(Worksheet report) {
        Object[][] cells = report.values("A1:F" + ReportsInCalc.rows(report));
        return IntStream.range(0, 6 * cells.length)
                .filter(i -> !cells[i / 6][i % 6].equals(""))
                .mapToObj(i -> report.shown(Address.of(i / 6, i % 6)))
                .toList();
    }

    private void insert(String range, CellInsertMode mode) {
        Uno.as(XCellRangeMovement.class, sheet.uno())
                .insertCells(
                        Uno.as(XCellRangeAddressable.class, sheet.range(range)).getRangeAddress(), mode);
    }

    @ParameterizedTest
    @CsvSource({"monitor, B51, 90", "changes, B51, 90", "best, B2, 9", "poll, B4, 400", "life, A2, 3"})
    void afterAnEditASavedReportEqualsItsHardRecalculation(String question, String cell, double value) {
        sheet.put("A1", dataFor(question));
        Worksheet report = report(question, "A1");
        String before = page(report);
        List<String> shown = shown(report);
        Uno.set(workbook.uno(), "CalcAsShown", true);
        workbook.recalculate();
        assertThat(shown(report)).as("with precision as shown").containsExactlyElementsOf(shown);
        Uno.set(workbook.uno(), "CalcAsShown", false);
        for (String type : List.of("ods", "xlsx")) {
            Path file = folder.resolve(question + "." + type);
            workbook.save(file);
            try (Workbook opened = OFFICE.openAsNew(file)) {
                opened.firstSheet().enter(cell, "" + value);
                Worksheet again = opened.sheet(report.name());
                String badge = again.shown(BADGE);
                String edited = page(again);
                opened.recalculate();
                assertThat(badge).as(type).isEqualTo(again.shown(BADGE));
                assertThat(edited).as(type).isEqualTo(page(again)).isNotEqualTo(before);
            }
        }
    }

    @Test
    void insertedRowsDoNotShortenABaseline() {
        Random random = new Random(2);
        sheet.put("A1", table(60, i -> new Object[] {(double) poisson(random, i / 5 == 7 ? 25 : 6)}, "Faults"));
        Worksheet report = report("monitor", "A1");
        double[] expected = ReportsInCalc.charted(report, "Expected");
        insert("A1:A10", CellInsertMode.ROWS);
        assertThat(report.shown(ReportsInCalc.setting(report, "Baseline ends"))).isEqualTo("41");
        assertThat(ReportsInCalc.charted(report, "Expected")).isEqualTo(expected);
    }

    @Test
    void anInsertedColumnDoesNotSwitchOneThatIsHeldByNumber() {
        sheet.put(
                "A1",
                table(
                        40,
                        i -> new Object[] {i + 1.0, 105 + i * 7 % 5 / 9.0, (i < 20 ? 25 : 27) + i * 3 % 7 / 9.0},
                        "Week",
                        "Weight",
                        "Weight"));
        Worksheet report = report("changes", "C3");
        insert("B1", CellInsertMode.COLUMNS);
        assertThat(report.shown(ANSWER)).startsWith("Weight rose from 25");
    }

    @Test
    void aGroupInTheNextColumnOrADeletedSheetIsNoticed() {
        sheet.put("A1", table(8, i -> new Object[] {49.0 + i % 3, 52.0 + i % 4}, "A", "B"));
        Worksheet report = report("best", "A1");
        assertThat(report.shown(SUBTITLE)).contains("follows new rows");
        sheet.put("C1", table(8, i -> new Object[] {71.0 + i % 2}, "C"));
        assertThat(report.shown(SUBTITLE)).contains("column to the right of the table");
        Uno.run(() -> workbook.uno().getSheets().removeByName(sheet.name()));
        assertThat(report.shown(ANSWER)).contains("table were deleted");
    }

    @Test
    void hiddenRowsAreMentionedAndTheVisibleOnesOffered() {
        sheet.put(
                "A1",
                table(
                        36,
                        i -> new Object[] {"L" + (1 + i / 12), i % 2 == 0 ? "Acme" : "Borg", 50 + i * 7 % 5 / 5.0},
                        "Line",
                        "Supplier",
                        "Strength"));
        Worksheet report = report("best&groups=Supplier", "A1");
        XSheetFilterable cells = Uno.as(XSheetFilterable.class, sheet.range("A1:C37"));
        XSheetFilterDescriptor filter = cells.createFilterDescriptor(true);
        TableFilterField line = new TableFilterField();
        line.Operator = FilterOperator.EQUAL;
        line.StringValue = "L1";
        filter.setFilterFields(new TableFilterField[] {line});
        Uno.set(filter, "ContainsHeader", true);
        cells.filter(filter);
        assertThat(report.shown(ANSWER))
                .contains("24 hidden rows", "\"Line=L1\" in the yellow cell \"Only rows where\"");
        report.put(ReportsInCalc.setting(report, "Only rows where"), new Object[][] {{"Line=L1"}});
        assertThat(page(report)).contains("Kept 12 of 36 rows").doesNotContain("hidden");
    }

    @Test
    void aProtectedSheetStopsNoReport() {
        sheet.put("A1", dataFor("best"));
        XProtectable protection = Uno.as(XProtectable.class, sheet.uno());
        protection.protect("secret");
        Worksheet report = report("best", "A1");
        assertThat(report.shown(BADGE)).isEqualTo("Clear winner");
        assertThat(Uno.property(report.cell(BADGE), "CharHeight")).isEqualTo(13f);
        assertThat(protection.isProtected()).isTrue();
    }

    @Test
    void aReportIsOneRevisionAndEarlierOnesStay() throws IOException {
        sheet.put("A1", dataFor("monitor"));
        Uno.set(workbook.uno(), "RecordChanges", true);
        sheet.enter("B2", "7");
        XUndoManager undo = Uno.as(XUndoManagerSupplier.class, workbook.uno()).getUndoManager();
        int steps = undo.getAllUndoActionTitles().length;
        Worksheet report = report("monitor", "A1");
        assertThat(report.shown(BADGE)).isEqualTo("No alarm");
        Path file = folder.resolve("tracked.fods");
        workbook.save(file);
        assertThat(Pattern.compile("<table:cell-content-change ")
                        .matcher(Files.readString(file))
                        .results())
                .hasSize(1);
        assertThat(undo.getAllUndoActionTitles()).hasSize(steps + 1);
        Uno.run(undo::undo);
        assertThat(workbook.sheets()).hasSize(1);
        assertThat(sheet.number("B2")).isEqualTo(7);
    }
}
