package org.verdict.question;

import static org.assertj.core.api.Assertions.assertThat;
import static org.verdict.question.Tables.START;
import static org.verdict.question.Tables.column;
import static org.verdict.question.Tables.poisson;
import static org.verdict.sheet.Formulas.call;
import static org.verdict.sheet.Formulas.number;
import static org.verdict.sheet.Formulas.table;
import static org.verdict.sheet.Formulas.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.verdict.internal.Option;
import org.verdict.sheet.Refusal;
import org.verdict.table.Grids;
import org.verdict.table.grid.Grid;

class GuessesTest {
    private static final String MONITOR = "VERDICT_MONITOR";
    private static final String CHANGES = "VERDICT_CHANGES";

    /** Sixty weeks of rejects, which treble in the last ten if they rise, and more cells that may depend on them. */
    private static Grid rejects(boolean rise, List<String> headings, BiFunction<Random, Integer, List<Object>> more) {
        Random counts = new Random(1);
        Random others = new Random(2);
        Tables table = new Tables(
                Stream.concat(Stream.of("Date", "Rejects"), headings.stream()).toArray());
        for (int week = 0; week < 60; week++) {
            int count = poisson(counts, rise && week >= 50 ? 24 : 8);
            table.row(Stream.concat(Stream.of(START.plusWeeks(week), count), more.apply(others, count).stream())
                    .toArray());
        }
        return table.grid();
    }

    @Test
    void sizesThatHideAnAlarmAreQuestionedFirst() {
        Grid downtime =
                rejects(true, List.of("Downtime"), (random, count) -> List.of(10 + 12 * count + random.nextInt(9)));
        assertThat(text(MONITOR, downtime))
                .startsWith("The table can be read in two ways. \"Downtime\" (column C) was taken for the units")
                .containsSubsequence("sizes as \"none\"", "a rise", "As it was read: No alarm", "Rejects per Downtime");
        assertThat(text(MONITOR, downtime, "warnings", "sizes=Downtime")).doesNotContain("Downtime");
    }

    @Test
    void aGuessThatChangesNothingIsNotMentioned() {
        Grid steady = rejects(false, List.of("Geteld"), (random, count) -> List.of(400 + random.nextInt(20)));
        assertThat(text(MONITOR, steady))
                .startsWith("No alarm")
                .contains("Rejects per Geteld")
                .doesNotContain("two ways");
        assertThat(text(CHANGES, steady, "warnings")).doesNotContain("Geteld");
    }

    @Test
    void aRunningTotalARateOrATargetIsNoRival() {
        int[] total = {0};
        Object[][] alone = table(MONITOR, rejects(true, List.of(), (random, count) -> List.of()), "alarms");
        Grid dressed = rejects(true, List.of("Zsum", "Ztarget", "Zrate"), (random, count) -> {
            total[0] += count;
            return List.of(total[0], 12, count / (3.9 + random.nextDouble() / 5));
        });
        Grid sized = rejects(true, List.of("Zn", "Zrate"), (random, count) -> {
            int size = 400 + random.nextInt(50);
            return List.of(size, 100.0 * count / size);
        });
        assertThat(table(MONITOR, dressed, "alarms")).isEqualTo(alone);
        assertThat(text(MONITOR, dressed, "read"))
                .contains("Did not use \"Zsum\" (column C), \"Ztarget\" (column D) or");
        assertThat(text(MONITOR, sized)).contains("Rejects per Zn").doesNotContain("two ways");
        assertThat(text(CHANGES, sized)).startsWith("The rate of Rejects rose");
    }

    @ParameterizedTest
    @ValueSource(ints = {12, 1000})
    void countsThatNeverFallAreQuestionedAsRunningTotals(int restart) {
        Random random = new Random(3);
        Tables table = new Tables("Mois", "Zorp");
        List<Object> steps = new ArrayList<>();
        for (int month = 0, total = 0; month < 36; month++) {
            int step = poisson(random, 20);
            total = (month % restart == 0 ? 0 : total) + step;
            table.row(START.plusMonths(month), total);
            steps.add((double) step);
        }
        assertThat(text(CHANGES, table.grid(), "season=none"))
                .startsWith("The table can be read in two ways")
                .contains("give cumulative as \"yes\"");
        assertThat(column(table(MONITOR, table.grid(), "chart", "cumulative=yes"), "count"))
                .isEqualTo(steps.subList(1, 36));
        assertThat(text(CHANGES, table.grid(), "cumulative=no")).doesNotContain("running");
    }

    @Test
    void twoCountsWithOneSumAreTheTwoOutcomes() {
        assertThat(text("VERDICT_BEST", Grids.parse("Line|Gagné|Perdu", "A|180|20", "B|195|5", "C|170|30")))
                .startsWith("The best is B")
                .contains("97.5%");
    }

    @Test
    void theStatisticsOfOneGroupAreNotComparedInSilence() {
        Object said = call(
                "VERDICT_BEST",
                Grids.parse("cmd|moy|écart|fils", "a|1.21|0.02|8", "b|0.84|0.01|8", "c|1.02|0.02|4"),
                "goal=smallest");
        assertThat(said.toString()).contains("look like different quantities");
    }

    @Test
    void aFrequencyBesideResultsInOtherWordsIsNamed() {
        Grid tally = Grids.parse("Outcome|Site|Zfreq", "Hired|A|120", "Rejected|A|80", "Hired|B|40", "Rejected|B|160");
        assertThat(text("VERDICT_BEST", tally, "values=Outcome", "groups=Site"))
                .startsWith("The table can be read in two ways")
                .contains("trials as \"Zfreq\"", "The best is A", "60%");
    }

    @Test
    void aWordForFailureDecidesAPairOfWords() {
        Grid lives = Grids.parse(
                "Hours|Status|Recoded",
                "100|Failed|0",
                "900|In service|1",
                "200|Failed|0",
                "950|In service|1",
                "300|Failed|0",
                "990|In service|1",
                "1400|In service|1");
        assertThat(number("VERDICT_LIFE", lives, "failures", "failed=Status")).isEqualTo(3);
        assertThat(text("VERDICT_LIFE", lives, "failed=Recoded"))
                .startsWith("The table can be read in two ways. \"Status\"");
    }

    /** Whatever is offered, the units inspected are never watched, and they are used or named where they matter. */
    @Property(tries = 40, seed = "1")
    void adviceLeadsToTheRightAnswerOrToAnotherQuestion(
            @ForAll long seed, @ForAll boolean headed, @ForAll boolean monitor) {
        Random random = new Random(seed);
        String units = headed ? "Inspected" : "Zunits";
        List<String> headings = new ArrayList<>(List.of("Zrejects", "Zscrap", units));
        Collections.shuffle(headings, random);
        Tables table =
                new Tables(Stream.concat(Stream.of("Date"), headings.stream()).toArray());
        for (int week = 0; week < 60; week++) {
            int size = (week < 45 ? 200 : 800) + random.nextInt(40);
            table.row(Stream.concat(
                            Stream.of(START.plusWeeks(week)),
                            headings.stream().map(name -> name.equals(units) ? size : poisson(random, size / 20.0)))
                    .toArray());
        }
        String function = monitor ? MONITOR : CHANGES;
        Refusal first = (Refusal) call(function, table.grid());
        assertThat(first.options())
                .isNotEmpty()
                .noneMatch(option -> option.value().equals(units));
        for (Option advice : first.options()) {
            Object next = call(function, table.grid(), advice.argument() + "=" + advice.value());
            assertThat(next instanceof Refusal refusal ? refusal.reason() : next.toString())
                    .as("%s", advice)
                    .contains(units);
        }
    }
}
