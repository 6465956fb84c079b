package org.verdict.sheet.ranges;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.verdict.sheet.Formulas.column;
import static org.verdict.sheet.Formulas.range;
import static org.verdict.sheet.Formulas.row;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.verdict.sheet.Formulas;

class SeriesTest {
    @Test
    void skipsTitlesHeadersAndWhatIsBlankAfterTheData() {
        assertThat(read(column("Flow at Aswan, 1871-1970", "", "flow", 3, 1, 2, "", " ")))
                .containsExactly(3, 1, 2);
        assertThat(read(range(row("Report", "", "draft"), row("", 3), row("", 1), row("", 2))))
                .containsExactly(3, 1, 2);
    }

    @Test
    void readsARowAfterItsLabel() {
        assertThat(read(range(row("Title"), row("flow", 3, 1, 2, ""), row("")))).containsExactly(3, 1, 2);
    }

    @Test
    void readsNumbersStoredAsText() {
        assertThat(read(column("x", " 12 ", "0,5", 7))).containsExactly(12, 0.5, 7);
        assertThat(read(column("1.066", "0.975"))).containsExactly(1.066, 0.975);
    }

    @Test
    void namesThePositionOfAGap() {
        assertThatThrownBy(() -> read(column("x", 3, "", 2)))
                .hasMessage("data at position 2 is blank, but it must be a number.");
        assertThatThrownBy(() -> read(column(3, 1, "none")))
                .hasMessage("data at position 3 is \"none\", but it must be a number.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1,234",
                "n/a",
                "NA",
                "-",
                "<0.5",
                "$12",
                "12*",
                "(3)",
                "#N/A",
                "#DIV/0!",
                "inf",
                "about 12",
                "12 kg",
                "１．５"
            })
    void neverTakesAnUnreadableFirstValueForAHeader(String first) {
        assertThatThrownBy(() -> read(column("x", first, 1, 2))).hasMessageStartingWith("data at position 1 is ");
    }

    @Test
    void aTotalBelowObservationsIsRefused() {
        Object totalled = column(3, 1, 4, 1, 5, 9, 2, 6, 5, 3, 5, 44);
        assertThat(Formulas.wrongKind("CHANGEPOINT_T", totalled, 1)).startsWith("data ends at position 12 in the sum");
        assertThat(Formulas.wrongKind("INAR_FIT", totalled)).startsWith("counts ends at position 12 in the sum");
        assertThat(Formulas.number("INAR_FIT", (Object) column(0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 2)))
                .isEqualTo(4.0 / 12);
    }

    @Test
    void refusesATableAndARangeWithoutNumbers() {
        assertThatThrownBy(() -> read(range(row(1871, 1120), row(1872, 1160)))).hasMessageContaining("one row or one");
        assertThatThrownBy(() -> read(column("a", ""))).hasMessageStartingWith("data holds no numbers");
    }

    private static double[] read(Object[][] range) {
        return Series.in(new Cells("data", range)).numbers();
    }
}
