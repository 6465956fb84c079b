package org.verdict.cusum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;

class RunLengthDistributionTest {
    @Property(seed = "1", tries = 60)
    void equalsTheFullChain(@ForAll long seed) {
        RunLength runLength = RandomSchemes.of(seed);
        Assume.that(runLength.average() < 40);
        double[] survival =
                new FullChain(runLength.process(), runLength.chart(), RandomSchemes.LARGEST_COUNT).survival(1500);
        for (int periods : new int[] {0, 1, 2, 7, 30, 200}) {
            assertThat(runLength.probabilityWithin(periods)).isCloseTo(1 - survival[periods], within(1e-9));
        }
        for (double probability : new double[] {0.01, 0.5, 0.95, 0.999999}) {
            int expected = IntStream.range(0, survival.length)
                    .filter(t -> 1 - survival[t] >= probability)
                    .findFirst()
                    .orElseThrow();
            assertThat(runLength.quantile(probability)).isEqualTo(expected);
        }
        double mean = 0;
        double meanSquare = 0;
        for (int t = 0; t < survival.length; t++) {
            mean += survival[t];
            meanSquare += (2 * t + 1) * survival[t];
        }
        assertThat(runLength.standardDeviation())
                .isCloseTo(Math.sqrt(meanSquare - mean * mean), withinPercentage(1e-5));
    }

    @Property(seed = "1", tries = 60)
    void steadyStateEqualsTheFullChain(@ForAll long seed, @ForAll @DoubleRange(min = 0.5, max = 4) double meanAfter) {
        RunLength inControl = RandomSchemes.of(seed);
        CusumChart chart = inControl.chart().withHeadStart(0, 0);
        CountProcess before = inControl.process();
        Assume.that(chart.kLower() <= before.mean() && before.mean() <= chart.kUpper());
        CountProcess after = before.withMean(meanAfter);
        double expected = new FullChain(before, chart, RandomSchemes.LARGEST_COUNT)
                .delayOf(new FullChain(after, chart, RandomSchemes.LARGEST_COUNT), 400);
        assertThat(new RunLength(after, inControl.chart()).steadyStateAverage(before.mean()))
                .as("%s", inControl)
                .isCloseTo(expected, withinPercentage(1e-5));
    }

    /** With h = 1 and independent counts, every count above k signals, so the run length is geometric. */
    @Test
    void rareSignalsKeepTheirDigits() {
        RunLength runLength = new RunLength(CountProcess.poisson(1, 0), CusumChart.upper(25, 1));
        double chance = PoissonDistribution.of(1).survivalProbability(25);
        assertThat(chance).isLessThan(1e-26);
        assertThat(runLength.probabilityWithin(10)).isCloseTo(10 * chance, withinPercentage(1e-6));
        assertThat(runLength.probabilityWithin(1e27)).isCloseTo(-Math.expm1(-1e27 * chance), withinPercentage(1e-6));
        assertThat(runLength.quantile(0.5)).isCloseTo(Math.log(2) / chance, withinPercentage(1e-6));
        assertThat(runLength.standardDeviation()).isCloseTo(1 / chance, withinPercentage(1e-6));
        assertThat(runLength.steadyStateAverage(2)).isCloseTo(1 / chance, withinPercentage(1e-6));
    }

    /** A signal at once needs a first count of k + h, and the soonest signal of a lower side needs only zeros. */
    @Test
    void earlySignalsFollowFromTheFirstCounts() {
        CountProcess process = CountProcess.poisson(5, 0.5);
        assertThat(new RunLength(process, CusumChart.twoSided(6, 40, 4, 24)).probabilityWithin(1))
                .isCloseTo(PoissonDistribution.of(5).survivalProbability(45), withinPercentage(1e-6));
        RunLength lower = new RunLength(process, CusumChart.lower(4, 24));
        assertThat(lower.probabilityWithin(5)).isZero();
        assertThat(lower.probabilityWithin(6)).isCloseTo(Math.exp(-5 - 5 * 2.5), withinPercentage(1e-6));
        assertThat(lower.quantile(1e-50)).isEqualTo(6);
    }

    /** The chance of a signal is 0 for 99 periods, which must not be taken for its final value. */
    @Test
    void aLongQuietStartIsNotTakenForTheTail() {
        CountProcess process = CountProcess.poisson(0.02, 0.3);
        CusumChart chart = CusumChart.lower(0.01, 1);
        double[] survival = new FullChain(process, chart, 12).survival(3000);
        RunLength runLength = new RunLength(process, chart);
        for (int periods : new int[] {99, 100, 150, 3000}) {
            assertThat(runLength.probabilityWithin(periods)).isCloseTo(1 - survival[periods], within(1e-9));
        }
    }
}
