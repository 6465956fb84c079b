package org.verdict.tools.samples;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.verdict.report.page.Formula;
import org.verdict.report.page.Page;
import org.verdict.report.page.Range;
import org.verdict.report.page.Style;
import org.verdict.tools.calc.Workbook;
import org.verdict.tools.calc.Worksheet;
import org.verdict.tools.samples.kit.Book;
import org.verdict.tools.samples.kit.Example;
import org.verdict.tools.samples.kit.Examples;

/** The workbook that a newcomer sees first: the questions with their answers, then a report for each. */
final class TourWorkbook {
    private static final int FIRST_ROW = 4;
    private static final int ROWS_EACH = 3;
    private static final double ANSWER_HEIGHT = 1.5;

    private record Stop(Example example, String formula, String question) {
        Stop(Example example, String formula) {
            this(example, formula, example.question().title());
        }
    }

    private static final List<Stop> STOPS = List.of(
            new Stop(Examples.OUTBREAK, "=VERDICT_MONITOR(Salmonella.A:B)"),
            new Stop(Examples.STATES, "=VERDICT_MONITOR(States.A:C)", "Which of many series need attention?"),
            new Stop(Examples.NILE, "=VERDICT_CHANGES(Nile.A:B)"),
            new Stop(Examples.CHICKS, "=VERDICT_BEST(Chicks.A:B)"),
            new Stop(Examples.STUDENTS, "=VERDICT_POLL(Students.B:B)"),
            new Stop(Examples.FANS, "=VERDICT_LIFE(Fans.A:B)"),
            new Stop(Examples.OXIDE, "=CONTROL_CHART(Oxide.A:D)", "What does the control chart show?"));

    private TourWorkbook() {}

    static void build(Book book) {
        Page tour = book.cover("Tour", 7.2, 13.4, 7.6)
                .note(
                        "A2:C2",
                        "Each answer is one formula on a table of real data. Hold Ctrl and click a question for its"
                                + " one-page report. For a report on your own data, click in your table and choose the"
                                + " question from the Verdict menu.");
        int row = FIRST_ROW;
        for (Stop stop : STOPS) {
            Example example = stop.example();
            int next = row + 1;
            tour.across(
                            Range.of("A" + row + ":A" + next),
                            Book.link(book.report(example), stop.question()),
                            Style.QUESTION)
                    .across(Range.of("B" + row + ":C" + row), new Formula(stop.formula()), Style.VERDICT)
                    .across(Range.of("B" + next), example.story(), Style.SMALL_PRINT)
                    .across(Range.of("C" + next), new Formula("=FORMULA(B" + row + ")"), Style.SMALL_PRINT)
                    .leastHeight("A" + row, ANSWER_HEIGHT);
            row += ROWS_EACH;
        }
        String report = ModelsWorkbook.newsvendor(book);
        tour.across(
                        Range.of("A" + row + ":A" + (row + 1)),
                        Book.link(report, "Which choice is best in my model?"),
                        Style.QUESTION)
                .across(Range.of("B" + row + ":C" + row), ModelsWorkbook.answer(report), Style.VERDICT)
                .across(
                        Range.of("B" + (row + 1)),
                        "A newsvendor's day, in three formulas with a random demand.",
                        Style.SMALL_PRINT)
                .across(
                        Range.of("C" + (row + 1)),
                        "Verdict > Simulate My Model, on the sheet Newsvendor",
                        Style.SMALL_PRINT)
                .leastHeight("A" + row, ANSWER_HEIGHT);
    }

    /** The questions and answers of a calculated tour, as text. */
    static String transcript(Workbook workbook) {
        Worksheet tour = workbook.firstSheet();
        return IntStream.rangeClosed(0, STOPS.size())
                .map(stop -> FIRST_ROW + ROWS_EACH * stop)
                .mapToObj(row -> "%n%s%n  %s%n  %s%n  %s%n"
                        .formatted(
                                tour.shown("A" + row),
                                tour.shown("B" + (row + 1)),
                                tour.shown("C" + (row + 1)),
                                tour.shown("B" + row)))
                .collect(Collectors.joining());
    }
}
