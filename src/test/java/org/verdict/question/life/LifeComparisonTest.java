package org.verdict.question.life;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.verdict.internal.Simulation;
import org.verdict.lifetime.LifeData;
import org.verdict.lifetime.LifeEstimate;
import org.verdict.question.life.LifeComparison.Outcome;
import org.verdict.question.life.LifeComparison.Terms;
import org.verdict.sheet.Formulas;
import org.verdict.table.Grids;
import org.verdict.table.grid.Grid;

class LifeComparisonTest {
    private static final Terms LONGEST = new Terms(true, 0.95, OptionalDouble.empty(), "hours");

    /** Units that run until they fail or reach {@code stop}. */
    private static LifeData stopped(double stop, double... lives) {
        boolean[] failed = new boolean[lives.length];
        IntStream.range(0, lives.length).forEach(i -> failed[i] = lives[i] <= stop);
        return LifeData.ofUnits(
                Arrays.stream(lives).map(life -> Math.min(life, stop)).toArray(), failed);
    }

    private static double[] evenly(ContinuousDistribution lives, int units) {
        return IntStream.range(0, units)
                .mapToDouble(i -> lives.inverseCumulativeProbability((i + 0.5) / units))
                .toArray();
    }

    private static double[] weibull(double shape, double scale, int units) {
        return evenly(WeibullDistribution.of(shape, scale), units);
    }

    private static LifeComparison of(Terms terms, LifeData... groups) {
        return new LifeComparison(List.of("A", "B", "C", "D", "E").subList(0, groups.length), List.of(groups), terms);
    }

    @Test
    void theLimitsForCompleteLognormalSamplesAreStudents() {
        double[] logs = Arrays.stream(evenly(LogNormalDistribution.of(0, 1), 200))
                .map(Math::log)
                .toArray();
        double variance = Arrays.stream(logs).map(x -> x * x).sum() / 199;
        LifeComparison lives = of(
                LONGEST,
                stopped(1e9, Arrays.stream(logs).map(x -> 2 * Math.exp(x)).toArray()),
                stopped(1e9, Arrays.stream(logs).map(Math::exp).toArray()));
        // R: qt(0.975, 398)
        double reach = 1.965942 * Math.sqrt(variance / 100);
        assertThat(lives.ratio(0, 1).value()).isCloseTo(2, within(1e-6));
        assertThat(lives.ratio(0, 1).lower()).isCloseTo(2 * Math.exp(-reach), within(1e-5));
        assertThat(lives.ratio(0, 1).upper()).isCloseTo(2 * Math.exp(reach), within(1e-5));
        assertThat(lives.verdict()).isEqualTo(Outcome.WINNER);
    }

    @Test
    void aGroupWithNoFailureWinsOnlyIfItRanLongEnough() {
        LifeData old = stopped(2000, weibull(2, 1000, 12));
        LifeComparison longRun = of(LONGEST, old, stopped(1500, weibull(2, 1e6, 12)));
        assertThat(longRun.answer()).startsWith("B lasts longer, with 95% confidence. B lasts at least");
        assertThat(longRun.warnings().toString()).contains("B has too few failures to show the shape");
        assertThat(of(LONGEST, old, stopped(300, weibull(2, 1e6, 12))).verdict())
                .isEqualTo(Outcome.UNDECIDED);
        LifeComparison none = of(LONGEST, stopped(5, 9, 9), stopped(7, 9, 9));
        assertThat(none.contenders().size()).isEqualTo(2);
        assertThat(none.answer()).contains("too few to compare");
    }

    @Test
    void curvesThatCrossHaveNoWinner() {
        // They cross where (t / 1000)^6 = t / 2000, at 871 hours.
        LifeComparison lives = of(LONGEST, stopped(1e9, weibull(6, 1000, 200)), stopped(1e9, weibull(1, 2000, 200)));
        assertThat(lives.verdict()).isEqualTo(Outcome.UNDECIDED);
        assertThat(lives.warnings().toString()).contains("A has fewer failures up to about 87");
    }

    @Test
    void theGoalAndDeltaAreHeeded() {
        LifeData[] groups = {
            stopped(1e9, weibull(3, 100, 100)), stopped(1e9, weibull(3, 200, 100)), stopped(1e9, weibull(3, 201, 100))
        };
        assertThat(of(LONGEST, groups).headline())
                .isEqualTo("Not yet decided: C and B could each be the one that lasts longest.");
        assertThat(of(new Terms(true, 0.95, OptionalDouble.of(40), ""), groups).verdict())
                .isEqualTo(Outcome.GOOD_ENOUGH);
        assertThat(of(new Terms(false, 0.95, OptionalDouble.empty(), ""), groups)
                        .headline())
                .isEqualTo("A fails soonest, with 95% confidence.");
    }

    @Test
    void aRowMayStandForSeveralUnits() {
        Grid grouped = Grids.parse(
                "cycles|failed|count|make", "5|1|2|a", "9|1|1|a", "12|0|3|a", "8|1|1|b", "14|1|1|b", "20|0|2|b");
        Grid single = Grids.parse(
                "cycles|failed|make",
                "5|1|a",
                "5|1|a",
                "9|1|a",
                "12|0|a",
                "12|0|a",
                "12|0|a",
                "8|1|b",
                "14|1|b",
                "20|0|b",
                "20|0|b");
        assertThat(Formulas.text("VERDICT_BEST", grouped, "failed=failed"))
                .contains("3 of 6 failed")
                .isEqualTo(Formulas.text("VERDICT_BEST", single, "failed=failed"));
    }

    @Test
    void equalGroupsSeldomHaveAWinner() {
        assertThat(simulate(WeibullDistribution.of(2, 1), 2, 15, 0.5, 0.5, 100)[0])
                .isLessThan(0.1);
    }

    @Test
    @Tag("exhaustive")
    void printsTheTable() {
        double[][] plans = {
            {2, 10, 0.5, 0.5}, {2, 30, 0.9, 0.9}, {2, 30, 0.7, 0.1}, {2, 200, 0.03, 0.03}, {4, 15, 0.6, 0.6}
        };
        for (double[] plan : plans) {
            for (ContinuousDistribution lives : List.of(WeibullDistribution.of(2, 1), LogNormalDistribution.of(0, 1))) {
                double[] shares = simulate(lives, (int) plan[0], (int) plan[1], plan[2], plan[3], 500);
                System.out.println(Arrays.toString(plan) + lives.getClass().getSimpleName() + Arrays.toString(shares));
                assertThat(shares[0]).isLessThan(0.07);
                assertThat(shares[1]).isGreaterThan(0.93);
            }
        }
    }

    /** For equal groups, stopped at two shares: how often there is a winner, and the first ratio's limits hold 1. */
    private static double[] simulate(
            ContinuousDistribution lives, int groups, int units, double first, double rest, int runs) {
        UniformRandomProvider random = Simulation.random(29, units);
        int winners = 0;
        int held = 0;
        for (int run = 0; run < runs; run++) {
            LifeComparison found = of(
                    LONGEST,
                    IntStream.range(0, groups)
                            .mapToObj(group -> stopped(
                                    lives.inverseCumulativeProbability(group == 0 ? first : rest),
                                    lives.createSampler(random).samples(units).toArray()))
                            .toArray(LifeData[]::new));
            LifeEstimate ratio = found.ratio(0, 1);
            winners += found.verdict() == Outcome.WINNER ? 1 : 0;
            held += ratio.lower() <= 1 && ratio.upper() >= 1 ? 1 : 0;
        }
        return new double[] {(double) winners / runs, (double) held / runs};
    }
}
