package org.verdict.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.verdict.internal.Message;
import org.verdict.internal.WrongKindException;
import org.verdict.table.grid.Cell;
import org.verdict.table.grid.Grid;
import org.verdict.table.layout.Header;
import org.verdict.table.layout.Layout;
import org.verdict.table.layout.Outline;
import org.verdict.table.words.Listing;
import org.verdict.table.words.Names;

/** The columns of a user's table, with all its rows of data. Every reading of the same cells can share it. */
public final class Table {
    private static final long BYTES_OF_LAYOUT = 100_000;
    private static final long BYTES_PER_CELL = 24;

    private final Grid grid;
    private final List<Column> columns;
    private final List<String> passedOver;
    private final List<String> doubts;
    private final Optional<Layout> layout;
    private final String reshaping;
    private Optional<Across> across;

    private SummingNames summingNames;

    private Table(Grid grid, Layout layout, int[] rows, List<String> passedOver, List<String> doubts) {
        this.grid = grid;
        this.columns = IntStream.range(0, grid.columns())
                .mapToObj(index -> column(layout, index, rows))
                .toList();
        this.passedOver = passedOver;
        this.doubts = doubts;
        this.layout = Optional.of(layout);
        this.reshaping = "";
        columns.forEach(column -> column.standsIn(this));
    }

    /** The same cells in other columns, with the sentence that says how. */
    Table(Table source, List<Column> columns, String reshaping) {
        this.grid = source.grid;
        this.columns = columns;
        this.passedOver = source.passedOver;
        this.doubts = List.of();
        this.layout = Optional.empty();
        this.reshaping = reshaping;
    }

    /** Finds the headings and the rows of data. A row that holds one of the headings given is above the data. */
    public static Table of(Grid grid, Set<String> headings) {
        List<String> doubts = new ArrayList<>();
        Layout layout = new Layout(grid, headings, doubts);
        return new Table(grid, layout, layout.rows(), layout.passedOver(), doubts);
    }

    /** The table with its rows of totals as data, if the conditions of {@code where} ask for one by its label. */
    public Table withSummariesFor(String where) {
        Set<String> asked = Where.namesIn(where);
        if (asked.isEmpty() || layout.isEmpty() || layout.get().summaryRows().length == 0) {
            return this;
        }
        Layout found = layout.get();
        List<Column> labels =
                columns().stream().filter(column -> column.is(ColumnKind.TEXT)).toList();
        labels.forEach(column -> column.names().labels().forEach(name -> asked.remove(Names.key(name))));
        int[] wanted = Arrays.stream(found.summaryRows())
                .filter(row -> labels.stream()
                        .anyMatch(column -> asked.contains(Names.key(grid.shown(row, column.number() - 1)))))
                .toArray();
        return wanted.length == 0
                ? this
                : new Table(
                        grid,
                        found,
                        IntStream.concat(Arrays.stream(found.rows()), Arrays.stream(wanted))
                                .sorted()
                                .toArray(),
                        List.of(),
                        doubts);
    }

    /** The headings that some arguments name, for {@link #of}. */
    public static Set<String> headingsIn(List<ColumnChoice> named) {
        return named.stream()
                .filter(choice -> choice.given() instanceof String text && !text.matches("\\h*\\d{1,3}\\h*"))
                .map(ColumnChoice::key)
                .collect(Collectors.toSet());
    }

    /** The cells that it was read from. */
    public Grid grid() {
        return grid;
    }

    /** About the memory that it holds, with what its columns remember. */
    public long bytes() {
        return BYTES_OF_LAYOUT + grid.bytes() + BYTES_PER_CELL * grid.rows() * grid.columns();
    }

    /** The number of rows of data. */
    public int rows() {
        return columns.isEmpty() ? 0 : columns.get(0).size();
    }

    /** The table's own columns, without empty ones and without workings at its side. */
    public List<Column> columns() {
        return columns.stream().filter(Column::isMain).toList();
    }

    /** Whether the text is a way to write the heading of one of the columns. */
    public boolean hasColumn(String heading) {
        return !headed(Names.key(heading)).isEmpty();
    }

    /**
     * The table with its periods running down, if they run across the sheet. It stays as it is if an argument names
     * the column of one period.
     */
    public Table withPeriodsDown(List<ColumnChoice> named) {
        if (across == null) {
            across = layout.flatMap(found -> Across.in(this, found));
        }
        return across.flatMap(shape -> shape.table(named)).orElse(this);
    }

    /** The column that an argument names. A number is a place in the range if it can be, and text is a heading. */
    public Column find(ColumnChoice choice) {
        String key = choice.key();
        int place = key.matches("\\d{1,5}") ? Integer.parseInt(key) : 0;
        Optional<Column> placed = columns.stream()
                .filter(column -> place > 0 && column.number() == place)
                .findFirst();
        List<Column> matching = headed(key);
        if (placed.isPresent() && (matching.isEmpty() || choice.given() instanceof Double)) {
            return placed.get();
        }
        if (matching.size() > 1) {
            throw new WrongKindException(Message.of(
                            "%s names %s, which heads %s: give the column's number in the range, such as %s.",
                            choice.argument(),
                            Cell.describe(choice.given()),
                            quoted(matching),
                            matching.get(0).number())
                    .offering(Column.each(matching, choice.argument())));
        }
        if (matching.isEmpty()) {
            throw new WrongKindException(
                    "%s names %s, but the table's columns are %s.",
                    choice.argument(), Cell.describe(choice.given()), quoted(columns()));
        }
        return matching.get(0);
    }

    /** Some columns as a sentence lists them. */
    public static String quoted(List<Column> columns) {
        return Listing.of(columns.size(), i -> columns.get(i).quoted());
    }

    /** The names whose rows sum up those of others. */
    SummingNames summingNames() {
        if (summingNames == null) {
            summingNames = new SummingNames(this);
        }
        return summingNames;
    }

    /** Every column of the range. */
    List<Column> allColumns() {
        return columns;
    }

    /** The rows that are no data, such as "row 14 (notes)". */
    List<String> passedOver() {
        return passedOver;
    }

    /** The doubts about which rows are data. */
    List<String> doubts() {
        return doubts;
    }

    /** How it was made from the sheet's columns, or "" if these are its own. */
    String reshaping() {
        return reshaping;
    }

    /** Some rows of one of a grid's columns. */
    static Column column(Layout layout, int index, int[] rows) {
        Outline outline = layout.outline();
        Grid grid = outline.grid();
        Header header = layout.header();
        String heading = header.heading(index);
        ColumnTitle title = new ColumnTitle(
                heading,
                "column " + grid.letters(index),
                index + 1,
                header.aliases(index),
                header.isUnique(index),
                Arrays.binarySearch(outline.main(), index) >= 0);
        return new Column(
                title,
                new SheetCells(grid, index, layout.summaryCells(index)),
                rows,
                outline.isTyped(index),
                () -> ColumnKind.of(layout, index),
                grid.dayZero());
    }

    private List<Column> headed(String key) {
        List<Column> exact = columns.stream()
                .filter(column -> Names.key(column.name()).equals(key))
                .toList();
        return exact.isEmpty()
                ? columns.stream().filter(column -> column.hasAlias(key)).toList()
                : exact;
    }
}
