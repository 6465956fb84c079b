package org.verdict.changes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.verdict.changes.ChangeAnalysis.Kind;
import org.verdict.internal.Simulation;

class ChangeAnalysisTest {
    private static final ChangeAnalysis DEFAULTS = ChangeAnalysis.withDefaults();

    @Test
    void aRateIsTheCountsOverTheSizesOfItsSegment() {
        double[] sizes = new double[60];
        Arrays.setAll(sizes, t -> 200 + 150 * (t % 11 * 7 % 5));
        double[] counts =
                Recipe.poisson(60, t -> sizes[t] * (t < 25 ? 0.02 : 0.08)).draw(Simulation.random(1, 0));
        Changes found = DEFAULTS.withKind(Kind.RATE).withAlpha(0.001).run(counts, sizes);
        assertThat(found.changes()).singleElement().satisfies(change -> {
            assertThat(change.period()).isEqualTo(25);
            assertThat(change.before()).isCloseTo(sum(counts, 0, 25) / sum(sizes, 0, 25), within(1e-12));
            assertThat(change.after()).isCloseTo(sum(counts, 25, 60) / sum(sizes, 25, 60), within(1e-12));
        });
    }

    private static double sum(double[] values, int from, int to) {
        return Arrays.stream(values, from, to).sum();
    }
}
