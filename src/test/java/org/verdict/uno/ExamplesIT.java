package org.verdict.uno;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.verdict.sheet.Family;
import org.verdict.sheet.declare.Declaration;
import org.verdict.tools.calc.Workbook;
import org.verdict.tools.calc.Worksheet;
import org.verdict.tools.data.Csv;

/** Every function's example in the reference gives what the reference says, also after saving and reopening. */
class ExamplesIT extends InCalc {
    private static final List<Declaration> FUNCTIONS = Family.allFunctions();

    /** Clear of the examples' tables. */
    private static final String COLUMN = "M";

    @ParameterizedTest
    @ValueSource(strings = {"ods", "xlsx"})
    void examplesHoldBeforeAndAfterSaving(String format, @TempDir Path folder) {
        FUNCTIONS.stream()
                .map(Declaration::exampleData)
                .filter(data -> !data.isEmpty())
                .distinct()
                .forEach(data ->
                        workbook.addSheet(data).put("A1", Csv.series(data).cells()));
        for (int i = 0; i < FUNCTIONS.size(); i++) {
            sheetOf(workbook, FUNCTIONS.get(i))
                    .enter(COLUMN + (i + 1), FUNCTIONS.get(i).example());
        }
        assertExamples(workbook);
        Path file = folder.resolve("examples." + format);
        workbook.save(file);
        try (Workbook reopened = OFFICE.open(file)) {
            reopened.recalculate();
            assertExamples(reopened);
            assertThat(sheetOf(reopened, FUNCTIONS.get(0)).cell(COLUMN + 1).getFormula())
                    .containsIgnoringCase(FUNCTIONS.get(0).name());
        }
    }

    private static Worksheet sheetOf(Workbook book, Declaration function) {
        return function.exampleData().isEmpty() ? book.firstSheet() : book.sheet(function.exampleData());
    }

    private static void assertExamples(Workbook book) {
        SoftAssertions softly = new SoftAssertions();
        for (int i = 0; i < FUNCTIONS.size(); i++) {
            Declaration function = FUNCTIONS.get(i);
            Worksheet examples = sheetOf(book, function);
            String address = COLUMN + (i + 1);
            if (examples.values(address)[0][0] instanceof Double value) {
                BigDecimal expected = new BigDecimal(function.gives());
                softly.assertThat(value)
                        .as(function.example())
                        .isCloseTo(expected.doubleValue(), within(expected.ulp().doubleValue() / 2));
            } else {
                softly.assertThat(examples.shown(address))
                        .as(function.example())
                        .isEqualTo(function.gives());
            }
        }
        softly.assertAll();
    }
}
