package org.verdict.sheet.selection;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.verdict.internal.Checks;
import org.verdict.internal.Text;
import org.verdict.numerics.Estimate;
import org.verdict.selection.BernoulliSystems;
import org.verdict.selection.Configuration;
import org.verdict.selection.KimNelson;
import org.verdict.selection.KimNelson.Sampling;
import org.verdict.selection.Performance;
import org.verdict.selection.Procedure;
import org.verdict.selection.Region;
import org.verdict.selection.SingleStage;
import org.verdict.sheet.declare.Arg;
import org.verdict.sheet.declare.Block;
import org.verdict.sheet.declare.NumberOr;
import org.verdict.sheet.declare.Output;
import org.verdict.sheet.declare.Seed;
import org.verdict.sheet.declare.SheetFunction;
import org.verdict.sheet.ranges.Cells;
import org.verdict.sheet.ranges.Columns;
import org.verdict.sheet.selection.SelectionFunctions.Shape;
import org.verdict.table.words.NumberText;

/** Choosing the best system: what a procedure will cost, before any result is in. */
public final class SelectionPlanningFunctions {
    private static final double SMALLEST_ZONE = 1e-6;
    private static final String K = "The number of systems, from 2 to 1000.";
    private static final String P_BEST = "The best system's chance of success.";
    private static final String DELTA = "How far the second best system's chance of success is below the best.";
    private static final String PROBABILITIES = "Each system's chance of success: a row or a column.";
    private static final String CORRELATION = "The correlation of results in one row: one number, or a matrix.";

    /** The procedures, by their short names in the thesis. */
    enum Name {
        KNPP,
        KN,
        PAULSON,
        BKS,
        BK,
        SH
    }

    /** The outputs of BERNOULLI_SIM. */
    record SimulationOutputs(
            @Output("The chance of selecting the best system, or any of several equally best.")
            double pcs,

            @Output("The expected number of observations, of all systems together.")
            double expectedTotal,

            @Output("The expected number of stages: rows of data, or for BK single observations.")
            double expectedStages,

            @Output("The standard error of pcs.") double pcsSe,
            @Output("The standard error of expected_total.") double expectedTotalSe,

            @Output("The standard error of expected_stages.")
            double expectedStagesSe,

            @Output("What the result means, with a warning if the chance falls short of p_star.")
            String status) {}

    private SelectionPlanningFunctions() {}

    @SheetFunction(
            name = "BERNOULLI_N",
            help = "The smallest number of pass/fail results per system that finds the best with chance p_star.",
            notes = "Exact, for BERNOULLI_SELECT and BERNOULLI_BK_SELECT on independent systems, at the least"
                    + " favourable chances of success unless baseline is given. For defect rates give the yield: to"
                    + " find 1% among 2%, baseline is 0.98. An n above 10,000,000 is refused.",
            example = "=BERNOULLI_N(3;0.2;0.95)",
            gives = "46")
    static int sampleSize(
            @Arg(K) int k,
            @Arg("The smallest difference between chances of success that is worth detecting.") double delta,
            @Arg(SelectionFunctions.P_STAR) double pStar,
            @Arg("The rivals' chance of success, if known; the best has delta more. Near 0 or 1 it saves most results.")
                    OptionalDouble baseline) {
        return baseline.isPresent()
                ? SingleStage.sampleSize(k, delta, pStar, baseline.getAsDouble())
                : SingleStage.sampleSize(k, delta, pStar);
    }

    @SheetFunction(
            name = "BERNOULLI_PCS",
            help = "The exact chance that n pass/fail results per system select the best one.",
            notes = "For independent systems, with ties broken at random. Any of several equally best is correct.",
            example = "=BERNOULLI_PCS({0.5;0.7};1)",
            gives = "0.6")
    static double pcs(@Arg(PROBABILITIES) double[] probabilities, @Arg("The results per system.") int n) {
        return SingleStage.pcs(probabilities, n);
    }

    @SheetFunction(
            name = "BERNOULLI_SIM",
            help = "Simulates a selection procedure on pass/fail systems: how often it is right, and what it costs.",
            notes = "BK (stop once no rival can catch up) and SH (take all at once) take their n"
                    + " from BERNOULLI_N. Only KNPP and KN use n0, sampling and region. Work of"
                    + " more than about half a minute is refused, and so are systems that PAULSON or BKS can"
                    + " never separate.",
            outputAfter = "p_star",
            example = "=BERNOULLI_SIM(\"PAULSON\";{0.74;0.85};2;0.95)",
            gives = "0.97")
    static SimulationOutputs simulate(
            @Arg("The procedure.") Name procedure,
            @Arg(PROBABILITIES) double[] probabilities,
            @Arg("What is worth detecting: an odds ratio for PAULSON and BKS, otherwise a difference.") double zone,
            @Arg(SelectionFunctions.P_STAR) double pStar,
            @Arg(value = CORRELATION, otherwise = "0") Cells correlation,
            @Arg("The results of each system before any is eliminated; 10 for KNPP and 30 for KN if omitted.")
                    OptionalInt n0,
            @Arg(value = "The number of simulated runs.", otherwise = "10000") int replications,
            @Seed long seed,
            @Arg(value = SelectionFunctions.SAMPLING, otherwise = "common") Sampling sampling,
            @Arg(value = SelectionFunctions.REGION, otherwise = "1") NumberOr<Shape> region) {
        Checks.whole("The number of probabilities", probabilities.length, 2, Procedure.MOST_SYSTEMS);
        checkZone(procedure, zone);
        // Checked for every procedure, so that a slip does not wait for a change of procedure to show.
        Region shape = SelectionFunctions.regionOf(region);
        n0.ifPresent(first -> Checks.that("n0", first, first >= 2, "2 or more"));
        Procedure chosen =
                switch (procedure) {
                    case KNPP -> adjust(KimNelson.knPlusPlus(zone, pStar), n0, sampling, shape);
                    case KN -> adjust(KimNelson.kn(zone, pStar), n0, sampling, shape);
                    case PAULSON -> Procedure.paulson(zone, pStar);
                    case BKS -> Procedure.bechhoferKieferSobel(zone, pStar);
                    case BK -> Procedure.bechhoferKulkarni(SingleStage.sampleSize(probabilities.length, zone, pStar));
                    case SH -> Procedure.sobelHuyett(SingleStage.sampleSize(probabilities.length, zone, pStar));
                };
        Performance found = Performance.simulate(chosen, systems(probabilities, correlation), replications, seed);
        return new SimulationOutputs(
                found.pcs().mean(),
                found.observations().mean(),
                found.stages().mean(),
                found.pcs().standardError(),
                found.observations().standardError(),
                found.stages().standardError(),
                status(found, replications, pStar));
    }

