package org.verdict.uno;

import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.verdict.sheet.Formulas.column;
import static org.verdict.sheet.Formulas.range;
import static org.verdict.sheet.Formulas.row;

import com.sun.star.sheet.XCellRangeAddressable;
import com.sun.star.sheet.XDatabaseRanges;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.verdict.internal.Text;
import org.verdict.tools.calc.Worksheet;
import org.verdict.uno.api.Uno;

/** VERDICT_WHY on a sheet that is full of errors, most of which have nothing to do with the formula in question. */
class WhyAmongErrorsIT extends InCalc {
    private static final String UNTRACED = "The error could not be traced";
    private static final String FROM_E3 = "The error comes from Sheet1.E3, which is #N/A";
    private static final String FROM_E4 = "The error comes from Sheet1.E4: k is -9,";

    @BeforeEach
    void enterData() {
        sheet.put("A1", column(1, 5, 2, 8, 3, 9))
                .put("D1", range(row(1, 4), row(2, 6), row(3), row(4), row(5, 7)))
                .enter("E3", "=NA()")
                .enter("E4", "=CHANGEPOINT_T(A1:A6;-9)")
                .enter("F2", "=\"\"");
    }

    /** Calc itself says what each expression is worth, and the reason must quote that value. */
    @Test
    void anErrorThatCalcPassesOverIsNotBlamed() {
        assertTraced(false, """
                ISNUMBER(E3)+2*ISNUMBER(E1)+4*ISTEXT(E4)+8*ISNONTEXT(E4)
                ISNA(E3)+2*ISNA(E4)+4*ISERR(E3)+8*ISERR(E4)+16*ISERROR(E3)
                ISBLANK(F1)+2*ISBLANK(F2)+4*ISBLANK(E3)
                COUNT(E1:E9)+10*COUNTA(E:E)+100*COUNTIF(E1:E9;">4")+COUNT(E3;1)
                VLOOKUP(5;D1:E5;2;0)+MATCH(7;E1:E5;0)+INDEX(E1:E5;2)+LOOKUP(2;D1:D5;E1:E5)
                AGGREGATE(9;6;E1:E5)+AGGREGATE(14;6;E1:E5;2)
                IFS(0;E4;1;3;1;E3)
                SWITCH(2;1;E4;2;3;E3)+SWITCH(9;1;E4;5)
                CHOOSE(2;E3;4;E4)+IF(ISNA(E3);1;E4)
                IFNA(E3;2)+IFERROR(E4;3)+IFERROR(1;E3)+IFNA(VLOOKUP(99;D1:E5;2;0);7)
                IFERROR(SUM(E1:E5);3)+IFERROR(1/F1;4)+IFERROR(LN(-1);5)
                SUMPRODUCT(ISNUMBER(E1:E5)*D1:D5)
                ROUND(A1:A6)+SUM(F1;F2;E1)
                """);
    }

    @Test
    void norIsOneInAnArrayFormula() {
        assertTraced(true, """
                SUM(IF(ISNUMBER(E1:E5);E1:E5;0))
                SUM(IFERROR(E1:E5*2;1))
                SUM(IFERROR(SQRT(A1:A6-5);10))
                COUNT(1/(A1:A6>2))
                SUM(ISBLANK(F1:F3)*1)
                """);
    }

    @Test
    void anErrorThatCalcPassesOnIsBlamed() {
        assertReasons(
                "=CHANGEPOINT_LOCATE(E1:E3;1)", FROM_E3,
                "=CHANGEPOINT_T(A1:A6;SUM(E1:E3))", FROM_E3,
                "=CHANGEPOINT_T(A1:A6;VLOOKUP(4;D1:E5;2;0))", FROM_E4,
                "=CHANGEPOINT_T(A1:A6;VLOOKUP(E3;D1:E5;2;0))", FROM_E3,
                "=CHANGEPOINT_T(A1:A6;AGGREGATE(9;4;E4:E5))", FROM_E4,
                "=IFS(0;E3;1;E4)", FROM_E4,
                "=IFNA(E4;E3)", FROM_E4,
                "=IFNA(CHANGEPOINT_T(E1:E3;1);E4)", FROM_E3);
    }

