package org.verdict.question.best;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.verdict.comparison.Pairing;
import org.verdict.internal.series.Association;
import org.verdict.question.Counts;
import org.verdict.question.DerivedColumns;
import org.verdict.question.Unused;
import org.verdict.question.life.LifeComparison;
import org.verdict.table.Column;
import org.verdict.table.ColumnKind;
import org.verdict.table.Doubt;
import org.verdict.table.words.Heading;

/**
 * Examines the columns that a comparison did not use. Only a table with a row for each result has any that can tell.
 */
record UnusedBesideGroups(BestQuestion asked, Study study) {
    Optional<Doubt> examine(Unused unused) {
        return study.samples()
                .byRow()
                .filter(any -> !(study.kind() instanceof Study.Summaries))
                .flatMap(rows -> examine(unused, rows));
    }

    private Optional<Doubt> examine(Unused unused, Samples.Rows rows) {
        if (DerivedColumns.follows(unused.column(), rows.column())) {
            return Optional.empty();
        }
        boolean plain = study.kind() instanceof Study.Results
                && !study.samples().isTallied()
                && asked.trials().isOmitted();
        Optional<Doubt> ofKind =
                plain ? asSizes(unused, rows).or(() -> asFailures(unused, rows.column())) : Optional.empty();
        return ofKind.or(() -> asBlocks(unused.column(), rows)).or(() -> asGroups(unused, rows));
    }

    private Optional<Doubt> asSizes(Unused unused, Samples.Rows rows) {
        Column column = unused.column();
        double[] values = rows.values();
        if (GroupColumns.holdsWords(rows.column())) {
            int[] kinds = IntStream.range(0, values.length)
                    .map(row -> 2 * rows.groups()[row] + (values[row] == 1 ? 1 : 0))
                    .toArray();
            return Optional.of(Doubt.ifItMatters(
                            "Each row was counted once; if %s says how many it stands for, give %s.",
                            column.quoted(), column.as("trials")))
                    .filter(any -> unused.looksLikeQuantity(kinds));
        }
        if (!asked.exposure().isOmitted() || !Counts.areWhole(values) || !unused.looksLikeExposureOf(values)) {
            return Optional.empty();
        }
        boolean units = column.isHeaded(Heading.SIZE_WORDS)
                && GroupColumns.holdsCounts(column)
                && GroupColumns.isNeverBelow(column, rows.column());
        return Optional.of(Doubt.ifItMatters(
                "%s was not allowed for; if it is the units or the exposure, give %s to compare %s per %s.",
                column.quoted(),
                column.as(units ? "trials" : "exposure"),
                rows.column().name(),
                column.name()));
    }

    private Optional<Doubt> asFailures(Unused unused, Column values) {
        Column column = unused.column();
        boolean ages = values.is(ColumnKind.NUMBERS)
                && (!LifeComparison.unitOf(values).isEmpty()
                        || values.isHeaded("life|lifetime|age|time|duration|survival"));
        return Optional.of(Doubt.ifItMatters(
                        "Every value was taken as final; if they are lives, and %s says which units failed, give %s.",
                        column.quoted(), column.as("failed")))
                .filter(any ->
                        asked.failed().isOmitted() && ages && unused.isTwoValued() && column.readsAsPassOrFail());
    }

    /** Blocks that are uneven, or that hold counts, are not used unasked. */
    private Optional<Doubt> asBlocks(Column column, Samples.Rows rows) {
        if (!asked.blocks().isOmitted()
                || study.paired().isPresent()
                || study.kind() instanceof Study.Lives
                || column.groups().labels().size() < BlockFinder.FEWEST_WITH_REPEATS) {
            return Optional.empty();
        }
        boolean planned = column.is(ColumnKind.DATES)
                || GroupColumns.isHeadedBlocks(column)
                || BlockFinder.isPlanned(column, rows.groups());
        return Optional.of(Doubt.ifItMatters(
                        "The results of one %s go together, but were not paired; to compare within each, give %s.",
                        column.name(), column.as("blocks")))
                .filter(any -> planned
                        && Pairing.of(
                                        study.resultsToPair(),
                                        study.blocksFor(column.groups().codes()))
                                .isEvident());
    }

    private Optional<Doubt> asGroups(Unused unused, Samples.Rows rows) {
        if (!asked.by().isOmitted()
                || study.kind() instanceof Study.Lives
                || !unused.isLabels()
                || unused.isImpliedBy(rows.groups())) {
            return Optional.empty();
        }
        if (asked.blocks().is("rows") && BlockFinder.isPlanned(unused.column(), rows.groups())) {
            return Optional.empty();
        }
        double[] ranks = Association.ranks(resultsByRow(rows));
        return Optional.of(unused.asGroups("results"))
                .filter(any -> unused.splits(withinGroups(ranks, rows.groups())) || unused.splits(ranks));
    }

    private double[] resultsByRow(Samples.Rows rows) {
        double[] byRow = rows.values().clone();
        double[][] results = study.results();
        int[][] places = study.samples().rows();
        for (int group = 0; group < places.length; group++) {
            for (int i = 0; i < places[group].length; i++) {
                byRow[places[group][i]] = results[group][i];
            }
        }
        return byRow;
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
