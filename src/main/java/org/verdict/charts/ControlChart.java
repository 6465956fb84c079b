package org.verdict.charts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.verdict.changes.Change;
import org.verdict.changes.ChangeAnalysis;
import org.verdict.changes.Changes;
import org.verdict.charts.ChartResult.Flaw;
import org.verdict.charts.ChartResult.Warning;
import org.verdict.internal.Internal;
import org.verdict.monitoring.AttributeChart;
import org.verdict.monitoring.AttributeResult;
import org.verdict.numerics.InputException;

/** Draws a control chart with the textbook's limits, and finds what they are worth. */
@Internal
public final class ControlChart {
    /** The range of a larger subgroup wastes too much of it. */
    public static final int MOST_FOR_RANGES = 8;

    /** This power makes exponential times about normal. */
    private static final double POWER_OF_TIMES = 3.6;

    private static final int FEWEST_PERIODS = 20;
    private static final int FEWEST_TO_SEEK_CHANGES = 10;

    /** A habit is a flaw where false signals come so many times as often as the textbook says. */
    private static final double FAR = 2;

    /** Counts that are only small are always somewhat skewed, and are a flaw from this factor on. */
    private static final double FAR_FOR_COUNTS = 4;

    /** Under this share of the assumed standard deviation, three sigma is four. */
    private static final double NARROW = 0.75;

    /** Counts with a smaller mean are too skewed for symmetric limits. */
    private static final double SMALL_COUNT = 5;

    private final Scheme scheme;
    private final int baseline;
    private final Observations data;
    private final List<int[]> stages = new ArrayList<>();
    private final ChartKind base;

    private ControlChart(Observations given, Scheme scheme, int baseline, Optional<int[]> starts) {
        this.scheme = scheme;
        this.baseline = baseline;
        this.data = suited(given, scheme.kind());
        int length = data.values().length;
        int learnable = data.present(0, Math.min(baseline, length)).length;
        if (learnable < (scheme.sigma().isPresent() ? 1 : 2)) {
            throw new InputException(
                    "There is %s with a value to set the limits from, but at least 2 are needed, and 25 are better.",
                    learnable == 0 ? "no period" : "1 period");
        }
        int[] firsts = starts.orElseGet(() -> changes(data.present(0, length)).changes().stream()
                .mapToInt(Change::period)
                .toArray());
        int[] edges = IntStream.concat(IntStream.of(firsts), IntStream.of(0, length))
                .sorted()
                .toArray();
        IntStream.range(1, edges.length)
                .mapToObj(i -> data.present(edges[i - 1], edges[i]))
                .filter(periods -> periods.length > 0)
                .forEach(stages::add);
        this.base = choose(firsts);
    }

    /**
     * Draws the chart.
     *
     * @param baseline the number of periods at the start to learn from; a stage wholly after them learns from its own
     * @param starts the periods that start new limits; empty to start them at each change that the data show
     */
    public static ChartResult of(Observations data, Scheme scheme, int baseline, Optional<int[]> starts) {
        return new ControlChart(data, scheme, baseline, starts).draw();
    }

    private static Observations suited(Observations data, ChartKind kind) {
        if (kind == ChartKind.T) {
            return data.with(
                    Observations.single(Arrays.stream(data.means())
                            .map(time -> Math.pow(time, 1 / POWER_OF_TIMES))
                            .toArray()),
                    data.sizes());
        }
        return kind == ChartKind.C
                ? new Observations(data.values(), true, new double[0], false, data.perWeek(), data.perYear())
                : data;
    }

    private ChartKind choose(int[] firsts) {
        ChartKind asked = scheme.kind().hasMemory() ? ChartKind.AUTO : scheme.kind();
        if (data.counted()) {
            AttributeResult plain = AttributeChart.withDefaults()
                    .withKind(asked.attribute())
                    .withBaseline(baseline)
                    .withStages(firsts)
                    .run(data.counts());
            boolean steady = asked == ChartKind.AUTO
                    && data.sizes().length == 0
                    && plain.warnings().stream().anyMatch(AttributeResult.Warning.Underdispersed.class::isInstance);
            return steady ? ChartKind.I : ChartKind.valueOf(plain.kind().name());
        }
        if (asked != ChartKind.AUTO) {
            return asked;
        }
        int[] sizes = Arrays.stream(data.values())
                .mapToInt(values -> values.length)
                .filter(n -> n > 0)
                .sorted()
                .toArray();
        if (sizes[sizes.length / 2] == 1) {
            return ChartKind.I;
        }
        return sizes[0] == sizes[sizes.length - 1] && sizes[0] <= MOST_FOR_RANGES ? ChartKind.XBAR_R : ChartKind.XBAR_S;
    }

