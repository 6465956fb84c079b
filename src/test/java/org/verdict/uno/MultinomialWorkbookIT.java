package org.verdict.uno;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.verdict.tools.calc.Worksheet;
import org.verdict.tools.samples.kit.Comparison;

class MultinomialWorkbookIT extends SampleInCalc {
    private Worksheet planner;
    private Worksheet survey;

    MultinomialWorkbookIT() {
        super(
                "multinomial-selection",
                Map.of(
                        "Table 12", "25 of 40",
                        "Tables 13-15", "3 of 3",
                        "Table 16", "48 of 48",
                        "Tables 17-18", "39 of 39",
                        "Tables 19-20", "73 of 75",
                        "Truncation", "15 of 20",
                        "Table 21", "100 of 100",
                        "Tables 33-41", "3630 of 3630",
                        "Table 42", "240 of 240",
                        "Tables 43-44", "50 of 50"));
    }

    @BeforeEach
    void startFromTheExample() {
        planner = workbook.sheet("Planner").enter("B6", "0.9").put("B10", new Object[][] {{3.0, 1.6}, {2.0, 1.6}});
        survey = workbook.sheet("Survey").enter("B6", "BG").enter("B7", "").enter("G5007", "");
    }

    @Test
    void thePlannerGivesTheFirstRowOfTable17() {
        assertThat(planner.shown("A3")).startsWith("A fixed survey needs 73 people.");
        assertThat(planner.shown("C18")).isEqualTo("65.8");
    }

    @Test
    void thePlannerGivesTheTruncationNumberOfTable19() {
        planner.enter("B11", "3").enter("B6", "0.9025");
        assertThat(planner.shown("A3")).endsWith("66.1 on average, and never more than 125.");
    }

    @Test
    void aBadPlanGetsAReason() {
        planner.enter("C11", "0.8");
        assertThat(planner.shown("A3")).startsWith("ratio is 0.8, but it must be");
        assertThat(survey.shown("A3")).startsWith("See the Planner sheet");
    }

    @Test
    void aLongSurveyIsReadToItsDecision() {
        survey.enter("B6", "BK").enter("B7", "3000").put("G7", answers());
        // After 2,250 answers each leader is 750 ahead, and 750 remain.
        assertThat(survey.shown("A3"))
                .startsWith("Select \"Tea\" for Drink and 2 for Size: the survey ended after 2250 of at most 3000");
        assertThat(survey.values("A14:C14")[0]).containsExactly("Drink", "Tea", 1500.0);
        assertThat(survey.number("S2256")).isEqualTo(750);
        survey.enter("G5007", "Tea");
        assertThat(survey.shown("A3")).startsWith("Answers below row 5006 are not read.");
    }

    @Test
    void aBadAnswerGetsAReasonWithTheRowOfTheSheet() {
        survey.put("G7", answers()).enter("H9", "");
        assertThat(survey.shown("A3")).startsWith("answers at row 9 (respondent 3) of Size is blank");
        planner.put("B11", new Object[][] {{"", ""}});
        assertThat(survey.shown("A3")).isEqualTo("A column has answers but no question on the Planner sheet.");
    }

    @Test
    void anotherTableOfTheAppendixCanBeChosen() {
        Worksheet tables = workbook.sheet("Tables 33-41").enter("B7", "2");
        assertThat(tables.shown("C7")).endsWith("Table 33");
        assertThat(tables.number(Comparison.AGREEING)).isEqualTo(3630);
    }

    private static Object[][] answers() {
        return IntStream.range(0, 2400)
                .mapToObj(row -> row % 3 == 0 ? new Object[] {"Coffee", 1.0} : new Object[] {"Tea", 2.0})
                .toArray(Object[][]::new);
    }
}
