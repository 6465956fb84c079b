package org.verdict.sheet.declare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.verdict.numerics.InputException;

class LastAnalysisTest {
    private int runs;

    private final LastAnalysis<DoubleBuffer, Double> total = new LastAnalysis<>(values -> {
        runs++;
        return Arrays.stream(values.array())
                .filter(Double::isFinite)
                .reduce(Double::sum)
                .orElseThrow(() -> new InputException("There are no numbers."));
    });

    @Test
    void answersTheSameNumbersWithOneRunEvenWithGaps() {
        assertThat(of(1, Double.NaN, 2)).isEqualTo(3);
        assertThat(of(1, Double.NaN, 2)).isEqualTo(3);
        assertThat(runs).isEqualTo(1);
    }

    @Test
    void runsAgainWhenANumberDiffers() {
        assertThat(of(1, 2)).isEqualTo(3);
        assertThat(of(1, 5)).isEqualTo(6);
        assertThat(of(1, 2)).isEqualTo(3);
    }

    @Test
    void neverAnswersARefusedRequestWithAnEarlierResult() {
        of(1, 2);
        assertThatThrownBy(() -> of(Double.NaN)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> of(Double.NaN)).isInstanceOf(InputException.class);
    }

    private double of(double... values) {
        return total.of(DoubleBuffer.wrap(values));
    }
}
