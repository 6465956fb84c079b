package org.verdict.bench;

import com.sun.star.sheet.XCalculatable;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.verdict.table.Address;
import org.verdict.tools.calc.Office;
import org.verdict.tools.calc.Workbook;
import org.verdict.tools.calc.Worksheet;
import org.verdict.uno.api.Uno;

/**
 * Times, in milliseconds, of a real Calc that has just started, on a 20 by 20 what-if grid of two-sided ARLs.
 *
 * @param firstFormula the first Verdict formula, which starts Java
 * @param firstGrid the first calculation of the grid
 * @param grid the median of its later recalculations
 */
record CalcGrid(double firstFormula, double firstGrid, double grid) {
    private static final int SIDE = 20;
    private static final int FIRST_H = 11;
    private static final int ROUNDS = 7;

    static CalcGrid measure() {
        try (Office office = Office.headless();
                Workbook workbook = office.newWorkbook()) {
            Worksheet sheet = workbook.firstSheet();
            double firstFormula =
                    time(() -> sheet.enter("B1", "=CUSUM_ARL(5;0.25;6;21)").number("B1"));
            Uno.as(XCalculatable.class, workbook.uno()).enableAutomaticCalculation(false);
            for (int cell = 0; cell < SIDE * SIDE; cell++) {
                String formula =
                        "=CUSUM_ARL($A$1;0.5;6;%d;4;%d)".formatted(FIRST_H + cell / SIDE, FIRST_H + cell % SIDE);
                sheet.enter(Address.letters(cell % SIDE) + (2 + cell / SIDE), formula);
            }
            // A mean that differs in the ninth decimal is the same work, but is not in the cache.
            double[] rounds = IntStream.rangeClosed(0, ROUNDS)
                    .mapToDouble(round -> {
                        sheet.cell("A1").setValue(5 + round * 1e-9);
                        return time(workbook::recalculate);
                    })
                    .toArray();
            if (!workbook.errors().isEmpty()) {
                throw new IllegalStateException("The grid shows errors in " + workbook.errors());
            }
            return new CalcGrid(firstFormula, rounds[0], new Median().evaluate(rounds, 1, ROUNDS));
        }
    }

    private static double time(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e6;
    }
}
