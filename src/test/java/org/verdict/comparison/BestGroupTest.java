package org.verdict.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.TDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.verdict.comparison.BestGroup.Goal;
import org.verdict.comparison.BestGroup.Variances;
import org.verdict.comparison.Comparison.Standing;
import org.verdict.comparison.Comparison.Verdict;
import org.verdict.internal.Distributions;
import org.verdict.internal.Simulation;

class BestGroupTest {
    private static final BestGroup DEFAULT = BestGroup.withDefaults();
    private static final BestGroup HSU = DEFAULT.withVariances(Variances.EQUAL);

    /** The file is written by hsu_reference.py, beside it. */
    @ParameterizedTest
    @CsvFileSource(resources = "hsu.csv")
    void hsusCriticalValuesAgreeWithQuadrature(double d, double confidence, int group, String sizes) {
        List<Summary> groups = Arrays.stream(sizes.split(" "))
                .map(n -> new Summary(Integer.parseInt(n), 0, 1, 0))
                .toList();
        int rival = group == 0 ? 1 : 0;
        double standardError =
                Math.sqrt(1 / groups.get(group).n() + 1 / groups.get(rival).n());
        assertThat(new ComparedGroups(Method.HSU, groups, confidence)
                                .margins(1 - confidence)
                                .of(group, rival)
                        / standardError)
                .isCloseTo(d, withinPercentage(1e-4));
    }

    /** Four groups of 6 with a pooled standard deviation of 3.95012 have the half-width 4.9997. */
    @Test
    void hsusLimitsAreTheLeadsPlusAndMinusTheHalfWidthTakenToZero() {
        double step = 3.95012 / Math.sqrt(3.5);
        double[][] values = Arrays.stream(new double[] {14, 9, 18, 12})
                .mapToObj(mean -> IntStream.range(0, 6)
                        .mapToDouble(i -> mean + (i - 2.5) * step)
                        .toArray())
                .toArray(double[][]::new);
        List<Standing> standings = HSU.run(values).standings();
        assertThat(standings).extracting(Standing::group).containsExactly(2, 0, 3, 1);
        assertThat(standings.stream().mapToDouble(Standing::lower).toArray())
                .containsExactly(new double[] {-0.9997, -8.9997, -10.9997, -13.9997}, within(5e-5));
        assertThat(standings.stream().mapToDouble(Standing::upper).toArray())
                .containsExactly(new double[] {8.9997, 0.9997, 0, 0}, within(5e-5));
        assertThat(standings).extracting(Standing::contender).containsExactly(true, true, false, false);
        assertThat(HSU.withDelta(0.9).run(values).verdict()).isEqualTo(Verdict.UNDECIDED);
        assertThat(HSU.withDelta(1).run(values).verdict()).isEqualTo(Verdict.GOOD_ENOUGH);
    }

    @Property(seed = "1")
    void theTableOfStudentsQuantilesIsClose(
            @ForAll @DoubleRange(min = 0.01, max = 6.5) double z, @ForAll @DoubleRange(min = 1, max = 300) double df) {
        double exact = TDistribution.of(df).inverseSurvivalProbability(Distributions.NORMAL.survivalProbability(z));
        assertThat(z * CriticalValues.studentRatio(z, df)).isCloseTo(exact, withinPercentage(0.1));
    }

    @Test
    void oneFailureIn31DecidesNothingAndNorDoesNone() {
        assertThat(DEFAULT.runTallies(new int[] {31, 30}, new int[] {31, 31}).verdict())
                .isEqualTo(Verdict.UNDECIDED);
        Comparison none = DEFAULT.withGoal(Goal.SMALLEST).runTallies(new int[] {0, 0}, new int[] {1000, 3000});
        assertThat(none.contenders()).extracting(Standing::group).containsExactly(1, 0);
        // With no event in n trials, the exact limit solves (1 - p)^n = 0.05.
        assertThat(none.leader().lower()).isCloseTo(Math.pow(0.05, 1 / 3000.0) - 1, within(1e-10));
        assertThat(none.leader().upper()).isCloseTo(1 - Math.pow(0.05, 1 / 1000.0), within(1e-10));
    }

    @Test
    void aGroupTooSmallToJudgeStaysAContender() {
        double[] high = {50, 51, 49, 52};
        Comparison result =
                DEFAULT.withDelta(1000).run(high, new double[] {1}, new double[] {2, 3, 1, 2}, new double[0]);
        assertThat(result.contenders()).extracting(Standing::group).containsExactly(0, 1, 3);
        assertThat(result.verdict()).isEqualTo(Verdict.UNDECIDED);
        assertThat(result.warnings()).containsExactly(new Warning.TooSmall(List.of(1, 3)));
        assertThat(HSU.run(high, new double[] {1}).verdict()).isEqualTo(Verdict.WINNER);
    }

