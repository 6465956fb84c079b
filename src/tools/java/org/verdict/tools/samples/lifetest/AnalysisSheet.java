package org.verdict.tools.samples.lifetest;

import java.util.List;
import java.util.stream.Stream;
import org.verdict.lifetest.IntervalMethod;
import org.verdict.report.page.Axis;
import org.verdict.report.page.Chart;
import org.verdict.report.page.Formula;
import org.verdict.report.page.Formulas;
import org.verdict.report.page.Page;
import org.verdict.report.page.Series.Look;
import org.verdict.report.page.Style;
import org.verdict.tools.data.Csv;

/** The sheet for the user's own test, filled with the cracks data, and the working sheet that feeds its charts. */
final class AnalysisSheet {
    private static final int METHODS = IntervalMethod.values().length;
    private static final String RATE_FORMAT = "0.000E+00;-0.000E+00;0";
    private static final String LIFE_FORMAT = "[>=100000]0.000E+00;[>=1]0.00;0.000E+00";

    private AnalysisSheet() {}

    static void write(Page page, Page working) {
        page.widths(2.2, 2.1, 2, 0.4, 5, 2.2, 2.2, 3.2, 2.2, 0.4, 2.6, 2.6, 2.6, 2.6)
                .note(
                        "A2:N2",
                        "Replace the yellow cells: a row for each inspection, with its time and the units newly found"
                                + " failed, then a last row with the survivors and no time. Lifetimes are taken to be"
                                + " gamma distributed. The example is 167 turbine parts inspected for cracks, in days"
                                + " (Meeker and Escobar, 1998).");
        writeInputs(page);
        writeFit(page);
        writeWorking(working, page);
        writeIntervals(page, working);
        page.answer(
                        "A3:N4",
                        "=IF(COUNTA(A5007:B100000)>0;\"The data run past row 5006, the end of the yellow area: insert"
                                + " rows inside it and paste again.\";IF(ISERROR(status);VERDICT_WHY(status);status))")
                .highlight("A3:N4", "OR(ISERROR(status);COUNTA($A$5007:$B$100000)>0)", Style.ALERT);
        drawCharts(page, working);
    }

    private static void writeInputs(Page page) {
        List<Object[]> cracks = Csv.series("nelson_cracks").rows().stream()
                .map(row -> new Object[] {
                    row.text("end_day").isEmpty() ? "survivors" : (Object) row.number("end_day"), row.number("parts")
                })
                .toList();
        page.header("A6", "Time", "Units", "Expected")
                .inputArea("A7:A5006", "times")
                .inputArea("B7:B5006", "counts")
                .put("A7", cracks)
                .heading("E6", "Settings")
                .input("E7", "Shape (0 if unknown)", "shape", 2)
                .input("E8", "Confidence", "confidence", 0.95)
                .format("F8", "0.0%")
                .choice(
                        "E9",
                        "Method for the answer",
                        "method",
                        Stream.of(IntervalMethod.values()).map(Enum::name).toArray())
                .input("E10", "Bootstrap resamples", "resamples", 2000);
    }

    private static void writeFit(Page page) {
        page.heading("H6", "Fitted gamma")
                .result("H7", "Shape", fit("shape"), "0.000")
                .row("H7", new Formula("=IF(shape=0;\"Shape, estimated\";\"Shape, as given\")"))
                .result("H8", "Rate parameter", fit("rate"), RATE_FORMAT)
                .result("H9", "Mean life", fit("mean"), LIFE_FORMAT)
                .result("H10", "p of the fit", fit("fit_p"), "[<0.001]\"< 0.001\";0.000")
                .name("I7", "fitted_shape")
                .name("I8", "fitted_rate");
    }

