package org.verdict.sheet.lifetest;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.verdict.lifetest.CoverageStudy;
import org.verdict.lifetest.ErrorRates;
import org.verdict.lifetest.GammaFit;
import org.verdict.lifetest.GammaIntervals;
import org.verdict.lifetest.GammaIntervals.Interval;
import org.verdict.lifetest.InspectionData;
import org.verdict.lifetest.IntervalMethod;
import org.verdict.lifetest.LifeTestWarning;
import org.verdict.numerics.InputException;
import org.verdict.sheet.declare.Arg;
import org.verdict.sheet.declare.Block;
import org.verdict.sheet.declare.Output;
import org.verdict.sheet.declare.Seed;
import org.verdict.sheet.declare.SheetFunction;
import org.verdict.table.grid.Cell;

/** Life tests with periodic inspection. */
public final class LifeTestFunctions {
    private static final String CRACKS = "{186;606;902;1077;1209;1377;1592;1932};{5;16;12;18;18;2;6;17;73}";
    private static final String CONFIDENCE = "The two-sided confidence, such as 0.95.";
    private static final String RESAMPLES = "The number of bootstrap resamples, for BTS, PRC, BC, BCA and BSD.";

    private LifeTestFunctions() {}

    /** The outputs of GAMMA_GROUPED_CI. */
    record IntervalOutputs(
            @Output("A row of two cells: the lower and the upper limit of the rate parameter, 1 / scale.")
            Block interval,

            @Output("The lower limit of the rate.") double lower,
            @Output("The upper limit of the rate.") Object upper,

            @Output("The lower limit of the scale, 1 / rate.")
            double scaleLower,

            @Output("The upper limit of the scale.") Object scaleUpper,

            @Output("The lower limit of the mean life, shape / rate.")
            double meanLower,

            @Output("The upper limit of the mean life.") Object meanUpper,

            @Output("How much a bootstrap's lower limit moves with the seed; 0 for the other methods.")
            Supplier<Double> lowerSe,

            @Output("The same for the upper limit.") Supplier<Double> upperSe,

            @Output("The result in a sentence, with any warning.")
            Supplier<String> status,

            @Output(
                    value = "All eight methods: the limits of the rate and of the mean life, or the reason why"
                            + " there are none.",
                    table = true)
            Supplier<Block> methods) {}

    /** The outputs of GAMMA_GROUPED_FIT. */
    record FitOutputs(
            @Output("The rate parameter, 1 / scale. Only for shape 1 is it the failure rate.")
            double rate,

            @Output("The shape, given or estimated.") double shape,
            @Output("The scale, 1 / rate.") double scale,
            @Output("The mean life, shape / rate.") double mean,
            @Output("The standard error of the rate.") double rateSe,

            @Output("The standard error of the shape; 0 if it was given.")
            double shapeSe,

            @Output("The standard error of the scale.") double scaleSe,
            @Output("The standard error of the mean life.") double meanSe,

            @Output("The log-likelihood, without the multinomial coefficient.")
            double logLikelihood,

            @Output("The p-value of Pearson's chi-square test of the fit.")
            Supplier<Double> fitP,

            @Output("The result in a sentence, with any warning.")
            String status,

            @Output(value = "For each class, the units observed and expected, and its start and end.", table = true)
            Supplier<Block> classes) {}

    /** The outputs of GAMMA_GROUPED_COVERAGE. */
    record CoverageOutputs(
            @Output("The share of intervals that miss the true rate.")
            double total,

            @Output("The share that lie wholly below it: the paper's L.")
            double below,

            @Output("The share that lie wholly above it: the paper's U.")
            double above,

            @Output("The standard error of the total.") double se,

            @Output("The median width of the interval, as a multiple of the true rate.")
            Object medianWidth,

            @Output("The share of tests that give no interval; they count as misses.")
            double undefined,

            @Output("The result in a sentence, with any warning.")
            String status,

            @Output(value = "These figures for every method, from the same simulated tests.", table = true)
            Supplier<Block> methods) {}

    @SheetFunction(
            name = "GAMMA_GROUPED_CI",
            help = "A confidence interval for the rate parameter, scale and mean life of gamma lifetimes, from the"
                    + " failures found at periodic inspections.",
            notes = "LR, the likelihood ratio, stays closest to its confidence. It alone serves an unknown shape, a"
                    + " single inspection or a test without failures, which gets the exact one-sided bound. The rate"
                    + " is the failure rate only for shape 1. An unbounded limit is the text ∞. Up to 10,000"
                    + " inspections and 1,000,000,000 units; shape from 0.01 to 10,000; inspections times resamples"
                    + " up to 100,000,000.",
            outputAfter = "confidence",
            example = "=GAMMA_GROUPED_CI(" + CRACKS + ";2;0.95)",
            gives = "0.000868783")
    static IntervalOutputs interval(
            Inspections inspections,
            @Arg(value = "The known shape: 1 for exponential lifetimes. 0 means unknown.", otherwise = "0")
                    double shape,
            @Arg(CONFIDENCE) double confidence,
            @Arg(value = "The kind of interval.", otherwise = "lr") IntervalMethod method,
            @Arg(value = RESAMPLES, otherwise = "2000") int resamples,
            @Seed long seed) {
        InspectionTable table = new InspectionTable(inspections);
        InspectionData data = table.data();
        GammaIntervals intervals = (shape == 0
                        ? GammaIntervals.withUnknownShape(data, confidence)
                        : GammaIntervals.withShape(data, shape, confidence))
                .resampling(resamples, seed);
        Interval interval = intervals.by(method);
        return new IntervalOutputs(
                Block.row(interval.lower(), Cell.limit(interval.upper())),
                interval.lower(),
                Cell.limit(interval.upper()),
                interval.scaleLower(),
                Cell.limit(interval.scaleUpper()),
                interval.meanLower(),
                Cell.limit(interval.meanUpper()),
                () -> intervals.resamplingError(method).lower(),
                () -> intervals.resamplingError(method).upper(),
                () -> {
                    List<LifeTestWarning> warnings = intervals.warnings(method);
                    return table.status(LifeTestStatus.ofInterval(interval, confidence, warnings), warnings);
                },
                () -> allIntervals(intervals));
    }

