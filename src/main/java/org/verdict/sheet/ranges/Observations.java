package org.verdict.sheet.ranges;

import java.util.ArrayList;
import java.util.List;

/** A series in time order, checked for totals, with what its status must say about how it was read. */
public final class Observations {
    /** The end of the help of such an argument. The add-in cannot see this slip, since it gets a single value. */
    public static final String NEEDS_ARRAY_FORMULA = " A calculation such as ROUND(A2:A17) needs Ctrl+Shift+Enter.";

    private final double[] values;
    private final List<String> doubts = new ArrayList<>();

    /** Reads the series. A reason names the alternative where that takes such data. */
    public Observations(Cells cells, TableFunction alternative) {
        Series series = alternative.unlessRefused(() -> Series.in(cells), "takes a whole table, with its dates");
        values = alternative.unlessRefused(series::numbers, "skips missing values");
        Totals totals = new Totals(cells.name(), alternative, values);
        totals.refuseRowsBelow();
        totals.refuseRowsAbove();
        doubts.addAll(totals.doubts(values.length));
        series.describeSkipped().ifPresent(doubts::add);
    }

    /** The values, which the caller must not change. */
    public double[] values() {
        return values;
    }

    /** The sentence, with any doubts about the range. */
    public String status(String sentence) {
        return Doubts.added(sentence, doubts);
    }
}
