package org.verdict.question.best;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.verdict.table.Categories;
import org.verdict.table.Column;
import org.verdict.table.ColumnKind;
import org.verdict.table.Reading;
import org.verdict.table.words.Heading;
import org.verdict.table.words.SummaryLabel;

/** The signs by which a column is known for the names of groups, for one of several groups, or for a count. */
final class GroupColumns {
    private static final Pattern GROUP = Pattern.compile("(?:group|grp|treatment|arm|variant|version|condition|supplier"
            + "|vendor|machine|line|system|design|method|model|option|alternative|brand|product|material|site|plant"
            + "|operator|team|type|category|class|setting|dose|diet|feed|variety|gruppe|variante|lieferant"
            + "|maschine|linie)"
            + "(?: (?:no|nr|number|id|code|name|#))?");
    private static final Pattern MARKED = Pattern.compile("(.*?) ?(?:\\d+|(?<![\\p{L}\\d])\\p{L})");
    private static final Pattern REPLICATE =
            Pattern.compile("rep|replicate|replication|trial|run|obs|observation|measurement|reading|value|messung");
    private static final Pattern BLOCK =
            Pattern.compile("(?:block|rep|replicate|run|seed|random seed|instance|problem|data ?set|benchmark|test"
                    + " ?case|fold|replication|subject|person|participant|patient)(?: (?:no|nr|number|id|name|#))?");

    /** Headings under which less is nearly always better. */
    private static final Pattern UNWANTED = Pattern.compile(
            "(?:(?:mean|average|avg|total) )?(?:defect(?:ive)?s?|fail(?:ed|s|ures?)?|errors?|reject(?:ed|s)?"
                    + "|scrap|ng|bad|complaints|costs?|downtime|latency|delays?|waste|waits?|wear"
                    + "|loss(?:es)?|infections|falls|deaths|accidents|injuries|incidents|breakdowns"
                    + "|(?:wait|waiting|run|response|lead|cycle) ?time)(?: rate)?(?: ?[(\\[].*)?");

    private static final int FEWEST_IN_BLOCK = 2;

    private GroupColumns() {}

    /** The free columns of numbers or of pass/fail results. */
    static List<Column> measures(Reading reading) {
        return reading.free(column -> column.is(ColumnKind.NUMBERS, ColumnKind.PASS_FAIL));
    }

    /**
     * Those, and any column whose heading is of their family, whatever it holds. A group may be empty as yet, or happen
     * to run 1, 2, 3, and text in one must be refused and not passed over.
     */
    static List<Column> measuresAndSiblings(Reading reading) {
        List<Column> measures = measures(reading);
        List<Column> known = reading.free(column -> measures.isEmpty()
                ? column.is(ColumnKind.SEQUENCE, ColumnKind.CLOCK)
                        && stem(column).isPresent()
                : measures.contains(column) && !isSummary(column));
        Optional<String> stem = known.stream().findFirst().flatMap(GroupColumns::stem);
        List<Column> siblings = reading.free(column -> stem(column).equals(stem)
                && (known.contains(column) || (Heading.of(column.heading()).isEmpty() && !isSummary(column))));
        return areSiblings(siblings) && siblings.containsAll(known)
                ? reading.free(column -> siblings.contains(column) || measures.contains(column))
                : measures;
    }

    /** Whether the whole heading is a word such as "Supplier". "Supplier A" is not: it heads one group. */
    static boolean isHeadedGroups(Column column) {
        return GROUP.matcher(Heading.plain(column.heading())).matches();
    }

    /**
     * Whether it sums up its row, or the heading is a word such as "Total" or "Mean". "Mean A" and "Result 2" may head
     * groups.
     */
    static boolean isSummary(Column column) {
        boolean oneWord = !column.heading().contains(" ");
        return column.sumsUpRow()
                || SummaryLabel.of(column.heading())
                        .filter(label -> oneWord || label == SummaryLabel.CERTAIN)
                        .isPresent();
    }

    /** Whether the whole heading is a word such as "Seed" or "Instance". */
    static boolean isHeadedBlocks(Column column) {
        return BLOCK.matcher(Heading.plain(column.heading())).matches();
    }

    /** Whether a heading says that less is better. */
    static boolean isUnwanted(String heading) {
        return UNWANTED.matcher(Heading.plain(heading)).matches();
    }

    /** Whether it names most rows, with two or more names. A column of occasional remarks does not. */
    static boolean labelsRows(Column column) {
        int[] counts = column.groups().counts();
        return counts.length > 1 && 4L * Arrays.stream(counts).sum() > 3L * column.size();
    }

