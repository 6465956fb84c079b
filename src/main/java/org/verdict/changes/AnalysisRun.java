package org.verdict.changes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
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

    private Changes ofLevel() {
        SelectedModel selection = fit.selection;
        // Weights that jump near a change would pin its date to their own, so dates are found without them.
        Partition found = selection.partition();
        Partition unweighted = new Partition(evenNoise, found.shape, found.bounds);
        List<ChangeDateInterval> dates = ChangeDateInterval.all(
                found, (j, from) -> ChangeDateInterval.ofLevel(unweighted, j, from, options.alpha));
        double[] season = input.season(fit);
        WeightedSeries data = input.reported.minus(season, 0).select(fit.inliers);
        Polyline line = new Polyline(data, selection.partition().shape, dates);
        IntToDoubleFunction level = course(selection, data, line);
        double[] levels = overPeriods(t -> input.restore(level.applyAsDouble(t)));
        double[] fitted = levels.clone();
        for (int i = 0; i < season.length; i++) {
            int t = input.reported.period[i];
            fitted[t] = input.restore(level.applyAsDouble(t) + season[i]);
        }
        return result(selection, dates, new Changes.Lines(input.values, levels, fitted), line);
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
        List<ChangeDateInterval> dates = ChangeDateInterval.all(
                selection.partition(),
                (j, from) -> ChangeDateInterval.ofSpread(selection.partition(), j, from, sizes, options.alpha));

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
        boolean flat = selection.partition().shape == Shape.STEPS;
        DoubleUnaryOperator averaged = flat ? d -> d * d : d -> d / MEAN_DEVIATION;
        WeightedSeries reported = WeightedSeries.of(
                data.period,
                Arrays.stream(data.period)
                        .mapToDouble(t -> averaged.applyAsDouble(distances[t]))
                        .toArray());
        Polyline line = new Polyline(reported, selection.partition().shape, dates);
        IntToDoubleFunction course = course(selection, reported, line);
        double[] deviations = overPeriods(t -> {
            double mean = Math.max(0, course.applyAsDouble(t));
            return input.unit * (flat ? Math.sqrt(mean) : mean);
        });
        Arrays.setAll(distances, t -> input.unit * distances[t]);
        return result(selection, dates, new Changes.Lines(distances, deviations, deviations), line);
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

    private Changes result(
            SelectedModel selection, List<ChangeDateInterval> dates, Changes.Lines lines, Polyline line) {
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
        return new Changes(changes, lines, outliers, model, warnings);
    }
}
