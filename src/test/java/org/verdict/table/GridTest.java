package org.verdict.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.verdict.table.grid.Grid;

/** The digest is the key of the cache, so tables that could be read differently must never share one. */
class GridTest {
    private static final LocalDate DAY = LocalDate.of(2024, 3, 1);

    @Test
    void everyDifferenceChangesTheDigest() {
        Stream<Grid> grids = Stream.of(
                Grids.parse("a|b", "1|2"),
                Grids.parse("a|b", "2|1"),
                Grids.parse("b|a", "1|2"),
                Grids.parse("a|b", "1|'2"),
                Grids.parse("a|b", "1|"),
                Grids.parse("a|b", "|1"),
                Grids.parse("a|b", "1|2", "|"),
                Grids.parse("ab|", "1|2"),
                Grids.parse("a", "b"),
                Grids.parse("a1t1:b", ""),
                Grids.of(new Object[] {"a", "b"}, new Object[] {1.0, new Grids.Formula("=1+1", 2)}),
                Grids.of(new Object[] {"a", "b"}, new Object[] {1.0, new Grids.Formula("=SUM(B1:B1)", 2)}),
                Grids.of(new Object[] {"a", "b"}, new Object[] {true, 2.0}),
                Grids.of(new Object[] {DAY}, new Object[] {DAY}),
                Grids.of(new Object[] {DAY}, new Object[] {Grids.serial(DAY)}),
                Grids.of(new Object[] {Grids.serial(DAY)}, new Object[] {DAY}),
                Grids.of(new Object[] {Grids.serial(DAY)}, new Object[] {Grids.serial(DAY)}));
        assertThat(grids.map(grid -> HexFormat.of().formatHex(grid.digest()))).doesNotHaveDuplicates();
    }

    @Test
    void aCopyHasTheSameDigest() {
        assertThat(Grids.parse("day|n", "2024-03-01|2").digest())
                .isEqualTo(Grids.parse("day|n", "2024-03-01|2").digest());
    }
}
