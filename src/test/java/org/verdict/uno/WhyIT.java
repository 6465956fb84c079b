package org.verdict.uno;

import static org.assertj.core.api.Assertions.assertThat;
import static org.verdict.sheet.Formulas.column;

import com.sun.star.sheet.TableOperationMode;
import com.sun.star.sheet.XCellRangeAddressable;
import com.sun.star.sheet.XMultipleOperation;
import com.sun.star.sheet.XNamedRanges;
import com.sun.star.table.CellAddress;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.verdict.tools.calc.Workbook;
import org.verdict.tools.calc.Worksheet;
import org.verdict.uno.api.Uno;

class WhyIT extends InCalc {
    @BeforeEach
    void enterData() {
        sheet.put("A1", column(1, 5, 2, 8, 3, 9)).put("B1", column(-3, "many", "B1", 2));
        workbook.addSheet("It's other").put("C3", column(-7));
        XNamedRanges names = Uno.as(XNamedRanges.class, Uno.property(workbook.uno(), "NamedRanges"));
        names.addNewByName("series", "$Sheet1.$A$1:$A$6", new CellAddress(), 0);
        names.addNewByName("doubled", "2*$Sheet1.$B$1", new CellAddress(), 0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            =CHANGEPOINT_T(A1:A6;-1)                              # k is -1,
            =CHANGEPOINT_T(A:A;B1)                                # k is -3,
            =CHANGEPOINT_T({1;2;-3.5;4};2.5)                      # k is 2.5, but it must be a whole number
            =CHANGEPOINT_T(series;doubled)                        # k is -6,
            =CHANGEPOINT_T(series;$'It''s other'.C3)              # k is -7,
            =CHANGEPOINT_T(series;-(B1+1)^2*50%-2)                # k is 0,
            =CHANGEPOINT_T(series;MIN(B1;SUM(A1:A2)))             # k is -3,
            =CHANGEPOINT_T(series;-ROW())                         # k is -1,
            =CHANGEPOINT_T(OFFSET(A1;0;0;COUNT(A:A));INDEX(B1:B4;1)) # k is -3,
            =CHANGEPOINT_T(A1:INDEX(A:A;5);INDIRECT(B3))          # k is -3,
            =CHANGEPOINT_T(series;B1:B4)                          # k is -3,
            =CHANGEPOINT_T(series;C9)                             # k is 0,
            =1+ROUND(CHANGEPOINT_T(series;VLOOKUP(1;A1:B4;2;0));2) # k is -3,
            =IF(B1>0;CHANGEPOINT_T(series;-1);CHANGEPOINT_T(series;-2)) # k is -2,
            =IFERROR(CHANGEPOINT_T(series;-1);CHANGEPOINT_T(series;-2)) # k is -2,
            =CHANGEPOINT_T(series;B2)                             # k is the text "many", but it must be a number.
            =CHANGEPOINT_T(series;B3:B4)                          # k is a range of 2 by 1 cells
            =CHANGEPOINT_T(series;1;A1:A2)                        # variance is a range of 2 by 1 cells
            =CHANGEPOINT_T(B1:B4;1)                               # data at position 2 is "many"
            =CHANGEPOINT_T(series)                                # k is missing
            =CHANGEPOINT_T(series;1;1;1)                          # The formula has 4 arguments
            =CHANGEPOINT_X(series;1)                              # CHANGEPOINT_X is not a function
            =1/0                                                  # The error could not be traced
            """)
    void followsTheFormula(String formula, String reason) {
        assertThat(why(formula)).startsWith(reason);
    }

    @Test
    void isEmptyForGoodCells() {
        assertThat(why("=CHANGEPOINT_T(series;1)")).isEmpty();
        assertThat(shown("=VERDICT_WHY(A1:B9)")).isEmpty();
    }

    @Test
    void namesTheSourceOfAnInheritedError() {
        sheet.enter("D1", "=CHANGEPOINT_T(series;-1)").enter("D2", "=2*D1");
        assertThat(why("=CHANGEPOINT_T(D2:D9;1)")).startsWith("The error comes from Sheet1.D1: k is -1,");
    }

    @Test
    void explainsEachElementOfAnArrayFormula() {
        sheet.enterArray("D1:D4", "=CHANGEPOINT_T(series;{1|-4|-5})");
        assertThat(shown("=VERDICT_WHY(D1)")).isEmpty();
        assertThat(shown("=VERDICT_WHY(D2)")).startsWith("k is -4,");
        assertThat(shown("=VERDICT_WHY(D3)")).startsWith("k is -5,");
        assertThat(shown("=VERDICT_WHY(D4)")).startsWith("The array formula covers more cells");
    }

    @Test
    void followsMultipleOperations() {
        // With one variable, Calc's multiple operations fail on any range that holds A1.
        sheet.enter("D1", "=B4+1").enter("D2", "=CHANGEPOINT_T(A2:A6;D1)");
        sheet.put("F2", column(-3, 1));
        Uno.as(XMultipleOperation.class, sheet.range("F2:G3"))
                .setTableOperation(
                        Uno.as(XCellRangeAddressable.class, sheet.range("D2")).getRangeAddress(),
                        TableOperationMode.COLUMN,
                        new CellAddress((short) 0, 1, 3),
                        new CellAddress());
        assertThat(sheet.shown("G2")).as(sheet.cell("G2").getFormula()).isEqualTo("#NUM!");
        assertThat(shown("=VERDICT_WHY(G2)")).as(sheet.cell("G2").getFormula()).startsWith("k is -2,");
        assertThat(shown("=VERDICT_WHY(G3)")).isEmpty();
    }

    @Test
    void followsAChangeOfInput() {
        assertThat(why("=CHANGEPOINT_T(series;B1)")).startsWith("k is -3,");
        assertThat(sheet.enter("B1", "-8").shown("AZ2")).startsWith("k is -8,");
        assertThat(sheet.enter("B1", "1").shown("AZ2")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"ods", "xlsx"})
    void isRightForManyCellsAfterReopening(String format, @TempDir Path folder) {
        int cells = 200;
        for (int row = 1; row <= cells; row++) {
            sheet.enter("E" + row, "=CHANGEPOINT_T(series;-ROW())").enter("D" + row, "=VERDICT_WHY(E" + row + ")");
        }
        Path file = folder.resolve("errors." + format);
        workbook.save(file);
        try (Workbook reopened = OFFICE.open(file)) {
            Worksheet errors = reopened.firstSheet();
            assertThat(errors.enter("F1", "=VERDICT_WHY(E77)").shown("F1")).startsWith("k is -77,");
            reopened.recalculate();
            for (int row = 1; row <= cells; row++) {
                assertThat(errors.shown("D" + row)).startsWith("k is -" + row + ",");
            }
        }
    }

    @Test
    void aMisusedFunctionOfCalcIsNoFaultInVerdict() {
        String formulas = """
                CHOOSE(5;1) CHOOSE() OFFSET(1;1;1) OFFSET() INDIRECT(1) INDIRECT() INDEX() IF() IFS() SWITCH() LET()
                LET(1;2;3) AGGREGATE({#N/A;1}) MULTIPLE.OPERATIONS(1;2;3) MULTIPLE.OPERATIONS() 1:A2 A1!B2 "a"+1
                IFS({1;2};1)/0 ISBLANK() IFERROR() VLOOKUP() ROWS(1;2) {1;#N/A}/0""";
        for (String formula : formulas.split("\\s", -1)) {
            assertThat(why("=" + formula)).as(formula).doesNotContain("fault").doesNotStartWith("#");
        }
    }
}
