package org.verdict.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.verdict.internal.Message;
import org.verdict.internal.Option;
import org.verdict.internal.Text;
import org.verdict.internal.WrongKindException;
import org.verdict.table.words.Listing;

/**
 * One function's reading of a table. It finds the rows of data, hands out columns for the function's arguments, and
 * keeps account of what was used, skipped and doubted.
 */
public final class Reading {
    private final KeptRows kept;
    private final Map<Column, Column> columns = new LinkedHashMap<>();
    private final List<Doubt> doubts = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();
    private final List<String> announcements = new ArrayList<>();
    private final Map<Column, String> used = new LinkedHashMap<>();
    private final Map<Column, String> named = new HashMap<>();
    private final Set<Column> completing = new HashSet<>();
    private final Set<Column> blanksKept = new HashSet<>();

    /** @param choices the arguments that name a column, so that none is inferred for a second role */
    public Reading(KeptRows kept, List<ColumnChoice> choices) {
        this.kept = kept;
        Table table = kept.table();
        table.allColumns().forEach(column -> columns.put(column, kept.rowsOf(column)));
        table.doubts().forEach(sentence -> doubt("%s", sentence));
        new HiddenRows(kept, columns()).doubt().ifPresent(doubts::add);
        for (ColumnChoice choice : choices) {
            Column column = find(choice);
            String other = named.put(column, choice.argument());
            if (other != null) {
                throw new WrongKindException(
                        "%s and %s both name %s, but each needs a column of its own.",
                        other, choice.argument(), column.quoted());
            }
        }
        if (!table.reshaping().isEmpty()) {
            remark(table.reshaping());
        }
        if (!kept.conditions().isEmpty()) {
            remark(Text.format("Kept %s of %s rows, where %s.", rows(), table.rows(), kept.conditions()));
        }
    }

    /** The conditions by which the rows were chosen, or "". */
    public String conditions() {
        return kept.conditions();
    }

    /** The number of rows of data. */
    public int rows() {
        return kept.size();
    }

    /** The table's columns that hold anything or have a heading. */
    public List<Column> columns() {
        return columns.values().stream().filter(Column::isMain).toList();
    }

    /** The columns that pass the test and are neither named by an argument, nor fixed by {@code where}, nor in use. */
    public List<Column> free(Predicate<Column> test) {
        return columns().stream()
                .filter(column -> !named.containsKey(column) && !isFixed(column) && !used.containsKey(column))
                .filter(test)
                .toList();
    }

    /** Whether the column has nothing to say, because the rows were chosen by it. */
    public boolean isFixed(Column column) {
        return kept.fixes(column.unfiltered());
    }

    /** Whether an argument names a column of numbers. */
    public boolean namesNumbers() {
        return named.keySet().stream().anyMatch(column -> column.is(ColumnKind.NUMBERS));
    }

