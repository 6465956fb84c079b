package org.verdict.question.life;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.verdict.internal.Message;
import org.verdict.internal.Option;
import org.verdict.question.DerivedColumns;
import org.verdict.question.Unused;
import org.verdict.question.life.LifeRows.Row;
import org.verdict.table.Column;
import org.verdict.table.Doubt;

/** Examines the columns that an analysis of lives did not use. They can tell only where each row is some like units. */
record UnusedBesideLives(LifeQuestion asked, LifeTable table) {
    Optional<Doubt> examine(Unused unused) {
        List<Row> rows = table.unitRows();
        Column column = unused.column();
        return rows.isEmpty() || DerivedColumns.follows(column, table.columns().times())
                ? Optional.empty()
                : examine(unused, rows);
    }

    private Optional<Doubt> examine(Unused unused, List<Row> rows) {
        Column column = unused.column();
        boolean marked = table.columns().failed().isPresent()
                || table.columns().removed().isPresent();
        if (unused.isTwoValued() && column.readsAsPassOrFail()) {
            return Optional.of(Doubt.ifItMatters(
                            "%s was not used; if it says which units failed, give %s.",
                            column.quoted(), column.as("failed")))
                    .filter(any ->
                            asked.removed().isOmitted() && !asked.failed().is("none"));
        }
        if (asked.counts().isOmitted()
                && table.columns().counts().isEmpty()
                && unused.looksLikeQuantity(outcomes(rows, column.size()))) {
            return Optional.of(Doubt.ifItMatters(
                    "Each row was taken for one unit; if %s says how many it stands for, give %s.",
                    column.quoted(), column.as("counts")));
        }
        Optional<Doubt> groups =
                Optional.of(unused.asGroups("lives")).filter(any -> asked.by().isOmitted());
        if (!marked && asked.failed().isOmitted() && unused.isTwoValued()) {
            return Optional.of(new Doubt(
                    Message.of(
                            "Every unit is taken to have failed, and %s was not used. If it shows which had not,"
                                    + " add a column \"failed\" of 1 and 0; if it names groups, give %s; and"
                                    + " otherwise give %s.",
                            column.quoted(), column.as("by"), new Option("failed", "none")),
                    List.of()));
        }
        return groups.filter(any -> unused.isLabels()
                && !unused.isImpliedBy(outcomes(rows, column.size()))
                && !namesFailuresOnly(column, rows)
                && unused.splits(logRankScores(rows, column.size())));
    }

    /** A column of causes is the same for all the units that did not fail, and is no group that they belonged to. */
    private static boolean namesFailuresOnly(Column column, List<Row> rows) {
        int[] codes = column.groups().codes();
        Set<Integer> ofSurvivors = rows.stream()
                .filter(row -> row.failed() == 0)
                .map(row -> codes[row.index()])
                .collect(Collectors.toSet());
        return ofSurvivors.size() == 1
                && rows.stream().noneMatch(row -> row.failed() > 0 && ofSurvivors.contains(codes[row.index()]));
    }

    private static int[] outcomes(List<Row> rows, int size) {
        int[] failed = new int[size];
        rows.forEach(row -> failed[row.index()] = row.failed() > 0 ? 1 : 2);
        return failed;
    }

    /** For each row, 1 for a failure less the cumulative hazard by its time , as in the log-rank test. */
    private static double[] logRankScores(List<Row> rows, int size) {
        double[] scores = new double[size];
        Arrays.fill(scores, Double.NaN);
        double atRisk = rows.stream().mapToDouble(Row::units).sum();
        double hazard = 0;
        for (List<Row> tied : rows.stream()
                .collect(Collectors.groupingBy(Row::time, TreeMap::new, Collectors.toList()))
                .values()) {
            hazard += tied.stream().mapToDouble(Row::failed).sum() / Math.max(1, atRisk);
            for (Row row : tied) {
                scores[row.index()] = (row.failed() > 0 ? 1 : 0) - hazard;
                atRisk -= row.units();
            }
        }
        return scores;
    }
}
