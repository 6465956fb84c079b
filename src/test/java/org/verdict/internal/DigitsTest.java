package org.verdict.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DigitsTest {
    @ParameterizedTest
    @CsvSource({"12345.6, 12346", "-12345.6, -12346", "1.2345, 1.23", "0, 0"})
    void noDigitBeforeThePointIsRoundedAway(double value, String shown) {
        assertThat(Text.rounded(value, Digits.whole(value, 3))).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource({
        "0.05, 1000.123",
        "-0.05, 1000.123",
        "500, 1000",
        "0, 1000",
        "1e-13, 1000",
        "Infinity, 1000",
        "NaN, 1000"
    })
    void aRealDifferenceShowsToTwoDigits(double difference, String shown) {
        assertThat(Text.rounded(1000.12345, Digits.toShow(difference, 1000.12345, 3)))
                .isEqualTo(shown);
    }
}
