package org.verdict.lifetime;

import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.verdict.internal.Checks;
import org.verdict.internal.Searches;
import org.verdict.numerics.InputException;

/**
 * Plans a test that is passed if at most so many units fail, and that then shows a reliability at one lifetime. Running
 * the units for longer saves some of them, at the price of assuming a Weibull shape.
 */
public final class DemonstrationTest {
    /** Allows for rounding, so that a test whose risk is exactly the one allowed is enough. */
    private static final double ROUNDING = 1e-12;

    private final double lifetimes;
    private final double shape;
    private final int failures;

    private DemonstrationTest(double lifetimes, double shape, int failures) {
        this.lifetimes = lifetimes;
        this.shape = shape;
        this.failures = failures;
    }

    /** A test of one lifetime, in which no unit may fail. */
    public static DemonstrationTest withDefaults() {
        return new DemonstrationTest(1, 1, 0);
    }

    /** Sets the length of the test, as a multiple of the life to be shown. */
    public DemonstrationTest withLifetimes(double multiple) {
        return new DemonstrationTest(Checks.positive("lifetimes", multiple), shape, failures);
    }

    /** Sets the Weibull shape, which matters only if the test is not one lifetime long. It is 1 by default. */
    public DemonstrationTest withShape(double weibullShape) {
        return new DemonstrationTest(lifetimes, Checks.positive("shape", weibullShape), failures);
    }

    /** Sets the number of failures with which the test is still passed. */
    public DemonstrationTest withFailures(int allowed) {
        return new DemonstrationTest(lifetimes, shape, Checks.whole("failures", allowed, 0, LifeData.MOST_UNITS - 1));
    }

    /**
     * The fewest units with which a product of just this reliability passes with a probability of at most 1 -
     * confidence.
     *
     * @throws InputException if more than {@link LifeData#MOST_UNITS} are needed
     */
    public int units(double reliability, double confidence) {
        double logSurvival = Math.pow(lifetimes, shape) * Math.log(Checks.probability("reliability", reliability));
        double failing = -Math.expm1(logSurvival);
        double risk = (1 - Checks.probability("confidence", confidence)) * (1 + ROUNDING);
        int units = Searches.first(
                failures,
                LifeData.MOST_UNITS + 1,
                trial -> BinomialDistribution.of(trial, failing).cumulativeProbability(failures) <= risk);
        if (units > LifeData.MOST_UNITS) {
            throw new InputException(
                    "The test needs more than %s units: lower the reliability or the failures, or test for longer.",
                    LifeData.MOST_UNITS);
        }
        return units;
    }
}
