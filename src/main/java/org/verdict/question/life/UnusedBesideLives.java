package org.verdict.question.life;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.verdict.internal.Message;
import org.verdict.internal.Option;
import org.verdict.lifetime.LifeAnalysis;
import org.verdict.question.DerivedColumns;
import org.verdict.question.Unused;
import org.verdict.question.life.LifeLayout.Group;
import org.verdict.question.life.LifeRows.Row;
import org.verdict.question.life.LifeStudy.Part;
import org.verdict.table.Categories;
import org.verdict.table.Column;
import org.verdict.table.ColumnKind;
import org.verdict.table.Doubt;

/** Examines the columns that an analysis of lives did not use. They can tell only where each row is some like units. */
record UnusedBesideLives(LifeTerms lives) {
    /** The chance that numbers which have nothing to do with the ages lie below each of them. */
    private static final double BELOW_BY_CHANCE = 1e-3;

    private static final int MOST_LISTED = 6;

    Optional<Doubt> examine(Unused unused) {
        List<Row> rows = lives.layout().unitRows();
        Column column = unused.column();
        if (rows.isEmpty()
                || lives.layout()
                        .columns()
                        .filter(found -> DerivedColumns.follows(column, found.times()))
                        .isPresent()) {
            return Optional.empty();
        }
        return asDates(unused)
                .or(() -> asSurvivors(column))
                .or(() -> asModes(unused, rows))
                .or(() -> asStress(unused, rows))
                .or(() -> asEntries(column, rows))
                .or(() -> examine(unused, rows));
    }

    /** Dates of failure that are blank for some units show that those are still out. */
    private Optional<Doubt> asDates(Unused unused) {
        Column ended = unused.column();
        if (isMarked()
                || !lives.asked().began().isOmitted()
                || !lives.asked().failed().isOmitted()) {
            return Optional.empty();
        }
        return unused.others().stream()
                .filter(began -> DatedLives.couldBe(began, ended))
                .findFirst()
                .filter(any -> ended.filled() < ended.size())
                .map(began -> Doubt.of(
                        "Every unit is taken to have failed, and the dates were not used; for the lives from %s"
                                + " to %s, give %s and %s.",
                        began.quoted(), ended.quoted(), began.as("began"), ended.as("ended")));
    }

    /** A list of another length does not describe the rows beside it. */
    private Optional<Doubt> asSurvivors(Column column) {
        return lives.layout()
                .columns()
                .filter(found -> !isMarked()
                        && lives.asked().failed().isOmitted()
                        && TwoLists.differInLength(found.times(), column))
                .map(any -> Doubt.of(
                        "Every unit is taken to have failed; if %s lists the ages of units that had not, give %s.",
                        column.quoted(), column.as("survivors")));
    }

    private Optional<Doubt> asModes(Unused unused, List<Row> rows) {
        Column column = unused.column();
        if (!lives.asked().modes().isOmitted()
                || !column.is(ColumnKind.TEXT, ColumnKind.NUMBERS)
                || !unused.isLabels()) {
            return Optional.empty();
        }
        if (!isMarked() && lives.asked().failed().isOmitted() && FailureModes.showsSurvivors(column, rows)) {
            return Optional.of(Doubt.of(
                    "Every unit is taken to have failed; if %s names the cause for those that did, give %s.",
                    column.quoted(), column.as("modes")));
        }
        long common = Arrays.stream(column.names().counts())
                .filter(count -> count >= LifeAnalysis.FEWEST_FAILURES)
                .count();
        return Optional.of(Doubt.of(
                        "The causes in %s were pooled; give %s for each by itself, and for what removing one"
                                + " would gain.",
                        column.quoted(), column.as("modes")))
                .filter(any -> common > 1
                        && FailureModes.namesFailuresOnly(column, rows)
                        && FailureModes.count(column, rows) > 1);
    }

    /** Levels are numbers other than 1, 2, 3, with which the lives fall or rise. */
    private Optional<Doubt> asStress(Unused unused, List<Row> rows) {
        Column column = unused.column();
        if (!lives.asked().stress().isOmitted()
                || lives.fleet().hasGroups()
                || !column.is(ColumnKind.NUMBERS, ColumnKind.SEQUENCE)
                || !unused.isLabels()
                || column.filled() < column.size()
                || column.groups().labels().contains("1")
                || unused.isImpliedBy(outcomes(rows, column.size()))) {
            return Optional.empty();
        }
        double[] scores = logRankScores(rows, column.size());
        return unused.splits(scores) && unused.movesWith(scores)
                ? Optional.of(Doubt.of(
                        "The lives differ by %s, and were pooled%s. If it is a stress, give %s and the stress in"
                                + " use as use; otherwise give %s.",
                        column.quoted(), each(column), column.as("stress"), column.as("by")))
                : Optional.empty();
    }

