package org.verdict.report.whatif;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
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
import org.verdict.report.whatif.Variable.OfCall;
import org.verdict.report.whatif.Variable.OfCell;
import org.verdict.sheet.declare.Argument;
import org.verdict.table.grid.Address;

/**
 * A formula, repeated over the values of one variable down a table and perhaps of another across it.
 *
 * @param output the output to show, or "" for the one that the formula asks for
 */
public record WhatIf(Model model, Sweep down, Optional<Sweep> across, String output) {
    private static final int FEWEST_COLUMNS = 6;
    private static final int MOST_FIXED = 18;
    private static final double WIDTH = 18;
    private static final int CHART_ROWS = 18;
    private static final String RESULT_FORMAT = "[>=10]#,##0.##;[>=0.001]0.#####;General";

    /** Refuses to vary one thing twice. */
    public WhatIf {
        if (across.isPresent() && across.get().variable().equals(down.variable())) {
            throw new InputException("Choose two different things to vary, or none across.");
        }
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

    /** The sheet: the chart, the values that stay fixed, and the table. */
    public Page page() {
        Page page = new Page("What-if");
        int width = Math.max(FEWEST_COLUMNS, columns() + 1);
        Range line = new Range(0, 0, width - 1, 0);
        List<Variable> fixed = model.settings().stream()
                .filter(setting -> varied().noneMatch(setting::equals))
                .limit(MOST_FIXED)
                .toList();
        Range settings = line.moved(CHART_ROWS + 4, 0);
        int settingRows = fixed.isEmpty() ? 0 : 2 + 2 * ((fixed.size() + width - 1) / width);
        Range results = settings.moved(settingRows + 2, 1).sized(down.values().size(), columns());
        Range all = line.including(results);
        // A single column of results is twice as wide, for its heading.
        double unit = WIDTH / (across.isEmpty() ? width + 1 : width);
        for (int column = 0; column < width; column++) {
            page.width(column, column == 1 && across.isEmpty() ? 2 * unit : unit);
        }
        page.style(all, Style.PAPER)
                .across(line, "What if: " + resultName(), Style.TITLE)
                .across(line.row(1), note(), Style.NOTE)
                .across(line.row(results.top() - 2), heading(), Style.SECTION);
        writeTable(page, results, fixed.isEmpty() ? Map.of() : writeFixed(page, settings, fixed));
        return page.chart(line.moved(3, 0).sized(CHART_ROWS, width), chart(results))
                .print(all, Paper.PORTRAIT);
    }

    private Stream<Variable> varied() {
        return Stream.concat(Stream.of(down), across.stream()).map(Sweep::variable);
    }

    private int columns() {
        return across.map(sweep -> sweep.values().size()).orElse(1);
    }

    private String resultName() {
        return model.resultName(output);
    }

    private String note() {
        String help = model.call()
                .filter(Call::isWholeFormula)
                .map(call -> call.function().help() + " ")
                .orElse("");
        return help + "The table repeats " + model.origin().typed() + " from "
                + model.origin().place() + ". Change any yellow cell.";
    }

    private String heading() {
        return resultName() + " by " + down.variable().name()
                + across.map(sweep -> " (down) and " + sweep.variable().name() + " (across)")
                        .orElse("");
    }

    /** A value is a yellow cell if the table can take it from there. Any other is only shown. */
    private Map<Variable, String> writeFixed(Page page, Range line, List<Variable> fixed) {
        page.across(line, "Held fixed", Style.SECTION);
        boolean rewritten = varied().noneMatch(variable ->
                variable instanceof OfCell cell && cell.input().buried());
        Map<Variable, String> cells = new HashMap<>();
        for (int i = 0; i < fixed.size(); i++) {
            Variable variable = fixed.get(i);
            Range cell = line.row(2 + 2 * (i / line.columns())).column(i % line.columns());
            boolean free = rewritten
                    && !(variable instanceof OfCell own && !own.input().isDirect());
            page.row(cell.header(), variable.name()).style(cell.header(), Style.LABEL);
            page.row(
                            cell,
                            variable instanceof OfCall given
                                    ? value(given.argument())
                                    : new Formula(
                                            "=" + ((OfCell) variable).input().address()))
                    .style(cell, free ? Style.INPUT : Style.BODY);
            if (free) {
                cells.put(variable, cell.fixed());
            }
        }
        return cells;
    }

    /** A constant becomes the cell's value, and anything else its formula, so that it follows its source. */
    private Object value(Argument argument) {
        String written = model.written(argument);
        if (written.matches("\"(?:[^\"]|\"\")*+\"")) {
            return written.substring(1, written.length() - 1).replace("\"\"", "\"");
        }
        if (written.matches("-?\\d+(\\.\\d+)?")) {
            return Double.valueOf(written);
        }
        // A reference shows an empty cell as 0, which by name would be a value.
        boolean byName = model.call().orElseThrow().arguments().isByName(argument.name());
        return new Formula(byName ? "=IF((%1$s)&\"\"=\"\";\"\";%1$s)".formatted(written) : "=" + written);
    }

    private void writeTable(Page page, Range results, Map<Variable, String> cells) {
        Range xs = results.column(-1);
        Range top = results.row(-1);
        page.row(xs.header(), down.variable().name()).style(xs.header(), Style.COLUMN);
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
                                Formulas.quoted(across.get().variable().name() + " = ") + "General"));
            }
        }
        String formula =
                formula(cells, "$A" + (results.top() + 1), Address.letters(results.left()) + "$" + results.top());
        page.fill(results.toString(), formula, RESULT_FORMAT);
    }

    private String formula(Map<Variable, String> fixed, String downValue, String acrossValue) {
        Map<Variable, String> values = new LinkedHashMap<>(fixed);
        values.put(down.variable(), downValue);
        across.ifPresent(sweep -> values.put(sweep.variable(), acrossValue));
        return model.with(values, output);
    }

    private Chart chart(Range results) {
        Chart chart = new Chart("", down.variable().name(), resultName());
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
