package org.verdict.tools.samples.pcs;

import org.verdict.report.page.Chart;
import org.verdict.report.page.Page;
import org.verdict.report.page.Page.Paper;
import org.verdict.report.page.Range;
import org.verdict.report.page.Series.Look;
import org.verdict.report.page.Style;
import org.verdict.table.grid.Address;
import org.verdict.tools.data.Csv;
import org.verdict.tools.samples.kit.Book;

/** The sheet for the user's own groups. */
final class GroupsSheet {
    /** A header and 2,000 observations, for 40 groups. */
    private static final String DATA = "K7:AX2007";

    private static final String OVERFLOWS = "COUNTA($K$7:$AMJ$1048576)>COUNTA(groups)";
    private static final String BY_VARIANCE = "ISNUMBER(SEARCH(\"variance\";goal))";

    private GroupsSheet() {}

    static void build(Book book) {
        Page page = book.page(
                "Your groups",
                "How sure is it that we picked the best?",
                4.7,
                3.3,
                2.4,
                1.7,
                1.7,
                1.7,
                1.8,
                1.8,
                1.8,
                0.5);
        page.note(
                "A2:N2",
                "Clear the yellow area at the right and paste your own groups there: one column each, all the same"
                        + " length, with their names on top. The example is the dried weight of plants under a control"
                        + " and two treatments (Dobson, 1983).");
        addInputs(page);
        addResults(page);
        addRanking(page);
        page.answer(
                        "A3:N4",
                        "=IF(" + OVERFLOWS + ";\"The data run past the yellow area, which holds 40 groups of 2,000:"
                                + " widen the named range 'groups' (Sheet > Named Ranges and Expressions).\";"
                                + "IF(ISERROR(B13);VERDICT_WHY(B13);" + call("status") + "))")
                .highlight("A3:N4", "OR(ISERROR($B$13);" + OVERFLOWS + ")", Style.ALERT);
        // Room for a third line, which a sentence with a warning needs.
        page.leastHeight("A4", 0.95).print(Range.of("A1:N36"), Paper.LANDSCAPE);
        new Chart("The groups, best first", "Rank", "Mean, or sd for a variance goal")
                .add(Look.POINTS, "G23", "B24:B63", "G24:G63")
                .add(Look.POINTS, "H23", "B24:B63", "H24:H63")
                .add(Look.DASHED, "I23", "B24:B63", "I24:I63")
                .xAxis(x -> x.every(1))
                .placeOn(page, "C6:I22");
    }

    private static void addInputs(Page page) {
        page.heading("A6", "Your question")
                .input("A7", "Groups to select", "to_select", 1)
                .choice("A8", "Goal", "goal", "largest", "smallest", "smallest variance", "largest variance")
                .input("A9", "Confidence", "confidence_level", 0.9)
                .format("B9", "0.0#%")
                .input("A10", "Known sd (or leave blank)", "known_sd", null)
                .heading("K6", "Your data")
                // On loading, Calc drops the colour of the columns past the last one that holds anything.
                .text("AX6", "Last column")
                .inputArea(DATA, "groups");
        Csv plants = Csv.series("plant_growth");
        page.row("K7", "Control", "Treatment 1", "Treatment 2");
        for (int i = 0; i < plants.header().size(); i++) {
            page.column(
                    Address.letters(10 + i) + 8, plants.column(plants.header().get(i)));
        }
    }

    private static void addResults(Page page) {
        page.heading("A12", "Chance of a correct selection")
                .result("A13", "Lower confidence bound", "=" + call("bound"), "0.0%")
                .result("A14", "A blind choice", "=IFERROR(" + call("chance") + ";\"\")", "0.0%")
                .heading("A16", "Gap at the cut")
                .result("A17", "Observed", rounded("gap"), "General")
                .result("A18", "Needed to beat chance", rounded("threshold"), "General")
                .result("A19", "Lower confidence bound", rounded("gap_bound"), "General")
                .note(
                        "A20:B22",
                        "Last selected against first left out: a difference of means, or a ratio of variances.");
    }

    private static void addRanking(Page page) {
        String figure = "IF(" + BY_VARIANCE + ";$E24;$D24)";
        String sign = "IF(LEFT(goal)=\"s\";-1;1)";
        String needed = "IF(%s;INDEX($E$24:$E$63;to_select+1)*$B$18^(%2$s/2);INDEX($D$24:$D$63;to_select+1)+%2$s*$B$18)"
                .formatted(BY_VARIANCE, sign);
        page.spill("A23:F63", call("groups"), "General")
                .style("A23:F23", Style.HEADER)
                .header("G23", "chosen", "left out", "needed")
                .fill("G24:G63", "=IF($F24=1;" + figure + ";\"\")", "General")
                .fill("H24:H63", "=IF(AND(ISNUMBER($F24);$F24=0);" + figure + ";\"\")", "General")
                .fill("I24:I63", "=IF(ISNUMBER($B24);" + needed + ";\"\")", "General")
                .highlight("A24:F63", "$F24=1", Style.GOOD);
    }

    /** To six digits, since no fixed number of decimals suits every unit of the data. */
    private static String rounded(String output) {
        return "=IFERROR(ROUNDSIG(" + call(output) + ";6);\"\")";
    }

    private static String call(String output) {
        return "PCS_LOWER_BOUND(groups;to_select;confidence_level;\"" + output + "\";goal;known_sd)";
    }
}
