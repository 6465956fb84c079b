package org.verdict.report;

import static org.verdict.report.page.Formulas.quoted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.verdict.question.ReportOutput;
import org.verdict.question.Verdict;
import org.verdict.report.page.Chart;
import org.verdict.report.page.Formula;
import org.verdict.report.page.NumberFormat;
import org.verdict.report.page.Page;
import org.verdict.report.page.Page.Paper;
import org.verdict.report.page.Range;
import org.verdict.report.page.Style;

/**
 * A report being laid out from the top down: the answer, what its {@link Design} shows, the settings, the checks and
 * the method. All rows have one height, and a paragraph gets as many as today's text needs, with some to spare.
 */
public final class Report {
    static final int COLUMNS = 6;

    private static final double COLUMN_WIDTH = 3.25;
    private static final double ROW_HEIGHT = 0.48;
    private static final int MOST_ROWS = 140;
    private static final int LEAST_ANSWER_ROWS = 5;
    private static final int LEAST_CHECK_ROWS = 3;
    private static final double SPARE = 1.1;

    private final Settings settings;
    private final Inquiry inquiry;
    private final Page page;
    private final Workings workings;
    private final Range status;
    private final List<String> shortfalls = new ArrayList<>();
    private int row;

    /**
     * A column of a table on the page.
     *
     * @param header text or a {@link Formula}
     * @param span the number of the page's columns that it takes
     * @param formula gives the formula, without its =, for each row from 0
     */
    public record Finding(Object header, int span, NumberFormat format, IntFunction<String> formula) {
        /** Shows a column of the workings as it is. */
        public static Finding of(Object header, int span, NumberFormat format, Range source) {
            return new Finding(header, span, format, row -> source.row(row).toString());
        }

        /** Shows a column of the workings to the decimals that a cell gives. */
        public static Finding rounded(Object header, Range source, Range decimals) {
            return new Finding(
                    header,
                    1,
                    NumberFormat.GENERAL,
                    row -> "IF(ISNUMBER(%1$s);ROUND(%1$s;%2$s);%1$s)".formatted(source.row(row), decimals.fixed()));
        }
    }

    private Report(Inquiry asked) {
        settings = new Settings(asked);
        inquiry = settings.inquiry();
        page = new Page(inquiry.question().sheetName()).evenRows(ROW_HEIGHT);
        for (int column = 0; column < COLUMNS; column++) {
            page.width(column, COLUMN_WIDTH);
        }
        page.style(new Range(0, 0, COLUMNS, MOST_ROWS), Style.PAPER);
        workings = new Workings(page, inquiry);
        status = workings.call("status", "status", "=%s");
    }

    /** Lays out the report for an inquiry that has an answer. */
    static Page of(Inquiry inquiry) {
        return new Report(inquiry).layOut();
    }

    public Inquiry inquiry() {
        return inquiry;
    }

    public Workings workings() {
        return workings;
    }

    /** Starts a part of the page. The title is text or a {@link Formula}. */
    public void section(Object title) {
        row++;
        page.across(next(1), title, Style.SECTION);
    }

    /** Adds a chart as wide as the page. */
    public void chart(Chart chart, int rows) {
        page.chart(next(rows), chart);
    }

    /** Adds a line of small print, such as how to read a chart. */
    public void caption(Object text) {
        page.across(next(1), text, Style.LABEL);
    }

    /** Adds a table, and returns its body. */
    public Range table(int rows, Finding... columns) {
        Range header = next(1);
        Range body = next(rows);
        int left = 0;
        for (Finding column : columns) {
            page.across(header.moved(0, left).sized(1, column.span()), column.header(), Style.COLUMN);
            Range cells = body.moved(0, left).sized(rows, column.span());
            List<Object[]> formulas = new ArrayList<>();
            for (int i = 0; i < rows; i++) {
                formulas.add(new Object[] {new Formula("=" + column.formula().apply(i))});
                page.merge(cells.row(i));
            }
            page.style(cells, Style.ROW).format(cells, column.format()).put(cells, formulas);
            left += column.span();
        }
        return body;
    }

