package org.verdict.question.poll;

import static org.assertj.core.api.Assertions.assertThat;
import static org.verdict.sheet.Formulas.call;
import static org.verdict.sheet.Formulas.row;
import static org.verdict.sheet.Formulas.table;
import static org.verdict.sheet.Formulas.text;
import static org.verdict.sheet.Formulas.wrongKind;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.verdict.internal.Text;
import org.verdict.sheet.Calculator;
import org.verdict.sheet.Family;
import org.verdict.sheet.declare.Declaration;
import org.verdict.table.Grids;
import org.verdict.table.grid.Grid;
import org.verdict.tools.data.Csv;

class PollFunctionsTest {
    private static final String POLL = "VERDICT_POLL";
    private static final Grid SURVEY = Grids.of(Csv.series("student_survey"));

    @Test
    void theStudentsExerciseIsTooCloseToCall() {
        assertThat(text(POLL, SURVEY, null, "exercise"))
                .startsWith("Freq leads Some by 115 to 98, among 237 answers for exercise. That is too close to call.");
        assertThat(text(POLL, SURVEY, "verdict", 2)).isEqualTo("undecided");
        assertThat(text(POLL, SURVEY, "warnings", 2)).isEmpty();
        assertThat(text(POLL, SURVEY, "method", 2)).contains("MULTINOMIAL_N");
        assertThat(text(POLL, SURVEY, "read", "clap")).contains("1 missing value in clap");
        assertThat(wrongKind(POLL, SURVEY)).contains("\"exercise\" (column B), \"clap\" (column C) and \"smoke\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            Q1 / Which drink? / {"ImportId":"QID1"} / Tea / Coffee / Tea / Coffee / Coffee → Coffee 3, Tea 2
            drink / Green tea / Coffee / green\u00a0tea / Coffee / Green  tea → Green tea 3, Coffee 2
            Drink / N/A / Tea / N/A / Coffee / Tea / N/A /  / Tea → Tea 3, Coffee 1
            Score / 9 / 10 / 0 / 8 / 9 / 9 → 9 3, 10 1, 0 1, 8 1
            Drink / Tea / Coffee / oat milk / Tea / water → Tea 2, Coffee 1, oat milk 1, water 1
            name|drink|age / Al|Tea|31 / Bo|Cola|25 / Cy|Tea|47 → Tea 2, Cola 1
            id|score / R1|5 / R2|4 / R3|5 → 5 2, 4 1
            Option|Votes / Tea|40 / Coffee|55 / Juice|12 / Total|107 → Coffee 55, Tea 40, Juice 12
            Option|cups|% / Tea|40|42.1 / Coffee|55|57.9 → Coffee 55, Tea 40
            Option|Votes / Tea|40 / Coffee|55 / tea|20 / Cola|0 → Tea 60, Coffee 55, Cola 0
            stars|count / 1|3 / 2|9 / 3|20 / 4|11 / 5|2 → 3 20, 4 11, 2 9, 1 3, 5 2
            Tea|Coffee|Total / 40|55|95 → Coffee 55, Tea 40
            id|Tea|Coffee|Cola / 1|x|| / 2|x|x| / 3||| / 4|X|| → Tea 3, Coffee 1, Cola 0
            """)
    void readsAnswersTalliesAndTicks(String table, String expected) {
        assertThat(counts(grid(table), "options")).isEqualTo(expected);
        assertThat(text(POLL, grid(table), "warnings")).isEmpty();
    }

    @Test
    void aSeparatorSplitsTicks() {
        Grid grid = grid("drinks / Tea;Juice / Tea / juice; Tea;tea / Cola");
        assertThat(counts(grid, "options", null, null, null, ";")).isEqualTo("Tea 3, Juice 2, Cola 1");
        assertThat(call(POLL, grid, "respondents", null, null, null, ";")).isEqualTo(4.0);
        assertThat(text(POLL, grid)).contains("\"Tea;Juice\" was counted for each of its options");
        assertThat(call(POLL, grid, "winner", "separator=none")).asString().startsWith("Tea;Juice");
        assertThat(text(POLL, grid("drinks / Tea, Juice / Tea, Milk / Tea / Tea")))
                .endsWith("give separator as \",\" to count each.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            q / Tea, Juice / Tea / Juice, Milk / Tea / Milk → Tea 3, Juice 2, Milk 2
            q / Speed, Cost, fees / Cost, fees / Cost, fees / Speed → Cost, fees 3, Speed 2
            q / Tea (black, green), Cola / Cola / Cola → Cola 3, Tea (black, green) 1
            q / Yes, often / Yes, rarely / Yes / Yes / No → Yes 2, Yes, often 1, Yes, rarely 1, No 1
            q / Paris, France / Lyon, France / Paris, France → Paris, France 2, Lyon, France 1
            q / A, B, C / A, C, D / A, B, C, D, E / A, B, E → A 4, B 3, C 3, D 2, E 2
            q / Waco, Texas, USA / Reno, USA / Reno, USA → Reno, USA 2, Waco, Texas, USA 1
            q / A;B;C; / A;C;B; / B;A;C; / A;B;C; → A 3, B 1, C 0
            q / Tea / Tea. / Ｔｅａ / Cola → Tea 3, Cola 1
            q|r / Tea|late / Tea| / Cola| / Tea|late / Tea| → Tea 4, Cola 1
            q|r / Tea|seen / Tea|seen / Cola|seen → Tea 2, Cola 1
            q / A > B / B > A / A > B → A 2, B 1
            A|B|C / 1|2|3 / 1|3|2 / 2|1|3 / 1||2 → A 3, B 1, C 0
            q|n / Tea|40 / Cola|15 / (blank)|3 / (vide)|2 → Tea 40, Cola 15
            q|n / EU|40 / NA|55 / APAC|3 → NA 55, EU 40, APAC 3
            q / Tea / NA / Tea / NA / NA / Cola → Tea 2, Cola 1
            """)
    void readsAnswersAsFormsWriteThem(String table, String expected) {
        assertThat(counts(grid(table), "options")).isEqualTo(expected);
        assertThat(text(POLL, grid(table), "warnings")).isEmpty();
    }

    @Test
    void aNearTieOfVeryManyVotesIsUndecided() {
        assertThat(call(POLL, grid("q|n / A|100000000000 / B|99999999999 / C|3"), "verdict"))
                .isEqualTo("undecided");
        assertThat(text(POLL, grid("q|n / A|100000000000 / B|99999999999 / C|3"), "warnings"))
                .isEmpty();
        // A lead of two standard deviations, after the correction for continuity.
        assertThat((Double) call(POLL, grid("q|n / A|125000500001 / B|124999500000"), "p"))
                .isBetween(0.04550, 0.04551);
    }

    @Test
    void aSpaceIsASeparatorOfItsOwnInTheCache() {
        Calculator calculator = new Calculator();
        Declaration poll = Family.find(POLL).orElseThrow();
        Grid grid = grid("drinks / Tea Juice / Tea Juice / Tea Cola");
        assertThat(calculator.call(poll, grid, "winner")).isEqualTo("Tea Juice");
        assertThat(calculator.call(poll, grid, "winner", null, null, null, " ")).isEqualTo("Tea");
    }

    @Test
    void columnsOfYesAndNoAreTicksOnlyWhenTheUserSaysSo() {
        Grid grid = Grids.of(row("Tea", "Cola"), row(true, false), row(true, true), row(false, false));
        assertThat(wrongKind(POLL, grid)).startsWith("answers could be any of");
        assertThat(counts(grid, "options", "all")).isEqualTo("Tea 2, Cola 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            a|votes / Tea|90 / Cola|50 / Milk|10 → Tea leads Cola by 90 to 50, among 150 answers for a. The lead is \
            real, with 95% confidence. The whole order is settled.
            a|votes / Tea|9 / Cola|9 / Milk|1 → Tea and Cola are tied at 9 each, among 19 answers for a. That is too \
            close to call.
            a / Tea / Tea → Tea is the only choice among 2 answers for a. That is too few to call. If the shares \
            hold, it takes about 4 more answers.
            """)
    void saysWhatTheCountMeans(String table, String status) {
        assertThat(text(POLL, grid(table))).isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            a|votes / Coffee|9 / Tea|10 / Cofee|2 → "Cofee" was counted apart from "Coffee"
            a|votes / Tea|90 / Cola|50 / n/a|60 → 60 of 200 gave no answer
            a|cups / Tea|9 / Cola|5 / Tea|7 / Cola|1 → Each row was counted as one answer
            a / Tea / Milk / Tea, Cola / Tea → "Tea, Cola" looks like several ticks
            """)
    void warns(String table, String warning) {
        assertThat(text(POLL, grid(table), "warnings")).startsWith(warning);
    }

    @Test
    void sharesAreNoVotes() {
        assertThat(wrongKind(POLL, grid("a|percent / Tea|60 / Cola|40"))).contains("holds shares");
        assertThat(wrongKind(POLL, grid("a|votes / Tea|0 / Cola|0"))).startsWith("table holds no answers yet");
    }

    @Test
    void aNumberThatWinsIsANumberAndATieNeverEnds() {
        assertThat(call(POLL, grid("Score / 9 / 10 / 0 / 9"), "winner")).isEqualTo(9.0);
        assertThat(call(POLL, grid("a|votes / Tea|9 / Cola|9"), "more")).isEqualTo("∞");
    }

    private static Grid grid(String table) {
        return Grids.parse(table.split(" / ", -1));
    }

    private static String counts(Object... arguments) {
        return Arrays.stream(table(POLL, arguments))
                .skip(1)
                .map(option -> Text.format("%s %s", option[0], option[1]))
                .collect(Collectors.joining(", "));
    }
}
