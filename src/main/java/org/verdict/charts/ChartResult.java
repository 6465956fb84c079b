package org.verdict.charts;

import java.util.List;
import java.util.stream.IntStream;
import org.verdict.internal.Internal;

/**
 * A control chart.
 *
 * @param kind the chart that was drawn
 * @param base the three-sigma chart behind it, which is the same unless it has memory
 * @param starts the first period of each stage
 * @param points one for each period, of which a missing one has NaN; likewise {@code spreads}, or none
 * @param latest the last period on the three-sigma chart
 * @param sigma that of one measurement in the last stage; for other data, that of the latest value
 * @param learned the number of periods that set the last stage's limits
 * @param arl the mean time between false signals, for data like those and limits from as many; NaN if they do not vary
 * @param spreadArl the same on the chart of the spread
 * @param nominalArl the same for independent normal values with a known centre and sigma
 * @param warnings the gravest first
 */
@Internal
public record ChartResult(
        ChartKind kind,
        ChartKind base,
        List<Integer> starts,
        List<Point> points,
        List<Point> spreads,
        Point latest,
        double sigma,
        int learned,
        double arl,
        double spreadArl,
        double nominalArl,
        List<Warning> warnings) {
    /** What makes the limits worth less than they seem, the gravest first. */
    public enum Flaw {
        /** The data that set them do not vary. */
        NO_SPREAD,
        /** The level changed among those data, in the period given. */
        STEPPED,
        /** It has a trend. */
        DRIFTING,
        /** Subgroups or counts vary so many times as much as the limits assume. */
        OVERDISPERSED,
        /** Neighbours have this correlation. */
        AUTOCORRELATED,
        SKEWED,
        HEAVY_TAILED,
        /** Measurements are rounded to this step. */
        COARSE,
        /** Counts have this small mean. */
        SMALL_COUNTS,
        /** The limits are so wide that a change may be missed: the data vary only so many times as much. */
        UNDERDISPERSED,
        /** A stage learned from only so many periods. */
        FEW_PERIODS
    }

    /** A flaw with its figure. */
    public record Warning(Flaw flaw, double figure) {}

    /**
     * Whether the spread signals in a period. A large moving range does not: it mostly repeats what the chart above
     * says, and would more than triple the false signals.
     */
    public boolean spreadSignals(int period) {
        return kind.isOfSubgroups() && spreads.get(period).signals();
    }

    /** The periods that signal on either chart. */
    public int[] signals() {
        return IntStream.range(0, points.size())
                .filter(t -> points.get(t).signals() || spreadSignals(t))
                .toArray();
    }

    /** The last point that is not missing. */
    public Point last() {
        int last = points.size() - 1;
        while (Double.isNaN(points.get(last).value())) {
            last--;
        }
        return points.get(last);
    }
}
