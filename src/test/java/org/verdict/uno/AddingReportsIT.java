package org.verdict.uno;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.verdict.uno.ReportsInCalc.ANSWER;
import static org.verdict.uno.ReportsInCalc.BADGE;
import static org.verdict.uno.ReportsInCalc.SUBTITLE;
import static org.verdict.uno.ReportsInCalc.page;
import static org.verdict.uno.ReportsInCalc.setting;

import com.sun.star.awt.Size;
import com.sun.star.container.XNamed;
import com.sun.star.document.XUndoManager;
import com.sun.star.document.XUndoManagerSupplier;
import com.sun.star.sheet.XCalculatable;
import com.sun.star.table.XColumnRowRange;
import com.sun.star.table.XTableChartsSupplier;
import com.sun.star.util.XModifiable;
import com.sun.star.util.XProtectable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.verdict.report.page.Chart;
import org.verdict.report.page.Page;
import org.verdict.report.page.Series.Look;
import org.verdict.report.page.Style;
import org.verdict.tools.calc.Workbook;
import org.verdict.tools.calc.Worksheet;
import org.verdict.tools.data.Csv;
import org.verdict.uno.api.Uno;
import org.verdict.uno.report.Addition;
import org.verdict.uno.report.TableFinder;

/** What holds for every report, tried on the poll's: it finds the table, follows it, and only adds. */
class AddingReportsIT extends InCalc {
    @BeforeEach
    void enterATally() {
        sheet.put("A1", new Object[][] {{"Drink", "Votes"}, {"Tea", 60.0}, {"Coffee", 30.0}, {"Water", 10.0}});
    }

    @Test
    void followsNewRowsAndItsSettings() {
        Worksheet report = report("A1");
        assertThat(report.shown(BADGE)).isEqualTo("Clear winner");
        assertThat(report.shown(ANSWER)).isEqualTo(shown("=VERDICT_POLL(A:B)")).startsWith("Tea leads Coffee");
        assertThat(page(report)).contains("Tea|60.0|0.6|");
        sheet.put("A5", new Object[][] {{"Juice", 65.0}});
        assertThat(report.shown(BADGE)).isEqualTo("Too close to call");
        assertThat(page(report)).contains("Juice|65.0|");
        report.enter(setting(report, "Confidence"), "7");
        assertThat(report.shown(BADGE)).isEqualTo("No answer");
        assertThat(report.shown(ANSWER)).startsWith("confidence is 7");
        assertThat(page(report)).doesNotContain("Juice", "No check");
    }

    @Test
    void theUsersRowsStillGrowWithTheirText() {
        int before = (Integer)
                Uno.property(Uno.as(XColumnRowRange.class, sheet.range("A2")).getRows(), "Height");
        report("A1");
        Uno.set(sheet.range("A2"), "CharHeight", 40f);
        assertThat((Integer) Uno.property(
                        Uno.as(XColumnRowRange.class, sheet.range("A2")).getRows(), "Height"))
                .isGreaterThan(2 * before);
    }

    @Test
    void saysWhenItHasOutgrownItsRoom() {
        Worksheet report = report("A1");
        sheet.put("A5", new Object[][] {{"Juice", 5.0}, {"Milk", 4.0}});
        assertThat(report.shown(SUBTITLE)).startsWith("From the sheet Sheet1.");
        sheet.put("A7", new Object[][] {{"Cocoa", 3.0}});
        assertThat(report.shown(SUBTITLE)).contains("only the 5 leading answers", "Make a new report");
    }

    @Test
    void oneUndoRemovesItAndRedoBringsItBack() throws Exception {
        List<String> before = contents();
        Worksheet first = report("A1");
        String page = page(first);
        Size size = (Size) Uno.property(first.range("A1:F40"), "Size");
        undoManager().undo();
        assertThat(contents()).isEqualTo(before);
        assertThat(sheet.shown("A2")).isEqualTo("Tea");
        redo();
        undoManager().undo();
        assertThat(contents()).isEqualTo(before);
        redo();
        Worksheet again = workbook.sheet("Poll report");
        assertThat(page(again)).isEqualTo(page);
        assertThat(((Size) Uno.property(again.range("A1:F40"), "Size")).Height).isEqualTo(size.Height);
        assertThat(again.shown(setting(again, "Confidence"))).isEqualTo("95.0%");
        assertThat(Uno.as(XTableChartsSupplier.class, again.uno()).getCharts().getElementNames())
                .hasSize(1);
    }

    @Test
    void aSecondReportTakesTheSameTableAndLeavesTheFirstWhole() throws Exception {
        Worksheet first = report("A1");
        List<String> before = contents();
        ReportsInCalc.trigger(OFFICE, workbook, "report=poll");
        assertThat(page(workbook.sheet("Poll report 2"))).isEqualTo(page(first));
        undoManager().undo();
        assertThat(contents()).isEqualTo(before);
    }

