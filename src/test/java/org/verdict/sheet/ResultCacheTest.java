package org.verdict.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.verdict.sheet.ranges.Cells;

class ResultCacheTest {
    private static final Result RESULT = new Result(1.0);

    @Test
    void dropsWhatWasUsedLongestAgo() {
        ResultCache twoEntries = new ResultCache(2500);
        for (double argument : new double[] {1, 2, 1, 3}) {
            twoEntries.put(key(argument), RESULT);
        }
        assertThat(twoEntries.get(key(1.0))).isSameAs(RESULT);
        assertThat(twoEntries.get(key(2.0))).isNull();
        assertThat(twoEntries.get(key(3.0))).isSameAs(RESULT);
    }

    @Test
    void aCallTooLargeToKeepDisplacesNothing() {
        ResultCache cache = new ResultCache(2500);
        cache.put(key(1.0), RESULT);
        cache.put(key(column(1000)), RESULT);
        cache.put(key(column(2000)), RESULT);
        assertThat(cache.get(key(column(1000)))).isNull();
        assertThat(cache.get(key(column(2000)))).isSameAs(RESULT);
        assertThat(cache.get(key(1.0))).isSameAs(RESULT);
    }

    /** The lengths lie on both sides of where a key turns into a digest. */
    @Property(tries = 300, seed = "1")
    void keysDifferExactlyWhenACellDoes(
            @ForAll @IntRange(min = 1, max = 400) int rows, @ForAll @IntRange(max = 2000) int where) {
        Object[][] changed = column(rows);
        assertThat(key(changed)).isEqualTo(key(column(rows))).hasSameHashCodeAs(key(column(rows)));
        changed[where % rows][0] = "x".repeat(where) + "a";
        CallKey before = key(changed);
        changed[where % rows][0] = "x".repeat(where) + "b";
        assertThat(key(changed)).isNotEqualTo(before).isNotEqualTo(key(column(rows)));
    }

    private static Object[][] column(int rows) {
        return IntStream.range(0, rows)
                .mapToObj(i -> new Object[] {i % 3 == 0 ? "row " + i : (Object) (double) i})
                .toArray(Object[][]::new);
    }

    private static CallKey key(Object argument) {
        return new CallKey("F", List.of(new Cells("data", argument)));
    }
}
