package org.verdict.table;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.verdict.internal.Option;
import org.verdict.internal.WrongKindException;
import org.verdict.numerics.InputException;
import org.verdict.table.grid.Cell;
import org.verdict.table.grid.Format;
import org.verdict.table.words.DateNumbers;
import org.verdict.table.words.DateText;
import org.verdict.table.words.Heading;
import org.verdict.table.words.Missing;
import org.verdict.table.words.Names;
import org.verdict.table.words.Outcome;
import org.verdict.table.words.Quantity;

/** One column of a table's data. Its rows count from 0, and are the same in every column of a {@link Reading}. */
public final class Column {
    private static final Map<String, Pattern> WORDS = new ConcurrentHashMap<>();

    private final Whole whole;
    private final ColumnCells cells;
    private final int[] rows;
    private NumberColumn numbers;
    private Categories names;
    private Categories groups;
    private double[] serials;
    private int filled = -1;

    /** What is settled once from all the table's rows, and shared by every selection of them. */
    private static final class Whole {
        private ColumnTitle title;
        private String plainHeading;
        private Optional<Heading> said;
        private LocalDate dayZero;
        private boolean typed;
        private Supplier<ColumnKind> judge;
        private ColumnKind kind;
        private Column column;
        private DateColumn dates;
        private Table table;
        private Boolean sumsUpRow;
    }

    /** @param typed whether it holds numbers or dates, where more words mark a missing value than among names */
    Column(
            ColumnTitle title,
            ColumnCells cells,
            int[] rows,
            boolean typed,
            Supplier<ColumnKind> kind,
            LocalDate dayZero) {
        this(new Whole(), cells, rows);
        whole.title = title;
        whole.plainHeading = Heading.plain(title.heading());
        whole.said = Heading.of(title.heading());
        whole.dayZero = dayZero;
        whole.typed = typed;
        whole.judge = kind;
        whole.column = this;
    }

    Column(ColumnTitle title, ColumnCells cells, int size, ColumnKind kind, LocalDate dayZero) {
        this(title, cells, IntStream.range(0, size).toArray(), kind != ColumnKind.TEXT, () -> kind, dayZero);
    }

    private Column(Whole whole, ColumnCells cells, int[] rows) {
        this.whole = whole;
        this.cells = cells;
        this.rows = rows;
    }

    /** The same column with only some of these rows, in the order given. */
    public Column select(int[] kept) {
        return new Column(
                whole, cells, Arrays.stream(kept).map(row -> rows[row]).toArray());
    }

    /** The heading, or "" if it has none. */
    public String heading() {
        return title().heading();
    }

    /** What the heading says of a column of numbers, such as that they are weeks. */
    public Optional<Heading> said() {
        return whole.said;
    }

    /** The advice to name it for an argument: by its heading, or by its number where that would not be enough. */
    public Option as(String argument) {
        boolean plain = title().unique() && !heading().matches("(?i)|none|auto|all|columns|0");
        return new Option(argument, plain ? heading() : (Object) (double) number());
    }

    /** The advice to name any one of some columns for an argument. */
    public static List<Option> each(List<Column> columns, String argument) {
        return columns.stream().map(column -> column.as(argument)).toList();
    }

    /** The heading, or a name such as "column B". */
    public String name() {
        return heading().isEmpty() ? title().place() : heading();
    }

    /** The name as a reason gives it, such as {@code "weight" (column B)}. */
    public String quoted() {
        return heading().isEmpty() ? name() : Cell.describe(heading()) + " (" + title().place() + ")";
    }

    /** Its number in the range, from 1, which a formula may give in place of the heading; 0 for a derived one. */
    public int number() {
        return title().number();
    }

    /** Whether the heading holds one of the words of a pattern in lower case, such as {@code "votes?|count"}. */
    public boolean isHeaded(String words) {
        return WORDS.computeIfAbsent(words, any -> Pattern.compile("(?<!\\p{L})(?:" + words + ")(?!\\p{L})"))
                .matcher(whole.plainHeading)
                .find();
    }

    /** What it holds, judged by all the table's rows, whatever {@code where} keeps. */
    public ColumnKind kind() {
        if (whole.kind == null) {
            whole.kind = whole.judge.get();
        }
        return whole.kind;
    }

    /** Whether it is of one of these kinds. */
    public boolean is(ColumnKind... kinds) {
        return Arrays.asList(kinds).contains(kind());
    }

