package org.verdict.report.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.verdict.report.page.Chart;
import org.verdict.report.page.Colours;
import org.verdict.report.page.Formula;
import org.verdict.report.page.Formulas;
import org.verdict.report.page.NumberFormat;
import org.verdict.report.page.Page;
import org.verdict.report.page.Page.Paper;
import org.verdict.report.page.Range;
import org.verdict.report.page.Series;
import org.verdict.report.page.Series.Look;
import org.verdict.report.page.Style;
import org.verdict.report.plan.Study.Figure;
import org.verdict.report.plan.Study.Setting;
import org.verdict.report.plan.Study.Side;
import org.verdict.table.grid.Address;

/** Lays out a plan: the answer, the user's numbers beside what follows from them, the curve, and its grid. */
final class PlanPage {
    private static final int COLUMNS = 6;
    private static final double COLUMN_WIDTH = 3.25;
    private static final double ROW_HEIGHT = 0.48;
    private static final int CHART_ROWS = 20;

    /** The row, counted from 0, of the headings over the settings and the figures. */
    private static final int LISTS = 11;

    /** Steps on the way stand beside the page. */
    private static final int WORKINGS = COLUMNS + 1;

    private final Plan plan;
    private final Study study;
    private final Page page = new Page("Plan").evenRows(ROW_HEIGHT);
    private final Range line = new Range(0, 0, COLUMNS - 1, 0);
    private final Map<String, String> settings = new HashMap<>();

    /** The cells of the settings and of the figures. */
    private final Map<String, String> cells = new HashMap<>();

    PlanPage(Plan plan) {
        this.plan = plan;
        this.study = plan.study();
    }

    Page layOut() {
        List<Figure> shown = study.figures().stream()
                .filter(figure -> !figure.label().isEmpty())
                .toList();
        int top = LISTS + Math.max(study.settings().size(), shown.size()) + 2;
        Range grid = line.moved(top + CHART_ROWS + 4, 1)
                .sized(study.down().values().size(), study.across().values().size());
        Range all = line.including(grid.moved(1, 0));
        IntStream.range(0, COLUMNS).forEach(column -> page.width(column, COLUMN_WIDTH));
        page.style(all, Style.PAPER)
                .across(rows(0, 2), "How much data do I need? " + study.title(), Style.TITLE)
                .across(rows(2, 1), "Change any yellow cell, and the plan follows.", Style.TEXT)
                .across(rows(8, 3), study.note(), Style.TEXT)
                .across(rows(LISTS, 1).sized(1, 3), "Your numbers", Style.SECTION)
                .across(rows(LISTS, 1).moved(0, 3).sized(1, 3), "What it takes", Style.SECTION)
                .across(rows(top, 1), "What if the numbers were different?", Style.SECTION);
        writeSettings();
        writeFigures(shown);
        String answer = cells.get(study.figures().get(0).name());
        String sentences = plan.sentences(cells).stream()
                .map(sentence -> "IFERROR(" + sentence + "&\" \";\"\")")
                .collect(Collectors.joining("&"));
        page.across(
                        rows(3, 4),
                        new Formula("=IF(ISERROR(%1$s);VERDICT_WHY(%1$s);%2$s)".formatted(answer, sentences)),
                        Style.ANSWER)
                .highlight(rows(3, 4), "ISERROR(" + answer + ")", Style.ALERT);
        writeGrid(grid);
        return page.across(rows(all.bottom(), 1), "A dash stands where the numbers allow no answer.", Style.LABEL)
                .chart(rows(top + 1, CHART_ROWS), chart(grid, answer))
                .print(all, Paper.PORTRAIT);
    }

    private void writeSettings() {
        for (Setting setting : study.settings()) {
            Range row = rows(LISTS + 1 + settings.size(), 1);
            page.across(row.sized(1, 2), setting.label(), Style.TEXT);
            page.row(row.column(2), plan.value(setting))
                    .style(row.column(2), Style.INPUT)
                    .format(row.column(2).toString(), format(setting));
            settings.put(setting.name(), row.column(2).fixed());
        }
        cells.putAll(settings);
    }

