package org.verdict.tools.samples.lifetest;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.verdict.lifetest.IntervalMethod;
import org.verdict.report.page.Formula;
import org.verdict.report.page.Page;
import org.verdict.report.page.Style;
import org.verdict.table.grid.Address;
import org.verdict.tools.data.Csv;
import org.verdict.tools.samples.kit.Comparison;

/** One block of the paper's Tables 1-3, chosen in input cells, and the sheet of all printed rates that it looks up. */
final class CoverageSheet {
    private static final String SOURCE = "Baklizi and Al-Nasser, \"Large Sample and Bootstrap Intervals for the Gamma"
            + " Scale Parameter Based on Grouped Data\", Tables 1-3: the error rates of 95% intervals.";
    private static final String FORMAT = "0.000";
    private static final List<String> KEYS = List.of("k", "shape", "censored", "n");

    private record Line(int units, IntervalMethod method) {}

    /** An error rate, with its column among the printed rates and in the "methods" output. */
    private enum Rate {
        L("lower", 3),
        U("upper", 4),
        T("total", 2);

        private final String printed;
        private final int column;

        Rate(String printed, int column) {
            this.printed = printed;
            this.column = column;
        }
    }

    private CoverageSheet() {}

    static void write(Page page, Page printed) {
        writePrinted(printed);
        page.choice("A7", "Inspections", "table_k", 2, 4, 8)
                .choice("C7", "Shape", "table_shape", 0.4, 0.8, 1.2, 1.6, 2)
                .choice("E7", "Censored", "table_censored", 0.6, 0.4, 0.2)
                .input("G7", "Replications", "table_replications", 2000)
                .style("A7", Style.HEADER)
                .style("C7", Style.HEADER)
                .style("E7", Style.HEADER)
                .style("G7", Style.HEADER);
        List<Line> lines = Stream.of(20, 30, 50, 100)
                .flatMap(units -> Stream.of(IntervalMethod.values()).map(method -> new Line(units, method)))
                .toList();
        Comparison<Line> table = new Comparison<>(lines)
                .headerAt(9)
                .column("Units", Line::units)
                .column("Method", line -> line.method().name());
        for (Rate rate : Rate.values()) {
            table.figure(
                            rate.name(),
                            FORMAT,
                            line -> line.method() == IntervalMethod.LR ? null : printedRate(rate),
                            line -> line.method() == IntervalMethod.LR ? null : simulated(line, rate, "published"),
                            line -> tolerance(rate))
                    .column(rate + " correct", FORMAT, 2, line -> new Formula(simulated(line, rate, "correct")));
        }
        table.writeTo(
                page,
                SOURCE + " Choose a block in row 7. L is the share of intervals below the true rate, U the share above"
                        + " it, and T their sum. \"Computed\" is the study as published, inferred from the print; it"
                        + " agrees if it is within 3.5 standard errors, which a few figures are not. \"Correct\" is"
                        + " what GAMMA_GROUPED_CI does.",
                "The printed rates come out only if one unit is always put in the first class, the resampling"
                        + " chances are smoothed, and BTS, BC, BCa and JAC depart from their textbook forms. Verdict"
                        + " gives you the textbook intervals, and LR, which the paper lacks, so judge them by the"
                        + " \"correct\" columns, where T should be near 0.05.");
    }

    private static void writePrinted(Page page) {
        List<Object[]> rows = Csv.table("gamma-coverage").rows().stream()
                .map(row -> Stream.of(
                                KEYS.stream().map(row::number),
                                Stream.of(row.text("method").toUpperCase(Locale.ROOT)),
                                Stream.of(Rate.values()).map(rate -> row.number(rate.printed)))
                        .flatMap(part -> part)
                        .toArray())
                .toList();
        int last = 4 + rows.size();
        page.widths(2.4, 2.4, 2.4, 2.4, 2.4, 2.4, 2.4, 2.4)
                .note("A2:H2", SOURCE + " The sheet Tables 1-3 looks its figures up here.")
                .header("A4", "Inspections", "Shape", "Censored", "Units", "Method", "L", "U", "T")
                .put("A5", rows)
                .style("A5:H" + last, Style.BODY)
                .format("F5:H" + last, FORMAT)
                .freeze(4);
        List<String> names = List.of("k", "shape", "censored", "n", "method", "lower", "upper", "total");
        for (int i = 0; i < names.size(); i++) {
            page.name("%1$s5:%1$s%2$s".formatted(Address.letters(i), last), "printed_" + names.get(i));
        }
    }

    /** Blank for a design that the paper lacks. */
    private static Formula printedRate(Rate rate) {
        String match = "(printed_k=table_k)*(printed_shape=table_shape)*(printed_censored=table_censored)"
                + "*(printed_n={Units})*(printed_method={Method})";
        return new Formula("=IF(SUMPRODUCT(%1$s)=0;\"\";SUMPRODUCT(%1$s*printed_%2$s))".formatted(match, rate.printed));
    }

    /** All methods come from one simulation. Its first row is a header, and the published study has no row for LR. */
    private static String simulated(Line line, Rate rate, String study) {
        int row = List.of(IntervalMethod.values()).indexOf(line.method()) + (study.equals("published") ? 1 : 2);
        return "=INDEX(GAMMA_GROUPED_COVERAGE(table_shape;table_k;table_censored;{Units};\"CM\";\"methods\";0.95;"
                + "\"%s\";table_replications);%s;%s)".formatted(study, row, rate.column);
    }

    /** The standard error of a difference between shares of 2,000 printed and of the simulated replications. */
    private static String tolerance(Rate rate) {
        String pooled =
                "(2000*{%1$s printed}+table_replications*{%1$s computed})/(2000+table_replications)".formatted(rate);
        return "3.5*SQRT(%1$s*(1-%1$s)*(1/2000+1/table_replications))".formatted(pooled);
    }
}
