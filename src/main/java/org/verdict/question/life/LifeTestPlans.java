package org.verdict.question.life;

import org.verdict.lifetime.DemonstrationTest;
import org.verdict.sheet.declare.Arg;
import org.verdict.sheet.declare.SheetFunction;

/** The functions that plan a test of life. */
public final class LifeTestPlans {
    private LifeTestPlans() {}

    @SheetFunction(
            name = "LIFE_TEST_N",
            help = "The number of units for a test that is to show a reliability, with a given confidence.",
            notes = "The test is passed if no more than the allowed failures occur. A test of other than one lifetime"
                    + " relies on the Weibull shape; if it is longer, too large a shape gives too few units.",
            example = "=LIFE_TEST_N(0.999;0.95)",
            gives = "2995")
    static int testUnits(
            @Arg("The share of units that must survive one lifetime, such as 0.99.") double reliability,
            @Arg("The confidence with which the test is to show that, such as 0.95.") double confidence,
            @Arg(value = "How many lifetimes each unit is tested for.", otherwise = "1") double lifetimes,
            @Arg(value = "The Weibull shape of the lives.", otherwise = "1") double shape,
            @Arg(value = "How many units may fail.", otherwise = "0") int failures) {
        return DemonstrationTest.withDefaults()
                .withLifetimes(lifetimes)
                .withShape(shape)
                .withFailures(failures)
                .units(reliability, confidence);
    }
}
