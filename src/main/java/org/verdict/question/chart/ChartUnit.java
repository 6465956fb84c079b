package org.verdict.question.chart;

import org.verdict.charts.ChartKind;
import org.verdict.charts.ChartResult;
import org.verdict.internal.Digits;
import org.verdict.internal.Text;
import org.verdict.table.grid.Format;

/**
 * The unit in which sentences and the report give a chart's figures.
 *
 * @param scale what the figures are multiplied by
 * @param suffix what follows each, such as "%" or " per 1000"
 */
record ChartUnit(double scale, String suffix) {
    /** A rate from here on reads well as it is. */
    private static final double READABLE = 0.1;

    static final ChartUnit PLAIN = new ChartUnit(1, "");

    /** That of the data, which a CUSUM's own sums do not have. */
    static ChartUnit of(ChartTable table, ChartResult result) {
        boolean rates =
                table.read().sizes().isPresent() && result.base() != ChartKind.NP && result.base() != ChartKind.C;
        if (rates ? table.data().units() : table.read().values().format().meaning() == Format.Meaning.PERCENT) {
            return new ChartUnit(100, "%");
        }
        double centre = result.latest().centre();
        double scale = rates && centre > 0 && centre < READABLE ? Math.pow(10, -Math.floor(Math.log10(centre))) : 1;
        return scale == 1 ? PLAIN : new ChartUnit(scale, " per " + Text.number(scale));
    }

    /** A figure with the digits that show a difference of {@code sigma}. */
    String spell(double value, double sigma) {
        double shown = value * scale;
        return Text.rounded(
                        shown,
                        Digits.toShow(
                                sigma > 0 ? sigma * scale : Double.POSITIVE_INFINITY, shown, Digits.whole(shown, 3)))
                + suffix;
    }
}
