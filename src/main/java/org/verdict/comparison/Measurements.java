package org.verdict.comparison;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.verdict.internal.WorkBudget;
import org.verdict.numerics.InputException;

/**
 * Prepares values that may lie in blocks, or come from long runs.
 *
 * @param method the one for measurements that the options ask for
 * @param sign -1 if smaller is better, and otherwise 1
 */
record Measurements(Method method, int sign, double confidence) {
    /** Among blocks whose sizes differ less than this, ratios and differences tell much the same story. */
    private static final double WIDE_RANGE = 10;

    /** The blocks must explain this share of the logarithms, or skewed noise would pass for a proportional effect. */
    private static final double DOMINANT = 0.9;

    /** Twice the log likelihood by which ratios must fit better: chi-square's 1% point. */
    private static final double BETTER_FIT = 6.63;

    /** The steps of one difference in one block. */
    private static final double STEPS = 3;

    static boolean arePassFail(double[][] groups) {
        return Arrays.stream(groups).flatMapToDouble(Arrays::stream).allMatch(value -> value == 0 || value == 1);
    }

    /** Independent measurements, as they are. */
    Prepared plain(double[][] groups) {
        return independent(groups, sizes(groups), Basis.plain(false));
    }

    /** Empty if the values are independent and need nothing done. */
    Optional<Prepared> structured(double[][] groups, Structure structure) {
        boolean passFail = arePassFail(groups);
        if (structure.scale() == Structure.Scale.RATIOS && !arePositive(groups)) {
            throw new InputException("scale is \"ratios\", but that needs every value to be above 0.");
        }
        if (structure.blocks().isPresent()) {
            return Optional.of(inBlocks(groups, structure, passFail));
        }
        boolean ratios = structure.scale() == Structure.Scale.RATIOS;
        double[][] values = ratios ? logarithms(groups) : groups;
        return runs(structure, new ScaledGroups(values, 1).values(), passFail)
                .map(runs -> independent(runs.means(values), kept(groups, runs), basis(passFail, 0, ratios, runs)))
                .or(() -> ratios
                        ? Optional.of(independent(values, sizes(groups), new Basis(false, 0, true, 0, 0, 0, 1)))
                        : Optional.empty());
    }

    private Optional<LongRuns> runs(Structure structure, double[][] values, boolean passFail) {
        return structure.batching() ? LongRuns.of(values, passFail, method.sequential()) : Optional.empty();
    }

    private Prepared independent(double[][] values, int[] counts, Basis basis) {
        ScaledGroups data = new ScaledGroups(values, sign);
        List<Summary> summaries = method == Method.HSU ? data.withPooledVariance() : data.withOwnVariances();
        return prepared(
                new ComparedGroups(method, summaries, confidence), counts, data.unit(), basis, data.warnings(method));
    }

    private Prepared inBlocks(double[][] groups, Structure structure, boolean passFail) {
        int[][] numbers = structure.blocks().orElseThrow();
        ScaledGroups plain = new ScaledGroups(groups, 1);
        Blocks given = Blocks.of(plain.values(), numbers);
        if (given.count() == 0) {
            throw new InputException("No block has results of two groups, so blocks pairs nothing.");
        }
        WorkBudget.check(STEPS * groups.length * groups.length * given.count(), "use fewer groups or fewer blocks");
        boolean ratios = structure.scale() == Structure.Scale.RATIOS
                || (structure.scale() == Structure.Scale.AUTO
                        && arePositive(groups)
                        && areProportional(given, structure));
        ScaledGroups data = new ScaledGroups(ratios ? logarithms(groups) : groups, sign);
        Blocks blocks = Blocks.of(data.values(), numbers);
        Blocks.Fit fit = blocks.fit();
        // What the blocks share may drift as it likes. Only what is left must be independent.
        Optional<LongRuns> drifting = isNoise(fit, data) ? runs(structure, fit.residuals(), false) : Optional.empty();
        if (drifting.isEmpty()) {
            boolean outcomes = passFail && arePassFail(blocks.map(Math::abs).present());
            Basis basis = new Basis(passFail, blocks.count(), ratios, 0, 0, 0, 1);
            List<Warning> warnings = isNoise(fit, data) ? warnings(blocks, fit, outcomes) : List.of();
            return prepared(
                    paired(blocks, fit, data.resolution(), outcomes), sizes(groups), data.unit(), basis, warnings);
        }
        LongRuns runs = drifting.get().after(runs(structure, blocks.present(), passFail));
        Blocks batches = runs.means(blocks);
        return prepared(
                paired(batches, batches.fit(), data.resolution() / Math.max(1, blocks.count() / runs.batches()), false),
                kept(groups, runs),
                data.unit(),
                basis(passFail, blocks.count(), ratios, runs),
                List.of());
    }

    /** Whether the residuals are more than the rounding errors of an exact fit. */
    private static boolean isNoise(Blocks.Fit fit, ScaledGroups data) {
        return data.resolution() > 0 && fit.squares() > data.resolution() * data.resolution() / 16;
    }

