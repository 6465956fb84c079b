package org.verdict.question.best;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.verdict.internal.WrongKindException;
import org.verdict.numerics.InputException;
import org.verdict.table.Categories;
import org.verdict.table.Column;
import org.verdict.table.grid.Format;

/** A table's values sorted into their groups, in row order, whatever the layout. {@link GroupLayout} finds them. */
public final class Samples {
    private final List<String> names;
    private final String groupHeading;
    private final List<Column> columns;

    /** For each group, the cells that hold its values, each as its row times the number of columns plus its column. */
    private final int[][] cells;

    private final int[][] places;
    private final double[][] values;
    private final Optional<double[][]> trials;
    private Optional<Rows> byRow = Optional.empty();
    private String outOf = "";
    private boolean groupsByColumn = true;

    /** The group and the value, or the rate, of each row of a table that has one column of them. */
    @SuppressWarnings("ArrayRecordComponent") // There may be a million rows.
    record Rows(Column column, int[] groups, double[] values) {}

    /** The values, and any trials, are by column and row, and {@code groupOf} takes a row and a column. */
    private Samples(
            List<String> names,
            String groupHeading,
            List<Column> columns,
            double[][] values,
            Optional<double[][]> trials,
            IntBinaryOperator groupOf) {
        this.names = names;
        this.groupHeading = groupHeading;
        this.columns = columns;
        IntStream.Builder[] found =
                names.stream().map(name -> IntStream.builder()).toArray(IntStream.Builder[]::new);
        IntStream.Builder[] placed =
                names.stream().map(name -> IntStream.builder()).toArray(IntStream.Builder[]::new);
        int[] seen = new int[names.size()];
        for (int row = 0; row < values[0].length; row++) {
            for (int column = 0; column < values.length; column++) {
                int group = groupOf.applyAsInt(row, column);
                if (group == Categories.MISSING) {
                    continue;
                }
                if (!Double.isNaN(values[column][row])) {
                    found[group].add(row * values.length + column);
                    placed[group].add(seen[group]);
                }
                seen[group]++;
            }
        }
        places = Arrays.stream(placed).map(group -> group.build().toArray()).toArray(int[][]::new);
        cells = Arrays.stream(found).map(group -> group.build().toArray()).toArray(int[][]::new);
        this.values = byGroup(values);
        this.trials = trials.map(this::byGroup);
    }

    /** Each column is a group. */
    static Samples ofColumns(List<Column> columns) {
        return new Samples(namesOf(columns), "", columns, valuesOf(columns), Optional.empty(), (row, column) -> column);
    }

    /** Each row has the name of a group, and a value of that group in each of the columns. */
    static Samples ofRows(Column groups, List<Column> columns) {
        return ofRows(groups, columns, valuesOf(columns), Optional.empty());
    }

    /** Each row has the name of a group, and a count that was read from a column. */
    static Samples ofCounts(Column groups, Column column, double[] counts) {
        return ofRows(groups, List.of(column), new double[][] {counts}, Optional.empty());
    }

    /** Each row has the name of a group, and some successes among some trials. */
    static Samples ofTally(Column groups, Column successes, Column trials) {
        double[] sizes = trials.counts();
        double[] counts = GroupColumns.holdsWords(successes) ? successes.successes() : successes.counts();
        for (int row = 0; row < counts.length; row++) {
            // A word of pass or fail stands for all the trials of its row.
            counts[row] *= GroupColumns.holdsWords(successes) ? sizes[row] : 1;
            checkTrials(counts[row], sizes[row], successes.address(row), trials.address(row));
        }
        Samples samples =
                ofRows(groups, List.of(successes), new double[][] {counts}, Optional.of(new double[][] {sizes}));
        samples.outOf = GroupColumns.holdsWords(successes) ? "" : trials.heading();
        return samples;
    }

    /** The same with a count of failures in place of the trials. */
    static Samples ofPassesAndFailures(Column groups, Column passes, Column failures) {
        double[] counts = passes.counts();
        double[] sizes = failures.counts();
        for (int row = 0; row < counts.length; row++) {
            sizes[row] += counts[row];
            checkTrials(counts[row], sizes[row], passes.address(row), failures.address(row));
        }
        return ofRows(groups, List.of(passes), new double[][] {counts}, Optional.of(new double[][] {sizes}));
    }

    /** Each column is a group, with its trials in one of its two rows and its successes in the other. */
    static Samples ofTallyAcross(List<Column> columns, int rowOfTrials) {
        double[][] counts = new double[columns.size()][];
        double[][] sizes = new double[columns.size()][];
        for (int i = 0; i < counts.length; i++) {
            Column column = columns.get(i);
            counts[i] = new double[] {column.counts()[1 - rowOfTrials]};
            sizes[i] = new double[] {column.counts()[rowOfTrials]};
            checkTrials(counts[i][0], sizes[i][0], column.address(1 - rowOfTrials), column.address(rowOfTrials));
        }
        return new Samples(namesOf(columns), "", columns, counts, Optional.of(sizes), (row, column) -> column);
    }

    /** The groups' names, in the table's order. */
    public List<String> names() {
        return names;
    }

    /** The heading of the column of names, or "" if it has none or the groups are columns. */
    public String groupHeading() {
        return groupHeading;
    }