    /** Says at the top of the page, while a condition holds, that something has no room on it. */
    public void shortfall(String condition, String sentence, boolean newReportHelps) {
        shortfalls.add(
                "IF(%s;%s;\"\")".formatted(condition, quoted(sentence + (newReportHelps ? Notices.REMEDY : "") + " ")));
    }

    private Page layOut() {
        Design design = inquiry.overview().isPresent()
                ? new OverviewReport()
                : inquiry.question().design();
        String subject = workings.output("subject").toString();
        page.across(
                next(2),
                new Formula("=IF(%1$s=\"\";%2$s;%1$s&\": \"&%3$s)"
                        .formatted(
                                subject,
                                quoted(inquiry.question().title()),
                                quoted(Character.toLowerCase(
                                                inquiry.question().title().charAt(0))
                                        + inquiry.question().title().substring(1)))),
                Style.REPORT_TITLE);
        Range subtitle = next(2);
        // Calc recalculates an array formula on loading, so without the extension this one fails at once.
        Range version = workings.reduced("version", "VERDICT_VERSION()");
        String absent = "ISERROR(" + version.fixed() + ")";
        answer(absent);
        design.show(this);
        section("Settings");
        settings.write(page, next(settings.rows()));
        if (inquiry.overview().isEmpty()) {
            shortfall(
                    workings.hasGroups(),
                    "The table now holds several series, and only the answer covers them all.",
                    true);
            checks(absent);
        }
        section(inquiry.overview().isEmpty() ? "Data and method" : "Data and method, for the first group");
        paragraph(
                workings.output("read") + "&CHAR(10)&" + workings.output("method"),
                inquiry.account() + "\n" + inquiry.reply().answer().wording().method(),
                Style.SMALL_PRINT,
                2);
        // When Calc scales a page, it overlooks the last rows unless they start something.
        caption(new Formula("=IFERROR(\"Made with Verdict \"&" + version + ";\" \")"));
        page.print(new Range(0, 0, COLUMNS - 1, row - 1), Paper.PORTRAIT);
        if (settings.spareRows() > 0) {
            section("More settings, which are not printed");
            settings.writeSpare(page, next(settings.spareRows()));
        }
        inquiry.table()
                .grown()
                .ifPresent(condition -> shortfall(
                        condition,
                        "There are new entries in the column to the right of the table, which this report leaves out.",
                        true));
        subtitle(subtitle, absent);
        workings.connect(settings);
        return page.follow(status, settings.cells());
    }

    private void checks(String absent) {
        section("Checks");
        card();
        String warnings = workings.output("warnings").toString();
        String none = "IF(ISTEXT(%s);\"No check of the data gave a warning.\";\"\")".formatted(status);
        paragraph(
                "IF(%s;\"\";IF(%2$s=\"\";%3$s;%2$s))".formatted(absent, warnings, none),
                inquiry.onPage("warnings"),
                Style.TEXT,
                LEAST_CHECK_ROWS);
    }

    /** A tick or a cross for each check, two columns wide. */
    private void card() {
        int across = COLUMNS / 2;
        int today = (int) Arrays.stream(inquiry.tableOutput(ReportOutput.NAME))
                .filter(output -> output[2] instanceof Double)
                .count();
        Range card = next((today + across) / across);
        for (int i = 0; i < across * card.rows(); i++) {
            Range cells = card.moved(i / across, 2 * (i % across)).sized(1, 2);
            String passed = workings.reduced("passed", workings.passed(i + 1)).fixed();
            String claim = workings.output(ReportOutput.CHECK + (i + 1)).toString();
            page.across(
                            cells,
                            new Formula("=IF(%1$s=\"\";\"\";IF(%1$s=1;\"✓ \";\"✗ \")&%2$s)".formatted(passed, claim)),
                            Style.ROW)
                    .highlight(cells, "AND(ISNUMBER(%1$s);%1$s=1)".formatted(passed), Style.GOOD)
                    .highlight(cells, "AND(ISNUMBER(%1$s);%1$s=0)".formatted(passed), Style.CAUTION);
        }
    }

