package org.verdict.uno;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.star.container.XNameContainer;
import com.sun.star.document.MacroExecMode;
import com.sun.star.document.XUndoManager;
import com.sun.star.document.XUndoManagerSupplier;
import com.sun.star.frame.XModel;
import com.sun.star.frame.XStorable;
import com.sun.star.script.XLibraryContainer;
import com.sun.star.sheet.XNamedRanges;
import com.sun.star.sheet.XSpreadsheetView;
import com.sun.star.table.CellAddress;
import com.sun.star.task.XJobExecutor;
import com.sun.star.util.XProtectable;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.verdict.sheet.MenuAddress;
import org.verdict.sheet.declare.Notation;
import org.verdict.tools.calc.Workbook;
import org.verdict.tools.calc.Worksheet;
import org.verdict.uno.api.Uno;
import org.verdict.uno.simulation.Session;
import org.verdict.uno.simulation.Suggestion;

class SimulationIT extends InCalc {
    private static final String NEWSVENDOR = "decision=B1&alternatives=E2:E5&result=B4&delta=0.3";

    /** The thesis's model. By enumeration the mean profits are largest at an order of 55. */
    static void newsvendor(Worksheet sheet) {
        sheet.put("A1", new Object[][] {{"Order", 50.0}, {"Cost", 0.65}, {"Demand", ""}, {"Profit", ""}})
                .put("E1", new Object[][] {{"Try"}, {45.0}, {50.0}, {55.0}, {70.0}})
                .enter("B3", "=RANDBETWEEN(45;70)")
                .enter("B4", "=MIN(B1;B3)-B2*B1-0.05*MAX(0;B3-B1)");
    }

    @Test
    void choosesRepeatsAndLeavesTheWorkAsItWas() {
        newsvendor(sheet);
        XUndoManager undo = Uno.as(XUndoManagerSupplier.class, workbook.uno()).getUndoManager();
        String[] steps = undo.getAllUndoActionTitles();
        String demand = sheet.cell("B3").getFormula();
        simulate(NEWSVENDOR);
        assertThat(workbook.sheet("Simulation").shown("B3")).startsWith("Order 55 is the best of the 4");
        Worksheet runs = workbook.sheet("Simulation runs");
        assertThat(runs.values("A1:D1")[0]).containsExactly("45", "50", "55", "70");
        assertThat(column(runs, "D").length).isLessThan(column(runs, "C").length);
        double[] first = column(runs, "C");
        assertThat(Suggestion.at(workbook.uno()))
                .containsEntry("result", "Sheet1.B4")
                .containsEntry("delta", "0.3");

        Uno.run(undo::undo);
        assertThat(workbook.sheets()).hasSize(1);
        assertThat(undo.getAllUndoActionTitles()).isEqualTo(steps);
        assertThat(sheet.cell("B3").getFormula()).isEqualTo(demand);
        assertThat(sheet.number("B1")).isEqualTo(50);
        simulate(NEWSVENDOR);
        assertThat(column(workbook.sheet("Simulation runs"), "C")).isEqualTo(first);
    }

    /** The variance shows whether each call got as many numbers as Calc draws: a uniform one has 1/12. */
    @ParameterizedTest
    @CsvSource({
        "D1, =RAND()+RAND.NV(), 1, 2",
        "D1, =noise+noise, 1, 2",
        "D1, =Other.A1+INDIRECT(\"Other.A\"&2), 1, 2",
        "D1, =RANDBETWEEN(1;RANDBETWEEN.NV(3;3)), 2, 8",
        "D1, =SUMPRODUCT(IF(A1:A3;RAND())), 1.5, 3",
        "D1:E3, =RAND(), 3, 6",
        "D1:D3, =RANDBETWEEN(1;3), 6, 72",
        "D1:D3, =RANDBETWEEN(A1:A3;3), 6, 24",
        "D1:D3, =IF(A1:A3;RANDBETWEEN(1;3)), 6, 24",
        "D1:D1, =SUM(A1:A3*RAND()), 1.5, 9",
        "D1:D1, =SUM(IF(A1:A3;A1:A3*RAND())), 1.5, 9"
    })
    void controlsRandomFunctionsAnywhere(String range, String formula, double mean, double twelfths) {
        workbook.addSheet("Other").enter("A1", "=RAND()").enter("A2", "=RAND()");
        Uno.as(XNamedRanges.class, Uno.property(workbook.uno(), "NamedRanges"))
                .addNewByName("noise", "RAND()", new CellAddress(), 0);
        sheet.put("A1", new Object[][] {{1.0}, {1.0}, {1.0}}).enter("G1", "=SUM(D1:E3)");
        if (range.contains(":")) {
            sheet.enterArray(range, formula);
        } else {
            sheet.enter(range, formula);
        }
        simulate("result=G1&most=1000");
        double[] runs = column(workbook.sheet("Simulation runs"), "A");
        assertThat(text()).contains("The same seed gives the same runs");
        assertThat(runs).hasSize(1000);
        assertThat(StatUtils.mean(runs)).isCloseTo(mean, within(4 * Math.sqrt(twelfths / 12 / 1000)));
        assertThat(12 * StatUtils.variance(runs) / twelfths).isCloseTo(1, within(0.15));
    }

