package org.verdict.sheet.changepoint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.verdict.changepoint.ChangeCount;
import org.verdict.changepoint.ChangeTest;
import org.verdict.changepoint.ChangeTest.Direction;
import org.verdict.changepoint.ChangeTest.Method;
import org.verdict.changepoint.Segmentation;
import org.verdict.changepoint.Segmentation.Segment;
import org.verdict.changepoint.Variance;
import org.verdict.internal.Text;
import org.verdict.numerics.InputException;

/** The status sentences of the change-point functions. */
final class ChangePointStatus {
    private static final double USUAL_ALPHA = 0.05;
    private static final double ONE_SIDED_NORMAL_POINT = 1.645;

    /** An autocorrelation below this raises a level of 5% to 7% at most, however long the series. */
    private static final double HARMLESS_AUTOCORRELATION = 0.05;

    private static final int SHORT_SERIES = 20;
    private static final int SHORT_FOR_LONG_RUN = 100;
    private static final int LEVEL_DIGITS = 4;
    private static final int MOST_DIGITS = 15;

    private ChangePointStatus() {}

    static String ofTest(ChangeTest test, ChangeTest.Result result, int permutations, double[] data) {
        boolean permuted = result.method() == Method.PERMUTATION;
        boolean significant = result.pValue() <= USUAL_ALPHA;
        String change = "change";
        if (test.statistic().isOrdered()) {
            change = test.direction() == Direction.UP ? "rise" : "fall";
        }
        List<String> clauses = new ArrayList<>();
        clauses.add(Text.format(
                "%s %s in level is shown at the 5% level (%s, from %s)",
                significant ? "A" : "No",
                change,
                pValue(result.pValue(), permuted ? 1.0 / (permutations + 1) : Double.MIN_NORMAL),
                permuted ? permutations + " permutations" : "the limit law"));
        if (test.variance() == Variance.Estimated.LONG_RUN) {
            clauses.add(
                    data.length < SHORT_FOR_LONG_RUN
                            ? "this allows for autocorrelation, but only roughly in so short a series"
                            : "this allows for autocorrelation");
        } else {
            warnOfAutocorrelation(test, data, clauses);
        }
        if (test.variance() instanceof Variance.Known
                && (permuted || test.statistic().usesRanks())) {
            clauses.add("the known variance does not affect this p-value");
        }
        if (!significant && data.length < SHORT_SERIES) {
            clauses.add(shortSeries(data.length));
        } else if (!permuted && test.usualMethod(data.length) == Method.PERMUTATION) {
            clauses.add("at this length the limit law tends to overstate p, which permutations do not");
        }
        return sentence(clauses);
    }

    static String ofCount(ChangeCount count, int mostChanges, double alpha, int length) {
        String p = pValue(count.pValue(), 1.0 / (count.permutations() + 1));
        List<String> clauses = new ArrayList<>();
        if (count.changes() == 0) {
            clauses.add(Text.format("No change in level is shown at the %s level (%s)", Text.percent(alpha), p));
            if (length < SHORT_SERIES) {
                clauses.add(shortSeries(length));
            }
            return sentence(clauses);
        }
        String times = count.changes() == 1 ? "once" : count.changes() + " times";
        clauses.add(Text.format("The level changed %s (%s), %s", times, p, places(count.segmentation())));
        if (count.changes() == mostChanges) {
            clauses.add("that is the most sought, so there may be more");
        }
        warnOfAutocorrelation(count.segmentation(), length, clauses);
        return sentence(clauses);
    }

    static String ofLocation(Segmentation found, int length) {
        List<String> clauses = new ArrayList<>();
        if (found.changes() == 0) {
            clauses.add(
                    "With no change the level is " + levels(found.segments()).get(0) + " throughout");
        } else {
            clauses.add(Text.format(
                    "With %s the best fit moves %s, which accounts for %s of the variation",
                    Text.count(found.changes(), "change"), places(found), Text.percent(found.explained())));
            warnOfAutocorrelation(found, length, clauses);
        }
        return sentence(clauses);
    }

    private static void warnOfAutocorrelation(ChangeTest test, double[] data, List<String> clauses) {
        try {
            double autocorrelation = test.residualAutocorrelation(data);
            if (isHarmful(autocorrelation, data.length)) {
                clauses.add(Text.format(
                        "but the residuals are autocorrelated (%s), so either there are more than %s or p is too "
                                + "small: try the variance \"long-run\"",
                        Text.rounded(autocorrelation, 2), Text.count(test.changes(), "change")));
            }
        } catch (InputException tooMuchWork) {
            clauses.add("but the series is too long or too smooth to be checked for autocorrelation");
        }
    }

    private static void warnOfAutocorrelation(Segmentation found, int length, List<String> clauses) {
        if (isHarmful(found.residualAutocorrelation(), length)) {
            clauses.add(Text.format(
                    "but the residuals are autocorrelated (%s), so a drift or a season may be passing for changes",
                    Text.rounded(found.residualAutocorrelation(), 2)));
        }
    }

    private static boolean isHarmful(double autocorrelation, int length) {
        return autocorrelation > Math.max(HARMLESS_AUTOCORRELATION, ONE_SIDED_NORMAL_POINT / Math.sqrt(length));
    }

    private static String shortSeries(int length) {
        return "with only " + length + " values even a large change can be missed";
    }

    /** A p-value at the least that its method can give is only an upper bound. */
    private static String pValue(double p, double least) {
        return (p <= least ? "p ≤ " : "p = ") + Text.rounded(p, p > 0.01 ? 3 : 2);
    }

    private static String places(Segmentation found) {
        List<String> levels = levels(found.segments());
        int[] after = found.after();
        if (after.length == 1) {
            return Text.format("from %s to %s after observation %s", levels.get(0), levels.get(1), after[0]);
        }
        return "after observations "
                + Text.list(Arrays.stream(after).mapToObj(Integer::toString).toList(), "and");
    }

    /** The means, with enough digits to show how the first differs from the last. */
    private static List<String> levels(List<Segment> segments) {
        double first = segments.get(0).mean();
        double gap = Math.abs(segments.get(segments.size() - 1).mean() - first);
        double needed = gap == 0 ? 0 : Math.log10(Math.abs(first) / gap) + 3;
        int digits = (int) Math.min(MOST_DIGITS, Math.max(LEVEL_DIGITS, needed));
        return segments.stream()
                .map(segment -> Text.rounded(segment.mean(), digits))
                .toList();
    }

    private static String sentence(List<String> clauses) {
        return String.join("; ", clauses) + ".";
    }
}
