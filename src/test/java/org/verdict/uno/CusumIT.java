package org.verdict.uno;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.star.sheet.FillDirection;
import com.sun.star.sheet.GoalResult;
import com.sun.star.sheet.TableOperationMode;
import com.sun.star.sheet.XCellAddressable;
import com.sun.star.sheet.XCellRangeAddressable;
import com.sun.star.sheet.XCellSeries;
import com.sun.star.sheet.XGoalSeek;
import com.sun.star.sheet.XMultipleOperation;
import com.sun.star.table.CellAddress;
import com.sun.star.table.CellRangeAddress;
import org.junit.jupiter.api.Test;
import org.verdict.uno.api.Uno;

/** The CUSUM functions with Calc's own what-if tools. Expected values are from Tables 4.8, 4.11 and 5.1. */
class CusumIT extends InCalc {
    @Test
    void explainsAnImpossibleAutocorrelation() {
        assertThat(shown("=CUSUM_ARL(5;1.2;6;21)")).isEqualTo("#NUM!");
        assertThat(why("=CUSUM_ARL(5;1.2;6;21)")).contains("autocorrelation is 1.2", "at least 0 and below 1");
    }

    @Test
    void theUpperSideMayBeSkipped() {
        assertThat(number("=CUSUM_ARL(5;0.25;;;4;16)")).isCloseTo(1048.74, within(0.005));
    }

    @Test
    void fillsAGrid() {
        sheet.enter("B2", "=CUSUM_ARL(5;0.5;6;ROW()+9;4;COLUMN()+9)");
        fill("B2:U2", FillDirection.TO_RIGHT);
        fill("B2:U21", FillDirection.TO_BOTTOM);
        assertThat(sheet.number("L11")).isCloseTo(173.80, within(0.005));
        assertThat(sheet.number("O11")).isCloseTo(196.68, within(0.005));
        assertThat(workbook.errors()).isEmpty();
    }

    @Test
    void fillsDownDesigns() {
        sheet.enter("A1", "=CUSUM_DESIGN(2.5;ROW()/4;500)");
        fill("A1:A2", FillDirection.TO_BOTTOM);
        assertThat(sheet.values("A1:A2")).isDeepEqualTo(new Object[][] {{19.0}, {29.0}});
    }

    @Test
    void multipleOperationsVaryTheArguments() {
        assertThat(atMean5AndAutocorrelationQuarter("=CUSUM_ARL(A1;A2;6;21;4;16)"))
                .isCloseTo(524.66, within(0.005));
        assertThat(atMean5AndAutocorrelationQuarter("=CUSUM_DESIGN(A1;A2;500;\"h_lower\")"))
                .isEqualTo(16);
    }

    @Test
    void goalSeekFindsTheMeanWithAGivenRunLength() {
        sheet.enter("A1", "5.5").enter("A2", "=CUSUM_ARL(A1;0.25;6;21)");
        assertThat(seek("1051.62").Result).isCloseTo(5, within(1e-4));
    }

    /** The design's ARL is continuous in the mean for as long as its h stays at 21. */
    @Test
    void goalSeekWorksThroughADesign() {
        sheet.enter("A1", "4.99").enter("A2", "=CUSUM_DESIGN(A1;0.25;1000;\"arl\";\"upper\";6)");
        assertThat(seek("1051.62").Result).isCloseTo(5, within(1e-4));
    }

    /** From a table of means (down) against autocorrelations (across) for a formula of A1 and A2. */
    private double atMean5AndAutocorrelationQuarter(String formula) {
        sheet.enter("A1", "3").enter("A2", "0").enter("A3", formula);
        sheet.put("C1", new Object[][] {{"", 0.5, 0.25}, {2.5, "", ""}, {5.0, "", ""}});
        CellRangeAddress formulaCell =
                Uno.as(XCellRangeAddressable.class, sheet.range("A3")).getRangeAddress();
        Uno.as(XMultipleOperation.class, sheet.range("C1:E3"))
                .setTableOperation(formulaCell, TableOperationMode.BOTH, address("A1"), address("A2"));
        return sheet.number("E3");
    }

    private void fill(String range, FillDirection direction) {
        Uno.as(XCellSeries.class, sheet.range(range)).fillAuto(direction, 1);
    }

    private GoalResult seek(String goal) {
        return Uno.as(XGoalSeek.class, workbook.uno()).seekGoal(address("A2"), address("A1"), goal);
    }

    private CellAddress address(String cell) {
        return Uno.as(XCellAddressable.class, sheet.cell(cell)).getCellAddress();
    }
}
