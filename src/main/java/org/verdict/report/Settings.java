package org.verdict.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.verdict.report.page.Formulas;
import org.verdict.report.page.NumberFormat;
import org.verdict.report.page.Page;
import org.verdict.report.page.Range;
import org.verdict.report.page.Style;
import org.verdict.sheet.declare.Argument;
import org.verdict.table.NumberText;

/** The input cells of a report, each under its label, and the call of the function that reads them. */
final class Settings {
    private static final int MOST_CHOICES = 30;

    private final Inquiry inquiry;
    private final Map<Field, Object> values = new LinkedHashMap<>();
    private final Map<String, Range> cells = new HashMap<>();

    /** An inferred column is written down, so that new rows cannot make the report read another. */
    Settings(Inquiry inquiry) {
        this.inquiry = inquiry;
        Question question = inquiry.question();
        for (Field role : question.roles()) {
            Object chosen = inquiry.choice(role.argument());
            Object value = chosen.equals("")
                    ? inquiry.serving(role).map(inquiry::nameOf).orElse("")
                    : chosen;
            if (!value.equals("")) {
                values.put(role, value);
            }
        }
        Map<String, Object> fixed = question.design().fixed(inquiry);
        for (Field setting : question.settings()) {
            Object chosen = inquiry.choice(setting.argument());
            values.put(
                    setting, chosen.equals("") ? fixed.getOrDefault(setting.argument(), otherwise(setting)) : chosen);
        }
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
            page.row(cell.header(), field.label()).style(cell.header(), Style.LABEL);
            page.row(cell, value).style(cell, Style.INPUT).format(cell, format(field, value));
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

    private Object otherwise(Field setting) {
        String typed = inquiry.question().argument(setting).otherwise();
        double number = NumberText.parse(typed, true).orElse(Double.NaN);
        return Double.isNaN(number) ? typed : (Object) number;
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
