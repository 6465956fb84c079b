package org.verdict.question.changes;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import org.verdict.changes.Change;
import org.verdict.changes.Changes;
import org.verdict.changes.Changes.Phase;
import org.verdict.sheet.declare.Block;
import org.verdict.table.time.TimeSeries;

/** The outputs that are tables. */
final class ChangesTables {
    private ChangesTables() {}

    static Block changes(TimeSeries series, Changes found) {
        Block table = Block.row(
                "period", "earliest", "latest", "before", "after", "p", "type", "slope before", "slope after");
        for (Change change : found.changes()) {
            int earliest = change.earliest();
            while (!series.isPresent(earliest)) {
                earliest++;
            }
            table.add(
                    series.content(change.period()),
                    series.content(earliest),
                    series.content(change.latest()),
                    change.before(),
                    change.after(),
                    change.pValue(),
                    change.type() == Change.Type.STEP ? "step" : "bend",
                    change.slopeBefore(),
                    change.slopeAfter());
        }
        return table;
    }

    /** A period without a row in the user's table has none here. */
    static Block fitted(TimeSeries series, Changes found) {
        Block table = Block.row(
                "period", "value", "fitted", "outlier", "level", "position", "phase", "with event", "without event");
        double[] phase = phaseLevels(found);
        boolean distinct = hasOwnPhases(found);
        double[] values = found.values();
        double[] fitted = found.fitted();
        double[] level = found.level();
        Set<Integer> outliers = Set.copyOf(found.outliers());
        for (int t = 0; t < values.length; t++) {
            if (series.isPresent(t)) {
                table.add(
                        series.content(t),
                        values[t],
                        fitted[t],
                        outliers.contains(t) ? 1 : 0,
                        level[t],
                        series.position(t),
                        distinct ? phase[t] : Double.NaN,
                        found.aroundEvent(t, true),
                        found.aroundEvent(t, false));
            }
        }
        return table;
    }

    static Block phases(TimeSeries series, Changes found) {
        Block table = Block.row("first period", "last period", "level at the start", "level at the end");
        for (Phase phase : found.phases()) {
            table.add(series.content(phase.first()), series.content(phase.last()), phase.start(), phase.end());
        }
        return table;
    }

    /** Whether the phases are other than the stretches between the tested changes. */
    static boolean hasOwnPhases(Changes found) {
        double[] level = found.level();
        return found.phases().size() != found.changes().size() + 1
                || found.phases().stream()
                        .anyMatch(phase -> phase.start() != level[phase.first()] || phase.end() != level[phase.last()]);
    }

    /** The level of the phases in each period. */
    static double[] phaseLevels(Changes found) {
        double[] level = new double[found.level().length];
        Arrays.fill(level, Double.NaN);
        for (Phase phase : found.phases()) {
            double slope = (phase.end() - phase.start()) / (phase.last() - phase.first());
            IntStream.rangeClosed(phase.first(), phase.last())
                    .forEach(t -> level[t] = phase.start() + slope * (t - phase.first()));
        }
        return level;
    }

    static Block outliers(TimeSeries series, Changes found) {
        Block table = Block.row("period", "value", "fitted");
        double[] values = found.values();
        double[] fitted = found.fitted();
        found.outliers().forEach(t -> table.add(series.content(t), values[t], fitted[t]));
        return table;
    }
}
