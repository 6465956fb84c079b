package org.verdict.sheet.cusum;

import org.verdict.cusum.RunLength;
import org.verdict.numerics.Estimate;
import org.verdict.sheet.cusum.CusumArguments.DecisionIntervals;
import org.verdict.sheet.cusum.CusumArguments.Dispersion;
import org.verdict.sheet.cusum.CusumArguments.Level;
import org.verdict.sheet.cusum.CusumArguments.Scheme;
import org.verdict.sheet.declare.Arg;
import org.verdict.sheet.declare.Output;
import org.verdict.sheet.declare.Seed;
import org.verdict.sheet.declare.SheetFunction;

/** How soon does a CUSUM chart signal? */
public final class CusumRunLengthFunctions {
    private CusumRunLengthFunctions() {}

    /** The outputs of CUSUM_SIM. */
    record SimulationOutputs(
            @Output("The average of the simulated run lengths.")
            double arl,

            @Output("Its standard error.") double se) {}

    @SheetFunction(
            name = "CUSUM_ARL",
            help = "The exact average number of periods until a CUSUM chart for counts signals (the ARL).",
            notes = "The chart signals when a sum reaches h. k, h and the head starts may have two decimals, and more"
                    + " are refused. For a lower side alone, skip k_upper and h_upper or give 0. The first count comes"
                    + " from the stationary law. At least six digits are right, up to an ARL of 1E+250. Two decimals in"
                    + " k cost up to 100 times the work of a whole number; past the limit, use CUSUM_SIM.",
            example = "=CUSUM_ARL(2.5;0.25;3;19;2;15)",
            gives = "510.68")
    static double average(Scheme scheme) {
        return scheme.runLength().average();
    }

    @SheetFunction(
            name = "CUSUM_ARL_APPROX",
            help = "The ARL of a two-sided CUSUM chart, approximated from the exact ARLs of its two sides.",
            notes = "Without head starts, 1/ARL = 1/ARL upper + 1/ARL lower; with them it is Lucas's formula, which is"
                    + " poor when they are above half of h. A one-sided chart gets its exact ARL.",
            example = "=CUSUM_ARL_APPROX(2.5;0.25;4;9;2;15)",
            gives = "539.35")
    static double approximateAverage(Scheme scheme) {
        return scheme.runLength().approximateAverage();
    }

    @SheetFunction(
            name = "CUSUM_ARL_STEADY",
            help = "The average delay of a CUSUM signal when the mean shifts after a long run without a signal.",
            notes = "The delay counts from the first period after the shift. The shift is in the new arrivals, so"
                    + " autocorrelated counts approach the new mean gradually, and the delay can exceed CUSUM_ARL.",
            example = "=CUSUM_ARL_STEADY(5;7.5;0.25;6;21;4;16)",
            gives = "14.004")
    static double steadyStateAverage(
            @Arg("The mean of the counts before the shift.") double meanBefore,
            Level level,
            DecisionIntervals limits,
            @Dispersion double dispersion) {
        return new RunLength(level.process(dispersion), limits.chart()).steadyStateAverage(meanBefore);
    }

    @SheetFunction(
            name = "CUSUM_RL_SD",
            help = "The standard deviation of the number of periods until a CUSUM chart for counts signals.",
            example = "=CUSUM_RL_SD(2.5;0.25;3;19;2;15)",
            gives = "492.93")
    static double standardDeviation(Scheme scheme) {
        return scheme.runLength().standardDeviation();
    }

    @SheetFunction(
            name = "CUSUM_RL_PROB",
            help = "The chance that a CUSUM chart for counts signals within a number of periods.",
            example = "=CUSUM_RL_PROB(365;2.5;0.25;3;19;2;15)",
            gives = "0.50601")
    static double probability(@Arg("The number of periods: a whole number, 0 or more.") double periods, Scheme scheme) {
        return scheme.runLength().probabilityWithin(periods);
    }

    @SheetFunction(
            name = "CUSUM_RL_QUANTILE",
            help = "The fewest periods within which a CUSUM chart for counts signals with a given chance.",
            example = "=CUSUM_RL_QUANTILE(0.5;2.5;0.25;3;19;2;15)",
            gives = "360")
    static double quantile(
            @Arg("The chance, above 0 and below 1: 0.5 gives the median.") double probability, Scheme scheme) {
        return scheme.runLength().quantile(probability);
    }

    @SheetFunction(
            name = "CUSUM_SIM",
            help = "The ARL of a CUSUM chart for counts, by simulation, with its standard error.",
            notes = "It serves for counts too large for CUSUM_ARL. replications times the ARL may be about 1E+9.",
            outputAfter = "dispersion",
            example = "=CUSUM_SIM(5;0.25;3;19;2;15)",
            gives = "10.3")
    static SimulationOutputs simulate(
            Scheme scheme,
            @Arg(value = "The number of runs to simulate.", otherwise = "10000") int replications,
            @Seed long seed) {
        Estimate estimate = scheme.runLength().simulate(replications, seed);
        return new SimulationOutputs(estimate.mean(), estimate.standardError());
    }
}
