package org.verdict.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class MonteCarloTest {
    @Test
    void alternativesMeetTheSameNumbersAndTheSmallestCanWin() {
        MonteCarlo done = new Toy(3, 1, (i, u) -> u[0] + (i == 1 ? 0 : 1))
                .run(new Rules(false, OptionalDouble.of(0.1), 0.95, 7, OptionalInt.empty()));
        assertThat(done.stillIn()).containsExactly(1);
        assertThat(done.outcomes(0).values()).isEqualTo(done.outcomes(2).values());
    }

    @Test
    void oneResultRunsUntilItsMeanHasTheMargin() {
        MonteCarlo done = new Toy(1, 1, (i, u) -> u[0]).run(0.01, 1);
        // (1.96 / 0.01)^2 / 12 is 3,201.
        assertThat(done.runs()).isEqualTo(3500);
        assertThat(done.outcomes(0).percentile(95)).isCloseTo(0.95, within(0.015));
    }

    @Test
    void anErrorThatOnlyPushedNumbersGiveIsNoReasonToStop() {
        Toy toy = new Toy(2, 1, (i, u) -> u[0] < 2e-5 ? Double.NaN : i + u[0]);
        assertThat(toy.run(0.1, 1).stillIn()).containsExactly(1);
    }

    @Test
    void resultsThatNeverDifferAreRefused() {
        assertThatThrownBy(() -> new Toy(2, 1, (i, u) -> u[0]).run(0.1, 1))
                .hasMessageContaining("does not depend on the decision");
    }
}