    @Test
    void valuesThatAreAllAlikeAreNotTakenForExact() {
        assertThat(DEFAULT.run(new double[] {5, 5}, new double[] {4, 4}).verdict())
                .isEqualTo(Verdict.UNDECIDED);
        Comparison same = DEFAULT.run(new double[] {0.3, 0.1 + 0.2}, new double[] {0.3, 0.3});
        assertThat(same.contenders()).hasSize(2);
        assertThat(same.warnings()).containsExactly(new Warning.NoSpread());
    }

    @Property(seed = "1")
    void unitsAndDirectionDoNotMatter(
            @ForAll @Size(min = 2, max = 6) List<@IntRange(min = 1, max = 25) Integer> sizes,
            @ForAll boolean repeated,
            @ForAll Variances variances,
            @ForAll @IntRange(min = -250, max = 250) int exponent) {
        UniformRandomProvider random = Simulation.random(sizes.hashCode(), 0);
        double[][] values = sizes.stream()
                .map(n -> Experiment.draw(new Experiment.Group(n, random.nextInt(4), 1), n, Noise.RIGHT_SKEW, random))
                .toArray(double[][]::new);
        double scale = Math.pow(10, exponent);
        BestGroup options = (repeated ? DEFAULT.withRepeatedLooks() : DEFAULT).withVariances(variances);
        Comparison plain = options.run(values);
        Comparison turned = options.withGoal(Goal.SMALLEST).run(mapped(values, value -> (100 - value) * scale));
        assertThat(plain.leader().contender()).isTrue();
        assertThat(plain.pcsBound()).isBetween(0.0, 1.0).isCloseTo(turned.pcsBound(), within(1e-6));
        assertThat(turned.warnings()).hasSameSizeAs(plain.warnings());
        for (int i = 0; i < values.length; i++) {
            Standing expected = plain.standings().get(i);
            Standing found = turned.standings().get(i);
            assertThat(found.group()).isEqualTo(expected.group());
            assertThat(found.contender()).isEqualTo(expected.contender());
            assertThat(Math.atan(found.lower() / scale))
                    .isNotPositive()
                    .isCloseTo(Math.atan(expected.lower()), within(1e-6));
            assertThat(Math.atan(found.upper() / scale))
                    .isNotNegative()
                    .isCloseTo(Math.atan(expected.upper()), within(1e-6));
        }
    }

    @Property(seed = "1")
    void onesAndZerosGiveWhatTheirTalliesGive(
            @ForAll @Size(min = 2, max = 5) List<@IntRange(min = 1, max = 60) Integer> sizes,
            @ForAll boolean repeated,
            @ForAll Goal goal) {
        UniformRandomProvider random = Simulation.random(sizes.hashCode(), 0);
        int[] trials = sizes.stream().mapToInt(n -> n).toArray();
        int[] successes = Arrays.stream(trials).map(n -> random.nextInt(n + 1)).toArray();
        double[][] values = IntStream.range(0, trials.length)
                .mapToObj(i -> IntStream.range(0, trials[i])
                        .mapToDouble(j -> j < successes[i] ? 1 : 0)
                        .toArray())
                .toArray(double[][]::new);
        BestGroup options = (repeated ? DEFAULT.withRepeatedLooks() : DEFAULT)
                .withGoal(goal)
                .withDelta(0.05);
        Comparison tallied = options.runTallies(successes, trials);
        assertThat(options.run(values).standings()).isEqualTo(tallied.standings());
        assertThat(options.run(values).more()).isPresent().isEqualTo(tallied.more());
        assertThat(tallied.standings())
                .allMatch(standing -> standing.lower() >= -1 - 1e-12 && standing.upper() <= 1 + 1e-12);
        assertThat(tallied.pcsBound()).isBetween(0.0, 1.0);
    }

    @Test
    void badInputIsRefusedWithAReason() {
        double[] some = {1, 2, 3};
        assertThatThrownBy(() -> DEFAULT.run(some)).hasMessageContaining("have 1 group");
        assertThatThrownBy(() -> DEFAULT.run(some, new double[] {1, Double.NaN}))
                .hasMessageContaining("group 2 at position 2");
        assertThatThrownBy(() -> DEFAULT.run(new double[0], new double[0])).hasMessageContaining("no values");
        assertThatThrownBy(() -> DEFAULT.withConfidence(0.05)).hasMessageContaining("from 0.5");
        assertThatThrownBy(() -> DEFAULT.runTallies(new int[] {5, 1}, new int[] {4, 4}))
                .hasMessageContaining("from 0 to 4");
        assertThatThrownBy(() -> DEFAULT.withDelta(5).runTallies(new int[] {1, 1}, new int[] {4, 4}))
                .hasMessageContaining("below 1");
    }

    private static double[][] mapped(double[][] values, DoubleUnaryOperator change) {
        return Arrays.stream(values)
                .map(group -> Arrays.stream(group).map(change).toArray())
                .toArray(double[][]::new);
    }
}
