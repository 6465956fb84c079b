package org.verdict.monitoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.PascalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.verdict.internal.Simulation;
import org.verdict.monitoring.AttributeChart.Kind;
import org.verdict.monitoring.AttributeChart.Rule;
import org.verdict.monitoring.AttributeResult.Point;

class AttributeChartTest {
    private static final AttributeChart CHART = AttributeChart.withDefaults();

    @Test
    void laneysLimitsFollowTheirDefinition() {
        double[] counts = {120, 300, 90, 260, 150};
        double[] sizes = {1000, 2000, 1000, 1500, 1200};
        double share = 920 / 6700.0;
        double[] scores = IntStream.range(0, 5)
                .mapToDouble(t -> (counts[t] / sizes[t] - share) / Math.sqrt(share * (1 - share) / sizes[t]))
                .toArray();
        double sigmaZ = IntStream.range(1, 5)
                        .mapToDouble(t -> Math.abs(scores[t] - scores[t - 1]))
                        .sum()
                / 4
                / 1.128;
        AttributeResult result =
                CHART.withKind(Kind.LANEY_P).run(CountSeries.of(counts).withSizes(sizes));
        assertThat(result.lastStage().sigmaZ()).isCloseTo(sigmaZ, within(1e-12));
        assertThat(result.points().get(1).upper())
                .isCloseTo(share + 3 * sigmaZ * Math.sqrt(share * (1 - share) / 2000), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"10, 50", "46, 50", "3, 1000"})
    void theRunLengthOfAPChartIsFromBinomialTails(int count, int units) {
        AttributeResult result =
                CHART.withKind(Kind.NP).run(CountSeries.of(count - 1, count + 1).withUnits(units, units));
        Point point = result.points().get(0);
        BinomialDistribution binomial = BinomialDistribution.of(units, (double) count / units);
        double chance = IntStream.rangeClosed(0, units)
                .filter(x -> x < point.lower() || x > point.upper())
                .mapToDouble(binomial::probability)
                .sum();
        assertThat(result.arl()).isCloseTo(1 / chance, withinPercentage(1e-6));
    }

    @Test
    void overdispersedTailsAreNegativeBinomial() {
        PeriodDistribution distribution = new PeriodDistribution(12, 48, Double.POSITIVE_INFINITY);
        PascalDistribution pascal = PascalDistribution.of(4, 0.25);
        assertThat(distribution.above(30.5)).isCloseTo(pascal.survivalProbability(30), within(1e-12));
        assertThat(distribution.below(3)).isCloseTo(pascal.cumulativeProbability(2), within(1e-12));
    }

    /** Large counts are on each side of the centre with chance 1/2, so nine in a row take 2^9 - 1 periods. */
    @Test
    void theSimulatedRunLengthMatchesThatOfCoinTosses() {
        assertThat(CHART.withKind(Kind.C)
                        .withRules(Set.of(Rule.NINE_ON_A_SIDE))
                        .run(CountSeries.of(1e6, 1e6 + 1))
                        .arl())
                .isCloseTo(511, withinPercentage(4));
    }

    @Property(tries = 20, seed = "1")
    void theRulesMatchTheirDefinitions(
            @ForAll @Size(min = 30, max = 60) List<@IntRange(max = 2) Integer> steps,
            @ForAll @IntRange(max = 2) int form) {
        double[] counts = IntStream.range(0, steps.size())
                .mapToDouble(t -> steps.get(t) + new int[] {0, 2 * t, 2 * (t % 2)}[form])
                .toArray();
        List<Point> points = CHART.withKind(Kind.C)
                .withRules(EnumSet.of(Rule.NINE_ON_A_SIDE, Rule.SIX_RISING_OR_FALLING, Rule.FOURTEEN_ALTERNATING))
                .withRise(1000)
                .run(CountSeries.of(counts))
                .points();
        double centre = points.get(0).centre();
        for (int t = 0; t < counts.length; t++) {
            int last = t;
            Set<Rule> broken = EnumSet.noneOf(Rule.class);
            if (t >= 8 && IntStream.range(t - 8, t).allMatch(i -> (counts[i] - centre) * (counts[last] - centre) > 0)) {
                broken.add(Rule.NINE_ON_A_SIDE);
            }
            if (t >= 5 && IntStream.range(t - 4, t).allMatch(i -> turn(counts, i) > 0)) {
                broken.add(Rule.SIX_RISING_OR_FALLING);
            }
            if (t >= 13 && IntStream.range(t - 12, t).allMatch(i -> turn(counts, i) < 0)) {
                broken.add(Rule.FOURTEEN_ALTERNATING);
            }
            assertThat(points.get(t).broken()).isEqualTo(broken);
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 0.02", "0.15, 0.9, 1"})
    void laneysLimitsAreChosenForExcessSpreadAlone(double excess, double least, double most) {
        Scenario scenario = Scenario.flat("counts", 40).noise(excess, 0, 0);
        List<AttributeResult> results = IntStream.range(0, 300)
                .mapToObj(seed -> CHART.run(scenario.series(scenario.draw(40, t -> 1, Simulation.random(seed, 0)))))
                .toList();
        assertThat(results.stream().filter(result -> result.kind().isLaney()).count() / 300.0)
                .isBetween(least, most);
        assertThat(results.stream().filter(result -> !result.warnings().isEmpty()))
                .hasSizeLessThan(30);
    }

    @Property(tries = 300, seed = "1")
    void anySeriesGetsOrderedLimitsAndARunLength(@ForAll long seed) {
        UniformRandomProvider random = Simulation.random(seed, 0);
        CountSeries series = WildSeries.draw(random);
        AttributeResult result = CHART.withKind(
                        List.of(Kind.AUTO, Kind.U, Kind.LANEY_U).get(random.nextInt(3)))
                .withStages(random.nextInt(series.length()))
                .run(series);
        assertThat(result.arl()).isGreaterThanOrEqualTo(1);
        assertThat(result.points())
                .filteredOn(point -> !Double.isNaN(point.value()))
                .allMatch(point -> point.lower() <= point.centre() + 1e-9 * point.centre()
                        && point.centre() <= point.upper() + 1e-9 * point.centre());
    }

    /** Positive where the counts go on in the same direction through a period, and negative where they turn. */
    private static double turn(double[] counts, int period) {
        return (counts[period] - counts[period - 1]) * (counts[period + 1] - counts[period]);
    }
}
