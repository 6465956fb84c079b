package org.verdict.question.life;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.verdict.internal.Text;
import org.verdict.internal.WrongKindException;
import org.verdict.numerics.InputException;
import org.verdict.question.life.LifeLayout.Group;
import org.verdict.table.Column;
import org.verdict.table.ColumnChoice;
import org.verdict.table.ColumnKind;
import org.verdict.table.Reading;
import org.verdict.table.words.Heading;
import org.verdict.table.words.Names;
import org.verdict.table.words.PeriodWords;

/**
 * A row for each shipment, with its size and then its returns in each later period. The columns are periods of the
 * calendar, so that later rows start further right, or ages, so that they end sooner. The shape is judged by all rows.
 */
final class WarrantyTriangle {
    /**
     * Unless its headings repeat the rows' names, a triangle is known only by its blanks, and needs so many columns.
     */
    private static final int FEWEST_UNNAMED = 3;

    private final Optional<Column> label;
    private final Column shipped;
    private final List<Column> periods;
    private final double[][] returns;
    private final int rows;

    /** For each of all the rows, the place among the periods of its first, and of the one after its last. */
    private final int[] firsts;

    private final int[] afters;
    private boolean ownPeriodCounts;

    private WarrantyTriangle(Optional<Column> label, Column shipped, List<Column> periods) {
        this.label = label;
        this.shipped = shipped;
        this.periods = periods;
        returns = periods.stream()
                .map(column -> column.unfiltered().lenientNumbers())
                .toArray(double[][]::new);
        rows = shipped.unfiltered().size();
        firsts = new int[rows];
        afters = new int[rows];
        Arrays.fill(afters, periods.size());
    }

    /** The lives, if the table has this shape. */
    static Optional<LifeLayout> in(Reading reading, LifeQuestion asked) {
        if (Stream.of(asked.times(), asked.failed(), asked.starts(), asked.ended(), asked.survivors())
                        .anyMatch(ColumnChoice::isNamed)
                || asked.shipped().is("none")) {
            return Optional.empty();
        }
        List<Column> numbers =
                reading.free(column -> column.is(ColumnKind.NUMBERS, ColumnKind.SEQUENCE, ColumnKind.EMPTY));
        // The periods may be numbered, so the sizes are the first or the second column of numbers.
        for (Column shipped :
                reading.named(asked.shipped()).map(List::of).orElse(numbers.subList(0, Math.min(2, numbers.size())))) {
            List<Column> periods = numbers.stream()
                    .filter(column -> column.number() > shipped.number())
                    .toList();
            Optional<Column> label = reading.columns().stream()
                    .filter(column -> column.number() < shipped.number())
                    .reduce((a, b) -> b);
            if (periods.size() > 1) {
                WarrantyTriangle triangle = new WarrantyTriangle(label, shipped, withoutTotal(periods));
                if (triangle.holdsReturns() && (triangle.followsHeadings() || triangle.followsBlanks())) {
                    return Optional.of(triangle.read(reading));
                }
            }
        }
        return Optional.empty();
    }

    /** A last column is a total if it is the sum of the others in each row, whatever its heading. */
    private static List<Column> withoutTotal(List<Column> periods) {
        List<Column> others = periods.subList(0, periods.size() - 1);
        Column last = periods.get(others.size()).unfiltered();
        boolean total = others.size() > 1
                && last.filled() > 1
                && IntStream.range(0, last.size())
                        .allMatch(row -> last.isMissing(row)
                                || last.stored(row)
                                        == others.stream()
                                                .mapToDouble(column ->
                                                        column.unfiltered().stored(row))
                                                .filter(Double::isFinite)
                                                .sum());
        return total ? others : periods;
    }

    private boolean holdsReturns() {
        Column sizes = shipped.unfiltered();
        return 2
                        * IntStream.range(0, rows)
                                .filter(row -> sizes.stored(row) > sum(row, 0, periods.size()))
                                .count()
                > rows;
    }

    /** Places each row by the heading that repeats its name, or else by its neighbour. */
    private boolean followsHeadings() {
        int[] own = label.map(this::placesOfNames).orElseGet(() -> new int[0]);
        int anchor = IntStream.range(0, own.length)
                .filter(row -> own[row] >= 0)
                .findFirst()
                .orElse(-1);
        if (anchor < 0) {
            return false;
        }
        int last = IntStream.range(0, rows).filter(row -> own[row] >= 0).max().orElseThrow();
        int step = own[last] < own[anchor] ? -1 : 1;
        int[] codes = label.orElseThrow().unfiltered().names().codes();
        Map<Integer, Integer> placed = new HashMap<>();
        for (int row = 0; row < rows; row++) {
            int beside = row < anchor ? own[anchor] - step * (anchor - row) : row > 0 ? firsts[row - 1] + step : 0;
            firsts[row] = own[row] >= 0 ? own[row] : placed.computeIfAbsent(codes[row], any -> beside);
        }
        long returning = IntStream.range(0, rows)
                .filter(row -> own[row] >= 0 && returns[own[row]][row] > 0)
                .count();
        ownPeriodCounts = returning > 1 || (returning == 1 && own[0] == 0 && returns[0][0] > 0);
        Arrays.setAll(firsts, row -> firsts[row] + (ownPeriodCounts ? 0 : 1));
        return holdsPlaces();
    }

    /** Whether hardly any returns come before the places that were found. If not, they are forgotten. */
    private boolean holdsPlaces() {
        // Numbered periods also match the headings of ages, but then the returns start at the left.
        int early = (int) IntStream.range(0, rows)
                .filter(row -> sum(row, 0, firsts[row]) > 0)
                .count();
        boolean fits = early <= 1 + rows / 10
                && !isStaircase(false)
                && Arrays.stream(firsts).allMatch(first -> first >= 0 || isNamedByDates());
        if (!fits) {
            Arrays.fill(firsts, 0);
            ownPeriodCounts = false;
        }
        return fits;
    }

