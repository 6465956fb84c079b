package org.verdict.changepoint;

import java.util.Optional;
import org.verdict.changepoint.ChangeWarning.Gradual;
import org.verdict.changepoint.ChangeWarning.Gradual.Shape;
import org.verdict.internal.series.Sums;

/**
 * Compares fitted steps with a straight line, a sine wave and AR(1) noise about one level. Steps that are placed by
 * least squares fit any of these fairly well, so they must win by a margin. The margins, in twice the log-likelihood,
 * are those that steps pass in under a tenth of simulated trends and seasons.
 */
final class SmoothFits {
    private static final int SHORTEST = 10;
    private static final double TREND_MARGIN_PER_LOG_LENGTH = 1.5;
    private static final double MARGIN_PER_CHANGE = 3;
    private static final double SEASON_MARGIN_PER_CHANGE_AND_LOG_LENGTH = 0.9;

    // The waves tried, by their cycles in the whole series. Faster ones leave autocorrelated residuals.
    private static final int STEPS_PER_CYCLE = 8;
    private static final int MOST_CYCLES = 12;
    private static final int SHORTEST_PERIOD = 6;

    private SmoothFits() {}

    /** The simplest shape that the steps do not clearly beat. */
    static Optional<Gradual> rivalOf(double[] scores, int[] after) {
        int n = scores.length;
        double steps = new SegmentResiduals(scores, after).sumOfSquares();
        if (after.length == 0 || steps == 0 || n < SHORTEST) {
            return Optional.empty();
        }
        double total = Sums.ofSquares(scores);
        double margin = MARGIN_PER_CHANGE * after.length;
        if (total - explainedByLine(scores)
                < steps * Math.exp((margin + TREND_MARGIN_PER_LOG_LENGTH * Math.log(n)) / n)) {
            return Optional.of(new Gradual(Shape.TREND));
        }
        double seasonMargin = SEASON_MARGIN_PER_CHANGE_AND_LOG_LENGTH * after.length * Math.log(n);
        if (total - explainedByBestWave(scores) < steps * Math.exp(seasonMargin / n)) {
            return Optional.of(new Gradual(Shape.SEASON));
        }
        return new SegmentResiduals(scores, new int[0]).unpredicted() < steps * Math.exp(margin / n)
                ? Optional.of(new Gradual(Shape.DRIFT))
                : Optional.empty();
    }

    private static double explainedByLine(double[] scores) {
        double n = scores.length;
        double product = 0;
        for (int t = 0; t < scores.length; t++) {
            product += (t - (n - 1) / 2) * scores[t];
        }
        return product * product / (n * (n * n - 1) / 12);
    }

    private static double explainedByBestWave(double[] scores) {
        int last = STEPS_PER_CYCLE * Math.min(MOST_CYCLES, scores.length / SHORTEST_PERIOD);
        double best = 0;
        for (int step = STEPS_PER_CYCLE - 1; step <= last; step++) {
            best = Math.max(best, explainedByWave(scores, 2 * Math.PI * step / STEPS_PER_CYCLE / scores.length));
        }
        return best;
    }

    /** With time counted from the middle, the sine is orthogonal to the cosine and to a constant. */
    private static double explainedByWave(double[] scores, double frequency) {
        int n = scores.length;
        double cosineOfStep = Math.cos(frequency);
        double sineOfStep = Math.sin(frequency);
        double cosine = Math.cos(frequency * (n - 1) / 2);
        double sine = -Math.sin(frequency * (n - 1) / 2);
        double onCosine = 0;
        double onSine = 0;
        for (double score : scores) {
            onCosine += score * cosine;
            onSine += score * sine;
            double next = cosine * cosineOfStep - sine * sineOfStep;
            sine = sine * cosineOfStep + cosine * sineOfStep;
            cosine = next;
        }
        double cosines = Math.sin(n * frequency / 2) / Math.sin(frequency / 2);
        double squaredCosines = (n + Math.sin(n * frequency) / sineOfStep) / 2;
        return onCosine * onCosine / (squaredCosines - cosines * cosines / n) + onSine * onSine / (n - squaredCosines);
    }
}
