package org.verdict.sheet.cusum;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.Precision;
import org.verdict.cusum.CusumChart;
import org.verdict.cusum.CusumDesign;
import org.verdict.cusum.CusumDesign.Candidate;
import org.verdict.cusum.CusumDesign.Side;
import org.verdict.internal.Checks;
import org.verdict.internal.Text;
import org.verdict.numerics.InputException;
import org.verdict.sheet.cusum.CusumArguments.Counts;
import org.verdict.sheet.cusum.CusumArguments.Dispersion;
import org.verdict.sheet.cusum.CusumArguments.Level;
import org.verdict.sheet.cusum.CusumArguments.Settings;
import org.verdict.sheet.declare.Arg;
import org.verdict.sheet.declare.Block;
import org.verdict.sheet.declare.Headlined;
import org.verdict.sheet.declare.Output;
import org.verdict.sheet.declare.SheetFunction;
import org.verdict.sheet.ranges.Cells;
import org.verdict.table.grid.Cell;

/** Designing and running a CUSUM chart. */
public final class CusumChartFunctions {
    private CusumChartFunctions() {}

    /** The outputs of CUSUM_DESIGN. */
    record DesignOutputs(
            @Output("The upper decision interval; 0 if that side is off.")
            double hUpper,

            @Output("The lower decision interval; 0 if that side is off. The headline for side \"lower\".")
            double hLower,

            @Output("The upper reference value; 0 if that side is off.")
            double kUpper,

            @Output("The lower reference value; 0 if that side is off.")
            double kLower,

            @Output("The ARL in control: exact, unless status says that it is simulated.")
            double arl,

            @Output("The ARL of the upper side alone.") Supplier<Double> arlUpper,
            @Output("The ARL of the lower side alone.") Supplier<Double> arlLower,

            @Output("1 if a 5% shift in each watched direction shortens the ARL, else 0.")
            int unbiased,

            @Output("The design in a sentence, with a warning if it is biased or off target.")
            String status,

            @Output(value = "The chosen chart, then others to compare it with.", table = true)
            Supplier<Block> candidates)
            implements Headlined {
        @Override
        public String headline() {
            return hUpper > 0 ? "h_upper" : "h_lower";
        }
    }

