package org.verdict.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;
import org.verdict.numerics.Estimate;

class SimulationTest {
    /** A uniform variable has mean 1/2 and variance 1/12. */
    @Test
    void estimatesAMeanAndItsStandardError() {
        int replications = 30_000;
        Estimate estimate = Simulation.means(
                        replications, 1, 1, () -> (random, outcome) -> outcome[0] = random.nextDouble())
                .get(0);
        double standardError = Math.sqrt(1.0 / 12 / replications);
        assertThat(estimate.mean()).isCloseTo(0.5, within(3.5 * standardError));
        assertThat(estimate.standardError()).isCloseTo(standardError, within(0.02 * standardError));
    }

    @Property(seed = "1")
    void blocksCoverTheReplicationsOnTheStreamsOfASingleThread(
            @ForAll @IntRange(min = 1, max = 1000) int replications) {
        List<long[]> blocks =
                Simulation.inBlocks(replications, 7, (random, count) -> new long[] {count, random.nextLong()});
        assertThat(blocks.stream().mapToLong(block -> block[0]).sum()).isEqualTo(replications);
        for (int i = 0; i < blocks.size(); i++) {
            assertThat(blocks.get(i)[1]).isEqualTo(Simulation.random(7, i).nextLong());
        }
    }

    @Test
    void aPartReportsWithinItsShare() {
        List<Double> reports = new ArrayList<>();
        Progress.observe(
                reports::add,
                () -> Progress.part(0.5, 1, () -> {
                    Progress.report(0.5);
                    return null;
                }));
        assertThat(reports).containsExactly(0.75);
    }

    @Test
    void tiesFavourNoPosition() {
        long[] wins = new long[3];
        IntStream.range(0, 3000).forEach(stage -> wins[TieBreak.choose(3, stage, stage, stage)]++);
        assertThat(new ChiSquareTest().chiSquareTest(new double[] {1, 1, 1}, wins))
                .isGreaterThan(0.001);
    }
}
