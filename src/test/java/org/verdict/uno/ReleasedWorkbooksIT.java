package org.verdict.uno;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.verdict.tools.calc.Workbook;
import org.verdict.tools.calc.Worksheet;

/**
 * Workbooks saved with a release recalculate to the values that they had, and their reports stay live. Each line of a
 * tsv file is a sheet row and its cells, with text in quotation marks. Only the wording of a status may change.
 */
class ReleasedWorkbooksIT extends InCalc {
    private static final Path FOLDER = Path.of("src", "test", "resources", "released");
    private static final double ROUNDING = 1e-9;

    /** This array formula was entered one column wider than its table, so Calc showed #N/A there from the start. */
    private static final String BEYOND_ITS_TABLE = "Formulas.E61:E62";

    @ParameterizedTest
    @CsvSource({
        "formulas-7.4.ods, values.tsv",
        "formulas-7.4.xlsx, values.tsv",
        "formulas-26.8.ods, values.tsv",
        "formulas-26.8.xlsx, values.tsv",
        "questions-1.1.0.ods, questions-1.1.0.tsv",
        "questions-1.1.0.xlsx, questions-1.1.0.tsv"
    })
    void everyFormulaGivesWhatItGave(String file, String values) throws IOException {
        try (Workbook released = open(file)) {
            released.recalculate();
            SoftAssertions softly = new SoftAssertions();
            softly.assertThat(released.errors()).isSubsetOf(BEYOND_ITS_TABLE);
            for (String line : Files.readAllLines(FOLDER.resolve(values))) {
                assertRow(softly, released.firstSheet(), line.split("\t", -1));
            }
            softly.assertAll();
        }
    }

    /** Nothing asks for a recalculation: the reports must follow by themselves. */
    @ParameterizedTest
    @ValueSource(strings = {"questions-1.1.0.ods", "questions-1.1.0.xlsx"})
    void everyReportFollowsNewRows(String file) {
        try (Workbook released = open(file)) {
            double week = released.sheet("Cases").number("A529") + 7;
            Worksheet monitoring = released.sheet("Monitoring report");
            assertFollows(
                    monitoring, "2014-02-17", () -> append(released.sheet("Cases"), 530, 1, i -> row(week, 987.0)));
            assertThat(monitoring.values("N532:O532")[0]).containsExactly(week, 987.0);

            Worksheet changes = released.sheet("Changes report");
            assertFollows(
                    changes,
                    "1971",
                    () -> append(
                            released.sheet("Nile"), 102, 20, i -> row(1971.0 + i, 2000.0 + 100 * (i * 7 % 5 - 2))));
            assertThat(changes.number("N5")).isEqualTo(1971);
            assertThat(changes.number("R5")).isCloseTo(2000, within(ROUNDING));
            assertThat(changes.values("X123:Y123")[0]).containsExactly(1990.0, 2100.0);
            assertThat(ReportsInCalc.page(changes)).contains("1971.0|");

            Worksheet comparison = released.sheet("Comparison report");
            assertFollows(
                    comparison,
                    "acorn",
                    () -> append(released.sheet("Chicks"), 73, 9, i -> row("acorn", 520.0 + 20 * i)));
            assertThat(ReportsInCalc.page(comparison)).contains("acorn|9.0|600.0|");

            Worksheet poll = released.sheet("Poll report");
            assertFollows(
                    poll,
                    "198",
                    () -> append(released.sheet("Survey"), 239, 100, i -> row(238.0 + i, "Some", "Left", "Never")));
            assertThat(ReportsInCalc.page(poll)).contains("Some|198.0|");

            Worksheet life = released.sheet("Life report");
            assertFollows(life, "75 units", () -> append(released.sheet("Fans"), 72, 5, i -> row(100.0 + 50 * i, 1.0)));
            assertThat(life.number("N4")).isEqualTo(100);
            assertThat(life.number("O4")).isCloseTo(1.0 / 75, within(ROUNDING));

            assertThat(released.errors()).isSubsetOf(BEYOND_ITS_TABLE);
        }
    }

    private static Workbook open(String file) {
        return OFFICE.openAsNew(FOLDER.resolve(file).toAbsolutePath());
    }

    private static void assertFollows(Worksheet report, String news, Runnable edit) {
        assertThat(report.shown(ReportsInCalc.ANSWER)).endsWith(".").doesNotContain(news);
        edit.run();
        assertThat(report.shown(ReportsInCalc.ANSWER)).contains(news);
    }

    private static void append(Worksheet data, int firstFreeRow, int rows, IntFunction<Object[]> row) {
        assertThat(data.shown("A" + (firstFreeRow - 1))).isNotEmpty();
        assertThat(data.shown("A" + firstFreeRow)).isEmpty();
        data.put("A" + firstFreeRow, IntStream.range(0, rows).mapToObj(row).toArray(Object[][]::new));
    }

    private static Object[] row(Object... cells) {
        return cells;
    }

    private static void assertRow(SoftAssertions softly, Worksheet sheet, String[] fields) {
        String address = "A" + fields[0] + ":" + (char) ('A' + fields.length - 2) + fields[0];
        Object[] cells = sheet.values(address)[0];
        for (int i = 0; i < cells.length; i++) {
            String expected = fields[i + 1];
            if (i == 1 && cells[0].equals("status")) {
                softly.assertThat(cells[i].toString()).as(address).endsWith(".");
            } else if (!expected.startsWith("\"") && cells[i] instanceof Double number) {
                double value = Double.parseDouble(expected);
                softly.assertThat(number).as(address).isCloseTo(value, within(ROUNDING * Math.abs(value)));
            } else {
                softly.assertThat("\"" + cells[i] + "\"").as(address).isEqualTo(expected);
            }
        }
    }
}
