package org.verdict.tools.samples.multinomial;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.verdict.report.page.Formula;
import org.verdict.report.page.Page;
import org.verdict.report.page.Style;
import org.verdict.tools.data.Csv;
import org.verdict.tools.samples.kit.Book;
import org.verdict.tools.samples.kit.Comparison;

/** The sheets for Tables 12-15 and 33-41. */
final class OneFactorTables {
    /** What agrees with a simulated PCS of M_BK. */
    static final String PCS_TOLERANCE = "0.005";

    static final String SIMULATED = "The thesis simulated these figures; the formulas are exact. A PCS agrees within "
            + "0.005, and a mean sample size E(N) within 0.015 + 0.12%, which covers the simulation error "
            + "and rounding.";

    private static final int FIRST_K = 2;
    private static final int LAST_K = 10;
    private static final int FIRST_STORED_ROW = 5;

    private OneFactorTables() {}

    /** The terms of one of Tables 13-15, and the name of the cells that hold its ratios. */
    private record Sum(int table, String outcomes, String terms, String ratios) {}

    /** What agrees with the simulated mean of M_BK that is compared under this title. */
    static String meanTolerance(String title) {
        return "0.015+0.0012*{" + title + " computed}";
    }

    static void sampleSizes(Book book) {
        new Comparison<>(Csv.table("multinomial-sample-size").rows())
                .column("Levels", row -> row.number("k"))
                .column("Ratio", "0.0", 2.3, row -> row.number("theta"))
                .column("P*", "0.00", 2.3, row -> row.number("p_star"))
                .figure("n", "0", row -> row.number("n"), row -> "=MULTINOMIAL_N({Levels};{Ratio};{P*})", row -> "0")
                .column("PCS at computed n", "0.00000", 2.6, row -> pcs("{n computed}"))
                .column("PCS with one fewer", "0.00000", 2.6, row -> pcs("{n computed}-1"))
                .notes(row -> row.text("note").isEmpty() ? "" : "The printed n is an approximation.")
                .writeTo(
                        book.page("Table 12", "Sample sizes of the single-stage procedure"),
                        MultinomialWorkbook.SOURCE + "Table 12.",
                        "The smallest n whose exact PCS reaches P*. Only equal numbers agree. For large n the table "
                                + "holds an approximation, which is up to 3 too high: the PCS columns show that the "
                                + "computed n is enough, and that one fewer is not.");
    }

    static void algebra(Book book) {
        String both = "ratios_of_two";
        List<Sum> sums = List.of(
                new Sum(13, "Two factors that stop together", "A²B² + 2aA²bB² + 2aA²B³ + 2A³bB² + 6aA²bB²", both),
                new Sum(14, "One factor", "A² + 2aA²", "first_ratio"),
                new Sum(15, "Two factors that stop separately", "A²B² + 4aA²bB² + 2A²bB² + 2aA²B²", both));
        Page page = book.page("Tables 13-15", "Exact PCS for two levels and n = 3");
        page.text("A7", "Ratio of the first factor").text("A8", "Ratio of the second factor");
        page.inputArea("C7:C8", both).column("C7", 1.6, 2).name("C7", "first_ratio");
        new Comparison<>(sums)
                .headerAt(10)
                .column("Table", Sum::table)
                .column("A", "0.0000", 2.3, sum -> new Formula("=$C$7/($C$7+1)"))
                .column("B", "0.0000", 2.3, sum -> new Formula("=$C$8/($C$8+1)"))
                .column("Case", "General", 5.6, Sum::outcomes)
                .column("Sum of the printed terms", "General", 8, Sum::terms)
                .figure(
                        "PCS",
                        "0.00000000",
                        sum -> formulaOf(sum.terms()),
                        sum -> "=MULTINOMIAL_PCS(2;" + sum.ratios() + ";3)",
                        sum -> "1E-12")
                .writeTo(
                        page,
                        MultinomialWorkbook.SOURCE + "Tables 13, 14 and 15.",
                        "These tables list the probability of every correct outcome in symbols. Here A and B are the "
                                + "probabilities of the better levels, a = 1 - A and b = 1 - B. The sums agree if they "
                                + "are within 1E-12 of the formula, for any ratios that you enter.");
    }