    /**
     * The heading of the values. It is "" if they have none or lie in several columns, and over words such as pass and
     * fail, where 1 stands for a pass whatever the heading says.
     */
    public String subject() {
        Column first = columns.get(0);

        return columns.size() == 1 && !first.saysPassOrFail() ? first.heading() : "";
    }

    /** The heading of the trials, or "". */
    String outOf() {
        return outOf;
    }

    Optional<Rows> byRow() {
        return byRow;
    }

    /** The number format of the values. */
    public Format format() {
        return columns.get(0).format();
    }

    /** Whether the values count successes among {@link #trials}. */
    public boolean isTallied() {
        return trials.isPresent();
    }

    /** Each group's values, with 1 for a pass and 0 for a failure. */
    public double[][] values() {
        return values.clone();
    }

    /** In a tally, the successes in each row of each group. */
    public int[][] successes() {
        return whole(values);
    }

    /** In a tally, the trials in each row of each group. */
    public int[][] trials() {
        return whole(trials.orElseThrow());
    }

    /** The columns that hold the values. */
    List<Column> columns() {
        return columns;
    }

    /** Whether each column is a group. */
    boolean isWide() {
        return groupsByColumn;
    }

    /** The row of each value. */
    int[][] rows() {
        return Arrays.stream(cells)
                .map(group ->
                        Arrays.stream(group).map(cell -> cell / columns.size()).toArray())
                .toArray(int[][]::new);
    }

    /** The place of each value among those of its group, with gaps counted. In a wide table that is its row. */
    int[][] places() {
        return Arrays.stream(places).map(int[]::clone).toArray(int[][]::new);
    }

    /** What stands beside each value in another column, which must have no gap there. */
    double[][] beside(Column column, double[] numbers) {
        return Arrays.stream(rows())
                .map(group -> Arrays.stream(group)
                        .mapToDouble(row -> {
                            if (Double.isNaN(numbers[row])) {
                                throw new WrongKindException(
                                        "%s is missing, but the value in %s needs it.",
                                        column.address(row), columns.get(0).address(row));
                            }
                            return numbers[row];
                        })
                        .toArray())
                .toArray(double[][]::new);
    }

    /** One of a group's values with its place, such as "206 in B7". */
    public String describe(int group, int position) {
        Column column = columns.get(cells[group][position] % columns.size());
        int row = cells[group][position] / columns.size();
        return column.shown(row) + " in " + column.address(row);
    }

    private static Samples ofRows(Column groups, List<Column> columns, double[][] values, Optional<double[][]> trials) {
        Categories names = groups.groups();
        if (names.labels().size() < 2) {
            throw new WrongKindException(
                    "%s names %s, but two or more are needed to compare.",
                    groups.quoted(), names.labels().isEmpty() ? "no group" : "only one group");
        }
        Samples samples = new Samples(
                names.labels(), groups.heading(), columns, values, trials, (row, column) -> names.codes()[row]);
        double[] rates = IntStream.range(0, groups.size())
                .mapToDouble(row ->
                        values[0][row] / trials.map(sizes -> sizes[0][row]).orElse(1.0))
                .toArray();
        samples.groupsByColumn = false;
        samples.byRow =
                Optional.of(new Rows(columns.get(0), names.codes(), rates)).filter(any -> columns.size() == 1);
        return samples;
    }

    private static List<String> namesOf(List<Column> columns) {
        return columns.stream()
                .map(column -> columns.stream()
                                        .filter(other -> other.name().equalsIgnoreCase(column.name()))
                                        .count()
                                > 1
                        ? column.quoted()
                        : column.name())
                .toList();
    }

    /** A pair of unknown words is read as pass/fail too, so that the refusal says how to recode it. */
    private static double[][] valuesOf(List<Column> columns) {
        return columns.stream()
                .map(column -> GroupColumns.holdsWords(column) ? column.successes() : column.numbers())
                .toArray(double[][]::new);
    }

    /** A row that lacks its successes is skipped. One that lacks only its trials would lose a count, so is refused. */
    private static void checkTrials(double successes, double trials, String ofSuccesses, String ofTrials) {
        if (Double.isNaN(successes)) {
            return;
        }
        if (Double.isNaN(trials)) {
            throw new WrongKindException("%s is missing, but the count in %s needs it.", ofTrials, ofSuccesses);
        }
        if (successes > trials) {
            throw new InputException(
                    "%s is %s, but it cannot be more than the %s trials in %s.",
                    ofSuccesses, successes, trials, ofTrials);
        }
        if (trials > Integer.MAX_VALUE) {
            throw new InputException("%s gives %s trials, but the most is %s.", ofTrials, trials, Integer.MAX_VALUE);
        }
    }

    private double[][] byGroup(double[][] byColumn) {
        int width = byColumn.length;
        return Arrays.stream(cells)
                .map(group -> Arrays.stream(group)
                        .mapToDouble(cell -> byColumn[cell % width][cell / width])
                        .toArray())
                .toArray(double[][]::new);
    }

    private static int[][] whole(double[][] counts) {
        return Arrays.stream(counts)
                .map(group ->
                        Arrays.stream(group).mapToInt(count -> (int) count).toArray())
                .toArray(int[][]::new);
    }
}
