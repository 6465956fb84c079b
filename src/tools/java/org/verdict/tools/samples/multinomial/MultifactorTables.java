package org.verdict.tools.samples.multinomial;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.verdict.report.page.Formula;
import org.verdict.report.page.Page;
import org.verdict.tools.data.Csv;
import org.verdict.tools.data.Csv.Row;
import org.verdict.tools.samples.kit.Book;
import org.verdict.tools.samples.kit.Comparison;

/** The sheets for Tables 16-21 and 42-44. */
final class MultifactorTables {
    private static final double NARROW = 1.7;
    private static final String CURTAILED = OneFactorTables.SIMULATED + " The printed n was read from simulated "
            + "tables, so the figures are compared at that n, and the exact smallest n for P* = 0.9 is "
            + "shown beside it.";
    private static final String SEQUENTIAL = "The thesis ran each factor at 0.95, which makes P* 0.9025 for two and "
            + "0.857375 for three, and simulated 100,000 runs. The formulas use the printed n. They are exact, or "
            + "simulated where the recursion is too large. A figure agrees within 3.5 standard errors of the "
            + "difference, plus rounding; the spread of the sample size is taken as half its mean.";

    /** By levels and ratio. */
    private static final Map<String, String> TRUNCATION_NOTES = Map.of(
            "3 1.4", "The printed number is one more than is needed.",
            "4 1.2", "The printed number is a round figure, more than is needed.",
            "4 1.4", "The printed number is one short: its PCS is just below 0.95.",
            "4 1.6", "The printed number is one short: its PCS is just below 0.95.",
            "5 1.4", "The printed number is one more than is needed.");

    private MultifactorTables() {}

    static void table16(Book book) {
        List<Row> rows =
                rows(42).stream().filter(row -> first(row, "thetas") == 1.4).toList();
        curtailed(rows, 1)
                .writeTo(
                        book.page("Table 16", "Curtailed surveys of equal factors at ratio 1.4"),
                        MultinomialWorkbook.SOURCE + "Table 16, which is an extract of Table 42.",
                        CURTAILED);
    }

    static void tables17And18(Book book) {
        curtailed(rows(17, 18), 3)
                .writeTo(
                        book.page("Tables 17-18", "Curtailed surveys of unequal factors"),
                        MultinomialWorkbook.SOURCE + "Tables 17 (two factors) and 18 (three).",
                        CURTAILED);
    }

    static void table42(Book book) {
        curtailed(rows(42), 1)
                .writeTo(
                        book.page("Table 42", "Curtailed surveys of equal factors"),
                        MultinomialWorkbook.SOURCE + "Table 42.",
                        CURTAILED);
    }

    static void tables19And20(Book book) {
        Page page = book.page("Tables 19-20", "Sequential surveys whose factors stop separately");
        page.text("A7", "Runs, where simulated").inputArea("C7", "replications").row("C7", 10_000);
        Comparison<Row> table = design(rows(19, 20)).headerAt(9);
        sequential(table, "", row -> row)
                .figure(
                        "E(N) alone",
                        "0.00",
                        row -> first(row, "expected_n_alone"),
                        row -> "=" + call(row, "expected_answers") + "/" + count(row),
                        row -> meanTolerance("E(N) alone", call(row, "expected_answers_se") + "/" + count(row)))
                .writeTo(
                        page,
                        MultinomialWorkbook.SOURCE + "Tables 19 (two factors) and 20 (three).",
                        SEQUENTIAL
                                + " E(N) alone is for one factor by itself. For 4 levels at ratios 1.2 and 1.8 it is "
                                + "printed 0.6% and 0.8% below the exact value, which is more than 100,000 runs "
                                + "explain. The last column of Table 19 repeats Table 42.");
    }

    static void truncationNumbers(Book book) {
        new Comparison<>(rows(19))
                .column("Levels", row -> first(row, "levels"))
                .column("Ratio", "0.0", 2.3, row -> first(row, "thetas"))
                .figure("n", "0", row -> row.number("n"), row -> truncation("n"), row -> "3.5*{Standard error}")
                .column("Standard error", "0", 2.3, row -> new Formula(truncation("n_se")))
                .notes(row ->
                        TRUNCATION_NOTES.getOrDefault(parts(row, "levels").get(0) + " " + first(row, "thetas"), ""))
                .writeTo(
                        book.page("Truncation", "Truncation numbers, computed instead of looked up"),
                        MultinomialWorkbook.SOURCE + "the column n of Table 19, which the thesis took from a book.",
                        "The smallest n at which one factor reaches a PCS of 0.95. An exact number agrees only if it "
                                + "is equal, and a simulated one within 3.5 standard errors. The number of runs is on "
                                + "the sheet Tables 19-20.");
    }

