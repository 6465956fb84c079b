package org.verdict.tools.samples.lifetest;

import org.verdict.report.page.Axis;
import org.verdict.report.page.Chart;
import org.verdict.report.page.Formula;
import org.verdict.report.page.Page;
import org.verdict.report.page.Series.Look;
import org.verdict.report.page.Style;

/** The number of units and inspections that give a likelihood-ratio interval of a wanted width. */
final class PlannerSheet {
    /** The width falls as one over the root of the units, so one large simulated test sets the scale. */
    private static final String PILOT_UNITS = "10000";

    private PlannerSheet() {}

    static void write(Page page) {
        page.widths(5.6, 2.2, 0.5, 2, 2, 2, 2, 2, 2, 0.5, 2.6, 2.6, 2.6, 2.6)
                .note(
                        "A2:N2",
                        "Enter what you expect and the precision that you want. The width is the upper less the lower"
                                + " limit of the LR interval, as a share of the true rate: 30% is about ±15%, for the"
                                + " mean life too. The shape is taken as known, and the inspections as equally spaced.")
                .heading("A6", "The test")
                .input("A7", "Shape", "plan_shape", 2)
                .input("A8", "Expected mean life", "plan_mean", 2000)
                .input("A9", "Length of the test", "plan_length", 1800)
                .input("A10", "Inspections", "plan_inspections", 4)
                .input("A11", "Confidence", "plan_confidence", 0.95)
                .input("A12", "Wanted width", "plan_width", 0.3)
                .format("B11:B12", "0.0%")
                .input("A13", "Simulated tests", "plan_replications", 1000);
        writePlan(page);
        writeGrid(page);
    }

    private static void writePlan(Page page) {
        String pilot = simulated("plan_inspections", PILOT_UNITS, "median_width");
        page.heading("A15", "The plan")
                .result(
                        "A16",
                        "Share that survives",
                        "=1-GAMMA.DIST(plan_length;plan_shape;plan_mean/plan_shape;1)",
                        "0.0%")
                .name("B16", "plan_censored")
                .result("A17", "Time between inspections", "=plan_length/plan_inspections", "General")
                .result("A18", "Units needed", "=ROUNDUP(%s*(%s/plan_width)^2;0)".formatted(PILOT_UNITS, pilot), "0")
                .result(
                        "A19",
                        "Median width with these",
                        "=" + simulated("plan_inspections", "B18", "median_width"),
                        "0.0%")
                .result(
                        "A20",
                        "Intervals that hold the rate",
                        "=1-" + simulated("plan_inspections", "B18", "total"),
                        "0.0%")
                .answer(
                        "A3:N4",
                        "=IF(OR(COUNT(B7:B12)<6;MIN(B7:B12)<=0);\"Enter a number above 0 in each yellow cell.\";"
                                + "IF(ISERROR(B18);VERDICT_WHY(B18);IF(ISERROR(B19);VERDICT_WHY(B19);"
                                + "\"Put about \"&B18&\" units on test and inspect them at intervals of \"&"
                                + "ROUNDSIG(B17;4)&\": the median width is then \"&"
                                + "IF(ISNUMBER(B19);ROUND(100*B19;1)&\"% of the rate\";\"unbounded\")&\", and \"&"
                                + "ROUND(100*B20;1)&\"% of the simulated intervals hold the true rate.\")))");
    }

    private static void writeGrid(Page page) {
        page.heading("D6", "Median width, by units and number of inspections")
                .header("D7", "Units")
                .row("E7", 1, 2, 4, 8, 16)
                .style("E7:I7", Style.INPUT)
                .column("D8", 10, 20, 30, 50, 100, 200, 500, 1000)
                .style("D8:D15", Style.INPUT)
                .fill("E8:I15", "=IFERROR(" + simulated("E$7", "$D8", "median_width") + ";\"\")", "0.0%")
                .highlight("E8:I15", "AND(ISNUMBER(E8);E8<=plan_width)", Style.GOOD)
                .note(
                        "D17:I20",
                        "Green widths are as narrow as you want. With a known shape, more inspections add little:"
                                + " the units and the length of the test matter most. Estimating the shape takes at"
                                + " least two inspections and more units.");
        new Chart("Width by the number of units", "Units", "Median width / rate")
                .add(Look.LINE_AND_POINTS, label(page, "K23", "E7"), "D8:D15", "E8:E15")
                .add(Look.LINE_AND_POINTS, label(page, "M23", "I7"), "D8:D15", "I8:I15")
                .xAxis(Axis::logarithmic)
                .xAxis(x -> x.from(10))
                .placeOn(page, "K6:N23");
    }

    /** Writes a series' name in a cell that the chart covers. */
    private static String label(Page page, String cell, String inspections) {
        page.row(cell, new Formula("=%1$s&IF(%1$s=1;\" inspection\";\" inspections\")".formatted(inspections)));
        return cell;
    }

    private static String simulated(String inspections, String units, String output) {
        return "GAMMA_GROUPED_COVERAGE(plan_shape;%s;plan_censored;%s;\"LR\";\"%s\";plan_confidence;\"correct\";"
                        .formatted(inspections, units, output)
                + "plan_replications)";
    }
}
