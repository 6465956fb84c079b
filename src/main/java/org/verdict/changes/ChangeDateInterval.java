package org.verdict.changes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * When a change happened. The likelihood of each place between the neighbouring changes is read as a probability, and
 * the interval is the shortest that holds enough of it. All three places are indices of observations.
 */
record ChangeDateInterval(int place, int earliest, int latest, Change.Type type) {

    /** The deviance that a jump must gain over a plain bend. */
    private static final double JUMP_COST = 5;

    /** A change is called a bend when a bend gives this share of what it adds to the fitted line. */
    private static final double BEND_SHARE = 0.95;

    /** Dates one change, given the date of the one before. */
    @FunctionalInterface
    interface Rule {
        ChangeDateInterval date(int j, int from);
    }

    /** Dates the changes in turn, so that they stay in order when one is moved. */
    static List<ChangeDateInterval> all(Partition fit, Rule rule) {
        List<ChangeDateInterval> dates = new ArrayList<>();
        for (int j = 1; j <= fit.changes(); j++) {
            dates.add(rule.date(j, j == 1 ? 0 : dates.get(j - 2).place));
        }
        return dates;
    }

    /** Dates change j of a level, which follows a segment that starts at {@code from}. */
    static ChangeDateInterval ofLevel(Partition fit, int j, int from, double alpha) {
        int to = fit.bounds[j + 1];
        SplitScan scan = new SplitScan(fit.whitening(), fit.shape, from, to);
        double[] step = new double[to - from - 1];
        int place = fit.bounds[j];
        double noisier = Math.max(fit.relativeVariance(from, place), fit.relativeVariance(place, to));
        double unit = 2 * fit.variance() * Math.max(1, noisier);
        Arrays.setAll(step, k -> scan.gain(from + 1 + k) / unit);
        if (fit.shape == Shape.STEPS) {
            return around(place, from + 1, step, alpha, Change.Type.STEP);
        }
        int bendPlace = scan.first();
        double[] either = new double[step.length];
        for (int at = from + 2; at <= to - 2; at++) {
            int k = at - from - 1;
            either[k] = Math.max(scan.bendGain(at) / unit, step[k] - JUMP_COST / 2);
            if (at >= scan.first() && at <= scan.last() && scan.bendGain(at) > scan.bendGain(bendPlace)) {
                bendPlace = at;
            }
        }
        SplitScan plain = new SplitScan(fit.noise.grid().get(0), fit.shape, from, to);
        boolean bends = scan.bendGain(bendPlace) / unit >= scan.gain(place) / unit - JUMP_COST / 2
                || plain.bendGain(bendPlace) >= BEND_SHARE * plain.gain(place);
        return bends
                ? around(bendPlace, from + 1, either, alpha, Change.Type.BEND)
                : around(place, from + 1, either, alpha, Change.Type.STEP);
    }

    /**
     * Dates change j of a spread. The sizes of the innovations vary in proportion to their mean, so their likelihood is
     * that of a gamma law, with the shape that the data show.
     */
    static ChangeDateInterval ofSpread(Partition fit, int j, int from, double[] sizes, double alpha) {
        int length = fit.bounds[j + 1] - from;
        double[] sums = new double[length + 1];
        for (int k = 0; k < length; k++) {
            sums[k + 1] = sums[k] + sizes[from + k];
        }
        int split = fit.bounds[j] - from;
        double dispersion = 0;
        for (int k = 0; k < length; k++) {
            double mean = k < split ? sums[split] / split : (sums[length] - sums[split]) / (length - split);
            dispersion += Math.pow(sizes[from + k] / mean - 1, 2) / (length - 2);
        }
        double shape = (1 - fit.phi()) / (1 + fit.phi()) / Math.max(1e-3, dispersion);
        double[] logLikelihood = new double[length - 1];
        int best = split;
        for (int k = 1; k < length; k++) {
            int rest = length - k;
            logLikelihood[k - 1] =
                    -shape * (k * Math.log(sums[k] / k) + rest * Math.log((sums[length] - sums[k]) / rest));
        }
        for (int k = fit.shape.shortest(); k <= length - fit.shape.shortest(); k++) {
            best = logLikelihood[k - 1] > logLikelihood[best - 1] ? k : best;
        }
        return around(from + best, from + 1, logLikelihood, alpha, Change.Type.STEP);
    }

    /** The shortest run of places that includes {@code place} and holds 1 - alpha of the likelihood. */
    private static ChangeDateInterval around(
            int place, int firstPlace, double[] logLikelihood, double alpha, Change.Type type) {
        int count = logLikelihood.length;
        double top = Arrays.stream(logLikelihood).max().orElseThrow();
        double[] mass = new double[count + 1];
        for (int k = 0; k < count; k++) {
            mass[k + 1] = mass[k] + Math.exp(logLikelihood[k] - top);
        }
        double needed = (1 - alpha) * mass[count];
        int centre = place - firstPlace;
        int bestLow = 0;
        int bestHigh = count - 1;
        int high = centre;
        for (int low = 0; low <= centre; low++) {
            while (high < count && mass[high + 1] - mass[low] < needed) {
                high++;
            }
            boolean tiedButFuller = high < count
                    && high - low == bestHigh - bestLow
                    && mass[high + 1] - mass[low] > mass[bestHigh + 1] - mass[bestLow];
            if (high < count && (high - low < bestHigh - bestLow || tiedButFuller)) {
                bestLow = low;
                bestHigh = high;
            }
        }
        return new ChangeDateInterval(place, firstPlace + bestLow, firstPlace + bestHigh, type);
    }
}
