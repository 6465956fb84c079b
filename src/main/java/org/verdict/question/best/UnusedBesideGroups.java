package org.verdict.question.best;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.verdict.internal.series.Association;
import org.verdict.question.Counts;
import org.verdict.question.DerivedColumns;
import org.verdict.question.Unused;
import org.verdict.table.Column;
import org.verdict.table.ColumnKind;
import org.verdict.table.Doubt;

/**
 * Examines the columns that a comparison did not use. Only a table with a row for each result has any that can tell.
 */
record UnusedBesideGroups(BestQuestion asked, Samples samples) {
    Optional<Doubt> examine(Unused unused) {
        return samples.byRow().flatMap(rows -> examine(unused, rows));
    }

    private Optional<Doubt> examine(Unused unused, Samples.Rows rows) {
        Column column = unused.column();
        if (DerivedColumns.follows(column, rows.column())) {
            return Optional.empty();
        }
        double[] values = rows.values();
        boolean untallied = !samples.isTallied() && asked.trials().isOmitted();
        if (untallied && rows.column().is(ColumnKind.PASS_FAIL)) {
            int[] kinds = IntStream.range(0, values.length)
                    .map(row -> 2 * rows.groups()[row] + (values[row] == 1 ? 1 : 0))
                    .toArray();
            if (unused.looksLikeQuantity(kinds)) {
                return Optional.of(Doubt.ifItMatters(
                        "Each row was counted once; if %s says how many it stands for, give %s.",
                        column.quoted(), column.as("trials")));
            }
        } else if (untallied && Counts.areWhole(values) && unused.looksLikeExposureOf(values)) {
            return Optional.of(Doubt.ifItMatters(
                    "%s was not allowed for; if it is the units or the exposure, give %s to compare %s per %s.",
                    column.quoted(), column.as("trials"), rows.column().name(), column.name()));
        }
        if (!asked.by().isOmitted() || !unused.isLabels() || unused.isImpliedBy(rows.groups())) {
            return Optional.empty();
        }
        double[] ranks = Association.ranks(values);
        return unused.splits(withinGroups(ranks, rows.groups())) || unused.splits(ranks)
                ? Optional.of(unused.asGroups("results"))
                : Optional.empty();
    }

    /** What is left of each score when its group's mean is taken off. */
    private static double[] withinGroups(double[] scores, int[] groups) {
        Map<Integer, Double> means = IntStream.range(0, scores.length)
                .filter(row -> !Double.isNaN(scores[row]))
                .boxed()
                .collect(Collectors.groupingBy(row -> groups[row], Collectors.averagingDouble(row -> scores[row])));
        return IntStream.range(0, scores.length)
                .mapToDouble(row -> scores[row] - means.getOrDefault(groups[row], 0.0))
                .toArray();
    }
}
