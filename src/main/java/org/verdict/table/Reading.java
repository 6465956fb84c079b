package org.verdict.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.verdict.internal.Text;
import org.verdict.internal.WrongKindException;
import org.verdict.numerics.InputException;
import org.verdict.table.grid.Cell;
import org.verdict.table.grid.Grid;
import org.verdict.table.layout.Layout;
import org.verdict.table.words.Listing;
import org.verdict.table.words.Names;
import org.verdict.table.words.NumberText;

/**
 * One function's reading of a table. It finds the rows of data, hands out columns for the function's arguments, and
 * keeps account of what was used, skipped and doubted.
 */
public final class Reading {
    private static final int LONGEST_ROW = 8;

    private final Layout layout;
    private final List<String> doubts = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();
    private final Map<Column, String> used = new LinkedHashMap<>();
    private final Set<Integer> spokenFor = new HashSet<>();
    private final Set<Column> blanksKept = new HashSet<>();
    private final List<Column> columns;

    private Reading(Grid grid, String where, List<ColumnChoice> named) {
        Set<String> headings = named.stream()
                .filter(choice -> choice.given() instanceof String text && !text.matches("\\h*\\d{1,3}\\h*"))
                .map(ColumnChoice::key)
                .collect(Collectors.toSet());
        layout = new Layout(grid, headings, doubts);
        if (layout.rows().length == 0) {
            throw new WrongKindException("table holds no rows of data: give the cells of a table, such as A:C.");
        }
        columns = columnsOf(Cell.isBlank(where) ? layout.rows() : rowsKept(where));
        Map<Integer, String> arguments = new LinkedHashMap<>();
        for (ColumnChoice choice : named) {
            Column column = find(columns, choice);
            String other = arguments.put(column.number(), choice.argument());
            if (other != null) {
                throw new WrongKindException(
                        "%s and %s both name %s, but each needs a column of its own.",
                        other, choice.argument(), column.quoted());
            }
        }
        spokenFor.addAll(arguments.keySet());
    }

    /**
     * Starts to read.
     *
     * @param where the conditions that rows must meet, or ""
     * @param choices all the arguments that may name a column, so that none is inferred for a second role
     */
    public static Reading of(Grid grid, String where, ColumnChoice... choices) {
        return new Reading(
                grid,
                where,
                Arrays.stream(choices).filter(ColumnChoice::isNamed).toList());
    }

    /** Whether the text is a way to write the heading of one of the table's columns. */
    public static boolean hasColumn(Grid grid, String heading) {
        String key = Names.key(heading);
        // An argument that names such an unlikely heading steers the search for the headings; a condition does not.
        boolean steers = heading.contains("=") || NumberText.standsForNumber(heading);
        Layout layout = new Layout(grid, steers ? Set.of(key) : Set.of(), new ArrayList<>());
        return IntStream.range(0, layout.outline().grid().columns())
                .mapToObj(index -> new Column(layout, index, layout.rows()))
                .anyMatch(column -> Names.key(column.name()).equals(key) || column.hasAlias(key));
    }

    /** The number of rows of data. */
    public int rows() {
        return columns.get(0).size();
    }

    /** The table's columns that hold anything or have a heading. */
    public List<Column> columns() {
        return columns.stream().filter(Column::isMain).toList();
    }

    /** The columns that pass the test and are neither named by an argument, nor fixed by {@code where}, nor in use. */
    public List<Column> free(Predicate<Column> test) {
        return columns().stream()
                .filter(column -> !spokenFor.contains(column.number()) && !used.containsKey(column))
                .filter(test)
                .toList();
    }

    /** The column that an argument names, now in use; empty if it is omitted or "none". */
    public Optional<Column> named(ColumnChoice choice) {
        return choice.isNamed() ? Optional.of(use(choice.argument(), find(columns, choice))) : Optional.empty();
    }

    /** The named column, or else the one free column that passes the test, if any. Of several, it asks. */
    public Optional<Column> optional(ColumnChoice choice, Predicate<Column> test) {
        if (!choice.isOmitted()) {
            return named(choice);
        }
        List<Column> candidates = free(test);
        if (candidates.size() > 1) {
            throw ambiguous(choice, candidates);
        }
        return candidates.stream().findFirst().map(column -> use(choice.argument(), column));
    }