    @Test
    void aFailureHalfWayLeavesNothing() throws Exception {
        Uno.as(XModifiable.class, workbook.uno()).setModified(false);
        List<String> before = contents();
        String[] steps = undoManager().getAllUndoActionTitles();
        Page page = new Page("Broken").text("A1", "Title").style("A1", Style.TITLE);
        new Chart("", "", "").add(Look.LINE, "A1", "A2:A3", "$Nowhere.B2:B3").placeOn(page, "C1:F9");
        assertThatThrownBy(() -> Addition.add(OFFICE.context(), workbook.uno(), page))
                .isInstanceOf(RuntimeException.class);
        assertThat(contents()).isEqualTo(before);
        assertThat(undoManager().getAllUndoActionTitles()).isEqualTo(steps);
        assertThat(undoManager().isRedoPossible()).isFalse();
        assertThat(Uno.as(XModifiable.class, workbook.uno()).isModified()).isFalse();
    }

    @Test
    void aTableWithoutAnAnswerGetsNoReport() {
        sheet.put("B2", new Object[][] {{-1.0}});
        List<String> before = contents();
        report("A1");
        assertThat(contents()).isEqualTo(before);
    }

    @Test
    void protectedAndReadOnlyWorkbooksAreRefused(@TempDir Path folder) {
        workbook.save(folder.resolve("tally.ods"));
        try (Workbook locked = OFFICE.open(folder.resolve("tally.ods"), Map.of("ReadOnly", true))) {
            assertThatThrownBy(() -> Addition.checkWritable(locked.uno())).hasMessageContaining("read-only");
        }
        Uno.as(XProtectable.class, workbook.uno()).protect("");
        assertThatThrownBy(() -> Addition.checkWritable(workbook.uno())).hasMessageContaining("protected");
        assertThat(report("A1").name()).isEqualTo(sheet.name());
    }

    @Test
    void textStaysText() {
        sheet.put("A1", new Object[][] {{"=1+1", "a\"b"}, {"=2+2", 60.0}, {"'x", 30.0}});
        Uno.as(XNamed.class, sheet.uno()).setName("It's \"a.b\" %s");
        assertThat(page(report("A1"))).contains("=2+2|60.0|", "'x|30.0|", "=1+1|a\"b|0.95", "It's \"a.b\" %s.");
        assertThat(workbook.errors()).isEmpty();
    }

    @Test
    void isCalculatedWhereAutomaticCalculationIsOff() {
        XCalculatable calculation = Uno.as(XCalculatable.class, workbook.uno());
        calculation.enableAutomaticCalculation(false);
        assertThat(page(report("A1"))).contains("Clear winner|Tea leads", "Tea|60.0|0.6|");
        assertThat(calculation.isAutomaticCalculationEnabled()).isFalse();
    }

    @Test
    void theCursorChoosesAmongColumnsThatCouldServe() {
        sheet.put("A1", Csv.series("student_survey").cells());
        assertThat(report("B9").shown(ANSWER)).startsWith("Freq leads Some by 115 to 98");
        assertThat(report("A9").name()).isEqualTo(sheet.name());
    }

    /** A title, a table with an empty row in it, a note, and a second table below. */
    @ParameterizedTest
    @CsvSource({
        "D1, $D$1:$E$14",
        "E5, $D$1:$E$14",
        "D10, $D$1:$E$14",
        "D13, $D$1:$E$14",
        "E16, $D$15:$E$1048576",
        "D3:E6, $D$3:$E$6",
        "D15:E17, $D$15:$E$1048576",
        "H30, $D$1:$E$14"
    })
    void findsTheTableRoundTheCursor(String cursor, String table) {
        sheet.put("D1", new Object[][] {
            {"Falls", ""},
            {"", ""},
            {"Ward", "Count"},
            {"A", 1.0},
            {"B", 2.0},
            {"C", 3.0},
            {"D", 4.0},
            {"", ""},
            {"E", "n/a"},
            {"F", 5.0},
            {"G", 6.0},
            {"", ""},
            {"Source: log", ""},
            {"", ""},
            {"Drug", "Dose"},
            {"X", 1.0},
            {"Y", 2.0}
        });
        ReportsInCalc.select(workbook, sheet, cursor);
        assertThat(Uno.property(TableFinder.atSelection(workbook.uno()), "AbsoluteName"))
                .isEqualTo("$Sheet1." + table);
    }

    private Worksheet report(String cursor) {
        return ReportsInCalc.report(OFFICE, workbook, "poll", cursor);
    }

    /** The page style comes back last, when Calc is idle. */
    private void redo() throws Exception {
        undoManager().redo();
        Object report = workbook.sheet("Poll report").uno();
        for (int i = 0; i < 600 && Uno.property(report, "PageStyle").equals("Default"); i++) {
            Thread.sleep(50);
        }
        assertThat(Uno.property(report, "PageStyle")).isEqualTo("Verdict portrait");
    }

    private XUndoManager undoManager() {
        return Uno.as(XUndoManagerSupplier.class, workbook.uno()).getUndoManager();
    }

    /** The names of the sheets and the styles. */
    private List<String> contents() {
        List<String> names = new ArrayList<>(List.of(workbook.uno().getSheets().getElementNames()));
        names.addAll(List.of(workbook.styles("CellStyles").getElementNames()));
        names.addAll(List.of(workbook.styles("PageStyles").getElementNames()));
        return names;
    }
}
