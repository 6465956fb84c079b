package org.verdict.uno;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.verdict.tools.calc.Worksheet;

class LifeTestWorkbookIT extends SampleInCalc {
    private static final String DATA = "A7:B407";

    private Worksheet sheet;
    private Object[][] cracks;

    LifeTestWorkbookIT() {
        super("life-tests", Map.of("Tables 1-3", "83 of 84"));
    }

    @BeforeEach
    void keepTheExample() {
        sheet = workbook.sheet("Life test");
        cracks = sheet.values(DATA);
    }

    @AfterEach
    void restoreTheExample() {
        sheet.put("A7", cracks).enter("F7", "2").enter("F9", "LR");
    }

    /** The limits are SciPy's. */
    @Test
    void cracksWithKnownAndUnknownShape() {
        assertThat(sheet.shown("A3")).contains("the mean life is between 1766 and 2302");
        assertThat(sheet.number("F13")).isCloseTo(8.68783120e-4, within(1e-12));
        assertThat(sheet.number("G14")).isCloseTo(11.8772335e-4, within(1e-11));
        assertThat(sheet.enter("F9", "CM").shown("A3")).contains("between 1684 and 2270");

        sheet.enter("F9", "LR").enter("F7", "0");
        assertThat(sheet.shown("A3")).contains("between 1793 and 2493");
        assertThat(sheet.number("I7")).isCloseTo(1.744067, within(1e-6));
        assertThat(sheet.shown("F14")).isEmpty();
        assertThat(workbook.errors()).isEmpty();
    }

    /** The counts are those that a million exponential lives of mean 200 would give. */
    @Test
    void longerDataJustWork() {
        Object[][] rows = IntStream.rangeClosed(1, 401)
                .mapToObj(day -> new Object[] {
                    day <= 400 ? (Object) (double) day : "",
                    Math.rint(1e6 * (Math.exp((1 - day) / 200.0) - (day <= 400 ? Math.exp(-day / 200.0) : 0)))
                })
                .toArray(Object[][]::new);
        sheet.put("A7", rows).enter("F7", "1");
        assertThat(sheet.number("I9")).isCloseTo(200, within(0.01));
        assertThat(sheet.number("C407")).isCloseTo(1e6 * Math.exp(-2), within(10.0));

        assertThat(sheet.enter("B5007", "1").shown("A3")).startsWith("The data run past row 5006");
        sheet.enter("B5007", "");
    }

    @Test
    void forgottenSurvivorsGetAReason() {
        sheet.put("A15", new Object[][] {{"", ""}});
        assertThat(sheet.shown("A3")).contains("counts has 8 numbers, but with 8 inspection times it must have 9");
        assertThat(sheet.shown("F13")).isEmpty();
    }

    @Test
    void noFailuresGiveAOneSidedAnswer() {
        Object[][] none = new Object[8][];
        Arrays.fill(none, new Object[] {0.0});
        sheet.put("B7", none);
        assertThat(sheet.shown("A3")).contains("the mean life is above", "no unit failed");
        assertThat(sheet.shown("I13")).isEqualTo("∞");
        assertThat(workbook.errors()).isEmpty();
    }

    /** The information in four inspections up to 1,800 gives a width of 30% at 135.8 units, by SciPy. */
    @Test
    void plannerFindsTheUnitsOrSaysWhyNot() {
        Worksheet planner = workbook.sheet("Planner");
        assertThat(planner.shown("A3")).startsWith("Put about 136 units on test");
        assertThat(planner.enter("B10", "2.5").shown("A3")).contains("k is 2.5");
        planner.enter("B10", "4");
    }
}
