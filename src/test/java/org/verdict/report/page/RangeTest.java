package org.verdict.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class RangeTest {
    @Test
    void isSpelledAsInCalc() {
        assertThat(new Range(1, 1, 27, 8)).hasToString("B2:AB9");
        assertThat(Range.cell(26, 0).fixed()).isEqualTo("$AA$1");
    }

    @Property(tries = 500, seed = "1")
    void readsWhatItSpells(
            @ForAll @IntRange(max = 16_000) int left,
            @ForAll @IntRange(max = 1_000_000) int top,
            @ForAll @IntRange(min = 1, max = 300) int rows,
            @ForAll @IntRange(min = 1, max = 300) int columns) {
        Range range = Range.cell(left, top).sized(rows, columns);
        assertThat(Range.of(range.toString())).isEqualTo(range);
        assertThat(Range.of(range.fixed())).isEqualTo(range);
    }
}
