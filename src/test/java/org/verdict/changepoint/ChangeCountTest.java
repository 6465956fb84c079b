package org.verdict.changepoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.verdict.tools.data.Csv;

/** The simulations take 39 permutations for speed, which keeps the level and costs a little power. */
class ChangeCountTest {
    private static final int MOST_CHANGES = 6;

    @ParameterizedTest
    @CsvSource({
        "NORMAL, 40, 0 2",
        "NORMAL, 60, 0 3 6 9",
        "NORMAL, 120, 0 2 0 2",
        "SKEWED, 90, 0 3 0",
        "NORMAL, 300, 0 2 0 2 0 2",
        "SKEWED, 300, 0 3 1 4",
        "TIED, 300, 0 2 4"
    })
    void findsTheTrueNumberOfClearChanges(Noises noise, int length, String means) {
        double[] levels = Arrays.stream(means.split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertThat(noise.share(150, length, levels, series -> count(series) == levels.length - 1))
                .isGreaterThanOrEqualTo(0.9);
    }

    @Test
    void findsAShortShiftInALongSeries() {
        double[] levels = new double[100];
        levels[37] = 4;
        assertThat(Noises.NORMAL.share(100, 500, levels, series -> count(series) == 2))
                .isGreaterThanOrEqualTo(0.9);
    }

    /** The margin is 3.5 standard errors. */
    @ParameterizedTest
    @CsvSource({"NORMAL, 30", "SKEWED, 30", "TIED, 30", "NORMAL, 260", "SKEWED, 260"})
    void findsNoneInUnchangedSeries(Noises noise, int length) {
        assertThat(noise.share(600, length, series -> count(series) == 0))
                .isCloseTo(0.95, within(3.5 * Math.sqrt(0.05 * 0.95 / 600)));
    }

    @Test
    void countsCleanStepsThatThePapersRuleTakesForOne() {
        double[] steps =
                IntStream.range(0, 30).mapToDouble(t -> 0.1 + t / 5 % 2).toArray();
        ChangeCount count = ChangeCount.of(steps, 8, 0.05);
        assertThat(count.segmentation().after()).containsExactly(5, 10, 15, 20, 25);
        assertThat(count.argmax()).isEqualTo(1);
    }

    @Test
    void findsOneChangeInTheNileInAnyUnit() {
        double[] nile = Csv.series("nile").column("flow");
        ChangeCount count =
                ChangeCount.of(Arrays.stream(nile).map(x -> 10 * x + 1e9).toArray(), 5, 0.05);
        assertThat(count.segmentation().after()).containsExactly(28);
        assertThat(count.pValue()).isEqualTo(1.0 / (count.permutations() + 1));
    }

    @Test
    void takesEnoughPermutationsForASmallAlpha() {
        double[] step = IntStream.range(0, 24).mapToDouble(t -> t < 12 ? 0 : 1).toArray();
        assertThat(ChangeCount.of(step, 1, 0.0002).changes()).isEqualTo(1);
    }

    private static int count(double[] series) {
        return ChangeCount.of(series, MOST_CHANGES, 0.05, 2, Arrays.hashCode(series), 39)
                .changes();
    }
}
