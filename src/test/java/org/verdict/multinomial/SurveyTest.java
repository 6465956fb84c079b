package org.verdict.multinomial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class SurveyTest {
    @Test
    void stopsAsInTheExampleOfSection42() {
        Survey survey = Survey.curtailed(10, Stopping.SEPARATELY, 3);
        IntStream.of(0, 1, 2, 0, 1, 2, 0).forEach(survey::add);
        assertThat(survey.selected(0)).isEmpty();
        IntStream.of(0, 1, 1).forEach(survey::add);
        assertThat(survey.selected(0)).hasValue(0);
        assertThat(survey.stage()).isEqualTo(8);
        assertThat(survey.count(0, 1)).isEqualTo(2);
    }

    @Test
    void aSingleStageAsksEveryone() {
        Survey survey = Survey.singleStage(5, 2);
        IntStream.of(1, 1, 1, 1).forEach(survey::add);
        assertThat(survey.isFinished()).isFalse();
        survey.add(0);
        assertThat(survey.selected(0)).hasValue(1);
    }

    @Test
    void factorsThatStopTogetherCanChangeTheirLeader() {
        // Each factor runs at 0.9, which at ratio 3 takes a lead of 2.
        List<Factor> factors = List.of(new Factor(2, 3), new Factor(2, 3));
        int[][] answers = {{0, 0}, {0, 1}, {1, 0}, {1, 1}, {1, 0}, {1, 0}};
        Survey separately = new SequentialDesign(factors, 0.81, Stopping.SEPARATELY).survey(50);
        Survey together = new SequentialDesign(factors, 0.81, Stopping.TOGETHER).survey(50);
        Arrays.stream(answers).forEach(separately::add);
        Arrays.stream(answers).forEach(together::add);
        assertThat(separately.selected(0)).hasValue(0);
        assertThat(separately.answers(0)).isEqualTo(2);
        assertThat(together.selected(0)).hasValue(1);
        assertThat(together.answers(0)).isEqualTo(6);
    }

    @Property(seed = "1", tries = 100)
    void theTallyKeepsToTheDefinitions(@ForAll @Size(min = 1, max = 200) List<@IntRange(max = 3) Integer> answers) {
        FactorCounts tally = new FactorCounts(new Factor(4, 1.7));
        answers.forEach(tally::add);
        int[] counts = IntStream.range(0, 4)
                .map(level -> (int) answers.stream().filter(a -> a == level).count())
                .sorted()
                .toArray();
        double z = IntStream.range(0, 3)
                .mapToDouble(level -> Math.pow(1.7, counts[level] - counts[3]))
                .sum();
        assertThat(tally.lead()).isEqualTo(counts[3] - counts[2]);
        assertThat(tally.z() / z).isCloseTo(1, within(1e-12));
    }

    @Test
    void tiesFavourNoLevel() {
        int[] wins = new int[3];
        for (int order = 0; order < 19_683; order++) {
            Survey survey = Survey.singleStage(9, 3);
            for (int digits = order; !survey.isFinished(); digits /= 3) {
                survey.add(digits % 3);
            }
            if (survey.count(0, 0) == 3 && survey.count(0, 1) == 3) {
                wins[survey.selected(0).orElseThrow()]++;
            }
        }
        // 1,680 orders tie three ways, so each level wins 560 with a standard deviation of 19.
        assertThat(Arrays.stream(wins)).allSatisfy(count -> assertThat(count).isCloseTo(560, within(67)));
    }

    @Test
    void aBadAnswerCountsForNoFactor() {
        Survey survey = Survey.curtailed(10, Stopping.SEPARATELY, 2, 3);
        assertThatThrownBy(() -> survey.add(0, 3)).hasMessageStartingWith("answers at position 2 is 3");
        assertThatThrownBy(() -> survey.add(0)).hasMessageContaining("one per factor");
        assertThat(survey.count(0, 0)).isZero();
    }
}