    @Test
    void takesAResultCellForEachAlternativeAndStopsAtTheLimit() {
        sheet.put("A1", new Object[][] {{"=Old", "New"}})
                .enter("A2", "=RAND()<0.5")
                .enter("B2", "=RAND()<0.5");
        simulate("result=A2:B2&delta=0.001&most=200");
        assertThat(workbook.sheet("Simulation runs").values("A1:B1")[0]).containsExactly("=Old", "New");
        assertThat(column(workbook.sheet("Simulation runs"), "B")).hasSize(100);
        assertThat(text()).contains("Stopped at the limit of 200 runs. No choice has 95% confidence");
    }

    @Test
    void saysWhatItCannotControl() {
        newsvendor(sheet);
        Worksheet locked = workbook.addSheet("Locked").enter("A1", "=RANDBETWEEN.NV(45;70)");
        Uno.as(XProtectable.class, locked.uno()).protect("secret");
        sheet.enter("B3", "=Locked.A1");
        try (Session session = session("decision=B1&alternatives=55;70&result=B4&delta=1")) {
            session.runWhile(() -> session.study().experiment().runs() < 100);
            assertThat(session.study().uncontrolled()).containsExactly("Locked.A1");
            assertThat(session.study().experiment().outcomes(0).deviation()).isGreaterThan(1);
        }
    }

    /** Calc would call such a function only once, since it has no argument that changes. */
    @Test
    void drawsABasicFunctionAnewInAFileWithAPassword(@TempDir Path folder) throws Exception {
        newsvendor(sheet);
        XLibraryContainer libraries = Uno.as(XLibraryContainer.class, Uno.property(workbook.uno(), "BasicLibraries"));
        XNameContainer library = libraries.hasByName("Standard")
                ? Uno.as(XNameContainer.class, libraries.getByName("Standard"))
                : libraries.createLibrary("Standard");
        library.insertByName("Module1", "Function Papers()\nPapers = 45 + Int(26 * Rnd)\nEnd Function");
        sheet.enter("B3", "=PAPERS()");
        Path file = folder.resolve("model.ods");
        Uno.as(XStorable.class, workbook.uno())
                .storeToURL(file.toUri().toString(), Uno.options(Map.of("FilterName", "calc8", "Password", "secret")));
        workbook.close();
        workbook = OFFICE.open(
                file, Map.of("Password", "secret", "MacroExecutionMode", MacroExecMode.ALWAYS_EXECUTE_NO_WARN));
        simulate("decision=B1&alternatives=55;70&result=B4&delta=1");
        assertThat(text()).contains("Order 55 is the best", "drawn in B3 could not be controlled");
        assertThat(StatUtils.variance(column(workbook.sheet("Simulation runs"), "B")))
                .isCloseTo(56.25, within(8.0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            =B5+1|For the alternative 55, the result B4 gave the error #DIV/0! in a run. It begins in B5.
            =IF(B1=50;"none";B3)|For the alternative 50, the result B4 is the text "none"
            =B1*2|The result B4 has no randomness
            =B3|The result B4 does not depend on the decision: none of its formulas reads B1.
            """)
    void givesTheReason(String formula, String reason) {
        newsvendor(sheet);
        sheet.enter("B5", "=B3/(B1-55)").enter("B4", formula);
        assertThatThrownBy(() -> {
                    try (Session session = session(NEWSVENDOR)) {
                        session.runWhile(() -> true);
                    }
                })
                .hasMessageStartingWith(reason);
    }

    @Test
    void suggestsTheCellsOfTheSamples() {
        try (Workbook models = OFFICE.openAsNew(Path.of("samples", "models.ods").toAbsolutePath())) {
            assertThat(models.errors()).isEmpty();
            assertThat(suggested(models, "Newsvendor")).containsExactly("B11", "largest", "B4", "D5:D10");
            assertThat(suggested(models, "Project")).containsExactly("B13", "largest", "B4;B5", "D5:F8");
            assertThat(suggested(models, "Insurance")).containsExactly("B10", "smallest", "B4", "D5:D8");
        }
    }

    private static Collection<String> suggested(Workbook models, String sheet) {
        Uno.as(XSpreadsheetView.class, Uno.as(XModel.class, models.uno()).getCurrentController())
                .setActiveSheet(models.sheet(sheet).uno());
        return Suggestion.at(models.uno()).values();
    }

    private Session session(String arguments) {
        return new Session(
                OFFICE.context(),
                workbook.uno(),
                MenuAddress.parse("simulate&" + arguments).arguments(),
                Notation.POINT);
    }

    private static void simulate(String arguments) {
        Uno.as(XJobExecutor.class, OFFICE.service("org.verdict.Menu")).trigger("simulate&" + arguments);
    }

    private String text() {
        return Arrays.deepToString(workbook.sheet("Simulation").values("A1:J90"));
    }

    private static double[] column(Worksheet runs, String letter) {
        return Arrays.stream(runs.values(letter + "2:" + letter + "3000"))
                .filter(row -> row[0] instanceof Double)
                .mapToDouble(row -> (Double) row[0])
                .toArray();
    }
}
