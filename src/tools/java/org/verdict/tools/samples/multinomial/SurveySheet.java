package org.verdict.tools.samples.multinomial;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.verdict.internal.Simulation;
import org.verdict.report.page.Chart;
import org.verdict.report.page.Formula;
import org.verdict.report.page.Page;
import org.verdict.report.page.Series.Look;
import org.verdict.report.page.Style;
import org.verdict.tools.samples.kit.Book;

/** A live survey of the planner's questions. */
final class SurveySheet {
    private static final int LAST_ROW = 5006;
    private static final int EXAMPLES = 25;

    /** The range starts in row 1, where its columns are empty, so that a reason's row is the sheet's row. */
    private static final String SELECT = "MULTINOMIAL_SELECT($G$1:$K$" + LAST_ROW
            + ";options;survey_n;\"%s\";procedure;ratios;p_star;stopping;\"yes\")";

    private static final String ANSWER = """
            =IF(ISERROR(B9);"See the Planner sheet, or give your own limit.";\
            IF(SUMPRODUCT((G6:K6="")*(G7:K%1$s<>""))>0;"A column has answers but no question on the Planner sheet.";\
            IF(COUNTA(G%2$s:K1048576)>0;"Answers below row %1$s are not read. ";"")\
            &IF(ISERROR(B10);VERDICT_WHY(B10);%3$s)))""".formatted(LAST_ROW, LAST_ROW + 1, SELECT.formatted("status"));

    private SurveySheet() {}

    static void add(Book book) {
        Page page = book.page(
                "Survey",
                "Which option is the most popular?",
                3.4,
                2.6,
                1.4,
                1.4,
                2.3,
                0.4,
                2,
                2,
                2,
                2,
                2,
                0.4,
                2.1,
                2.1,
                2.1,
                2.1);
        page.note(
                        "A2:P2",
                        "Type each person's answers in a row, as names or as option numbers, until you are told to "
                                + "stop. A question that is decided may be left blank. The questions and their "
                                + "settings come from the Planner sheet. The answers shown are made up: replace them.")
                .choice("A6", "Procedure", "procedure", "BG", "BK", "BEM")
                .input("A7", "Own limit (optional)", "own_n", null)
                .input("A8", "Question to plot", "plotted", 1)
                .result("A9", "People at most", "=IF(own_n<>\"\";own_n;IF(procedure=\"BG\";truncation_n;fixed_n))", "0")
                .name("B9", "survey_n")
                .result("A10", "People counted", "=" + SELECT.formatted("stage"), "0")
                .note("A11:E11", new Formula("=IFERROR(" + SELECT.formatted("next") + ";\"\")"))
                .style("A11:E11", Style.HEADING)
                .spill("A13:E213", SELECT.formatted("levels"), "General")
                .style("A13:E13", Style.HEADER)
                .format("D14:D213", "0%")
                .highlight("A14:E213", "$E14&\"\"=\"selected\"", Style.GOOD)
                .answer("A3:P4", ANSWER);
        answers(page);
        chart(page);
    }

    private static void answers(Page page) {
        UniformRandomProvider random = Simulation.random(1, 0);
        List<String> drinks = List.of("Tea", "Tea", "Coffee", "Coffee", "Coffee", "Coffee", "Juice", "Juice");
        List<String> sizes = List.of("Small", "Small", "Large", "Large", "Large");
        String question = "COLUMN()-COLUMN($F$6)";
        page.fill(
                        "G6:K6",
                        "=IF(INDEX(options;%1$s)=\"\";\"\";IF(INDEX(questions;%1$s)=\"\";\"Question \"&%1$s;"
                                        .formatted(question)
                                + "INDEX(questions;" + question + ")))",
                        "General")
                .style("G6:K6", Style.HEADER)
                .inputArea("G7:K" + LAST_ROW, "answers")
                .put(
                        "G7",
                        Stream.generate(() -> new Object[] {pick(random, drinks), pick(random, sizes)})
                                .limit(EXAMPLES)
                                .toList());
    }

    private static void chart(Page page) {
        String trace = SELECT.formatted("trace");
        page.spill("R6:R" + LAST_ROW, "INDEX(" + trace + ";0;1)", "General")
                .spill("S6:S" + LAST_ROW, "INDEX(" + trace + ";0;plotted+1)", "General")
                .heading("R5", "Data of the chart")
                .style("R6:S6", Style.HEADER);
        new Chart("The leader's lead", "People asked", "Answers ahead of the runner-up")
                .add(Look.LINE, "S6", "R7:R" + LAST_ROW, "S7:S" + LAST_ROW)
                .placeOn(page, "M6:P24");
    }

    private static String pick(UniformRandomProvider random, List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
