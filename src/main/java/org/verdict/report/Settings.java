package org.verdict.report;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.verdict.internal.Option;
import org.verdict.report.page.Formulas;
import org.verdict.report.page.NumberFormat;
import org.verdict.report.page.Page;
import org.verdict.report.page.Range;
import org.verdict.report.page.Style;
import org.verdict.sheet.declare.Argument;
import org.verdict.sheet.declare.Spelling;
import org.verdict.table.time.Per;
import org.verdict.table.time.TimeSeries;

/** The input cells of a report, each under its label, and the call of the function that reads them. */
final class Settings {
    private static final int MOST_CHOICES = 30;

    /** These are printed only where they are in use. */
    private static final Set<String> OF_COMBINING = Set.of("per", "combine", "cumulative");

    private final Inquiry inquiry;

    private final List<Field> shown;
    private final Map<String, Range> cells = new HashMap<>();

    Settings(Inquiry asked) {
        Topic question = asked.question();
        Map<String, Object> fixed = question.design().fixed(asked);
        Inquiry settled = asked;
        for (Field setting : question.settings()) {
            Object otherwise = fixed.getOrDefault(setting.argument(), setting.byDefault());
            settled = settled.with(setting.argument(), orElse(asked.choice(setting.argument()), otherwise));
        }
        // What was inferred is written down, so that new rows cannot change it.
        Optional<Per> per = asked.reply()
                .time()
                .flatMap(TimeSeries::per)
                .filter(any -> asked.overview().isEmpty());
        Stream<Option> columns =
                question.roles().stream().map(role -> new Option(role.argument(), asked.serving(role)));
        List<Option> inferred = Stream.concat(columns, per.map(Per::option).stream())
                .filter(option -> !option.value().equals("")
                        && asked.choice(option.argument()).equals(""))
                .toList();
        inquiry = writtenDown(settled, inferred);
        Set<String> serving = inferred.stream().map(Option::argument).collect(Collectors.toSet());
        asked.reply()
                .warnings()
                .forEach(warning -> warning.options().forEach(option -> serving.add(option.argument())));
        Set<String> idle = question.design().idle(asked);
        Predicate<Field> matters = field -> serving.contains(field.argument())
                || !orElse(asked.choice(field.argument()), field.byDefault()).equals(field.byDefault())
                || (field.kind() != Field.Kind.COLUMN
                        && !OF_COMBINING.contains(field.argument())
                        && !idle.contains(field.argument()));
        shown = fields().filter(matters).toList();
    }

    private Stream<Field> fields() {
        return Stream.concat(inquiry.question().roles().stream(), inquiry.question().settings().stream());
    }

    private List<Field> spare() {
        return fields().filter(field -> !shown.contains(field)).toList();
    }

    /** To name a column can change how a table is read, or silence a doubt, and then it stays inferred. */
    private static Inquiry writtenDown(Inquiry asked, List<Option> inferred) {
        Function<Inquiry, List<String>> said =
                inquiry -> List.of(inquiry.text("status"), inquiry.text("warnings"), inquiry.account());
        List<String> before = said.apply(asked);
        if (said.apply(asked.with(inferred)).equals(before)) {
            return asked.with(inferred);
        }
        Inquiry written = asked;
        for (Option option : inferred) {
            Inquiry tried = written.with(List.of(option));
            written = said.apply(tried).equals(before) ? tried : written;
        }
        return written;
    }

    /** The inquiry as the report's formulas will make it. */
    Inquiry inquiry() {
        return inquiry;
    }

    /** The cell of an argument, if it has one. */
    Optional<Range> cell(String argument) {
        return Optional.ofNullable(cells.get(argument));
    }

    /** All the input cells. */
    Collection<Range> cells() {
        return cells.values();
    }

    /** The number of rows that those in use take. */
    int rows() {
        return rowsFor(shown);
    }

    /** The number that the others take. They have cells too, since a warning may come to advise one. */
    int spareRows() {
        return rowsFor(spare());
    }

    void write(Page page, Range area) {
        write(page, area, shown);
    }

    void writeSpare(Page page, Range area) {
        write(page, area, spare());
    }

    private static int rowsFor(List<Field> fields) {
        return 2 * ((fields.size() + Report.COLUMNS - 1) / Report.COLUMNS);
    }

