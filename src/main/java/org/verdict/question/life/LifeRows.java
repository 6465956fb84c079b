package org.verdict.question.life;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.verdict.internal.Text;
import org.verdict.internal.WrongKindException;
import org.verdict.numerics.InputException;
import org.verdict.table.Column;
import org.verdict.table.Reading;

/** Reads the cells of life data as a time with numbers of failed and unfailed units, whatever the layout. */
final class LifeRows {
    /** What people write in place of the time of units that never failed. */
    private static final Pattern NO_END = Pattern.compile(
            "(?i)∞|inf|infinity|.*(?:surviv|running|remain|censored|suspen|unfailed|not failed|working|alive|no"
                    + " fail|intact|überleb).*|rest");

    private static final Pattern OPEN_CLASS = Pattern.compile("(?i)(?:>|over|above|after|beyond) ?\\d.*|\\d.*\\+");

    /** Day numbers of the years 1982 to 2064, as Calc counts them. */
    private static final double FIRST_DAY_NUMBER = 30_000;

    private static final double LAST_DAY_NUMBER = 60_000;

    /** Lives that all lie within this share of the least are closer together than real ones. */
    private static final double DATE_LIKE_SPREAD = 0.1;

    private final Reading reading;
    private final LifeColumns columns;

    /**
     * One row of the table.
     *
     * @param time NaN if the row has none
     */
    record Row(int index, double time, double failed, double unfailed) {
        double units() {
            return failed + unfailed;
        }
    }

    LifeRows(Reading reading, LifeColumns columns) {
        this.reading = reading;
        this.columns = columns;
    }

    /** Rows that each stand for one unit, or for as many alike as {@code counts} says. */
    List<Row> ofUnits() {
        double[] times = ages(columns.times(), columns.starts().isPresent());
        double[] failed = failures();
        double[] counts = columns.counts().map(Column::counts).orElseGet(() -> filled(1));
        return known(row -> new Row(row, times[row], failed[row] * counts[row], (1 - failed[row]) * counts[row]));
    }

    /** Rows that count the failed and the removed. Beside one of these counts, a blank for the other is none. */
    List<Row> ofCounts() {
        double[] times = ages(columns.times(), true);
        double[] failed = columns.failed().map(Column::counts).orElseGet(() -> filled(Double.NaN));
        double[] removed = columns.removed().map(Column::counts).orElseGet(() -> filled(Double.NaN));
        return known(row -> Double.isNaN(removed[row])
                ? new Row(row, times[row], failed[row], 0)
                : new Row(row, times[row], Double.isNaN(failed[row]) ? 0 : failed[row], removed[row]));
    }

    /** A column's ages, with NaN where there is none; {@code mayBeOpen} allows a word such as "survivors" for that. */
    double[] ages(Column column, boolean mayBeOpen) {
        if (LifeColumns.isCalendar(column)) {
            throw new WrongKindException(
                    "%s holds calendar dates, but lives are ages: name the dates on which the units started as"
                            + " began, and those of failure as ended.",
                    column.quoted());
        }
        String last = column.text(column.size() - 1);
        double[] ages = column.numbersExcept(text -> mayBeOpen
                && (saysUnfailed(text)
                        || (text.equals(last) && OPEN_CLASS.matcher(text).matches())));
        for (int row = 0; row < ages.length; row++) {
            if (ages[row] < 0) {
                throw new InputException(
                        "%s is %s, but %s must hold ages, which are 0 or more.",
                        column.address(row), ages[row], column.name());
            }
        }
        if (looksLikeDates(ages) && LifeHeading.unit(column).isEmpty()) {
            reading.doubt(
                    "The times in %s look like dates shown as numbers; if they are, subtract the date on which"
                            + " each unit started.",
                    column.quoted());
        }
        return ages;
    }

    /** Whether the last row has a word such as "survivors" in place of a time. */
    boolean endsWithSurvivors() {
        return saysUnfailed(columns.times().text(reading.rows() - 1));
    }

    /** Whether a cell's text, which may be null, speaks of units that never failed. */
    static boolean saysUnfailed(String text) {
        return text != null && NO_END.matcher(text).matches();
    }

    /** For each row, 1 if its units failed, 0 if they did not, or NaN. */
    private double[] failures() {
        Optional<Column> marks = columns.failed().or(columns::removed);
        if (marks.isEmpty()) {
            return columns.causes().map(FailureModes::marks).orElseGet(() -> filled(1));
        }
        Column column = marks.get();
        double[] marked = columns.failed().isPresent() ? column.failures() : column.successes();
        int blank = IntStream.range(0, marked.length)
                .filter(row ->
                        column.content(row).equals("") && !columns.times().isMissing(row))
                .findFirst()
                .orElse(-1);
        if (blank >= 0
                && Arrays.stream(marked).filter(Double::isFinite).distinct().count() < 2) {
            throw column.refusal(blank, "a mark for every unit, failed or not: fill in the blanks");
        }
        if (columns.failed().isPresent()) {
            return marked;
        }
        reading.remark("1 or yes in " + column.name() + " marks a unit that had not failed.");
        return Arrays.stream(marked).map(unfailed -> 1 - unfailed).toArray();
    }

    /** The rows that say what happened. */
    private List<Row> known(IntFunction<Row> reader) {
        List<Row> rows = IntStream.range(0, reading.rows()).mapToObj(reader).toList();
        long silent = rows.stream()
                .filter(row -> Double.isNaN(row.units()) && row.time() > 0)
                .count();
        if (silent > 0) {
            reading.doubt(
                    "Left out %s with a time but no outcome; fill in what happened, with 0 for no failure.",
                    Text.count(silent, "row"));
        }
        return rows.stream().filter(row -> !Double.isNaN(row.units())).toList();
    }

    private static boolean looksLikeDates(double[] ages) {
        var known = Arrays.stream(ages).filter(Double::isFinite).summaryStatistics();
        return known.getMin() >= FIRST_DAY_NUMBER
                && known.getMax() <= LAST_DAY_NUMBER
                && known.getMax() > known.getMin()
                && known.getMax() < (1 + DATE_LIKE_SPREAD) * known.getMin();
    }

    private double[] filled(double value) {
        double[] values = new double[reading.rows()];
        Arrays.fill(values, value);
        return values;
    }
}
