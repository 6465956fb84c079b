package org.verdict.question.poll;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.verdict.internal.WrongKindException;
import org.verdict.table.Categories;
import org.verdict.table.Column;
import org.verdict.table.ColumnChoice;
import org.verdict.table.ColumnKind;
import org.verdict.table.Doubt;
import org.verdict.table.Reading;
import org.verdict.table.grid.Cell;
import org.verdict.table.grid.Format;
import org.verdict.table.words.Heading;
import org.verdict.table.words.Missing;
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
    private static final String VOTES = "votes?|counts?|n|frequency|freq|tally|respondents|responses|answers|people"
            + "|total|number|stimmen|anzahl|häufigkeit";
    private static final String SHARES = "%|percent|percentage|pct|share|prozent|anteil";
    private static final Pattern TICK = Pattern.compile("(?i)[x✓✔☑1]|yes|true|checked|ticked|ja");
    private static final int FEWEST_DISTINCT_IDS = 8;

    /**
     * Reads one column of answers, a tally down or across the table, or a column of ticks for each option.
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
        }
        List<Column> candidates = answers.isOmitted() ? candidates(reading, votes) : List.of();
        Column chosen = reading.required(answers, "answers", candidates::contains);
        return ofColumn(reading, chosen, chooseVotes(reading, votes, chosen), separator);
    }

    /** Words before numbers, and recurring words before the respondents' own names. */
    private static List<Column> candidates(Reading reading, ColumnChoice votes) {
        List<Column> words = reading.free(column -> column.is(ColumnKind.TEXT, ColumnKind.PASS_FAIL));
        boolean tallied = votes.isNamed()
                || (votes.isOmitted() && !reading.free(Ballots::isHeadedVotes).isEmpty());
        List<Column> recurring = words.stream().filter(Ballots::holdsAnswers).toList();
        if (!recurring.isEmpty()) {
            return tallied ? words : recurring;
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
        return Heading.plain(column.heading()).matches("(?:(?:number|no) of |total )?(?:" + VOTES + ")(?: \\(.*\\))?")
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

    private static Ballots ofColumn(Reading reading, Column answers, Optional<Column> votes, String separator) {
        Categories written = answers.names();
        long[] weights = votes.map(Ballots::votesIn).orElse(null);
        long[] totals = new long[written.labels().size()];
        int[] firstRow = new int[totals.length];
        long skipped = 0;
        for (int row = reading.rows() - 1; row >= 0; row--) {
            int code = written.codes()[row];
            long weight = weights == null ? 1 : weights[row];
            if (code == Categories.MISSING) {
                skipped += weight;
            } else {
                totals[code] = Math.min(Long.MAX_VALUE / 2, totals[code] + weight);
                firstRow[code] = row;
            }
        }
        Names options = new Names();
        Map<List<Integer>, Long> counts = new LinkedHashMap<>();
        for (int code = 0; code < totals.length; code++) {
            List<Integer> ticks =
                    separator.isEmpty() ? List.of(code) : ticks(answers.shown(firstRow[code]), separator, options);
            skipped += ticks.isEmpty() ? totals[code] : 0;
            counts.merge(ticks, totals[code], Long::sum);
        }
        counts.remove(List.of());
        return new Ballots(separator.isEmpty() ? written.labels() : options.labels(), counts, skipped);
    }

    private static List<Integer> ticks(String cell, String separator, Names options) {
        String between = separator.isBlank() ? separator : separator.strip();
        return Arrays.stream(cell.split(Pattern.quote(between), -1))
                .map(Cell::strip)
                .filter(tick -> !tick.isEmpty() && !Missing.isMark(tick))
                .map(options::add)
                .distinct()
                .sorted()
                .toList();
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
        Map<List<Integer>, Long> counts = new LinkedHashMap<>();
        for (int row = 0; row < reading.rows(); row++) {
            int at = row;
            counts.merge(
                    IntStream.range(0, columns.size())
                            .filter(i -> ticked.get(i)[at] == 1)
                            .boxed()
                            .toList(),
                    1L,
                    Long::sum);
        }
        Long none = counts.remove(List.of());
        return new Ballots(columns.stream().map(Column::name).toList(), counts, none == null ? 0 : none);
    }
}
