package org.verdict.sheet.multinomial;

import static org.verdict.sheet.ranges.TableFunction.VERDICT_POLL;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.verdict.internal.Text;
import org.verdict.internal.WrongKindException;
import org.verdict.table.grid.Cell;
import org.verdict.table.words.Heading;
import org.verdict.table.words.Missing;

/** Checks that a survey's rows are respondents, and that what it selects stands up to all of them. */
final class SurveyDoubts {

    private SurveyDoubts() {}

    /** Refuses answers beside their numbers of votes, which would pass for two questions. */
    static void refuseTally(AnswerRows rows, int[] levels, int n) {
        int respondents = rows.respondents();
        if (levels.length != 2 || respondents < 2 || rows.tally(0).size() < respondents) {
            return;
        }
        double[] votes = IntStream.range(0, respondents)
                .mapToDouble(row -> rows.key(row, 1) instanceof Double number ? number : Double.NaN)
                .toArray();
        boolean counts = Arrays.stream(votes).allMatch(count -> count >= 0 && count == Math.rint(count));
        boolean beyondLevels = Arrays.stream(votes).anyMatch(count -> count > levels[1]);
        if (counts && beyondLevels && (Arrays.stream(votes).sum() == n || Heading.namesVotes(rows.name(1)))) {
            throw VERDICT_POLL.instead(
                    new WrongKindException("answers is a tally of votes, but it must have a row for each respondent."),
                    "takes a tally");
        }
    }

    /** A mark such as N/A may be one of the options, so it is counted, but it is never selected. */
    static void refuseMissingWinner(Object winner, String question) {
        if (isMissing(winner)) {
            throw VERDICT_POLL.instead(
                    new WrongKindException(
                            "answers of %s would select %s, which marks a missing answer: remove those rows, or spell"
                                    + " the answer out.",
                            question, Cell.describe(winner)),
                    "skips missing answers");
        }
    }

    /** A clause if one of a question's counted answers marks a missing one. */
    static Optional<String> ofMissing(List<Object> answers, String ofQuestion) {
        return answers.stream()
                .filter(SurveyDoubts::isMissing)
                .findFirst()
                .map(mark -> Text.format("%s is counted as an answer%s", Cell.describe(mark), ofQuestion));
    }

    /** A clause if the rows after the decision would give a question another leader. */
    static Optional<String> ofLaterRows(AnswerRows rows, int column, Object winnerKey, String ofQuestion) {
        Map<Object, AnswerRows.Votes> tally = rows.tally(column);
        int winner = tally.get(winnerKey).count();
        return tally.values().stream()
                .filter(votes -> votes.count() > winner && !isMissing(votes.typed()))
                .max(Comparator.comparingInt(AnswerRows.Votes::count))
                .map(votes -> Text.format(
                        "the later rows would reverse that%s, since over all rows %s has %s against %s, as"
                                + " VERDICT_POLL shows",
                        ofQuestion, Cell.describe(votes.typed()), votes.count(), winner));
    }

    private static boolean isMissing(Object answer) {
        return answer instanceof String text && Missing.isMark(Cell.strip(text));
    }
}