    @SheetFunction(
            name = "GAMMA_GROUPED_FIT",
            help = "Fits gamma lifetimes to the failures found at periodic inspections, by maximum likelihood.",
            notes = "There is no estimate if no unit failed, or all had by the first inspection; GAMMA_GROUPED_CI then"
                    + " gives a one-sided interval. The shape cannot be estimated if all units are in two neighbouring"
                    + " classes, or in the first and the last. The test of fit pools neighbouring classes until each"
                    + " expects one unit.",
            outputAfter = "counts",
            example = "=GAMMA_GROUPED_FIT(" + CRACKS + ")",
            gives = "0.00083756")
    static FitOutputs fit(
            Inspections inspections, @Arg("A known shape; if omitted, it is estimated.") OptionalDouble shape) {
        InspectionTable table = new InspectionTable(inspections);
        InspectionData data = table.data();
        GammaFit fit =
                shape.isPresent() ? GammaFit.withShape(data, shape.getAsDouble()) : GammaFit.withUnknownShape(data);
        return new FitOutputs(
                fit.rate().value(),
                fit.shape().value(),
                fit.scale().value(),
                fit.mean().value(),
                fit.rate().standardError(),
                fit.shape().standardError(),
                fit.scale().standardError(),
                fit.mean().standardError(),
                fit.logLikelihood(),
                () -> fit.fitP()
                        .orElseThrow(() -> new InputException(
                                "counts has too few classes that expect a unit to test the fit: it takes %s.",
                                shape.isPresent() ? 3 : 4)),
                table.status(LifeTestStatus.ofFit(fit), fit.warnings()),
                () -> classes(data, fit));
    }

    @SheetFunction(
            name = "GAMMA_GROUPED_COVERAGE",
            help = "Simulates life tests: how often an interval misses the true gamma rate, and how wide it is.",
            notes = "The shape is known and the inspections are equally spaced. The study \"published\" runs the"
                    + " variants of the methods that reproduce the paper's Tables 1-3, and is of no use for planning."
                    + " k up to 1,000 and replications up to 1,000,000, within a limit on their product with the"
                    + " resamples.",
            outputAfter = "method",
            example = "=GAMMA_GROUPED_COVERAGE(2;4;0.4;30;\"LR\")",
            gives = "0.044")
    static CoverageOutputs coverage(
            @Arg("The shape of the gamma lifetimes.") double shape,
            @Arg("The number of inspections.") int k,
            @Arg("The share of units expected to survive the last inspection.") double censored,
            @Arg("The number of units on test.") int n,
            @Arg("The kind of interval.") IntervalMethod method,
            @Arg(value = CONFIDENCE, otherwise = "0.95") double confidence,
            @Arg(value = "The methods as defined, or as the paper's tables imply.", otherwise = "correct")
                    CoverageStudy.Reading study,
            @Arg(value = "The number of simulated tests.", otherwise = "2000") int replications,
            @Arg(value = RESAMPLES, otherwise = "2000") int resamples,
            @Seed long seed) {
        CoverageStudy simulation = CoverageStudy.of(shape, k, censored, n)
                .confidence(confidence)
                .reading(study)
                .simulating(replications, resamples, seed);
        ErrorRates rates = simulation.run(method);
        return new CoverageOutputs(
                rates.total(),
                rates.below(),
                rates.above(),
                rates.standardError(),
                Cell.limit(rates.medianWidth()),
                rates.undefined(),
                LifeTestStatus.ofCoverage(method, rates, confidence, study),
                () -> allErrorRates(simulation));
    }

    private static Block allIntervals(GammaIntervals intervals) {
        Block table = Block.row("method", "lower", "upper", "mean_lower", "mean_upper", "note");
        for (IntervalMethod method : IntervalMethod.values()) {
            try {
                Interval one = intervals.by(method);
                table.add(
                        method.name(),
                        one.lower(),
                        Cell.limit(one.upper()),
                        one.meanLower(),
                        Cell.limit(one.meanUpper()),
                        "");
            } catch (InputException e) {
                table.add(method.name(), "", "", "", "", e.getMessage());
            }
        }
        return table;
    }

    private static Block classes(InspectionData data, GammaFit fit) {
        Block table = Block.row("observed", "expected", "from", "to");
        for (int i = 0; i <= data.inspections(); i++) {
            double end = i < data.inspections() ? data.time(i) : Double.POSITIVE_INFINITY;
            table.add(data.count(i), fit.expected(i), i == 0 ? 0 : data.time(i - 1), Cell.limit(end));
        }
        return table;
    }

    private static Block allErrorRates(CoverageStudy simulation) {
        Block table = Block.row("method", "total", "below", "above", "se", "median_width", "undefined");
        simulation
                .run(simulation.methods())
                .forEach((method, rates) -> table.add(
                        method.name(),
                        rates.total(),
                        rates.below(),
                        rates.above(),
                        rates.standardError(),
                        Cell.limit(rates.medianWidth()),
                        rates.undefined()));
        return table;
    }
}
