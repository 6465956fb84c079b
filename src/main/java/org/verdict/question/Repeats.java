package org.verdict.question;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.verdict.internal.Option;
import org.verdict.internal.Text;
import org.verdict.table.Column;
import org.verdict.table.ColumnChoice;
import org.verdict.table.Reading;

/**
 * The columns that may repeat one measurement across each row.
 *
 * @param pool those whose headings differ only by a number, if they are {@code numbered}; else all
 * @param alike those of them whose values are alike
 */
record Repeats(List<Column> pool, boolean numbered, List<Column> alike) {
    /** Repeats lie within so many interquartile ranges of each other. */
    private static final double ALIKE = 1.5;

    static Repeats in(Reading reading) {
        List<Column> all = Subgroups.candidates(reading).stream()
                .filter(column -> !column.sumsUpRow())
                .toList();
        List<Column> numbered = all.stream()
                .map(one -> all.stream()
                        .filter(other -> stem(other).equals(stem(one)))
                        .toList())
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of());
        List<Column> pool = numbered.size() > 1 ? numbered : all;
        return new Repeats(pool, numbered.size() > 1, alike(pool));
    }

    /** Whether they may be taken for repeats without being asked. Among others, one column may hold their range. */
    boolean arePlain() {
        return numbered ? alike.size() == pool.size() : alike.size() > 2 && alike.size() + 1 >= pool.size();
    }

    /** The columns, now in use; or none. Unless they are numbered, and no counts, they are a guess. */
    List<Column> use(Reading reading, ColumnChoice values, ColumnChoice subgroups) {
        boolean asked = subgroups.is("rows");
        List<Column> chosen = asked && (numbered || alike.size() < 2) ? pool : alike;
        if (chosen.size() < 2 || !(asked || arePlain())) {
            return List.of();
        }
        chosen.forEach(column -> reading.use(values.argument(), column));
        reading.announce(Text.format(
                "Each row is a subgroup, from %s to %s.",
                chosen.get(0).name(), chosen.get(chosen.size() - 1).name()));
        if (!asked && (!numbered || Counts.areIn(chosen.get(0)))) {
            reading.doubt(
                    "The columns were taken for repeats of one measurement; give %s if they are, or %s if each is a"
                            + " series of its own.",
                    new Option(subgroups.argument(), "rows"), Grouping.EACH_COLUMN);
        }
        return chosen;
    }

    /** Those whose medians lie near the middle one. */
    private static List<Column> alike(List<Column> columns) {
        double[] medians =
                columns.stream().mapToDouble(column -> percentile(column, 50)).toArray();
        double[] ranges = columns.stream()
                .mapToDouble(column -> percentile(column, 75) - percentile(column, 25))
                .toArray();
        double middle = StatUtils.percentile(medians, 50);
        double reach = ALIKE * StatUtils.percentile(ranges, 50);
        return IntStream.range(0, medians.length)
                .filter(i -> Math.abs(medians[i] - middle) <= reach)
                .mapToObj(columns::get)
                .toList();
    }

    private static double percentile(Column column, double percent) {
        return StatUtils.percentile(
                Arrays.stream(column.lenientNumbers()).filter(Double::isFinite).toArray(), percent);
    }

    /** The heading without its numbers. */
    static String stem(Column column) {
        return column.heading().replaceAll("[\\h_#.-]*\\d+", "").strip();
    }
}
