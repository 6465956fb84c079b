package org.verdict.question;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.verdict.internal.series.Association;
import org.verdict.internal.series.Medians;
import org.verdict.table.Column;
import org.verdict.table.ColumnKind;
import org.verdict.table.Doubt;

/**
 * A column that an answer did not use, with the tests by which a question tells whether it bears on that answer. They
 * go by the data, and never by the heading. A long column is judged by a sample of its rows.
 */
public final class Unused {
    /** The chance that any of a table's harmless columns fails one kind of test. */
    private static final double FALSE_DOUBTS = 0.01;

    /** In a long table, a column that explains less of the variance is beside the point, however surely it does. */
    private static final double LEAST_EXPLAINED = 0.05;

    private static final int MOST_ROWS = 4000;
    private static final double MOSTLY = 0.8;

    /** A year and another number, three numbers, or a month's length of letters between two. */
    private static final Pattern DATE_LIKE = Pattern.compile(
            "(?<!\\d)(?:(?:19|20)\\d\\d\\D{1,3}\\d\\d?\\D{1,3}\\d\\d?|\\d\\d?([./-])\\d\\d?\\1(?:\\d\\d){1,2}"
                    + "|\\p{L}{3}\\D{0,12}(?:\\d\\d?\\D{1,4})?(?<![-_#\\p{L}])(?:19|20)\\d\\d)(?!\\d)");

    private final List<Column> all;
    private final Column whole;
    private final Column column;
    private final int[] rows;
    private final double level;

    /** @param all the unused columns, which share the chance of a false doubt */
    Unused(Column whole, List<Column> all) {
        this.all = all;
        // A stride would fall in step with rows that take turns.
        this.rows = whole.size() <= MOST_ROWS
                ? IntStream.range(0, whole.size()).toArray()
                : new SplittableRandom(1)
                        .ints(MOST_ROWS, 0, whole.size())
                        .distinct()
                        .sorted()
                        .toArray();
        this.whole = whole;
        this.column = whole.size() <= MOST_ROWS ? whole : whole.select(rows);
        this.level = FALSE_DOUBTS / all.size();
    }

    /** The column, with all its rows. */
    public Column column() {
        return whole;
    }

    /** The other columns that were not used. */
    public List<Column> others() {
        return all.stream().filter(other -> other != whole).toList();
    }

    /** Whether it holds numbers with which some scores, one for each row, rise or fall. */
    public boolean movesWith(double[] scores) {
        double[] numbers = column.lenientNumbers();
        double[] own = Association.at(scores, rows);
        return isTelling(Association.rising(numbers, own))
                || isTelling(Association.rising(
                        numbers, Arrays.stream(own).map(score -> -score).toArray()));
    }

    /** Whether it holds names, or so few different numbers that they may be names, and most of them recur. */
    public boolean isLabels() {
        int names = column.groups().labels().size();
        boolean words = column.is(ColumnKind.TEXT, ColumnKind.PASS_FAIL);
        return names > 1 && 2 * names <= column.size() && (words || names * names <= 4 * column.size());
    }

    /** Whether it has just two different entries, or one beside blanks. */
    public boolean isTwoValued() {
        int names = column.names().labels().size();
        return column.size() > 2 && (names == 2 || (names == 1 && column.filled() < column.size()));
    }

    /** Whether it holds labels by which some scores, one for each row, differ. */
    public boolean splits(double[] scores) {
        return isLabels() && isTelling(Association.among(column.groups().codes(), Association.at(scores, rows)));
    }

    /** Whether each of its names stands beside only one of some others, so that it adds nothing to them. */
    public boolean isImpliedBy(int[] groups) {
        int[] own = column.groups().codes();
        Map<Integer, Integer> seen = new HashMap<>();
        return IntStream.range(0, rows.length)
                .allMatch(i -> seen.computeIfAbsent(groups[rows[i]], any -> own[i]) == own[i]);
    }

    /** Whether it holds amounts above 0 with which some counts rise, as they do with their exposure. */
    public boolean looksLikeExposureOf(double[] counts) {
        double[] amounts = amounts();
        double[] own = Association.at(counts, rows);
        return IntStream.range(0, own.length)
                        .allMatch(i -> Double.isNaN(own[i]) || amounts[i] > 0 || (amounts[i] == 0 && own[i] == 0))
                && isTelling(Association.rising(amounts, own))
                && all.stream().noneMatch(this::isOutOf);
    }

    /**
     * Whether it may say how many each row stands for. Such numbers are whole, and they start at 1 and have a long
     * tail, or depend on the kind of row, or stand beside kinds that each have a single row.
     */
    public boolean looksLikeQuantity(int[] kinds) {
        double[] amounts = amounts();
        double[] sorted =
                Arrays.stream(amounts).filter(Double::isFinite).sorted().toArray();
        if (sorted.length < MOSTLY * amounts.length || !Counts.areWhole(sorted) || sorted[sorted.length - 1] <= 1) {
            return false;
        }
        int[] own = Arrays.stream(rows).map(row -> kinds[row]).toArray();
        boolean tailed = sorted[0] == 1 && sorted[sorted.length - 1] >= 4 * Medians.ofSorted(sorted);
        return tailed
                || Arrays.stream(own).distinct().count() == own.length
                || isTelling(Association.among(own, Association.ranks(amounts)));
    }

    /** Whether it is text that reads like dates, although they could not be read. */
    public boolean looksLikeDates() {
        return column.is(ColumnKind.TEXT)
                && column.names().labels().size() > 2
                && IntStream.range(0, column.size())
                                .filter(row ->
                                        DATE_LIKE.matcher(column.shown(row)).find())
                                .count()
                        >= MOSTLY * column.filled();
    }

    /** The doubt that it parts the rows into groups which differ; {@code what} are the values, such as "lives". */
    public Doubt asGroups(String what) {
        return Doubt.of(
                "The %s differ by %s, which was not used; give %s for an answer for each.",
                what, whole.quoted(), whole.as("by"));
    }

    /** Its numbers, which are all NaN if it holds none. */
    private double[] amounts() {
        if (column.is(ColumnKind.NUMBERS)) {
            return column.lenientNumbers();
        }
        double[] none = new double[rows.length];
        Arrays.fill(none, Double.NaN);
        return none;
    }

    /** Whether it is itself a count out of another column, which is then the exposure of both. */
    private boolean isOutOf(Column other) {
        return other != whole
                && other.is(ColumnKind.NUMBERS)
                && Counts.areWhole(amounts())
                && ValueColumns.areSizesOf(other, whole)
                && isTelling(Association.rising(other.select(rows).lenientNumbers(), amounts()));
    }

    private boolean isTelling(Association found) {
        return found.p() < level && found.explained() >= LEAST_EXPLAINED;
    }
}
