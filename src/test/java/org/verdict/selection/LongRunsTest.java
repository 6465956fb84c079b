package org.verdict.selection;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.verdict.comparison.Queue;
import org.verdict.internal.Simulation;
import org.verdict.numerics.Estimate;
import org.verdict.selection.KimNelson.Sampling;
import org.verdict.selection.Selection.Goal;

/** The status of Kim and Nelson's procedures on rows that break their assumptions. */
class LongRunsTest {
    private static final List<String> NAMES = List.of("A", "B", "C", "D");
    private static final Pattern ADVICE = Pattern.compile("batch_size to (\\d+), with n0 at (\\d+)");

    @Test
    void onQueuesTheClaimIsWithdrawn() {
        assertThat(onQueues(4).get(2).mean()).isEqualTo(1);
    }

    @Test
    @Tag("exhaustive")
    void andTheAdviceRestoresIt() {
        List<Estimate> shares = onQueues(100);
        System.out.println("Wrong at first, wrong as advised, selected, warned: "
                + shares.stream().map(one -> (float) one.mean()).toList());
        assertThat(shares.get(0).mean()).isGreaterThan(0.3);
        assertThat(shares.get(1).mean()).isLessThan(0.1);
        assertThat(shares.get(2).mean()).isGreaterThan(0.8);
        assertThat(shares.get(3).mean()).isLessThan(0.2);
    }

    /** The mean waits are 3 and 4. */
    private static List<Estimate> onQueues(int runs) {
        return Simulation.means(runs, 1, 4, () -> (random, outcome) -> {
            double[][] waits = IntStream.range(0, 4)
                    .mapToObj(i -> Queue.waits(30_000, i == 0 ? 0.75 : 0.8, 0, random))
                    .toArray(double[][]::new);
            double[][] first = IntStream.range(0, 4)
                    .mapToObj(i -> Arrays.copyOf(waits[i], 2000))
                    .toArray(double[][]::new);
            Selection hasty = Selection.of(KimNelson.knPlusPlus(1, 0.95), Goal.SMALLEST, NAMES, first);
            assertThat(hasty.status()).doesNotContain("95%", "Paulson");
            Matcher advice = ADVICE.matcher(hasty.status());
            assertThat(advice.find()).isTrue();
            KimNelson advised = new KimNelson(
                    1,
                    0.95,
                    Integer.parseInt(advice.group(2)),
                    Sampling.COMMON,
                    10,
                    Integer.parseInt(advice.group(1)),
                    Region.triangle(1));
            Selection careful = Selection.of(advised, Goal.SMALLEST, NAMES, waits);
            outcome[0] = hasty.selected().orElse(0) == 0 ? 0 : 1;
            outcome[1] = careful.selected().orElse(0) == 0 ? 0 : 1;
            outcome[2] = careful.selected().isPresent() ? 1 : 0;
            outcome[3] = careful.warnings().isEmpty() ? 0 : 1;
        });
    }

    @Test
    void independentRowsAreSeldomAccused() {
        double warned = Simulation.means(400, 1, 1, () -> (random, outcome) -> {
                    double[][] rows = IntStream.range(0, 4)
                            .mapToObj(i -> ZigguratSampler.NormalizedGaussian.of(random)
                                    .samples(200)
                                    .map(x -> x + i)
                                    .toArray())
                            .toArray(double[][]::new);
                    outcome[0] = Selection.of(KimNelson.knPlusPlus(1, 0.95), Goal.LARGEST, NAMES, rows)
                                    .warnings()
                                    .isEmpty()
                            ? 0
                            : 1;
                })
                .get(0)
                .mean();
        System.out.println("Warned of independent rows: " + warned);
        assertThat(warned).isLessThan(0.015);
    }

    @Test
    void rareLargeCostsCallForALongerFirstStage() {
        double[] steady =
                IntStream.range(0, 300).mapToDouble(i -> 5 + i * 7 % 5 / 10.0).toArray();
        double[] rare = IntStream.range(0, 300)
                .mapToDouble(i -> i % 25 == 24 ? 200 : 1 + i * 3 % 7 / 10.0)
                .toArray();
        assertThat(Selection.of(KimNelson.knPlusPlus(1, 0.95), Goal.SMALLEST, List.of("A", "B"), steady, rare)
                        .status())
                .contains("select B", "is not known", "raise n0 to")
                .doesNotContain("Paulson");
    }
}
