package org.verdict.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.verdict.internal.Text;
import org.verdict.table.Derived.Place;
import org.verdict.table.grid.Format;
import org.verdict.table.layout.Layout;
import org.verdict.table.words.DateNumbers;
import org.verdict.table.words.Heading;
import org.verdict.table.words.Names;
import org.verdict.table.words.NumberText;
import org.verdict.table.words.PeriodWords;

/** A table whose periods run along its row of headings, with a row for each series. */
final class Across {
    /** Fewer periods give no answer, and three headings rise too often by chance. */
    private static final int FEWEST_PERIODS = 4;

    private static final int MOST_ROWS_OF_ONE_SERIES = 4;

    private final Table source;
    private final List<Column> periods;
    private final List<Column> labels;
    private final List<Column> headings;
    private final List<Column> calendar;
    private Table stacked;
    private Table transposed;

    private Across(Table source, Layout layout, List<Column> periods, List<Column> headings, Heading unit) {
        this.source = source;
        this.periods = periods;
        this.headings = headings;
        this.labels = source.columns().stream()
                .filter(column -> column.number() < periods.get(0).number())
                .toList();
        this.calendar = new ArrayList<>();
        Column first = headings.get(0);
        String place = "row " + first.sheetRow(0);
        String corner = labels.isEmpty() ? "" : labels.get(labels.size() - 1).heading();
        // The corner names the periods only if it cannot be naming the rows.
        boolean named =
                Heading.namesPeriod(corner) && labels.get(labels.size() - 1).is(ColumnKind.TEXT);
        String name = named ? corner : Text.capitalised(Heading.plain(unit.name()));
        ColumnKind kind =
                unit == Heading.DATE ? ColumnKind.DATES : first.text(0) == null ? ColumnKind.SEQUENCE : ColumnKind.TEXT;
        calendar.add(Derived.rearranged(
                ColumnTitle.derived(name, place), kind, periods.size(), i -> new Place(headings.get(i), 0)));
        double[] years = periods.stream()
                .mapToDouble(column -> NumberText.parse(layout.header().above(column.number() - 1), true)
                        .orElse(Double.NaN))
                .toArray();
        if (unit != Heading.DATE && Arrays.stream(years).allMatch(DateNumbers::isYear)) {
            calendar.add(Derived.figures(
                    calendar.get(0),
                    "Year",
                    ColumnKind.SEQUENCE,
                    Format.GENERAL,
                    years,
                    i -> List.of(new Place(headings.get(i), 0))));
        }
    }

    /** That shape, if most of the table's headings are periods of one kind. */
    static Optional<Across> in(Table table, Layout layout) {
        OptionalInt naming = layout.header().namingRow();
        if (naming.isEmpty() || table.rows() == 0 || table.columns().size() < FEWEST_PERIODS) {
            return Optional.empty();
        }
        Map<Column, Column> headings = new HashMap<>();
        Map<Heading, List<Column>> byUnit = new EnumMap<>(Heading.class);
        for (Column column : table.columns()) {
            Column heading = Table.column(layout, column.number() - 1, new int[] {naming.getAsInt()});
            headings.put(column, heading);
            unitOf(heading)
                    .filter(any -> !column.is(ColumnKind.TEXT, ColumnKind.DATES))
                    .ifPresent(unit -> byUnit.computeIfAbsent(unit, any -> new ArrayList<>())
                            .add(column));
        }
        return byUnit.entrySet().stream()
                .filter(unit -> unit.getValue().size() >= FEWEST_PERIODS
                        && 2 * unit.getValue().size() > table.columns().size())
                .map(unit -> new Across(
                        table,
                        layout,
                        unit.getValue(),
                        unit.getValue().stream().map(headings::get).toList(),
                        unit.getKey()))
                .filter(Across::hasNoDatesDown)
                .findFirst();
    }

    /**
     * A row for each series and period. Where the rows are one series' counts and sizes, or an argument names one, each
     * becomes a column instead.
     */
    Optional<Table> table(List<ColumnChoice> named) {
        if (labels.size() == 1
                && named.stream()
                        .anyMatch(choice -> labels.get(0).names().labels().stream()
                                .anyMatch(label -> choice.is(Names.key(label))))) {
            return Optional.of(transposed());
        }
        if (named.stream()
                .anyMatch(choice -> (source.hasColumn(choice.key()) || choice.given() instanceof Double)
                        && periods.contains(source.find(choice)))) {
            return Optional.empty();
        }
        return Optional.of(labels.size() == 1 && isOneSeries(labels.get(0)) ? transposed() : stacked());
    }

