package org.verdict.bench;

import com.sun.star.container.XNameContainer;
import com.sun.star.script.XLibraryContainer;
import com.sun.star.script.provider.XScript;
import com.sun.star.script.provider.theMasterScriptProviderFactory;
import com.sun.star.sheet.FillDirection;
import com.sun.star.sheet.XCellSeries;
import com.sun.star.task.XJobExecutor;
import java.time.Duration;
import java.util.function.IntConsumer;
import org.verdict.tools.calc.Office;
import org.verdict.tools.calc.Workbook;
import org.verdict.tools.calc.Worksheet;
import org.verdict.uno.api.Uno;

/**
 * The runs for each second of Calc's processor time, for a model of 200 formulas with 50 random numbers. A rate is that
 * of the further runs of a long simulation over a short one, so it includes writing them, but not copying the workbook.
 */
final class SimulationRates implements AutoCloseable {
    private static final int SHORT = 1000;
    private static final int LONG = 21_000;
    private static final String ALONE = """
            Sub Alone(book, runs)
              book.IsUndoEnabled = False : book.lockControllers() : book.addActionLock()
              decision = book.Sheets(0).getCellRangeByName("F1") : result = book.Sheets(0).getCellRangeByName("F2")
              For i = 1 To runs : decision.setValue(i Mod 5) : total = total + result.getValue() : Next
              book.removeActionLock() : book.unlockControllers() : book.IsUndoEnabled = True
            End Sub""";

    private final Office office = Office.headless();
    private final Workbook workbook = office.newWorkbook();

    SimulationRates() {
        Worksheet sheet = workbook.firstSheet().enter("F1", "1").enter("F2", "=SUM(D1:D50)");
        fill(sheet, "A1:A50", "=RAND()");
        fill(sheet, "B1:B50", "=NORMINV(A1;0;10)");
        fill(sheet, "C1:C50", "=MAX(-15;MIN(15;B1))");
        fill(sheet, "D1:D50", "=C1*(1+$F$1)");
        Object libraries = office.service("com.sun.star.script.ApplicationScriptLibraryContainer");
        XNameContainer library =
                Uno.get(() -> Uno.as(XLibraryContainer.class, libraries).createLibrary("Bench"));
        Uno.run(() -> library.insertByName("Loop1", ALONE));
    }

    void addUnrelated(int formulas) {
        fill(workbook.addSheet("Unrelated"), "A1:A" + formulas, "=SQRT(ROW())+B1");
    }

    /** A macro sets an input, which redraws RAND(), and reads the result. */
    double alone() {
        XScript script = Uno.get(() -> theMasterScriptProviderFactory
                .get(office.context())
                .createScriptProvider("")
                .getScript("vnd.sun.star.script:Bench.Loop1.Alone?language=Basic&location=application"));
        return rate(runs ->
                Uno.run(() -> script.invoke(new Object[] {workbook.uno(), runs}, new short[1][], new Object[1][])));
    }

    /** The alternatives are level, so that the race goes on to its limit. */
    double simulated(String alternatives) {
        XJobExecutor menu = Uno.as(XJobExecutor.class, office.service("org.verdict.Menu"));
        return rate(runs -> menu.trigger("simulate&decision=Sheet1.F1&result=Sheet1.F2&delta=0.00001&alternatives="
                + alternatives + "&most=" + runs));
    }

    @Override
    public void close() {
        office.close();
    }

    private double rate(IntConsumer work) {
        work.accept(LONG / 2);
        double few = seconds(() -> work.accept(SHORT));
        return (LONG - SHORT) / (seconds(() -> work.accept(LONG)) - few);
    }

    private static double seconds(Runnable work) {
        double before = processorSeconds();
        work.run();
        return processorSeconds() - before;
    }

    private static double processorSeconds() {
        return ProcessHandle.current()
                        .descendants()
                        .mapToLong(process -> process.info()
                                .totalCpuDuration()
                                .orElse(Duration.ZERO)
                                .toMillis())
                        .sum()
                / 1000.0;
    }

    private static void fill(Worksheet sheet, String range, String formula) {
        Uno.as(XCellSeries.class, sheet.enter(range, formula).range(range)).fillAuto(FillDirection.TO_BOTTOM, 1);
    }
}
