package org.verdict.question.best;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.verdict.question.ValueColumns;
import org.verdict.table.Column;
import org.verdict.table.ColumnKind;
import org.verdict.table.Reading;
import org.verdict.table.words.Heading;
import org.verdict.table.words.Outcome;

/**
 * Two columns that count the results of each row's trials.
 *
 * @param successes counts, or a word of pass or fail that stands for the whole row
 * @param other the trials, or the failures
 */
record TallyColumns(Column successes, Column other, boolean countsFailures) {
    private static final String FREQUENCY = "count|n|freq|frequency|number|qty|quantity|anzahl";

    /** A table with more columns of numbers than this is not searched for a pair. */
    private static final int MOST_COLUMNS = 8;

    /**
     * The pair, if the columns make just one. A heading must vouch for it, unless there is just a row for each group,
     * since two unrelated measurements may well be whole numbers, with one far above the other.
     */
    static Optional<TallyColumns> among(List<Column> successes, List<Column> others, boolean rowPerGroup) {
        if (others.size() > MOST_COLUMNS) {
            return Optional.empty();
        }
        List<TallyColumns> pairs = successes.stream()
                .flatMap(column -> others.stream()
                        .filter(other -> other != column)
                        .flatMap(other -> of(column, other, rowPerGroup).stream()))
                .limit(2)
                .toList();
        return pairs.size() == 1 ? Optional.of(pairs.get(0)) : Optional.empty();
    }

    /** Whether some two of the columns might be successes and trials, or passes and failures. */
    static boolean mayBeAmong(List<Column> columns) {
        List<Column> counts = columns.stream().filter(GroupColumns::holdsCounts).toList();
        return counts.stream()
                        .anyMatch(column -> column.isHeaded(Heading.SIZE_WORDS)
                                || outcome(column).isPresent())
                || (counts.size() == 2
                        && (GroupColumns.isNeverBelow(counts.get(0), counts.get(1))
                                || GroupColumns.isNeverBelow(counts.get(1), counts.get(0))));
    }

    /** In a table of two rows, the one whose label says that it holds the trials. */
    static Optional<Integer> rowOfTrials(Column labels) {
        List<Integer> rows = IntStream.range(0, labels.size() == 2 ? 2 : 0)
                .filter(row -> Heading.namesSizes(labels.shown(row)))
                .boxed()
                .toList();
        return rows.size() == 1 ? Optional.of(rows.get(0)) : Optional.empty();
    }

    Samples read(Reading reading, Column groups) {
        reading.use("values", successes);
        reading.use(countsFailures ? "failures" : "trials", other);
        return countsFailures
                ? Samples.ofPassesAndFailures(groups, successes, other)
                : Samples.ofTally(groups, successes, other);
    }

    private static Optional<TallyColumns> of(Column successes, Column other, boolean rowPerGroup) {
        if (!GroupColumns.holdsCounts(other)) {
            return Optional.empty();
        }
        TallyColumns withTrials = new TallyColumns(successes, other, false);
        if (successes.is(ColumnKind.PASS_FAIL)) {
            return Optional.of(withTrials)
                    .filter(any -> other.is(ColumnKind.NUMBERS)
                            && Heading.plain(other.heading()).matches(FREQUENCY));
        }
        if (!GroupColumns.holdsCounts(successes)) {
            return Optional.empty();
        }
        boolean complementary = rowPerGroup && haveOneSum(successes, other);
        if (complementary && outcome(successes).isEmpty() && outcome(other).isEmpty()) {
            return Optional.of(new TallyColumns(successes, other, true))
                    .filter(any -> successes.number() < other.number());
        }
        if (outcome(successes).equals(Optional.of(true)) && outcome(other).equals(Optional.of(false))) {
            return Optional.of(new TallyColumns(successes, other, true));
        }
        boolean vouched = other.isHeaded(Heading.SIZE_WORDS)
                || (rowPerGroup && outcome(other).isEmpty());
        return Optional.of(withTrials).filter(any -> vouched && ValueColumns.areSizesOf(other, successes));
    }

    /** Two counts that vary, but have the same sum in every row, are the two outcomes of so many trials. */
    private static boolean haveOneSum(Column first, Column second) {
        double[] some = first.lenientNumbers();
        double[] others = second.lenientNumbers();
        return Arrays.stream(some).distinct().count() > 1
                && IntStream.range(0, some.length).allMatch(row -> some[row] + others[row] == some[0] + others[0]);
    }

    /** Whether the heading says pass or fail, in the singular or plural. A single letter says neither. */
    private static Optional<Boolean> outcome(Column column) {
        String heading = Heading.plain(column.heading());
        return Outcome.of(heading)
                .or(() -> Outcome.of(heading.replaceFirst("(?<=ss)es$|s$", "")))
                .filter(any -> heading.length() > 1)
                .map(Outcome::isSuccess);
    }
}
