package org.verdict.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.verdict.comparison.BestGroup.Variances;
import org.verdict.internal.Simulation;
import org.verdict.pcs.Goal;
import org.verdict.pcs.Groups;

/** The true probability of a correct selection is itself simulated: how often the first group has the largest mean. */
class PcsBoundTest {
    private static final BestGroup DEFAULT = BestGroup.withDefaults();
    private static final double LEAST = 0.94;

    @Property(seed = "1", tries = 30)
    void withEqualSizesAndOneVarianceItIsThePapersBound(
            @ForAll @IntRange(min = 1, max = 12) int rivals,
            @ForAll @IntRange(min = 2, max = 30) int n,
            @ForAll @DoubleRange(min = 0, max = 4) double lead,
            @ForAll @DoubleRange(min = 0.5, max = 0.99) double confidence) {
        double[][] values = Experiment.of(n + " " + lead + " 1, " + rivals + " × " + n + " 0 1")
                .draw(Noise.NORMAL, Simulation.random(n, rivals));
        Comparison result = DEFAULT.withVariances(Variances.EQUAL)
                .withConfidence(confidence)
                .run(values);
        assertThat(result.pcsBound())
                .isCloseTo(Groups.of(values).select(1, confidence, Goal.LARGEST).bound(), within(1e-9));
    }

    @Test
    void withOwnVariancesItNearsThePapersBoundInLargeEqualGroups() {
        double[][] values = Experiment.of("2000 0.12 1, 3 × 2000 0 1").draw(Noise.NORMAL, Simulation.random(1, 0));
        double papers = Groups.of(values).select(1, 0.95, Goal.LARGEST).bound();
        assertThat(papers).isBetween(0.5, 0.999);
        assertThat(DEFAULT.run(values).pcsBound()).isCloseTo(papers, within(0.02));
        assertThat(DEFAULT.withRepeatedLooks().run(values).pcsBound()).isLessThan(papers);
    }

    @Test
    void itHoldsWhereOneVarianceFails() {
        assertThat(coverage(
                        "10 3 4, 10 0 4, 3 × 10 -9 1",
                        Noise.NORMAL,
                        400,
                        values -> DEFAULT.run(values).pcsBound()))
                .isGreaterThan(LEAST);
    }

    @Test
    @Tag("exhaustive")
    void coverageInFull() {
        for (String design : List.of(
                "10 1 1, 10 0 1",
                "10 3 4, 10 0 4, 3 × 10 -9 1",
                "5 3 4, 5 0 1",
                "5 3 4, 100 0 1",
                "50 0 1, 2 × 5 0 4",
                "30 2 1, 4 × 8 0 4")) {
            Function<double[][], Double> bound = values -> DEFAULT.run(values).pcsBound();
            double[] shares = List.of(Noise.NORMAL, Noise.RIGHT_SKEW, Noise.LEFT_SKEW).stream()
                    .mapToDouble(noise -> coverage(design, noise, 4000, bound))
                    .toArray();
            Experiment.print(design, shares);
            assertThat(Arrays.stream(shares)).allMatch(share -> share >= LEAST);
        }
        for (String design : List.of("100 0.6, 100 0.5", "20 0.99, 500 0.9", "5000 0.002, 2 × 2000 0.0005")) {
            Experiment experiment = Experiment.of(design);
            int[] sizes = experiment.sizes();
            double truth = Experiment.share(20_000, random -> {
                int[] successes = experiment.drawSuccesses(random);
                return firstLeads(
                        IntStream.range(0, sizes.length)
                                .mapToDouble(i -> (double) successes[i] / sizes[i])
                                .toArray(),
                        random);
            });
            double share = Experiment.share(
                    4000,
                    random -> DEFAULT.runTallies(experiment.drawSuccesses(random), sizes)
                                    .pcsBound()
                            <= truth);
            Experiment.print(design, share);
            assertThat(share).isGreaterThanOrEqualTo(LEAST);
        }
    }

    private static double coverage(String design, Noise noise, int runs, Function<double[][], Double> bound) {
        Experiment experiment = Experiment.of(design);
        double truth = Experiment.share(
                25 * runs,
                random -> firstLeads(
                        Arrays.stream(experiment.draw(noise, random))
                                .mapToDouble(values ->
                                        Arrays.stream(values).average().orElseThrow())
                                .toArray(),
                        random));
        return Experiment.share(runs, random -> bound.apply(experiment.draw(noise, random)) <= truth);
    }

    /** A tie is settled by lot. */
    private static boolean firstLeads(double[] means, UniformRandomProvider random) {
        return Arrays.stream(means).allMatch(mean -> mean <= means[0])
                && random.nextLong(Arrays.stream(means)
                                .filter(mean -> mean == means[0])
                                .count())
                        == 0;
    }
}
