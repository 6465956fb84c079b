package org.verdict.question.poll;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.verdict.internal.WrongKindException;
import org.verdict.table.Column;
import org.verdict.table.ColumnChoice;
import org.verdict.table.ColumnKind;
import org.verdict.table.Doubt;
import org.verdict.table.Reading;
import org.verdict.table.grid.Cell;
import org.verdict.table.grid.Format;
import org.verdict.table.words.Heading;
import org.verdict.table.words.Names;
import org.verdict.table.words.SummaryLabel;

/**
 * The answers to one question of a poll.
 *
 * @param options the different answers
 * @param counts how many respondents ticked each set of options, given by their positions in rising order
 * @param skipped how many gave no answer
 */
public record Ballots(List<String> options, Map<List<Integer>, Long> counts, long skipped) {

    private static final String SHARES = "%|percent|percentage|pct|share|prozent|anteil";
    private static final Pattern TICK = Pattern.compile("(?i)[x✓✔☑1]|yes|true|checked|ticked|ja");
    private static final int FEWEST_DISTINCT_IDS = 8;

    /**
     * Reads one column of answers, a tally down or across the table, or a column of ticks or ranks for each option.
     *
     * @param answers may be the word "all", for columns of ticks
     *
     * @param separator what stands between several ticks in a cell, or ""
     */
    public static Ballots read(Reading reading, ColumnChoice answers, ColumnChoice votes, String separator) {
        if (answers.is("all")) {
            return ofTicks(reading, reading.free(column -> isTicks(column) || isYesOrNo(column)));
        }
        if (answers.isOmitted() && votes.isOmitted()) {
            List<Column> ticks = reading.free(Ballots::isTicks);
            if (ticks.size() > 1 && ticks.containsAll(reading.free(Ballots::holdsAnswers))) {
                return ofTicks(reading, ticks);
            }
            List<Column> across = reading.free(
                    column -> column.is(ColumnKind.NUMBERS) && !column.heading().isEmpty());
            if (reading.rows() == 1 && across.size() > 1) {
                return ofRow(reading, across);
            }
            if (areRanks(across)) {
                return ofRanks(reading, across);
            }
        }
        List<Column> candidates = answers.isOmitted() ? candidates(reading, votes) : List.of();
        Column chosen = reading.required(answers, "answers", candidates::contains);
        long[] weights =
                chooseVotes(reading, votes, chosen).map(Ballots::votesIn).orElse(null);
        return new AnswerColumn(reading, chosen).count(row -> weights == null ? 1 : weights[row], separator);
    }

    /** Words before numbers, and recurring words before the respondents' own names. */
    private static List<Column> candidates(Reading reading, ColumnChoice votes) {
        List<Column> words = reading.free(column -> column.is(ColumnKind.TEXT, ColumnKind.PASS_FAIL));
        boolean tallied = votes.isNamed()
                || (votes.isOmitted() && !reading.free(Ballots::isHeadedVotes).isEmpty());
        List<Column> recurring = words.stream().filter(Ballots::holdsAnswers).toList();
        if (!recurring.isEmpty()) {
            return tallied ? words : withoutRemarks(recurring);
        }
        List<Column> numbers = reading.free(column -> column.is(ColumnKind.NUMBERS) && !isHeadedVotes(column));
        boolean ids =
                words.stream().allMatch(column -> Heading.of(column.heading()).isPresent());
        if (!words.isEmpty() && !(ids && !tallied && !numbers.isEmpty())) {
            return words;
        }
        return tallied
                ? reading.free(
                        column -> !column.is(ColumnKind.EMPTY) && !isHeadedVotes(column) && !column.isHeaded(SHARES))
                : reading.free(column -> numbers.contains(column) || isScale(column, numbers));
    }

    /** A column that few have filled in, or all alike, holds remarks. */
    private static List<Column> withoutRemarks(List<Column> columns) {
        int fullest = columns.stream().mapToInt(Column::filled).max().orElseThrow();
        List<Column> likely = columns.stream()
                .filter(column ->
                        2 * column.filled() > fullest && column.names().labels().size() > 1)
                .toList();
        return likely.isEmpty() ? columns : likely;
    }

    /** The numbers 1 to 5 beside other numbers may be a rating scale with its tally. */
    private static boolean isScale(Column column, List<Column> numbers) {
        return column.is(ColumnKind.SEQUENCE)
                && !numbers.isEmpty()
                && column.size() <= 11
                && Heading.of(column.heading()).isEmpty();
    }

    /** Whether it holds words that recur. */
    static boolean holdsAnswers(Column column) {
        if (!column.is(ColumnKind.TEXT, ColumnKind.PASS_FAIL)) {
            return false;
        }
        int filled = column.filled();
        int distinct = column.names().labels().size();
        return distinct < filled && (filled < FEWEST_DISTINCT_IDS || 10L * distinct < 9L * filled);
    }

    private static boolean isHeadedVotes(Column column) {
        return Heading.namesVotes(column.heading())
                && column.is(ColumnKind.NUMBERS, ColumnKind.SEQUENCE)
                && !column.isHeaded(SHARES)
                && !(column.is(ColumnKind.SEQUENCE) && column.isHeaded("n|number"));
    }

