package org.verdict.uno;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.star.sheet.CellFlags;
import com.sun.star.sheet.XNamedRanges;
import com.sun.star.sheet.XSheetOperation;
import com.sun.star.table.CellAddress;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.verdict.sheet.Formulas;
import org.verdict.tools.calc.Worksheet;
import org.verdict.tools.data.Csv;
import org.verdict.uno.api.Uno;

/** The bounds are SciPy's, as in PcsFunctionsTest. */
class PcsWorkbookIT extends SampleInCalc {
    private static final String ANSWER = "A3";
    private static final String BOUND = "B13";
    private static final Object[][] PLANTS = Formulas.range(Csv.series("plant_growth"));
    private static final Object[][] LIGHT = Formulas.range(Csv.series("morley"));

    PcsWorkbookIT() {
        super("pcs-bounds", Map.of("Table 1", "196 of 200", "Table 2", "867 of 900"));
    }

    @Test
    void theHeaviestPlants() {
        Worksheet sheet = paste(PLANTS, 1, "largest", 0.9);
        assertThat(sheet.number(BOUND)).isCloseTo(0.453479344008, within(1e-9));
        assertThat(sheet.shown(ANSWER)).contains("trt2 has the largest mean", "90% confidence", "at least 45.3%");
        assertThat(sheet.number("I24")).isCloseTo(5.032 + 0.474845, within(1e-6));
    }

    @Test
    void moreAndLongerGroupsByMeansAndByVariances() {
        Worksheet sheet = paste(LIGHT, 1, "largest", 0.95);
        assertThat(sheet.number(BOUND)).isCloseTo(0.424672759497, within(1e-9));
        sheet.enter("B7", "3").enter("B8", "smallest variance").enter("B9", "0.5");
        assertThat(sheet.number(BOUND)).isCloseTo(0.548548754959, within(1e-9));
        assertThat(sheet.values("A24:A29"))
                .isDeepEqualTo(Formulas.column("expt5", "expt4", "expt2", "expt3", "expt1", ""));
        assertThat(sheet.number("I24")).isCloseTo(sheet.number("E27") / Math.sqrt(1.36917481749), within(1e-3));
    }

    @Test
    void theWholeAreaIsReadAndDataPastItAreNoticed() {
        Object[][] full = IntStream.range(0, 2001)
                .mapToObj(row -> IntStream.range(0, 40)
                        .mapToObj(column -> row == 0 ? "g" + column : (Object) (double) (column + row % 2))
                        .toArray())
                .toArray(Object[][]::new);
        Worksheet sheet = paste(full, 1, "smallest", 0.9);
        assertThat(sheet.shown(ANSWER)).startsWith("Of 40 groups of 2000, g0 has the smallest mean");
        assertThat(sheet.shown("A63")).isEqualTo("g39");
        assertThat(sheet.enter("K2008", "1").shown(ANSWER)).startsWith("The data run past the yellow area");
        sheet.enter("K2008", "");
    }

    @Test
    void theAreaIsMarkedToItsLastCell() {
        assertThat(Uno.property(workbook.sheet("Your groups").range("AX2007"), "CellStyle"))
                .isEqualTo("Verdict input");
    }

    @Test
    void badInputShowsItsReason() {
        Worksheet sheet = paste(PLANTS, 3, "largest", 0.9);
        assertThat(sheet.shown(ANSWER)).isEqualTo("t is 3, but it must be from 1 to 2, as there are 3 groups.");
        assertThat(sheet.enter("B7", "1").enter("L17", "").shown(ANSWER))
                .contains("10 observations of ctrl and 9 of trt1");
    }

    @Test
    void theRankingSurvivesANewName() {
        Worksheet sheet = paste(PLANTS, 1, "largest", 0.9);
        Uno.as(XNamedRanges.class, Uno.property(workbook.uno(), "NamedRanges"))
                .addNewByName("mine", "$A$1", new CellAddress(), 0);
        assertThat(sheet.values("A24:A26")).isDeepEqualTo(Formulas.column("trt2", "ctrl", "trt1"));
    }

    @Test
    void theWhatIfTableFollowsItsInputs() {
        Worksheet sheet = workbook.sheet("What if")
                .enter("B11", "0.5")
                .enter("B12", "yes")
                .enter("G7", "0.494");
        assertThat(sheet.number("D12")).isEqualTo(10);
        assertThat(sheet.number("G12")).isCloseTo(0.717607798953, within(1e-9));
        assertThat(sheet.enter("B13", "90").shown(ANSWER)).startsWith("confidence is 90");
    }

    private Worksheet paste(Object[][] data, int t, String goal, double confidence) {
        Uno.as(XSheetOperation.class, workbook.named("groups")).clearContents(CellFlags.VALUE | CellFlags.STRING);
        return workbook.sheet("Your groups").put("K7", data).put("B7", Formulas.column(t, goal, confidence));
    }
}
