package org.verdict.uno;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.verdict.tools.calc.Office;
import org.verdict.tools.calc.Workbook;
import org.verdict.tools.calc.Worksheet;

/** Gives each test an empty sheet in one real LibreOffice, which all share. Without LibreOffice, they fail. */
abstract class InCalc {
    static final Office OFFICE = Office.headless();

    private static final String SCRATCH = "AZ1";

    private static Office german;

    Workbook workbook;
    Worksheet sheet;

    /** A second one with German numbers and dates, started when it is first needed. */
    static synchronized Office german() {
        if (german == null) {
            german = Office.headless("de-DE");
        }
        return german;
    }

    @BeforeEach
    void openWorkbook() {
        workbook = OFFICE.newWorkbook();
        sheet = workbook.firstSheet();
    }

    @AfterEach
    void closeWorkbook() {
        workbook.close();
    }

    double number(String formula) {
        return sheet.enter(SCRATCH, formula).number(SCRATCH);
    }

    String shown(String formula) {
        return sheet.enter(SCRATCH, formula).shown(SCRATCH);
    }

    String why(String formula) {
        return sheet.enter(SCRATCH, formula).enter("AZ2", "=VERDICT_WHY(AZ1)").shown("AZ2");
    }
}
