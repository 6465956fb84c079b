package org.verdict.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class BartlettTest {
    /** In R: {@code bartlett.test(list(c(-1, 0, 1), c(-4, 0, 4), c(-2, -2, 0, 2, 2)))}. */
    @Test
    void agreesWithRForUnequalSizesInAnyUnit() {
        for (double unit : new double[] {1, 1e-300, 1e300}) {
            assertThat(Bartlett.p(new double[] {unit, 4 * unit, 2 * unit}, new double[] {2, 2, 4}))
                    .isCloseTo(0.2223988534, within(1e-9));
        }
    }
}
