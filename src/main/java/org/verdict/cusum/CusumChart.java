package org.verdict.cusum;

import java.util.ArrayList;
import java.util.List;
import org.verdict.internal.Checks;
import org.verdict.numerics.InputException;

/**
 * A CUSUM chart for counts N, with the sums C⁺ = max(0, C⁺ + N − k⁺) and C⁻ = max(0, C⁻ + k⁻ − N). It signals when a
 * sum <em>reaches</em> its decision interval h. A side whose h is 0 is off. Every value may have two decimals.
 *
 * @param kUpper the reference value k⁺
 * @param hUpper the decision interval h⁺
 * @param kLower the reference value k⁻
 * @param hLower the decision interval h⁻
 * @param startUpper the head start of C⁺, below h⁺
 * @param startLower the head start of C⁻, below h⁻
 */
public record CusumChart(
        double kUpper, double hUpper, double kLower, double hLower, double startUpper, double startLower) {
    static final int LARGEST_SETTING = 10_000_000;
    static final int LARGEST_COUNT = 1_000_000_000;

    /**
     * The chart after one count.
     *
     * @param signal 1 for an increase, -1 for a decrease and 0 for none
     */
    public record Point(double upperSum, double lowerSum, int signal) {}

    /** Checks the values. */
    public CusumChart {
        kUpper = checkSetting("k_upper", kUpper);
        hUpper = checkSetting("h_upper", hUpper);
        kLower = checkSetting("k_lower", kLower);
        hLower = checkSetting("h_lower", hLower);
        startUpper = checkStart("start_upper", startUpper, "h_upper", hUpper);
        startLower = checkStart("start_lower", startLower, "h_lower", hLower);
        if (hUpper == 0 && hLower == 0) {
            throw new InputException("h_upper and h_lower are both 0, but at least one must be above 0.");
        }
        Checks.that("k_lower", kLower, kLower > 0 || hLower == 0, "above 0 for the lower side to be able to signal");
    }

    /** A chart for increases only. */
    public static CusumChart upper(double k, double h) {
        return twoSided(k, h, 0, 0);
    }

    /** A chart for decreases only. */
    public static CusumChart lower(double k, double h) {
        return twoSided(0, 0, k, h);
    }

    /** A chart without head starts. */
    public static CusumChart twoSided(double kUpper, double hUpper, double kLower, double hLower) {
        return new CusumChart(kUpper, hUpper, kLower, hLower, 0, 0);
    }

    /** The reference value (2.5) for a shift between two Poisson means: their logarithmic mean, unrounded. */
    public static double referenceValue(double mean, double shiftedMean) {
        Checks.positive("mean", mean);
        Checks.positive("shifted_mean", shiftedMean);
        Checks.that("shifted_mean", shiftedMean, shiftedMean != mean, "different from mean");
        double shift = shiftedMean - mean;
        boolean close = Math.abs(shift) < mean / 2;
        return shift / (close ? Math.log1p(shift / mean) : Math.log(shiftedMean) - Math.log(mean));
    }

    /** The chart with these head starts. */
    public CusumChart withHeadStart(double upper, double lower) {
        return new CusumChart(kUpper, hUpper, kLower, hLower, upper, lower);
    }

    /**
     * The chart after each count. While both sums are at their limits, the signal is for the one that gained more.
     *
     * @param restart whether both sums go back to their starts after a signal
     */
    public List<Point> run(double[] counts, boolean restart) {
        Monitor monitor = new Monitor(this);
        List<Point> points = new ArrayList<>(counts.length);
        for (int count : checkCounts(counts)) {
            int signal = monitor.observe(count);
            points.add(new Point(monitor.upperSum(), monitor.lowerSum(), signal));
            if (restart && signal != 0) {
                monitor.restart();
            }
        }
        return List.copyOf(points);
    }

    /** The position of the first signal, counted from 1, or 0 if there is none. */
    public int firstSignal(double[] counts) {
        Monitor monitor = new Monitor(this);
        int[] whole = checkCounts(counts);
        for (int i = 0; i < whole.length; i++) {
            if (monitor.observe(whole[i]) != 0) {
                return i + 1;
            }
        }
        return 0;
    }

    boolean isTwoSided() {
        return hUpper > 0 && hLower > 0;
    }

    CusumSide upperArm() {
        return new CusumSide(
                1, CusumSide.hundredths(kUpper), CusumSide.hundredths(hUpper), CusumSide.hundredths(startUpper));
    }

    CusumSide lowerArm() {
        return new CusumSide(
                -1, CusumSide.hundredths(kLower), CusumSide.hundredths(hLower), CusumSide.hundredths(startLower));
    }

    /** The sides that are on, the one with the smaller limit first. */
    List<CusumSide> arms() {
        if (!isTwoSided()) {
            return List.of(hUpper > 0 ? upperArm() : lowerArm());
        }
        return hUpper <= hLower ? List.of(upperArm(), lowerArm()) : List.of(lowerArm(), upperArm());
    }

    static int[] checkCounts(double[] counts) {
        return Checks.whole("counts", counts, 0, LARGEST_COUNT);
    }

    /** Forgives only the rounding error of a sum such as 0.1 + 0.2. */
    static double checkSetting(String name, double value) {
        Checks.between(name, value, 0, LARGEST_SETTING);
        double rounded = (double) CusumSide.hundredths(value) / CusumSide.SCALE;
        Checks.that(name, value, Math.abs(value - rounded) <= 1e-12 * rounded, "rounded to at most two decimals");
        return rounded;
    }

    private static double checkStart(String name, double start, String limitName, double limit) {
        double checked = checkSetting(name, start);
        if (limit > 0 && checked >= limit) {
            throw new InputException("%s is %s, but it must be below %s, which is %s.", name, start, limitName, limit);
        }
        return checked;
    }
}