    /** A column's number and a row's are formulas, so that they follow their cells when others are inserted. */
    private Object entry(Field field, Object value) {
        if (!(value instanceof Double number)) {
            return value;
        }
        if (field.kind() == Field.Kind.COLUMN
                && number <= inquiry.table().range().columns()) {
            return inquiry.table().numberOf(number.intValue());
        }
        boolean row = field.kind() == Field.Kind.PERIOD
                && inquiry.reply().time().filter(time -> time.dates().isEmpty()).isPresent();
        return row ? inquiry.table().rowOf(number.intValue()) : value;
    }

    private void write(Page page, Range area, List<Field> fields) {
        fields.forEach(field -> {
            Object value = inquiry.choice(field.argument());
            int place = fields.indexOf(field);
            Range cell = area.row(2 * (place / Report.COLUMNS) + 1).column(place % Report.COLUMNS);
            cells.put(field.argument(), cell);
            // The condition comes last, and takes the rest of its row, up to three columns.
            Range box =
                    field.argument().equals("where") ? cell.sized(1, Math.min(3, Report.COLUMNS - cell.left())) : cell;
            page.across(box.moved(-1, 0), field.label(), Style.LABEL);
            page.across(box, entry(field, value), Style.INPUT).format(box, format(field, value));
            if (!choices(field).isEmpty()) {
                page.choices(cell, choices(field));
            }
        });
    }

    /** The call for an output, without its =. */
    String call(String output) {
        Map<String, String> written =
                new HashMap<>(Map.of("table", inquiry.table().reference(), "output", Formulas.quoted(output)));

        for (Argument argument : inquiry.question().function().arguments()) {
            written.computeIfAbsent(argument.name(), any -> spell(argument));
        }
        // Calc calculates a formula again after a filter has changed only if it holds a SUBTOTAL of the range.
        written.merge("where", "&T(SUBTOTAL(103;%s))".formatted(inquiry.table().reference()), String::concat);
        return Spelling.of(inquiry.question().function(), written);
    }

    /** A formula, without its =, for the arguments as a menu address has them. */
    String address() {
        return inquiry.question().function().arguments().stream()
                .filter(argument -> !spell(argument).isEmpty())
                .map(argument -> "\"&%s=\"&SUBSTITUTE(SUBSTITUTE(%s;\"%%\";\"%%25\");\"&\";\"%%26\")"
                        .formatted(argument.name(), spell(argument)))
                .collect(Collectors.joining(
                        "&",
                        Formulas.quoted("report=" + inquiry.question().name().toLowerCase(Locale.ROOT)) + "&",
                        ""));
    }

    /** An argument without a cell is left out, unless it was chosen. */
    private String spell(Argument argument) {
        if (cells.containsKey(argument.name())) {
            String cell = cells.get(argument.name()).fixed();
            // Calc passes an empty cell as 0.
            return argument.declared().keepsZero() ? "IF(ISBLANK(%1$s);\"\";%1$s)".formatted(cell) : cell;
        }
        Object chosen = inquiry.choice(argument.name());
        return chosen.equals("") || chosen.equals(new Field(argument).byDefault())
                ? ""
                : new Option(argument.name(), chosen).written();
    }

    private static Object orElse(Object value, Object otherwise) {
        return value.equals("") ? otherwise : value;
    }

    /** In the format for text, a heading such as =1+1 stays text when it is typed or picked from the list. */
    private NumberFormat format(Field field, Object value) {
        return switch (field.kind()) {
            case COLUMN, TEXT -> value instanceof String ? new NumberFormat.Code("@") : NumberFormat.GENERAL;
            case SHARE -> new NumberFormat.Code("0.0#%");
            case PERIOD -> inquiry.periodFormat();
            case WORD, NUMBER -> NumberFormat.GENERAL;
        };
    }

    private List<?> choices(Field field) {
        return switch (field.kind()) {
            case COLUMN ->
                Stream.concat(
                                inquiry.table().columns().stream()
                                        .limit(MOST_CHOICES)
                                        .map(column ->
                                                column.as(field.argument()).value()),
                                field.words().stream())
                        .toList();
            case WORD -> field.declared().words();
            default -> List.of();
        };
    }
}
