package org.verdict.tools.samples.changepoint;

import static org.verdict.tools.samples.changepoint.ChangePointWorkbook.PAPER;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.verdict.report.page.Formula;
import org.verdict.report.page.Page;
import org.verdict.tools.data.Csv;
import org.verdict.tools.samples.kit.Book;
import org.verdict.tools.samples.kit.Comparison;

/** Tables 6 to 10, a sheet each, with a row for each of the five tests in each of nine cases. */
final class PowerSheets {
    static final List<Integer> TABLES = List.of(6, 7, 8, 9, 10);
    static final List<String> TESTS = List.of("L", "m", "A*", "T", "t*2");
    static final int CASES = 9;

    private static final String MISPRINTED_CHANCES = "0.6, 0.2, 0.6";

    private PowerSheets() {}

    static void build(Book book) {
        List<Comparison<Csv.Row>> sheets =
                TABLES.stream().map(table -> table(book, table)).toList();
        PowerFigure.build(book, sheets.get(0));
    }

    private static Comparison<Csv.Row> table(Book book, int table) {
        List<Csv.Row> rows = Csv.table("changepoint-power")
                .where(row -> row.whole("table") == table)
                .rows();
        String after = three(rows.get(0), "after_");
        String replications = "replications_" + table;
        Page page = book.page("Table " + table, "Power in percent, changes after " + after);
        page.input("A7", "Replications", replications, 2000);
        Comparison<Csv.Row> comparison = new Comparison<>(rows)
                .headerAt(9)
                .column("Chances", PowerSheets::chances)
                .column(
                        "Test",
                        "General",
                        2.8,
                        row -> row.text("test").toLowerCase(Locale.ROOT).replace('_', ' '));
        // Each case has its own random numbers, so that one unlucky critical value cannot tilt every table.
        comparison.column(
                "Seed", "0", 1.3, row -> TABLES.indexOf(table) * CASES + rows.indexOf(row) / TESTS.size() + 1);
        addFigure(comparison, "Normal", "normal", after, replications);
        addFigure(comparison, "Double exp.", "double exponential", after, replications);
        comparison
                .notes(row -> three(row, "p_").equals(MISPRINTED_CHANCES)
                        ? "Mislabelled " + MISPRINTED_CHANCES + " in print."
                        : "")
                .writeTo(
                        page,
                        PAPER + ", Table " + table + ": 100 observations, level 5%, known variance. A chance is that "
                                + "of an observation after a change exceeding one before it.",
                        "A figure agrees within its rounding and 3.5 standard errors of the difference between the two "
                                + "simulations. Most normal figures do. Those of \"ordered rank\" (A*) are too high in "
                                + "print where the changes go both ways. The printed double-exponential powers need "
                                + "larger shifts than the paper states, so few agree short of 0 or 100.");
        return comparison;
    }

    /** The paper's error is taken as ours at its 2,000 replications, and at least that of its own proportion. */
    private static void addFigure(
            Comparison<Csv.Row> comparison, String title, String distribution, String after, String replications) {
        String call = "=100*CHANGEPOINT_POWER(100;" + array(after) + ";%s;\"%s\";{Test};\"" + distribution
                + "\";\"alpha=0.05\";\"variance=1\";\"replications=\"&" + replications + ";\"seed=\"&{Seed})";
        String tolerance =
                "0.5+3.5*SQRT({%1$s error}^2+MAX({%1$s error}^2*%2$s;{%1$s printed}*(100-{%1$s printed}))/2000)"
                        .formatted(title, replications);
        comparison
                .figure(
                        title,
                        "0",
                        row -> row.number(distribution.replace(' ', '_') + "_percent"),
                        row -> call.formatted(array(chances(row)), "power"),
                        row -> tolerance)
                .column(title + " error", "0.0", 2.3, row -> new Formula(call.formatted(array(chances(row)), "se")));
    }

    /** One row of Table 10 has the wrong label: its figures are those of the case that the other tables have there. */
    private static String chances(Csv.Row row) {
        return three(row, "p_").replace(MISPRINTED_CHANCES, "0.6, 0.2, 0.8");
    }

    private static String three(Csv.Row row, String prefix) {
        return Stream.of(1, 2, 3).map(i -> row.text(prefix + i)).collect(Collectors.joining(", "));
    }

    private static String array(String list) {
        return "{" + list.replace(", ", ";") + "}";
    }
}
