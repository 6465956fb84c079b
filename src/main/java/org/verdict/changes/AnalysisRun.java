package org.verdict.changes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.verdict.changes.ChangeAnalysis.Kind;
import org.verdict.changes.ChangeAnalysis.Noise;
import org.verdict.changes.Changes.Form;

/** One run of an analysis, from the checked input to the result in the user's periods and unit. */
final class AnalysisRun {
    /** The mean size of a normal deviation, in standard deviations. */
    private static final double MEAN_DEVIATION = Math.sqrt(2 / Math.PI);

    private final ChangeAnalysis options;
    private final ScaledSeries input;
    private final ModelSelector selector;
    private final LevelFit withoutSeason;
    private final LevelFit fit;
    private final NoiseModel evenNoise;
    private final boolean spreadChanged;

    AnalysisRun(ChangeAnalysis options, ScaledSeries input) {
        this.options = options;
        this.input = input;
        selector = new ModelSelector(options.alpha, options.noise == Noise.INDEPENDENT);
        SeasonalAdjustment seasons = new SeasonalAdjustment(input.searched, selector);
        withoutSeason = seasons.none();
        LevelFit seasonal =
                switch (options.seasonRule) {
                    case NONE -> withoutSeason;
                    case DETECT -> {
                        LevelFit known = seasons.check(withoutSeason, options.seasonLengths);
                        yield known.cycles.isEmpty() && options.noise == Noise.AUTO ? seasons.seek(known) : known;
                    }
                    case IMPOSE -> seasons.impose(withoutSeason, options.seasonLengths[0]);
                };
        Optional<WeightedSeries> reweighted = Spread.reweighted(seasonal.selection);
        evenNoise = seasonal.selection.partition().noise;
        spreadChanged = reweighted.isPresent();
        fit = reweighted
                .map(data -> seasonal.with(selector.ofLevel(data, evenNoise.data)))
                .orElse(seasonal);
    }

    Changes result() {
        return options.kind == Kind.SPREAD ? ofSpread() : ofLevel();
    }

    /** An account's level in every period, in the user's unit, and the pieces that give its slopes. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Course(double[] level, Polyline line) {}

    /**
     * What the kinds of change differ in.
     *
     * @param noise that of the searched values, with the weights that they have on a chart
     * @param reported every value, without its season, on the scale on which a mean is a level
     */
    private record Scale(
            NoiseModel noise,
            WeightedSeries reported,
            Function<Partition, List<ChangeDateInterval>> dating,
            BiFunction<SelectedModel, List<ChangeDateInterval>, Course> drawing) {}

    private Changes ofLevel() {
        double[] season = input.season(fit);
        WeightedSeries adjusted = input.reported.minus(season, 0);
        WeightedSeries data = adjusted.select(fit.inliers);
        Scale scale = new Scale(evenNoise, adjusted, this::datesOfLevel, (account, dates) -> {
            Polyline line = new Polyline(data, account.partition().shape, dates);
            return new Course(input.restore(overPeriods(course(account, data, line))), line);
        });
        return result(fit.selection, scale, input.values, level -> input.withSeason(level, season));
    }

    /** Weights that jump near a change would pin its date to their own, so dates are found without them. */
    private List<ChangeDateInterval> datesOfLevel(Partition found) {
        Partition unweighted = new Partition(evenNoise, found.shape, found.bounds);
        return ChangeDateInterval.all(
                found, (j, from) -> ChangeDateInterval.ofLevel(unweighted, j, from, options.alpha));
    }

    private Changes ofSpread() {
        SelectedModel level = fit.selection;
        WeightedSeries data = level.data();
        double[] innovations = level.innovations();
        Arrays.setAll(innovations, i -> innovations[i] / Math.sqrt(data.weight[i]));
        WeightedSeries roots = Spread.roots(data, innovations);
        SelectedModel first = selector.ofSpread(roots);
        SelectedModel selection = first.changes() > 1 ? selector.ofSpread(Spread.evened(first.partition())) : first;
        double[] sizes = Spread.sizes(roots);

        double[] distances = new double[input.values.length];
        Arrays.fill(distances, Double.NaN);
        double[] centre = fit.levels();
        for (int i = 0; i < centre.length; i++) {
            distances[input.searched.period[i]] = Math.abs(input.searched.value[i] - fit.season[i] - centre[i]);
        }
        // A wandering series has no level to be distant from, so its spread is that of its moves.
        for (int i = 0; i < data.size() && level.phi() >= ModelSelector.WANDERING; i++) {
            distances[data.period[i]] = Math.abs(innovations[i]);
        }
        Function<DoubleUnaryOperator, WeightedSeries> averaged = function -> WeightedSeries.of(
                data.period,
                Arrays.stream(data.period)
                        .mapToDouble(t -> distances[t])
                        .map(function)
                        .toArray());
        WeightedSeries deviations = averaged.apply(d -> d / MEAN_DEVIATION);
        Scale scale = new Scale(
                first.partition().noise,
                deviations,
                found -> ChangeDateInterval.all(
                        found, (j, from) -> ChangeDateInterval.ofSpread(found, j, from, sizes, options.alpha)),
                (account, dates) -> {
                    boolean flat = account.partition().shape == Shape.STEPS;
                    WeightedSeries reported = flat ? averaged.apply(d -> d * d) : deviations;
                    Polyline line = new Polyline(reported, account.partition().shape, dates);
                    IntToDoubleFunction course = course(account, reported, line);
                    return new Course(
                            overPeriods(t -> {
                                double mean = Math.max(0, course.applyAsDouble(t));
                                return input.unit * (flat ? Math.sqrt(mean) : mean);
                            }),
                            line);
                });
        return result(
                selection,
                scale,
                Arrays.stream(distances).map(d -> input.unit * d).toArray(),
                UnaryOperator.identity());
    }

