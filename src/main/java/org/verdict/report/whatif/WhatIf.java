package org.verdict.report.whatif;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.verdict.numerics.InputException;
import org.verdict.report.page.Chart;
import org.verdict.report.page.Formula;
import org.verdict.report.page.Formulas;
import org.verdict.report.page.NumberFormat;
import org.verdict.report.page.Page;
import org.verdict.report.page.Page.Paper;
import org.verdict.report.page.Range;
import org.verdict.report.page.Series.Look;
import org.verdict.report.page.Style;
import org.verdict.sheet.declare.Argument;
import org.verdict.sheet.declare.Argument.Kind;
import org.verdict.table.grid.Address;

/**
 * A call, repeated over the values of one argument down a table and perhaps of another across it.
 *
 * @param output the output to show, or "" for the one that the call asks for
 */
public record WhatIf(Call call, Sweep down, Optional<Sweep> across, String output) {
    private static final int FEWEST_COLUMNS = 6;
    private static final double WIDTH = 18;
    private static final int CHART_ROWS = 18;
    private static final String RESULT_FORMAT = "[>=10]#,##0.##;[>=0.001]0.#####;General";

    /** Refuses to vary one argument twice. */
    public WhatIf {
        if (across.isPresent()
                && across.get().argument().name().equals(down.argument().name())) {
            throw new InputException("Choose two different arguments, or none across.");
        }
    }

    /** Whether an argument can be varied over its words, which suits only the columns. */
    public static boolean takesWords(Argument argument) {
        return argument.kind() == Kind.WORD && !argument.name().equals("output");
    }

    /** The formula of every cell, row by row, with its values written out. */
    public List<String> formulas() {
        List<String> formulas = new ArrayList<>();
        for (int row = 0; row < down.values().size(); row++) {
            for (int column = 0; column < columns(); column++) {
                int index = column;
                formulas.add(formula(
                        Map.of(),
                        down.spelled(row),
                        across.map(sweep -> sweep.spelled(index)).orElse("")));
            }
        }
        return formulas;
    }

    /** The sheet: the chart, the arguments that stay fixed, and the table. All but the results are input cells. */
    public Page page() {
        Page page = new Page("What-if");
        int width = Math.max(FEWEST_COLUMNS, columns() + 1);
        Range line = new Range(0, 0, width - 1, 0);
        List<Argument> fixed = fixedArguments();
        Range settings = line.moved(CHART_ROWS + 4, 0);
        int settingRows = fixed.isEmpty() ? 0 : 2 + 2 * ((fixed.size() + width - 1) / width);
        Range results = settings.moved(settingRows + 2, 1).sized(down.values().size(), columns());
        Range all = line.including(results);
        for (int column = 0; column < width; column++) {
            page.width(column, WIDTH / width);
        }
        page.style(all, Style.PAPER)
                .across(line, "What if: " + call.function().name(), Style.TITLE)
                .across(line.row(1), call.function().help() + " Change any yellow cell.", Style.NOTE)
                .across(line.row(results.top() - 2), heading(), Style.SECTION);
        Map<String, String> cells = fixed.isEmpty() ? Map.of() : writeFixed(page, settings, fixed);
        writeTable(page, results, cells);
        return page.chart(line.moved(3, 0).sized(CHART_ROWS, width), chart(results))
                .print(all, Paper.PORTRAIT);
    }

    private int columns() {
        return across.map(sweep -> sweep.values().size()).orElse(1);
    }

    private String resultName() {
        String asked = call.function().outputPosition() < 0 ? "" : call.written("output");
        return !output.isEmpty()
                ? output
                : asked.matches("\"\\w+\"")
                        ? asked.replace("\"", "")
                        : call.function().name();
    }

    private String heading() {
        return resultName() + " by " + down.argument().name()
                + across.map(sweep -> " (down) and " + sweep.argument().name() + " (across)")
                        .orElse("");
    }

    /** The single values that the call gives, and the table does not vary. */
    private List<Argument> fixedArguments() {
        return call.function().arguments().stream()
                .filter(argument -> !call.written(argument.name()).isEmpty()
                        && (call.isNumber(argument) || takesWords(argument) || argument.kind() == Kind.TEXT)
                        && !argument.name().equals(down.argument().name())
                        && across.filter(sweep -> sweep.argument().name().equals(argument.name()))
                                .isEmpty())
                .toList();
    }

    private Map<String, String> writeFixed(Page page, Range line, List<Argument> fixed) {
        page.across(line, "Held fixed", Style.SECTION);
        Map<String, String> cells = new HashMap<>();
        for (Argument argument : fixed) {
            Range cell = line.row(2 + 2 * (cells.size() / line.columns())).column(cells.size() % line.columns());
            page.row(cell.header(), argument.name()).style(cell.header(), Style.LABEL);
            page.row(cell, value(argument)).style(cell, Style.INPUT);
            cells.put(argument.name(), cell.fixed());
        }
        return cells;
    }

    /** A constant becomes the cell's value, and anything else its formula, so that it follows its source. */
    private Object value(Argument argument) {
        String written = call.written(argument.name());
        if (written.matches("\"(?:[^\"]|\"\")*+\"")) {
            return written.substring(1, written.length() - 1).replace("\"\"", "\"");
        }
        if (written.matches("-?\\d+(\\.\\d+)?")) {
            return Double.valueOf(written);
        }
        // A reference shows an empty cell as 0, which by name would be a value.
        boolean byName = call.arguments().isByName(argument.name());
        return new Formula(byName ? "=IF((%1$s)&\"\"=\"\";\"\";%1$s)".formatted(written) : "=" + written);
    }

    private void writeTable(Page page, Range results, Map<String, String> cells) {
        Range xs = results.column(-1);
        Range top = results.row(-1);
        page.row(xs.header(), down.argument().name()).style(xs.header(), Style.COLUMN);
        page.put(xs, down.values().stream().map(value -> new Object[] {value}).toList())
                .style(xs, Style.INPUT);
        if (across.isEmpty()) {
            page.row(top, resultName()).style(top, Style.COLUMN);
        } else {
            page.row(top, across.get().values().toArray()).style(top, Style.INPUT);
            if (across.get().values().get(0) instanceof Double) {
                // The legend shows what the cell shows.
                page.format(
                        top,
                        new NumberFormat.Code(
                                Formulas.quoted(across.get().argument().name() + " = ") + "General"));
            }
        }
        String formula =
                formula(cells, "$A" + (results.top() + 1), Address.letters(results.left()) + "$" + results.top());
        page.fill(results.toString(), formula, RESULT_FORMAT);
    }

    private String formula(Map<String, String> fixed, String downValue, String acrossValue) {
        Map<String, String> replaced = new HashMap<>(fixed);
        replaced.put(down.argument().name(), downValue);
        across.ifPresent(sweep -> replaced.put(sweep.argument().name(), acrossValue));
        if (!output.isEmpty()) {
            replaced.put("output", Formulas.quoted(output));
        }
        return call.with(replaced);
    }

    private Chart chart(Range results) {
        Chart chart = new Chart("", down.argument().name(), resultName());
        for (int column = 0; column < columns(); column++) {
            Range ys = results.column(column);
            chart.add(
                    Look.LINE_AND_POINTS,
                    ys.header().toString(),
                    results.column(-1).toString(),
                    ys.toString());
        }
        return chart;
    }
}
