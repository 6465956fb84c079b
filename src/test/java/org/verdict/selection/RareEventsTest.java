package org.verdict.selection;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.verdict.internal.Simulation;
import org.verdict.selection.Selection.Goal;

/** What KN and KN++ claim, and how often they are right, when one outcome is rare. The wanted chance is 95%. */
class RareEventsTest {
    private static final Design YIELDS = new Design(5, 0.995, 0.005);
    private static final Design RATES = new Design(2, 0.02, 0.01);
    private static final Design COMMON = new Design(5, 0.85, 0.06);

    /** Independent systems, of which the first is ahead by delta. */
    record Design(int k, double best, double delta) {
        List<Procedure> procedures() {
            return List.of(
                    KimNelson.kn(delta, 0.95),
                    KimNelson.knPlusPlus(delta, 0.95),
                    Procedure.paulson(Configuration.oddsRatio(best, delta), 0.95));
        }

        /** Records a run as an experimenter would, and hands the record to the procedure. */
        Selection run(Procedure procedure, UniformRandomProvider random) {
            List<DoubleStream.Builder> results =
                    Stream.generate(DoubleStream::builder).limit(k).toList();
            Race race = procedure.start(k);
            while (race.selected().isEmpty()) {
                race.observe(system -> {
                    double result = random.nextDouble() < best - (system == 0 ? 0 : delta) ? 1 : 0;
                    results.get(system).add(result);
                    return result;
                });
            }
            return Selection.of(
                    procedure,
                    Goal.LARGEST,
                    IntStream.range(0, k).mapToObj(system -> "system " + system).toList(),
                    results.stream().map(own -> own.build().toArray()).toArray(double[][]::new));
        }
    }

    /** The shares of runs that are right, that claim 95%, and that claim it and are wrong. */
    record Shares(double right, double claimed, double claimedAndWrong) {
        static Shares of(Design design, Procedure procedure, int runs) {
            double[] counts = new double[3];
            UniformRandomProvider random = Simulation.random(1, 0);
            for (int run = 0; run < runs; run++) {
                Selection selection = design.run(procedure, random);
                boolean right = selection.selected().orElseThrow() == 0;
                boolean claimed = selection.status().contains("95% if");
                counts[0] += right ? 1 : 0;
                counts[1] += claimed ? 1 : 0;
                counts[2] += claimed && !right ? 1 : 0;
            }
            return new Shares(counts[0] / runs, counts[1] / runs, counts[2] / runs);
        }
    }

    @Test
    void knClaimsNothingWhereItFallsFarShort() {
        for (Design design : List.of(YIELDS, RATES)) {
            Shares shares = Shares.of(design, design.procedures().get(0), 400);
            assertThat(shares.right()).isLessThan(0.9);
            assertThat(shares.claimed()).isLessThan(0.01);
        }
    }

    @Test
    void knPlusPlusIsSeldomWrongWhereItClaims() {
        for (Design design : List.of(YIELDS, RATES)) {
            assertThat(Shares.of(design, design.procedures().get(1), 400).claimedAndWrong())
                    .isLessThan(0.05);
        }
    }

    @Test
    void commonOutcomesMostlyKeepTheClaim() {
        assertThat(Shares.of(COMMON, COMMON.procedures().get(1), 200).claimed()).isGreaterThan(0.9);
    }

    @Test
    void threeEventsToNoneProveNothing() {
        double[] some = new double[300];
        Arrays.fill(some, 0, 3, 1);
        Selection selection =
                Selection.of(KimNelson.knPlusPlus(0.01, 0.95), Goal.LARGEST, List.of("A", "B"), some, new double[300]);
        assertThat(selection.selected()).hasValue(0);
        assertThat(selection.status())
                .contains("is not known", "differed in only 3 of", "Paulson")
                .doesNotContain("95%");
    }

    @Test
    @Tag("exhaustive")
    void paulsonHoldsAndAClaimIsSeldomWrong() {
        for (Design design : List.of(YIELDS, RATES, new Design(5, 0.95, 0.05), COMMON)) {
            List<Shares> shares = design.procedures().stream()
                    .map(procedure -> Shares.of(design, procedure, 4000))
                    .toList();
            System.out.println(design + " " + shares);
            assertThat(shares).allMatch(each -> each.claimedAndWrong() < 0.05);
            assertThat(shares.get(2).right()).isGreaterThan(0.95);
        }
    }
}