    static void table21(Book book) {
        List<Row> together = rows(43, 44);
        List<Row> separately = rows(19, 20);
        Comparison<Row> table = design(together);
        sequential(table, " together", row -> row);
        sequential(table, " separately", row -> separately.get(together.indexOf(row)))
                .writeTo(
                        book.page("Table 21", "Stopping together against stopping separately"),
                        MultinomialWorkbook.SOURCE + "Table 21, which sets Tables 43 and 44 beside Tables 19 and 20.",
                        SEQUENTIAL + " The number of runs is on the sheet Tables 19-20.");
    }

    static void tables43And44(Book book) {
        sequential(design(rows(43, 44)), "", row -> row)
                .column("Standard error of E(N)", "0.00", 2.6, row -> new Formula("=" + call(row, "expected_n_se")))
                .writeTo(
                        book.page("Tables 43-44", "Sequential surveys whose factors stop together"),
                        MultinomialWorkbook.SOURCE + "Tables 43 (two factors) and 44 (three).",
                        SEQUENTIAL + " The number of runs is on the sheet Tables 19-20, and so is E(N) of one factor "
                                + "alone, which these tables repeat.");
    }

    private static Comparison<Row> design(List<Row> rows) {
        return new Comparison<>(rows)
                .column("Levels", row -> String.join(", ", parts(row, "levels")))
                .column(
                        "Ratio",
                        row -> Set.copyOf(parts(row, "thetas")).size() == 1
                                ? parts(row, "thetas").get(0)
                                : String.join(", ", parts(row, "thetas")))
                .column("n", "0", NARROW, row -> row.number("n"));
    }

    /** With the mean of so many factors, each run alone. */
    private static Comparison<Row> curtailed(List<Row> rows, int alone) {
        Comparison<Row> table = design(rows)
                .column("Smallest n", "0", 2, row -> new Formula("=MULTINOMIAL_N(" + factors(row) + ";0.9)"))
                .figure(
                        "PCS",
                        "0.000",
                        row -> row.number("pcs"),
                        row -> "=MULTINOMIAL_PCS(" + factors(row) + ";{n})",
                        row -> OneFactorTables.PCS_TOLERANCE)
                .figure(
                        "E(N)",
                        "0.00",
                        row -> row.number("expected_n"),
                        row -> "=MULTINOMIAL_EXPECTED_N(" + factors(row) + ";{n})",
                        row -> OneFactorTables.meanTolerance("E(N)"));
        for (int i = 0; i < alone; i++) {
            int factor = i;
            String title = alone == 1 ? "E(N) alone" : "E(N) of factor " + (factor + 1);
            table.figure(
                    title,
                    "0.00",
                    row -> factor < count(row)
                            ? Double.valueOf(parts(row, "expected_n_alone").get(factor))
                            : null,
                    row -> factor < count(row)
                            ? "=MULTINOMIAL_EXPECTED_N(%s;%s;{n})"
                                    .formatted(
                                            parts(row, "levels").get(factor),
                                            parts(row, "thetas").get(factor))
                            : null,
                    row -> OneFactorTables.meanTolerance(title));
        }
        return table;
    }

    /** Adds the PCS and E(N) of the row that stands for each item. */
    private static Comparison<Row> sequential(Comparison<Row> table, String suffix, Function<Row, Row> source) {
        String pcs = "PCS" + suffix;
        String mean = "E(N)" + suffix;
        return table.figure(
                        pcs,
                        "0.000",
                        source.andThen(row -> row.number("pcs")),
                        source.andThen(row -> "=" + call(row, "pcs")),
                        source.andThen(row -> "0.0005+3.5*SQRT({%1$s printed}*(1-{%1$s printed})/100000+%2$s^2)"
                                .formatted(pcs, call(row, "pcs_se"))))
                .figure(
                        mean,
                        "0.00",
                        source.andThen(row -> row.number("expected_n")),
                        source.andThen(row -> "=" + call(row, "expected_n")),
                        source.andThen(row -> meanTolerance(mean, call(row, "expected_n_se"))));
    }

    private static String meanTolerance(String title, String standardError) {
        return "0.005+3.5*SQRT(({%s printed}/2)^2/100000+(%s)^2)".formatted(title, standardError);
    }

    private static String call(Row row, String output) {
        return "MULTINOMIAL_BG(%s;0.95^%s;\"%s\";{n};\"%s\";replications)"
                .formatted(factors(row), count(row), output, row.text("factors_stop"));
    }

    private static String truncation(String output) {
        return "=MULTINOMIAL_BG({Levels};{Ratio};0.95;\"" + output
                + "\";\"stop=separately\";\"replications=\"&replications)";
    }

    private static String factors(Row row) {
        return "{%s};{%s}".formatted(String.join(";", parts(row, "levels")), String.join(";", parts(row, "thetas")));
    }

    private static List<Row> rows(Integer... tables) {
        return Csv.table("multifactor")
                .where(row -> List.of(tables).contains(row.whole("table")))
                .rows();
    }

    private static int count(Row row) {
        return parts(row, "levels").size();
    }

    private static double first(Row row, String column) {
        return Double.parseDouble(parts(row, column).get(0));
    }

    private static List<String> parts(Row row, String column) {
        return List.of(row.text(column).split(" ", -1));
    }
}
