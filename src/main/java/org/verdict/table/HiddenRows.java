package org.verdict.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.verdict.internal.Option;
import org.verdict.internal.Text;
import org.verdict.table.grid.Format;
import org.verdict.table.grid.Grid;

/** Says that rows which the sheet hides were read, and finds the conditions that would leave them out. */
final class HiddenRows {
    /** A filter that leaves out more names than this would make too long a condition. */
    private static final int MOST_NAMES = 6;

    private final KeptRows kept;
    private final List<Column> columns;
    private final BitSet hidden = new BitSet();

    /** Some conditions, and the rows that they leave out. */
    private record Filter(String conditions, BitSet dropped) {}

    HiddenRows(KeptRows kept, List<Column> columns) {
        this.kept = kept;
        this.columns = columns;
        Grid grid = kept.table().grid();
        IntStream.range(0, grid.hidesRows() ? kept.size() : 0)
                .filter(row -> grid.isHidden(columns.get(columns.size() - 1).sheetRow(row)))
                .forEach(hidden::set);
    }

    /** The doubt, if some of the rows are hidden and some are not. */
    Optional<Doubt> doubt() {
        if (hidden.isEmpty() || hidden.cardinality() == kept.size()) {
            return Optional.empty();
        }
        String read = Text.format("The answer includes %s", Text.count(hidden.cardinality(), "hidden row"));
        return Optional.of(conditions()
                .map(where -> Doubt.of("%s; for the visible rows alone, give %s.", read, new Option("where", where)))
                .orElseGet(() -> Doubt.of("%s; for the visible rows alone, copy them to another sheet.", read)));
    }

    /** The filters that leave out most come first, until no hidden row is left. */
    private Optional<String> conditions() {
        List<Filter> filters =
                columns.stream().flatMap(column -> filter(column).stream()).toList();
        List<String> parts = new ArrayList<>(kept.conditions().isEmpty() ? List.of() : List.of(kept.conditions()));
        BitSet left = (BitSet) hidden.clone();
        while (!left.isEmpty()) {
            Optional<Filter> best = filters.stream()
                    .filter(filter -> filter.dropped().intersects(left))
                    .max(Comparator.comparingLong(filter ->
                            filter.dropped().stream().filter(left::get).count()));
            if (best.isEmpty()) {
                return Optional.empty();
            }
            parts.add(best.get().conditions());
            left.andNot(best.get().dropped());
        }
        return Optional.of(String.join(" and ", parts));
    }

    /** The narrowest conditions on one column that every visible row meets. */
    private Optional<Filter> filter(Column column) {
        boolean ordered = column.is(ColumnKind.NUMBERS, ColumnKind.SEQUENCE, ColumnKind.DATES);
        return ordered ? byRange(column) : byName(column);
    }

    private Optional<Filter> byName(Column column) {
        Categories names = column.groups();
        Set<Integer> seen = visible().map(row -> names.codes()[row]).boxed().collect(Collectors.toSet());
        IntFunction<String> name =
                code -> code == Categories.MISSING ? "" : names.labels().get(code);
        List<String> others = hidden.stream()
                .map(row -> names.codes()[row])
                .filter(code -> !seen.contains(code))
                .distinct()
                .mapToObj(code -> Where.equality(column, name.apply(code)).replaceFirst("=", "<>"))
                .limit(MOST_NAMES + 1L)
                .toList();
        String conditions = seen.size() == 1
                ? Where.equality(column, name.apply(seen.iterator().next()))
                : String.join(" and ", others);
        return Optional.of(new Filter(conditions, dropped(row -> !seen.contains(names.codes()[row]))))
                .filter(any -> seen.size() == 1 || others.size() <= MOST_NAMES);
    }

    private Optional<Filter> byRange(Column column) {
        DoubleSummaryStatistics range = visible().mapToDouble(column::stored).summaryStatistics();
        if (Double.isNaN(range.getSum())) {
            return Optional.empty();
        }
        BitSet below = dropped(row -> column.stored(row) < range.getMin());
        BitSet outside = dropped(row -> column.stored(row) > range.getMax());
        List<String> parts = new ArrayList<>();
        if (!below.isEmpty()) {
            parts.add(limit(column, ">=", range.getMin()));
        }
        if (!outside.isEmpty()) {
            parts.add(limit(column, "<=", range.getMax()));
        }
        outside.or(below);
        return Optional.of(new Filter(String.join(" and ", parts), outside));
    }

    private static String limit(Column column, String operator, double number) {
        boolean day = column.format().meaning() == Format.Meaning.DATE && number % 1 == 0;
        return Where.equality(
                        column, day ? column.dayZero().plusDays((long) number).toString() : Text.number(number))
                .replaceFirst("=", operator);
    }

    private IntStream visible() {
        return IntStream.range(0, kept.size()).filter(row -> !hidden.get(row));
    }

    private BitSet dropped(IntPredicate test) {
        return hidden.stream().filter(test).collect(BitSet::new, BitSet::set, BitSet::or);
    }
}