    /** The piece of a formula that gives the badge's words for the verdict in a cell. */
    String badgeFor(String verdict) {
        List<Verdict> verdicts = inquiry.question().verdicts();
        return verdicts.stream()
                        .map(one -> "IF(%s=%s;%s;"
                                .formatted(
                                        verdict,
                                        quoted(one.word()),
                                        quoted(one.badge().text())))
                        .collect(Collectors.joining())
                + "\"No answer\"" + ")".repeat(verdicts.size());
    }

    /** Colours cells by the tone in another: strongly for a badge, and faintly for what stands beside it. */
    void colour(Range cells, String tone, boolean strongly) {
        page.highlight(
                        cells,
                        "OR(%1$s=\"good\";%1$s=\"welcome\")".formatted(tone),
                        strongly ? Style.GOOD_BADGE : Style.GOOD)
                .highlight(cells, tone + "=\"caution\"", strongly ? Style.CAUTION_BADGE : Style.CAUTION)
                .highlight(cells, tone + "=\"alert\"", strongly ? Style.ALERT_BADGE : Style.ALERT);
        if (!strongly) {
            page.highlight(cells, tone + "=\"neutral\"", Style.NOTICE);
        }
    }

    private void answer(String absent) {
        Range reason = workings.value("reason", new Formula("=VERDICT_WHY(" + status + ")"));
        String verdict = workings.output("verdict").fixed();
        double width = (COLUMNS - 1) * COLUMN_WIDTH;
        Range rows = next(rowsFor(inquiry.onPage("status"), Style.VERDICT, width, LEAST_ANSWER_ROWS));
        Range badge = rows.column(0);
        Range sentence = rows.moved(0, 1).sized(rows.rows(), COLUMNS - 1);
        page.across(badge, new Formula("=IF(%s;\"Incomplete\";%s)".formatted(absent, badgeFor(verdict))), Style.BADGE);
        page.across(
                sentence,
                new Formula("=IF(ISERROR(ROWS(%s));%s;IF(%3$s=\"\";%4$s;%3$s))"
                        .formatted(
                                inquiry.table().reference(), quoted(Notices.GONE), workings.output("status"), reason)),
                Style.VERDICT);
        shrinkWhenLong(sentence, Style.VERDICT);
        String tone = workings.output("tone").fixed();
        colour(badge, tone, true);
        colour(sentence, tone, false);
    }

    private void paragraph(String formula, String today, Style style, int leastRows) {
        Range cells = next(rowsFor(today, style, COLUMNS * COLUMN_WIDTH, leastRows));
        page.across(cells, new Formula("=" + formula), style);
        shrinkWhenLong(cells, style);
    }

    /** Calc cannot shrink wrapped text by itself. */
    private void shrinkWhenLong(Range cells, Style style) {
        double width = cells.columns() * COLUMN_WIDTH;
        double height = cells.rows() * ROW_HEIGHT;
        String length = "LEN(" + cells.sized(1, 1).fixed() + ")>";
        page.highlight(cells, length + style.capacity(width, height), Style.COMPACT);
        shortfall(length + Style.COMPACT.capacity(width, height), "A text has outgrown its room.", true);
    }

    private void subtitle(Range cells, String absent) {
        Range lacking = workings.value("lacking room", new Formula("=" + String.join("&", shortfalls)));
        String period = "IF(%1$s=\"\";\"\";\", \"&%1$s)".formatted(workings.output("period"));
        String source =
                quoted("From the sheet " + inquiry.table().sheet()) + "&" + period + "&" + quoted(". " + Notices.LIVE);
        String text = "=IF(%s;%s;IF(%s=\"\";%s;%3$s))".formatted(absent, quoted(Notices.ABSENT), lacking, source);
        page.across(cells, new Formula(text), Style.TEXT)
                .highlight(cells, absent, Style.ALERT)
                .highlight(cells, lacking.fixed() + "<>\"\"", Style.CAUTION);
    }

    private static int rowsFor(String text, Style style, double width, int least) {
        return Math.max(least, (int) Math.ceil(SPARE * style.heightOf(text, width) / ROW_HEIGHT));
    }

    /** Takes the next rows of the page. */
    Range next(int rows) {
        row += rows;
        return new Range(0, row - rows, COLUMNS - 1, row - 1);
    }
}