    private static void writeWorking(Page working, Page page) {
        String time = relative(page, "A7");
        String count = relative(page, "B7");
        working.widths(2.2, 2.2, 2.2, 2.2, 0.5, 2.2, 2.2, 0.5, 2.2, 2.2, 2.4, 2.4, 0.5, 2.2, 2.4, 2.4, 2.4, 2.4)
                .note(
                        "A2:R2",
                        "Nothing here needs changing. The two tables with lower-case headers are results of"
                                + " GAMMA_GROUPED_FIT and GAMMA_GROUPED_CI.")
                .note("A3:R3", new Formula("=" + interval("status", "method")))
                .name("A3", "status")
                .spill("A6:D5006", "GAMMA_GROUPED_FIT(times;counts;\"classes\";shape)", "General")
                .style("A6:D6", Style.HEADER)
                .format("B7:B5006", "0.0")
                .header("F6", "Time", "Observed")
                .fill("F7:F5006", "=IF(AND(ISNUMBER(%1$s);ISNUMBER(%2$s));%1$s;\"\")".formatted(time, count), "General")
                .fill("G7:G5006", "=IF(F7=\"\";\"\";IFERROR(N(G6)+100*%s/SUM(counts);\"\"))".formatted(count), "0.0")
                .result("J4", "Rate", limitIfShapeKnown("lower"), RATE_FORMAT)
                .row("L4", new Formula(limitIfShapeKnown("upper")))
                .style("L4", Style.RESULT)
                .format("L4", RATE_FORMAT)
                .header("I6", "Time", "Fitted", "Lower limit", "Upper limit")
                .fill("I7:I57", "=MAX(times)*1.25*(ROW()-ROW($I$7))/50", "General")
                .fill("J7:J57", failedBy("fitted_rate", "fitted_shape"), "0.0")
                .fill("K7:K57", failedBy("$K$4", "shape"), "0.0")
                .fill("L7:L57", failedBy("$L$4", "shape"), "0.0")
                .spill("N6:R14", interval("methods", "\"LR\""), RATE_FORMAT)
                .style("N6:R6", Style.HEADER)
                .format("Q7:R14", LIFE_FORMAT)
                .header("N16", "Method", "Position", "Position")
                .fill("N17:N24", "=N7&\"\"", "General")
                .fill("O17:P24", "=IF(ISNUMBER(Q7);ROW($O$25)-ROW();\"\")", "0");
        page.fill("C7:C5006", "=" + relative(working, "B7"), "0.0");
    }

    private static void writeIntervals(Page page, Page working) {
        page.header("E12", "Interval", "Rate from", "Rate to", "Mean from", "Mean to");
        page.put(
                "E13",
                Stream.of(IntervalMethod.values())
                        .map(method -> new Object[] {method + ": " + describe(method)})
                        .toList());
        page.style("E13:E20", Style.BODY)
                .wrap("E13:E20")
                .fill("F13:I20", "=" + relative(working, "O7"), RATE_FORMAT)
                .format("H13:I20", LIFE_FORMAT)
                .highlight("E13:I20", "LEFT($E13;LEN(method)+1)=method&\":\"", Style.GOOD)
                .note(
                        "E21:I22",
                        "LR stays closest to its confidence. The others are Baklizi and Al-Nasser's; they need a known"
                                + " shape, two inspections and units in different classes.");
    }

    private static void drawCharts(Page page, Page working) {
        String curve = working.absolute("I7:I57");
        new Chart("Units failed, observed and fitted", "Time", "Failed (%)")
                .add(Look.LINE, working.absolute("J6"), curve, working.absolute("J7:J57"))
                .add(Look.POINTS, working.absolute("G6"), working.absolute("F7:F5006"), working.absolute("G7:G5006"))
                .add(Look.DASHED, working.absolute("K6"), curve, working.absolute("K7:K57"))
                .add(Look.DASHED, working.absolute("L6"), curve, working.absolute("L7:L57"))
                .placeOn(page, "K6:N22");
        Chart intervals =
                new Chart("The intervals for the mean life (a lone point has no upper limit)", "Mean life", "Method");
        for (int i = 0; i < METHODS; i++) {
            intervals.add(
                    Look.LINE_AND_POINTS,
                    working.absolute("N" + (17 + i)),
                    working.absolute("Q%1$s:R%1$s".formatted(7 + i)),
                    working.absolute("O%1$s:P%1$s".formatted(17 + i)));
        }
        intervals.yAxis(y -> y.from(0).to(METHODS + 1)).yAxis(Axis::unlabelled).placeOn(page, "E24:N38");
    }

    private static String describe(IntervalMethod method) {
        return switch (method) {
            case LR -> "likelihood ratio";
            case CM -> "Chen and Mi";
            case BTS -> "bootstrap-t";
            case PRC -> "percentile";
            case BC -> "bias corrected";
            case BCA -> "BC and accelerated";
            case JAC -> "jackknife";
            case BSD -> "bootstrap deviation";
        };
    }

    /** A cell of another sheet, in a formula that is filled down or across. */
    private static String relative(Page page, String cell) {
        return Formulas.sheet(page.name()) + cell;
    }

    private static String interval(String output, String method) {
        return "GAMMA_GROUPED_CI(times;counts;shape;confidence;\"%s\";%s;resamples)".formatted(output, method);
    }

    private static String fit(String output) {
        return "=IFERROR(GAMMA_GROUPED_FIT(times;counts;\"%s\";shape);\"none\")".formatted(output);
    }

    /** With the shape unknown, the limits of the rate do not bound the curve. */
    private static String limitIfShapeKnown(String output) {
        return "=IF(shape>0;IFERROR(%s;\"\");\"\")".formatted(interval(output, "method"));
    }

    private static String failedBy(String rate, String shape) {
        return "=IF(ISNUMBER(%1$s);100*GAMMA.DIST(I7*%1$s;%2$s;1;1);\"\")".formatted(rate, shape);
    }
}
