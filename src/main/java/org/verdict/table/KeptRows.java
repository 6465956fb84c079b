package org.verdict.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.verdict.internal.WrongKindException;
import org.verdict.numerics.InputException;
import org.verdict.table.grid.Cell;

/** The rows of a table that a question is about: those that {@code where} keeps, or one group of them. */
public final class KeptRows {
    private static final String NO_NAME = "(blank)";

    private final Table table;
    private final int[] rows;
    private final Set<Column> fixed;
    private final String conditions;
    private final Map<Column, double[]> spans;
    private final int[] observed;

    /**
     * One group of rows.
     *
     * @param name its names in the columns that part the groups
     */
    public record Group(String name, KeptRows kept) {}

    private KeptRows(
            Table table,
            int[] rows,
            Set<Column> fixed,
            String conditions,
            int[] observed,
            Map<Column, double[]> spans) {
        this.table = table;
        this.rows = rows;
        this.fixed = fixed;
        this.conditions = conditions;
        this.observed = observed;
        this.spans = spans;
    }

    /** The rows that meet the conditions, which may be "". There must be some. */
    public static KeptRows of(Table table, String where) {
        if (table.rows() == 0) {
            throw new WrongKindException("table holds no rows of data: give the cells of a table, such as A:C.");
        }
        IntPredicate test = row -> true;
        IntPredicate inTime = row -> true;
        Set<Column> fixed = new HashSet<>();
        for (Where condition : Cell.isBlank(where) ? List.<Where>of() : Where.parse(where, table::find)) {
            IntPredicate holds = condition.test();
            test = test.and(holds);
            inTime = condition.limitsTime() ? inTime.and(holds) : inTime;
            if (condition.fixesColumn()) {
                fixed.add(condition.column());
            }
        }
        int[] kept = IntStream.range(0, table.rows()).filter(test).toArray();
        if (kept.length == 0) {
            throw new InputException("where is %s, which no row of the table meets.", Cell.describe(where));
        }
        int[] observed = IntStream.range(0, table.rows()).filter(inTime).toArray();
        return new KeptRows(table, kept, fixed, Cell.strip(where), observed, new HashMap<>());
    }

    /** The table that the rows are of. */
    public Table table() {
        return table;
    }

    /** The conditions that give these rows, or "". */
    public String conditions() {
        return conditions;
    }

    /** The same rows, in which these columns of the table have nothing to say. */
    public KeptRows without(List<Column> columns) {
        Set<Column> more = new HashSet<>(fixed);
        more.addAll(columns);
        return new KeptRows(table, rows, more, conditions, observed, spans);
    }

    /**
     * Parts the rows by the names in some of the table's columns, in order of appearance. Each group is what a
     * condition on those names would keep.
     *
     * @param names for each column, the name of each of the table's rows
     * @param most the number of groups past which it is refused
     */
    public List<Group> groups(List<Column> columns, List<Categories> names, int most) {
        Map<List<Integer>, IntStream.Builder> members = new LinkedHashMap<>();
        for (int row : rows) {
            List<Integer> key = new ArrayList<>(names.size());
            names.forEach(column -> key.add(column.codes()[row]));
            members.computeIfAbsent(key, any -> IntStream.builder()).add(row);
            if (members.size() > most) {
                throw new InputException(
                        "%s would give more than %s groups: keep some of them with where, or name another column"
                                + " as by.",
                        Table.quoted(columns), most);
            }
        }
        Set<Column> more = without(columns.stream()
                        .filter(column -> !column.is(ColumnKind.DATES))
                        .toList())
                .fixed;
        boolean inTime = columns.stream().anyMatch(Where::tellsTime);
        List<Group> groups = new ArrayList<>();
        members.forEach((key, builder) -> {
            List<String> labels = new ArrayList<>();
            List<String> all = new ArrayList<>(conditions.isEmpty() ? List.of() : List.of(conditions));
            for (int i = 0; i < key.size(); i++) {
                String label = key.get(i) == Categories.MISSING
                        ? ""
                        : names.get(i).labels().get(key.get(i));
                labels.add(label.isEmpty() ? NO_NAME : label);
                all.add(Where.equality(columns.get(i), label));
            }
            int[] own = builder.build().toArray();
            KeptRows group = new KeptRows(
                    table,
                    own,
                    more,
                    String.join(" and ", all),
                    inTime ? own : observed,
                    inTime ? new HashMap<>() : spans);
            groups.add(new Group(String.join(" / ", labels), group));
        });
        return groups;
    }

    /** Those of these rows that pass a test of the table's rows. */
    KeptRows only(IntPredicate test) {
        return new KeptRows(table, Arrays.stream(rows).filter(test).toArray(), fixed, conditions, observed, spans);
    }

    /** A reading of these rows, without those of a name such as Total that would count the others twice. */
    public Reading reading(List<ColumnChoice> choices) {
        return table.summingNames().read(this, choices);
    }

    /** One of the table's columns, with these rows. */
    Column rowsOf(Column column) {
        return rows.length == table.rows() ? column : column.select(rows);
    }

    int size() {
        return rows.length;
    }

    /** Whether a column of the table has one value in these rows, because they were chosen by it. */
    boolean fixes(Column column) {
        return fixed.contains(column);
    }

    /** The first and last number that a column of the table gives any group, within the conditions on time. */
    double[] span(Column column, Function<Column, double[]> numbers) {
        return spans.computeIfAbsent(column, any -> {
            DoubleSummaryStatistics range = Arrays.stream(numbers.apply(column.select(observed)))
                    .filter(Double::isFinite)
                    .summaryStatistics();
            return new double[] {range.getMin(), range.getMax()};
        });
    }
}
