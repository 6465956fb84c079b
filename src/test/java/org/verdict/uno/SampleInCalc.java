package org.verdict.uno;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.star.sheet.XPrintAreas;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.verdict.tools.calc.Workbook;
import org.verdict.tools.calc.Worksheet;
import org.verdict.tools.samples.kit.Comparison;
import org.verdict.uno.api.Uno;

/**
 * Opens a committed sample once, recalculates it in real Calc, and checks what holds for every sample. A subclass adds
 * tests that use it as a user would; they share the open workbook, so each sets the inputs that it relies on.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class SampleInCalc {
    Workbook workbook;

    private final String name;
    private final Map<String, String> expected;
    private Map<String, String> stored;
    private Map<String, String> recalculated;
    private Iterable<String> errors;

    /** {@code expected} holds, for each table sheet, how many figures agree, as in "62 of 70". */
    SampleInCalc(String name, Map<String, String> expected) {
        this.name = name;
        this.expected = expected;
    }

    @BeforeAll
    void openAndRecalculate() {
        workbook = InCalc.OFFICE.openAsNew(Path.of("samples", name + ".ods").toAbsolutePath());
        stored = agreement();
        workbook.recalculate();
        recalculated = agreement();
        errors = workbook.errors();
    }

    @AfterAll
    void close() {
        workbook.close();
    }

    @Test
    void noCellShowsAnError() {
        assertThat(errors).isEmpty();
    }

    @Test
    void printedFiguresAgree() {
        assertThat(recalculated).isEqualTo(expected);
        assertThat(stored).isEqualTo(expected);
    }

    @Test
    void everySheetHasAPrintRange() {
        assertThat(workbook.sheets())
                .allSatisfy(sheet -> assertThat(
                                Uno.as(XPrintAreas.class, sheet.uno()).getPrintAreas())
                        .hasSize(1));
    }

    private Map<String, String> agreement() {
        Map<String, String> counts = new LinkedHashMap<>();
        for (Worksheet sheet : workbook.sheets()) {
            if (sheet.shown("A4").equals(Comparison.MARK)) {
                counts.put(sheet.name(), sheet.shown(Comparison.AGREEING) + " of " + sheet.shown(Comparison.COMPARED));
            }
        }
        return counts;
    }
}
