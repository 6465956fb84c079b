package org.verdict.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SearchesTest {
    @Property(seed = "1")
    void findsTheThresholdFromAnyGuessTestingNothingTwice(
            @ForAll @IntRange(min = -80, max = 130) int threshold, @ForAll @IntRange(min = -80, max = 130) int guess) {
        List<Integer> tested = new ArrayList<>();
        int found = Searches.firstNear(guess, -50, 100, n -> tested.add(n) && n >= threshold);
        assertThat(found).isEqualTo(Math.max(-50, Math.min(101, threshold)));
        assertThat(tested).doesNotHaveDuplicates().hasSizeLessThan(17).allMatch(n -> n >= -50 && n <= 100);
    }

    @Test
    void theWidestRangesDoNotOverflow() {
        int last = Integer.MAX_VALUE - 1;
        assertThat(Searches.first(Integer.MIN_VALUE, last, n -> n >= -7)).isEqualTo(-7);
        assertThat(Searches.firstNear(1, 1, last, n -> n >= last)).isEqualTo(last);
        assertThat(Searches.firstNear(1, 1, last, n -> false)).isEqualTo(last + 1);
    }
}
