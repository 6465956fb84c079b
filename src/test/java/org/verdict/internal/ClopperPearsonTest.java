package org.verdict.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;

class ClopperPearsonTest {
    @Test
    void atEachLimitTheCountIsJustInTheTail() {
        int n = 30;
        for (int x = 1; x <= n; x++) {
            assertThat(BinomialDistribution.of(n, ClopperPearson.lower(x, n - x, 0.025))
                            .survivalProbability(x - 1))
                    .isCloseTo(0.025, within(1e-12));
            assertThat(BinomialDistribution.of(n, ClopperPearson.upper(n - x, x, 0.025))
                            .cumulativeProbability(n - x))
                    .isCloseTo(0.025, within(1e-12));
        }
        assertThat(ClopperPearson.lower(0, n, 0.025)).isZero();
        assertThat(ClopperPearson.upper(n, 0, 0.025)).isOne();
    }
}