    private static Optional<Heading> unitOf(Column heading) {
        String text = heading.text(0);
        double number =
                text == null ? heading.stored(0) : NumberText.parse(text, true).orElse(Double.NaN);
        if (text == null && heading.format(0).meaning() == Format.Meaning.DATE) {
            return Optional.of(Heading.DATE);
        }
        if (number == Math.rint(number)) {
            return Optional.of(DateNumbers.isYear(number) ? Heading.YEAR : Heading.PERIOD);
        }
        return text == null ? Optional.empty() : PeriodWords.unitOf(text);
    }

    /** Beside dates that run down, numbered columns are repeats or machines. Years beside months are one series. */
    private boolean hasNoDatesDown() {
        boolean numbered = calendar.get(0).said().equals(Optional.of(Heading.PERIOD));
        return labels.stream().noneMatch(label -> label.is(ColumnKind.DATES))
                && !(numbered
                        && (source.rows() > periods.size()
                                || labels.stream().anyMatch(label -> label.is(ColumnKind.SEQUENCE))));
    }

    private boolean isOneSeries(Column label) {
        return label.is(ColumnKind.TEXT)
                && (source.rows() == 1
                        || (source.rows() <= MOST_ROWS_OF_ONE_SERIES
                                && label.names().labels().stream().anyMatch(Heading::namesSizes)));
    }

    private Table stacked() {
        if (stacked == null) {
            int width = periods.size();
            int size = width * source.rows();
            int[] rowOfEach = IntStream.range(0, size).map(i -> i / width).toArray();
            int[] periodOfEach = IntStream.range(0, size).map(i -> i % width).toArray();
            List<Column> columns = new ArrayList<>();
            for (Column label : labels) {
                boolean years = label.heading().isEmpty() && DateNumbers.isYear(label.stored(0));
                boolean corner = label.heading().equals(calendar.get(0).heading());
                int[] named = GroupLabels.namingRows(label);
                columns.add(Derived.rearranged(
                        years || corner
                                ? ColumnTitle.derived(
                                        years ? "Year" : "Series", label.title().place())
                                : label.title(),
                        years ? ColumnKind.SEQUENCE : kindOfLabel(label),
                        size,
                        i -> new Place(label, named[rowOfEach[i]])));
            }
            calendar.forEach(part -> columns.add(
                    Derived.rearranged(part.title(), part.kind(), size, i -> new Place(part, periodOfEach[i]))));
            columns.add(Derived.rearranged(
                    ColumnTitle.derived("value", "the cells below the periods"),
                    ColumnKind.NUMBERS,
                    size,
                    i -> new Place(periods.get(periodOfEach[i]), rowOfEach[i])));
            stacked = new Table(source, columns, reshaping());
        }
        return stacked;
    }

    /** A number before the periods describes its series, as a code does, and is no rival for the cells below them. */
    private static ColumnKind kindOfLabel(Column label) {
        return label.is(ColumnKind.NUMBERS) && !label.isHeaded(Heading.SIZE_WORDS)
                ? ColumnKind.IDENTIFIERS
                : label.kind();
    }

    private Table transposed() {
        if (transposed == null) {
            List<Column> columns = new ArrayList<>(calendar);
            Column label = labels.get(0);
            IntStream.range(0, source.rows())
                    .mapToObj(row -> Derived.rearranged(
                            ColumnTitle.derived(label.shown(row), "row " + label.sheetRow(row)),
                            ColumnKind.NUMBERS,
                            periods.size(),
                            i -> new Place(periods.get(i), row)))
                    .forEach(columns::add);
            transposed = new Table(source, columns, reshaping());
        }
        return transposed;
    }

    private String reshaping() {
        List<Column> beyond = source.columns().stream()
                .filter(column -> !labels.contains(column) && !periods.contains(column))
                .toList();
        return Text.format(
                "The periods run across the sheet, from %s to %s%s.",
                headings.get(0).address(0),
                headings.get(headings.size() - 1).address(0),
                beyond.isEmpty() ? "" : ", without " + Table.quoted(beyond));
    }
}
