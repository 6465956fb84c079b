package org.verdict.uno;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.verdict.sheet.Formulas;
import org.verdict.tools.calc.Worksheet;
import org.verdict.tools.data.Csv;

class SelectionWorkbookIT extends SampleInCalc {
    private static final String DATA = "K6:O806";

    private Worksheet run;
    private Object[][] example;

    SelectionWorkbookIT() {
        super("bernoulli-selection", agreement());
    }

    /** Every figure agrees but eight approximations in Table 1, and one of the disputed ones in Table 6. */
    private static Map<String, String> agreement() {
        int[][] printed = {
            {2, 14}, {3, 18}, {4, 13}, {5, 96}, {7, 10}, {8, 49}, {9, 48}, {10, 90}, {11, 12}, {22, 64}, {23, 182},
            {24, 192}, {25, 96}, {26, 90}, {27, 90}, {28, 90}, {29, 90}, {30, 96}, {31, 96}, {32, 48}
        };
        Map<String, String> counts = new HashMap<>(Map.of("Table 1", "62 of 70", "Table 6", "47 of 48"));
        Arrays.stream(printed).forEach(table -> counts.put("Table " + table[0], table[1] + " of " + table[1]));
        return counts;
    }

    @BeforeEach
    void restoreTheExample() {
        run = workbook.sheet("Run");
        example = example == null ? run.values(DATA) : example;
        if (!Arrays.deepEquals(example, run.values(DATA))) {
            run.put("K6", example);
        }
        run.put("B6", Formulas.column("KN++", "largest", 0.95, 0.06));
    }

    @ParameterizedTest
    @ValueSource(strings = {"KN++", "KN", "Paulson", "BKS", "BK", "SH"})
    void everyProcedureFindsTheBestDesign(String procedure) {
        run.put("B6", Formulas.column(procedure));
        assertThat(run.shown("A3")).startsWith("Stop and select Design B");
        assertThat(run.shown("A22")).isEqualTo("Design B");
        assertThat(run.shown("A5")).isEmpty();
        int stages = (int) run.number("B17");
        assertThat(workbook.sheet("Trace").number("A" + (4 + stages))).isEqualTo(stages);
    }

    /** The stages are from a separate implementation of section 3.2 in NumPy. */
    @Test
    void michelsonsMeasurementsCanBeTypedInRowByRow() {
        Object[][] morley = Formulas.range(Csv.series("morley"));
        run.put("K6", blanks(example.length, 5)).put("B9", Formulas.column(50));
        run.put("K6", Arrays.copyOf(morley, 18));
        for (int row = 18; row < morley.length; row++) {
            run.put("K" + (6 + row), new Object[][] {morley[row]});
            assertThat(run.number("B16")).isEqualTo(row == 20 ? 1 : 0);
        }
        assertThat(run.values("D21:D25")).isDeepEqualTo(Formulas.column("", 19, 20, 10, 10));
    }

    @Test
    void longerDataAreUsedAndDataPastTheAreaAreFlagged() {
        Object[][] longer = Formulas.table("BERNOULLI_SAMPLE", 4000, new double[] {0.5, 0.5, 0.55, 0.5});
        run.put("K7", longer).put("B9", Formulas.column(0.02));
        assertThat(run.shown("A3")).startsWith("Stop and select Design C");
        assertThat(run.number("B17")).isGreaterThan(1000);
        run.put("K5007", Formulas.column(1));
        assertThat(run.shown("A5")).startsWith("Some data lie outside");
        run.put("K5007", Formulas.column("")).put("K7", blanks(longer.length, 4));
    }

    @Test
    void badInputGetsItsReason() {
        run.put("L9", Formulas.column(""));
        assertThat(run.shown("A3")).contains("data at observation 3 of Design B is blank");
        run.put("L9", Formulas.column(2)).put("B6", Formulas.column("Paulson"));
        assertThat(run.shown("A3")).contains("is 2, but it must be 1 (pass) or 0 (fail)");
    }

    /** Table 28 has 571 observations for KN++, and 731 for Paulson's procedure. */
    @Test
    void thePlannerRecommendsCommonRandomNumbers() {
        Worksheet planner = workbook.sheet("Planner");
        assertThat(planner.shown("A3")).startsWith("The cheapest is KN++, common random numbers");
        planner.enter("B11", "0.95");
        assertThat(planner.shown("A3")).contains("correlation is 0.95, but it must be from");
        planner.enter("B11", "0.25");
    }

    /** Ordering 55 earns 0.625 a day more than ordering 60. */
    @Test
    void theNewsvendorDecidesSoonerOnCommonDemand() {
        Worksheet newsvendor = workbook.sheet("Newsvendor");
        assertThat(newsvendor.values("B15:C15")[0]).containsExactly(55.0, 55.0);
        assertThat(newsvendor.number("B16")).isLessThan(newsvendor.number("C16") / 3);
    }

    private static Object[][] blanks(int rows, int columns) {
        Object[][] cells = new Object[rows][columns];
        Arrays.stream(cells).forEach(row -> Arrays.fill(row, ""));
        return cells;
    }
}
