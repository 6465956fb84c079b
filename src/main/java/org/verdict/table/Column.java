package org.verdict.table;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.verdict.internal.Text;
import org.verdict.internal.WrongKindException;
import org.verdict.numerics.InputException;
import org.verdict.table.grid.Cell;
import org.verdict.table.grid.Format;
import org.verdict.table.grid.Grid;
import org.verdict.table.layout.Layout;
import org.verdict.table.words.Heading;
import org.verdict.table.words.Missing;
import org.verdict.table.words.Names;
import org.verdict.table.words.Outcome;

/** One column of a table's data. Its rows count from 0, and are the same in every column of a {@link Reading}. */
public final class Column {
    private final Layout layout;
    private final Grid grid;
    private final int index;
    private final int[] rows;
    private final BitSet summaries;
    private final String heading;
    private ColumnKind kind;
    private NumberColumn numbers;
    private Categories names;
    private int filled = -1;

    Column(Layout layout, int index, int[] rows) {
        this.layout = layout;
        this.grid = layout.outline().grid();
        this.index = index;
        this.rows = rows;
        this.summaries = layout.summaryCells(index);
        this.heading = layout.header().heading(index);
    }

    /** The heading, or "" if it has none. */
    public String heading() {
        return heading;
    }

    /** The heading, or a name such as "column B". */
    public String name() {
        return heading.isEmpty() ? "column " + grid.letters(index) : heading;
    }

    /** The name as a reason gives it, such as {@code "weight" (column B)}. */
    public String quoted() {
        return heading.isEmpty() ? name() : Cell.describe(heading) + " (column " + grid.letters(index) + ")";
    }

    /** Its number in the range, from 1, which a formula may give in place of the heading. */
    public int number() {
        return index + 1;
    }

    /** Whether the heading holds one of the words of a pattern in lower case, such as {@code "votes?|count"}. */
    public boolean isHeaded(String words) {
        return Pattern.compile("(?<!\\p{L})(?:" + words + ")(?!\\p{L})")
                .matcher(Heading.plain(heading))
                .find();
    }

    /** What it holds, judged by all the table's rows, whatever {@code where} keeps. */
    public ColumnKind kind() {
        if (kind == null) {
            kind = ColumnKind.of(layout.outline(), index, heading, layout.rows());
        }
        return kind;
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
        return layout.outline().isTyped(index) ? Missing.replacesNumber(text) : Missing.isMark(text);
    }

    /** The cell's {@code Double} or {@code String}, which is "" for a blank. */
    public Object content(int row) {
        return grid.content(rows[row], index);
    }

    /** What the cell shows. */
    public String shown(int row) {
        return grid.shown(rows[row], index);
    }

    /** The cell's address, such as B7. */
    public String address(int row) {
        return grid.address(rows[row], index);
    }

    /** The number that the sheet shows beside the row. */
    public int sheetRow(int row) {
        return grid.sheetRow(rows[row]);
    }

    /** The number format of the column's typical cell. */
    public Format format() {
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
     */
    public Categories groups() {
        return filledDown(names());
    }

    /** Each row as 1 for pass, yes, TRUE or 1; 0 for the opposite; and NaN where it is missing. */
    public double[] successes() {
        return outcomes(Outcome::isSuccess);
    }

    /** Each row of a column that records failure as 1 for fail, yes, TRUE or 1; 0 for the opposite; or NaN. */
    public double[] failures() {
        return outcomes(Outcome::marksFailure);
    }

    /** Each row's date, with null where it is missing. Anything else is refused with its address. */
    public LocalDateTime[] dates() {
        return new DateColumn(this).times();
    }

    /** The refusal of a cell; {@code allowed} completes "must hold ...". */
    public WrongKindException refusal(int row, String allowed) {
        return new WrongKindException(
                "%s is %s, but %s must hold %s.", address(row), Cell.describe(describable(row)), name(), allowed);
    }

    /** The cell's text, or null. */
    public String text(int row) {
        return summaries.get(rows[row]) ? null : grid.text(rows[row], index);
    }

    /** The number in a cell that holds one, or NaN. */
    public double stored(int row) {
        return summaries.get(rows[row]) ? Double.NaN : grid.number(rows[row], index);
    }

    public boolean isSummary(int row) {
        return summaries.get(rows[row]);
    }

    public Format format(int row) {
        return grid.format(rows[row], index);
    }

    public Grid grid() {
        return grid;
    }

    /** The same column with all the table's rows, whatever {@code where} keeps. */
    public Column unfiltered() {
        return new Column(layout, index, layout.rows());
    }

    /** Whether this is one of the ways to write its heading. */
    boolean hasAlias(String key) {
        return layout.header().aliases(index).contains(key);
    }

    /** Whether it belongs to the table itself, and not to workings at its side. */
    boolean isMain() {
        return Arrays.binarySearch(layout.outline().main(), index) >= 0;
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

    Categories filledDown(Categories names) {
        if (!labelsBlocks(names)) {
            return names;
        }
        int[] codes = names.codes().clone();
        for (int row = 1; row < codes.length; row++) {
            codes[row] = grid.isBlank(rows[row], index) ? codes[row - 1] : codes[row];
        }
        return new Categories(names.labels(), codes);
    }

    /** Whether the first row has a name, no name recurs, and at least half of the rows are blank. */
    boolean labelsBlocks(Categories names) {
        return names.codes()[0] != Categories.MISSING
                && names.labels().size() > 1
                && 2 * names.labels().size() <= size()
                && Arrays.stream(names.counts()).allMatch(count -> count == 1);
    }

    private Object describable(int row) {
        return format(row).meaning() == Format.Meaning.DATE ? shown(row) : content(row);
    }

    private NumberColumn numberColumn() {
        if (numbers == null) {
            numbers = new NumberColumn(this, text -> false);
        }
        return numbers;
    }

    private double[] outcomes(Predicate<Outcome> isOne) {
        Categories names = names();
        int[] firstRow = new int[names.labels().size()];
        for (int row = size() - 1; row >= 0; row--) {
            if (names.codes()[row] != Categories.MISSING) {
                firstRow[names.codes()[row]] = row;
            }
        }
        List<String> words = Arrays.stream(firstRow)
                .mapToObj(row -> switch (Text.format("%s", content(row))) {
                    case "1" -> "yes";
                    case "0" -> "no";
                    default -> shown(row);
                })
                .toList();
        Optional<List<Outcome>> outcomes = Outcome.ofAll(words);
        if (outcomes.isEmpty()) {
            int odd = IntStream.range(0, words.size())
                    .filter(i -> Outcome.of(words.get(i)).isEmpty())
                    .findFirst()
                    .orElse(0);
            throw refusal(
                    firstRow[odd],
                    "1 and 0, or a known pair such as yes/no, pass/fail or OK/NG: recode it with Find and Replace, or"
                            + " in a new column with a formula such as =" + address(firstRow[odd]) + "="
                            + Cell.describe(content(firstRow[odd])));
        }
        return Arrays.stream(names.codes())
                .mapToDouble(code -> code == Categories.MISSING
                        ? Double.NaN
                        : isOne.test(outcomes.get().get(code)) ? 1 : 0)
                .toArray();
    }
}
