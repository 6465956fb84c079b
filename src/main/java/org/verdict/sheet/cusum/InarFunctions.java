package org.verdict.sheet.cusum;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.verdict.cusum.CountProcess;
import org.verdict.cusum.InarFit;
import org.verdict.cusum.InarFit.MaximumLikelihood;
import org.verdict.numerics.InputException;
import org.verdict.sheet.cusum.CusumArguments.Counts;
import org.verdict.sheet.cusum.CusumArguments.Dispersion;
import org.verdict.sheet.cusum.CusumArguments.Level;
import org.verdict.sheet.declare.Arg;
import org.verdict.sheet.declare.Block;
import org.verdict.sheet.declare.Output;
import org.verdict.sheet.declare.Seed;
import org.verdict.sheet.declare.SheetFunction;
import org.verdict.sheet.ranges.Cells;
import org.verdict.sheet.ranges.Observations;

/** Fitting and sampling the INAR(1) model of counts. */
public final class InarFunctions {
    private InarFunctions() {}

    /** The outputs of INAR_FIT. */
    record FitOutputs(
            @Output("The mean of the counts.") double mean,

            @Output("Their correlation at lag 1. If it is negative, design with 0.")
            double autocorrelation,

            @Output("Their variance over their mean. If it is below 1, design with 1.")
            double dispersion,

            @Output("The chance of so large a dispersion from Poisson counts.")
            double dispersionP,

            @Output("The standard error of the mean.") double meanSe,

            @Output("The standard error of the autocorrelation.")
            double autocorrelationSe,

            @Output("The mean by maximum likelihood, for Poisson counts.")
            Supplier<Double> mlMean,

            @Output("The autocorrelation by maximum likelihood, for Poisson counts.")
            Supplier<Double> mlAutocorrelation,

            @Output("The standard error of ml_mean.") Supplier<Double> mlMeanSe,

            @Output("The standard error of ml_autocorrelation.")
            Supplier<Double> mlAutocorrelationSe,

            @Output("The fit in a sentence, with any warning.")
            String status) {}

    @SheetFunction(
            name = "INAR_FIT",
            help = "Estimates the mean, autocorrelation and dispersion of a series of counts, for designing a chart.",
            notes = "Use counts from a time when the process was stable: a trend or a shift shows up as autocorrelation"
                    + " and dispersion. The ml outputs assume Poisson counts, so prefer the others when dispersion_p is"
                    + " small.",
            outputAfter = "counts",
            example = "=INAR_FIT({2;3;5;4;4;2;1;1;3;5})",
            gives = "3")
    static FitOutputs fit(@Counts Cells counts) {
        Observations series = CusumArguments.read(counts);
        InarFit fit = InarFit.of(series.values());
        AtomicReference<MaximumLikelihood> found = new AtomicReference<>();
        Supplier<MaximumLikelihood> likeliest =
                () -> found.updateAndGet(known -> known == null ? fit.maximumLikelihood() : known);
        return new FitOutputs(
                fit.mean().mean(),
                fit.autocorrelation().mean(),
                fit.dispersion(),
                fit.dispersionP(),
                fit.mean().standardError(),
                fit.autocorrelation().standardError(),
                () -> likeliest.get().mean().mean(),
                () -> likeliest.get().autocorrelation().mean(),
                () -> likeliest.get().mean().standardError(),
                () -> likeliest.get().autocorrelation().standardError(),
                series.status(InarStatus.of(fit)));
    }

    @SheetFunction(
            name = "INAR_SAMPLE",
            help = "A column of random counts with a given mean and autocorrelation, and optionally a shift.",
            notes = "Enter it as an array formula. The shift is in the new arrivals, so autocorrelated counts approach"
                    + " mean_after gradually. The counts before the shift do not depend on it.",
            example = "=INAR_SAMPLE(20;5;0.25)",
            gives = "4")
    static Block sample(
            @Arg("The number of counts.") int n,
            Level level,
            @Seed long seed,
            @Arg("The last position before the shift; if omitted, there is none.") OptionalInt shiftAfter,
            @Arg("The mean after the shift.") OptionalDouble meanAfter,
            @Dispersion double dispersion) {
        CountProcess process = level.process(dispersion);
        if (shiftAfter.isPresent() != meanAfter.isPresent()) {
            throw new InputException(
                    "%s is 0 or missing, but a shift needs both shift_after and mean_after above 0.",
                    shiftAfter.isPresent() ? "mean_after" : "shift_after");
        }
        return Block.columnOf(process.sample(n, seed, shiftAfter.orElse(n), meanAfter.orElse(process.mean())));
    }
}