    @SheetFunction(
            name = "BERNOULLI_CONFIG",
            help = "A row of chances of success to try a procedure on, with the best last.",
            notes = "In SC all the others are delta behind. In MFC one is delta behind and the rest twice that. In EC"
                    + " all neighbours have the odds ratio of the best two.",
            example = "=BERNOULLI_CONFIG(5;0.85;0.06;\"MFC\")",
            gives = "0.73")
    static Block configuration(
            @Arg(K) int k,
            @Arg(P_BEST) double pBest,
            @Arg(DELTA) double delta,
            @Arg(value = "Slippage, more favourable, or equally spaced.", otherwise = "sc") Configuration kind) {
        return Block.rowOf(kind.probabilities(k, pBest, delta));
    }

    @SheetFunction(
            name = "BERNOULLI_ODDS_RATIO",
            help = "The odds ratio that matches a difference between two chances of success.",
            example = "=BERNOULLI_ODDS_RATIO(0.85;0.06)",
            gives = "1.5063")
    static double oddsRatio(@Arg(P_BEST) double pBest, @Arg(DELTA) double delta) {
        return Configuration.oddsRatio(pBest, delta);
    }

    @SheetFunction(
            name = "BERNOULLI_SAMPLE",
            help = "Simulated pass/fail results (1 or 0), one column per system, correlated within each row.",
            notes = "By the NORTA method. A correlation that the probabilities cannot reach is refused with the range"
                    + " that they can. At most a million cells; with a correlation, at most 200 different"
                    + " probabilities.",
            example = "=BERNOULLI_SAMPLE(10;{0.3;0.4};0.25)",
            gives = "0")
    static Block sample(
            @Arg("The number of rows.") int rows,
            @Arg(PROBABILITIES) double[] probabilities,
            @Arg(value = CORRELATION, otherwise = "0") Cells correlation,
            @Seed long seed) {
        Block block = Block.empty();
        for (double[] row : systems(probabilities, correlation).sample(rows, seed)) {
            block.add(Arrays.stream(row).boxed().toArray());
        }
        return block;
    }

    private static void checkZone(Name procedure, double zone) {
        if (procedure == Name.PAULSON || procedure == Name.BKS) {
            String allowed = Text.format("an odds ratio above 1, up to %s", Procedure.LARGEST_ODDS_RATIO);
            Checks.that("zone", zone, zone > 1 && zone <= Procedure.LARGEST_ODDS_RATIO, allowed);
        } else {
            String allowed = Text.format("a difference of at least %s and below 1", SMALLEST_ZONE);
            Checks.that("zone", zone, zone >= SMALLEST_ZONE && zone < 1, allowed);
        }
    }

    private static KimNelson adjust(KimNelson usual, OptionalInt n0, Sampling sampling, Region region) {
        return usual.withFirstStage(n0.orElse(usual.firstStage()))
                .with(sampling)
                .with(region);
    }

    private static BernoulliSystems systems(double[] probabilities, Cells correlation) {
        double[][] matrix = Columns.ofNumbers(correlation).withoutGaps();
        if (matrix.length == 1 && matrix[0].length == 0) {
            throw NumberText.refusal("correlation", correlation.get(0, 0), "a number or a matrix");
        }
        return matrix.length == 1 && matrix[0].length == 1
                ? BernoulliSystems.of(probabilities, matrix[0][0])
                : BernoulliSystems.of(probabilities, matrix);
    }

    private static String status(Performance found, int replications, double pStar) {
        Estimate pcs = found.pcs();
        boolean shortfall = pcs.mean() + 3 * Math.sqrt(pStar * (1 - pStar) / replications) < pStar;
        return Text.format(
                "The best system was selected in %s of %s runs, after %s observations in %s stages on average%s.",
                Text.percent(pcs.mean()),
                replications,
                Text.rounded(found.observations().mean(), 4),
                Text.rounded(found.stages().mean(), 4),
                shortfall
                        ? "; that is short of the wanted " + Text.percent(pStar) + " by more than sampling error, as"
                                + " happens when the best leads by less than zone, or to KNPP and KN on rare"
                                + " events or under correlation"
                        : "");
    }
}
