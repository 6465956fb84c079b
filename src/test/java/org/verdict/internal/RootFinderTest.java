package org.verdict.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class RootFinderTest {
    private static final RootFinder FINDER = new RootFinder(1e-13, 1e-13);

    @Property(seed = "1", tries = 200)
    void findsACubeRootOnEitherSideEvaluatingNothingTwice(@ForAll @DoubleRange(min = -1e9, max = 1e9) double cube) {
        double side = Math.copySign(1, cube);
        List<Double> points = new ArrayList<>();
        DoubleUnaryOperator excess = x -> {
            points.add(x);
            return side * (x * x * x - cube);
        };
        assertThat(FINDER.outwards(excess, 0, side, side * Double.POSITIVE_INFINITY))
                .isCloseTo(Math.cbrt(cube), within(1e-9));
        assertThat(points).doesNotHaveDuplicates();
    }

    @Test
    void aRootOutOfRangeGivesTheEndOfTheRange() {
        assertThat(FINDER.between(x -> x - 5, 6, 9)).isEqualTo(6);
        assertThat(FINDER.between(x -> x - 5, 0, 3)).isEqualTo(3);
        assertThat(FINDER.between(x -> x - 5, 3, 3)).isEqualTo(3);
        assertThat(FINDER.outwards(x -> x - 500, 0, 1, 100)).isEqualTo(100);
        assertThat(FINDER.outwards(x -> -1, 0, 1, Double.POSITIVE_INFINITY)).isInfinite();
    }
}
