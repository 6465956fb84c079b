package org.verdict.monitoring;

import java.util.Arrays;
import java.util.stream.IntStream;

/** How far measurements scatter in each period: within its subgroup, or else from the value before it. */
final class Spreads {
    /** Scores are held within this, so that one wild value is not also two wide moving ranges. */
    private static final double FARTHEST = 3;

    private static final int FEWEST = 5;

    /** The mean range of two normal values, in standard deviations. */
    private static final double D2 = 2 / Math.sqrt(Math.PI);

    private final MeasurementModel model;
    private final boolean within;
    private final double[] deviations;

    /** The same on a scale where they are nearly normal, and do not depend on the size of the subgroup. */
    private final double[] figures;

    private final int[] periods;
    private final double usual;

    Spreads(MeasurementSeries series, MeasurementModel model) {
        this.model = model;
        within = series.hasSubgroups(model.periods());
        deviations = new double[series.length()];
        figures = new double[series.length()];
        Arrays.fill(deviations, Double.NaN);
        Arrays.fill(figures, Double.NaN);
        int[] present = series.calendar().present(0, series.length());
        for (int i = within ? 0 : 1; i < present.length; i++) {
            int t = present[i];
            if (within) {
                deviations[t] = Math.sqrt(series.variance(t));
                // Wilson and Hilferty's cube root.
                double variance = 2.0 / 9 / (series.size(t) - 1);
                double ratio = series.variance(t) / Math.pow(model.swing(t), 2) / model.within();
                figures[t] = (Math.cbrt(ratio) - 1 + variance) / Math.sqrt(variance);
            } else {
                int last = present[i - 1];
                deviations[t] =
                        Math.abs(series.mean(t) - model.expected(t) - series.mean(last) + model.expected(last)) / D2;
                figures[t] = Math.sqrt(Math.abs(held(t) - held(last)));
            }
        }
        periods = IntStream.of(model.periods())
                .filter(t -> Double.isFinite(figures[t]))
                .toArray();
        usual = IntStream.of(periods)
                .mapToDouble(t -> deviations[t] / model.swing(t))
                .average()
                .orElse(0);
    }

    /** Whether they are those within subgroups. */
    boolean areWithin() {
        return within;
    }

    /** Whether there are enough to learn from, and they are not mostly steps of the rounding. */
    boolean areTelling() {
        return periods.length >= FEWEST && (within || !model.scores().shape().isCoarse());
    }

    /** The periods that were learned from and have a spread. */
    int[] periods() {
        return periods;
    }

    ScoreSeries scores() {
        double[] learned = IntStream.of(periods).mapToDouble(t -> figures[t]).toArray();
        return new ScoreSeries(figures, new NormalScores(learned, FARTHEST));
    }

    /** As a standard deviation; NaN if the period has none. */
    double observed(int period) {
        return deviations[period];
    }

    double expected(int period) {
        return usual * model.swing(period);
    }

    private double held(int period) {
        return Math.max(-FARTHEST, Math.min(FARTHEST, model.scores().score(period)));
    }
}