    /** Each is worked out beside the page, so that one which fails can show a dash and keep its reason. */
    private void writeFigures(List<Figure> shown) {
        List<Figure> figures = study.figures();
        figures.forEach(figure -> cells.put(
                figure.name(),
                Range.cell(WORKINGS + 1, 1 + figures.indexOf(figure)).fixed()));
        page.row(Range.cell(WORKINGS, 0), "Workings", "Your plan")
                .style(Range.cell(WORKINGS, 0).sized(figures.size() + 1, 2), Style.WORKING);
        for (Figure figure : figures) {
            page.row(
                    Range.of(cells.get(figure.name())).moved(0, -1),
                    figure.name(),
                    new Formula("=" + plan.figure(figure, cells)));
        }
        for (Figure figure : shown) {
            Range row = rows(LISTS + 1 + shown.indexOf(figure), 1);
            page.across(row.moved(0, 3).sized(1, 2), " " + figure.label(), Style.TEXT);
            page.row(row.column(5), new Formula(orDash(cells.get(figure.name()))))
                    .style(row.column(5), figure.equals(shown.get(0)) ? Style.RESULT : Style.BODY)
                    .format(row.column(5).toString(), format(figure));
        }
    }

    private void writeGrid(Range grid) {
        Figure answer = study.figures().get(0);
        Range xs = grid.column(-1);
        Range heads = grid.row(-1);
        Setting down = study.setting(study.down().setting());
        page.across(xs.header().moved(-1, 0).sized(2, 1), down.label(), Style.HEADER)
                .across(grid.row(-2), answer.label(), Style.HEADER);
        page.put(
                        xs,
                        values(study.down()).stream()
                                .map(value -> new Object[] {value})
                                .toList())
                .style(xs, Style.INPUT)
                .format(xs.toString(), format(down));
        page.row(heads, values(study.across()).toArray())
                .style(heads, Style.INPUT)
                .format(
                        heads.toString(),
                        format(study.setting(study.across().setting()))
                                + Formulas.quoted(" " + study.across().legend()));
        String cell = plan.gridCell(settings, "$A" + (grid.top() + 1), Address.letters(grid.left()) + "$" + grid.top());
        page.fill(grid.toString(), orDash(cell), format(answer));
    }

    private List<Formula> values(Side side) {
        return side.values().stream()
                .map(value -> new Formula("=" + plan.filled(value, settings)))
                .toList();
    }

    private Chart chart(Range grid, String answer) {
        Setting down = study.setting(study.down().setting());
        Chart chart = new Chart("", down.label(), study.figures().get(0).label())
                .xAxis(axis -> axis.shownAs(new NumberFormat.Code(format(down))))
                .yAxis(axis -> axis.from(0).shownAs(new NumberFormat.Code("#,##0")));
        chart.add(Series.of(
                Look.MARKS,
                Colours.INK,
                Range.cell(WORKINGS + 1, 0),
                Range.of(settings.get(down.name())),
                Range.of(answer)));
        for (int column = 0; column < grid.columns(); column++) {
            chart.add(
                    Look.LINE,
                    grid.column(column).header().toString(),
                    grid.column(-1).toString(),
                    grid.column(column).toString());
        }
        return chart;
    }

    private Range rows(int first, int count) {
        return line.moved(first, 0).sized(count, COLUMNS);
    }

    private static String orDash(String formula) {
        return "=IFERROR(" + formula + ";\"–\")";
    }

    private static String format(Setting setting) {
        return setting.share() ? "0.###%" : "0.####";
    }

    private static String format(Figure figure) {
        return figure.decimals() == 0 ? "#,##0" : "0." + "#".repeat(figure.decimals());
    }
}
