package org.verdict.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.verdict.numerics.InputException;
import org.verdict.question.ValueColumns;
import org.verdict.question.poll.Ballots;
import org.verdict.table.grid.Grid;
import org.verdict.table.time.TimeSeries;

class ReadingPropertiesTest {
    private static final List<Object> ODD_CELLS = List.of(
            "",
            "",
            "",
            0,
            1,
            2,
            -1.5,
            1e300,
            2024,
            45_000,
            "a",
            "b",
            "Total",
            "Mean",
            "year",
            "month",
            "date",
            "votes",
            "NA",
            "<5",
            "1,234",
            "5 kg",
            "x",
            "yes",
            "2024-W09",
            "13/01/2024",
            "Source: x",
            "Q?",
            true,
            LocalDate.of(2024, 1, 1),
            LocalDate.of(2024, 2, 1),
            new Grids.Formula("=SUM(A1:A2)", 3));

    @Property(tries = 600, seed = "1", shrinking = ShrinkingMode.OFF)
    void dressingATableChangesNothing(@ForAll long seed) {
        DressedTable table = new DressedTable(seed);
        Reading reading = Readings.of(Grids.of(table.rows), "");
        ValueColumns columns =
                ValueColumns.choose(reading, ColumnChoice.omitted("counts"), ColumnChoice.omitted("sizes"));
        TimeSeries series = Readings.series(reading, columns.counts());
        assertThat(columns.counts().name()).isEqualTo("Defects");
        assertThat(series.arrange(columns.counts().counts())).containsExactly(table.counts);
        assertThat(series.arrange(columns.sizes().orElseThrow().numbers())).containsExactly(table.sizes);
        assertThat(IntStream.range(0, series.length())
                        .mapToObj(i -> series.time(i).toLocalDate()))
                .containsExactly(table.dates);
        assertThat(Readings.doubts(reading)).isEmpty();
    }

    @Property(tries = 3000, seed = "2", shrinking = ShrinkingMode.OFF)
    void anyCellsGiveAReadingOrAReason(@ForAll long seed) {
        Random random = new Random(seed);
        int width = 1 + random.nextInt(4);
        List<Object> palette = random.ints(2 + random.nextInt(8), 0, ODD_CELLS.size())
                .mapToObj(ODD_CELLS::get)
                .toList();
        List<Object[]> rows = new ArrayList<>();
        for (int row = random.nextInt(12); row >= 0; row--) {
            rows.add(
                    random.ints(width, 0, palette.size()).mapToObj(palette::get).toArray());
        }
        Grid grid = Grids.of(rows);
        for (boolean poll : new boolean[] {false, true}) {
            try {
                Reading reading = Readings.of(grid, "");
                if (poll) {
                    Ballots.read(reading, ColumnChoice.omitted("answers"), ColumnChoice.omitted("votes"), "");
                } else {
                    Column values = ValueColumns.choose(
                                    reading, ColumnChoice.omitted("counts"), ColumnChoice.omitted("sizes"))
                            .counts();
                    TimeSeries series = Readings.series(reading, values);
                    assertThat(series.when(series.length() - 1)).isNotBlank();
                }
                assertThat(reading.account().text()).startsWith("Read ");
            } catch (InputException e) {
                assertThat(e.getMessage()).endsWith(".").doesNotContain("%s", "null", "NaN");
            }
        }
    }
}
