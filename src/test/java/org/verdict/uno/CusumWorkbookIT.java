package org.verdict.uno;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.verdict.tools.calc.Worksheet;

class CusumWorkbookIT extends SampleInCalc {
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

    /** The outbreak began in the week of 31 October 2011. */
    @Test
    void findsTheOutbreak() {
        assertThat(ReportsInCalc.page(workbook.firstSheet())).containsPattern("\n408(47|54).0\\|up\\|40847.0\\|");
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
}
