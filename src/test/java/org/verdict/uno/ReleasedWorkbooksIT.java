package org.verdict.uno;

import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.verdict.tools.calc.Workbook;
import org.verdict.tools.calc.Worksheet;

/**
 * Workbooks saved with Verdict 1.0.0 recalculate to the values that they had. Each line of values.tsv is a sheet row
 * and its cells, with text in quotation marks. Only the wording of a status may change.
 */
class ReleasedWorkbooksIT extends InCalc {
    private static final Path FOLDER = Path.of("src", "test", "resources", "released");
    private static final double ROUNDING = 1e-9;

    @ParameterizedTest
    @ValueSource(strings = {"formulas-7.4.ods", "formulas-7.4.xlsx", "formulas-26.8.ods", "formulas-26.8.xlsx"})
    void everyFormulaGivesWhatItGave(String file) throws IOException {
        try (Workbook released = OFFICE.openAsNew(FOLDER.resolve(file).toAbsolutePath())) {
            released.recalculate();
            SoftAssertions softly = new SoftAssertions();
            softly.assertThat(released.errors()).isEmpty();
            for (String line : Files.readAllLines(FOLDER.resolve("values.tsv"))) {
                assertRow(softly, released.firstSheet(), line.split("\t", -1));
            }
            softly.assertAll();
        }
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