    private ChartResult draw() {
        ChartKind kind = scheme.kind().hasMemory() ? scheme.kind() : base;
        Point[] points = new Point[data.values().length];
        Arrays.fill(points, Point.MISSING);
        Point[] spreads = points.clone();
        List<Limits> limits = stages.stream()
                .map(periods -> scheme.limits(data, base, learned(periods), this::overallSigma))
                .toList();
        for (int stage = 0; stage < stages.size(); stage++) {
            UnaryOperator<Point> plotter = scheme.plotter(base);
            int previous = -1;
            for (int t : stages.get(stage)) {
                Point point = limits.get(stage).point(t);
                if (kind == ChartKind.CUSUM && point.sigma() == 0) {
                    throw new InputException(
                            "The values that set the limits do not vary, so a CUSUM has no scale: use more periods.");
                }
                points[t] = shown(plotter.apply(point));
                spreads[t] = limits.get(stage).spread(t, previous);
                previous = t;
            }
        }
        int[] periods = stages.get(stages.size() - 1);
        int[] learned = learned(periods);
        int now = periods[periods.length - 1];
        Limits last = limits.get(limits.size() - 1);
        List<Warning> warnings = new ArrayList<>();
        FalseSignals.Intervals intervals = new FalseSignals.Intervals(Double.NaN, Double.NaN);
        if (last.sigma(now) > 0) {
            Habits habits = habits(learned, last.sigma(now), warnings);
            intervals = new FalseSignals(data, base, habits, last, periods).simulate(scheme, learned.length);
            judge(habits, intervals.level(), learned, warnings);
        }
        if (IntStream.range(0, stages.size()).anyMatch(i -> limits.get(i).sigma(stages.get(i)[0]) == 0)) {
            warnings.add(0, new Warning(Flaw.NO_SPREAD, 0));
        }
        int fewest =
                stages.stream().mapToInt(stage -> learned(stage).length).min().orElseThrow();
        if (fewest < FEWEST_PERIODS
                && (scheme.centre().isEmpty() || scheme.sigma().isEmpty())) {
            warnings.add(new Warning(Flaw.FEW_PERIODS, fewest));
        }
        return new ChartResult(
                kind,
                base,
                stages.stream().map(stage -> stage[0]).toList(),
                List.of(points),
                base.isOfMeasurements() ? List.of(spreads) : List.of(),
                shown(last.point(now)),
                last.sigma(now),
                learned.length,
                intervals.level(),
                intervals.spread(),
                scheme.nominalRunLength(),
                List.copyOf(warnings));
    }

    private int[] learned(int[] periods) {
        return periods[0] < baseline
                ? IntStream.of(periods).filter(t -> t < baseline).toArray()
                : periods;
    }

    private Point shown(Point point) {
        return base == ChartKind.T ? point.mapped(root -> Math.pow(Math.max(0, root), POWER_OF_TIMES)) : point;
    }

    /** For a stage that is too short to have its own. */
    private double overallSigma() {
        return MeasurementLimits.of(data, base, data.present(0, data.values().length))
                .deviation();
    }

    /** A change of level is a true signal, so it must not pass for a habit that makes signals false. */
    private Habits habits(int[] learned, double sigma, List<Warning> warnings) {
        if (learned.length < 2 && !base.isOfCounts()) {
            return new Habits(0, 1, new Shape(0, 0, 0, sigma), 0);
        }
        double mean = IntStream.of(learned).mapToDouble(data::mean).sum()
                / IntStream.of(learned).mapToDouble(data::size).sum();
        Habits plain = habitsAbout(learned, t -> mean);
        if (!plain.mayHideChange() || learned.length < FEWEST_TO_SEEK_CHANGES) {
            return plain;
        }
        Changes found = changes(learned);
        double[] level = found.level();
        if (found.changes().isEmpty() && found.model().form() == Changes.Form.FLAT) {
            return plain;
        }
        warnings.add(
                found.changes().isEmpty()
                        ? new Warning(Flaw.DRIFTING, 0)
                        : new Warning(Flaw.STEPPED, found.changes().get(0).period()));
        return habitsAbout(learned, t -> level[t]);
    }

    private Habits habitsAbout(int[] learned, IntToDoubleFunction level) {
        return base.isOfCounts() || base == ChartKind.G
                ? Habits.ofCounts(data, base, learned, level)
                : Habits.ofMeasurements(data, base, learned, level);
    }

    private Changes changes(int[] periods) {
        double[] values = new double[data.values().length];
        Arrays.fill(values, Double.NaN);
        IntStream.of(periods).forEach(t -> values[t] = data.mean(t));
        ChangeAnalysis analysis = ChangeAnalysis.withDefaults()
                .withKind(data.counted() ? ChangeAnalysis.Kind.RATE : ChangeAnalysis.Kind.LEVEL)
                .withCandidateSeasons(data.perWeek(), data.perYear());
        return data.sizes().length > 0 ? analysis.run(values, data.sizes()) : analysis.run(values);
    }

    private void judge(Habits habits, double arl, int[] learned, List<Warning> warnings) {
        double spread = base.isLaney() ? 1 : Math.sqrt(habits.dispersion());
        double excess = scheme.nominalRunLength() / arl;
        if (excess > FAR) {
            if (spread > 1) {
                warnings.add(new Warning(Flaw.OVERDISPERSED, spread));
            }
            if (habits.correlation() > 0) {
                warnings.add(new Warning(Flaw.AUTOCORRELATED, habits.correlation()));
            }
            misshapen(habits, excess, learned).ifPresent(warnings::add);
        }
        if (spread < NARROW) {
            warnings.add(new Warning(Flaw.UNDERDISPERSED, spread));
        }
    }

    private Optional<Warning> misshapen(Habits habits, double excess, int[] learned) {
        double mean = IntStream.of(learned).mapToDouble(data::mean).average().orElseThrow();
        double meanSize =
                IntStream.of(learned).mapToDouble(data::size).average().orElseThrow();
        double rarer = data.units() ? Math.min(mean, meanSize - mean) : mean;
        Shape shape = habits.shape();
        if (shape.g() != 0 || base == ChartKind.G || (base.isLaney() && habits.dispersion() > rarer / SMALL_COUNT)) {
            return Optional.of(new Warning(Flaw.SKEWED, shape.g()));
        }
        if (shape.h() > 0) {
            return Optional.of(new Warning(Flaw.HEAVY_TAILED, shape.h()));
        }
        if (habits.resolution() > shape.scale()) {
            return Optional.of(new Warning(Flaw.COARSE, habits.resolution()));
        }
        return Optional.of(new Warning(Flaw.SMALL_COUNTS, rarer))
                .filter(any -> base.isOfCounts() && rarer < SMALL_COUNT && excess > FAR_FOR_COUNTS);
    }
}
