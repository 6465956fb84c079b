package org.verdict.planning;

import static org.verdict.internal.Distributions.z;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.verdict.internal.Checks;
import org.verdict.internal.Internal;

/**
 * How many units give limits of a wanted width to a Weibull B-life, from the Fisher information of a test that stops at
 * a fixed time. An age is measured by its cumulative hazard H, whose logarithm is linear in that of the age.
 */
@Internal
public final class LifeSize {
    /** Exact times are taken as inspections this far apart in ln H, over this many steps. */
    private static final double FINE_STEP = 0.02;

    private static final int FINE_STEPS = 1000;

    /** A test that runs until all fail has a last inspection all the same. */
    private static final double MOST_INSPECTED = 0.99;

    private static final double MOST_FAILING = 1 - 1e-9;

    /** With fewer failures than this to expect, too many tests end with too few for a fit. */
    private static final double FEWEST_FAILURES = 5;

    /**
     * Censored tests give wider limits than large-sample theory says. Simulated ones with 5 to 20 failures needed this
     * many more failures, times the share of units that survive.
     */
    private static final double SMALL_SAMPLE = 4;

    private final double shape;
    private final double shareFailing;

    /** The cumulative hazard at each inspection. */
    private final double[] hazards;

    /** A test that ends when that share should have failed, with evenly spaced inspections or else exact times. */
    public LifeSize(double shape, double shareFailing, OptionalInt inspections) {
        this.shape = Checks.between("shape", shape, 0.05, 100);
        this.shareFailing = Checks.that(
                "share_failing",
                shareFailing,
                shareFailing >= 1e-9 && shareFailing <= 1,
                "a share above 0 and at most 1, such as 0.5");
        double last = -Math.log1p(-Math.min(shareFailing, inspections.isPresent() ? MOST_INSPECTED : MOST_FAILING));
        int steps = Checks.whole("inspections", inspections.orElse(FINE_STEPS), 2, 100_000);
        hazards = IntStream.rangeClosed(1, steps)
                .mapToDouble(i -> last
                        * (inspections.isPresent()
                                ? Math.pow((double) i / steps, shape)
                                : Math.exp(FINE_STEP * (i - steps))))
                .filter(hazard -> hazard > 0)
                .toArray();
    }

    /** The units with which the upper limit is so many times the lower, in half of all tests. */
    public int units(double factor, double percent, double confidence) {
        double width = shape * Math.log(Checks.that("factor", factor, factor > 1, "above 1"));
        double variance = variance(Checks.between("percent", percent, 1e-9, 99.9999) / 100);
        double deviate = z((1 - SampleSize.confidence(confidence)) / 2);
        double units = variance * Math.pow(2 * deviate / width, 2) + SMALL_SAMPLE * (1 - shareFailing) / shareFailing;
        return SampleSize.atMost(
                Math.max(units, FEWEST_FAILURES / shareFailing),
                SampleSize.MOST,
                "allow wider limits, or let more units fail");
    }

    /**
     * The variance of the shape times the log B-life, for one unit. Each interval between inspections is one outcome.
     */
    private double variance(double share) {
        double logHazard = Math.log(-Math.log1p(-share));
        double location = 0;
        double mixed = 0;
        double scale = 0;
        for (int i = 0; i <= hazards.length; i++) {
            double from = i == 0 ? 0 : hazards[i - 1];
            boolean survivors = i == hazards.length;
            double to = survivors ? 0 : hazards[i];
            double chance = Math.exp(-from) * (survivors ? 1 : -Math.expm1(from - to));
            double byLocation = density(to) - density(from);
            double byScale = moment(to, logHazard) - moment(from, logHazard);
            location += byLocation / chance * byLocation;
            mixed += byLocation / chance * byScale;
            scale += byScale / chance * byScale;
        }
        return 1 / Math.max(0, location - mixed * mixed / scale);
    }

    /** That of ln H. */
    private static double density(double hazard) {
        return hazard * Math.exp(-hazard);
    }

    private static double moment(double hazard, double about) {
        return hazard == 0 ? 0 : density(hazard) * (Math.log(hazard) - about);
    }
}
