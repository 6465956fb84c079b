package org.verdict.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.math3.stat.StatUtils;
import org.verdict.table.grid.Grid;
import org.verdict.table.layout.Layout;
import org.verdict.table.layout.Outline;
import org.verdict.table.words.DateNumbers;
import org.verdict.table.words.DurationText;
import org.verdict.table.words.Heading;
import org.verdict.table.words.Names;
import org.verdict.table.words.NumberText;
import org.verdict.table.words.Outcome;

/** What a column holds. Only {@link #NUMBERS} and {@link #PASS_FAIL} are taken for values without being named. */
public enum ColumnKind {
    EMPTY,
    /** Date cells, or dates as text. */
    DATES,
    /** Times of day, or lengths of time beside other numbers. */
    CLOCK,
    /** Years, period numbers or row numbers. Inspection times and group codes may look the same. */
    SEQUENCE,
    /** Numbers that identify, by their heading. */
    IDENTIFIERS,
    /** Measurements or counts, including a column of 1 and 0. */
    NUMBERS,
    /** TRUE and FALSE, or a known pair of words. */
    PASS_FAIL,
    TEXT;

    private static final int FEWEST_IN_SEQUENCE = 5;
    private static final int SMALLEST_SERIAL = 100_000;
    private static final int MOST_OUTCOME_WORDS = 6;
    private static final double SMALL_HOURS = 6.0 / 24;
    private static final double IN_ORDER = 0.9;

    /** A format such as [HH]:MM, or MM:SS with no hours. */
    private static final Pattern ELAPSED = Pattern.compile("\\[\\p{L}{1,2}]|^MM?:SS");

    /** Judges a column by the table's rows. */
    static ColumnKind of(Layout layout, int column) {
        ColumnKind kind = byItself(layout, column);
        if (kind != CLOCK) {
            return kind;
        }
        Outline outline = layout.outline();
        boolean alone =
                Arrays.stream(outline.main()).noneMatch(other -> other != column && byItself(layout, other) == NUMBERS);
        if (alone && areDurations(outline.grid(), column, layout.rows())) {
            return NUMBERS;
        }
        // As text, 1:10 and 08:00 may be names.
        return outline.holdsDurations(column) ? TEXT : CLOCK;
    }

    /** Lengths of time go up and down, and are written as no time of day is, or would fall in the small hours. */
    private static boolean areDurations(Grid grid, int column, int[] rows) {
        int[] sample = Outline.sample(rows);
        double[] days = Arrays.stream(sample)
                .mapToDouble(row -> grid.text(row, column) == null
                        ? grid.number(row, column)
                        : DurationText.days(grid.text(row, column), false).orElse(Double.NaN))
                .filter(Double::isFinite)
                .toArray();
        boolean written = Arrays.stream(sample)
                .anyMatch(row -> grid.text(row, column) == null
                        ? ELAPSED.matcher(grid.format(row, column).code()).find()
                        : !grid.text(row, column).contains(":") && DurationText.isCompound(grid.text(row, column)));
        Steps steps = new Steps(days);
        boolean ordered = days.length > FEWEST_IN_SEQUENCE
                && Math.max(steps.share(step -> step > 0), steps.share(step -> step < 0)) >= IN_ORDER;
        return !ordered && (written || StatUtils.max(days) > 1 || StatUtils.percentile(days, 75) < SMALL_HOURS);
    }

    private static ColumnKind byItself(Layout layout, int column) {
        Outline outline = layout.outline();
        String heading = layout.header().heading(column);
        int[] rows = layout.rows();
        Grid grid = outline.grid();
        int[] filled = Arrays.stream(Outline.sample(rows))
                .filter(row -> outline.role(row, column).compareTo(Outline.Role.MISSING) > 0)
                .toArray();
        if (filled.length == 0) {
            return EMPTY;
        }
        // The only date or number above a column of comments may stand in a title.
        if (Arrays.stream(filled).noneMatch(row -> outline.role(row, column) == Outline.Role.DATUM)) {
            Names names = new Names();
            Arrays.stream(filled).forEach(row -> names.add(grid.shown(row, column)));
            List<String> words = names.labels();
            return words.size() <= MOST_OUTCOME_WORDS && Outcome.ofAll(words).isPresent() ? PASS_FAIL : TEXT;
        }
        if (outline.holdsDates(column)) {
            return DATES;
        }
        if (outline.holdsDurations(column)) {
            return CLOCK;
        }
        return switch (grid.format(filled[filled.length / 2], column).meaning()) {
            case TIME -> CLOCK;
            case LOGICAL -> PASS_FAIL;
            default -> ofNumbers(numbers(grid, column, rows), heading, isFirstOfSeveral(outline, column), rows.length);
        };
    }

