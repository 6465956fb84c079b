package org.verdict.monitoring;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.ToDoubleFunction;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;

/**
 * The kinds of noise that a fit's residuals leave plausible, with their probabilities: a posterior distribution on a
 * grid, from the Gaussian likelihood of an ARMA(1,1) process.
 *
 * <p>The prior is flat in φ and in the logarithm of the variance, with atoms at independence and at the Poisson or
 * binomial variance. The atoms are measured in standard errors, so they favour the simple model equally at any length
 * of baseline. A wandering level is allowed only as far as there is excess variance for it to wander with.
 */
final class NoisePosterior {
    /** With fewer periods or events, counts are taken to be independent, and to have no excess unless they show one. */
    static final int FEWEST_PERIODS = 12;

    static final int FEWEST_EVENTS = 10;

    private static final double[] THETAS = {0, 0.3, 0.5, 0.65, 0.8};

    /** The prior masses of the atoms, in standard errors. */
    private static final double INDEPENDENT = 1.25;

    private static final double NO_EXCESS = 5;

    /** The prior density of φ for each θ above 0. */
    private static final double WANDERING = 0.5;

    /**
     * The factor on the odds of a wandering level in tests. A shift or a season is chosen because it fits, so it takes
     * up the widest swings of such a level, and what is left looks calmer than the process is.
     */
    private static final double SUSPICION = 10;

    /** A wandering level must show in neighbours. */
    private static final double LEAST_WANDERING_CORRELATION = 0.25;

    /** The counts' memory, 1 / (1 − φ), is at most the baseline over this: a slower swing cannot be measured. */
    static final double FEWEST_SWINGS = 8;

    /** The prior density of a variance below the Poisson or binomial one, which is then treated as equal to it. */
    private static final double UNDERDISPERSED = 0.1;

    /** The grid reaches so many standard errors each way, in so many steps. */
    private static final double REACH = 4.5;

    private static final int PHI_STEPS = 14;
    private static final int VARIANCE_STEPS = 12;

    /** Cells that are less likely than the best by more than this logarithm are dropped. */
    private static final double NEGLIGIBLE = 14;

    private final List<Noise> noises = new ArrayList<>();
    private final double[] probabilities;

    private record Cell(Noise noise, double logWeight) {}

    private record Ranked(double measure, int index) implements Comparable<Ranked> {
        @Override
        public int compareTo(Ranked other) {
            return measure < other.measure ? -1 : measure > other.measure ? 1 : index - other.index;
        }
    }

    private NoisePosterior(List<Cell> cells) {
        double best = Double.NEGATIVE_INFINITY;
        for (Cell cell : cells) {
            best = Math.max(best, cell.logWeight());
        }
        double[] weights = new double[cells.size()];
        double total = 0;
        for (Cell cell : cells) {
            if (cell.logWeight() > best - NEGLIGIBLE) {
                weights[noises.size()] = Math.exp(cell.logWeight() - best);
                total += weights[noises.size()];
                noises.add(cell.noise());
            }
        }
        probabilities = new double[noises.size()];
        for (int i = 0; i < probabilities.length; i++) {
            probabilities[i] = weights[i] / total;
        }
    }

    /** @param lengthening the factor by which the baseline is imagined to be longer; 1 for the real one */
    static NoisePosterior of(MeanModel model, double lengthening) {
        Residuals residuals = new Residuals(model);
        double freedom = Math.max(1, model.periods().length - model.freedom());
        boolean scant = model.periods().length < FEWEST_PERIODS || residuals.events() < FEWEST_EVENTS;
        if (scant && ChiSquaredDistribution.of(freedom).survivalProbability(residuals.pearson(0)) > 0.05) {
            return new NoisePosterior(List.of(new Cell(Noise.PLAIN, 0)));
        }
        double excess = residuals.excessFor(freedom);
        double[] scores = residuals.scores(excess);
        Grid grid = new Grid(
                excess,
                residuals.doublingExcess(excess),
                Math.max(2, lengthening * freedom / (1 + excess)),
                new ArrayList<>());
        if (scant || Autoregression.of(scores, model, 0).pairs() < FEWEST_PERIODS - 1) {
            grid.addVariances(Autocorrelation.NONE, residuals.pearson(excess) / freedom, 0);
        } else {
            for (double theta : THETAS) {
                grid.addCorrelations(Autoregression.of(scores, model, theta), freedom / scores.length, lengthening);
            }
        }
        // Counts that never vary are impossible under every noise, and the narrowest is the nearest.
        boolean possible = grid.cells().stream().anyMatch(cell -> Double.isFinite(cell.logWeight()));
        return new NoisePosterior(possible ? grid.cells() : List.of(new Cell(Noise.PLAIN, 0)));
    }

    /** The probability that the level wanders under the noise. */
    double chanceOfWandering() {
        return mean(noise -> noise.autocorrelation().wanders() ? 1 : 0);
    }

