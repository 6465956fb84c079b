package org.verdict.cusum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** How often a two-sided chart for an ARL of 500, designed from fitted counts, truly has under half its stated ARL. */
class EstimatedDesignTest {
    private static final List<CountProcess> PROCESSES = List.of(
            new CountProcess(5, 0, 1),
            new CountProcess(0.5, 0, 1),
            new CountProcess(2.5, 0.25, 1),
            new CountProcess(5, 0.5, 1),
            new CountProcess(5, 0.25, 2));

    @Test
    void fiftyCountsAreAsRoughAsTheWarningSays() {
        assertThat(shareUnderHalf(PROCESSES.get(2), 50, 40)).isBetween(0.25, stated(50));
    }

    @Test
    @Tag("exhaustive")
    void noProcessIsWorseThanTheWarningSays() {
        int replications = 200;
        for (int length : new int[] {50, 100, 200, 500, 1000}) {
            double[] shares = PROCESSES.stream()
                    .mapToDouble(process -> shareUnderHalf(process, length, replications))
                    .toArray();
            System.out.println(length + " " + Arrays.toString(shares));
            double stated = stated(length);
            double margin = 2 * Math.sqrt(stated * (1 - stated) / replications);
            assertThat(Arrays.stream(shares).max().orElseThrow()).isCloseTo(stated, within(margin));
        }
    }

    /** Where there is no warning, the share must be small. */
    private static double stated(int length) {
        return fit(PROCESSES.get(0), length, 1).warnings().stream()
                .filter(InarWarning.RoughDesign.class::isInstance)
                .mapToDouble(warning -> ((InarWarning.RoughDesign) warning).share())
                .findFirst()
                .orElse(0.05);
    }

    private static double shareUnderHalf(CountProcess truth, int length, int replications) {
        long underHalf = IntStream.rangeClosed(1, replications)
                .mapToObj(seed -> fit(truth, length, seed).process())
                .map(fitted ->
                        CusumDesign.of(fitted, 500, CusumDesign.Side.BOTH).best())
                .filter(design -> new RunLength(truth, design.chart()).average() < design.arl() / 2)
                .count();
        return (double) underHalf / replications;
    }

    private static InarFit fit(CountProcess truth, int length, int seed) {
        return InarFit.of(Arrays.stream(truth.sample(length, seed, length, truth.mean()))
                .asDoubleStream()
                .toArray());
    }
}
