package org.verdict.selection;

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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.verdict.tools.data.Csv;

class SingleStageTest {
    @Test
    void givesTable1OrTheExactValueWhereItIsApproximate() {
        assertThat(Csv.table("bernoulli-sample-size").rows()).hasSize(70).allSatisfy(row -> {
            String note = row.text("note");
            int exact = note.isEmpty() ? row.whole("n") : Integer.parseInt(note.replaceAll("\\D", ""));
            assertThat(SingleStage.sampleSize(row.whole("k"), row.number("delta"), row.number("p_star")))
                    .isEqualTo(exact);
        });
    }

    @Property(seed = "1", tries = 100)
    void equalsTheSumOverAllOutcomes(
            @ForAll @Size(min = 2, max = 4) List<@IntRange(max = 5) Integer> fifths,
            @ForAll @IntRange(min = 1, max = 3) int n) {
        double[] p = fifths.stream().mapToDouble(count -> count / 5.0).toArray();
        double highest = Arrays.stream(p).max().orElseThrow();
        double pcs = 0;
        for (int outcome = 0; outcome < 1 << (p.length * n); outcome++) {
            int[] wins = new int[p.length];
            double chance = 1;
            for (int bit = 0; bit < p.length * n; bit++) {
                wins[bit / n] += (outcome >> bit) & 1;
                chance *= ((outcome >> bit) & 1) == 1 ? p[bit / n] : 1 - p[bit / n];
            }
            int most = Arrays.stream(wins).max().orElseThrow();
            pcs += chance
                    * IntStream.range(0, p.length)
                            .filter(i -> wins[i] == most)
                            .map(i -> p[i] == highest ? 1 : 0)
                            .average()
                            .orElseThrow();
        }
        assertThat(SingleStage.pcs(p, n)).isCloseTo(pcs, within(1e-13));
    }

    @Property(seed = "1", tries = 25)
    void noSmallerSampleSufficesEverywhere(
            @ForAll @IntRange(min = 2, max = 200) int k, @ForAll @IntRange(min = 10, max = 95) int percent) {
        double delta = percent / 100.0;
        int n = SingleStage.sampleSize(k, delta, 0.8);
        assertThat(lowestPcs(k, delta, n)).isGreaterThan(0.8 - 1e-12);
        assertThat(n == 1 ? 0 : lowestPcs(k, delta, n - 1)).isLessThan(0.8);
    }

    /** The closed form for equal rivals checks the quadrature, which takes over when one differs by a hair. */
    @ParameterizedTest
    @CsvSource({"1", "3", "400"})
    void aThousandSystemsKeepTheirDigits(int n) {
        double[] p = Configuration.SC.probabilities(1000, 0.9, 0.1);
        double equal = SingleStage.pcs(p, n);
        p[0] = Math.nextUp(p[0]);
        assertThat(SingleStage.pcs(p, n)).isCloseTo(equal, within(1e-12));
    }

    /** For two systems the normal limit is n = (z / delta)^2 (1 - delta^2) / 2, with z = 1.644853627. */
    @Test
    void largeSamplesMeetTheNormalLimit() {
        assertThat((double) SingleStage.sampleSize(2, 0.001, 0.95)).isCloseTo(1_352_770.4, within(2.0));
        assertThatThrownBy(() -> SingleStage.sampleSize(2, 1e-300, 0.95)).hasMessageContaining("more than 10000000");
    }

    private static double lowestPcs(int k, double delta, int n) {
        return IntStream.rangeClosed(0, 400)
                .mapToDouble(step -> Math.min(1, delta + (1 - delta) * step / 400))
                .map(pBest -> SingleStage.pcs(Configuration.SC.probabilities(k, pBest, delta), n))
                .min()
                .orElseThrow();
    }
}
