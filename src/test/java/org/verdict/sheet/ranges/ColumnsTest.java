package org.verdict.sheet.ranges;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.verdict.sheet.Formulas.range;
import static org.verdict.sheet.Formulas.row;

import org.junit.jupiter.api.Test;

class ColumnsTest {
    @Test
    void findsTheHeaderBetweenTitleAndUnits() {
        Columns columns = numbers(row("Weights", "", "", "draft"), row(""), row(" A ", "B"), row("g", "g"), row(1, 2));
        assertThat(columns.names()).containsExactly("A", "B");
        assertThat(columns.withoutGaps()).isEqualTo(new double[][] {{1}, {2}});
    }

    @Test
    void aTitleAboveTheHeaderMayHoldANumber() {
        Columns columns = numbers(row("Exported on", 45_413), row(""), row("A", "B"), row(1, 2));
        assertThat(columns.names()).containsExactly("A", "B");
        assertThat(columns.withoutGaps()).isEqualTo(new double[][] {{1}, {2}});
    }

    @Test
    void aRepeatedHeaderNeverDropsTheRowsAboveIt() {
        assertThatThrownBy(numbers(row("A", "B"), row(1, 2), row("A", "B"), row(3, 4))::withoutGaps)
                .hasMessageStartingWith("data at observation 2 of A is \"A\"");
    }

    @Test
    void aRowOfTotalsIsRefused() {
        Columns columns = numbers(row(1, 2, 3), row(2, 2, 4), row(2, 3, 3), row(5, 7, 10));
        assertThatThrownBy(new GroupTable(columns)::refuseTotals)
                .hasMessageStartingWith("data ends at position 4 in the sum");
    }

    @Test
    void aTitleAloneIsNoHeader() {
        assertThat(numbers(row("Weights"), row(1, 2)).names()).containsExactly("column 1", "column 2");
    }

    @Test
    void skipsEmptyRowsAndKeepsRaggedColumns() {
        Columns columns = numbers(row("A", "B", "C"), row(1, 2), row(""), row(3, ""), row(""));
        assertThat(columns.withoutGaps()).isEqualTo(new double[][] {{1, 3}, {2}, {}});
    }

    @Test
    void aGapIsNeverAZero() {
        Columns columns = numbers(row("A", "B"), row(1, ""), row(3, 4));
        assertThat(columns.withGaps()[1][0]).isNaN();
        assertThatThrownBy(columns::withoutGaps)
                .hasMessage("data at observation 1 of B is blank, but it must be a number.");
    }

    @Test
    void textInTheFirstRowOfDataIsNoHeader() {
        assertThatThrownBy(numbers(row("A", "B"), row("lost", 2), row(3, 4))::withoutGaps)
                .hasMessageStartingWith("data at observation 1 of A is \"lost\"");
    }

    @Test
    void readsPassAndFailOnlyWhereTheyBelong() {
        Object[][] range = range(row("X", "Y"), row("Yes", "no"), row(" PASS ", "fail"), row("TRUE", 0), row("y", "N"));
        Columns outcomes = Columns.ofOutcomes(new Cells("data", range));
        assertThat(outcomes.names()).containsExactly("X", "Y");
        assertThat(outcomes.withGaps()).isEqualTo(new double[][] {{1, 1, 1, 1}, {0, 0, 0, 0}});
        assertThatThrownBy(numbers(range)::withoutGaps).hasMessageContaining("\"Yes\"");
    }

    @Test
    void aHeaderThatIsAlsoAResultStaysAHeader() {
        Columns outcomes = Columns.ofOutcomes(new Cells("data", range(row("Y", "Z"), row("y", "n"))));
        assertThat(outcomes.names()).containsExactly("Y", "Z");
        assertThat(outcomes.withGaps()).isEqualTo(new double[][] {{1}, {0}});
    }

    @Test
    void textCanBeLeftForTheCallerToJudge() {
        Columns columns = numbers(row("A", "B"), row(1, 2), row("out", 4));
        assertThat(columns.withGaps()).isEqualTo(new double[][] {{1, Double.NaN}, {2, 4}});
        assertThat(columns.refusal(0, 1)).hasMessageStartingWith("data at observation 2 of A is \"out\"");
    }

    private static Columns numbers(Object[]... rows) {
        return Columns.ofNumbers(new Cells("data", range(rows)));
    }
}
