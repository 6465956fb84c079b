package org.verdict.tools.samples.selection;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.verdict.report.page.Formula;
import org.verdict.tools.data.Csv;
import org.verdict.tools.samples.kit.Book;
import org.verdict.tools.samples.kit.Comparison;

/** Tables 1 to 4 of the thesis, which need no simulation. */
final class WorkedExamples {
    private static final String EXACT = "0";

    private WorkedExamples() {}

    static void addTo(Book book) {
        addSampleSizes(book);
        addLeastFailures(book);
        addBechhoferKieferSobel(book);
        addPaulson(book);
    }

    private static void addSampleSizes(Book book) {
        new Comparison<>(Csv.table("bernoulli-sample-size").rows())
                .column("k", row -> row.whole("k"))
                .column("Delta", row -> row.number("delta"))
                .column("P*", row -> row.number("p_star"))
                .figure("n", "0", row -> row.whole("n"), row -> "=BERNOULLI_N({k};{Delta};{P*})", row -> EXACT)
                .notes(row -> row.text("note").isEmpty() ? "" : "The printed figure is off by one.")
                .writeTo(
                        book.page("Table 1", "Observations per system in a single stage"),
                        SelectionWorkbook.THESIS + ", Table 1.",
                        "The smallest n that reaches P* at the least favourable chances of success, computed exactly."
                                + " Eight printed figures are approximations, and off by one. The example beside the"
                                + " table takes 125 from the column for 0.90, although it asks for 0.95.");
    }

    private static void addLeastFailures(Book book) {
        int[] systems = {1, 1, 3, 3, 3, 2, 3};
        int[] results = {1, 0, 1, 1, 0, 0, 1};
        List<String> calls = new ArrayList<>();
        List<List<String>> taken = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (int step = 0; step < systems.length; step++) {
            taken.get(systems[step] - 1).add(Integer.toString(results[step]));
            calls.add("=BERNOULLI_BK_SELECT(" + inlineColumns(taken) + ";4;\"%s\")");
        }
        new Comparison<>(steps(systems.length))
                .column("System sampled", step -> systems[step])
                .column("Result", step -> results[step] == 1 ? "success" : "failure")
                .column("Sample next", step -> new Formula(calls.get(step).formatted("next")))
                .figure("Used", "0", step -> step + 1, step -> calls.get(step).formatted("observations"), step -> EXACT)
                .figure(
                        "Selected",
                        "0",
                        step -> step == 6 ? 3 : 0,
                        step -> calls.get(step).formatted("selected"),
                        step -> EXACT)
                .writeTo(
                        book.page("Table 2", "Bechhofer and Kulkarni's procedure, step by step"),
                        SelectionWorkbook.THESIS + ", Table 2.",
                        "Three systems and n = 4. Each row runs the procedure on the results so far; a selection of 0"
                                + " means keep sampling. After the second result systems 2 and 3 tie for the turn, and"
                                + " either may be sampled.");
    }

    private static String inlineColumns(List<List<String>> columns) {
        List<String> rows = new ArrayList<>(List.of("\"system 1\";\"system 2\";\"system 3\""));
        for (int row : steps(columns.stream().mapToInt(List::size).max().orElseThrow())) {
            rows.add(String.join(
                    ";",
                    columns.stream()
                            .map(own -> row < own.size() ? own.get(row) : "\"\"")
                            .toList()));
        }
        return "{" + String.join("|", rows) + "}";
    }

    private static void addBechhoferKieferSobel(Book book) {
        double[] z = {1.43, 1.22, 1.22, 1.51, 1.22, 1.22, 0.87, 0.62, 0.45};
        String call = "BERNOULLI_BKS_SELECT($B$8:{System 3};1.4;0.65;\"%s\")";
        stages("010", "110", "111", "100", "011", "111", "010", "010", "010")
                .figure("z", "0.00", step -> z[step], step -> traced(call, 2), step -> "0.005")
                .figure(
                        "Selected",
                        "0",
                        step -> step == 8 ? 2 : 0,
                        step -> "=" + call.formatted("selected"),
                        step -> EXACT)
                .writeTo(
                        book.page("Table 3", "Bechhofer, Kiefer and Sobel's procedure, step by step"),
                        SelectionWorkbook.THESIS + ", Table 3.",
                        "An odds ratio of 1.4 and P* = 0.65. Each row runs the procedure on the rows so far. It stops"
                                + " when z is 0.538 or less; a selection of 0 means keep sampling.");
    }

    private static void addPaulson(Book book) {
        Double[][] g = {{3.0, 6.0, 12.0, null, null}, {3.0, 2.5, 2.25, 4.25, 8.25}, {1.0, 0.75, 0.625, 0.375, 0.25}};
        String call = "PAULSON_SELECT($B$8:{System 3};2;0.75;\"%s\")";
        Comparison<Integer> table = stages("001", "011", "011", "-01", "-01");
        for (int system : steps(3)) {
            table.figure(
                    "g" + (system + 1),
                    "General",
                    step -> g[system][step],
                    step -> traced(call, 5 + system),
                    step -> "0.0005");
        }
        table.column("Selected", "0", 1.8, step -> new Formula("=" + call.formatted("selected")))
                .writeTo(
                        book.page("Table 4", "Paulson's procedure, step by step"),
                        SelectionWorkbook.THESIS + ", Table 4.",
                        "An odds ratio of 2 and P* = 0.75. Each row runs the procedure on the rows so far. A system is"
                                + " out once its g exceeds 8; a selection of 0 means keep sampling.");
    }

    /** A table that starts with the stage and three results, given as digits, or a dash for none. */
    private static Comparison<Integer> stages(String... rows) {
        Comparison<Integer> table = new Comparison<>(steps(rows.length)).column("Stage", step -> step + 1);
        for (int system : steps(3)) {
            table.column("System " + (system + 1), step -> {
                char result = rows[step].charAt(system);
                return result == '-' ? "-" : (Object) (result - '0');
            });
        }
        return table;
    }

    private static String traced(String call, int column) {
        return "=INDEX(" + call.formatted("trace") + ";{Stage}+1;" + column + ")";
    }

    private static List<Integer> steps(int count) {
        return IntStream.range(0, count).boxed().toList();
    }
}
