package org.verdict.tools.samples.cusum;

import java.util.List;
import org.verdict.report.page.Chart;
import org.verdict.report.page.Formula;
import org.verdict.report.page.Page;
import org.verdict.report.page.Series.Look;
import org.verdict.report.page.Style;
import org.verdict.tools.data.Csv;
import org.verdict.tools.samples.kit.Book;

/** Fits a column of counts, designs a chart for them and runs it. */
final class MonitorSheet {
    private static final int FIRST_ROW = 7;
    private static final int LAST_ROW = 5006;
    private static final int MONTHS_BEFORE_THE_LAW = 169;

    private static final String BASELINE = "INDEX(counts;1):INDEX(counts;last_fitted)";
    private static final String CHARTED = "INDEX(counts;first_charted):INDEX(counts;last_count)";
    private static final String CHART = "$B$19;$B$20;$B$21;$B$22";

    private MonitorSheet() {}

    static void addTo(Book book) {
        Page page = book.page("Monitor", "Have the counts changed?", 6.2, 2, 0.4, 1.7, 1.6, 0.4);
        page.note(
                        "A2:N2",
                        "Paste your counts into the yellow column, without a heading, and set the yellow cells. The"
                                + " example is van drivers killed per month in Great Britain, 1969-84 (Harvey and"
                                + " Durbin, 1986). Seat belts became compulsory in month 170; deaths were falling"
                                + " before that too, so a signal shows a change but not its cause.")
                .header("D6", "Position", "Count")
                .fill(down("D"), "=IF(E7=\"\";\"\";ROW()-ROW($D$6))", "0")
                .inputArea(down("E"), "counts")
                .column("E7", Csv.series("uk_van_drivers_killed").column("killed"))
                .heading("A6", "Settings")
                .input("A7", "Fit on the counts up to position", "fit_until", MONTHS_BEFORE_THE_LAW)
                .input("A8", "Run the chart from position", "chart_from", MONTHS_BEFORE_THE_LAW + 1)
                .input("A9", "Wanted periods between false alarms", "target", 500)
                .choice("A10", "Side to watch", "side", "both", "upper", "lower")
                .choice("A11", "Restart after a signal", "restart", "no", "yes");
        addWorkings(page);
        addResults(page);
        addSums(page);
        addAnswer(page);
        addCharts(page);
    }

    /** Positions beyond the data, as after pasting a shorter series, fall back on all the counts. */
    private static void addWorkings(Page page) {
        String last = "=MAX(1;SUMPRODUCT(MAX((counts<>\"\")*(ROW(counts)-ROW($E$6)))))";
        page.heading("V5", "Workings")
                .header("V6", "Last count", "Last fitted", "First charted")
                .name("V7", "last_count")
                .name("W7", "last_fitted")
                .name("X7", "first_charted")
                .fill("V7", last, "0")
                .fill("W7", "=IF(N(fit_until)<1;last_count;MIN(INT(fit_until);last_count))", "0")
                .fill("X7", "=IF(OR(N(chart_from)<1;N(chart_from)>last_count);1;INT(chart_from))", "0")
                .header("V9", "Position", "Upper limit", "Lower limit")
                .put("V10", List.of(limits("first_charted"), limits("last_count")))
                .style("V10:X11", Style.BODY)
                .header("V13", "Position", "Fitted mean")
                .put("V14", List.of(level("1"), level("last_count")))
                .style("V14:W15", Style.BODY)
                .format("W14:W15", "0.00");
    }

    private static void addResults(Page page) {
        page.heading("A13", "Fitted model")
                .result("A14", "Mean", "=INAR_FIT(" + BASELINE + ")", "0.000")
                .result("A15", "Autocorrelation (at least 0)", "=MAX(0;" + fit("autocorrelation") + ")", "0.000")
                .result("A16", "Dispersion (at least 1)", "=MAX(1;" + fit("dispersion") + ")", "0.000")
                .heading("A18", "Chart")
                .result("A19", "Upper reference value k", "=" + design("k_upper"), "General")
                .result("A20", "Upper limit h", "=" + design("h_upper"), "General")
                .result("A21", "Lower reference value k", "=" + design("k_lower"), "General")
                .result("A22", "Lower limit h", "=" + design("h_lower"), "General")
                .result("A23", "Its periods between false alarms", "=" + design("arl"), "0.0")
                .result(
                        "A24",
                        "Periods to the first signal",
                        "=CUSUM_SIGNAL(" + CHARTED + ";" + CHART + ")",
                        "0;;\"none\"")
                .note(
                        "A26:B38",
                        new Formula("=IFERROR(" + fit("status") + ";\"\")&CHAR(10)&CHAR(10)&IFERROR(" + design("status")
                                + ";\"\")"));
    }