    /** The mean p-value of a shift or a season, from a fit that allows for it. */
    double pValue(ToDoubleFunction<Noise> underNoise) {
        ToDoubleFunction<Noise> weight = noise -> noise.autocorrelation().wanders() ? SUSPICION : 1;
        return mean(noise -> weight.applyAsDouble(noise) * underNoise.applyAsDouble(noise)) / mean(weight);
    }

    private double mean(ToDoubleFunction<Noise> value) {
        double sum = 0;
        for (int i = 0; i < probabilities.length; i++) {
            sum += probabilities[i] * value.applyAsDouble(noises.get(i));
        }
        return sum;
    }

    /** So many noises at evenly spaced quantiles of a measure, the lowest first. */
    List<Noise> quantiles(int count, ToDoubleFunction<Noise> measure) {
        Queue<Ranked> order = new PriorityQueue<>(noises.size());
        for (int i = 0; i < noises.size(); i++) {
            order.add(new Ranked(measure.applyAsDouble(noises.get(i)), i));
        }
        List<Noise> quantiles = new ArrayList<>();
        double passed = 0;
        while (!order.isEmpty()) {
            int index = order.remove().index();
            passed += probabilities[index];
            while (quantiles.size() + 0.5 < count * passed) {
                quantiles.add(noises.get(index));
            }
        }
        return quantiles;
    }

    /** One noise for all: it has the mean excess, and the mean correlations of neighbours and of long sums. */
    Noise typical() {
        double lagOne = mean(noise -> noise.autocorrelation().lagOne());
        double factor = Math.exp(mean(noise -> Math.log(noise.autocorrelation().longRunFactor())));
        return new Noise(mean(Noise::excess), Autocorrelation.withLongRunFactor(lagOne, factor));
    }

    /**
     * Collects the cells. Variances are relative to the one that the residuals were scaled by.
     *
     * @param freedom the degrees of freedom of a variance, which are fewer for counts with heavy tails
     */
    private record Grid(double excess, double doublingExcess, double freedom, List<Cell> cells) {
        /** @param kept the share of the residuals' squares that fitting the mean leaves */
        void addCorrelations(Autoregression fit, double kept, double lengthening) {
            double error = fit.standardError() / Math.sqrt(lengthening);
            double slowest = Math.max(0.5, 1 - FEWEST_SWINGS / fit.pairs());
            double highest = Math.min(slowest, Math.max(fit.phi(), fit.theta()) + REACH * error);
            double lowest = Math.max(fit.theta(), Math.min(fit.phi(), highest) - REACH * error);
            double step = (highest - lowest) / PHI_STEPS;
            for (int i = fit.theta() == 0 ? -1 : 0; i < PHI_STEPS && step > 0; i++) {
                double phi = i < 0 ? 0 : lowest + (i + 0.5) * step;
                double prior = i < 0 ? INDEPENDENT * error : step * (fit.theta() == 0 ? 1 : WANDERING);
                Autocorrelation autocorrelation = Autocorrelation.ofArma(phi, fit.theta());

                double innovation = fit.squares(phi) / (kept * fit.pairs());
                addVariances(
                        autocorrelation,
                        innovation * Autocorrelation.varianceRatio(phi, fit.theta()),
                        Math.log(prior) - lengthening * fit.pairs() / 2 * Math.log(innovation));
            }
        }

        void addVariances(Autocorrelation autocorrelation, double estimate, double logWeight) {
            double error = Math.sqrt(2 / freedom);
            double plain = doublingExcess == 0 ? 1 : Math.max(1e-30, 1 - excess / doublingExcess);
            double step = 2 * REACH * error / VARIANCE_STEPS;
            double lasting = autocorrelation.lastingShare();
            if (autocorrelation.wanders() && autocorrelation.lagOne() < LEAST_WANDERING_CORRELATION) {
                return;
            }
            double belowPlain = 0;
            for (int i = 0; i < VARIANCE_STEPS; i++) {
                double variance = estimate * Math.exp((i + 0.5) * step - REACH * error);
                double weight = step * density(variance / estimate);
                if (variance <= plain) {
                    belowPlain += UNDERDISPERSED * weight;
                } else if (lasting == 1 || lasting <= 1.25 * (1 - plain / variance)) {
                    Noise noise = new Noise(excess + (variance - 1) * doublingExcess, autocorrelation);
                    cells.add(new Cell(noise, logWeight + Math.log(weight)));
                }
            }
            if (lasting == 1) {
                double weight = belowPlain + NO_EXCESS * error * density(plain / estimate);
                cells.add(new Cell(new Noise(0, autocorrelation), logWeight + Math.log(weight)));
            }
        }

        /** The likelihood of a variance that is so many times its estimate, over that of the estimate. */
        private double density(double ratio) {
            return Math.exp(freedom / 2 * (1 - 1 / ratio - Math.log(ratio)));
        }
    }
}
