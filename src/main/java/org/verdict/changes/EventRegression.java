package org.verdict.changes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.verdict.changes.ChangeAnalysis.Noise;
import org.verdict.changes.Changes.Effect;
import org.verdict.numerics.InputException;

/**
 * The effect of an event at a known date, as an interrupted time series: a regression on a step at the event, a trend,
 * the season and the other tested changes.
 */
final class EventRegression {
    /** The most values that are used on each side. Those further off say little, once a trend is allowed for. */
    private static final int REACH = 2000;

    /** The most other changes on each side. The values beyond the next are left out. */
    private static final int MOST_OTHERS = 5;

    /** The slope is taken to change at the event if that is significant at this level. */
    private static final double ALPHA_FOR_SLOPE = 0.002;

    private final WeightedSeries kept;
    private final int event;
    private final double alpha;
    private final boolean independent;

    /**
     * The effect, and two lines for a chart, with NaN in the periods that were not used.
     *
     * @param with the level that was fitted, without the season
     * @param without the level that would have been, from the event on
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Result(Effect effect, double[] with, double[] without) {}

    /** Outliers are left out, unless the values since the event are too few to tell them from its effect. */
    EventRegression(WeightedSeries all, List<Integer> outliers, int event, ChangeAnalysis options) {
        boolean recent = all.size() - all.before(event) < Shape.STEPS.shortest();
        Set<Integer> wild = Set.copyOf(outliers);
        kept = all.select(IntStream.range(0, all.size())
                .filter(i -> !wild.contains(all.period[i]) || (recent && all.period[i] >= event))
                .toArray());
        this.event = event;
        alpha = options.alpha;
        independent = options.noise == Noise.INDEPENDENT;
        int before = kept.before(event);
        if (before < Shape.STEPS.shortest() || before == kept.size()) {
            throw new InputException(
                    "at has %s values before it and %s from it on, but it needs at least 3 before and 1 after.",
                    before, kept.size() - before);
        }
    }

    /** The result for a series of so many periods, on the scale of its values. */
    Result fit(List<Change> changes, Shape shape, List<Cycle> cycles, int periods) {
        int[] others = changes.stream()
                .filter(change -> !change.isAt(event))
                .mapToInt(Change::period)
                .toArray();
        int next = (int) Arrays.stream(others).filter(period -> period < event).count();
        int at = kept.before(event);
        int from = Math.max(at - REACH, next > MOST_OTHERS ? kept.before(others[next - MOST_OTHERS - 1]) : 0);
        int to = Math.min(
                at + REACH, next + MOST_OTHERS < others.length ? kept.before(others[next + MOST_OTHERS]) : kept.size());
        WeightedSeries data = kept.select(IntStream.range(from, to).toArray());

        List<double[]> terms = new ArrayList<>(List.of(term(data, t -> 1)));
        if (!independent) {
            terms.add(term(data, t -> t - event));
        }
        for (int j = Math.max(0, next - MOST_OTHERS); j < Math.min(others.length, next + MOST_OTHERS); j++) {
            int other = others[j];
            terms.add(term(data, t -> t < other ? 0 : 1));
            if (shape == Shape.LINES) {
                terms.add(term(data, t -> Math.max(0, t - other)));
            }
        }
        List<double[]> ofLevel = List.copyOf(terms);
        cycles.forEach(cycle -> terms.addAll(cycle.terms(data.period)));
        double[] gap = new double[data.size()];
        double[] step = term(data, t -> t < event ? 0 : 1);
        if (shape == Shape.LINES && others.length < changes.size()) {
            // Measured from the middle of the stretch after the event, the step is the mean gap over that stretch.
            int end = next < others.length ? others[next] - 1 : Integer.MAX_VALUE;
            double middle = (event + Math.min(end, data.period[data.size() - 1])) / 2.0;
            double[] slope = term(data, t -> t < event ? 0 : t - middle);
            Effect bend = new Coefficient(data, with(terms, step), slope, false).limits(ALPHA_FOR_SLOPE);
            if (bend.lower() > 0 || bend.upper() < 0) {
                terms.add(slope);
                Arrays.setAll(gap, i -> bend.estimate() * slope[i]);
            }
        }
        Effect effect = new Coefficient(evened(data, terms, step), terms, step, independent).limits(alpha);
        Arrays.setAll(gap, i -> gap[i] + effect.estimate() * step[i]);
        double[] residuals = Coefficient.residuals(data.minus(gap, 0), ofLevel);
        IntToDoubleFunction fitted = i -> data.value[i] - residuals[i] / Math.sqrt(data.weight[i]);
        return new Result(
                effect,
                line(data, 0, fitted, periods),
                line(data, data.before(event), i -> fitted.applyAsDouble(i) - gap[i], periods));
    }

    /** The levels of the observations from one on, each held until the next. */
    private static double[] line(WeightedSeries data, int first, IntToDoubleFunction level, int periods) {
        double[] line = new double[periods];
        Arrays.fill(line, Double.NaN);
        for (int i = first; i < data.size(); i++) {
            Arrays.fill(
                    line,
                    data.period[i],
                    data.period[i] + (i + 1 < data.size() ? data.gap(i + 1) : 1),
                    level.applyAsDouble(i));
        }
        return line;
    }

    /**
     * The values with the two sides weighted apart, if their variances differ by more than twice the standard error. A
     * short, noisy side would otherwise get limits that are too narrow.
     */
    private WeightedSeries evened(WeightedSeries data, List<double[]> terms, double[] step) {
        int at = data.before(event);
        int after = data.size() - at;
        if (after < Shape.LINES.shortest() || at < Shape.LINES.shortest()) {
            return data;
        }
        double[] residuals = Coefficient.residuals(data, with(terms, step));
        double[] moves = new double[residuals.length - 1];
        Arrays.setAll(moves, i -> Math.pow(residuals[i + 1] - residuals[i], 2) / 2 + data.varianceFloor);
        double ratio = Arrays.stream(moves, at, moves.length).average().orElseThrow()
                / Arrays.stream(moves, 0, at - 1).average().orElseThrow();
        if (Math.abs(Math.log(ratio)) < 2 * Math.sqrt(3.0 / (at - 1) + 3.0 / (after - 1))) {
            return data;
        }
        double[] weight = new double[data.size()];
        Arrays.setAll(weight, i -> data.weight[i] * Math.pow(ratio, i < at ? 0.5 : -0.5));
        return data.weighted(weight);
    }

    private static List<double[]> with(List<double[]> terms, double[] another) {
        List<double[]> more = new ArrayList<>(terms);
        more.add(another);
        return more;
    }

    private static double[] term(WeightedSeries data, IntToDoubleFunction ofPeriod) {
        return Arrays.stream(data.period).mapToDouble(ofPeriod).toArray();
    }
}