    /** The number of rows. */
    public int size() {
        return rows.length;
    }

    /** The number of rows that are not missing. */
    public int filled() {
        if (filled < 0) {
            filled = (int)
                    IntStream.range(0, size()).filter(row -> !isMissing(row)).count();
        }
        return filled;
    }

    /** Whether the cell is blank, marked as missing, an error, or a formula that sums up the column. */
    public boolean isMissing(int row) {
        String text = text(row);
        if (text == null) {
            return Double.isNaN(stored(row));
        }
        return whole.typed ? Missing.replacesNumber(text) : Missing.isMark(text);
    }

    /** The cell's {@code Double} or {@code String}, which is "" for a blank. */
    public Object content(int row) {
        double number = cells.number(rows[row]);
        return Double.isNaN(number) ? shown(row) : (Object) number;
    }

    /** What the cell shows. */
    public String shown(int row) {
        double number = cells.number(rows[row]);
        return Double.isNaN(number)
                ? Objects.requireNonNullElse(cells.text(rows[row]), "")
                : format(row).shown().apply(number);
    }

    /** The cell's address, such as B7. */
    public String address(int row) {
        return cells.address(rows[row]);
    }

    /** The address of its first cell, or of the first that this was worked out from. */
    public String firstCell() {
        return cells.firstAddress(rows[0]);
    }

    /** The number that the sheet shows beside the row. */
    public int sheetRow(int row) {
        return cells.sheetRow(rows[row]);
    }

    /** The number format of the column's typical cell. */
    public Format format() {
        if (numbers != null && numbers.format().isPresent()) {
            return numbers.format().get();
        }
        int[] typical = IntStream.range(0, size())
                .filter(row -> !Double.isNaN(stored(row)))
                .limit(9)
                .toArray();
        return typical.length == 0 ? Format.GENERAL : format(typical[typical.length / 2]);
    }

    /** Each row's number, with NaN where it is missing. Other text is refused with its address. */
    public double[] numbers() {
        return numberColumn().values().clone();
    }

    /** The same, but with NaN for the cells whose text the caller understands, such as a last label "survivors". */
    public double[] numbersExcept(Predicate<String> understood) {
        return new NumberColumn(this, understood).values();
    }

    /**
     * The same with NaN for all that is no number. A slip is refused when a column is used, not while it is weighed.
     */
    public double[] lenientNumbers() {
        double[] stored = IntStream.range(0, size()).mapToDouble(this::stored).toArray();
        if (IntStream.range(0, size()).allMatch(row -> text(row) == null)) {
            return stored;
        }
        try {
            return numbersExcept(text -> Quantity.parse(text).isEmpty());
        } catch (WrongKindException mixed) {
            return stored;
        }
    }

    /** Each row's count, with NaN where it is missing. A negative number or a fraction is refused with its address. */
    public double[] counts() {
        double[] counts = numbers();
        for (int row = 0; row < counts.length; row++) {
            double whole = Math.rint(counts[row]);
            if (whole < 0 || Math.abs(counts[row] - whole) > 4 * Math.ulp(Math.max(1, whole)) || whole > 1e15) {
                throw new InputException(
                        "%s is %s, but %s must hold counts: whole numbers, 0 or more.",
                        address(row), counts[row], name());
            }
            counts[row] = whole;
        }
        return counts;
    }

    /** The unit or currency that was dropped from every number, or "". */
    public String unit() {
        return numbers == null ? "" : numbers.unit();
    }

    /** Each row's name. A number is a name too. The caller must not change the codes. */
    public Categories names() {
        if (names == null) {
            names = names(new Names());
        }
        return names;
    }

    /**
     * Each row's group. Where a name stands only in the first row of its block, as in merged cells, it is carried down.
     * NA is a group if it has about as many rows as the others.
     */
    public Categories groups() {
        if (groups == null) {
            groups = GroupLabels.of(this);
        }
        return groups;
    }

    /** Whether it is the sum or the mean of other columns in each row, by its formulas or its figures. */
    public boolean sumsUpRow() {
        if (whole.sumsUpRow == null) {
            whole.sumsUpRow = whole.table != null && RowSums.sumsUp(whole.column, whole.table.columns());
        }
        return whole.sumsUpRow;
    }

