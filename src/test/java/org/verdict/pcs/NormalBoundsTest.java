package org.verdict.pcs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.statistics.distribution.FDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;

/** Closed forms and orderings that the bounds for means and for variances must obey. */
class NormalBoundsTest {
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    /** With 2 degrees of freedom the variances are exponential, and the PCS is a product by lack of memory. */
    @Property(seed = "1", tries = 200)
    void exponentialScalesHaveAClosedForm(
            @ForAll @IntRange(min = 1, max = 500) int t,
            @ForAll @IntRange(min = 1, max = 500) int others,
            @ForAll @DoubleRange(max = 30) double logRatio) {
        double ratio = Math.exp(logRatio);
        double expected = 1;
        for (int left = t; left > 0; left--) {
            expected *= left * ratio / (left * ratio + others);
        }
        assertThat(NormalVariances.pcs(t + others, t, 2, ratio)).isCloseTo(expected, withinPercentage(1e-8));
    }

    /** With 2 degrees of freedom, (3.2) is 1 - sqrt(w^2 / (w^2 + 2)) exp(-h^2 / (w^2 + 2)) = alpha. */
    @Property(seed = "1", tries = 200)
    void hHasAClosedFormForTwoDegreesOfFreedom(
            @ForAll @DoubleRange(max = 20) double logW, @ForAll @DoubleRange(min = 0.31, max = 15) double nines) {
        double w = Math.exp(logW);
        double confidence = 1 - Math.pow(10, -nines);
        double square = (w * w + 2) * (-Math.log(confidence) - Math.log1p(2 / (w * w)) / 2);
        double expected = Math.sqrt(Math.max(0, square));
        assertThat(NormalMeans.h(w, confidence, 2)).isCloseTo(expected, within(1e-10 * (1 + expected)));
    }

    /** The inequality below (4.3). */
    @Property(seed = "1", tries = 200)
    void dOverWLiesBetweenTwoQuantilesOfF(
            @ForAll @IntRange(min = 1, max = 200) int df, @ForAll @DoubleRange(min = 1.01, max = 50) double c) {
        FDistribution law = FDistribution.of(df, df);
        double w = c * law.inverseSurvivalProbability(0.05);
        assertThat(NormalVariances.d(w, 0.9, df) / w)
                .isBetween(law.inverseCumulativeProbability(0.05), law.inverseCumulativeProbability(0.1) + 1e-12);
    }

    @Property(seed = "1", tries = 200, edgeCases = EdgeCasesMode.NONE)
    void theBoundRisesWithTheGapAndFallsWithTheConfidence(
            @ForAll @IntRange(min = 1, max = 500) int t,
            @ForAll @IntRange(min = 1, max = 500) int others,
            @ForAll @IntRange(min = 2, max = 100) int n,
            @ForAll @DoubleRange(max = 4) double gap,
            @ForAll @DoubleRange(min = 0.5, max = 0.98) double confidence) {
        int k = t + others;
        assertThat(NormalMeans.bound(k, t, n, gap, 1, confidence))
                .isBetween(
                        NormalMeans.bound(k, t, n, gap, 1, confidence + 0.01),
                        NormalMeans.bound(k, t, n, gap + 0.01, 1, confidence))
                .isBetween(LocationBound.chanceLevel(k, t), NormalMeans.pcs(k, t, Math.sqrt(n) * gap));
    }

    @Test
    void manyDegreesOfFreedomAreAsGoodAsAKnownVariance() {
        assertThat(NormalMeans.h(4, 0.95, 1e9)).isCloseTo(NormalMeans.h(4, 0.95), within(1e-8));
    }

    /** Far past the threshold only one tail counts; with 1 degree of freedom U is the size of a normal draw. */
    @Test
    void hugeGapsReachTheirLimits() {
        assertThat(NormalMeans.h(1e300, 0.95, 1) / 1e300)
                .isCloseTo(NORMAL.inverseCumulativeProbability(0.525), within(1e-12));
        assertThat(NormalMeans.h(Double.MAX_VALUE, 0.95)).isEqualTo(Double.MAX_VALUE);
        assertThat(NormalVariances.d(1e300, 0.95, 2) / 1e300).isCloseTo(0.05 / 0.95, within(1e-12));
        assertThat(NormalMeans.bound(5, 2, 10, 1e300, 1e-300, 0.95)).isEqualTo(1);
        assertThat(NormalVariances.bound(5, 2, 1, 1e300, 0.95)).isEqualTo(1);
    }

    /** For two groups the PCS is the normal law at sqrt(n / 2) gap / sd. */
    @Property(seed = "1", tries = 50)
    void theSampleSizeForTwoGroupsHasAClosedForm(
            @ForAll @DoubleRange(min = 0.01, max = 5) double gap,
            @ForAll @DoubleRange(min = 0.51, max = 0.99) double pStar) {
        double exact = 2 * Math.pow(3 * NORMAL.inverseCumulativeProbability(pStar) / gap, 2);
        assertThat(NormalMeans.sampleSize(2, 1, gap, 3, pStar)).isEqualTo((int) Math.ceil(exact));
    }

    /** SciPy's quad gives 0.94886 at n = 37 and 0.95218 at 38. */
    @Test
    void theSampleSizeIsTheSmallestThatSuffices() {
        assertThat(NormalMeans.sampleSize(5, 1, 0.5, 1, 0.95)).isEqualTo(38);
        assertThat(NormalMeans.sampleSize(5, 1, 0.5, 1, 0.1)).isEqualTo(1);
        assertThat(NormalMeans.sampleSize(5, 1, 1e300, 1e-300, 0.99)).isEqualTo(1);
    }
}
