package org.verdict.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.verdict.sheet.Formulas.text;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.verdict.table.grid.Grid;

/** Dates, durations and headings as programs and people write them. */
class OrdinaryFilesTest {
    private static Column column(String cells) {
        return Readings.of(Grids.parse(("x / " + cells).split(" / ", -1)), "")
                .columns()
                .get(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            Apr 9, 2024 at 8:05 PM → 2024-04-09T20:05
            2024-04-09 08:05:12 EST → 2024-04-09T08:05:12
            2024/04/09 8:05:12 a.m. GMT+2 → 2024-04-09T08:05:12
            Tue Apr 09 2024 08:05:12 GMT+0200 (Central European Summer Time) → 2024-04-09T08:05:12
            Tue Apr 9 08:05:12 EDT 2024 → 2024-04-09T08:05:12
            2024-04-09T08:05+02:00[Europe/Paris] → 2024-04-09T08:05
            martes, 9 de abril de 2024 → 2024-04-09T00:00
            1er aout 2024 → 2024-08-01T00:00
            2024. április 9. → 2024-04-09T00:00
            09-Apr-24 → 2024-04-09T00:00
            09.04.24 8:05 → 2024-04-09T08:05
            12/04/24 / 13/04/24 → 2024-04-12T00:00
            4/12/99 / 4/13/99 → 1999-04-12T00:00
            24-01-30 / 24-01-31 / 24-02-01 → 2024-01-30T00:00
            01/01/19 / 01/01/20 / 01/01/21 → 2019-01-01T00:00
            Dec-49 / Jan-50 / Feb-50 → 1949-12-01T00:00
            janv.-24 / févr.-24 / mars-24 → 2024-01-01T00:00
            """)
    void readsDates(String cells, LocalDateTime first) {
        assertThat(column(cells).kind()).isEqualTo(ColumnKind.DATES);
        assertThat(column(cells).dates()[0]).isEqualTo(first);
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "de", "fr", "es", "it", "pt", "nl", "sv", "da", "fi", "pl", "cs", "ro", "ru", "tr"})
    void readsEveryMonthOfALanguage(String language) {
        for (String pattern : List.of("d MMMM yyyy", "d MMM yyyy", "LLLL yyyy")) {
            for (int month = 1; month <= 12; month++) {
                LocalDate date = LocalDate.of(2023, month, 1);
                String text = DateTimeFormatter.ofPattern(pattern, Locale.forLanguageTag(language))
                        .format(date);
                assertThat(column(text).dates()).as(text).containsExactly(date.atStartOfDay());
            }
        }
    }

    @Test
    void namesThatLookLikeMonthsStayNames() {
        assertThat(column("Set 10 / Set 11 / Pro 15").kind()).isEqualTo(ColumnKind.TEXT);
    }

    @ParameterizedTest
    @CsvSource({"2024-10-26, XXX", "2024-03-30, Z", "2024-10-26, ' zzz'"})
    void hoursAndDaysStayEvenAcrossAClockChange(LocalDate start, String zone) {
        DateTimeFormatter format = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm" + zone, Locale.US);
        ZonedDateTime first = start.atStartOfDay(ZoneId.of("Europe/Berlin"));
        for (ChronoUnit unit : List.of(ChronoUnit.HOURS, ChronoUnit.DAYS)) {
            String cells = IntStream.range(0, 48)
                    .mapToObj(i -> format.format(first.plus(i, unit)))
                    .collect(Collectors.joining(" / "));
            assertThat(column(cells).dates())
                    .containsExactly(IntStream.range(0, 48)
                            .mapToObj(i -> start.atStartOfDay().plus(i, unit))
                            .toArray(LocalDateTime[]::new));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            1:23:45 / 59:30 / 1:02:00 → 5025 3570 3720
            1h 20m / 45m / 2 h 5 min → 4800 2700 7500
            1:20 / 0:45 / 2:05 → 4800 2700 7500
            950 ms / 1.2 s / 1m3.5s → 0.95 1.2 63.5
            """)
    void readsDurations(String cells, String seconds) {
        Column column = column(cells);
        assertThat(column.kind()).isEqualTo(ColumnKind.NUMBERS);
        assertThat(column.numbers())
                .containsExactly(
                        Arrays.stream(seconds.split(" ", -1))
                                .mapToDouble(s -> Double.parseDouble(s) / 86_400)
                                .toArray(),
                        within(1e-12));
    }

    @Test
    void weeksUnderAnyWordKeepTheirOrderWithTheNewestFirst() {
        Stream<String> rows = IntStream.range(0, 30)
                .mapToObj(i -> "S" + (1 + (61 - i) % 52) + "|" + ((i < 10 ? 560 : 500) + i * i % 7));
        assertThat(text(
                        "VERDICT_CHANGES",
                        Grids.parse(Stream.concat(Stream.of("Sem|v"), rows).toArray(String[]::new))))
                .contains("rose", "in S1");
    }

    @Test
    void readsFullWidthDigits() {
        assertThat(column("１８．９ / 20 / 21").numbers()).containsExactly(18.9, 20, 21);
    }

    @Test
    void timesOfDayAreNoDurations() {
        Grid grid = Grids.of(Stream.of(9, 14, 8, 17, 11)
                .map(hour -> new Object[] {LocalTime.of(hour, 5)})
                .toList());
        assertThat(Readings.of(grid, "").columns().get(0).kind()).isEqualTo(ColumnKind.CLOCK);
    }

    @Test
    void thousandsTakenForDecimalsAreRefused() {
        assertThatThrownBy(() -> column("1.5 / 911,4 / 735,1 / 250,8").numbers())
                .hasMessageContaining("import the file again");
        assertThat(column("1.5 / 9,4 / 7,1").numbers()).containsExactly(1.5, 9.4, 7.1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            Control|5%|10% / 49|51|54 / 52|57|55 / 51|55|52 → Control,5%,10%
            0%|2.5%|10% / 49|51|54 / 52|57|55 / 51|55|52 → 0%,2.5%,10%
            Control|0.5|1.5 / 49|51|54 / 52|57|55 / 51|55|52 → Control,0.5,1.5
            model / lo|hi / -16|16 / run|policy|score / 1|A|9.6 / 2|B|13.1 / 3|A|11.9 → run,policy,score
            """)
    void findsHeadings(String table, String headings) {
        Reading reading = Readings.of(Grids.parse(table.split(" / ", -1)), "");
        assertThat(reading.columns()).map(Column::name).containsExactly(headings.split(",", -1));
        assertThat(reading.rows()).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            ||v → yyyy|LLLL → in 2022-03
            Vuosi|Kk|v → yyyy|M → in 2022-03
            Kk|Vuosi|v → M|yyyy → in 2022-03
            Kk|v → M → in Kk 3 (round 2)
            """)
    void findsYearsAndMonthsUnderAnyHeading(String headings, String pattern, String when) {
        DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.ITALIAN);
        Stream<String> rows = IntStream.range(0, 20)
                .mapToObj(i -> format.format(LocalDate.of(2021, 5, 1).plusMonths(i)) + "|"
                        + ((i < 10 ? 500 : 560) + i * i % 7));
        assertThat(text(
                        "VERDICT_CHANGES",
                        Grids.parse(Stream.concat(Stream.of(headings), rows).toArray(String[]::new))))
                .contains("rose", when);
    }
}
