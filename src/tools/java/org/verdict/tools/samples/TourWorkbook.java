package org.verdict.tools.samples;

import java.util.List;
import org.verdict.report.page.Axis;
import org.verdict.report.page.Chart;
import org.verdict.report.page.Formula;
import org.verdict.report.page.Page;
import org.verdict.report.page.Series.Look;
import org.verdict.report.page.Style;
import org.verdict.table.Address;
import org.verdict.tools.calc.Workbook;
import org.verdict.tools.calc.Worksheet;
import org.verdict.tools.data.Csv;
import org.verdict.tools.samples.kit.Book;

/** The workbook that a newcomer sees first: one live answer to each of Verdict's questions. */
final class TourWorkbook {
    private static final int FIRST_QUESTION = 17;
    private static final int LAST_DATA_ROW = 2000;
    private static final String CHART = "autocorrelation;k_upper;h_upper";

    /** {@code meaning} is a formula without its =, in which # stands for the result's cell. */
    private record Question(String text, String formula, String format, String meaning) {}

    private static final List<Question> QUESTIONS = List.of(
            new Question(
                    "What h gives my chart a false alarm once in 500 periods?",
                    "=CUSUM_DESIGN(mean;autocorrelation;500;;\"upper\";k_upper)",
                    "General",
                    "CUSUM_DESIGN(mean;autocorrelation;500;\"status\";\"upper\";k_upper)"),
            new Question(
                    "Which of Michelson's runs reads highest, and may I stop sampling?",
                    "=KNPP_SELECT(runs;60;0.9;\"name\")",
                    "General",
                    "KNPP_SELECT(runs;60;0.9;\"status\")"),
            new Question(
                    "How many people must I ask to find the favourite of four options?",
                    "=MULTINOMIAL_N(4;1.6;0.95)",
                    "0",
                    "\"With \"&#&\" answers, an option that is 1.6 times as popular as the next is found\""
                            + "&\" 95% of the time.\""),
            new Question(
                    "How sure is it that the best treatment so far is truly the best?",
                    "=PCS_LOWER_BOUND(plants;1;0.9)",
                    "0.0%",
                    "PCS_LOWER_BOUND(plants;1;0.9;\"status\")"),
            new Question(
                    "Did the level of UK road casualties change?",
                    "=CHANGEPOINT_T(drivers;2)",
                    "0.00000",
                    "CHANGEPOINT_LOCATE(drivers;2;\"status\")"),
            new Question(
                    "What is the mean life of a turbine part at least, in days?",
                    "=GAMMA_GROUPED_CI(days;parts;2;0.95;\"mean_lower\")",
                    "0",
                    "GAMMA_GROUPED_CI(days;parts;2;0.95;\"status\")"));

    private TourWorkbook() {}

    static void build(Book book) {
        Page tour = book.page("Tour", "A tour of Verdict", 6, 2.2, 10.2, 12.6);
        Page data = book.page("Data", "The data behind the tour");
        Page curve = book.page("Curve", "The points of the tour's chart", 3, 3);
        fillData(data);
        fillWhatIf(tour, curve);
        fillQuestions(tour);
    }

    /** The results of a calculated tour, as text. */
    static String transcript(Workbook workbook) {
        Worksheet tour = workbook.firstSheet();
        StringBuilder text = new StringBuilder(entry(
                "How often does my CUSUM chart raise a false alarm?",
                tour.shown("C11"),
                tour.shown("B11"),
                tour.shown("A3")));
        for (int row = FIRST_QUESTION; row < FIRST_QUESTION + QUESTIONS.size(); row++) {
            text.append(
                    entry(tour.shown("A" + row), tour.shown("C" + row), tour.shown("B" + row), tour.shown("D" + row)));
        }
        return text.toString();
    }

    private static String entry(String question, String formula, String result, String meaning) {
        return "\n" + question + "\n  " + formula + "  ->  " + result + "\n  " + meaning + "\n";
    }

