package org.verdict.uno.why;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.verdict.internal.Text;

/**
 * A database range, whose parts a formula names as in {@code Log[Cases]} or {@code Log[[#All];[Week]:[Cases]]}.
 *
 * @param headers the number of header rows, 0 or 1
 * @param totals the number of rows of totals, 0 or 1
 */
record TableReference(Area table, int headers, int totals) {
    /** The innermost brackets, in which an apostrophe escapes the next character. */
    private static final Pattern PART = Pattern.compile("\\[((?:'.|[^\\[\\]'])++)]");

    /** The cells that the brackets name, for a formula in that cell. */
    Area select(String brackets, Area formula) {
        List<Area> rows = new ArrayList<>();
        List<Area> columns = new ArrayList<>();
        for (Matcher parts = PART.matcher(brackets); parts.find(); ) {
            String part = parts.group(1);
            if (part.startsWith("#")) {
                rows.add(rows(part, formula));
            } else {
                columns.add(column(part.replaceAll("'(.)", "$1")));
            }
        }
        Area down = rows.stream().reduce(Area::span).orElseGet(() -> rows("#Data", formula));
        Area across = columns.stream().reduce(Area::span).orElse(table);
        return down.offset(0, across.column() - table.column(), down.rows(), across.columns());
    }

    private Area rows(String item, Area formula) {
        return switch (item) {
            case "#All" -> table;
            case "#Headers" -> rows(0, headers);
            case "#Data" -> rows(headers, table.rows() - headers - totals);
            case "#Totals" -> rows(table.rows() - totals, totals);
            case "#This Row" -> rows(formula.row() - table.row(), 1);
            default -> throw new Untraceable();
        };
    }

    private Area rows(int first, int count) {
        if (count == 0 || first < 0 || first >= table.rows()) {
            throw new Untraceable();
        }
        return table.offset(first, 0, count, table.columns());
    }

    private Area column(String heading) {
        List<Boolean> matches = Arrays.stream(rows(0, headers).values()[0])
                .map(cell -> Text.format("%s", cell).equalsIgnoreCase(heading))
                .toList();
        if (!matches.contains(true)) {
            throw new Untraceable();
        }
        return table.offset(0, matches.indexOf(true), table.rows(), 1);
    }
}