    /** The column that an argument names, now in use; empty if it is omitted or "none". */
    public Optional<Column> named(ColumnChoice choice) {
        return choice.isNamed() ? Optional.of(use(choice.argument(), find(choice))) : Optional.empty();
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

    /** Notes that a column goes with the one that already serves in a role, as a month does with its year. */
    public Column useToo(String role, Column column) {
        completing.add(column);
        return use(role, column);
    }

    /** The question to ask when several columns could serve an argument. */
    public Message whichOf(ColumnChoice choice, List<Column> candidates) {
        List<Option> options = Column.each(candidates, choice.argument());
        return Message.of(
                        "%s could be any of %s: say which, as in %s.",
                        choice.argument(),
                        Table.quoted(candidates),
                        options.get(0).written())
                .offering(options);
    }

    /** That question as a refusal. */
    public WrongKindException ambiguous(ColumnChoice choice, List<Column> candidates) {
        return new WrongKindException(whichOf(choice, candidates));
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

    /** Adds a sentence that the answer must have too, because it says what the figures are. */
    public void announce(String sentence) {
        announcements.add(sentence);
        remark(sentence);
    }

    /** Adds a doubt about the reading, as a {@link Message} that says what to do. */
    public void doubt(String template, Object... values) {
        doubt(Doubt.of(template, values));
    }

    /** Adds a doubt about the reading. */
    public void doubt(Doubt doubt) {
        doubts.add(doubt);
    }

    /** The doubts so far. */
    public List<Doubt> doubts() {
        return List.copyOf(doubts);
    }

    /** The sentences that were announced. */
    public List<String> announcements() {
        return List.copyOf(announcements);
    }

    /**
     * The least and greatest number in a column, over all the time that the question is about. A group with no row in
     * the last months of a log was still watched then.
     */
    public double[] span(Column column, Function<Column, double[]> numbers) {
        return kept.span(column.unfiltered(), numbers).clone();
    }

    /** The columns that hold something, and neither serve a role nor choose the rows. */
    public List<Column> unused() {
        return columns.values().stream()
                .filter(column -> !used.containsKey(column) && !isFixed(column) && !column.is(ColumnKind.EMPTY))
                .toList();
    }

    /** The reading so far, as a value. */
    public Account account() {
        Map<String, List<Column>> serving = new LinkedHashMap<>();
        used.forEach((column, role) ->
                serving.computeIfAbsent(role, any -> new ArrayList<>()).add(column));
        List<Account.Role> roles = new ArrayList<>();
        serving.forEach((role, all) -> roles.add(role(role, all)));
        List<String> sentences = new ArrayList<>();
        used.keySet().stream()
                .map(Column::unit)
                .filter(unit -> !unit.isEmpty())
                .distinct()
                .forEach(unit -> sentences.add("Dropped the unit " + unit + "."));
        sentences.addAll(remarks);
        Column any = columns.values().iterator().next();
        return new Account(
                kept.table().reshaping().isEmpty()
                        ? Text.format(
                                "%s (%s to %s)", Text.count(rows(), "row"), any.sheetRow(0), any.sheetRow(rows() - 1))
                        : Text.count(rows(), "value"),
                roles,
                unused(),
                kept.table().passedOver(),
                used.keySet().stream()
                        .filter(column -> !blanksKept.contains(column))
                        .flatMap(column -> skipped(column).stream())
                        .toList(),
                sentences);
    }

    private Account.Role role(String argument, List<Column> serving) {
        List<Option> alternatives = doubts.stream()
                .flatMap(doubt -> doubt.message().options().stream())
                .filter(option -> option.argument().equals(argument))
                .toList();
        List<Column> leading =
                serving.stream().filter(column -> !completing.contains(column)).toList();
        Account.Certainty inferred = alternatives.isEmpty() ? Account.Certainty.PLAIN : Account.Certainty.GUESSED;
        return new Account.Role(
                argument,
                serving,
                leading.stream().filter(column -> leading.size() == 1).findFirst(),
                named.containsValue(argument) ? Account.Certainty.NAMED : inferred,
                alternatives);
    }

    /** Blanks at the end of a column are no gaps, since columns may differ in length. */
    private static List<String> skipped(Column column) {
        int end = column.size();
        while (end > 0 && (column.isBlank(end - 1) || column.isSummary(end - 1))) {
            end--;
        }
        int[] missing = IntStream.range(0, end)
                .filter(row -> column.isSkipped(row) && !column.isSummary(row))
                .toArray();
        int[] summaries =
                IntStream.range(0, column.size()).filter(column::isSummary).toArray();
        List<String> skipped = new ArrayList<>();
        if (missing.length > 0
                && !(2 * missing.length >= end - 1
                        && column.is(ColumnKind.TEXT)
                        && GroupLabels.labelBlocks(column.names()))) {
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

    private Column find(ColumnChoice choice) {
        return columns.get(kept.table().find(choice));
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
