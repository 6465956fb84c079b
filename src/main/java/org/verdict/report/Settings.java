package org.verdict.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.verdict.report.page.Formulas;
import org.verdict.report.page.NumberFormat;
import org.verdict.report.page.Page;
import org.verdict.report.page.Range;
import org.verdict.report.page.Style;
import org.verdict.sheet.declare.Argument;

/** The input cells of a report, each under its label, and the call of the function that reads them. */
final class Settings {
    private static final int MOST_CHOICES = 30;

    private final Inquiry inquiry;
    private final Map<Field, Object> values = new LinkedHashMap<>();
    private final Map<String, Range> cells = new HashMap<>();

    Settings(Inquiry asked) {
        Question question = asked.question();
        Map<String, Object> fixed = question.design().fixed(asked);
        for (Field role : question.roles()) {
            Object inferred = asked.serving(role).map(asked::nameOf).orElse("");
            values.put(role, orElse(asked.choice(role.argument()), inferred));
        }
        values.values().removeIf(""::equals);
        for (Field setting : question.settings()) {
            Object otherwise = fixed.getOrDefault(setting.argument(), question.byDefault(setting));
            values.put(setting, orElse(asked.choice(setting.argument()), otherwise));
        }
        // Inferred columns are written down, so that new rows cannot make the report read others. But to name a
        // column can itself change how a table is read.
        if (!withValues(asked).text("read").equals(asked.text("read"))) {
            question.roles()
                    .forEach(role -> values.computeIfPresent(role, (any, name) -> asked.choice(role.argument())));
        }
        inquiry = withValues(asked);
    }

    /** The inquiry as the report's formulas will make it. */
    Inquiry inquiry() {
        return inquiry;
    }

    /** The cell of a field, if it has one. */
    Optional<Range> cell(Field field) {
        return Optional.ofNullable(cells.get(field.argument()));
    }

    /** The number of rows that they take. */
    int rows() {
        return 2 * ((values.size() + Report.COLUMNS - 1) / Report.COLUMNS);
    }

    void write(Page page, Range area) {
        values.forEach((field, value) -> {
            int place = cells.size();
            Range cell = area.row(2 * (place / Report.COLUMNS) + 1).column(place % Report.COLUMNS);
            cells.put(field.argument(), cell);
            // The condition comes last, and takes the rest of its row, up to three columns.
            Range box = field.equals(Field.WHERE) ? cell.sized(1, Math.min(3, Report.COLUMNS - cell.left())) : cell;
            page.across(box.moved(-1, 0), field.label(), Style.LABEL);
            page.across(box, value, Style.INPUT).format(box, format(field, value));
            if (!choices(field).isEmpty()) {
                page.choices(cell, choices(field));
            }
        });
    }

    /** The call for an output, without its =. */
    String call(String output) {
        List<String> given = new ArrayList<>();
        for (Argument argument : inquiry.question().function().arguments()) {
            given.add(
                    switch (argument.name()) {
                        case "table" -> inquiry.table().reference();
                        case "output" -> Formulas.quoted(output);
                        default -> spell(argument.name());
                    });
        }
        return given.stream()
                .collect(Collectors.joining(";", inquiry.question().function().name() + "(", ")"))
                .replaceFirst(";+\\)$", ")");
    }

    /** An argument without a cell is left out, unless it was chosen. */
    private String spell(String argument) {
        if (cells.containsKey(argument)) {
            return cells.get(argument).fixed();
        }
        Object chosen = inquiry.choice(argument);
        return chosen instanceof String text && !text.isEmpty() ? Formulas.quoted(text) : chosen.toString();
    }

    /** Calc passes an empty cell as 0. To do the same here lets the formulas find the answer in the cache. */
    private Inquiry withValues(Inquiry asked) {
        Inquiry complete = asked;
        for (Map.Entry<Field, Object> setting : values.entrySet()) {
            complete = complete.with(setting.getKey().argument(), orElse(setting.getValue(), 0.0));
        }
        return complete;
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
                                        .map(inquiry::nameOf),
                                Stream.of("none"))
                        .toList();
            case WORD -> inquiry.question().argument(field).words();
            default -> List.of();
        };
    }
}
