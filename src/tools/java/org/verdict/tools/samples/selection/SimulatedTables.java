package org.verdict.tools.samples.selection;

import java.util.List;
import java.util.function.Predicate;
import org.verdict.internal.Text;
import org.verdict.report.page.Formula;
import org.verdict.tools.samples.kit.Book;
import org.verdict.tools.samples.kit.Comparison;

/** Tables 5 to 11 and 22 to 32 of the thesis, simulated afresh. */
final class SimulatedTables {
    private static final String METHOD = """
            P* is 0.95. The number of replications is set on the sheet Planner; more make the comparison sharper. \
            A figure agrees if it is within 3.5 standard errors of the two simulations, the printed rounding, and an \
            allowance for details that the thesis leaves open: 0.003 in the chance of a correct selection (PCS) and 1% \
            in the total of observations, or twice that for the combined region. Paulson's zone is an odds ratio, \
            which the thesis rounds to 1.5 and 2 for differences of 0.06 and 0.11 from 0.85.""";

    /** The sampling error of both simulations, in units of the standard error of the live one. */
    private static final String ERRORS =
            Text.format("%s*SQRT(1+replications/%s)", PrintedRun.STANDARD_ERRORS, PrintedRun.REPLICATIONS);

    private final Book book;
    private final List<PrintedRun> runs = PrintedRun.all();

    private SimulatedTables(Book book) {
        this.book = book;
    }

    static void addTo(Book book) {
        new SimulatedTables(book).addAll();
    }

    private void addAll() {
        add(5, "KN+ with the combined region, on independent systems", "");
        add(
                6,
                "KN++ on independent systems",
                " The figures for Paulson contradict those of the same runs in Tables 5 and 22, which are the ones that"
                        + " simulation confirms; with enough replications they are flagged.");
        add(7, "KN++ on ten systems", "");
        add(
                8,
                "KN++ with different first stages, on three systems",
                " It is an extract from Tables 23 and 24.",
                run -> run.row().whole("k") == 3 && (run.table() == 24 || isBaselineOfTable8(run)));
        add(
                9,
                "KN++ on two systems",
                " It is an extract from Table 25.",
                run -> run.table() == 25 && run.row().number("p_best") == 0.85);
        add(10, "KN++ on four systems", " It repeats Table 28.", run -> run.table() == 28);
        add(11, "KN++ for a difference of 0.01", "");
        add(22, "KN+ with c = 1, on independent systems", "");
        add(
                23,
                "KN++ in the slippage and a favourable configuration",
                " The rows labelled EC are run as MFC: for a difference of 0.06 they repeat the MFC figures of"
                        + " Tables 26, 28 and 30, and the true EC needs fewer observations and cannot reach all"
                        + " these correlations.");
        add(24, "KN++ with different first stages", "");
        add(25, "KN++ with common random numbers, on two systems", "");
        for (int table = 26; table <= 31; table++) {
            String systems = Text.format("%s systems, the best at %s", table / 2 - 10, table % 2 == 0 ? 0.85 : 0.35);
            add(table, "KN++ with common random numbers: " + systems, "");
        }
        add(32, "Paulson's procedure under common random numbers", " It prints no difference; 0.06 fits.");
    }

    private void add(int table, String title, String remark) {
        add(table, title, remark, run -> run.table() == table);
    }

    private void add(int table, String title, String remark, Predicate<PrintedRun> belongs) {
        new Comparison<>(runs.stream().filter(belongs).toList())
                .column(
                        "Procedure",
                        "General",
                        2.4,
                        run -> run.row().text("procedure").split(" ", -1)[0])
                .column("Systems", "0", 1.8, run -> run.row().whole("k"))
                .column("Delta", "0.00", 1.3, run -> run.row().number("delta"))
                .column("Best", "0.00", 1.2, run -> run.row().number("p_best"))
                .column("Config.", "General", 1.8, run -> run.isMislabelled() ? "EC (MFC)" : run.configuration())
                .column("Correlation", "0.00", 2.2, run -> run.row().number("correlation"))
                .column("n0", "0", 1, run -> run.printed("n0"))
                .column("Zone", "0.000", 1.4, SimulatedTables::zone)
                .figure(
                        "PCS",
                        "0.000",
                        run -> run.printed("pcs"),
                        run -> call(run, "pcs"),
                        run -> ERRORS + "*SQRT({PCS printed}*(1-{PCS printed})/replications)+0.0005+"
                                + run.pcsAllowance())
                .figure(
                        "Total",
                        "0",
                        run -> run.printed("expected_total"),
                        run -> call(run, "expected_total"),
                        run -> ERRORS + "*{Standard error}+0.5+{Total printed}*" + run.totalAllowance())
                .column("Standard error", "0.0", 1.9, run -> new Formula(call(run, "expected_total_se")))
                .writeTo(
                        book.page("Table " + table, title),
                        SelectionWorkbook.THESIS + ", Table " + table + "." + remark,
                        METHOD);
    }

    private static boolean isBaselineOfTable8(PrintedRun run) {
        return run.table() == 23
                && run.isPaulson()
                && !run.isMislabelled()
                && run.row().number("delta") == 0.06;
    }

    private static Object zone(PrintedRun run) {
        if (!run.isPaulson()) {
            return new Formula("={Delta}");
        }
        return run.roundedOddsRatio() > 0
                ? run.roundedOddsRatio()
                : new Formula("=BERNOULLI_ODDS_RATIO({Best};{Delta})");
    }

    private static String call(PrintedRun run, String output) {
        return Text.format(
                "=BERNOULLI_SIM(\"%s\";BERNOULLI_CONFIG({Systems};{Best};{Delta};\"%s\");{Zone};0.95;\"%s\";"
                        + "{Correlation};{n0};\"replications=\"&replications;\"sampling=%s\";\"region=%s\")",
                run.procedure(), run.configuration(), output, run.sampling(), run.isCombined() ? "combined" : "1");
    }
}
