package org.verdict.sheet.selection;

import org.verdict.internal.Checks;
import org.verdict.selection.KimNelson;
import org.verdict.selection.KimNelson.Sampling;
import org.verdict.selection.Procedure;
import org.verdict.selection.Region;
import org.verdict.selection.Selection.Goal;
import org.verdict.sheet.declare.Arg;
import org.verdict.sheet.declare.NumberOr;
import org.verdict.sheet.declare.SheetFunction;
import org.verdict.sheet.ranges.Cells;

/** Choosing the best system: the procedures, run on results as they arrive. */
public final class SelectionFunctions {
    static final String P_STAR = "The wanted chance of a correct selection, such as 0.95.";
    static final String SAMPLING = "Whether the results in a row share common random numbers or conditions.";
    static final String REGION =
            "The constant c of the triangular region, from 1 to 1000, or \"parallel\" or \"combined\".";

    private static final String RESULTS = "One column per system and one row per stage: measurements, or pass/fail.";
    private static final String PASSES = "One column per system and one row per stage: 1/0, yes/no or pass/fail.";
    private static final String DELTA = "The smallest difference between means that is worth detecting.";
    private static final String ODDS_RATIO =
            "The smallest ratio of the odds of success that is worth detecting, above 1.";
    private static final String GOAL = "Which mean is the best.";
    private static final String N0 = "The results of each system before any is eliminated.";
    private static final String BATCH_SIZE =
            "For autocorrelated results, the rows per batch; n0 must hold two batches.";
    private static final String DATA_NOTES = " It takes 2 to 1,000 systems, whose headers must be text. An eliminated"
            + " system's column may stop, and rows after the selection change only the warnings.";

    /** The regions that no constant c gives. */
    enum Shape {
        PARALLEL,
        COMBINED
    }

    private SelectionFunctions() {}

    @SheetFunction(
            name = "KNPP_SELECT",
            help = "Says from the results so far which systems are out, what to sample next, and when to stop, by Kim"
                    + " and Nelson's rule KN++, which renews its estimate of the noise as it goes.",
            notes = "Its chance of a correct selection holds in large samples. It falls short on pass/fail"
                    + " results that are strongly correlated, and on rare events, for which PAULSON_SELECT holds."
                    + " While two systems have never"
                    + " varied in their difference it eliminates nothing, for 100 stages or somewhat more;"
                    + " status says so."
                    + DATA_NOTES,
            outputAfter = "p_star",
            example = "=KNPP_SELECT({5;7;4|6;9;6|4;8;5|5;7;3};2;0.9;\"n0=4\")",
            gives = "2")
    static SelectionOutputs knPlusPlus(
            @Arg(RESULTS) Cells data,
            @Arg(DELTA) double delta,
            @Arg(P_STAR) double pStar,
            @Arg(value = GOAL, otherwise = "largest") Goal goal,
            @Arg(value = N0, otherwise = "10") int n0,
            @Arg(value = SAMPLING, otherwise = "common") Sampling sampling,
            @Arg(value = "The stages between updates of the variances.", otherwise = "10") int updateEvery,
            @Arg(value = BATCH_SIZE, otherwise = "1") int batchSize,
            @Arg(value = REGION, otherwise = "1") NumberOr<Shape> region) {
        Checks.positive("update_every", updateEvery);
        KimNelson procedure = new KimNelson(delta, pStar, n0, sampling, updateEvery, batchSize, regionOf(region));
        return SelectionOutputs.of(procedure, goal, data);
    }

    @SheetFunction(
            name = "KN_SELECT",
            help = "Says from the results so far which systems are out and when to stop, by Kim and Nelson's rule KN,"
                    + " which estimates the noise from the first n0 rows alone.",
            notes = "For normal results without batches its chance of a correct selection is guaranteed; with the"
                    + " combined region it is not. On rare events it can be far lower: use PAULSON_SELECT."
                    + DATA_NOTES,
            outputAfter = "p_star",
            example = "=KN_SELECT({5;7;4|6;9;6|4;8;5|5;7;3};2;0.9;\"n0=4\")",
            gives = "2")
    static SelectionOutputs kn(
            @Arg(RESULTS) Cells data,
            @Arg(DELTA) double delta,
            @Arg(P_STAR) double pStar,
            @Arg(value = GOAL, otherwise = "largest") Goal goal,
            @Arg(value = N0, otherwise = "30") int n0,
            @Arg(value = SAMPLING, otherwise = "common") Sampling sampling,
            @Arg(value = BATCH_SIZE, otherwise = "1") int batchSize,
            @Arg(value = REGION, otherwise = "1") NumberOr<Shape> region) {
        return SelectionOutputs.of(
                new KimNelson(delta, pStar, n0, sampling, 0, batchSize, regionOf(region)), goal, data);
    }

