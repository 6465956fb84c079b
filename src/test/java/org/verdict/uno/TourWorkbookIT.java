package org.verdict.uno;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.verdict.tools.calc.Worksheet;

class TourWorkbookIT extends SampleInCalc {
    TourWorkbookIT() {
        super("tour", Map.of());
    }

    /** The Nile's change is first seen in 1899, and R's table() counts 115 and 98 students. */
    @Test
    void opensOnQuestionsAndTheirAnswers() {
        Worksheet tour = workbook.firstSheet();
        assertThat(tour.shown("A4")).isEqualTo("Is my process still as it was?");
        assertThat(tour.shown("B4")).startsWith("Alarm");
        assertThat(tour.shown("B7")).startsWith("Of 16 groups by state");
        assertThat(tour.shown("B10")).contains("1899");
        assertThat(tour.shown("B16")).startsWith("Freq leads Some by 115 to 98");
    }

    @Test
    void theCoverAndTheReportFollowANewRow() {
        workbook.sheet("Fans").put("A72", new Object[][] {{100.0, 1.0}});
        assertThat(workbook.firstSheet().shown("B19")).contains("71 units");
        assertThat(workbook.sheet("Life report").shown(ReportsInCalc.ANSWER)).contains("71 units");
    }
}
