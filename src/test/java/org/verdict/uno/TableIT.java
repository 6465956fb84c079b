package org.verdict.uno;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.verdict.sheet.Formulas.column;
import static org.verdict.sheet.Formulas.range;
import static org.verdict.sheet.Formulas.row;

import com.sun.star.sheet.FillDirection;
import com.sun.star.sheet.XCellSeries;
import com.sun.star.table.XColumnRowRange;
import com.sun.star.util.XNumberFormatsSupplier;
import org.junit.jupiter.api.Test;
import org.verdict.tools.data.Csv;
import org.verdict.uno.api.Uno;

/** Table arguments in a real Calc, tried on the poll. */
class TableIT extends InCalc {
    @Test
    void thePollFollowsAsRowsAreAdded() {
        sheet.put("A1", Csv.series("student_survey").cells()).enter("F1", "=VERDICT_POLL(A:D;;\"exercise\")");
        assertThat(sheet.shown("F1")).contains("Freq leads Some by 115 to 98", "too close to call");
        assertThat(number("=VERDICT_POLL(A:D;\"p\";B1)")).isCloseTo(0.2729, within(5e-5));
        for (int id = 238; id < 258; id++) {
            sheet.put("A" + (id + 1), range(row(id, "freq")));
        }
        assertThat(sheet.shown("F1")).contains("Freq leads Some by 135 to 98", "The lead is real");
        sheet.enterArray("H1:L4", "=VERDICT_POLL(A:D;\"options\";2)");
        assertThat(sheet.values("H1:I2")).isEqualTo(range(row("answer", "votes"), row("Freq", 135)));
    }

    @Test
    void formulasErrorsAndHiddenRowsAreSeenAsTheyAre() {
        sheet.put("C5", range(row("drink", "votes"), row("Tea", 40), row("Cola"), row("Milk")))
                .enter("D7", "=D6+15")
                .enter("D8", "=NA()")
                .enter("D10", "=AGGREGATE(9;6;D6:D8)");
        Uno.set(Uno.as(XColumnRowRange.class, sheet.range("A7")).getRows(), "IsVisible", false);
        assertThat(shown("=VERDICT_POLL(A:F)")).startsWith("Cola leads Tea by 55 to 40");
        assertThat(shown("=VERDICT_POLL(OFFSET(C3;0;0;9;2);\"read\")"))
                .contains("votes from \"votes\" (column D)", "row 10 (totals", "(D8)");
    }

    @Test
    void whyGivesTheCellsAddress() {
        sheet.put("B2", range(row("drink", "votes"), row("Tea", 40), row("Cola", "<5"), row("Milk", 7)));
        sheet.enter("C6", "=NA()");
        assertThat(why("=VERDICT_POLL(A:D)")).startsWith("C4 is \"<5\", but votes must hold numbers");
        assertThat(shown("=VERDICT_POLL(A:D)")).isEqualTo("#VALUE!");
        assertThat(why("=VERDICT_POLL(A:D;;\"drinks\")")).startsWith("answers names \"drinks\"");
        assertThat(why("=VERDICT_POLL({1;2|3;4})")).startsWith("table is a value or a calculated array");
        assertThat(why("=VERDICT_POLL(H:K)")).startsWith("table holds no rows of data");
    }

    @Test
    void aRangeOverSeveralSheetsIsRefused() {
        Object[][] tally = range(row("drink", "votes"), row("Tea", 40), row("Cola", 12));
        workbook.addSheet("Jan").put("A1", tally);
        workbook.addSheet("Feb").put("A1", tally);
        workbook.addSheet("Feb. 2").put("A1", tally);
        assertThat(shown("=VERDICT_POLL(Jan.A1:Feb.B3)")).isEqualTo("#VALUE!");
        assertThat(why("=VERDICT_POLL(Jan.A1:Feb.B3)")).contains("spans several sheets");
        assertThat(shown("=VERDICT_POLL(Feb.A1:Feb.B3)")).startsWith("Tea leads");
        assertThat(shown("=VERDICT_POLL('Feb. 2'.A:B)")).startsWith("Tea leads");
    }

    @Test
    void aTableThatDependsOnItsOwnAnswerIsRefused() {
        sheet.put("A1", range(row("drink", "votes"), row("Tea", 40), row("Cola", 12), row("Milk", 3)));
        sheet.enter("F1", "=VERDICT_POLL(A:B;\"respondents\")").enter("G1", "=VERDICT_WHY(F1)");
        workbook.addSheet("Other").enter("A1", "=IFERROR($Sheet1.F1;1)");
        sheet.enter("B4", "=$Other.A1");
        assertThat(sheet.shown("F1")).isEqualTo("#VALUE!");
        assertThat(sheet.shown("G1")).startsWith("table depends on its own answer in Sheet1.F1");
        sheet.enter("B4", "=VERDICT_POLL(A1:B3;\"respondents\")+1");
        assertThat(sheet.number("F1")).isEqualTo(40 + 12 + 53);
        assertThat(sheet.enter("D1", "=VERDICT_POLL(A:D)").shown("D1")).isEqualTo("#VALUE!");
    }

    @Test
    void durationsAreValuesAndAreShownAsTheirCellsAre() {
        sheet.put("A1", range(row("day", "cycle")));
        for (int day = 1; day <= 20; day++) {
            sheet.put("A" + (day + 1), range(row(day, ((day > 10 ? 1800 : 1500) + day % 5 * 5 - 10) / 86_400.0)));
        }
        Uno.set(
                sheet.range("B2:B21"),
                "NumberFormat",
                Uno.get(() -> Uno.as(XNumberFormatsSupplier.class, workbook.uno())
                        .getNumberFormats()
                        .addNew("[MM]:SS", new com.sun.star.lang.Locale("en", "US", ""))));
        assertThat(shown("=VERDICT_CHANGES(A:B)")).startsWith("Cycle rose from 25:00 to 30:00 in day 11");
    }

    @Test
    void aMillionRowsFitTheHeapAndTooManyCellsAreRefused() {
        sheet.put("A1", range(row("id", "drink", "a", "b", "c", "d"), row(1, "Tea", 1.5, 2.5, 3.5, 4.5)));
        Uno.as(XCellSeries.class, sheet.range("A2:F1000001")).fillAuto(FillDirection.TO_BOTTOM, 1);
        sheet.put("B2", column("Cola", "Cola"));
        assertThat(shown("=VERDICT_POLL(A:F;;\"drink\";\"none\")")).startsWith("Tea leads Cola by 999998 to 2,");
        sheet.enter("Z1", "1");
        assertThat(why("=VERDICT_POLL(A:Z)")).contains("give only the columns that matter");
    }
}