    /** Numbers are votes if they are so headed, or if every answer has just one row. */
    private static Optional<Column> chooseVotes(Reading reading, ColumnChoice votes, Column answers) {
        if (!votes.isOmitted() || !reading.free(Ballots::isHeadedVotes).isEmpty()) {
            return reading.optional(votes, Ballots::isHeadedVotes);
        }
        int[] rowsOfEach = answers.names().counts();
        if (Arrays.stream(rowsOfEach).distinct().count() > 1) {
            return Optional.empty();
        }
        List<Column> numbers = reading.free(column -> column.is(ColumnKind.NUMBERS));
        if (Arrays.stream(rowsOfEach).allMatch(rows -> rows == 1)) {
            List<Column> counts =
                    numbers.stream().filter(column -> !holdsShares(column)).toList();
            return reading.optional(votes, (counts.isEmpty() ? numbers : counts)::contains);
        }
        numbers.stream()
                .limit(1)
                .forEach(column -> reading.doubt(Doubt.ifItMatters(
                        "Each row was counted as one answer; if %s holds the votes, give %s.",
                        column.quoted(), column.as("votes"))));
        return Optional.empty();
    }

    private static boolean holdsShares(Column column) {
        return column.isHeaded(SHARES)
                || column.format().meaning() == Format.Meaning.PERCENT
                || column.shown(0).endsWith("%");
    }

    private static long[] votesIn(Column column) {
        if (holdsShares(column)) {
            throw new WrongKindException(
                    "%s holds shares, but how sure a lead is depends on the number of answers: give the counts.",
                    column.quoted());
        }
        return Arrays.stream(column.counts())
                .mapToLong(count -> Double.isNaN(count) ? 0 : (long) count)
                .toArray();
    }

    /** Whether each respondent has numbered the columns from 1, with no number twice. */
    private static boolean areRanks(List<Column> columns) {
        return columns.size() > 1
                && columns.get(0).size() > columns.size()
                && IntStream.range(0, columns.get(0).size()).allMatch(row -> {
                    double[] ranks = columns.stream()
                            .mapToDouble(column -> column.stored(row))
                            .filter(Double::isFinite)
                            .sorted()
                            .toArray();
                    return IntStream.range(0, ranks.length).allMatch(i -> ranks[i] == i + 1);
                })
                && columns.stream().anyMatch(column -> column.names().labels().size() > 1);
    }

    private static Ballots ofRanks(Reading reading, List<Column> columns) {
        reading.announce(AnswerColumn.FIRST_CHOICES);
        columns.forEach(column -> reading.use("ranks", column));
        return ofMarks(reading, columns, (option, row) -> columns.get(option).stored(row) == 1);
    }

    private static Ballots ofRow(Reading reading, List<Column> columns) {
        List<String> options = new ArrayList<>();
        Map<List<Integer>, Long> counts = new LinkedHashMap<>();
        for (Column column : columns) {
            if (SummaryLabel.of(column.heading())
                    .filter(SummaryLabel.CERTAIN::equals)
                    .isEmpty()) {
                counts.put(List.of(options.size()), votesIn(reading.use("votes", column))[0]);
                options.add(column.name());
            }
        }
        long all = counts.values().stream().mapToLong(Long::longValue).sum();
        counts.forEach((option, count) -> {
            if (2 * count == all
                    && counts.values().stream().filter(other -> other > 0).count() > 2) {
                reading.doubt(
                        "%s was read as an answer, but is the sum of the others; if it is a total, leave it out"
                                + " of the range.",
                        Cell.describe(options.get(option.get(0))));
            }
        });
        return new Ballots(options, counts, 0);
    }

    /** Whether the column is blank but for one mark, which may be the option's own name. */
    private static boolean isTicks(Column column) {
        if (column.is(ColumnKind.DATES, ColumnKind.SEQUENCE, ColumnKind.IDENTIFIERS)
                || column.heading().isEmpty()) {
            return false;
        }
        List<String> marks = column.names().labels();
        return marks.isEmpty()
                || (marks.size() == 1
                        && (TICK.matcher(marks.get(0)).matches()
                                || Names.key(column.heading()).contains(Names.key(marks.get(0)))));
    }

    private static boolean isYesOrNo(Column column) {
        return column.is(ColumnKind.PASS_FAIL)
                || (column.is(ColumnKind.NUMBERS)
                        && List.of("0", "1").containsAll(column.names().labels()));
    }

    private static Ballots ofTicks(Reading reading, List<Column> columns) {
        if (columns.size() < 2) {
            throw new WrongKindException(
                    "answers is \"all\", but that needs a column for each option, of ticks or of yes and no.");
        }
        List<double[]> ticked = columns.stream()
                .map(column -> reading.use("ticks", column))
                .map(column -> isYesOrNo(column)
                        ? column.successes()
                        : IntStream.range(0, column.size())
                                .mapToDouble(row -> column.isMissing(row) ? 0 : 1)
                                .toArray())
                .toList();
        return ofMarks(reading, columns, (option, row) -> ticked.get(option)[row] == 1);
    }

    private static Ballots ofMarks(Reading reading, List<Column> columns, BiPredicate<Integer, Integer> marked) {
        Map<List<Integer>, Long> counts = new LinkedHashMap<>();
        for (int row = 0; row < reading.rows(); row++) {
            int at = row;
            counts.merge(
                    IntStream.range(0, columns.size())
                            .filter(i -> marked.test(i, at))
                            .boxed()
                            .toList(),
                    1L,
                    Long::sum);
        }
        Long none = counts.remove(List.of());
        return new Ballots(columns.stream().map(Column::name).toList(), counts, none == null ? 0 : none);
    }
}