    private static void fillWhatIf(Page tour, Page curve) {
        tour.note(
                        "A2:D2",
                        "Every figure here is a live formula. Change a yellow cell, here or on the Data sheet; an"
                                + " autocorrelation of 1.2 shows how Verdict explains an error. The Verdict"
                                + " menu opens a workbook"
                                + " for each question, ready for your own data.")
                .heading("A6", "A CUSUM chart for daily counts")
                .input("A7", "Mean count", "mean", 5)
                .input("A8", "Autocorrelation", "autocorrelation", 0.25)
                .input("A9", "Reference value k", "k_upper", 6)
                .input("A10", "Decision interval h", "h_upper", 21)
                .result("A11", "Days between false alarms", "=CUSUM_ARL(mean;" + CHART + ")", "#,##0.0")
                .result("A12", "Days to notice a 50% rise", "=CUSUM_ARL(1.5*mean;" + CHART + ")", "#,##0.0")
                .fill("C11:C12", "=FORMULA(B11)", "General")
                .style("C11:C12", Style.NOTE)
                .answer(
                        "A3:D4",
                        "=IF(ISERROR(B11+B12);VERDICT_WHY(B11:B12);\"This chart raises a false alarm every \""
                                + "&ROUND(B11)&\" days on average, and notices a 50% rise in the mean after \""
                                + "&ROUND(B12;1)&\" days.\")");
        curve.header("A3", "Mean count", "Days to a signal")
                .fill("A4:A24", "=mean*(1+(ROW()-ROW($A$4))/20)", "0.00")
                .fill("B4:B24", "=IFERROR(CUSUM_ARL(A4;" + CHART + ");\"\")", "0.0");
        new Chart("The larger the rise, the sooner the signal", "Mean count", "Days to a signal")
                .add(Look.LINE, curve.absolute("B3"), curve.absolute("A4:A24"), curve.absolute("B4:B24"))
                .yAxis(Axis::logarithmic)
                .placeOn(tour, "D5:D15");
    }

    private static void fillQuestions(Page tour) {
        tour.header("A" + (FIRST_QUESTION - 1), "Question", "Result", "Formula", "What it means");
        int row = FIRST_QUESTION;
        for (Question question : QUESTIONS) {
            String result = "B" + row;
            String meaning = "=IF(ISERROR(#);VERDICT_WHY(#);" + question.meaning() + ")";
            tour.row(
                            "A" + row,
                            question.text(),
                            new Formula(question.formula()),
                            new Formula("=FORMULA(" + result + ")"),
                            new Formula(meaning.replace("#", result)))
                    .style("A" + row + ":D" + row, Style.BODY)
                    .wrap("A" + row + ":D" + row)
                    .style(result, Style.RESULT)
                    .format(result, question.format());
            row++;
        }
    }

    private static void fillData(Page data) {
        data.widths(2, 2, 2, 2, 2, 0.6, 2, 2, 2, 0.6, 4.2, 0.6, 2.4, 2.4)
                .note("A2:N2", "Paste your own data over these; they may be longer.");
        table(data, "runs", 0, Csv.series("morley"), "Speed of light less 299,000 km/s (Michelson; Stigler, 1977)");
        table(data, "plants", 6, Csv.series("plant_growth"), "Plant weights (Dobson, 1983)");
        data.note("K3", "UK drivers killed or seriously injured per month, 1969-84 (Harvey and Durbin, 1986)")
                .header("K4", "drivers")
                .inputArea("K5:K" + LAST_DATA_ROW, "drivers")
                .column("K5", Csv.series("uk_driver_deaths").column("drivers"));
        Csv cracks = Csv.series("nelson_cracks");
        data.note("M3:N3", "Turbine parts found cracked, then the survivors (Meeker and Escobar, 1998)")
                .header("M4", "day", "parts")
                .inputArea("M5:M" + LAST_DATA_ROW, "days")
                .inputArea("N5:N" + LAST_DATA_ROW, "parts")
                .column("M5", cracks.filled("end_day"))
                .column("N5", cracks.column("parts"))
                .freeze(4);
    }

    /** The name takes in the header, so that results can name the columns. */
    private static void table(Page data, String name, int firstColumn, Csv table, String credit) {
        String first = Address.letters(firstColumn);
        String last = Address.letters(firstColumn + table.header().size() - 1);
        data.note(first + "3:" + last + 3, credit)
                .header(first + 4, table.header().toArray())
                .style(first + "5:" + last + LAST_DATA_ROW, Style.INPUT)
                .name(first + "4:" + last + LAST_DATA_ROW, name);
        for (int i = 0; i < table.header().size(); i++) {
            data.column(
                    Address.letters(firstColumn + i) + 5,
                    table.column(table.header().get(i)));
        }
    }
}