    @Test
    void noCauseIsGivenWhereItIsNotSure() {
        assertReasons(
                "=CHANGEPOINT_T(A1:A6;VLOOKUP(99;D1:E5;2;0))", UNTRACED,
                "=CHANGEPOINT_T(A1:A6;-SUMIF(D1:D5;1;E1:E5))", UNTRACED,
                "=CHANGEPOINT_T(A1:A6;-RANDBETWEEN(1;1000))", UNTRACED,
                "=CHANGEPOINT_T(A1:A6;IFERROR(-ERROR.TYPE(E3);E4))", UNTRACED);
    }

    @Test
    void followsTheColumnsOfATable() {
        sheet.put("H1", range(row("Week", "Cases found", "k[1]"), row(1, 4, -1), row(2, "x", -2), row(3, 5, -3)));
        Uno.as(XDatabaseRanges.class, Uno.property(workbook.uno(), "DatabaseRanges"))
                .addNewByName(
                        "Log",
                        Uno.as(XCellRangeAddressable.class, sheet.range("H1:J4"))
                                .getRangeAddress());
        assertReasons(
                "=CHANGEPOINT_T(Log[Cases found];1)", "data at position 2 is \"x\"",
                "=CHANGEPOINT_T(Log[[#All];[Cases found]];1)", "data at position 2 is \"x\"",
                "=CHANGEPOINT_T(Log[[Week]:[Cases found]];1)", "data has entries in several rows",
                "=CHANGEPOINT_T(A1:A6;Log[[#This Row];[k'[1']]])", "k is -2,");
    }

    @Test
    void followsLet() {
        assumeTrue(OFFICE.majorVersion() >= 25, "LET came with LibreOffice 24.8");
        assertTraced(false, "LET(x;2;y;x*E1;x+y)\nLET(x;E1:E5;COUNT(x))");
        assertReasons("=LET(series;A1:A6;k;-4;CHANGEPOINT_T(series;k))", "k is -4,");
    }

    @Test
    void saysWhatIsWrongWithTheFormulaItself() {
        assertReasons(
                "=CHANGEPOINT_TEST(A1:A6;1;status)", "status is not a name that Calc knows: put a word in quotes",
                "=CHANGEPOINT_TEST(A1:A6;1;\"p\";ordered rank)", "Calc cannot read the formula",
                "=CHANGEPOINT_TEST(A1:A6;1;“status”)", "Calc cannot read the formula",
                "=CHANGEPOINT_T(A1:A3~A4:A6;1)", "data is several ranges",
                "=CHANGEPOINT_T('file:///absent.ods'#$Sheet1.A1:A6;1)", "data is in another file",
                "=CHANGEPOINT_T(ROUND(A1:A6);1)", "finish the formula with Ctrl+Shift+Enter.",
                "=CHANGEPOINT_T(ROUND(A4:A6);1)", "unless the formula is entered as an array formula.");
    }

    private void assertTraced(boolean asArray, String expressions) {
        SoftAssertions softly = new SoftAssertions();
        for (String expression : expressions.lines().toList()) {
            double value = enter("M3", "=" + expression, asArray).number("M3");
            enter("N3", "=CHANGEPOINT_T($A$1:$A$6;-(" + expression + "))", asArray);
            softly.assertThat(shown("=VERDICT_WHY(N3)")).as(expression).startsWith(Text.format("k is %s,", -value));
        }
        softly.assertAll();
    }

    private void assertReasons(String... formulasAndReasons) {
        SoftAssertions softly = new SoftAssertions();
        for (int i = 0; i < formulasAndReasons.length; i += 2) {
            sheet.enter("N3", formulasAndReasons[i]);
            softly.assertThat(shown("=VERDICT_WHY(N3)"))
                    .as(formulasAndReasons[i])
                    .contains(formulasAndReasons[i + 1]);
        }
        softly.assertAll();
    }

    private Worksheet enter(String address, String formula, boolean asArray) {
        return asArray ? sheet.enterArray(address, formula) : sheet.enter(address, formula);
    }
}
