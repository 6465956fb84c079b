package org.verdict.sheet.multinomial;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.verdict.internal.Checks;
import org.verdict.internal.Text;
import org.verdict.multinomial.Factor;
import org.verdict.multinomial.FixedSample;
import org.verdict.multinomial.SequentialDesign;
import org.verdict.multinomial.Stopping;
import org.verdict.multinomial.Survey;
import org.verdict.numerics.InputException;
import org.verdict.sheet.declare.Arg;
import org.verdict.sheet.declare.Block;
import org.verdict.sheet.declare.Output;
import org.verdict.sheet.declare.SheetFunction;
import org.verdict.sheet.multinomial.AnswerRows.Header;
import org.verdict.sheet.multinomial.MultinomialFunctions.Levels;
import org.verdict.sheet.multinomial.MultinomialFunctions.Questions;
import org.verdict.sheet.multinomial.MultinomialFunctions.Stop;
import org.verdict.sheet.ranges.Cells;

/** Choosing the most popular option: running the survey. */
public final class SurveyFunctions {
    /** Up to this n times levels, the PCS is quick enough to be worked out again for each answer typed. */
    private static final double QUICK_PCS = 1e6;

    private static final double ROUNDING = 1e-12;

    private SurveyFunctions() {}

    /** The words of the {@code procedure} argument. */
    enum Procedure {
        BEM,
        BK,
        BG
    }

    /** The outputs of MULTINOMIAL_SELECT. */
    record Selection(
            @Output("The winning answer, in a row with one per factor; 0 means keep asking.")
            Object selected,

            @Output("The number of respondents counted.") int stage,
            @Output("What to ask next, as text.") String next,

            @Output("The state of the survey in a sentence, with any doubt and what was read as a header.")
            Supplier<String> status,

            @Output(value = "Each answer given, by factor: its count, its share and its standing.", table = true)
            Supplier<Block> levels,

            @Output(value = "A row per respondent, with the lead in each factor, for plotting.", table = true)
            Supplier<Block> trace) {}

    @SheetFunction(
            name = "MULTINOMIAL_SELECT",
            help = "Runs a survey as the answers come in: selects the most popular answer, or 0 to keep asking.",
            notes = "\"BEM\" asks all n people. \"BK\" stops once no leader can be overtaken, and is correct as often; "
                    + "both take n from MULTINOMIAL_N. \"BG\" also stops once the leads are convincing, and takes n "
                    + "from MULTINOMIAL_BG. Case and spacing of names are ignored. Rows after the decision are "
                    + "not counted (status says if they would reverse it), and "
                    + "a decided question may be left blank. If header is omitted, a first row of "
                    + "text is a header unless it recurs below, so give it while there are few answers.",
            outputAfter = "n",
            example = "=MULTINOMIAL_SELECT({\"Drink\"|\"Tea\"|\"Cola\"|\"tea\"|\"Tea\"};3;5)",
            gives = "Tea")
    static Selection select(
            @Arg("One column per factor (question) and one row per respondent: names, or level numbers from 1.")
                    Cells answers,
            @Levels double[] levels,
            @Arg("The most people to ask.") int n,
            @Arg(value = "When to stop: at n, when no leader can be overtaken, or when sure.", otherwise = "bk")
                    Procedure procedure,
            @Arg("For \"BG\": how many times as popular as the next the best answer must be to matter.")
                    Optional<double[]> ratio,
            @Arg("For \"BG\": the wanted chance that all selections are correct.") OptionalDouble pStar,
            @Stop Stopping stop,
            @Arg("Whether the answers have a header row; if omitted, it is inferred.") Optional<Header> header) {
        int described = levels.length > 1
                ? levels.length
                : ratio.map(values -> values.length).orElse(1);
        Cells table = described == 1 ? answers.upright() : answers;
        int[] perFactor = MultinomialFunctions.levelsOf(levels, factorCount(table, levels, described));
        Optional<List<Factor>> factors = ratio.map(ratios ->
                new Questions(Arrays.stream(perFactor).asDoubleStream().toArray(), ratios).factors());
        pStar.ifPresent(wanted -> Checks.probability("p_star", wanted));
        Survey survey =
                switch (procedure) {
                    case BEM -> Survey.singleStage(n, perFactor);
                    case BK -> Survey.curtailed(n, stop, perFactor);
                    case BG ->
                        new SequentialDesign(
                                        factors.orElseThrow(() -> missing("ratio")),
                                        pStar.orElseThrow(() -> missing("p_star")),
                                        stop)
                                .survey(n);
                };
        AnswerRows rows = new AnswerRows(table, perFactor, header);
        SurveyReport report = new SurveyReport(survey, rows, perFactor, n);
        String headings = header.isEmpty() && answers.rows() > 0 ? "; " + rows.describeHeadings() : "";
        return new Selection(
                report.selected(),
                survey.stage(),
                report.next(),
                () -> report.status() + report.doubts() + warning(factors, pStar, n) + headings + ".",
                report::levels,
                report::trace);
    }

    private static int factorCount(Cells answers, double[] levels, int given) {
        if (given > 1 && answers.columns() > given) {
            throw new InputException(
                    "answers has %s columns, but it must have %s, one for each entry of %s.",
                    answers.columns(), given, levels.length > 1 ? "levels" : "ratio");
        }
        return Math.max(given, answers.columns());
    }

    /** No procedure that stops by n is correct more often than the one that always asks n. */
    private static String warning(Optional<List<Factor>> factors, OptionalDouble pStar, int n) {
        if (factors.isEmpty() || pStar.isEmpty()) {
            return "";
        }
        double work =
                (double) n * factors.get().stream().mapToInt(Factor::levels).sum();
        double most = work <= QUICK_PCS ? FixedSample.pcs(factors.get(), n) : 1;
        return most + ROUNDING < pStar.getAsDouble()
                ? "; n is too small for p_star, and gives a chance of at most " + Text.percent(most)
                : "";
    }

    private static InputException missing(String argument) {
        return new InputException("%s is missing, but it must be given for the procedure \"BG\".", argument);
    }
}
