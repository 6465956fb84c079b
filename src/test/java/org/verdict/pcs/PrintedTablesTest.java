package org.verdict.pcs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.ToDoubleFunction;
import org.apache.commons.statistics.distribution.FDistribution;
import org.junit.jupiter.api.Test;
import org.verdict.tools.data.Csv;

/** Tables 1 and 2 of Jeong, Kim and Jeon. A misprint is held to the exact value in its note, of four decimals. */
class PrintedTablesTest {
    /** The last printed digit is often off by one. */
    private static final double PRINTED = 0.0015;

    @Test
    void table1() {
        check(Csv.table("pcs-variance-ratio-bound"), "d", 200, 4, row -> {
            double df = row.number("df");
            double alpha = row.number("alpha");
            double w = row.number("c") * FDistribution.of(df, df).inverseSurvivalProbability(alpha / 2);
            return NormalVariances.d(w, 1 - alpha, df);
        });
    }

    @Test
    void table2() {
        check(
                Csv.table("pcs-variances"),
                "pcs",
                900,
                33,
                row -> NormalVariances.pcs(row.whole("k"), row.whole("t"), row.number("df"), row.number("d")));
    }

    private static void check(Csv table, String column, int cells, int misprints, ToDoubleFunction<Csv.Row> formula) {
        assertThat(table.rows()).hasSize(cells);
        assertThat(table.where(row -> !row.text("note").isEmpty()).rows()).hasSize(misprints);
        for (Csv.Row row : table.rows()) {
            String exact = row.text("note").replace("misprint; exact ", "");
            assertThat(formula.applyAsDouble(row))
                    .as("%s", row)
                    .isCloseTo(
                            exact.isEmpty() ? row.number(column) : Double.parseDouble(exact),
                            within(exact.isEmpty() ? PRINTED : 0.00005));
        }
    }
}
