package org.verdict.multinomial;

import java.util.List;
import java.util.stream.IntStream;
import org.verdict.tools.data.Csv;

/** Reads the rows of Malone's Tables 17-20 and 42-44. */
final class Thesis {
    /** The replications behind the tables of M_BG. */
    static final int REPLICATIONS = 100_000;

    private Thesis() {}

    static List<Csv.Row> rows(String procedure) {
        return Csv.table("multifactor")
                .where(row -> row.text("procedure").equals(procedure))
                .rows();
    }

    static List<Factor> factors(Csv.Row row) {
        String[] levels = row.text("levels").split(" ", -1);
        String[] ratios = row.text("thetas").split(" ", -1);
        return IntStream.range(0, levels.length)
                .mapToObj(i -> new Factor(Integer.parseInt(levels[i]), Double.parseDouble(ratios[i])))
                .toList();
    }
}