    private static void addSums(Page page) {
        page.heading("P5", "The chart, period by period")
                .header("P6", "Position", "Upper sum", "Lower sum", "Signal", "As drawn")
                .spill("Q7:S" + LAST_ROW, "CUSUM_CHART(" + CHARTED + ";" + CHART + ";0;0;restart)", "General")
                .fill(down("P"), "=IF(ISNUMBER(Q7);first_charted+ROW()-ROW($P$7);\"\")", "0")
                .format(down("S"), "\"up\";\"down\";\"\"")
                .highlight(down("S"), "N(S7)<>0", Style.ALERT)
                .fill(down("T"), "=IF(ISNUMBER(R7);-R7;\"\")", "General");
    }

    private static void addAnswer(Page page) {
        String signal = "\"The chart signals \"&IF(INDEX(" + down("S") + ";B24)>0;\"an increase\";\"a decrease\")"
                + "&\" at position \"&(first_charted+B24-1)&\".\"";
        String quiet = "\"The chart gives no signal up to position \"&last_count&\".\"";
        String basis = "\" It runs from position \"&first_charted&\", is fitted to the first \"&last_fitted"
                + "&\" counts, and gives a false alarm every \"&ROUND(B23)&\" periods on average.\"";
        page.answer(
                "A3:N4",
                "=IF(COUNTA(E" + (LAST_ROW + 1) + ":E1048576)>0;\"The counts run past the yellow column, which holds \""
                        + "&ROWS(counts)&\": remove the oldest.\";"
                        + "IF(AND(last_count>1;ISERROR(VALUE(INDEX(counts;1)&\"\")));"
                        + "\"The yellow column must start with a count: remove its heading or blank.\";"
                        + "IF(ISERROR(B14);VERDICT_WHY(B14);IF(ISERROR(B19);VERDICT_WHY(B19);"
                        + "IF(ISERROR(B24);\"Counting from position \"&first_charted&\": \"&VERDICT_WHY(B24);"
                        + "IF(B24=0;" + quiet + ";" + signal + ")&" + basis + ")))))");
    }

    private static void addCharts(Page page) {
        new Chart("CUSUM chart", "Position", "Sum (lower drawn below 0)")
                .add(Look.LINE, "Q6", down("P"), down("Q"))
                .add(Look.LINE, "R6", down("P"), down("T"))
                .add(Look.DASHED, "W9", "V10:V11", "W10:W11")
                .add(Look.DASHED, "X9", "V10:V11", "X10:X11")
                .placeOn(page, "G6:N21");
        new Chart("Counts", "Position", "Count")
                .add(Look.LINE, "E6", down("D"), down("E"))
                .add(Look.DASHED, "W13", "V14:V15", "W14:W15")
                .placeOn(page, "G22:N36");
    }

    private static Object[] limits(String position) {
        return new Object[] {
            new Formula("=" + position),
            new Formula("=IFERROR(IF($B$20>0;$B$20;\"\");\"\")"),
            new Formula("=IFERROR(IF($B$22>0;-$B$22;\"\");\"\")")
        };
    }

    private static Object[] level(String position) {
        return new Object[] {new Formula("=" + position), new Formula("=IFERROR($B$14;\"\")")};
    }

    private static String fit(String output) {
        return "INAR_FIT(" + BASELINE + ";\"" + output + "\")";
    }

    private static String design(String output) {
        return "CUSUM_DESIGN($B$14;$B$15;target;\"" + output + "\";side;0;0;$B$16)";
    }

    private static String down(String column) {
        return column + FIRST_ROW + ":" + column + LAST_ROW;
    }
}
