package org.verdict.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.junit.jupiter.api.Test;
import org.verdict.numerics.InputException;

class ChecksTest {
    @Test
    void everyCheckRefusesWhatIsNotFinite() {
        List<DoubleConsumer> checks = List.of(
                value -> Checks.finite("x", value),
                value -> Checks.positive("x", value),
                value -> Checks.notNegative("x", value),
                value -> Checks.probability("x", value),
                value -> Checks.between("x", value, 0, Double.POSITIVE_INFINITY),
                value -> Checks.whole("x", value, 0, 9),
                value -> Checks.whole("x", new double[] {value}, 0, 9),
                value -> Checks.work(value, 1, "do less"));
        for (DoubleConsumer check : checks) {
            assertThatThrownBy(() -> check.accept(Double.NaN)).isInstanceOf(InputException.class);
            assertThatThrownBy(() -> check.accept(Double.POSITIVE_INFINITY)).isInstanceOf(InputException.class);
        }
    }

    @Test
    void aReasonHasTheNameTheValueAndWhatIsAllowed() {
        assertThatThrownBy(() -> Checks.whole("counts", new double[] {1, 2.5}, 0, 9))
                .hasMessage("counts at position 2 is 2.5, but it must be a whole number from 0 to 9.");
    }

    @Test
    void listsReadAsASentence() {
        assertThat(Text.list(List.of(), "and")).isEmpty();
        assertThat(Text.list(List.of("a"), "and")).isEqualTo("a");
        assertThat(Text.list(List.of("a", "b", "c"), "or")).isEqualTo("a, b or c");
    }

    @Test
    void numbersReadAsTheyWereTyped() {
        assertThat(Text.format("%s, %s, %s and %s% of %s", 5.0, 0.1 + 0.2, 1e-300, 1_000_000, "%s"))
                .isEqualTo("5, 0.3, 1E-300 and 1000000% of %s");
        assertThat(Text.percent(0.99996)).isEqualTo("99.996%");
    }
}