    private boolean isNamedByDates() {
        return label.filter(column -> column.is(ColumnKind.DATES, ColumnKind.TEXT))
                .isPresent();
    }

    private int[] placesOfNames(Column filtered) {
        Column names = filtered.unfiltered();
        Map<Object, Integer> places = new HashMap<>();
        for (int i = 0; i < periods.size(); i++) {
            int place = i;
            places.put(Names.key(periods.get(i).heading()), i);
            if (names.is(ColumnKind.DATES)) {
                names.span(periods.get(i).heading()).ifPresent(span -> places.put(span.start(), place));
            }
        }
        LocalDateTime[] dates = names.is(ColumnKind.DATES) ? names.dates() : new LocalDateTime[rows];
        return IntStream.range(0, rows)
                .map(row -> places.getOrDefault(dates[row], places.getOrDefault(Names.key(names.shown(row)), -1)))
                .toArray();
    }

    private boolean followsBlanks() {
        Set<LifeHeading> others =
                Set.of(LifeHeading.REMOVED, LifeHeading.REMAINING, LifeHeading.CENSOR, LifeHeading.COUNT);
        if (periods.size() < FEWEST_UNNAMED
                || rows < FEWEST_UNNAMED
                || periods.stream().map(LifeHeading::of).anyMatch(others::contains)) {
            return false;
        }
        if (isStaircase(true)) {
            Arrays.setAll(firsts, row -> row);
            return true;
        }
        Arrays.setAll(afters, row -> Math.min(periods.size(), oldest() - row));
        return isStaircase(false);
    }

    /** Whether the cells before a diagonal are empty or 0, or those after the other diagonal are empty. */
    private boolean isStaircase(boolean calendar) {
        if (calendar) {
            return rows <= periods.size() + 1
                    && IntStream.range(0, rows).allMatch(row -> sum(row, 0, row) == 0)
                    && IntStream.range(0, rows)
                                    .filter(row -> sum(row, row, periods.size()) > 0)
                                    .count()
                            >= FEWEST_UNNAMED;
        }
        int oldest = oldest();
        return IntStream.range(0, rows)
                                .filter(row -> width(row) < periods.size() && width(row) == oldest - row)
                                .count()
                        >= 2
                && oldest >= rows - 1
                && IntStream.range(0, rows).filter(row -> returns[0][row] > 0).count() > 1;
    }

    /** With columns of ages, the first row's age: each row is a period younger, and ends by its age. */
    private int oldest() {
        return IntStream.range(0, rows)
                .filter(row -> width(row) > 0)
                .map(row -> width(row) + row)
                .max()
                .orElse(0);
    }

    private int width(int row) {
        int width = periods.size();
        while (width > 0 && Double.isNaN(returns[width - 1][row])) {
            width--;
        }
        return width;
    }

    private double sum(int row, int from, int to) {
        return IntStream.range(Math.max(0, from), Math.min(to, periods.size()))
                .mapToDouble(i -> returns[i][row])
                .filter(Double::isFinite)
                .sum();
    }

    private LifeLayout read(Reading reading) {
        double[] sizes = reading.use("shipped", shipped).counts();
        label.ifPresent(column -> reading.use("periods", column));
        // Headings that were typed ahead, for periods to come, are not time in service.
        int seen = IntStream.range(0, rows).map(this::width).max().orElseThrow();
        double[][] counts = periods.stream()
                .map(column -> reading.use("returns", column).counts())
                .toArray(double[][]::new);
        periods.forEach(reading::keepBlanks);
        Map<Integer, Integer> amongAll = new HashMap<>();
        IntStream.range(0, rows)
                .forEach(row -> amongAll.put(shipped.unfiltered().sheetRow(row), row));
        List<Group> groups = new ArrayList<>();
        for (int row = 0; row < sizes.length; row++) {
            int whole = amongAll.get(shipped.sheetRow(row));
            int first = firsts[whole];
            double back = sum(whole, 0, seen);
            if (Double.isNaN(sizes[row]) && back == 0) {
                continue;
            }
            if (first < 0) {
                throw new WrongKindException(
                        "The returns of row %s from before %s are missing: add those periods, or leave the row"
                                + " out with where.",
                        shipped.sheetRow(row), periods.get(0).quoted());
            }
            for (int i = 0; i < seen; i++) {
                if (counts[i][row] > 0 && i < first) {
                    throw new InputException(
                            "%s is %s, but units cannot come back before the period after their shipment.",
                            periods.get(i).address(row), counts[i][row]);
                }
                if (counts[i][row] > 0) {
                    groups.add(Group.of(row, i - first, i - first + 1, counts[i][row]));
                }
            }
            Shipments.addSurvivors(
                    groups, shipped, row, sizes[row], back, Math.max(0, Math.min(seen, afters[whole]) - first));
        }
        reading.remark(Text.format(
                "Each row is a shipment. A return in its first period%s failed between ages 0 and 1, and so on.",
                ownPeriodCounts ? ", that of the shipment itself," : ""));
        return LifeLayout.of(groups, unit());
    }

    private String unit() {
        boolean months = label.filter(column -> column.is(ColumnKind.DATES)
                        ? DatedLives.areMonths(column)
                        : PeriodWords.unitOf(column.shown(0)).equals(Optional.of(Heading.MONTH)))
                .isPresent();
        return months
                ? "months"
                : Stream.concat(label.stream(), periods.stream())
                        .map(LifeHeading::unit)
                        .filter(unit -> !unit.isEmpty())
                        .findFirst()
                        .orElse("periods");
    }
}
