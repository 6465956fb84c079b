package org.verdict.tools.samples.cusum;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.verdict.report.page.Formula;
import org.verdict.report.page.Page;
import org.verdict.tools.data.Csv;
import org.verdict.tools.data.Csv.Row;
import org.verdict.tools.samples.kit.Book;
import org.verdict.tools.samples.kit.Comparison;

/** The numerical tables of the thesis, printed beside computed. */
final class ThesisTables {
    private static final String THESIS = "Petek Yontay (2011), A Two-Sided CUSUM for First-Order Integer-Valued"
            + " Autoregressive Processes of Poisson Counts, ";
    private static final String LAST_DIGIT = "0.005";
    private static final String AGREEMENT = " A figure agrees when it is right to its last printed digit.";
    private static final String CUT_OFF =
            " The thesis takes a count more than 8 standard deviations above the mean for a"
                    + " signal, which makes some ARLs of the lower side too small.";
    private static final String TWICE = " A few figures were evidently rounded twice, first to three decimals.";
    private static final String PROCESS = "{Mean};{Auto-correlation};";
    private static final String LIMITS = "{Upper k};{Upper h};{Lower k};{Lower h}";
    private static final String UPPER = "CUSUM_ARL(" + PROCESS + "{Upper k};{Upper h})";
    private static final String LOWER = "CUSUM_ARL(" + PROCESS + "\"k_lower=\"&{Lower k};\"h_lower=\"&{Lower h})";
    private static final Set<String> SHIFT_TABLES =
            Set.of("4.13", "4.14", "4.16", "4.17", "4.19", "4.21", "4.22", "4.23", "4.24", "4.25", "4.26");
    private static final double NARROW = 1.7;

    private ThesisTables() {}

    static void addTo(Book book) {
        addDesigns(book.page("Designs", "The recommended designs"));
        Predicate<Row> oneSided =
                row -> row.text("h_upper").isEmpty() || row.text("h_lower").isEmpty();
        Predicate<Row> shifted = row -> SHIFT_TABLES.contains(row.text("table"));
        addAverages(
                book.page("In control", "Two-sided charts in control"),
                oneSided.or(shifted).negate(),
                "Tables 3.1, 4.4 to 4.11, A.1, B.1 and C.1.",
                TWICE);
        addAverages(
                book.page("Shifts", "Two-sided charts after a shift"),
                shifted.and(oneSided.negate()),
                "Tables 4.13, 4.14, 4.16, 4.17, 4.19 and 4.21 to 4.26.",
                TWICE);
        addAverages(book.page("One side", "One-sided charts"), oneSided, "Tables 4.10, 4.11 and C.1.", CUT_OFF + TWICE);
        addBalance(book.page("Balance", "The balance of the two sides"));
        addApproximations(book.page("Approximation", "Two sides from one-sided charts"));
        addSimulations(book.page("Simulation", "Simulated run lengths"));
    }

    private static void addDesigns(Page page) {
        String design = "=CUSUM_DESIGN(" + PROCESS + "500;\"%s\";\"both\";{Upper k};{Lower k})";
        String shifted = "CUSUM_ARL(%s*" + PROCESS + LIMITS + ")<{ARL computed}";
        String unbiased = "=IF(AND(" + shifted.formatted("1.05") + ";" + shifted.formatted("0.95") + ");1;0)";
        withChart(new Comparison<>(Csv.table("cusum-designs").rows()))
                .figure("ARL", "0.0", row -> 500, row -> "=CUSUM_ARL(" + PROCESS + LIMITS + ")", row -> "50")
                .figure("Unbiased", "0", row -> 1, row -> unbiased, row -> "0")
                .column("Upper h found", "General", NARROW, row -> new Formula(design.formatted("h_upper")))
                .column("Lower h found", "General", NARROW, row -> new Formula(design.formatted("h_lower")))
                .writeTo(
                        page,
                        THESIS + "Table 5.1.",
                        "The thesis recommends these designs as having an ARL of 500 ± 50 that falls when the mean"
                                + " moves by 5% either way. Its own Table 4.26 shows that h 29 and 5 is biased, and"
                                + " three designs whose h it raised to remove a bias end above 550."
                                + " The last columns are what CUSUM_DESIGN finds for the same k: always one of the"
                                + " recommended pairs, except h 30 and 17, which is better balanced than those"
                                + " listed.");
    }

