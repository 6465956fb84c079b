package org.verdict.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.verdict.question.Tables.START;
import static org.verdict.question.Tables.poisson;
import static org.verdict.sheet.Formulas.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.verdict.question.Tables;
import org.verdict.report.page.Edit;
import org.verdict.report.page.Range;
import org.verdict.sheet.Calculator;
import org.verdict.sheet.Refusal;
import org.verdict.table.Grids;
import org.verdict.table.grid.Grid;

/** The formula, the dialog and the report give one answer, on tables that leave much to be inferred. */
class AgreementTest {
    private static final Calculator CALCULATOR = new Calculator();

    private static final String BASELINE = " The baseline is the first half, up to [^.]*\\.";

    private static Inquiry ask(Topic question, Grid grid) {
        return Inquiry.of(
                CALCULATOR, question, SheetTable.of("Data", Range.of("A1:Z1000"), grid, OptionalLong.empty()));
    }

    private static Grid anyTable(Random random) {
        List<String> headings = new ArrayList<>(List.of("when", "defects", "inspected", "ward", "hours", "result"));
        int perPeriod = 1 + random.nextInt(3);
        Collections.shuffle(headings, random);
        List<String> used = headings.subList(0, 2 + random.nextInt(3));
        Tables table = new Tables(used.toArray());
        for (int row = 0; row < 30 * perPeriod; row++) {
            int size = row < 15 * perPeriod ? 100 : 400;
            Map<String, Object> cells = Map.of(
                    "when",
                    START.plusWeeks(row / perPeriod),
                    "defects",
                    poisson(random, size / 11.0),
                    "inspected",
                    size + random.nextInt(20),
                    "ward",
                    "W" + row % Math.max(2, perPeriod),
                    "hours",
                    100 * random.nextDouble(),
                    "result",
                    random.nextInt(4) == 0 ? "fail" : "pass");
            table.row(used.stream().map(cells::get).toArray());
        }
        return table.grid();
    }

    @Property(tries = 150, seed = "1")
    void theyAgree(@ForAll long seed, @ForAll Topic question) {
        Grid grid = anyTable(new Random(seed));
        Object formula = CALCULATOR.call(question.function(), grid);
        Inquiry dialog = ask(question, grid);
        if (formula instanceof Refusal refusal) {
            assertThat(refusal.reason()).doesNotContain("a fault in Verdict");
            assertThat(dialog.refusal()).contains(refusal.reason());
            return;
        }
        assertThat(dialog.text("status")).isEqualTo(formula);
        Inquiry report = new Settings(dialog).inquiry();
        // A report fixes the baseline, and so need not say where it ends.
        assertThat(report.text("status").replaceAll(BASELINE, ""))
                .isEqualTo(formula.toString().replaceAll(BASELINE, ""));
        assertThat(report.text("verdict")).isEqualTo(dialog.text("verdict"));
        assertThat(dialog.report().edits())
                .filteredOn(Edit.ArrayFormula.class::isInstance)
                .isNotEmpty()
                .noneMatch(edit -> edit.toString().contains(";;"));
    }

    @Test
    void theCursorChoosesAmongAnyNumberOfColumns() {
        Grid wide = Grids.parse("a|b|c|d|e|f|g|h", "4|9|2|5|6|7|1|3", "5|7|4|5|2|9|8|1", "2|6|8|1|7|3|4|9");
        assertThat(ask(Topic.CHANGES, wide).preferring(7).choice("values")).isEqualTo("h");
    }

    @Test
    void datesInSeveralColumnsAreWrittenDown() {
        Tables table = new Tables("Year", "Month", "Cases");
        IntStream.range(0, 24).forEach(i -> table.row(2022 + i / 12, 1 + i % 12, 20 + i * 7 % 11));
        assertThat(new Settings(ask(Topic.CHANGES, table.grid())).inquiry().choice("dates"))
                .isEqualTo("Year");
    }
}
