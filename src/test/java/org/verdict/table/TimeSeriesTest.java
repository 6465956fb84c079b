package org.verdict.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.verdict.sheet.Formulas.row;
import static org.verdict.table.LayoutTest.grid;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.verdict.internal.Text;
import org.verdict.question.ValueColumns;
import org.verdict.table.grid.Grid;
import org.verdict.table.time.PeriodChoice;
import org.verdict.table.time.TimeSeries;
import org.verdict.tools.data.Csv;

class TimeSeriesTest {
    private Reading reading;
    private double[] values;

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            d|x / 2024-01-04|7 / 2024-01-02|9 / 2024-01-01|4 → 4 9 - 7 → day → on 2024-01-01
            d|x / 2024-01-04|4 / 2024-01-05|9 / 2024-01-08|7 / 2024-01-09|2 / 2024-01-10|5 / 2024-01-12|3 → 4 9 7 2 5 \
            - 3 → day → on 2024-01-04
            d|x / 2024-01-01|4 / 2024-01-08|9 / 2024-01-16|7 / 2024-01-29|2 → 4 9 7 - 2 → week → in the week of \
            2024-01-01
            d|x / 2024-01-31|4 / 2024-02-29|9 / 2024-04-30|7 → 4 9 - 7 → month → in the month of 2024-01-31
            d|x / 2020-W52|4 / 2020-W53|9 / 2021-W02|7 → 4 9 - 7 → week → in 2020-W52
            d|x / 2023M12|4 / 2024M01|9 / 2024M03|7 → 4 9 - 7 → month → in 2023M12
            d|x / Mar 2024|7 / Dez 2023|4 / January 2024|9 → 4 9 - 7 → month → in Dez 2023
            d|x / 2023-Q4|4 / Q1 2024|9 / 2024Q3|7 → 4 9 - 7 → quarter → in 2023-Q4
            d|x / 11/01/2024|4 / 12/01/2024|9 / 14/01/2024|7 → 4 9 - 7 → day → on 11/01/2024
            d|x / 01/11/2024|4 / 01/12/2024|9 / 01/14/2024|7 → 4 9 - 7 → day → on 01/11/2024
            d|x / 01.02.2024|4 / 2.2.2024|9 / 4 Feb 2024|7 → 4 9 - 7 → day → on 01.02.2024
            d|x / 2024-01-01T23:00:00Z|4 / 2024-01-02 00:00|9 / Jan 2, 2024 2:00 am|7 → 4 9 - 7 → hour → on \
            2024-01-01T23:00:00Z
            date|x / 20240130|4 / 20240131|9 / 20240202|7 → 4 9 - 7 → day → on 2024-01-30
            date|x / 45303|7 / 45301|9 / 45300|4 → 4 9 - 7 → day → on 2024-01-09
            year|x / 1990|4 / 1991|9 / 1993|7 → 4 9 - 7 → year → in 1990
            year|x / 1990|4 / 1995|9 / 2005|7 → 4 9 - 7 → period → in 1990
            week|x / 1|4 / 2|9 / 5|7 / 8|2 / 9|3 / 10|5 → 4 9 - - 7 - - 2 3 5 → week → in week 1
            year|month|x / 2023|12|4 / 2024|1|9 / 2024|3|7 → 4 9 - 7 → month → in 2023-12
            Year|Month|x / 2023|Dec|4 / 2024|Jan|9 / |Mar|7 → 4 9 - 7 → month → in 2023-12
            year|week|x / 2023|52|4 / 2024|1|9 / 2024|3|7 → 4 9 - 7 → week → in 2023-W52
            year|month|day|x / 2024|2|28|4 / 2024|2|29|9 / 2024|3|2|7 → 4 9 - 7 → day → on 2024-02-28
            year|x / 2001|: / 2002|4 / 2003|n/a / 2004|7 / 2005| → 4 - 7 → year → in 2002
            d|x / 2024-01-01|4 / 2024-01-18|9 / 2024-01-21|7 / 2024-05-02|3 → 4 9 7 3 → period → on 2024-01-01
            d|x / Week 12|7 / Week 10|9 / Week 9|4 → 4 9 - 7 → period → in Week 9
            d|x / 2011/12|4 / 2012/13|9 / 2014/15|7 → 4 9 - 7 → year → in 2011/12
            month|x / Jan|7 / Dec|9 / Nov|4 → 4 9 7 → month → in Nov
            x|ts / 4|1700006400 / 9|1700092800 / 7|1700265600 → 4 9 - 7 → day → on 2023-11-15
            site|x / b|4 / a|9 / c|7 → 4 9 7 → period → in row 2
            """)
    void putsRowsOnACalendar(String table, String expected, String noun, String first) {
        TimeSeries series = read(grid(table), "");
        assertThat(Arrays.stream(values)
                        .mapToObj(value -> Double.isNaN(value) ? "-" : Text.number(value))
                        .collect(Collectors.joining(" ")))
                .isEqualTo(expected);
        assertThat(series.noun()).isEqualTo(noun);
        assertThat(series.when(0)).isEqualTo(first);
        assertThat(Readings.doubts(reading)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            d|x / 01/02/2024|4 / 01/03/2024|9 / 01/04/2024|7 → A2 is the text "01/02/2024", which can be read as more \
            than one date
            d|x / Mar-24|4 / Mar-25|9 / Mar-26|7 → A2 is the text "Mar-24", which can be read as more than one date
            d|x / 13/01/2024|4 / 01/14/2024|9 → A2 is "13/01/2024" and A3 is "01/14/2024"
            d|x / 2024-11-01|4 / 2024-12-01|9 / 13/01/2024|7 → A2 is a date but A4 is the text "13/01/2024"
            d|x / 2024-01-01|4 / '2024-02-30|9 / 2024-03-01|7 → A3 is "2024-02-30", but d must hold dates.
            year|x / 2001|4 / 2002|9 / 2001|7 → A2 and A4 are both 2001, but other periods have one row
            from|to|x / 2024-01-01|2024-01-07|4 / 2024-01-08|2024-01-14|9 → dates could be any of "from" (column A) \
            and "to" (column B)
            year|month|x / 2024|12|4 / 2024|13|9 → B3 is 13
            """)
    void refusesDatesThatAreNotCertain(String table, String reason) {
        assertThatThrownBy(() -> read(grid(table), "")).hasMessageStartingWith(reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            week|x / 1|6 / 2|1 / 5|3 / 8|4 / 9|5 / 10|3 → No count is 0, and some periods have no row
            year|x / 2001|4 / 2002|9 / 2003|7 / |20 → 1 value was left out for lack of a date (B5)
            year|x / 1990|4 / 1991|9 / 1992|7 / 1993|4 / 1994|6 / 1995|7 / 1996|4 / 1997|6 / 1998|7 / 2099|3 / 2000|5 \
            → A11 is 2099, far from
            """)
    void doubtsWhatLooksLikeASlip(String table, String doubt) {
        read(grid(table), "");
        assertThat(Readings.doubts(reading)).singleElement().asString().startsWith(doubt);
    }

    @Test
    void aPeriodIsItsCellsContent() {
        assertThat(contents("d|x / 2024-01-01|4 / 2024-01-02|9 / 2024-01-04|7"))
                .containsExactly(45292.0, 45293.0, "", 45295.0);
        assertThat(contents("d|x / 2024M01|4 / 2024M02|9")).containsExactly("2024M01", "2024M02");
        assertThat(contents("Title / x / 4 / 9")).containsExactly(3.0, 4.0);
    }

    @Test
    void seasonsFollowFromTheSpacing() {
        TimeSeries weekly = read(Grids.of(Csv.series("salmonella_newport")), "");
        assertThat(weekly.periodsPerYear().orElseThrow()).isEqualTo(365.2425 / 7);
        assertThat(weekly.periodsPerWeek()).isEmpty();
        assertThat(read(Grids.of(Csv.series("uk_driver_deaths")), "").periodsPerYear())
                .hasValue(12);
        assertThat(read(Grids.of(Csv.series("nile")), "").periodsPerYear()).isEmpty();
        TimeSeries working = read(
                grid("d|x / 2024-01-02|4 / 2024-01-03|9 / 2024-01-04|7 / 2024-01-05|2 / 2024-01-09|5 / 2024-01-15|3"),
                "");
        assertThat(working.periodsPerWeek()).hasValue(5);
        assertThat(working.time(4).toLocalDate()).isEqualTo("2024-01-08");
    }

    @Test
    void aClockColumnCompletesRepeatedDates() {
        LocalDate day = LocalDate.of(2024, 3, 1);
        TimeSeries series = read(
                Grids.of(
                        row("date", "at", "x"),
                        row(day, LocalTime.of(9, 0), 9),
                        row(day, LocalTime.of(8, 0), 4),
                        row(day, LocalTime.of(11, 0), 7)),
                "");
        assertThat(values).containsExactly(4, 9, Double.NaN, 7);
        assertThat(series.label(0)).isEqualTo("2024-03-01 08:00");
    }

    @Test
    void whereSeparatesRepeatedDates() {
        read(grid("year|Ward|x / 2001|N1|4 / 2001|S1|9 / 2002|N1|7 / 2002|S1|3"), "Ward=S1");
        assertThat(values).containsExactly(9, 3);
    }

    @Test
    void aPeriodIsFoundAsTheUserGivesIt() {
        TimeSeries series = read(Grids.of(Csv.series("uk_driver_deaths")), "");
        for (Object given : List.of("1969-12", "Dec 1969", 1969.0, Grids.serial(LocalDate.of(1969, 12, 15)))) {
            assertThat(series.lastUpTo(new PeriodChoice("baseline", given))).isEqualTo(11);
        }
        assertThatThrownBy(() -> series.lastUpTo(new PeriodChoice("baseline", 50.0)))
                .hasMessageStartingWith("baseline is 50, but it must be a period as the table gives them");
        TimeSeries years = read(Grids.of(Csv.series("nile")), "");
        assertThat(years.lastUpTo(new PeriodChoice("baseline", 1880.0))).isEqualTo(9);
        assertThatThrownBy(() -> years.lastUpTo(new PeriodChoice("baseline", 50.0)))
                .hasMessageEndingWith("from 1871 to 1970.");
    }

    private List<Object> contents(String table) {
        TimeSeries series = read(grid(table), "");
        return IntStream.range(0, series.length()).mapToObj(series::content).toList();
    }

    private TimeSeries read(Grid grid, String where) {
        reading = Readings.of(grid, where);
        Column column = ValueColumns.single(reading, ColumnChoice.omitted("values"));
        TimeSeries series = Readings.series(reading, column);
        values = series.arrange(column.numbers());
        return series;
    }
}