    /** Whether it holds words such as pass and fail, which mean the same under any heading. Yes and no do not. */
    public boolean saysPassOrFail() {
        return is(ColumnKind.PASS_FAIL)
                && names().labels().stream()
                        .flatMap(word -> Outcome.of(word).stream())
                        .anyMatch(outcome -> outcome == Outcome.PASS || outcome == Outcome.FAIL);
    }

    /** Each row as 1 for pass, yes, TRUE or 1; 0 for the opposite; and NaN where it is missing. */
    public double[] successes() {
        return OutcomeColumn.read(this, Outcome::isSuccess);
    }

    /** Each row of a column that records failure as 1 for fail, yes, TRUE or 1; 0 for the opposite; or NaN. */
    public double[] failures() {
        return OutcomeColumn.read(this, Outcome::marksFailure);
    }

    /** Each row's date, with null where it is missing. Anything else is refused with its address. */
    public LocalDateTime[] dates() {
        return calendar().times(this);
    }

    /** Each row's date as the number that a date cell would hold, with NaN where it is missing. */
    public double[] serials() {
        if (serials == null) {
            serials = Arrays.stream(dates())
                    .mapToDouble(time -> time == null ? Double.NaN : DateNumbers.serial(time, dayZero()))
                    .toArray();
        }
        return serials.clone();
    }

    /** The time that a date in an argument covers: text like the column's own, a year, or a date's number. */
    public Optional<DateText.Span> span(String date) {
        return calendar().span(date);
    }

    /** Whether the cell is empty. */
    public boolean isBlank(int row) {
        return cells.text(rows[row]) == null && Double.isNaN(cells.number(rows[row]));
    }

    /** The cell's formula. Of very many, only those near the ends of the column are known. */
    public Optional<String> formula(int row) {
        return cells.formula(rows[row]);
    }

    /** The refusal of a cell; {@code allowed} completes "must hold ...". */
    public WrongKindException refusal(int row, String allowed) {
        return new WrongKindException(
                "%s is %s, but %s must hold %s.", address(row), Cell.describe(describable(row)), name(), allowed);
    }

    /** The cell's text, or null. */
    public String text(int row) {
        return isSummary(row) ? null : cells.text(rows[row]);
    }

    /** The number in a cell that holds one, or NaN. */
    public double stored(int row) {
        return isSummary(row) ? Double.NaN : cells.number(rows[row]);
    }

    public boolean isSummary(int row) {
        return cells.isSummary(rows[row]);
    }

    public Format format(int row) {
        return cells.format(rows[row]);
    }

    /** The day that its dates count from. */
    public LocalDate dayZero() {
        return whole.dayZero;
    }

    void standsIn(Table table) {
        whole.table = table;
    }

    /** Whether the cell is missing, and was not read as the group NA either. */
    boolean isSkipped(int row) {
        return isMissing(row) && (isBlank(row) || groups == null || groups.codes()[row] == Categories.MISSING);
    }

    ColumnTitle title() {
        return whole.title;
    }

    /** The same column with all the table's rows, whatever {@code where} keeps. */
    public Column unfiltered() {
        return whole.column;
    }

    /** Whether this is one of the ways to write its heading. */
    boolean hasAlias(String key) {
        return title().aliases().contains(key);
    }

    /** Whether it belongs to the table itself, and not to workings at its side. */
    public boolean isMain() {
        return title().main();
    }

    /** Numbers each row's name among those that are known. */
    Categories names(Names names) {
        int[] codes = new int[size()];
        for (int row = 0; row < codes.length; row++) {
            if (isMissing(row)) {
                codes[row] = Categories.MISSING;
            } else {
                codes[row] = text(row) == null ? names.add(stored(row), format(row)) : names.add(text(row));
            }
        }
        return new Categories(names.labels(), codes);
    }

    private Object describable(int row) {
        return format(row).meaning() == Format.Meaning.DATE ? shown(row) : content(row);
    }

    private DateColumn calendar() {
        if (whole.dates == null) {
            whole.dates = new DateColumn(whole.column);
        }
        return whole.dates;
    }

    private NumberColumn numberColumn() {
        if (numbers == null) {
            numbers = new NumberColumn(this, text -> false);
        }
        return numbers;
    }

    /** Whether {@link #failures} can read it, and its words mean the same under any heading. */
    public boolean readsAsPassOrFail() {
        return Outcome.ofPair(names().labels())
                .filter(pair -> pair.contains(Outcome.FAIL))
                .isPresent();
    }
}