    /** The same for a column that must exist; {@code what} completes "no column of ...". */
    public Column required(ColumnChoice choice, String what, Predicate<Column> test) {
        return optional(choice, test).orElseThrow(() -> absent(choice, what));
    }

    /** Notes that a column serves in a role, such as "values", and returns it. */
    public Column use(String role, Column column) {
        used.put(column, role);
        return column;
    }

    /** The question to ask when several columns could serve an argument. */
    public WrongKindException ambiguous(ColumnChoice choice, List<Column> candidates) {
        if (rows() <= 2 && candidates.size() > LONGEST_ROW) {
            return new WrongKindException(
                    "table seems to run across the sheet, but its rows must run down: copy it with Paste Special >"
                            + " Transpose.");
        }
        Column first = candidates.get(0);
        return new WrongKindException(
                "%s could be any of %s: say which, as in %s.",
                choice.argument(),
                quoted(candidates),
                first.heading().isEmpty() ? first.number() : Cell.describe(first.heading()));
    }

    /** The refusal when no column serves an argument; {@code what} completes "no column of ...". */
    public WrongKindException absent(ColumnChoice choice, String what) {
        if (!choice.isOmitted()) {
            return new WrongKindException("%s is \"none\", but a column of %s is needed.", choice.argument(), what);
        }
        return new WrongKindException(
                "table has no column of %s, only %s: widen the range, or name the column as %s.",
                what, Listing.of(columns().stream().map(Reading::withKind).toList()), choice.argument());
    }

    /** The heading of the first column put to use, unless others share its role; else "". */
    public String subject() {
        return used.entrySet().stream()
                .findFirst()
                .filter(first -> Collections.frequency(used.values(), first.getValue()) == 1)
                .map(first -> first.getKey().heading())
                .orElse("");
    }

    /**
     * Notes that a column's blanks mean something, such as "still running", so that they are not said to be skipped.
     */
    public void keepBlanks(Column column) {
        blanksKept.add(column);
    }

    /** Adds a sentence to the account of the reading. */
    public void remark(String sentence) {
        remarks.add(sentence);
    }

    /** Adds a doubt about the reading, as a sentence that says what to do. */
    public void doubt(String sentence) {
        doubts.add(sentence);
    }

    /** The doubts, for the warnings. */
    public List<String> doubts() {
        return List.copyOf(doubts);
    }

    /** The columns and rows used, and what was skipped and why. */
    public String account() {
        Map<String, List<Column>> roles = new LinkedHashMap<>();
        used.forEach((column, role) ->
                roles.computeIfAbsent(role, any -> new ArrayList<>()).add(column));
        List<String> parts = new ArrayList<>();
        roles.forEach((role, serving) -> parts.add(role + " from " + quoted(serving)));
        Column any = columns.get(0);
        List<String> sentences = new ArrayList<>(List.of(Text.format(
                "Read %s (%s to %s): %s.",
                Text.count(rows(), "row"), any.sheetRow(0), any.sheetRow(rows() - 1), String.join("; ", parts))));
        if (!layout.passedOver().isEmpty()) {
            sentences.add("Passed over " + String.join("; ", layout.passedOver()) + ".");
        }
        List<String> skipped = used.keySet().stream()
                .filter(column -> !blanksKept.contains(column))
                .flatMap(column -> skipped(column).stream())
                .toList();
        if (!skipped.isEmpty()) {
            sentences.add("Skipped " + Listing.of(skipped) + ".");
        }
        used.keySet().stream()
                .map(Column::unit)
                .filter(unit -> !unit.isEmpty())
                .distinct()
                .forEach(unit -> sentences.add("Dropped the unit " + unit + "."));
        sentences.addAll(remarks);
        return String.join(" ", sentences);
    }

    /** Whether an {@link #account} says that this column, and no other, serves in a role. */
    public static boolean tells(String account, String role, Column column) {
        String part = " " + role + " from " + column.quoted();
        return account.contains(part + ";") || account.contains(part + ".");
    }

