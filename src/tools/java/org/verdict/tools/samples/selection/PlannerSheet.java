package org.verdict.tools.samples.selection;

import java.util.List;
import org.verdict.report.page.Chart;
import org.verdict.report.page.Page;
import org.verdict.report.page.Series.Look;
import org.verdict.report.page.Style;
import org.verdict.table.grid.Address;
import org.verdict.tools.samples.kit.Book;

/** Compares the procedures by simulation, before any result is in. */
final class PlannerSheet {
    private static final int FIRST_ROW = 16;

    private record Candidate(String label, String word, String zone, String correlation, String sampling) {
        String call(String output, String atCorrelation) {
            return ("BERNOULLI_SIM(\"%s\";BERNOULLI_CONFIG(plan_systems;plan_best;plan_difference;plan_configuration);"
                            + "%s;plan_p_star;\"%s\";%s;\"replications=\"&replications;\"sampling=%s\")")
                    .formatted(word, zone, output, atCorrelation, sampling);
        }
    }

    private static final List<Candidate> CANDIDATES = List.of(
            new Candidate("KN++, common random numbers", "KNPP", "plan_difference", "plan_correlation", "common"),
            new Candidate("KN, common random numbers", "KN", "plan_difference", "plan_correlation", "common"),
            new Candidate("Paulson", "PAULSON", "plan_odds_ratio", "0", "independent"),
            new Candidate("KN++, independent", "KNPP", "plan_difference", "0", "independent"),
            new Candidate("BKS", "BKS", "plan_odds_ratio", "0", "independent"),
            new Candidate("BK", "BK", "plan_difference", "0", "independent"),
            new Candidate("SH", "SH", "plan_difference", "0", "independent"));

    private PlannerSheet() {}

    static void addTo(Book book) {
        Page page = book.page(
                "Planner", "Which procedure will cost the least?", 5.8, 2.4, 2, 2.5, 2, 2, 0.4, 2.6, 3.3, 3.3, 3.3);
        page.note(
                        "A2:K2",
                        "Describe the pass/fail systems that you expect, and each procedure is simulated on them. SC"
                                + " puts all rivals the difference behind the best; MFC puts all but one twice as"
                                + " far; EC spaces them by equal odds ratios. The number of replications also serves"
                                + " the table sheets; the thesis used 100,000, which takes minutes.")
                .input("A6", "Number of systems", "plan_systems", 4)
                .input("A7", "Best chance of success", "plan_best", 0.85)
                .input("A8", "Difference worth detecting", "plan_difference", 0.06)
                .input("A9", "Chance of a correct choice", "plan_p_star", 0.95)
                .choice("A10", "Configuration", "plan_configuration", "SC", "MFC", "EC")
                .input("A11", "Correlation from common numbers", "plan_correlation", 0.25)
                .input("A12", "Replications", "replications", 1000)
                .result("A13", "Matching odds ratio", "=BERNOULLI_ODDS_RATIO(plan_best;plan_difference)", "0.000")
                .name("B13", "plan_odds_ratio");
        addComparison(page);
        addCurve(page);
    }

    private static void addComparison(Page page) {
        page.header(
                "A15",
                "Procedure",
                "Chance of a correct choice",
                "Standard error",
                "Expected observations",
                "Standard error",
                "Expected stages");
        List<String> outputs = List.of("pcs", "pcs_se", "expected_total", "expected_total_se", "expected_stages");
        for (int i = 0; i < CANDIDATES.size(); i++) {
            Candidate candidate = CANDIDATES.get(i);
            int row = FIRST_ROW + i;
            page.text("A" + row, candidate.label());
            for (int j = 0; j < outputs.size(); j++) {
                String call = candidate.call(outputs.get(j), candidate.correlation());
                page.fill(Address.letters(1 + j) + row, "=" + call, j < 2 ? "0.000" : "#,##0");
            }
        }
        String failed = "INDEX(B16:B22;SUMPRODUCT(MATCH(1;ISERROR(B16:B22)*1;0)))";
        page.style("A16:A22", Style.BODY)
                .wrap("A16:A22")
                .highlight("A16:F22", "IFERROR($D16=MIN($D$16:$D$22);0)", Style.GOOD)
                .note(
                        "A24:F26",
                        "KN++ and KN promise their chance only in large samples, and fall short of it under strong"
                                + " correlation: 0.906 for 0.95 at a correlation of 0.5 in Table 23. BK and SH promise"
                                + " theirs whatever the best chance is, and so cost more. A stage of BK is one"
                                + " observation; SH can take all its stages at once.")
                .answer(
                        "A3:K4",
                        "=IF(ISERROR(SUM(B16:B22));VERDICT_WHY(" + failed + ");\"The cheapest is \"&" + ofCheapest("A")
                                + "&\": about \"&ROUND(MIN(D16:D22))&\" observations against \"&ROUND(D22)"
                                + "&\" in a single stage, with the right choice in \"&ROUND(100*" + ofCheapest("B")
                                + ";1)&\"% of \"&replications&\" simulated runs.\")");
    }

    private static String ofCheapest(String column) {
        return "INDEX(%1$s16:%1$s22;MATCH(MIN(D16:D22);D16:D22;0))".formatted(column);
    }

    private static void addCurve(Page page) {
        page.header("H24", "Correlation", "KN++", "KN", "Paulson, independent")
                .style("H25:H30", Style.BODY)
                .column("H25", 0, 0.1, 0.2, 0.3, 0.4, 0.5);
        Chart chart = new Chart("What common random numbers save", "Correlation", "Expected observations");
        for (int i = 0; i < 3; i++) {
            String column = Address.letters(8 + i);
            String call = CANDIDATES.get(i).call("expected_total", i < 2 ? "$H25" : "0");
            page.fill(column + "25:" + column + 30, "=IFERROR(" + call + ";\"\")", "#,##0");
            chart.add(i < 2 ? Look.LINE_AND_POINTS : Look.DASHED, column + 24, "H25:H30", column + "25:" + column + 30);
        }
        chart.xAxis(x -> x.to(0.5)).placeOn(page, "H6:K22");
    }
}
