package org.verdict.sheet.multinomial;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.verdict.internal.Checks;
import org.verdict.internal.Text;
import org.verdict.multinomial.Survey;
import org.verdict.sheet.declare.Block;
import org.verdict.table.grid.Cell;

/** Feeds a range of answers to a survey, and words what came of it. */
final class SurveyReport {
    private static final double MOST_TRACE_CELLS = 1e6;

    private final Survey survey;
    private final AnswerRows rows;
    private final List<Question> questions;
    private final int n;
    private final int unused;
    private final List<String> names;
    private final List<List<Object>> answers;
    private final int[][] leads;

    SurveyReport(Survey survey, AnswerRows rows, int[] levels, int n) {
        this.survey = survey;
        this.n = n;
        this.rows = rows;
        SurveyDoubts.refuseTally(rows, levels, n);
        questions = IntStream.range(0, levels.length)
                .mapToObj(column -> new Question(rows, column, levels[column]))
                .toList();
        leads = new int[levels.length][Math.min(n, rows.respondents())];
        int[] chosen = new int[levels.length];
        for (int respondent = 0; respondent < rows.respondents() && !survey.isFinished(); respondent++) {
            for (int factor = 0; factor < levels.length; factor++) {
                chosen[factor] = survey.isOpen(factor) ? questions.get(factor).read(respondent) : 0;
            }
            survey.add(chosen);
            for (int factor = 0; factor < levels.length; factor++) {
                leads[factor][respondent] = survey.lead(factor);
            }
        }
        unused = rows.respondents() - survey.stage();
        names = questions.stream().map(Question::name).toList();
        answers = questions.stream().map(Question::answers).toList();
        factors().forEach(factor -> SurveyDoubts.refuseMissingWinner(winner(factor), names.get(factor)));
    }

    /** A single value for one factor, because text in a matrix cannot be compared in Calc. */
    Object selected() {
        Object[] winners = factors().mapToObj(this::winner).toArray();
        return winners.length == 1 ? winners[0] : Block.row(winners);
    }

    String next() {
        if (survey.isFinished()) {
            return "Stop: the survey is decided.";
        }
        String topics = names.size() == 1 ? "" : " about " + list(survey::isOpen, names::get);
        return Text.format("Ask respondent %s%s.", survey.stage() + 1, topics);
    }

    /** The sentence, without its full stop. */
    String status() {
        if (survey.stage() == 0) {
            return "Keep asking: there are no answers yet";
        }
        String progress = Text.format("after %s of at most %s", survey.stage(), Text.count(n, "respondent"));
        String winners = list(factor -> !survey.isOpen(factor), factor -> Cell.describe(winner(factor)) + of(factor));
        if (!survey.isFinished()) {
            return Text.format(
                    "Keep asking: %s, %s%s",
                    progress, list(survey::isOpen, this::standing), winners.isEmpty() ? "" : "; select " + winners);
        }
        String ties = list(factor -> survey.lead(factor) == 0, factor -> "a tie" + of(factor));
        return Text.format(
                "Select %s: the survey ended %s%s%s",
                winners,
                progress,
                ties.isEmpty() ? "" : "; a fixed pseudo-random choice broke " + ties,
                unused == 0 ? "" : ", leaving " + Text.count(unused, "later row") + " uncounted");
    }

    /** Further clauses, on rows that may be misread or that speak against the selection. */
    String doubts() {
        List<String> doubts = new ArrayList<>();
        for (int factor = 0; factor < names.size(); factor++) {
            if (!survey.isOpen(factor)) {
                Object key = questions.get(factor).key(survey.selected(factor).orElseThrow());
                SurveyDoubts.ofLaterRows(rows, factor, key, of(factor)).ifPresent(doubts::add);
            }
            SurveyDoubts.ofMissing(answers.get(factor), of(factor)).ifPresent(doubts::add);
        }
        if (rows.startsWithLabel()) {
            doubts.add(
                    Text.format("row %s is counted, though nobody repeats it and it may be a header", rows.rowOf(0)));
        }
        return doubts.stream().map(doubt -> "; " + doubt).collect(Collectors.joining());
    }

    Block levels() {
        Block table = Block.row("question", "answer", "count", "share", "standing");
        for (int factor = 0; factor < names.size(); factor++) {
            for (int level : ranking(factor)) {
                int count = survey.count(factor, level);
                table.add(
                        names.get(factor),
                        answers.get(factor).get(level),
                        count,
                        (double) count / survey.answers(factor),
                        survey.isOpen(factor) ? "open" : verdict(factor, level));
            }
        }
        return table;
    }

    Block trace() {
        Checks.work((double) survey.stage() * (names.size() + 1), MOST_TRACE_CELLS, "use fewer answers for the trace");
        Block table =
                Block.row(Stream.concat(Stream.of("respondent"), names.stream()).toArray());
        for (int stage = 1; stage <= survey.stage(); stage++) {
            Object[] row = new Object[names.size() + 1];
            row[0] = stage;
            for (int factor = 0; factor < names.size(); factor++) {
                row[factor + 1] = stage <= survey.answers(factor) ? (Object) leads[factor][stage - 1] : null;
            }
            table.add(row);
        }
        return table;
    }

    private IntStream factors() {
        return IntStream.range(0, names.size());
    }

    private Object winner(int factor) {
        return survey.isOpen(factor)
                ? (Object) 0.0
                : answers.get(factor).get(survey.selected(factor).orElseThrow());
    }

    private String verdict(int factor, int level) {
        return survey.selected(factor).orElseThrow() == level ? "selected" : "not selected";
    }

    /** The levels that have answers, the most popular first. */
    private List<Integer> ranking(int factor) {
        return IntStream.range(0, answers.get(factor).size())
                .boxed()
                .sorted(Comparator.comparing(level -> -survey.count(factor, level)))
                .toList();
    }

    private String standing(int factor) {
        if (survey.lead(factor) == 0) {
            return "there is no leader" + of(factor);
        }
        Object leader = answers.get(factor).get(ranking(factor).get(0));
        return Text.format("%s leads by %s%s", Cell.describe(leader), survey.lead(factor), of(factor));
    }

    private String of(int factor) {
        return names.size() == 1 ? "" : " for " + names.get(factor);
    }

    /** A phrase for each factor that passes a test, as in "a, b and c". */
    private String list(IntPredicate test, IntFunction<String> phrase) {
        return Text.list(factors().filter(test).mapToObj(phrase).toList(), "and");
    }
}