    /** Ages at entry are below each unit's own age, although many are above other units'. */
    private Optional<Doubt> asEntries(Column column, List<Row> rows) {
        if (!lives.asked().entered().isOmitted() || !column.is(ColumnKind.NUMBERS) || column.filled() < rows.size()) {
            return Optional.empty();
        }
        double[] numbers = column.lenientNumbers();
        if (!rows.stream().allMatch(row -> numbers[row.index()] >= 0 && numbers[row.index()] <= row.time())
                || 2
                                * rows.stream()
                                        .filter(row -> numbers[row.index()] == row.time())
                                        .count()
                        > rows.size()) {
            return Optional.empty();
        }
        double[] entries =
                rows.stream().mapToDouble(row -> numbers[row.index()]).sorted().toArray();
        double[] ages = rows.stream().mapToDouble(Row::time).sorted().toArray();
        // The chance that a shuffle would keep each below its age: the greatest is placed first, and so on down.
        double chance = 1;
        int oldEnough = ages.length;
        for (int i = ages.length - 1; i >= 0; i--) {
            while (oldEnough > 0 && ages[oldEnough - 1] >= entries[i]) {
                oldEnough--;
            }
            chance *= (i + 1.0 - oldEnough) / (i + 1);
        }
        return chance < BELOW_BY_CHANCE
                ? Optional.of(Doubt.of(
                        "Every unit is taken to have been watched from new; if %s is the age at which watching"
                                + " began, give %s, or lives look too long.",
                        column.quoted(), column.as("entered")))
                : Optional.empty();
    }

    /** The B-life of each of a few groups, as the end of a sentence. */
    private String each(Column column) {
        Categories names = column.groups();
        if (names.labels().size() > MOST_LISTED || lives.stress().isPresent()) {
            return "";
        }
        List<Group> groups = lives.layout().groups();
        List<Part> parts = new ArrayList<>();
        for (int i = 0; i < names.labels().size(); i++) {
            int code = i;
            Fleet own = lives.fleet()
                    .only(lot -> groups.get(lot).row() != Group.UNLISTED
                            && names.codes()[groups.get(lot).row()] == code);
            if (own.hasAges()) {
                parts.add(Part.of(
                        (column.is(ColumnKind.TEXT) ? "" : column.name() + " ")
                                + names.labels().get(i),
                        lives.asked().method().run(own.data())));
            }
        }
        return ": " + StudySentences.each(lives, parts);
    }

    private boolean isMarked() {
        return lives.layout()
                .columns()
                .map(LifeColumns::isMarked)
                .orElseGet(() -> lives.data().failures() < lives.data().units());
    }

    private Optional<Doubt> examine(Unused unused, List<Row> rows) {
        Column column = unused.column();
        LifeQuestion asked = lives.asked();
        if (unused.isTwoValued() && column.readsAsPassOrFail()) {
            return Optional.of(Doubt.ifItMatters(
                            "%s was not used; if it says which units failed, give %s.",
                            column.quoted(), column.as("failed")))
                    .filter(any ->
                            asked.removed().isOmitted() && !asked.failed().is("none"));
        }
        if (asked.counts().isOmitted()
                && rows.stream().allMatch(row -> row.units() == 1)
                && unused.looksLikeQuantity(outcomes(rows, column.size()))) {
            return Optional.of(Doubt.ifItMatters(
                    "Each row was taken for one unit; if %s says how many it stands for, give %s.",
                    column.quoted(), column.as("counts")));
        }
        if (!isMarked() && asked.failed().isOmitted() && unused.isTwoValued()) {
            return Optional.of(new Doubt(
                    Message.of(
                            "Every unit is taken to have failed, and %s was not used. If it shows which had not,"
                                    + " add a column \"failed\" of 1 and 0; if it names groups, give %s; and"
                                    + " otherwise give %s.",
                            column.quoted(), column.as("by"), new Option("failed", "none")),
                    List.of()));
        }
        return asGroups(unused, rows);
    }

    private Optional<Doubt> asGroups(Unused unused, List<Row> rows) {
        Column column = unused.column();
        LifeQuestion asked = lives.asked();
        boolean differ = asked.by().isOmitted()
                && unused.isLabels()
                && !unused.isImpliedBy(outcomes(rows, column.size()))
                && !FailureModes.namesFailuresOnly(column, rows)
                && unused.splits(logRankScores(rows, column.size()));
        if (!differ) {
            return Optional.empty();
        }
        return Optional.of(
                asked.groups().isOmitted()
                                && !asked.modes().isNamed()
                                && lives.stress().isEmpty()
                        ? Doubt.of(
                                "The lives differ by %s, and were pooled%s. Give %s for an answer for each, or %s"
                                        + " to draw them on one plot.",
                                column.quoted(), each(column), column.as("by"), column.as("groups"))
                        : unused.asGroups("lives"));
    }

    private static int[] outcomes(List<Row> rows, int size) {
        int[] failed = new int[size];
        rows.forEach(row -> failed[row.index()] = row.failed() > 0 ? 1 : 2);
        return failed;
    }

    /** For each row, 1 for a failure less the cumulative hazard by its time, as in the log-rank test. */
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
