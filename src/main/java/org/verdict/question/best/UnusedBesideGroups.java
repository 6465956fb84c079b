package org.verdict.question.best;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.verdict.comparison.Pairing;
import org.verdict.table.words.Heading;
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
record UnusedBesideGroups(BestQuestion asked, Study study) {
    Optional<Doubt> examine(Unused unused) {
        return study.samples().byRow().filter(any -> !(study.kind() instanceof Study.Summaries)).flatMap(rows -> examine(unused, rows));
    }

    private Optional<Doubt> examine(Unused unused, Samples.Rows rows) {
        Column column = unused.column();
        if (DerivedColumns.follows(column, rows.column())) {
            return Optional.empty();
        }
        double[] values = study.kind() instanceof Study.Events ? rates(rows) : rows.values();
        boolean untallied = study.kind() instanceof Study.Results && !study.samples().isTallied() && asked.trials().isOmitted();
        if (untallied && rows.column().is(ColumnKind.PASS_FAIL)) {
            int[] kinds = IntStream.range(0, values.length)
                    .map(row -> 2 * rows.groups()[row] + (values[row] == 1 ? 1 : 0))
                    .toArray();
            if (unused.looksLikeQuantity(kinds)) {
                return Optional.of(Doubt.ifItMatters(
                        "Each row was counted once; if %s says how many it stands for, give %s.",
                        column.quoted(), column.as("trials")));
            }
        } else if (untallied && asked.exposure().isOmitted() && Counts.areWhole(values) && unused.looksLikeExposureOf(values)) {
boolean units = column.isHeaded(Heading.SIZE_WORDS) && GroupColumns.holdsCounts(column) && GroupColumns.isNeverBelow(column, rows.column());
            return Optional.of(Doubt.ifItMatters(
                    "%s was not allowed for; if it is the units or the exposure, give %s to compare %s per %s.",
                    column.quoted(), column.as(units ? "trials" : "exposure"), rows.column().name(), column.name()));
        }
        if (mayBeBlocks(unused, rows)) {
    return Optional.of(Doubt.ifItMatters("The results of one %s go together, but were not paired; to compare within each, give %s.", column.name(), column.as("blocks")));
}
if (!asked.by().isOmitted() || !unused.isLabels() || unused.isImpliedBy(rows.groups())) {
            return Optional.empty();
        }
        double[] ranks = Association.ranks(values);
        return unused.splits(withinGroups(ranks, rows.groups())) || unused.splits(ranks)
                ? Optional.of(unused.asGroups("results"))
                : Optional.empty();
    }

    private double[] rates(Samples.Rows rows) {
    double[] rates = rows.values().clone();
    double[][] results = study.results();
    int[][] places = study.samples().rows();
    for (int group = 0; group < places.length; group++) {
        for (int i = 0; i < places[group].length; i++) {
            rates[places[group][i]] = results[group][i];
        }
    }
    return rates;
}

/** Blocks that are uneven, or that hold counts, are not used unasked. */
private boolean mayBeBlocks(Unused unused, Samples.Rows rows) {
    Column column = unused.column();
    if (!asked.blocks().isOmitted() || study.paired().isPresent() || column.groups().labels().size() < BlockFinder.FEWEST_WITH_REPEATS) {
        return false;
    }
    return (BlockFinder.isPlanned(column, rows.groups()) || (unused.isLabels() && !column.is(ColumnKind.NUMBERS)))
            && Pairing.of(study.resultsToPair(), study.blocksFor(column.groups().codes())).isEvident();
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
