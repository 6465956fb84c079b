package org.verdict.question.life;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.verdict.sheet.Formulas;

class LifetimeFunctionsTest {
    private static final LifeCall FANS = LifeCall.series("generator_fans");
    private static final LifeCall CRACKS = LifeCall.series("nelson_cracks");
    private static final LifeCall NO_FAILURE = LifeCall.of("hours|failed / 500|0 / 1000|0");

    /** {@code survreg(Surv(hours, status) ~ 1, genfan)}. */
    @Test
    void theFansAreReadAsTheyAre() {
        LifeCall weibull = FANS.with("distribution", "Weibull");
        assertThat(weibull.number("shape")).isCloseTo(1.058446, within(1e-6));
        assertThat(weibull.number("scale")).isCloseTo(26296.85, within(0.01));
        assertThat(weibull.number("b_life")).isCloseTo(3137.24, within(0.01));
        assertThat(weibull.with("at", 3137.24).number("failed_by")).isCloseTo(0.1, within(1e-6));
        assertThat(FANS.text("verdict")).isEqualTo("fits");
        assertThat(FANS.text("status")).startsWith("Of 70 units, 12 failed.").contains("hours", "cannot tell");
        assertThat(FANS.text("mean_upper")).isEqualTo("∞");
    }

    /** {@code survreg}, and its profile likelihood, on the times in months. */
    @Test
    void theCracksAreReadAsInspections() {
        LifeCall months = LifeCall.of("months|cracked / 6.12|5 / 19.92|16 / 29.64|12 / 35.4|18 / 39.72|18 / 45.24|2"
                        + " / 52.32|6 / 63.48|17")
                .with("units", 167)
                .with("distribution", "weibull");
        assertThat(months.number("log_likelihood")).isCloseTo(-309.6684, within(5e-5));
        assertThat(months.number("b_life_lower")).isCloseTo(11.52341, within(1e-5));
        assertThat(months.number("b_life_upper")).isCloseTo(20.18639, within(1e-5));
    }

    @Test
    void theCracksWearOutButComeInAClump() {
        assertThat(CRACKS.text("verdict")).isEqualTo("poor fit");
        assertThat(CRACKS.text("status"))
                .startsWith("Of 167 units, 94 failed in 8 inspections.")
                .contains("wear-out", "between 1077 and 1209 days, where 18 failed");
        assertThat(CRACKS.text("pattern")).isEqualTo("wear-out");
        assertThat(CRACKS.text("method")).contains("which the data cannot rule out");
    }

    @Test
    void anAnswerBeyondTheDataSaysSo() {
        assertThat(FANS.with("at", 20_000).text("status")).contains("No unit was seen beyond 11500 hours");
        assertThat(FANS.with("percent", 50).text("status")).contains("the time by which 50% fail is an extrapolation");
        assertThat(FANS.with("percent", 0.1).text("warnings")).contains("if you meant 10%");
    }

    @Test
    void noFailureGivesBoundsAndNoEstimate() {
        LifeCall enough = NO_FAILURE.with("units", 59);
        assertThat(enough.text("verdict")).isEqualTo("few failures");
        assertThat(enough.text("status"))
                .isEqualTo("Of 59 units, none failed in 2 inspections. With 95% confidence, at most 4.95% fail by 1000"
                        + " hours. The time by which 10% fail is at least 1000 hours.");
        assertThat(enough.number("failed_by_upper")).isCloseTo(1 - Math.pow(0.05, 1.0 / 59), within(1e-12));
        assertThat(enough.text("b_life_upper")).isEqualTo("∞");
        assertThat(enough.outOfRange("b_life")).contains("no estimate");
        assertThat(enough.outOfRange("shape")).contains("No unit failed");
        assertThat(enough.table("points")).hasNumberOfRows(1);
        assertThat(enough.table("curve")).hasNumberOfRows(51);
        assertThat(NO_FAILURE.with("units", 10).text("status")).contains("takes 29 units with no failure");
    }

    /** The limit is twice the sum of the ages, over {@code qchisq(0.95, 2)}. */
    @Test
    void noFailureOfExponentialLivesBoundsTheMean() {
        LifeCall steady = NO_FAILURE.with("units", 59).with("distribution", "exponential");
        assertThat(steady.number("mean_lower")).isCloseTo(2 * 59_000 / 5.991464547, within(1e-4));
        assertThat(steady.number("failed_by_upper")).isCloseTo(1 - Math.pow(0.05, 1.0 / 59), within(1e-12));
        assertThat(steady.outOfRange("mean")).contains("no estimate");
        assertThat(steady.text("status")).contains("the mean life is at least 19700 hours; an extrapolation");
    }

    @Test
    void aSingleInspectionGivesAShareButNoDistribution() {
        LifeCall once = LifeCall.of("hours|failed / 500|30").with("units", 100);
        assertThat(once.text("verdict")).isEqualTo("few failures");
        assertThat(once.number("failed_by")).isEqualTo(0.3);
        assertThat(once.text("status")).contains("between 21.2% and 40% fail by 500 hours", "is at most 500 hours");
    }

    @Test
    void theTablesAgreeWithTheSingleOutputs() {
        Object[][] models = CRACKS.table("models");
        assertThat(models).hasNumberOfRows(6);
        assertThat(models[1])
                .startsWith(CRACKS.text("distribution"), CRACKS.number("shape"), CRACKS.number("scale"))
                .endsWith(CRACKS.number("b_life"), CRACKS.number("failed_by"), CRACKS.number("mean"), 1.0);
        Object[] middle = CRACKS.table("curve")[25];
        LifeCall then = CRACKS.with("at", middle[0]);
        assertThat(middle)
                .contains(then.number("failed_by"), then.number("failed_by_lower"), then.number("failed_by_upper"));
        double time = (Double) middle[0];
        double survival = 1 - CRACKS.with("at", time + 0.001).number("failed_by");
        assertThat((Double) middle[4]).isCloseTo(Math.log((1 - (Double) middle[1]) / survival) / 0.001, within(1e-9));
        assertThat((Double) CRACKS.table("points")[8][1]).isCloseTo(94.0 / 167, within(1e-12));
        assertThat(Arrays.stream(CRACKS.table("all")).map(row -> row[0])).contains("b_life", "mean_upper", "read");
    }

    @Test
    void demonstrationTests() {
        assertThat(Formulas.number("LIFE_TEST_N", 0.999, 0.95)).isEqualTo(2995);
        assertThat(Formulas.number("LIFE_TEST_N", 0.999, 0.95, 3)).isEqualTo(999);
        // pbinom(1, 92:93, 0.05) is 0.0521 and 0.04998.
        assertThat(Formulas.number("LIFE_TEST_N", 0.95, 0.95, null, null, 1)).isEqualTo(93);
        assertThat(Formulas.outOfRange("LIFE_TEST_N", 99, 0.95)).contains("reliability is 99");
    }
}