    @SheetFunction(
            name = "PAULSON_SELECT",
            help = "Runs Paulson's procedure on pass/fail results. On independent systems it usually needs the fewest.",
            notes = "BERNOULLI_ODDS_RATIO turns a difference into an odds ratio." + DATA_NOTES,
            outputAfter = "p_star",
            example = "=PAULSON_SELECT({0;0;1|0;1;1|0;1;1|0;0;1|0;0;1};2;0.75)",
            gives = "3")
    static SelectionOutputs paulson(
            @Arg(PASSES) Cells data,
            @Arg(ODDS_RATIO) double oddsRatio,
            @Arg(P_STAR) double pStar,
            @Arg(value = GOAL, otherwise = "largest") Goal goal) {
        return SelectionOutputs.of(Procedure.paulson(oddsRatio, pStar), goal, data);
    }

    @SheetFunction(
            name = "BERNOULLI_BKS_SELECT",
            help = "Runs Bechhofer, Kiefer and Sobel's procedure on pass/fail results. It usually needs the fewest"
                    + " stages.",
            notes = "Every system is sampled until one is selected. It takes 2 to 1,000 systems.",
            outputAfter = "p_star",
            example = "=BERNOULLI_BKS_SELECT({0;1;0|1;1;0|1;1;1|1;0;0|0;1;1|1;1;1|0;1;0|0;1;0|0;1;0};1.4;0.65)",
            gives = "2")
    static SelectionOutputs bechhoferKieferSobel(
            @Arg(PASSES) Cells data,
            @Arg(ODDS_RATIO) double oddsRatio,
            @Arg(P_STAR) double pStar,
            @Arg(value = GOAL, otherwise = "largest") Goal goal) {
        return SelectionOutputs.of(Procedure.bechhoferKieferSobel(oddsRatio, pStar), goal, data);
    }

    @SheetFunction(
            name = "BERNOULLI_BK_SELECT",
            help = "Runs Bechhofer and Kulkarni's procedure: one pass/fail result at a time, and at most n per system.",
            notes = "A stage is one observation. Where systems tie for the next turn, next names one by a fixed"
                    + " pseudo-random choice, but a result of any of them is accepted. It takes 2 to 1,000 systems.",
            outputAfter = "n",
            example = "=BERNOULLI_BK_SELECT({1;0;1|0;0;1|1;1;0|0;0;1};4)",
            gives = "3")
    static SelectionOutputs bechhoferKulkarni(
            @Arg("One column per system, with its own results in order: 1/0, yes/no or pass/fail.") Cells data,
            @Arg("The most results to take of each system, as from BERNOULLI_N.") int n,
            @Arg(value = GOAL, otherwise = "largest") Goal goal) {
        return SelectionOutputs.of(Procedure.bechhoferKulkarni(n), goal, data);
    }

    @SheetFunction(
            name = "BERNOULLI_SELECT",
            help = "Selects the system with the most successes in n pass/fail results of each (Sobel and Huyett).",
            notes = "A tie is broken by a fixed pseudo-random choice; status says so. It takes 2 to 1,000 systems.",
            outputAfter = "n",
            example = "=BERNOULLI_SELECT({1;1;0|0;1;1|0;1;0};3)",
            gives = "2")
    static SelectionOutputs sobelHuyett(
            @Arg(PASSES) Cells data,
            @Arg("The results to take of each system, as from BERNOULLI_N.") int n,
            @Arg(value = GOAL, otherwise = "largest") Goal goal) {
        return SelectionOutputs.of(Procedure.sobelHuyett(n), goal, data);
    }

    static Region regionOf(NumberOr<Shape> region) {
        if (region.word().isPresent()) {
            return region.word().get() == Shape.PARALLEL ? Region.PARALLEL : Region.COMBINED;
        }
        return Region.triangle(Checks.whole("region", region.number().orElseThrow(), 1, Region.LARGEST_C));
    }
}
