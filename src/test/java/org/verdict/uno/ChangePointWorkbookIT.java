package org.verdict.uno;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.verdict.sheet.Formulas.column;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.verdict.tools.calc.Worksheet;
import org.verdict.tools.data.Csv;

class ChangePointWorkbookIT extends SampleInCalc {
    private static final int ROOM = 5000;

    ChangePointWorkbookIT() {
        super(
                "change-points",
                Map.of(
                        "Examples", "1 of 1",
                        "Tables 1, 3, 5", "41 of 63",
                        "Tables 2, 4", "10 of 11",
                        "Table 6", "58 of 90",
                        "Table 7", "58 of 90",
                        "Table 8", "69 of 90",
                        "Table 9", "73 of 90",
                        "Table 10", "78 of 90"));
    }

    @AfterEach
    void restoreTheNile() {
        paste(Csv.series("nile").column("flow")).enter("B7", "5");
    }

    @Test
    void findsTheDropOfTheNile() {
        Worksheet sheet = workbook.sheet("Your series");
        assertThat(sheet.shown("A3")).startsWith("The level changed once").endsWith("after observation 28.");
        assertThat(sheet.number("B17")).isEqualTo(28);
        assertThat(sheet.number("G7")).isCloseTo(1097.75, within(1e-9));
        assertThat(sheet.shown("G107")).isEmpty();
        assertThat(workbook.sheet("All tests").shown("F19")).startsWith("A fall in level is shown");
    }

    /** The paper prints 0.296; the further digits are those of the definition. */
    @Test
    void givesThePapersStatisticForTheUkDrivers() {
        assertThat(workbook.sheet("UK drivers").number("B10")).isCloseTo(0.29638, within(5e-6));
    }

    /** Table 8 prints 93 for T in its fifth case. */
    @Test
    void theFigureShowsTheChosenTable() {
        Worksheet figure = workbook.sheet("Figure 1").enter("B5", "8");
        assertThat(figure.shown("A3")).endsWith("after 10, 50, 75");
        assertThat(figure.shown("B12")).isEqualTo("0.6, 0.2, 0.8");
        assertThat(figure.number("F12")).isEqualTo(93);
        assertThat(figure.number("K12")).isEqualTo(workbook.sheet("Table 8").number("E33"));
    }

    @Test
    void takesALongerSeries() {
        Worksheet sheet = paste(IntStream.range(0, 1500)
                .mapToDouble(t -> Math.sin(2.0 * t) + (t >= 400 && t < 1200 ? 5 : 0))
                .toArray());
        assertThat(sheet.shown("A3")).startsWith("The level changed 2 times").endsWith("observations 400 and 1200.");
        assertThat(sheet.number("B19")).isEqualTo(1500);
        assertThat(sheet.number("H1506")).isZero();
    }

    @Test
    void showsOneSegmentWhenNothingChanged() {
        Worksheet sheet = paste(IntStream.range(0, 40).mapToDouble(t -> t % 2).toArray());
        assertThat(sheet.shown("A3")).startsWith("No change in level");
        assertThat(sheet.number("G46")).isCloseTo(0.5, within(1e-12));
    }

    @Test
    void explainsBadInput() {
        Worksheet sheet = workbook.sheet("Your series");
        assertThat(sheet.enter("B7", "25").shown("A3")).startsWith("max_k is 25,");
        assertThat(sheet.enter("B7", "5").put("F9", column("")).shown("A3")).startsWith("data at position 3 is blank");
        assertThat(workbook.sheet("All tests").shown("A3")).contains("data at position 3 is blank");
        assertThat(sheet.enter("F" + (7 + ROOM), "1").shown("A3")).startsWith("The data run past");
    }

    /** Fills the data area, and the cell below it, with the values and then blanks. */
    private Worksheet paste(double[] values) {
        Object[] cells = new Object[ROOM + 1];
        Arrays.setAll(cells, i -> i < values.length ? (Object) values[i] : "");
        return workbook.sheet("Your series").put("F7", column(cells));
    }
}
