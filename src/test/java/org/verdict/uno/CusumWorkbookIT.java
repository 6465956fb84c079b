package org.verdict.uno;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.verdict.tools.calc.Worksheet;
import org.verdict.tools.data.Csv;

class CusumWorkbookIT extends SampleInCalc {
    private static final double[] VANS = Csv.series("uk_van_drivers_killed").column("killed");
    private static final int ROWS = 5001;

    private Worksheet monitor;

    CusumWorkbookIT() {
        super(
                "cusum",
                Map.of(
                        "Designs", "66 of 70",
                        "In control", "1047 of 1048",
                        "Shifts", "1209 of 1211",
                        "One side", "267 of 352",
                        "Balance", "68 of 84",
                        "Approximation", "496 of 507",
                        "Simulation", "205 of 205"));
    }

    @BeforeEach
    void restoreTheExample() {
        monitor = workbook.firstSheet();
        monitor.enter("B7", "169").enter("B8", "170").enter("B9", "500");
        paste(VANS);
    }

    /** With k 8, the first ten months under the law fall short by 30 in all, and the first nine by 25. */
    @Test
    void signalsTheFallAfterTheSeatBeltLaw() {
        assertThat(monitor.shown("A3")).startsWith("The chart signals a decrease at position 179.");
        assertThat(monitor.number("B14"))
                .isCloseTo(Arrays.stream(VANS, 0, 169).average().orElseThrow(), within(1e-12));
        assertThat(monitor.number("B23")).isBetween(450.0, 550.0);
        assertThat(monitor.values("P16:S16")[0]).containsExactly(179.0, 0.0, 30.0, -1.0);
    }

    @Test
    void takesLongerData() {
        paste(IntStream.range(0, 4000)
                .mapToDouble(i -> i < 3990 ? 3 + i % 5 : 40)
                .toArray());
        assertThat(monitor.shown("A3")).startsWith("The chart signals an increase at position 3991.");
    }

    @Test
    void takesShorterData() {
        paste(IntStream.range(0, 60).mapToDouble(i -> 3 + i % 5).toArray());
        assertThat(monitor.shown("A3")).contains("no signal up to position 60", "from position 1,", "first 60 counts");
    }

    @Test
    void explainsBadInput() {
        monitor.enter("B9", "1");
        assertThat(monitor.shown("A3")).contains("target_arl is 1,");
        monitor.enter("B9", "500").enter("E180", "-1");
        assertThat(monitor.shown("A3")).contains("Counting from position 170", "counts at position 5 is -1");
        monitor.enter("E9", "2.5");
        assertThat(monitor.shown("A3")).contains("counts at position 3 is 2.5");
        monitor.enter("E7", "Deaths");
        assertThat(monitor.shown("A3")).contains("remove its heading");
        monitor.enter("E5007", "3");
        assertThat(monitor.shown("A3")).contains("run past the yellow column");
    }

    /** Table 4.11 has 975.75 for k 7 and h 12, and 1048.74 for the lower side with k 4 and h 16. */
    @Test
    void whatIfGridServesBothSides() {
        Worksheet grid = workbook.sheet("What if");
        assertThat(grid.number("I11")).isCloseTo(975.75, within(0.005));
        grid.put("E7", new Object[][] {{4.0, 3.75, 3.5, 3.25, 3.0}}).enter("B8", "2.5");
        assertThat(grid.number("E13")).isCloseTo(1048.74, within(0.005));
        grid.enter("B9", "1.2");
        assertThat(grid.shown("A3")).contains("autocorrelation is 1.2");
    }

    private void paste(double[] counts) {
        Object[][] column = new Object[ROWS][];
        Arrays.setAll(column, i -> new Object[] {i < counts.length ? (Object) counts[i] : ""});
        monitor.put("E7", column);
    }
}
