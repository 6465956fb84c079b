package org.verdict.uno;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.verdict.tools.calc.Worksheet;

class TourWorkbookIT extends SampleInCalc {
    TourWorkbookIT() {
        super("tour", Map.of());
    }

    /** The change-point paper prints 0.296. */
    @Test
    void showsThePublishedStatistic() {
        Worksheet tour = workbook.firstSheet();
        assertThat(tour.shown("B21")).isEqualTo("0.29638");
    }

    @Test
    void explainsABadInput() {
        Worksheet tour = workbook.firstSheet().enter("B8", "1.2");
        assertThat(tour.shown("B11")).isEqualTo("#NUM!");
        assertThat(tour.shown("A3"))
                .startsWith("autocorrelation is 1.2, but it must be ")
                .contains("0", "1");
    }
}