    private static IntToDoubleFunction course(SelectedModel selection, WeightedSeries data, Polyline line) {
        return selection.curve().isPresent() ? Curve.fit(new NoiseModel(data, true))::level : line::level;
    }

    private double[] overPeriods(IntToDoubleFunction function) {
        int[] period = input.reported.period;
        return IntStream.range(0, input.values.length)
                .mapToDouble(
                        t -> t < period[0] || t > period[period.length - 1] ? Double.NaN : function.applyAsDouble(t))
                .toArray();
    }

    private Changes result(SelectedModel selection, Scale scale, double[] values, UnaryOperator<double[]> withSeason) {
        List<ChangeDateInterval> dates = scale.dating.apply(selection.partition());
        Course course = scale.drawing.apply(selection, dates);
        Changes.Lines lines = new Changes.Lines(values, course.level, withSeason.apply(course.level));
        Polyline line = course.line;
        int[] period = selection.data().period;
        List<Change> changes = new ArrayList<>();
        for (ChangeDateInterval date : dates) {
            int before = period[date.place() - 1];
            int after = period[date.place()];
            changes.add(new Change(
                    after,
                    period[date.earliest() - 1] + 1,
                    period[date.latest()],
                    lines.level[before],
                    lines.level[after],
                    input.unit * line.slope(before),
                    input.unit * line.slope(after),
                    Significance.ofChange(selection.partition(), changes.size() + 1),
                    date.type()));
        }
        List<Integer> outliers = Arrays.stream(input.reported.period)
                .filter(t -> Arrays.binarySearch(period, t) < 0)
                .boxed()
                .toList();
        Form lined = selection.partition().shape == Shape.STEPS ? Form.FLAT : Form.STRAIGHT;
        Changes.Model model = new Changes.Model(
                selection.curve().isPresent() ? Form.CURVED : lined,
                selection.phi(),
                fit.cycles.stream().map(Cycle::length).toList());
        List<ChangeWarning> warnings =
                new ChangeDiagnostics(options, input.searched, withoutSeason, fit, selection).list(spreadChanged);
        PhaseSearch search = new PhaseSearch(scale.noise, selection, values);
        SelectedModel described = search.best();
        List<ChangeDateInterval> cuts = described.equals(selection) ? dates : scale.dating.apply(described.partition());
        double[] level = described.equals(selection) ? course.level : scale.drawing.apply(described, cuts).level;
        Changes.Description description =
                new Changes.Description(phases(period, cuts, level), search.wanders(described));
        Optional<EventRegression.Result> effect = options.event.stream()
                .mapToObj(event -> new EventRegression(scale.reported, outliers, event, options)
                        .fit(
                                changes,
                                selection.partition().shape,
                                options.kind == Kind.SPREAD ? List.of() : fit.cycles,
                                values.length))
                .map(this::restored)
                .findAny();
        return new Changes(changes, lines, outliers, model, warnings, description, effect);
    }

    private EventRegression.Result restored(EventRegression.Result found) {
        UnaryOperator<double[]> restore = options.kind == Kind.SPREAD
                ? line -> Arrays.stream(line)
                        .map(spread -> input.unit * Math.max(0, spread))
                        .toArray()
                : input::restore;
        Changes.Effect effect = found.effect();
        return new EventRegression.Result(
                new Changes.Effect(
                        input.unit * effect.estimate(), input.unit * effect.lower(), input.unit * effect.upper()),
                restore.apply(found.with()),
                restore.apply(found.without()));
    }

    private static List<Changes.Phase> phases(int[] period, List<ChangeDateInterval> cuts, double[] level) {
        return IntStream.rangeClosed(0, cuts.size())
                .mapToObj(j -> {
                    int first = period[j == 0 ? 0 : cuts.get(j - 1).place()];
                    int last = period[
                            (j == cuts.size() ? period.length : cuts.get(j).place()) - 1];
                    return new Changes.Phase(first, last, level[first], level[last]);
                })
                .toList();
    }
}
