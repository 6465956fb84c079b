package org.verdict.changepoint;

/**
 * The quadratic statistics, in O(n k) time and O(n) memory. Each is a sum, over all cuts and over the segments of each
 * cut, of that segment's squared total times a weight for the other segments.
 *
 * <p>One pass over the series adds one segment. After j passes, {@code plain[t]} is the weight of all the cuts of the
 * first t scores into j segments, and {@code squared[t]} is the same with each segment in turn giving its squared total
 * in place of its weight.
 */
final class SegmentSquares {
    private SegmentSquares() {}

    /** T_n(k) of (3) times the variance, for k = 0 to {@code changes}: a segment weighs its length. */
    static double[] anova(double[] scores, int changes) {
        return sums(scores, changes, true);
    }

    /** m_n(k) of (26) times the variance, for k = 0 to {@code changes}: every segment weighs the same. */
    static double[] lombard(double[] scores, int changes) {
        return sums(scores, changes, false);
    }

    static double steps(int length, int changes) {
        return 3.0 * length * (changes + 1);
    }

    private static double[] sums(double[] scores, int changes, boolean byLength) {
        int n = scores.length;
        double[] plain = new double[n + 1];
        double[] squared = new double[n + 1];
        plain[0] = 1;
        double[] sums = new double[changes + 1];
        for (int k = 0; k <= changes; k++) {
            addSegment(scores, plain, squared, byLength);
            sums[k] = squared[n] / n;
        }
        return sums;
    }

    /** The running sums are over all the places where the new segment may have started. */
    private static void addSegment(double[] scores, double[] plain, double[] squared, boolean byLength) {
        int n = scores.length;
        double unit = byLength ? 1.0 / n / n : 1.0 / n;
        double starts = plain[0];
        double squaredStarts = 0;
        double totals = 0;
        double squaredTotals = 0;
        double weight = 0;
        double earlierSquares = 0;
        plain[0] = 0;
        for (int t = 1; t <= n; t++) {
            double score = scores[t - 1];
            squaredTotals += score * (2 * totals + score * starts);
            totals += score * starts;
            weight = byLength ? weight + starts : starts;
            earlierSquares = byLength ? earlierSquares + squaredStarts : squaredStarts;
            starts += plain[t];
            squaredStarts += squared[t];
            plain[t] = unit * weight;
            squared[t] = unit * earlierSquares + squaredTotals;
        }
    }
}
