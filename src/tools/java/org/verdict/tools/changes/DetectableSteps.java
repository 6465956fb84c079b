package org.verdict.tools.changes;

import java.util.Random;
import java.util.StringJoiner;
import org.verdict.changes.ChangeAnalysis;
import org.verdict.changes.Changes;
import org.verdict.internal.Distributions;
import org.verdict.internal.Text;

/** Prints the tables of {@code ChangesSize}. Run it whenever the power of the change analysis moves. */
public final class DetectableSteps {
    private static final int[] SIZES = {5, 8, 13, 25, 60, 200};
    private static final double[] AUTOCORRELATIONS = {0, 0.3, 0.6, 0.75, 0.9};
    private static final int RUNS = 900;
    private static final int WARM_UP = 100;

    /** Roughly the standard deviation of the logarithm of the smallest step that is found in a series. */
    private static final double SPREAD = 0.4;

    private DetectableSteps() {}

    /** Takes the powers, each of which gets a table. */
    public static void main(String[] powers) {
        for (String power : powers) {
            for (int size : SIZES) {
                StringJoiner row = new StringJoiner(", ", "{", "},");
                for (double autocorrelation : AUTOCORRELATIONS) {
                    row.add(Text.rounded(step(size, autocorrelation, Double.parseDouble(power)), 3));
                }
                System.out.println(row);
            }
        }
    }

    /** Normal values of standard deviation 1, with a step half way. */
    public static double[] series(Random random, int eachSide, double step, double autocorrelation) {
        double[] values = new double[2 * eachSide];
        double noise = random.nextGaussian();
        for (int i = 0; i < values.length; i++) {
            noise = autocorrelation * noise + Math.sqrt(1 - autocorrelation * autocorrelation) * random.nextGaussian();
            values[i] = noise + (i < eachSide ? 0 : step);
        }
        return values;
    }

    /** Raises the step after each miss and lowers it after each find, by less and less, and averages its path. */
    private static double step(int size, double autocorrelation, double power) {
        Random random = new Random(Double.hashCode(size + autocorrelation + 1000 * power));
        double gain = SPREAD / Distributions.NORMAL.density(Distributions.z(power));
        double logStep = Math.log(Math.max(3 * power, 9 * power / Math.sqrt(size)));
        double sum = 0;
        for (int run = 0; run < RUNS; run++) {
            Changes found = ChangeAnalysis.withDefaults().run(series(random, size, Math.exp(logStep), autocorrelation));
            logStep += gain * (power - (found.verdict() == Changes.Verdict.CHANGED ? 1 : 0)) / Math.pow(run + 5, 0.7);
            sum += run < WARM_UP ? 0 : logStep;
        }
        return Math.exp(sum / (RUNS - WARM_UP));
    }
}
