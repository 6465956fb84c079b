package org.verdict.internal.series;

/** The mean of one or more values, and the sums of the powers of their deviations from it. */
public record Moments(int n, double mean, double squares, double cubes, double fourthPowers) {
    /** Works on deviations from the first value, so that a large offset costs no digits. */
    public static Moments of(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value - values[0];
        }
        double centre = sum / values.length;
        double squares = 0;
        double cubes = 0;
        double fourthPowers = 0;
        for (double value : values) {
            double deviation = value - values[0] - centre;
            double square = deviation * deviation;
            squares += square;
            cubes += square * deviation;
            fourthPowers += square * square;
        }
        return new Moments(values.length, values[0] + centre, squares, cubes, fourthPowers);
    }

    /** With the divisor n - 1; NaN for a single value. */
    public double variance() {
        return squares / (n - 1);
    }

    /** The third central moment over the cube of the root of the second, both with the divisor n; 0 without spread. */
    public double skewness() {
        double cubedSpread = squares * Math.sqrt(squares / n);
        return cubedSpread > 0 ? cubes / cubedSpread : 0;
    }

    /** The fourth central moment over the square of the second. */
    public double kurtosis() {
        return n * fourthPowers / (squares * squares);
    }
}
