package org.verdict.tools.samples.changepoint;

import java.util.Locale;
import org.verdict.changepoint.Statistic;
import org.verdict.report.page.Chart;
import org.verdict.report.page.Formula;
import org.verdict.report.page.Page;
import org.verdict.report.page.Series.Look;
import org.verdict.report.page.Style;
import org.verdict.tools.data.Csv;
import org.verdict.tools.samples.kit.Book;

/** The sheets that analyse a series. */
final class SeriesSheets {
    private static final int FIRST_ROW = 7;
    private static final int ROOM = 5000;
    private static final double[] WIDTHS = {4.6, 2, 2.2, 0.5, 1.8, 2, 2.2, 2.2, 0.5};
    private static final double CONCLUSION_HEIGHT = 1.35;

    /** One decimal where that shows at least four digits and fits the column; the user's data may be of any size. */
    private static final String LEVEL = "[<100]General;[<100000000]0.0;General";

    private SeriesSheets() {}

    static void yourSeries(Book book) {
        Page page = book.page("Your series", "Has the level changed, how often, and where?", WIDTHS);
        String count = "CHANGEPOINT_COUNT(series;max_k;\"%s\";alpha;min_length)";
        String locate = "CHANGEPOINT_LOCATE(series;changes;\"%s\";min_length)";
        String overflows = "COUNTA($F$" + (FIRST_ROW + ROOM) + ":$F$1048576)>0";
        String warning = "The data run past the yellow area, which holds " + ROOM
                + " values. For more, enter CHANGEPOINT_COUNT and CHANGEPOINT_LOCATE on a sheet of your own.";
        String conclusion = "IF(ISERROR(changes);VERDICT_WHY(changes);" + count.formatted("status") + ")";
        page.note(
                        "A2:O2",
                        "Clear the yellow column and paste your own numbers there, in time order. The example is the "
                                + "Nile's yearly flow at Aswan, 1871-1970 (Durbin and Koopman, 2001): observation 28 "
                                + "is 1898.")
                .heading("A6", "Settings")
                .input("A7", "Most changes to look for", "max_k", 5)
                .input("A8", "Chance of a false alarm", "alpha", 0.05)
                .input("A9", "Shortest segment", "min_length", 2)
                .inputArea(column("F", ROOM), "series")
                .column("F7", Csv.series("nile").column("flow"))
                .heading("A11", "Result")
                .result("A12", "Number of changes", "=" + count.formatted("k"), "0")
                .name("B12", "changes")
                .result("A13", "p-value for any change", "=" + count.formatted("p"), "0.0000")
                .answer("A3:O4", "=IF(" + overflows + ";\"" + warning + "\";" + conclusion + ")")
                .highlight("A3:O4", "OR(ISERROR($B$12);" + overflows + ")", Style.ALERT);
        plot(page, "series", ROOM, locate, "Value", "Position");
    }

    static void allTests(Book book) {
        Page page = book.page("All tests", "The eight tests on your series", 3.9, 2.2, 2.2, 2.2, 5.4, 13.5);
        page.note(
                        "A2:F2",
                        "Each test sets no change against k changes in the sheet Your series. Choose the test "
                                + "before you look: the smallest of eight p-values overstates the evidence. Rank tests "
                                + "resist outliers, and ordered tests are stronger when all changes go one way. "
                                + "Take the long-run variance if the series is autocorrelated.")
                .input("A6", "Number of changes, k", "test_k", 2)
                .choice("A7", "Variance", "test_variance", "sample", "long-run")
                .choice("A8", "Direction, if ordered", "test_direction", "down", "up")
                .input("A9", "Permutations", "test_permutations", 1999)
                .header("A11", "Test", "Statistic", "p-value", "Method", "What it is", "Conclusion");
        int row = 12;
        for (Statistic statistic : Statistic.values()) {
            String call = "CHANGEPOINT_TEST(series;test_k;\"%s\";A" + row
                    + ";\"variance=\"&test_variance;\"direction=\"&test_direction;\"permutations=\"&test_permutations)";
            String guard = statistic == Statistic.ORDERED_RANK_MAX ? "=IF(COUNT(series)>1000;\"%s\";%s)" : "=%2$s";
            String conclusion = "IF(ISERROR(C%1$s);VERDICT_WHY(C%1$s);%2$s)".formatted(row, call.formatted("status"));
            page.row(
                    "A" + row,
                    statistic.name().toLowerCase(Locale.ROOT).replace('_', ' '),
                    new Formula(guard.formatted("", call.formatted("statistic"))),
                    new Formula(guard.formatted("", call.formatted("p"))),
                    new Formula(guard.formatted("", call.formatted("method"))),
                    describe(statistic));
            page.row("F" + row, new Formula(guard.formatted("Left out above 1,000 values, being slow.", conclusion)));
            row++;
        }
        page.style("A12:F19", Style.BODY)
                .format("B12:B19", "0.000E+00")
                .format("C12:C19", "[<0.0001]0.0E+00;0.0000")
                .wrap("E12:F19")
                .highlight("C12:C19", "AND(ISNUMBER(C12);C12<=0.05)", Style.GOOD)
                .answer("A3:F4", "=F12");
        // Room for a conclusion with its warnings.
        page.leastHeight("A12:A19", CONCLUSION_HEIGHT);
    }

