package org.verdict.sheet.multinomial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.verdict.sheet.Formulas.call;
import static org.verdict.sheet.Formulas.column;
import static org.verdict.sheet.Formulas.number;
import static org.verdict.sheet.Formulas.outOfRange;
import static org.verdict.sheet.Formulas.range;
import static org.verdict.sheet.Formulas.row;
import static org.verdict.sheet.Formulas.table;
import static org.verdict.sheet.Formulas.text;
import static org.verdict.sheet.Formulas.wrongKind;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SurveyFunctionsTest {
    private static final String SELECT = "MULTINOMIAL_SELECT";

    /** The example of section 4.2 of the thesis: with n = 10, counts of 4, 2 and 2 decide. */
    private static final String VOTES = "Ann/Bob/Cy/ann/Bob/Cy/ ANN /Ann";

    /** The first question is decided by respondent 3 of 5, and the second by respondent 5. */
    private static final Object[][] TWO =
            range(row("Drink", "Size"), row("Tea", 1), row("Tea", 2), row("Tea", 1), row("", 2), row("Gin", "2"));

    @ParameterizedTest
    @CsvSource({
        "'',",
        "Vote/,",
        "Vote/, yes",
        "'', no",
        "Poll/Vote/,",
        "Poll//Vote/,",
        "//Poll/May//Vote//,",
        "Poll//, no",
        "Poll//Vote/, yes",
        "Bob/, yes"
    })
    void titlesAndHeadersChangeNothing(String above, String header) {
        Object[][] answers = lines(above + VOTES + "///");
        assertThat(select(answers, 3, 10, "selected", header)).isEqualTo("Ann");
        assertThat(select(answers, 3, 10, "stage", header)).isEqualTo(8.0);
    }

    @Test
    void levelNumbersMayBeTextBelowAnyHeadings() {
        Object[][] answers = column("Poll", "Vote", " 2 ", 1, 2, "2");
        assertThat(number(SELECT, answers, 4, 5)).isEqualTo(2);
        assertThat(number(SELECT, answers, 4, 5, "stage")).isEqualTo(4);
    }

    @Test
    void aTitleAboveSeveralColumnsIsSkipped() {
        Object[][] answers = range(row("Poll"), row("Drink", "Cake"), row("Tea", "Bun"));
        assertThat(text(SELECT, answers, 3, 9, "next")).isEqualTo("Ask respondent 2 about Drink and Cake.");
    }

    @Test
    void namesStayAsTyped() {
        assertThat(text(SELECT, lines("Agent/007/007"), 2, 3)).isEqualTo("007");
        assertThat(text(SELECT, lines("Price/1,234/1,234"), 2, 3)).isEqualTo("1,234");
        assertThat(text(SELECT, lines("Age/<18/18+/<18"), 2, 3)).isEqualTo("<18");
        assertThat(text(SELECT, lines("Sum/=1+1/=1+1"), 2, 3)).isEqualTo("=1+1");
        assertThat(text(SELECT, lines("Like/yes/no/Yes"), 2, 3)).isEqualTo("yes");
        assertThat(number(SELECT, column(38, 40, 38), 2, 3)).isEqualTo(38);
    }

    @Test
    void statusSaysWhatWasTakenForAHeader() {
        assertThat(text(SELECT, lines("Tea/Gin"), 3, 9, "status"))
                .isEqualTo("Keep asking: after 1 of at most 9 respondents, \"Gin\" leads by 1; row 1 (Tea) is read "
                        + "as the header.");
        assertThat(text(SELECT, lines("Tea/Gin/tea"), 3, 9, "status")).endsWith("; no row is read as a header.");
        assertThat(select(lines("Tea/Gin"), 3, 9, "status", "no"))
                .isEqualTo("Keep asking: after 2 of at most 9 respondents, there is no leader.");
    }

    @Test
    void anEmptySurveyKeepsAsking() {
        for (Object empty : new Object[] {0, lines("//"), lines("Drink/")}) {
            assertThat(number(SELECT, empty, 3, 9)).isZero();
            assertThat(text(SELECT, empty, 3, 9, "next")).isEqualTo("Ask respondent 1.");
            assertThat(table(SELECT, empty, 3, 9, "levels")).hasNumberOfRows(1);
        }
        assertThat(table(SELECT, 0, column(2, 3), 9)).isDeepEqualTo(range(row(0, 0)));
    }

    @Test
    void rowsAfterTheDecisionAreNotRead() {
        assertThat(text(SELECT, lines("Vote/" + VOTES + "/Bob/Dee/0"), 3, 10, "status"))
                .startsWith("Select \"Ann\": the survey ended after 8 of at most 10 respondents, leaving 3 later rows");
    }

    @Test
    void aDecidedQuestionIsDropped() {
        assertThat(table(SELECT, TWO, 2, 5)).isDeepEqualTo(range(row("Tea", 2)));
        assertThat(table(SELECT, Arrays.copyOf(TWO, 4), 2, 5)).isDeepEqualTo(range(row("Tea", 0)));
        assertThat(text(SELECT, Arrays.copyOf(TWO, 4), 2, 5, "next")).isEqualTo("Ask respondent 4 about Size.");
        assertThat(table(SELECT, TWO, 2, 5, "levels"))
                .isDeepEqualTo(range(
                        row("question", "answer", "count", "share", "standing"),
                        row("Drink", "Tea", 3, 1, "selected"),
                        row("Size", 2, 3, 0.6, "selected"),
                        row("Size", 1, 2, 0.4, "not selected")));
        assertThat(table(SELECT, TWO, 2, 5, "trace"))
                .isDeepEqualTo(range(
                        row("respondent", "Drink", "Size"),
                        row(1, 1, 1),
                        row(2, 2, 0),
                        row(3, 3, 1),
                        row(4, "", 0),
                        row(5, "", 1)));
    }

    @Test
    void aSkippedAnswerToAnOpenQuestionNamesItsRow() {
        assertThat(wrongKind(SELECT, TWO, 2, 5, null, null, null, null, "together"))
                .isEqualTo("answers at row 5 (respondent 4) of Drink is blank, but that question is still open and "
                        + "must be answered; VERDICT_POLL takes any answers, and skips missing ones.");
        assertThat(wrongKind(SELECT, column(1, "n/a", 2), 3, 9)).startsWith("answers at row 2 (respondent 2)");
        assertThat(wrongKind(SELECT, column(1, 2), column(2, 2), 9)).contains("row 1", "column 2 is blank");
    }

    @Test
    void anAccentCountsTheSameHoweverItIsEncoded() {
        assertThat(text(SELECT, lines("Drink/Caf\u00e9/Tea/Cafe\u0301"), 2, 3)).isEqualTo("Café");
    }

    @Test
    void aBlankInASingleQuestionIsASkippedAnswer() {
        assertThat(wrongKind(SELECT, lines("Drink/Tea//Gin"), 2, 9))
                .startsWith("answers at row 3 (respondent 2) is blank");
    }

    @Test
    void oneAnswerTooManyNamesItsRow() {
        assertThat(outOfRange(SELECT, lines("Drink/Tea/Gin/Rum"), 2, 9))
                .isEqualTo("answers at row 4 (respondent 3) of Drink is \"Rum\", but levels is 2, and there are "
                        + "already that many different answers: \"Tea\", \"Gin\"; VERDICT_POLL takes any answers,"
                        + " and skips missing ones.");
    }

    @Test
    void aNumberThatIsNoLevelNamesItsRow() {
        assertThat(outOfRange(SELECT, column(1, 2, 4), 3, 9)).contains("row 3", "is 4", "from 1 to 3");
        assertThat(outOfRange(SELECT, column(2.5, 2), 3, 9)).contains("row 1", "is 2.5");
        assertThat(outOfRange(SELECT, column(0, 0), 2, 9)).contains("row 1", "is 0");
    }

    @Test
    void eachProcedureStopsByItsOwnRule() {
        Object[][] answers = lines("a/a/a/a/a/a/a/a/a");
        assertThat(number(SELECT, answers, 2, 9, "stage", "BEM")).isEqualTo(9);
        assertThat(number(SELECT, answers, 2, 9, "stage")).isEqualTo(5);
        // A lead of 2 at ratio 3 is odds of 9 to 1 exactly.
        assertThat(number(SELECT, answers, 2, 9, "stage", "BG", 3, 0.9)).isEqualTo(2);
        assertThat(outOfRange(SELECT, answers, 2, 9, null, "BG", 3)).startsWith("p_star is missing");
    }

    @Test
    void statusWarnsOfATieAndOfTooSmallAnN() {
        assertThat(text(SELECT, column(1, 2), 2, 2, "status", "BEM", 3, 0.9))
                .contains("a fixed pseudo-random choice broke a tie", "gives a chance of at most 75%");
    }

    @Test
    void columnsMustMatchTheLevels() {
        assertThat(outOfRange(SELECT, range(row(1, 1, 1)), column(2, 2), 9)).startsWith("answers has 3 columns");
    }

    private static Object select(Object answers, int levels, int n, String output, String header) {
        return call(SELECT, answers, levels, n, output, null, null, null, null, header);
    }

    private static Object[][] lines(String text) {
        return column((Object[]) text.split("/", -1));
    }
}
