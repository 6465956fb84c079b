package org.verdict.changes;

import java.util.List;
import java.util.Optional;
import org.verdict.internal.Internal;

/** The changes in a series, with the level that they describe. Arrays have one element for each period. */
public final class Changes {
    private final Verdict verdict;
    private final List<Change> changes;
    private final Lines lines;
    private final List<Integer> outliers;
    private final Model model;
    private final List<ChangeWarning> warnings;
    private final Description description;
    private final Optional<EventRegression.Result> effect;

    /** The answer in a word. */
    public enum Verdict {
        /** There is a step, or a bend in a trend. */
        CHANGED,
        /** There is a steady trend, and no change. */
        TREND,
        /** No change or trend is proved. The level may still move: see {@link Changes#wanders}. */
        NO_CHANGE
    }

    /** What the level does between changes. */
    public enum Form {
        /** It is constant. */
        FLAT,
        /** It follows straight lines. */
        STRAIGHT,
        /** It follows one exponential curve, without a change. */
        CURVED
    }

    /**
     * The account of the series that was chosen.
     *
     * @param autocorrelation that of the noise, from one period to the next; 0 when it is declared independent
     * @param seasons the length in periods of each season that was taken out
     */
    public record Model(Form form, double autocorrelation, List<Double> seasons) {
        /** Keeps a copy of the seasons. */
        public Model {
            seasons = List.copyOf(seasons);
        }
    }

    /**
     * A stretch that a person would mark on the chart. It describes, and has passed no test.
     *
     * @param first its first period that has a value
     * @param last its last period that has a value
     * @param start the level in the first, without any season
     * @param end the level in the last
     */
    public record Phase(int first, int last, double start, double end) {}

    /** The level after an event less that which the values before it lead to, with limits at 1 - alpha. */
    public record Effect(double estimate, double lower, double upper) {}

    /** What the level does, whatever has been proved. */
    record Description(List<Phase> phases, boolean wanders) {}

    /** What a chart would draw. */
    static final class Lines {
        final double[] values;
        final double[] level;
        final double[] fitted;

        Lines(double[] values, double[] level, double[] fitted) {
            this.values = values;
            this.level = level;
            this.fitted = fitted;
        }
    }

    Changes(
            List<Change> changes,
            Lines lines,
            List<Integer> outliers,
            Model model,
            List<ChangeWarning> warnings,
            Description description,
            Optional<EventRegression.Result> effect) {
        this.description = description;
        this.effect = effect;
        Verdict unchanged = model.form() == Form.FLAT ? Verdict.NO_CHANGE : Verdict.TREND;
        this.verdict = changes.isEmpty() ? unchanged : Verdict.CHANGED;
        this.changes = List.copyOf(changes);
        this.lines = lines;
        this.outliers = List.copyOf(outliers);
        this.model = model;
        this.warnings = List.copyOf(warnings);
    }

    /** The answer in a word. */
    public Verdict verdict() {
        return verdict;
    }

    /**
     * Whether the level plainly moves, although no change is proved and no steady trend describes it. The {@link
     * #phases} tell how. It is not a {@link Verdict}, so that a switch over those three stays complete.
     */
    public boolean wanders() {
        return description.wanders();
    }

    /** The main stretches of the series, in order of time. There is at least one, under any verdict. */
    public List<Phase> phases() {
        return description.phases();
    }

    /** The effect of the event of {@link ChangeAnalysis#withEvent}, if one was given. */
    public Optional<Effect> effect() {
        return effect.map(EventRegression.Result::effect);
    }

    /** The level that was fitted for the event, or that which would have been without it. NaN where there is none. */
    @Internal
    public double aroundEvent(int period, boolean withIt) {
        return effect.map(found -> (withIt ? found.with() : found.without())[period])
                .orElse(Double.NaN);
    }

    /** The changes, in order of time. */
    public List<Change> changes() {
        return changes;
    }

    /** What was analysed: the values, the rates, or for spread each value's distance from the level. NaN if missing. */
    public double[] values() {
        return lines.values.clone();
    }

    /** The fitted level, rate or standard deviation, without any season. NaN outside the span of the values. */
    public double[] level() {
        return lines.level.clone();
    }

    /** The level with any season added. In a missing period it is the level alone. */
    public double[] fitted() {
        return lines.fitted.clone();
    }

    /** The periods whose values were set aside as isolated and wild. */
    public List<Integer> outliers() {
        return outliers;
    }

    /** The account of the series that was chosen. */
    public Model model() {
        return model;
    }

    /** The doubts that the data raise, gravest first. */
    public List<ChangeWarning> warnings() {
        return warnings;
    }
}