    @SheetFunction(
            name = "CUSUM_K",
            help = "The CUSUM reference value k that suits a shift from one mean count to another.",
            notes = "It is (shifted_mean - mean) / (LN(shifted_mean) - LN(mean)). The other functions take at"
                    + " most two decimals, so give decimals to nest it, as in CUSUM_ARL(4;0;CUSUM_K(4;6;2);10).",
            example = "=CUSUM_K(5;7.5)",
            gives = "6.1658")
    static double referenceValue(
            @Arg("The mean of the counts in control.") double mean,
            @Arg("The mean to be detected quickly, higher or lower.") double shiftedMean,
            @Arg(
                            value = "Rounds k to 0, 1 or 2 decimals, or to more if it would not lie between the"
                                    + " means. Fewer are quicker.",
                            keepsZero = true)
                    OptionalInt decimals) {
        double exact = CusumChart.referenceValue(mean, shiftedMean);
        if (decimals.isEmpty()) {
            return exact;
        }
        return IntStream.rangeClosed(Checks.whole("decimals", decimals.getAsInt(), 0, 2), 2)
                .mapToDouble(kept -> Precision.round(exact, kept))
                .filter(k -> (k - mean) * (shiftedMean - k) > 0)
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "No k with two decimals lies between %s and %s: add the counts up over longer periods.",
                        mean, shiftedMean));
    }

    @SheetFunction(
            name = "CUSUM_DESIGN",
            help = "Finds the k and h of a CUSUM chart for counts that gives a false alarm as rarely as you ask.",
            notes = "One side gets the smallest h that reaches target_arl. Two sides get, of the pairs within 10% of it"
                    + " whose ARL falls at shifts of 5% up and down, the one whose sides are best balanced; status"
                    + " warns if there is none. A k that is left out suits a shift of one standard deviation."
                    + " Where exact run lengths are too much work, they are simulated for a target_arl up to 20,000.",
            outputAfter = "target_arl",
            example = "=CUSUM_DESIGN(2.5;0.25;500)",
            gives = "19")
    static DesignOutputs design(
            Level level,
            @Arg("The wanted average number of periods between false alarms, from 2 to 1E+12.") double targetArl,
            @Arg(value = "Whether to watch for increases, decreases or both.", otherwise = "both") Side side,
            @Arg("The upper reference value, at least the mean; chosen for you if omitted.") OptionalDouble kUpper,
            @Arg("The lower reference value, at most the mean; chosen for you if omitted.") OptionalDouble kLower,
            @Dispersion double dispersion) {
        CusumDesign design = CusumDesign.of(level.process(dispersion), targetArl, side, kUpper, kLower);
        Candidate best = design.best();
        CusumChart chart = best.chart();
        return new DesignOutputs(
                chart.hUpper(),
                chart.hLower(),
                chart.kUpper(),
                chart.kLower(),
                best.arl(),
                () -> ofSide("upper", best.arlUpper()),
                () -> ofSide("lower", best.arlLower()),
                best.unbiased() ? 1 : 0,
                status(design),
                () -> candidates(design));
    }

    @SheetFunction(
            name = "CUSUM_CHART",
            help = "Runs a CUSUM chart. A row per count: upper sum, lower sum, signal (1 up, -1 down, 0 none).",
            notes = "Enter it as an array formula of three columns. Both sums are 0 or more.",
            example = "=CUSUM_CHART({9;4;8;11};6;7;4;7)",
            gives = "3")
    static Block chart(
            @Counts Cells counts,
            Settings settings,
            @Arg(value = "Whether both sums go back to their starts after a signal.", otherwise = "FALSE")
                    boolean restart) {
        Block block = Block.empty();
        settings.chart()
                .run(CusumArguments.read(counts).values(), restart)
                .forEach(point -> block.add(point.upperSum(), point.lowerSum(), point.signal()));
        return block;
    }

    @SheetFunction(
            name = "CUSUM_SIGNAL",
            help = "The position of the count at which a CUSUM chart first signals; 0 if it does not.",
            example = "=CUSUM_SIGNAL({9;4;8;11};6;7;4;7)",
            gives = "4")
    static int firstSignal(@Counts Cells counts, Settings settings) {
        return settings.chart().firstSignal(CusumArguments.read(counts).values());
    }

    private static double ofSide(String side, double arl) {
        if (Double.isInfinite(arl)) {
            throw new InputException("The %s side is off, so it has no ARL.", side);
        }
        return arl;
    }

    private static String status(CusumDesign design) {
        Candidate best = design.best();
        CusumChart chart = best.chart();
        String upper = Text.format("k_upper %s, h_upper %s", chart.kUpper(), chart.hUpper());
        String lower = Text.format("k_lower %s, h_lower %s", chart.kLower(), chart.hLower());
        String settings =
                switch (design.side()) {
                    case BOTH -> upper + ", " + lower;
                    case UPPER -> upper;
                    case LOWER -> lower;
                };
        String sentence = Text.format(
                "The chart with %s gives a false alarm every %s periods on average",
                settings, Text.rounded(best.arl(), design.isSimulated() ? 3 : 4));
        if (design.isSimulated()) {
            sentence += " (simulated, to within 3%, as the exact figure is too much work)";
        }
        if (!design.isOnTarget()) {
            sentence += design.side() == Side.BOTH
                    ? "; no balanced chart with these k comes within 10% of the target, so try other k"
                    : "; that is more than 10% above the target, but no smaller h reaches it";
        }
        if (!best.unbiased()) {
            sentence += Text.format(
                    "; it is biased, taking longer to signal after a 5% %s in the mean than with no change",
                    chart.hUpper() > 0 && best.arlAbove() >= best.arl() ? "rise" : "fall");
        }
        return sentence + ".";
    }

    private static Block candidates(CusumDesign design) {
        Block table = Block.row(
                "h_upper", "h_lower", "arl", "arl_upper", "arl_lower", "arl at +5%", "arl at -5%", "unbiased");
        for (Candidate candidate : design.candidates()) {
            table.add(
                    candidate.chart().hUpper(),
                    candidate.chart().hLower(),
                    candidate.arl(),
                    Cell.limit(candidate.arlUpper()),
                    Cell.limit(candidate.arlLower()),
                    candidate.arlAbove(),
                    candidate.arlBelow(),
                    candidate.unbiased() ? 1 : 0);
        }
        return table;
    }
}
