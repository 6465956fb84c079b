package org.verdict.question.changes;

import java.util.Set;
import org.verdict.changes.Change;
import org.verdict.changes.Changes;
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
        Block table = Block.row("period", "value", "fitted", "outlier", "level", "position");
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
                        series.position(t));
            }
        }
        return table;
    }

    static Block outliers(TimeSeries series, Changes found) {
        Block table = Block.row("period", "value", "fitted");
        double[] values = found.values();
        double[] fitted = found.fitted();
        found.outliers().forEach(t -> table.add(series.content(t), values[t], fitted[t]));
        return table;
    }
}
