package org.verdict.internal;

/** Chooses how many significant digits a sentence gives a number, for {@link Text#rounded}. */
public final class Digits {
    /** All that a double surely holds. */
    public static final int ALL = 15;

    private Digits() {}

    /** At least {@code fewest}, and all those before the point. */
    public static int whole(double value, int fewest) {
        return Double.isFinite(value) ? (int) Math.max(fewest, Math.min(ALL, exponent(value) + 1)) : fewest;
    }

    /**
     * At least {@code fewest}, and enough that a difference from the value shows to two digits. A difference that is
     * infinite, or that is only a rounding error, needs none.
     */
    public static int toShow(double difference, double value, int fewest) {
        double places = exponent(value) - exponent(difference);
        return places < ALL ? (int) Math.max(fewest, Math.min(ALL, places + 2)) : fewest;
    }

    /** The largest of 1, 2, 5, 10, 20 and so on, either way, that is not above a positive value. */
    public static double round(double value) {
        double first = value / Math.pow(10, exponent(value));
        return Double.parseDouble((first >= 5 ? 5 : first >= 2 ? 2 : 1) + "E" + (int) exponent(value));
    }

    private static double exponent(double value) {
        return Math.floor(Math.log10(Math.abs(value)));
    }
}
