package org.verdict.monitoring;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The terms of a seasonal pattern: a constant, and a cosine and a sine for each harmonic of the week and the year. */
final class Waves {
    /** Up to three shifts a day, every harmonic is used, so that each period of the week has a level of its own. */
    private static final int MOST_LEVELS_IN_WEEK = 21;

    /** For shorter periods: the first harmonics of the week and of the day, and where the two interact. */
    private static final int[] HARMONICS_OF_WEEK = {1, 2, 3, 6, 7, 8, 14, 21, 28};

    private final CountSeries series;
    private final boolean weekly;
    private final int yearly;
    private final double[] frequencies;
    private final double[][] rows;

    Waves(CountSeries series, boolean weekly, int yearly) {
        this.series = series;
        this.weekly = weekly;
        this.yearly = yearly;
        double week = series.perWeek();
        IntStream ofWeek =
                week <= MOST_LEVELS_IN_WEEK ? IntStream.range(1, MOST_LEVELS_IN_WEEK) : IntStream.of(HARMONICS_OF_WEEK);
        frequencies = DoubleStream.concat(
                        ofWeek.filter(j -> weekly && 2 * j <= week).mapToDouble(j -> j / week),
                        IntStream.rangeClosed(1, yearly).mapToDouble(j -> j / series.perYear()))
                .map(cycles -> 2 * Math.PI * cycles)
                .toArray();
        rows = new double[series.length()][];
    }

    static Waves none(CountSeries series) {
        return new Waves(series, false, 0);
    }

    Waves withWeek() {
        return new Waves(series, true, yearly);
    }

    Waves withYear(int harmonics) {
        return new Waves(series, weekly, harmonics);
    }

    boolean isWeekly() {
        return weekly;
    }

    /** The number of harmonics of the year. */
    int yearly() {
        return yearly;
    }

    int terms() {
        return 1 + 2 * frequencies.length;
    }

    /** In radians per period; 0 for the constant. */
    double frequency(int term) {
        return term == 0 ? 0 : frequencies[(term - 1) / 2];
    }

    double[] at(int period) {
        if (rows[period] == null) {
            double[] row = new double[terms()];
            row[0] = 1;
            for (int i = 0; i < frequencies.length; i++) {
                row[2 * i + 1] = Math.cos(frequencies[i] * period);
                row[2 * i + 2] = Math.sin(frequencies[i] * period);
            }
            rows[period] = row;
        }
        return rows[period];
    }
}
