package org.verdict.changes;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The few large changes of a series that wanders. No model fits such a series exactly, so tests find a change at every
 * kink. Here a change must also stand out on a chart: it must explain a share of what is left unexplained, and the
 * share rises with the number of changes on the chart.
 */
final class ProminentChanges {
    /** The values that one chart shows. A longer series is judged as several charts. */
    private static final double CHART = 1000;

    /** Change k on a chart must lower the logarithm of the unexplained variation by k times this. */
    private static final double STEP_SHARE = 0.08;

    private static final double LINE_SHARE = 0.11;

    /** Changes after this many on a chart need no more than that one did. */
    private static final double DEAREST = 4;

    /** This share of all the variation always counts as unexplained, since finer detail does not show on a chart. */
    private static final double DETAIL = 0.015;

    /** The share of all the variation below which a change is mere detail. */
    private static final double LEAST_VISIBLE = 0.005;

    /** What straight slopes and a curve cost, on the same scale. */
    private static final double SLOPES = 0.2;

    private static final double CURVE = 0.28;

    /** The most that a trend may leave unexplained, if it is to stand in place of significant changes. */
    private static final double LEFT_BY_TREND = 0.25;

    /** Changes within this factor of the smallest are dropped in one round. */
    private static final double BATCH = 1.5;

    /** While there are more changes than this, they are dropped without the cost of moving the others. */
    private static final int CROWD = 12;

    /** The observations with the weights that they have on a chart, whatever the spread about them. */
    private final NoiseModel chart;

    private final double alpha;
    private final double total;
    private final double detail;
    private final double charts;

    ProminentChanges(WeightedSeries drawn, double alpha) {
        this(new NoiseModel(drawn, true), alpha, Math.max(1, drawn.size() / CHART));
    }

    /** Judges a series of any length as one chart, and tests nothing. */
    ProminentChanges(NoiseModel chart) {
        this(chart, 1, 1);
    }

    private ProminentChanges(NoiseModel chart, double alpha, double charts) {
        WeightedSeries drawn = chart.data;
        this.chart = chart;
        this.alpha = alpha;
        int n = drawn.size();
        total = chart.squares(Shape.STEPS, 0, n)[0];
        detail = DETAIL * total + n * drawn.varianceFloor;
        this.charts = charts;
    }

    /**
     * The best outline, from what remains of the given changes or from those sought afresh. The account without changes
     * competes only if it is a trend that explains most of the series.
     */
    SelectedModel best(List<Partition> fits, SelectedModel unchanged) {
        Stream<SelectedModel> outlines = fits.stream()
                .flatMap(fit -> Stream.of(
                        fit, fit.with(PartitionSearch.bounds(chart.whitening(0), fit.shape, detail / charts / 2))))
                .map(start -> new SelectedModel(prune(start, this::needed)))
                .filter(account -> account.changes() > 0);
        Stream<SelectedModel> trend = Stream.of(unchanged).filter(account -> left(account) < LEFT_BY_TREND * total);
        return Stream.concat(trend, outlines)
                .min(Comparator.comparingDouble(this::cost))
                .orElse(unchanged);
    }

    /** The unexplained variation on a log scale, plus the charge for the changes. Lower is better. */
    private double cost(SelectedModel account) {
        return cost(
                left(account),
                account.partition().shape,
                account.changes(),
                account.curve().isPresent());
    }

    double cost(double squares, Shape shape, int changes, boolean curved) {
        double charge = IntStream.rangeClosed(1, changes)
                .mapToDouble(k -> share(shape, k) / charts)
                .sum();
        return Math.log(squares + detail) + charge + (curved ? CURVE : shape == Shape.LINES ? SLOPES : 0);
    }

    /** The sum of squares that an account leaves on the chart. */
    double left(SelectedModel account) {
        return account.curve().isPresent()
                ? chart.curve().plainSquares()
                : drawn(account.partition()).plainSquares();
    }

    private Partition drawn(Partition fit) {
        return new Partition(chart, fit.shape, fit.bounds);
    }

    /** How far the last of so many changes must lower the logarithm of a chart's unexplained variation. */
    private double share(Shape shape, int changes) {
        return (shape == Shape.STEPS ? STEP_SHARE : LINE_SHARE) * Math.max(1, Math.min(DEAREST, changes / charts));
    }

    /** Whether every change is large enough. */
    boolean keepsAll(Partition fit) {
        Partition drawn = drawn(fit);
        return withoutSmallest(drawn, this::needed) == drawn;
    }

    /** The fit without the changes that are mere detail on a chart, however little is left unexplained. */
    Partition withoutDetail(Partition fit) {
        return prune(fit, drawn -> LEAST_VISIBLE * total / charts);
    }

    private Partition prune(Partition start, ToDoubleFunction<Partition> needed) {
        Partition crowded = drawn(start);
        while (crowded.changes() > CROWD) {
            Partition thinner = withoutSmallest(crowded, needed);
            if (thinner == crowded) {
                break;
            }
            crowded = thinner;
        }
        Partition fit = start.with(crowded.bounds);
        while (fit.changes() > 0) {
            fit = fit.relocated(fit.whitening());
            Partition next = fit.with(withoutSmallest(drawn(fit), needed).bounds);
            next = next == fit ? Stepwise.withoutWeakest(fit, alpha) : next;
            if (next == fit) {
                break;
            }
            fit = next;
        }
        return fit;
    }

    /** A long series loses all its small changes at once, since one chart's changes hardly affect another's. */
    private Partition withoutSmallest(Partition drawn, ToDoubleFunction<Partition> needed) {
        double least = needed.applyAsDouble(drawn);
        double[] smallness = IntStream.rangeClosed(0, drawn.changes())
                .mapToDouble(j -> j == 0 ? 0 : least / Math.max(1e-12 * least, drawn.plainGain(j)))
                .toArray();
        double bar = Math.max(1, Arrays.stream(smallness).max().orElseThrow() / Math.pow(BATCH, charts));
        return drawn.without(j -> smallness[j] > bar ? smallness[j] : 0);
    }

    /** The sum of squares that each change of an outline must explain. */
    private double needed(Partition drawn) {
        return (drawn.plainSquares() + detail) / charts * Math.expm1(share(drawn.shape, drawn.changes()));
    }
}
