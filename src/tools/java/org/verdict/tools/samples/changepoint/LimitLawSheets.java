package org.verdict.tools.samples.changepoint;

import static org.verdict.tools.samples.changepoint.ChangePointWorkbook.PAPER;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.verdict.report.page.Formula;
import org.verdict.tools.data.Csv;
import org.verdict.tools.samples.kit.Book;
import org.verdict.tools.samples.kit.Comparison;

/** The paper's figures that follow from the limit laws. */
final class LimitLawSheets {
    private static final String SCIENTIFIC = "0.000E+00";

    /** The column for (12) of Table 1, by alpha. */
    private static final Map<String, Double> FIRST_TERM = Map.of("0.1", 0.028, "0.05", 0.036, "0.01", 0.054);

    private record Example(String section, String data, double statistic, boolean included) {}

    /** {@code printed} is a fraction or a decimal, as in the paper. */
    private record LawVariance(String source, String test, int k, String printed) {
        boolean isNormal() {
            return !printed.contains("/");
        }
    }

    private LimitLawSheets() {}

    static void examples(Book book) {
        new Comparison<>(List.of(
                        new Example("6.1", "UK drivers", 0.296, true),
                        new Example("6.2", "Nitrogen dioxide", 0.281, false),
                        new Example("6.3", "Lombard's radii", 0.0393, false)))
                .column("Section", Example::section)
                .column("Data", "General", 3.4, Example::data)
                .column("T(2) in the paper", Example::statistic)
                .column("Its p-value", "0.00E+00", 2.3, row -> new Formula("=CHANGEPOINT_P({T(2) in the paper};2)"))
                .column("Significant at 5%", row -> new Formula("=IF({Its p-value}<=0.05;\"yes\";\"no\")"))
                .figure(
                        "T(2)",
                        "0.000##",
                        row -> row.included() ? row.statistic() : null,
                        row -> row.included() ? "=CHANGEPOINT_T(drivers;2)" : null,
                        row -> "0.0005")
                .notes(row -> row.included() ? "" : "The series is not in this workbook.")
                .writeTo(
                        book.page("Examples", "The paper's three examples"),
                        PAPER + ", section 6.",
                        "The paper calls all three significant at 5%, and the exact limit law bears it out. Lombard's "
                                + "radii pass narrowly, and would fail against the simulated 0.041 of Table 1. These "
                                + "p-values take the observations to be independent.");
    }

    static void criticalValues(Book book) {
        String critical = "CHANGEPOINT_CRITICAL(%s;{k};{Test};\"%s\")";
        String lowerAlpha = "{Alpha}-3.5*SQRT({Alpha}*(1-{Alpha})/2000)";
        new Comparison<>(Csv.table("changepoint-critical").rows())
                .column("Table", row -> row.whole("table"))
                .column("Test", row -> row.text("test").toLowerCase(Locale.ROOT))
                .column("k", "0", 1, row -> row.whole("k"))
                .column("Alpha", "0.00", 1.4, row -> row.number("alpha"))
                .figure(
                        "Approximate",
                        SCIENTIFIC,
                        row -> row.number("approximate"),
                        row -> "=" + critical.formatted("{Alpha}", "approximate"),
                        row -> halfDigit(row.text("approximate").replace("1.010", "1.01")))
                .figure(
                        "Limit",
                        SCIENTIFIC,
                        row -> row.number("simulated"),
                        row -> "=" + critical.formatted("{Alpha}", "exact"),
                        row -> halfDigit(row.text("simulated")) + "+" + critical.formatted(lowerAlpha, "exact")
                                + "-{Limit computed}")
                .column(
                        "True level of the printed limit",
                        "0.0000",
                        2.3,
                        row -> new Formula("=CHANGEPOINT_P({Limit printed};{k};{Test})"))
                .figure(
                        "First term",
                        "0.0000",
                        row -> row.whole("table") == 1 ? FIRST_TERM.get(row.text("alpha")) : null,
                        row -> row.whole("table") == 1 ? "=" + critical.formatted("{Alpha}", "first term") : null,
                        row -> "0.0005")
                .notes(row -> switch (row.text("approximate")) {
                    case "9.96e-4" -> "The approximation is misprinted: it is 9.93E-04.";
                    case "0.039" -> "The first term, 0.03548, is rounded twice in print.";
                    case "0.236" -> "The approximation, 0.23547, is rounded twice in print.";
                    case "1.010" -> "1.010 is 1.01 with a zero added.";
                    default -> "";
                })
                .writeTo(
                        book.page("Tables 1, 3, 5", "Critical values of the limit laws"),
                        PAPER + ", Tables 1, 3 and 5. In Tables 3 and 5 each third alpha is printed as 0.10, for 0.01.",
                        "\"Approximate\" is (13), (14) or (30), and \"First term\" is (12): they agree if they "
                                + "match to the printed digit. \"Limit\" sets the paper's simulated point beside the "
                                + "exact one: it agrees within 3.5 standard errors of its 2,000 draws. Every "
                                + "simulated point is too high, so a test that uses it has a lower level than it "
                                + "claims.");
    }

    static void variances(Book book) {
        String approximate = "CHANGEPOINT_CRITICAL(%s;{k};{Test};\"approximate\")";
        String ofChiSquares = "=2*((%s-%s)/(CHISQ.INV.RT(0.01;1)-CHISQ.INV.RT(0.1;1)))^2"
                .formatted(approximate.formatted("0.01"), approximate.formatted("0.1"));
        String ofNormal = "=(CHANGEPOINT_CRITICAL(0.05;{k};{Test})/NORMSINV(0.95))^2";
        new Comparison<>(List.of(
                        new LawVariance("Table 2", "anova", 2, "1/8100"),
                        new LawVariance("Table 2", "anova", 3, "1/9172800"),
                        new LawVariance("Table 2", "anova", 4, "1/34978003200"),
                        new LawVariance("Table 2", "anova", 5, "1/334603693670400"),
                        new LawVariance("Table 4", "lombard", 2, "13/360"),
                        new LawVariance("Table 4", "lombard", 3, "1031/226800"),
                        new LawVariance("Table 4", "lombard", 4, "131/453600"),
                        new LawVariance("Table 4", "lombard", 5, "61307/5448643200"),
                        new LawVariance("After (45)", "ordered cusum", 2, "4.0873E-2"),
                        new LawVariance("After (45)", "ordered cusum", 3, "5.9359E-3"),
                        new LawVariance("After (45)", "ordered cusum", 4, "4.2594E-4")))
                .column("Source", LawVariance::source)
                .column("Test", "General", 3, LawVariance::test)
                .column("k", "0", 1, LawVariance::k)
                .column("As printed", "General", 4, LawVariance::printed)
                .figure(
                        "Variance",
                        "0.00000E+00",
                        row -> new Formula("=" + row.printed()),
                        row -> row.isNormal() ? ofNormal : ofChiSquares,
                        row -> row.isNormal() ? halfDigit(row.printed()) : "{Variance printed}*1E-7")
                .notes(row -> row.isNormal() && row.k() == 3 ? "Rounded twice in print: it is 5.935847E-03." : "")
                .writeTo(
                        book.page("Tables 2, 4", "Variances of the limit laws"),
                        PAPER + ", Tables 2 and 4 and the line after (45).",
                        "Each variance is recovered from critical values, which are linear in the standard deviation. "
                                + "A fraction agrees if it matches to seven digits, and a decimal if it matches to "
                                + "the printed digit.");
    }

    private static String halfDigit(String printed) {
        return Double.toString(new BigDecimal(printed).ulp().doubleValue() / 2);
    }
}
