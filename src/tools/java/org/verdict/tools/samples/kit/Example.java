package org.verdict.tools.samples.kit;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.verdict.report.Topic;
import org.verdict.report.page.Page;
import org.verdict.report.page.Range;
import org.verdict.report.page.Style;
import org.verdict.table.grid.Grid;
import org.verdict.tools.data.Csv;

/**
 * A question put to real data.
 *
 * @param sheet the name of the data's sheet
 * @param story what the data are, with their credit
 * @param choices the columns and settings that are chosen, by argument
 */
public record Example(Topic question, String sheet, Csv data, String story, Map<String, Object> choices) {
    private static final String ISO_DATE = "\\d{4}-\\d\\d-\\d\\d";
    private static final double COLUMN_WIDTH = 2.6;
    private static final double STORY_WIDTH = 11;
    private static final double ROW_HEIGHT = 0.5;
    private static final int STORY_ROWS = 8;

    /** One with nothing chosen. */
    public Example(Topic question, String sheet, Csv data, String story) {
        this(question, sheet, data, story, Map.of());
    }

    /** The headings and the rows. */
    Range table() {
        return Range.cell(0, 0).sized(data.rows().size() + 1, data.header().size());
    }

    /** The data's sheet. The story stands beside the table, and not on the report. */
    Page page() {
        Range table = table();
        List<Object[]> rows = Arrays.stream(data.cells())
                .map(row -> Arrays.stream(row).map(Example::cell).toArray())
                .toList();
        Page page = new Page(sheet).evenRows(ROW_HEIGHT).freeze(1);
        page.put(table, rows).style(table, Style.BODY).style(table.row(0), Style.HEADER);
        for (int column = 0; column < table.columns(); column++) {
            page.width(column, COLUMN_WIDTH);
            if (data.rows().get(0).fields().get(column).matches(ISO_DATE)) {
                page.format(table.column(column).toString(), "YYYY-MM-DD");
            }
        }
        Range aside = Range.cell(table.right() + 2, 1).sized(STORY_ROWS, 1);
        String advice = "Change a value or add a row, and the report follows. For data of your own, open their file,"
                + " click in the table, and choose the question from the Verdict menu.";
        return page.width(aside.left(), STORY_WIDTH).across(aside, story + "\n\n" + advice, Style.NOTE);
    }

    private static Object cell(Object field) {
        return field instanceof String text && text.matches(ISO_DATE)
                ? (Object) ChronoUnit.DAYS.between(Grid.USUAL_DAY_ZERO, LocalDate.parse(text))
                : field;
    }
}
