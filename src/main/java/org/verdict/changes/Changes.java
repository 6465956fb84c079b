package org.verdict.changes;

import java.util.List;

/** The changes in a series, with the level that they describe. Arrays have one element for each period. */
public final class Changes {
    private final Verdict verdict;
    private final List<Change> changes;
    private final Lines lines;
    private final List<Integer> outliers;
    private final Model model;
    private final List<ChangeWarning> warnings;

    /** The answer in a word. */
    public enum Verdict {
        /** There is a step, or a bend in a trend. */
        CHANGED,
        /** There is a steady trend, and no change. */
        TREND,
        /** No change or trend is shown. */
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

    Changes(List<Change> changes, Lines lines, List<Integer> outliers, Model model, List<ChangeWarning> warnings) {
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