    /** Whether a reason is the {@link #ambiguous} question about an argument, and offers this column for it. */
    public static boolean offers(String reason, String argument, Column column) {
        return reason.startsWith(argument + " could be ") && reason.contains(column.quoted());
    }

    /** Blanks at the end of a column are no gaps, since columns may differ in length. */
    private static List<String> skipped(Column column) {
        int end = column.size();
        while (end > 0 && (column.content(end - 1).equals("") || column.isSummary(end - 1))) {
            end--;
        }
        int[] missing = IntStream.range(0, end)
                .filter(row -> column.isMissing(row) && !column.isSummary(row))
                .toArray();
        int[] summaries =
                IntStream.range(0, column.size()).filter(column::isSummary).toArray();
        List<String> skipped = new ArrayList<>();
        if (missing.length > 0
                && !(2 * missing.length >= end - 1
                        && column.is(ColumnKind.TEXT)
                        && column.labelsBlocks(column.names()))) {
            skipped.add(Text.format(
                    "%s in %s (%s)",
                    Text.count(missing.length, "missing value"),
                    column.name(),
                    Listing.of(missing.length, i -> column.address(missing[i]))));
        }
        if (summaries.length > 0) {
            skipped.add("the summing formula in " + Listing.of(summaries.length, i -> column.address(summaries[i])));
        }
        return skipped;
    }

    private List<Column> columnsOf(int[] rows) {
        return IntStream.range(0, layout.outline().grid().columns())
                .mapToObj(index -> new Column(layout, index, rows))
                .toList();
    }

    private int[] rowsKept(String where) {
        List<Column> all = columnsOf(layout.rows());
        IntPredicate test = row -> true;
        for (Where condition : Where.parse(where, choice -> find(all, choice))) {
            test = test.and(condition.test());
            if (condition.fixesColumn()) {
                spokenFor.add(condition.column().number());
            }
        }
        int[] kept = IntStream.range(0, layout.rows().length)
                .filter(test)
                .map(row -> layout.rows()[row])
                .toArray();
        if (kept.length == 0) {
            throw new InputException("where is %s, which no row of the table meets.", Cell.describe(where));
        }
        remarks.add(Text.format("Kept %s of %s rows, where %s.", kept.length, layout.rows().length, Cell.strip(where)));
        return kept;
    }

    /** A number is a place in the range if it can be, and text is a heading if it can be. */
    private static Column find(List<Column> columns, ColumnChoice choice) {
        String key = choice.key();
        int place = key.matches("\\d{1,5}") ? Integer.parseInt(key) : 0;
        boolean isPlace = place >= 1 && place <= columns.size();
        List<Column> matching = columns.stream()
                .filter(column -> Names.key(column.name()).equals(key))
                .toList();
        if (matching.isEmpty()) {
            matching = columns.stream().filter(column -> column.hasAlias(key)).toList();
        }
        if (isPlace && (matching.isEmpty() || choice.given() instanceof Double)) {
            return columns.get(place - 1);
        }
        if (matching.size() > 1) {
            throw new WrongKindException(
                    "%s names %s, which heads %s: give the column's number in the range, such as %s.",
                    choice.argument(),
                    Cell.describe(choice.given()),
                    quoted(matching),
                    matching.get(0).number());
        }
        if (matching.isEmpty()) {
            throw new WrongKindException(
                    "%s names %s, but the table's columns are %s.",
                    choice.argument(),
                    Cell.describe(choice.given()),
                    quoted(columns.stream().filter(Column::isMain).toList()));
        }
        return matching.get(0);
    }

    private static String quoted(List<Column> columns) {
        return Listing.of(columns.size(), i -> columns.get(i).quoted());
    }

    private static String withKind(Column column) {
        String kind =
                switch (column.kind()) {
                    case EMPTY -> "nothing";
                    case DATES -> "dates";
                    case CLOCK -> "times of day";
                    case SEQUENCE -> "row or period numbers";
                    case IDENTIFIERS -> "IDs";
                    case NUMBERS -> "numbers";
                    case PASS_FAIL -> "pass/fail";
                    case TEXT -> "text";
                };
        return kind + " in " + column.quoted();
    }
}
