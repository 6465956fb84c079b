package org.verdict.question;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.verdict.internal.Option;
import org.verdict.internal.Text;
import org.verdict.internal.WrongKindException;
import org.verdict.table.Categories;
import org.verdict.table.Column;
import org.verdict.table.ColumnChoice;
import org.verdict.table.ColumnKind;
import org.verdict.table.KeptRows;
import org.verdict.table.Reading;
import org.verdict.table.Table;
import org.verdict.table.grid.Cell;
import org.verdict.table.time.ParallelSeries;
import org.verdict.table.time.Per;

/** Parts a table into the groups that {@code by} names, or that its shape implies. */
final class Grouping {
    /** The advice to answer for each column. */
    static final Option EACH_COLUMN = new Option("by", "columns");

    /** So many take about as long as a formula may. */
    private static final int MOST_GROUPS = 2000;

    private static final Pattern AND = Pattern.compile("(?i)\\h+and\\h+");

    private final Asking asking;
    private final KeptRows kept;

    /**
     * One group.
     *
     * @param options what, added to the call in place of {@code by}, gives this group's own answer
     */
    record Group(String name, KeptRows rows, List<Option> options) {}

    /** The groups, the headings that part them, which are "" if they are columns, and the period of any dates. */
    record Groups(String heading, Optional<Per> per, List<Group> all) {}

    Grouping(Asking asking, KeptRows kept) {
        this.asking = asking;
        this.kept = kept;
    }

    /** The columns that the argument may name, for the search for the headings. */
    static List<ColumnChoice> parts(ColumnChoice by) {
        return by.given() instanceof String text && AND.matcher(text).find()
                ? AND.splitAsStream(text)
                        .map(part -> new ColumnChoice(by.argument(), Cell.strip(part)))
                        .toList()
                : Stream.of(by)
                        .filter(choice -> choice.isNamed() && !choice.is("columns"))
                        .toList();
    }

    /** The groups, unless the table is to have one answer. */
    Optional<Groups> groups() {
        ColumnChoice by = asking.by();
        if (by.is("columns")) {
            return Optional.of(eachColumn());
        }
        List<Column> columns = new ArrayList<>(named(by));
        if (asking.question() instanceof SeriesQuestion<?, ?> series) {
            if (by.isOmitted()
                    && !asking.roles().get(0).is("none")
                    && !series.subgroups().isNamed()) {
                ParallelSeries.in(reading(), series.dates()).forEach(column -> columns.add(column.unfiltered()));
            }
            return byNames(columns, Optional.empty());
        }
        Optional<Per> per = asking.per().filter(any -> any != Per.AUTO);
        if (per.isPresent() && columns.stream().noneMatch(column -> column.is(ColumnKind.DATES))) {
            columns.add(datesFor(per.get()));
        }
        return byNames(columns, per);
    }

    private List<Column> named(ColumnChoice by) {
        Table table = kept.table();
        List<ColumnChoice> choices =
                by.isNamed() && table.hasColumn(Text.format("%s", by.given())) ? List.of(by) : parts(by);
        // A reading refuses a column that is named twice.
        List<ColumnChoice> all =
                Stream.concat(asking.named().stream(), choices.stream()).toList();
        Reading reading = new Reading(kept, all);
        return choices.stream()
                .map(choice -> reading.named(choice).orElseThrow().unfiltered())
                .toList();
    }

    private Column datesFor(Per per) {
        List<Column> dates = reading().free(column -> column.is(ColumnKind.DATES));
        if (dates.isEmpty()) {
            throw new WrongKindException(
                    "per is \"%s\", but the table has no column of dates: leave per out.", per.noun());
        }
        if (dates.size() > 1) {
            throw reading().ambiguous(asking.by(), dates);
        }
        return dates.get(0).unfiltered();
    }

    private Optional<Groups> byNames(List<Column> columns, Optional<Per> per) {
        if (columns.isEmpty()) {
            return Optional.empty();
        }
        List<Categories> names = columns.stream()
                .map(column -> column.is(ColumnKind.DATES) ? per.orElse(Per.DAY).names(column) : column.groups())
                .toList();
        return Optional.of(new Groups(
                Text.list(columns.stream().map(Column::name).toList(), "and"),
                per,
                kept.groups(columns, names, MOST_GROUPS).stream()
                        .map(group -> new Group(
                                group.name(),
                                group.kept(),
                                List.of(new Option("where", group.kept().conditions()))))
                        .toList()));
    }

    /** No column is taken for the sizes of another, unless its heading says so. */
    private Groups eachColumn() {
        ColumnChoice values = asking.roles().get(0);
        if (!values.isOmitted()) {
            throw new WrongKindException("by is \"columns\", so %s must be left out.", values.argument());
        }
        Reading reading = reading();
        List<Column> columns = reading.free(asking.question()::holdsValues);
        if (columns.isEmpty()) {
            throw reading.absent(values, "values");
        }
        boolean sized = !reading.free(column -> column.is(ColumnKind.NUMBERS) && !columns.contains(column))
                .isEmpty();
        List<Option> noSizes = asking.roles().stream()
                .filter(role -> role.argument().equals("sizes") && role.isOmitted() && !sized)
                .map(role -> new Option(role.argument(), "none"))
                .toList();
        List<Group> groups = new ArrayList<>();
        for (Column column : columns) {
            List<Column> others = columns.stream()
                    .filter(other -> other != column)
                    .map(Column::unfiltered)
                    .toList();
            List<Option> options = Stream.concat(Stream.of(column.as(values.argument())), noSizes.stream())
                    .toList();
            groups.add(new Group(column.name(), kept.without(others), options));
        }
        return new Groups("", Optional.empty(), groups);
    }

    private Reading reading() {
        return kept.reading(asking.named());
    }
}
