package org.verdict.sheet.multinomial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.verdict.sheet.Formulas.outOfRange;
import static org.verdict.sheet.Formulas.text;
import static org.verdict.sheet.Formulas.wrongKind;
import static org.verdict.sheet.Typed.cells;

import org.junit.jupiter.api.Test;

/** Surveys as they are exported get the right answer, a warning, or a reason that names VERDICT_POLL. */
class MisreadSurveyTest {
    private static final String SELECT = "MULTINOMIAL_SELECT";
    private static final String TEN = "|Tea|Coffee|Tea|Juice|Tea|Coffee|Coffee|Tea|Coffee|Coffee";

    @Test
    void theHeadersOfAnExportAreNoRespondents() {
        Object export = cells("Q1|Which drink?|{\"ImportId\":\"QID1\"}" + TEN);
        assertThat(text(SELECT, export, 5, 10)).isEqualTo("Coffee");
        assertThat(text(SELECT, export, 5, 10, "status"))
                .endsWith("rows down to 3 (Which drink?) are read as headers.");
        assertThat(text(SELECT, cells("Drink|Response" + TEN), 5, 10)).isEqualTo("Coffee");
    }

    @Test
    void aRowThatMayBeAHeaderOrAnAnswerIsNamed() {
        assertThat(text(SELECT, cells("Q1|Drink" + TEN), 5, 20, "status")).contains("row 2 is counted, though nobody");
        assertThat(text(SELECT, cells("Q1" + TEN + TEN), 5, 20, "status")).doesNotContain("nobody");
    }

    @Test
    void spacingDoesNotSplitAnAnswer() {
        Object answers = cells("drink|Green tea|Coffee|Green\u00a0tea|Coffee|Green  tea|Green\u00a0tea|Coffee");
        assertThat(text(SELECT, answers, 3, 7, "selected", "bem")).isEqualTo("Green tea");
    }

    @Test
    void aMissingAnswerNeverWins() {
        assertThat(wrongKind(SELECT, cells("Drink|N/A|Tea|N/A|Coffee|Tea|N/A|N/A|Tea"), 3, 8))
                .contains("would select \"N/A\"", "VERDICT_POLL");
        assertThat(text(SELECT, cells("Like|Yes|N/A|Yes|No|Yes"), 3, 5, "status"))
                .startsWith("Select \"Yes\"")
                .contains("\"N/A\" is counted as an answer");
    }

    @Test
    void theStatusSaysWhenLaterRowsWouldReverseTheSelection() {
        assertThat(text(SELECT, cells("Drink" + TEN), 3, 5, "status"))
                .startsWith("Select \"Tea\"")
                .contains("later rows would reverse that", "\"Coffee\" has 5 against 4");
        assertThat(text(SELECT, cells("Drink" + TEN + "|Tea"), 3, 5, "status")).doesNotContain("reverse");
    }

    @Test
    void whatItCannotTakeIsSentToThePoll() {
        assertThat(wrongKind(SELECT, cells("Drink|Tea|Coffee||Tea|Tea|Coffee|Tea"), 3, 6))
                .contains("VERDICT_POLL");
        assertThat(outOfRange(SELECT, cells("Score|9|10|0|8|9|9|7|9"), 11, 8)).contains("VERDICT_POLL");
        assertThat(outOfRange(SELECT, cells("Drink|Tea|Coffee|Juice|oat milk|Tea|water|Tea|Tea"), 4, 8))
                .contains("VERDICT_POLL");
        assertThat(wrongKind(SELECT, cells("Option;Votes|Tea;40|Coffee;55|Juice;12"), 3, 107, "status"))
                .endsWith("VERDICT_POLL takes a tally.");
    }

    @Test
    void twoQuestionsAreNoTally() {
        assertThat(text(SELECT, cells("Colour;Size|red;38|blue;40|green;42"), 3, 9, "status"))
                .startsWith("Keep asking");
    }
}
