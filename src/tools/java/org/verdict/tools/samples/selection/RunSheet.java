package org.verdict.tools.samples.selection;

import java.util.Arrays;
import org.verdict.report.page.Chart;
import org.verdict.report.page.Formula;
import org.verdict.report.page.Page;
import org.verdict.report.page.Series.Look;
import org.verdict.report.page.Style;
import org.verdict.selection.BernoulliSystems;
import org.verdict.table.grid.Address;
import org.verdict.tools.samples.kit.Book;

/** The sheet on which a user enters results as they come, and the trace behind its chart. */
final class RunSheet {
    private static final int SYSTEMS = 20;
    private static final int LAST_ROW = 5006;

    private RunSheet() {}

    static void addTo(Book book) {
        double[] widths = new double[10 + SYSTEMS];
        Arrays.fill(widths, 1.75);
        System.arraycopy(new double[] {4.9, 2.5, 1.4, 2.5, 0.2, 3.4, 3.4, 3.4, 0.3, 1.1}, 0, widths, 0, 10);
        Page page = book.page("Run", "Which system is the best?", widths);
        Page trace = book.page("Trace", "The run, stage by stage", 2, 9, 3, 3);
        addInputs(page);
        addData(page);
        addResults(page);
        // A status with warnings takes four lines.
        page.leastHeight("A4", 1.4);
        trace.note(
                        "A2:D2",
                        "The figures behind the chart on the sheet Run. They follow the two systems that lasted"
                                + " longest. The run goes on while the statistic is within its limits.")
                .spill("A4:D" + (LAST_ROW - 2), call("trace"), "0.00")
                .format("A5:A" + (LAST_ROW - 2), "0")
                .style("A4:D4", Style.HEADER)
                .freeze(4);
        Chart chart = new Chart("Sampling goes on within the limits", "Stage", "Statistic");
        for (String column : new String[] {"B", "C", "D"}) {
            chart.add(
                    column.equals("B") ? Look.LINE : Look.DASHED,
                    trace.absolute(column + 4),
                    trace.absolute("A5:A" + (LAST_ROW - 2)),
                    trace.absolute(column + "5:" + column + (LAST_ROW - 2)));
        }
        chart.placeOn(page, "F6:H25");
    }

    private static void addInputs(Page page) {
        page.note(
                        "A2:N2",
                        "Enter results on the right as they come: one column per system under a name, one row per"
                                + " stage. KN++ and KN take any numbers; the others take 1/0, yes/no or pass/fail."
                                + " The column of a system that is out may stop. The example is simulated: whether"
                                + " four designs meet a deadline under the same orders.")
                .choice("A6", "Procedure", "procedure", "KN++", "KN", "Paulson", "BKS", "BK", "SH")
                .choice("A7", "The best mean is the", "goal", "largest", "smallest")
                .input("A8", "Chance of a correct choice", "p_star", 0.95)
                .input("A9", "Difference worth detecting", "difference", 0.06)
                .input("A10", "First stage", "first_stage", 10)
                .choice("A11", "Random numbers in a row", "sampling", "common", "independent")
                .choice("A12", "Region", "region", 1, 2, 3, "parallel", "combined")
                .input("A13", "Odds ratio worth detecting", "odds_ratio", 2)
                .input("A14", "Results per system", "sample_size", 200)
                .note("C9:D9", " KN++ and KN")
                .note("C10:D10", " KN++ 10, KN 30")
                .note("C11:D11", " KN++ and KN")
                .note("C12:D12", " KN++ and KN")
                .note("C13:D13", " Paulson and BKS")
                .note("C14:D14", " BK and SH");
    }

    private static void addData(Page page) {
        String last = Address.letters(9 + SYSTEMS);
        double[][] rows =
                BernoulliSystems.of(new double[] {0.72, 0.85, 0.6, 0.77}, 0.15).sample(800, 1);
        page.inputArea("K6:" + last + LAST_ROW, "results")
                .row("K6", "Design A", "Design B", "Design C", "Design D")
                .put(
                        "K7",
                        Arrays.stream(rows)
                                .map(row -> Arrays.stream(row).boxed().toArray())
                                .toList())
                .header("J6", "Row")
                .fill("J7:J" + LAST_ROW, "=ROW()-ROW($J$6)", "0")
                .note(
                        "A5:N5",
                        new Formula("=IF(COUNTA(K6:AMJ100000)>COUNTA(results);\"Some data lie outside the yellow area"
                                + " and are not used: insert rows or columns inside it to make room.\";\"\")"))
                .highlight("A5", "A5<>\"\"", Style.ALERT);
    }

    private static void addResults(Page page) {
        String systems = "A21:D" + (20 + SYSTEMS);
        page.result("A16", "Selected column (0: none yet)", "=" + call("selected"), "0")
                .result("A17", "Stages run", "=IFERROR(" + call("stage") + ";\"\")", "0")
                .result("A18", "Results used", "=IFERROR(" + call("observations") + ";\"\")", "0")
                .spill("A20:D" + (20 + SYSTEMS), call("systems"), "General")
                .style("A20:D20", Style.HEADER)
                .format("C21:C" + (20 + SYSTEMS), "0.000")
                .highlight(systems, "IFERROR(ROW()-ROW($A$20)=$B$16;0)", Style.GOOD)
                .answer("A3:N4", "=IF(ISERROR(B16);VERDICT_WHY(B16);" + call("status") + ")");
    }

    /** The call of the chosen procedure. */
    private static String call(String output) {
        return """
                CHOOSE(MATCH(procedure;{"KN++";"KN";"Paulson";"BKS";"BK";"SH"};0);\
                KNPP_SELECT(results;difference;p_star;"%1$s";goal;first_stage;sampling;"region="&region);\
                KN_SELECT(results;difference;p_star;"%1$s";goal;first_stage;sampling;"region="&region);\
                PAULSON_SELECT(results;odds_ratio;p_star;"%1$s";goal);\
                BERNOULLI_BKS_SELECT(results;odds_ratio;p_star;"%1$s";goal);\
                BERNOULLI_BK_SELECT(results;sample_size;"%1$s";goal);\
                BERNOULLI_SELECT(results;sample_size;"%1$s";goal))""".formatted(output);
    }
}