    static void curtailed(Book book) {
        List<List<Csv.Row>> byLevels = IntStream.rangeClosed(FIRST_K, LAST_K)
                .mapToObj(k -> Csv.table("multinomial-curtailed").rows().stream()
                        .filter(row -> row.whole("k") == k)
                        .sorted(Comparator.<Csv.Row>comparingDouble(row -> row.number("theta"))
                                .thenComparingInt(row -> row.whole("n")))
                        .toList())
                .toList();
        List<Csv.Row> cells = byLevels.get(0);
        Page page = book.page("Tables 33-41", "The curtailed procedure for one factor");
        store(book.page("Printed 33-41", "Tables 33-41 as printed"), byLevels);
        page.choice(
                        "A7",
                        "Levels k",
                        "k_levels",
                        IntStream.rangeClosed(FIRST_K, LAST_K).boxed().toArray())
                .row("B7", 4)
                .row(
                        "C7",
                        new Formula("=IF(COUNTIF(stored_levels;k_levels);\"  Table \"&(31+k_levels);"
                                + "\"  Not in the thesis\")"));
        new Comparison<>(IntStream.range(0, cells.size()).boxed().toList())
                .headerAt(9)
                .column("Ratio", "0.0", 2.3, index -> cells.get(index).number("theta"))
                .column("n", index -> cells.get(index).number("n"))
                .figure(
                        "PCS",
                        "0.000",
                        index -> stored("stored_pcs", index),
                        index -> "=MULTINOMIAL_PCS(k_levels;{Ratio};{n})",
                        index -> PCS_TOLERANCE)
                .figure(
                        "E(N)",
                        "0.00",
                        index -> stored("stored_means", index),
                        index -> "=MULTINOMIAL_EXPECTED_N(k_levels;{Ratio};{n})",
                        index -> meanTolerance("E(N)"))
                .writeTo(page, MultinomialWorkbook.SOURCE + "Tables 33-41, one for each k from 2 to 10.", SIMULATED);
    }

    private static void store(Page page, List<List<Csv.Row>> byLevels) {
        int count = byLevels.get(0).size();
        int last = FIRST_STORED_ROW + count - 1;
        List<Object[]> rows = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int index = i;
            Csv.Row first = byLevels.get(0).get(index);
            Stream<Double> figures = Stream.of("pcs", "expected_n")
                    .flatMap(column ->
                            byLevels.stream().map(table -> table.get(index).number(column)));
            rows.add(Stream.concat(Stream.of(first.number("theta"), first.number("n")), figures)
                    .toArray());
        }
        Object[] levels = IntStream.rangeClosed(FIRST_K, LAST_K).boxed().toArray();
        page.widths(IntStream.range(0, rows.get(0).length)
                        .mapToDouble(column -> 1.5)
                        .toArray())
                .note(
                        "A2:T2",
                        MultinomialWorkbook.SOURCE + "Tables 33-41. The sheet before this one reads these figures.")
                .heading("C3", "PCS, by levels k")
                .heading("L3", "E(N), by levels k")
                .header("A4", "Ratio", "n")
                .header("C4", levels)
                .header("L4", levels)
                .put("A" + FIRST_STORED_ROW, rows)
                .style("A5:T" + last, Style.BODY)
                .format("C5:K" + last, "0.000")
                .format("L5:T" + last, "0.00")
                .name("C4:K4", "stored_levels")
                .name("C5:K" + last, "stored_pcs")
                .name("L5:T" + last, "stored_means")
                .freeze(FIRST_STORED_ROW - 1);
    }

    private static Formula stored(String range, int index) {
        return new Formula("=IFERROR(INDEX(" + range + ";" + (index + 1) + ";MATCH(k_levels;stored_levels;0));\"\")");
    }

    private static Formula pcs(String n) {
        return new Formula("=MULTINOMIAL_PCS({Levels};{Ratio};" + n + ")");
    }

    /** Spells a sum of products such as 2aA² as a formula. */
    private static Formula formulaOf(String terms) {
        return new Formula(Stream.of(terms.split(" \\+ ", -1))
                .map(term -> term.replaceAll("([aAbB])", "*$1")
                        .replaceFirst("^\\*", "")
                        .replaceAll("([AB])", "{$1}")
                        .replace("a", "(1-{A})")
                        .replace("b", "(1-{B})")
                        .replace("²", "^2")
                        .replace("³", "^3"))
                .collect(Collectors.joining("+", "=", "")));
    }
}