    /** Whether it labels the rows, and most of them share their name with another. */
    static boolean recurs(Column column) {
        int[] counts = column.groups().counts();
        return labelsRows(column)
                && 2 * Arrays.stream(counts).filter(count -> count == 1).count() < column.size();
    }

    /** Whether it recurs with so few different entries that they might be the codes of groups. */
    static boolean hasFewLevels(Column column) {
        int levels = column.groups().labels().size();
        return 2 * levels <= column.size() && levels * (double) levels <= 4.0 * column.size();
    }

    /** Whether equal entries stand together, as in 1, 1, 2, 2, 3. */
    static boolean isInBlocks(Column column) {
        int[] codes = Arrays.stream(column.groups().codes())
                .filter(code -> code != Categories.MISSING)
                .toArray();
        return IntStream.range(1, codes.length).allMatch(i -> codes[i] >= codes[i - 1]);
    }

    /** Whether its entries stand in blocks or take turns, as planned settings do and results do not. */
    static boolean followsPlan(Column column) {
        Categories groups = column.groups();
        int levels = groups.labels().size();
        boolean inTurn =
                levels > 0 && IntStream.range(0, column.size()).allMatch(row -> groups.codes()[row] == row % levels);
        return labelsRows(column)
                && 4
                                * Arrays.stream(groups.counts())
                                        .filter(count -> count < FEWEST_IN_BLOCK)
                                        .count()
                        <= levels
                && (inTurn || isInBlocks(column));
    }

    /** Whether it has one of a few whole numbers in most rows. */
    static boolean holdsLevels(Column column) {
        return 4L * column.filled() > 3L * column.size()
                && recurs(column)
                && hasFewLevels(column)
                && holdsCounts(column);
    }

    /** Whether those numbers are 1 to k, or 0 to k - 1. */
    static boolean numbersItsLevels(Column column) {
        DoubleSummaryStatistics range = Arrays.stream(column.lenientNumbers())
                .filter(x -> !Double.isNaN(x))
                .summaryStatistics();
        return holdsLevels(column)
                && range.getMin() <= 1
                && range.getMax() - range.getMin() + 1
                        == column.names().labels().size();
    }

    /** Whether it gives results as words, known or not. */
    static boolean holdsWords(Column column) {
        return column.is(ColumnKind.PASS_FAIL) || holdsTwoWords(column);
    }

    /** Whether it is text with just two different words, which recur. */
    static boolean holdsTwoWords(Column column) {
        return column.is(ColumnKind.TEXT) && column.names().labels().size() == 2 && column.filled() > 2;
    }

    static boolean holdsWholeNumbers(Column column) {
        return column.is(ColumnKind.NUMBERS, ColumnKind.SEQUENCE) && all(column, x -> x == Math.rint(x));
    }

    static boolean holdsCounts(Column column) {
        return holdsWholeNumbers(column) && all(column, x -> x >= 0);
    }

    /** Whether it holds pass and fail, in words or as 1 and 0. */
    static boolean holdsOutcomes(Column column) {
        return column.is(ColumnKind.PASS_FAIL) || (column.is(ColumnKind.NUMBERS) && all(column, x -> x == 0 || x == 1));
    }

    /** Whether no row has less in the first column than in the second. */
    static boolean isNeverBelow(Column above, Column below) {
        double[] high = above.lenientNumbers();
        double[] low = below.lenientNumbers();
        return IntStream.range(0, high.length).noneMatch(row -> high[row] < low[row]);
    }

    /** What headings such as "Line A" and "Line B", or "M1" and "M2", have in common, which for "A" or "7" is "". */
    static Optional<String> stem(Column column) {
        Matcher marked = MARKED.matcher(Heading.plain(column.heading()).replaceFirst(" ?[(\\[].*", ""));
        return marked.matches() ? Optional.of(marked.group(1)) : Optional.empty();
    }

    /** Whether there are two or more headings, all with one stem. Bare letters must start at A, unlike x and y. */
    static boolean areSiblings(List<Column> columns) {
        Optional<String> stem = columns.isEmpty() ? Optional.empty() : stem(columns.get(0));
        return columns.size() > 1
                && stem.isPresent()
                && columns.stream().allMatch(column -> stem(column).equals(stem))
                && (!stem.get().isEmpty() || columns.stream().anyMatch(column -> column.isHeaded("a|\\d+")));
    }

    /** Whether the heading is like "Trial 1". */
    static boolean isHeadedReplicate(Column column) {
        return stem(column).filter(stem -> REPLICATE.matcher(stem).matches()).isPresent();
    }

    private static boolean all(Column column, DoublePredicate test) {
        return Arrays.stream(column.lenientNumbers()).allMatch(x -> Double.isNaN(x) || test.test(x));
    }
}
