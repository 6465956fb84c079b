package org.verdict.sheet.selection;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.verdict.internal.Text;
import org.verdict.sheet.Formulas;
import org.verdict.tools.data.Csv;
import org.verdict.tools.samples.selection.PrintedRun;

/** BERNOULLI_SIM against the simulations printed in Malone's thesis. */
class SelectionTablesTest {
    private final Map<String, Object> simulated = new HashMap<>();

    @Test
    void aSampleOfRowsAgrees() {
        List<PrintedRun> runs = new ArrayList<>(PrintedRun.all());
        Collections.shuffle(runs, new Random(1));
        assertThat(runs.stream().filter(run -> !run.isDisputed()).limit(24))
                .allMatch(run -> agrees(run, run.configuration(), 3000, 1));
    }

    @Test
    void theFirstRowOfEveryProcedureAgrees() {
        Map<String, PrintedRun> first = new HashMap<>();
        PrintedRun.all().forEach(run -> first.putIfAbsent(run.row().text("procedure"), run));
        assertThat(first.values()).hasSize(5).allMatch(run -> agrees(run, run.configuration(), 20_000, 1));
    }

    /** The system property "replications" sets another count. */
    @Test
    @Tag("exhaustive")
    void allRowsAgreeButTheDisputedOnes() {
        int replications = Integer.getInteger("replications", 10_000);
        List<PrintedRun> runs = PrintedRun.all();
        List<PrintedRun> differing = runs.stream()
                .filter(run -> !agrees(run, run.configuration(), replications, 1))
                .toList();
        report("agree", runs.size() - differing.size(), runs.size());
        differing.forEach(run -> System.out.println("Differs: " + run.row() + " against "
                + Arrays.deepToString(
                        Arrays.copyOf((Object[][]) simulate(run, run.configuration(), replications), 2))));
        report(
                "agree within sampling error and rounding alone",
                runs.stream()
                        .filter(run -> agrees(run, run.configuration(), replications, 0))
                        .count(),
                runs.size());
        List<PrintedRun> labelledEc =
                runs.stream().filter(PrintedRun::isMislabelled).toList();
        report(
                "labelled EC agree when run as EC",
                labelledEc.stream()
                        .filter(run -> agrees(run, "EC", replications, 1))
                        .count(),
                labelledEc.size());
        assertThat(differing).allMatch(PrintedRun::isDisputed);
    }

    private static void report(String what, long count, int of) {
        System.out.println(Text.format("%s of %s rows %s (%s)", count, of, what, Text.percent((double) count / of)));
    }

    /** Allows for the sampling error of both simulations, the printed digits, and a share of the run's allowances. */
    private boolean agrees(PrintedRun run, String configuration, int replications, double allowed) {
        if (!(simulate(run, configuration, replications) instanceof Object[][] all)) {
            return false;
        }
        double errors = PrintedRun.STANDARD_ERRORS * Math.sqrt(1 + (double) replications / PrintedRun.REPLICATIONS);
        Double pcs = run.printed("pcs");
        double total = run.printed("expected_total");
        boolean pcsAgrees = pcs == null
                || Math.abs((Double) all[0][1] - pcs)
                        <= errors * Math.sqrt(pcs * (1 - pcs) / replications) + 0.0005 + allowed * run.pcsAllowance();
        return pcsAgrees
                && Math.abs((Double) all[1][1] - total)
                        <= errors * (Double) all[4][1] + 0.5 + allowed * run.totalAllowance() * total;
    }

    private Object simulate(PrintedRun run, String configuration, int replications) {
        Csv.Row row = run.row();
        double delta = row.number("delta");
        double pBest = row.number("p_best");
        double oddsRatio = run.roundedOddsRatio() > 0
                ? run.roundedOddsRatio()
                : Formulas.number("BERNOULLI_ODDS_RATIO", pBest, delta);
        Object[] chances = Formulas.table("BERNOULLI_CONFIG", row.whole("k"), pBest, delta, configuration)[0];
        Object[] arguments = {
            run.procedure(),
            new Object[][] {chances},
            run.isPaulson() ? oddsRatio : delta,
            0.95,
            "all",
            row.number("correlation"),
            run.printed("n0"),
            replications,
            1,
            run.sampling(),
            run.isCombined() ? "combined" : 1
        };
        return simulated.computeIfAbsent(
                Arrays.deepToString(arguments), key -> Formulas.call("BERNOULLI_SIM", arguments));
    }
}