    private static boolean isFirstOfSeveral(Outline outline, int column) {
        return outline.main().length > 1 && outline.main()[0] == column;
    }

    /** Steps between neighbours matter, so these are the first numbers and not a sample. */
    private static double[] numbers(Grid grid, int column, int[] rows) {
        return Arrays.stream(rows)
                .mapToDouble(row -> grid.text(row, column) == null
                        ? grid.number(row, column)
                        : NumberText.parse(grid.text(row, column), true).orElse(Double.NaN))
                .limit(20_000)
                .filter(Double::isFinite)
                .toArray();
    }

    private static ColumnKind ofNumbers(double[] values, String heading, boolean first, int rows) {
        if (values.length == 0) {
            return NUMBERS;
        }
        Steps steps = new Steps(values);
        boolean whole = Arrays.stream(values).allMatch(value -> value == Math.rint(value));
        Optional<Heading> said = Heading.of(heading);
        if (Heading.namesPeriod(heading) && (whole || steps.areSorted())) {
            return DateNumbers.areDates(values, said.orElseThrow()) ? DATES : SEQUENCE;
        }
        if (whole && areIdentifiers(values, steps, said)) {
            return IDENTIFIERS;
        }
        boolean ordered =
                said.equals(Optional.of(Heading.ORDER)) && values.length > 2 && (steps.areSorted() || steps.restart());
        return ordered || (whole && (countsUp(values, steps, first) || areYears(values, steps, rows)))
                ? SEQUENCE
                : NUMBERS;
    }

    /** Long, distinct numbers under a word such as "order" are no observations, nor are evenly spaced Unix times. */
    private static boolean areIdentifiers(double[] values, Steps steps, Optional<Heading> said) {
        boolean serial = said.equals(Optional.of(Heading.ORDER))
                && !steps.areSorted()
                && Arrays.stream(values)
                                .filter(value -> value >= SMALLEST_SERIAL)
                                .distinct()
                                .count()
                        == values.length;
        boolean stamps = values.length >= FEWEST_IN_SEQUENCE
                && Arrays.stream(values)
                        .allMatch(value -> DateNumbers.unixTime(value).isPresent())
                && steps.areStrictlySorted()
                && steps.areMostly(steps.median());
        return said.equals(Optional.of(Heading.ID)) || serial || stamps;
    }

    /** Years that stand beside each of their months or groups, or only beside the first. */
    private static boolean areYears(double[] values, Steps steps, int rows) {
        return Arrays.stream(values).allMatch(DateNumbers::isYear)
                && steps.areSorted()
                && steps.share(step -> Math.abs(step) <= 1) == 1
                && rows
                        >= Math.max(
                                2 * FEWEST_IN_SEQUENCE,
                                3 * Arrays.stream(values).distinct().count());
    }

    /** Whether whole numbers under any heading run too evenly to be observations. */
    private static boolean countsUp(double[] values, Steps steps, boolean first) {
        boolean years = Arrays.stream(values).allMatch(DateNumbers::isYear);
        if (values.length < FEWEST_IN_SEQUENCE) {
            return first && values.length > 2 && steps.share(step -> step == 1) == 1 && (values[0] == 1 || years);
        }
        if (steps.areMostly(1) || steps.areMostly(-1)) {
            return first || steps.areStrictlySorted() || values.length >= 2 * FEWEST_IN_SEQUENCE;
        }
        boolean evenly = steps.areStrictlySorted() && steps.areMostly(values[1] - values[0]);

        return first && (evenly || steps.wrap() || (years && steps.creep()));
    }
}
