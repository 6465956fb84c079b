package org.verdict.pcs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.verdict.numerics.InputException;

/** Section 2 on the logistic family. */
class LocationBoundTest {
    private static final LocationFamily LOGISTIC = new Logistic();

    /** From mpmath: quad on (2.1) over u = F(y), where it is a rational function. */
    @ParameterizedTest
    @CsvSource({
        "3, 1, 1, 0.5103555339521",
        "5, 2, 3, 0.6259182945093",
        "1000, 1, 8, 0.6134996092482",
        "1000, 500, 13, 0.4154486606651",
        "1000, 990, 20, 0.999783789445"
    })
    void pcsMatchesMpmath(int k, int t, double shift, double expected) {
        assertThat(LocationBound.pcs(LOGISTIC, k, t, shift)).isCloseTo(expected, within(1e-11));
    }

    /** From mpmath: findroot on (2.2), with H by quadrature. */
    @Test
    void theBoundMatchesMpmath() {
        assertThat(LocationBound.threshold(LOGISTIC, 0.9)).isCloseTo(4.191401922366, within(1e-10));
        assertThat(LocationBound.gapBound(LOGISTIC, 7, 0.9)).isCloseTo(3.808193445205, within(1e-10));
        assertThat(LocationBound.bound(LOGISTIC, 5, 2, 7, 0.9)).isCloseTo(0.7574007655563, within(1e-10));
    }

    @Property(seed = "1", tries = 200)
    void forTwoGroupsThePcsIsTheLawOfTheDifference(@ForAll @DoubleRange(max = 50) double shift) {
        assertThat(LocationBound.pcs(LOGISTIC, 2, 1, shift)).isCloseTo(LOGISTIC.differenceCdf(shift), within(1e-11));
    }

    @Property(seed = "1", tries = 100)
    void aTinyShiftGivesTheChanceLevel(
            @ForAll @IntRange(min = 1, max = 500) int t, @ForAll @IntRange(min = 1, max = 500) int others) {
        assertThat(LocationBound.pcs(LOGISTIC, t + others, t, 1e-15))
                .isCloseTo(LocationBound.chanceLevel(t + others, t), withinPercentage(1e-8));
    }

    @Property(seed = "1", tries = 100)
    void inASymmetricFamilyTheBestAndTheWorstAreEquallyHard(
            @ForAll @IntRange(min = 1, max = 500) int t,
            @ForAll @IntRange(min = 1, max = 500) int others,
            @ForAll @DoubleRange(max = 40) double shift) {
        assertThat(LocationBound.pcs(LOGISTIC, t + others, t, shift))
                .isCloseTo(LocationBound.pcs(LOGISTIC, t + others, others, shift), withinPercentage(1e-8));
    }

    @Test
    void theBoundLeavesTheChanceLevelAtTheThreshold() {
        double threshold = LocationBound.threshold(LOGISTIC, 0.95);
        assertThat(LocationBound.bound(LOGISTIC, 5, 2, threshold - 1e-9, 0.95)).isEqualTo(0.1);
        assertThat(LocationBound.bound(LOGISTIC, 5, 2, threshold + 1e-9, 0.95)).isStrictlyBetween(0.1, 0.1001);
    }

    @Test
    void notANumberIsRefused() {
        assertThatThrownBy(() -> LocationBound.pcs(LOGISTIC, 3, 1, Double.NaN)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> LocationBound.gapBound(LOGISTIC, 1, Double.NaN))
                .hasMessageStartingWith("confidence is NaN");
    }
}
