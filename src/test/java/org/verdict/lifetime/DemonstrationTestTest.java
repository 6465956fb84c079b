package org.verdict.lifetime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class DemonstrationTestTest {
    private static final DemonstrationTest PLAIN = DemonstrationTest.withDefaults();

    /** ln(1 - C) / (lifetimes^shape ln R), rounded up. */
    @Test
    void withNoFailureItIsTheSuccessRunFormula() {
        assertThat(PLAIN.units(0.999, 0.95)).isEqualTo(2995);
        assertThat(PLAIN.withLifetimes(3).units(0.999, 0.95)).isEqualTo(999);
        assertThat(PLAIN.withLifetimes(2).withShape(2).units(0.9, 0.9)).isEqualTo(6);
        assertThat(PLAIN.withLifetimes(1e6).withShape(100).units(0.9, 0.9)).isEqualTo(1);
    }

    @Test
    void aRiskOfExactlyTheOneAllowedIsEnough() {
        assertThat(PLAIN.units(0.5, 0.75)).isEqualTo(2);
        assertThat(PLAIN.units(0.9, 0.19)).isEqualTo(2);
    }

    @Test
    void aTestTooLargeToCountIsRefused() {
        assertThatThrownBy(() -> PLAIN.units(1 - 1e-12, 0.95)).hasMessageContaining("more than 1000000000 units");
    }

    @Property(tries = 100, seed = "17")
    void oneUnitFewerWouldPassTooOften(
            @ForAll @DoubleRange(min = 0.6, max = 0.99) double reliability,
            @ForAll @DoubleRange(min = 0.5, max = 3) double lifetimes,
            @ForAll @IntRange(max = 5) int failures) {
        int units = PLAIN.withLifetimes(lifetimes)
                .withShape(1.5)
                .withFailures(failures)
                .units(reliability, 0.9);
        double surviving = Math.pow(reliability, Math.pow(lifetimes, 1.5));
        assertThat(passes(units, surviving, failures)).isLessThanOrEqualTo(0.1);
        assertThat(passes(units - 1, surviving, failures)).isGreaterThan(0.1);
    }

    private static double passes(int units, double surviving, int allowed) {
        double term = Math.pow(surviving, units);
        double sum = term;
        for (int failed = 1; failed <= allowed; failed++) {
            term *= (units - failed + 1.0) / failed * (1 - surviving) / surviving;
            sum += term;
        }
        return sum;
    }
}