    static void drivers(Book book) {
        Page page = book.page("UK drivers", "Road casualties and the seat-belt law", WIDTHS);
        double[] drivers = Csv.series("uk_driver_deaths").column("drivers");
        String locate = "CHANGEPOINT_LOCATE(drivers;drivers_k;\"%s\")";
        String test = "=CHANGEPOINT_TEST(drivers;drivers_k;\"%s\")";
        page.note(
                        "A2:O2",
                        "Car drivers killed or seriously injured per month, UK 1969-84 (Harvey and Durbin, 1986), as "
                                + "in section 6.1 of the paper. Month 72 is December 1974, and month 169 is January "
                                + "1983, at whose end seat belts became compulsory. The seasons make the series "
                                + "autocorrelated, so the long-run p-value is the one to trust.")
                .heading("A6", "Settings")
                .input("A7", "Number of changes, k", "drivers_k", 2)
                .inputArea(column("F", drivers.length), "drivers")
                .column("F7", drivers)
                .heading("A9", "Result")
                .result("A10", "Statistic T(k)", "=CHANGEPOINT_T(drivers;drivers_k)", "0.00000")
                .result("A11", "p-value, if independent", test.formatted("p"), "0.0000")
                .result("A12", "Residual autocorrelation", test.formatted("autocorrelation"), "0.00")
                .result(
                        "A13",
                        "p-value, long-run variance",
                        "=CHANGEPOINT_TEST(drivers;drivers_k;\"p\";\"variance=long-run\")",
                        "0.0000")
                .answer("A3:O4", "=IF(ISERROR(B10);VERDICT_WHY(B10);" + locate.formatted("status") + ")");
        plot(page, "drivers", drivers.length, locate, "Drivers", "Month");
        page.format(column("H", drivers.length), "0");
    }

    /** Writes the segments, the columns round a series that stands in column F, and the two charts. */
    private static void plot(Page page, String series, int rows, String locate, String value, String time) {
        page.heading("A15", "Segments")
                .spill("A16:C37", locate.formatted("segments"), "General")
                .format("C17:C37", LEVEL)
                .style("A16:C16", Style.HEADER)
                .header("E6", time, value, "Fitted level", "Cusum")
                .fill(column("E", rows), "=IF(F7=\"\";\"\";ROW()-ROW($E$6))", "0")
                .spill(column("G", rows), locate.formatted("fitted"), LEVEL)
                .spill(column("H", rows), "CHANGEPOINT_CUSUM(" + series + ")", "General");
        new Chart("The series and its fitted levels", time, value)
                .add(Look.LINE, "F6", column("E", rows), column("F", rows))
                .add(Look.LINE, "G6", column("E", rows), column("G", rows))
                .placeOn(page, "J5:O18");
        new Chart("Cusum plot: it bends where the level changes", time, "Sum of deviations")
                .add(Look.LINE, "H6", column("E", rows), column("H", rows))
                .placeOn(page, "J19:O29");
    }

    private static String column(String letter, int rows) {
        return letter + FIRST_ROW + ":" + letter + (FIRST_ROW + rows - 1);
    }

    private static String describe(Statistic statistic) {
        return switch (statistic) {
            case ANOVA -> "T, the ANOVA-type test";
            case RANK -> "L, Aly and BuHamra (1996)";
            case LOMBARD -> "m, on ranks, Lombard (1987)";
            case ORASCH -> "t, Orasch (1999)";
            case ORDERED_CUSUM_MAX -> "t*1, Orasch's in one direction";
            case ORDERED_CUSUM -> "t*2, its integral";
            case ORDERED_RANK_MAX -> "A, Aly et al. (2003)";
            case ORDERED_RANK -> "A*, its integral";
        };
    }
}
