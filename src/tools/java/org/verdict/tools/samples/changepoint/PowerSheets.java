package org.verdict.tools.samples.changepoint;

import static org.verdict.tools.samples.changepoint.ChangePointWorkbook.PAPER;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.verdict.tools.data.Csv;
import org.verdict.tools.samples.kit.Book;
import org.verdict.tools.samples.kit.Chart;
import org.verdict.tools.samples.kit.Chart.Look;
import org.verdict.tools.samples.kit.Comparison;
import org.verdict.tools.samples.kit.Formula;
import org.verdict.tools.samples.kit.Page;
import org.verdict.tools.samples.kit.Style;

/** Tables 6 to 10, a sheet each, and Figure 1, which plots their normal columns. */
final class PowerSheets {
    private static final int FIRST_TABLE = 6;
    private static final int LAST_TABLE = 10;
    private static final List<String> SYMBOLS = List.of("L", "m", "A*", "T", "t*2");
    private static final int CASES = 9;
    private static final int PANEL_ROWS = 28;
    private static final String MISPRINTED_CHANCES = "0.6, 0.2, 0.6";

    /** The ranges hold the five tests of the first case, then those of the second, and so on. */
    private record Panel(String title, List<Csv.Row> rows, String printed, String computed) {}

    private PowerSheets() {}

    static void build(Book book) {
        List<Panel> panels = new ArrayList<>();
        for (int table = FIRST_TABLE; table <= LAST_TABLE; table++) {
            panels.add(table(book, table));
        }
        Page page = book.page("Figure 1", "Power of the five tests on normal data", 1.4, 3);
        page.note(
                "A2:L2",
                PAPER + ", Figure 1: the normal columns of Tables 6 to 10, in percent, as printed on the left and as "
                        + "computed on the right. T and the rank tests L and m find changes either way; A* and t*2 "
                        + "are stronger when all three changes go up, and weak otherwise.");
        for (int i = 0; i < panels.size(); i++) {
            draw(page, panels.get(i), 4 + i * PANEL_ROWS);
        }
    }

    private static Panel table(Book book, int table) {
        List<Csv.Row> rows = Csv.table("changepoint-power")
                .where(row -> row.whole("table") == table)
                .rows();
        String after = three(rows.get(0), "after_");
        String title = "changes after " + after;
        String replications = "replications_" + table;
        Page page = book.page("Table " + table, "Power in percent, " + title);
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
                "Seed", "0", 1.3, row -> (table - FIRST_TABLE) * CASES + rows.indexOf(row) / SYMBOLS.size() + 1);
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
        return new Panel(
                "Table " + table + ": " + title,
                rows,
                page.absolute(comparison.rangeOf("Normal printed")),
                page.absolute(comparison.rangeOf("Normal computed")));
    }

    /** The paper's error is taken as ours at its 2,000 replications, and at least that of its own proportion. */
    private static void addFigure(
            Comparison<Csv.Row> comparison, String title, String distribution, String after, String replications) {
        String call = "=100*CHANGEPOINT_POWER(100;" + array(after) + ";%s;\"%s\";{Test};\"" + distribution
                + "\";0.05;1;" + replications + ";{Seed})";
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

    private static void draw(Page page, Panel panel, int top) {
        int first = top + 2;
        int last = first + CASES - 1;
        List<Object> header = new ArrayList<>(List.of("Case", "Chances"));
        header.addAll(SYMBOLS);
        header.addAll(SYMBOLS);
        page.heading("A" + top, panel.title()).header("A" + (top + 1), header.toArray());
        for (int i = 0; i < CASES; i++) {
            page.row("A" + (first + i), i + 1, chances(panel.rows().get(i * SYMBOLS.size())));
        }
        page.style("A" + first + ":B" + last, Style.BODY);
        String pick =
                "=INDEX(%s;" + SYMBOLS.size() + "*($A" + first + "-1)+COLUMNS($%2$s" + first + ":%2$s" + first + "))";
        page.fill("C" + first + ":G" + last, pick.formatted(panel.printed(), "C"), "0")
                .fill("H" + first + ":L" + last, pick.formatted(panel.computed(), "H"), "0")
                .style("H" + first + ":L" + last, Style.RESULT)
                .format("H" + first + ":L" + last, "0");
        String rows = (last + 2) + ":%s" + (top + PANEL_ROWS - 2);
        chart(page, "Printed", 2, first).placeAt("A" + rows.formatted("F"));
        chart(page, "Computed", 2 + SYMBOLS.size(), first).placeAt("G" + rows.formatted("L"));
    }

    private static Chart chart(Page page, String title, int firstColumn, int first) {
        int last = first + CASES - 1;
        Chart chart = new Chart(page, title, "Case", "Power, %")
                .xAxis("Min", 1.0)
                .xAxis("Max", (double) CASES)
                .yAxis("Min", 0.0)
                .yAxis("Max", 100.0);
        for (int i = 0; i < SYMBOLS.size(); i++) {
            String letter = Page.letters(firstColumn + i);
            chart.add(
                    Look.LINE_AND_POINTS,
                    letter + (first - 1),
                    "A" + first + ":A" + last,
                    letter + first + ":" + letter + last);
        }
        return chart;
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