    private static void addAverages(Page page, Predicate<Row> belongs, String tables, String differences) {
        List<Row> rows = Csv.table("cusum-arl").where(belongs).rows();
        Comparison<Row> table = withChart(withTable(rows));
        boolean headStarts = rows.stream().anyMatch(row -> row.number("start_upper") > 0);
        if (headStarts) {
            table.column("Upper start", "General", NARROW, row -> row.number("start_upper"))
                    .column("Lower start", "General", NARROW, row -> row.number("start_lower"));
        }
        String formula = "=CUSUM_ARL(" + PROCESS + LIMITS + (headStarts ? ";{Upper start};{Lower start})" : ")");
        table.figure("ARL", "0.00", row -> row.number("arl"), row -> formula, row -> LAST_DIGIT)
                .column("Note", "General", 6.5, row -> row.text("note").isEmpty() ? roundedTwice() : row.text("note"))
                .writeTo(
                        page,
                        THESIS + tables,
                        "Exact average run lengths (ARL), by CUSUM_ARL." + AGREEMENT + differences);
    }

    private static Formula roundedTwice() {
        return new Formula("=IF(AND({ARL agrees}=\"no\";ROUND(ROUND({ARL computed};3);2)={ARL printed});"
                + "\"rounded twice, from \"&ROUND({ARL computed};5);\"\")");
    }

    private static void addBalance(Page page) {
        withChart(withTable(Csv.table("cusum-balance").rows()))
                .figure(
                        "Upper ARL",
                        "0.00",
                        row -> row.number("arl_upper"),
                        row -> "=" + UPPER,
                        row -> row.text("arl_upper").matches(".*\\.\\d") ? "0.05" : LAST_DIGIT)
                .figure("Lower ARL", "0.00", row -> row.number("arl_lower"), row -> "=" + LOWER, row -> LAST_DIGIT)
                .figure(
                        "Ratio",
                        "0.00",
                        row -> row.number("ratio"),
                        row -> "={Lower ARL computed}/{Upper ARL computed}",
                        row -> LAST_DIGIT)
                .writeTo(
                        page,
                        THESIS + "Tables 4.24 to 4.26, last three columns.",
                        "The ARL of each side alone, and the lower over the upper." + AGREEMENT + CUT_OFF);
    }

    private static void addApproximations(Page page) {
        withChart(new Comparison<>(Csv.table("cusum-approximation").rows()))
                .figure(
                        "Approximate ARL",
                        "0.00",
                        row -> row.number("arl"),
                        row -> "=CUSUM_ARL_APPROX(" + PROCESS + LIMITS + ")",
                        row -> LAST_DIGIT)
                .column("Exact ARL", "0.00", 2.3, row -> new Formula("=CUSUM_ARL(" + PROCESS + LIMITS + ")"))
                .column("Error", "0.00%", NARROW, row -> new Formula("={Approximate ARL computed}/{Exact ARL}-1"))
                .writeTo(
                        page,
                        THESIS + "Table C.1, of which Table 4.10 is a part.",
                        "Equation (4.1), by CUSUM_ARL_APPROX." + AGREEMENT + CUT_OFF
                                + " That can reach the last digit here.");
    }

    private static void addSimulations(Page page) {
        String simulation =
                "=CUSUM_SIM(" + PROCESS + LIMITS + ";\"output=%s\";\"replications=\"&replications;\"seed=\"&ROW())";
        page.input("B7", "Runs", "replications", 500);
        withChart(new Comparison<>(Csv.table("cusum-simulated").rows()).headerAt(9))
                .figure(
                        "Simulated ARL",
                        "0.00",
                        row -> row.number("arl"),
                        row -> simulation.formatted("arl"),
                        row -> "3.5*{Standard error}*SQRT(1+replications/100000)")
                .column("Standard error", "0.00", 2.3, row -> new Formula(simulation.formatted("se")))
                .column("Exact ARL", "0.00", 2.3, row -> new Formula("=CUSUM_ARL(" + PROCESS + LIMITS + ")"))
                .writeTo(
                        page,
                        THESIS + "Table A.1, of which Table 3.1 is a part.",
                        "The thesis simulated 100,000 runs of each chart, and CUSUM_SIM simulates the number in the"
                                + " yellow cell. They agree when they differ by at most 3.5 standard errors.");
    }

    private static Comparison<Row> withTable(List<Row> rows) {
        return new Comparison<>(rows).column("Table", row -> row.text("table"));
    }

    private static Comparison<Row> withChart(Comparison<Row> table) {
        return table.column("Mean", row -> row.number("mean"))
                .column("Auto-correlation", row -> row.number("autocorrelation"))
                .column("Upper k", "General", NARROW, row -> setting(row, "k_upper"))
                .column("Upper h", "General", NARROW, row -> setting(row, "h_upper"))
                .column("Lower k", "General", NARROW, row -> setting(row, "k_lower"))
                .column("Lower h", "General", NARROW, row -> setting(row, "h_lower"));
    }

    private static Double setting(Row row, String column) {
        return row.text(column).isEmpty() ? null : Double.valueOf(row.number(column));
    }
}