    private Evidence paired(Blocks blocks, Blocks.Fit fit, double resolution, boolean outcomes) {
        double variance =
                resolution == 0 ? 0 : Math.max(fit.squares(), resolution * resolution / 4) / Math.max(1, fit.df());
        if (outcomes) {
            Method ofRates = method.sequential() ? Method.RATE_SEQUENCE : Method.RATES;
            return new PairedGroups(ofRates, blocks, fit.groups(variance), resolution, confidence);
        }
        if (method == Method.HSU && blocks.isComplete()) {
            return new ComparedGroups(method, fit.groups(variance), confidence, fit.df());
        }
        return new PairedGroups(
                method == Method.HSU ? Method.WELCH : method, blocks, fit.groups(variance), resolution, confidence);
    }

    /** Box and Cox's comparison of the additive fits to the values and to their logarithms. */
    private boolean areProportional(Blocks blocks, Structure structure) {
        Blocks logs = blocks.map(Math::log);
        Blocks.Fit fit = logs.fit();
        DoubleSummaryStatistics effects = Arrays.stream(fit.effects()).summaryStatistics();
        if (fit.df() < 2
                || effects.getMax() - effects.getMin() < Math.log(WIDE_RANGE)
                || (1 - DOMINANT) * fit.betweenBlocks() < DOMINANT * fit.squares() / fit.df()) {
            return false;
        }
        double meanLog = Arrays.stream(logs.present())
                .flatMapToDouble(Arrays::stream)
                .average()
                .orElseThrow();
        // The waits of a long run vary as widely, but it is their plain mean that is wanted.
        return fit.df() * (Math.log(blocks.fit().squares() / fit.squares()) - 2 * meanLog) > BETTER_FIT
                && runs(structure, fit.residuals(), false).isEmpty();
    }

    /** The doubts about the residuals. A stray value disturbs its whole block, and only the likeliest is named. */
    private List<Warning> warnings(Blocks blocks, Blocks.Fit fit, boolean outcomes) {
        List<Warning> warnings = new ArrayList<>();
        for (Warning warning : new ScaledGroups(fit.residuals(), 1).warnings(method)) {
            if (warning instanceof Warning.Outlier stray) {
                int block = blocks.blocksOf(stray.group())[stray.position()];
                if (!outcomes && stray.group() == farthest(blocks, fit, block)) {
                    warnings.add(new Warning.Outlier(stray.group(), blocks.position(stray.group(), block)));
                }
            } else if (warning instanceof Warning.Skewed skewed) {
                if (!outcomes) {
                    warnings.add(new Warning.Skewed(sign * skewed.skewness()));
                }
            } else {
                warnings.add(warning);
            }
        }
        return warnings;
    }

    private static int farthest(Blocks blocks, Blocks.Fit fit, int block) {
        double[][] cells = blocks.cells();
        int[] present = IntStream.range(0, cells.length)
                .filter(i -> !Double.isNaN(cells[i][block]))
                .toArray();
        // Two residuals mirror each other, so there the value that is farther from its own mean is taken.
        double effect = present.length > 2 ? fit.effects()[block] : 0;
        return Arrays.stream(present)
                .boxed()
                .max(Comparator.comparingDouble(i -> Math.abs(cells[i][block] - fit.means()[i] - effect)))
                .orElseThrow();
    }

    /** The position of a stray batch is no cell's, so batches raise no such doubt. */
    private static Prepared prepared(
            Evidence evidence, int[] counts, double unit, Basis basis, List<Warning> warnings) {
        double[] means = evidence.groups().stream()
                .mapToDouble(group -> group.mean() * unit)
                .map(mean -> basis.ratios() ? Math.exp(mean) : basis.passFail() ? Math.max(0, Math.min(1, mean)) : mean)
                .toArray();
        List<Warning> kept = warnings.stream()
                .filter(warning -> basis.batches() == 0 || warning instanceof Warning.UnequalSpreads)
                .toList();
        return new Prepared(evidence, means, counts, unit, basis, kept);
    }

    private static Basis basis(boolean passFail, int blocks, boolean ratios, LongRuns runs) {
        return new Basis(passFail, blocks, ratios, runs.warmUp(), runs.batches(), runs.needed(), 1);
    }

    private static boolean arePositive(double[][] groups) {
        return Arrays.stream(groups).flatMapToDouble(Arrays::stream).allMatch(value -> value > 0);
    }

    private static double[][] logarithms(double[][] groups) {
        return Arrays.stream(groups)
                .map(own -> Arrays.stream(own).map(Math::log).toArray())
                .toArray(double[][]::new);
    }

    private static int[] sizes(double[][] groups) {
        return Arrays.stream(groups).mapToInt(own -> own.length).toArray();
    }

    private static int[] kept(double[][] groups, LongRuns runs) {
        return Arrays.stream(groups)
                .mapToInt(own -> own.length - (runs.holds(own.length) ? runs.warmUp() : 0))
                .toArray();
    }
}
