package org.verdict.monitoring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.verdict.internal.RootFinder;
import org.verdict.internal.Simulation;
import org.verdict.monitoring.Arm.Diffusion;

/**
 * Finds the limits of the cumulative sums at one volume.
 *
 * <p>As in Gandy and Kvaløy's method, the chart is held fixed while the truth ranges over what the baseline leaves
 * plausible. To simulate the chart under each of those truths would take seconds. So its alarm rate under each comes
 * from a diffusion approximation, and one simulation of the fitted process corrects that for the counts' being whole,
 * skewed and uneven.
 */
final class Calibration {
    /** The most that the mean rate of false alarms may be, over the rate asked for; inside the promise of 1.2. */
    private static final double MEAN_RATE = 1.1;

    /** The false alarms that single wild counts may add, over the rate asked for. */
    private static final double LEAP_RATE = 0.05;

    /** The share of truths that may have more than twice the rate asked for; a little inside the promise of 10%. */
    private static final double UNLUCKY_SHARE = 0.09;

    /** With a larger error, as from under ten events, the truth may be too unlike the fit for a limit to be lowered. */
    private static final double ROUGH_LEVEL = 0.3;

    /** The latest periods stand for all in the chance of a single count: eight weeks of days, or a year of weeks. */
    private static final int SAMPLED_PERIODS = 56;

    private static final int SIMULATED_PERIODS = 100_000;

    /** The simulation runs at a limit that is low enough to see some hundreds of alarms. */
    private static final double LONGEST_SIMULATED_RUN = 400;

    /** Normal scores for the error of the level. With the noises in order, they make a Fibonacci lattice. */
    private static final double[] SCORES = scores(610, 377);

    /** Fewer scores do for a mean delay. */
    private static final double[] DELAY_SCORES = scores(20, 1);

    private final Design design;
    private final List<PeriodDistribution> periods;
    private final List<Arm> arms;
    private final double[] corrections;

    Calibration(Design design, double volume) {
        this.design = design;
        periods = design.typicalPeriods(volume);
        arms = design.directions().stream()
                .map(direction -> new Arm(direction, periods, design.noise(), design.levelError()))
                .toList();
        corrections = simulateCorrections();
    }

    /** The limits that would give the target if the fit were the truth. */
    double[] limitsIfKnown() {
        return IntStream.range(0, arms.size())
                .mapToDouble(i ->
                        Arm.limitFor(rateOfEachArm(), List.of(arms.get(i).under(0, design.noise(), corrections[i]))))
                .toArray();
    }

    /** The limit of each direction, for a baseline that is so many times as long as the real one. */
    double[] limits(double lengthening) {
        List<List<Diffusion>> truths = truths(lengthening);
        double share = new RootFinder(0.01, 0)
                .outwards(
                        scale -> 2 / design.targetArl() - unluckyRate(truths, limits(truths, scale)),
                        MEAN_RATE,
                        0.7 * MEAN_RATE,
                        0.01);
        double[] limits = limits(truths, share);
        double[] known = limitsIfKnown();
        // Where events are rare, one count may reach the limit in a jump that no diffusion makes.
        Arrays.setAll(
                limits,
                i -> rareIncrement(
                        arms.get(i),
                        Math.max(limits[i], known[i]),
                        MEAN_RATE,
                        design.noise().excess(),
                        lengthening));
        return limits;
    }

    private double[] limits(List<List<Diffusion>> truths, double share) {
        return truths.stream()
                .mapToDouble(diffusions -> Arm.limitFor(share * rateOfEachArm(), diffusions))
                .toArray();
    }

    /**
     * For each direction, the increment that raises an alarm by itself. A short baseline gives the sums high limits, so
     * that an error in the level cannot pass for a shift, and these must not hide a count that is plainly wild.
     */
    double[] leaps() {
        List<Noise> noises = design.posterior(1).quantiles(20, Noise::excess);
        double excess = noises.get(noises.size() - 1).excess();
        return arms.stream()
                .mapToDouble(arm -> rareIncrement(arm, Arm.LOWEST_LIMIT, LEAP_RATE, excess, 1))
                .toArray();
    }

    /** The lowest increment, from {@code least} up, that single counts reach at a share of the rate asked for. */
    private double rareIncrement(Arm arm, double least, double share, double excess, double lengthening) {
        int first = Math.max(0, periods.size() - SAMPLED_PERIODS);
        List<PeriodDistribution> predicted = periods.subList(first, periods.size()).stream()
                .map(period -> design.predicted(period, excess, lengthening))
                .toList();
        DoubleUnaryOperator slack = amount -> share * rateOfEachArm()
                - IntStream.range(0, predicted.size())
                        .mapToDouble(i -> arm.increment(first + i).chanceOfAdding(amount, predicted.get(i)))
                        .average()
                        .orElseThrow();
        double root = new RootFinder(2e-3, 0).outwards(slack, least, 2 * least + 4, 1e12);
        // The chance falls in steps, and the root may lie just short of one.
        return root == least ? least : 1.01 * root;
    }

    /**
     * The first direction's delay at a limit, averaged over the levels that a baseline so many times as long leaves
     * plausible, over its delay if the fit were known to be true.
     */
    double slowdown(double limit, double lengthening) {
        Arm arm = arms.get(0);
        double factor = 1 + Increment.tunedShift(design.directions().get(0));
        DoubleFunction<Diffusion> shifted =
                error -> arm.under(factor * (1 + error) - 1, design.noise(), corrections[0]);
        double known =
                rareIncrement(arm, limitsIfKnown()[0], MEAN_RATE, design.noise().excess(), Double.POSITIVE_INFINITY);
        double delay = Arrays.stream(DELAY_SCORES)
                .map(score -> design.plausibleLevel(score, 1 / lengthening))
                .map(error -> 1 / shifted.apply(error).alarmRate(limit))
                .average()
                .orElseThrow();
        return delay * shifted.apply(0).alarmRate(known);
    }

    private double rateOfEachArm() {
        return 1 / (design.targetArl() * arms.size());
    }

    /** The rate of false alarms that only the unlucky share of truths pass. */
    private static double unluckyRate(List<List<Diffusion>> truths, double[] limits) {
        double[] rates = new double[SCORES.length];
        for (int arm = 0; arm < limits.length; arm++) {
            for (int i = 0; i < rates.length; i++) {
                rates[i] += truths.get(arm).get(i).alarmRate(limits[arm]);
            }
        }
        Arrays.sort(rates);
        return rates[(int) ((1 - UNLUCKY_SHARE) * rates.length)];
    }

    /** For each arm, its behaviour under each plausible truth. */
    private List<List<Diffusion>> truths(double lengthening) {
        List<List<Diffusion>> truths = Stream.<List<Diffusion>>generate(ArrayList::new)
                .limit(arms.size())
                .toList();
        List<Noise> noises = design.posterior(lengthening).quantiles(SCORES.length, arms.get(0)::longRunVariance);
        for (int i = 0; i < SCORES.length; i++) {
            Noise noise = noises.get(i);
            double noisier = arms.get(0).longRunVariance(noise) / arms.get(0).longRunVariance(design.noise());
            double levelError = design.plausibleLevel(SCORES[i], noisier / lengthening);
            for (int arm = 0; arm < arms.size(); arm++) {
                truths.get(arm).add(arms.get(arm).under(levelError, noise, corrections[arm]));
            }
        }
        return truths;
    }

    /** How much higher each limit acts in simulation than the diffusion says. */
    private double[] simulateCorrections() {
        double rate = Math.max(rateOfEachArm(), 1 / LONGEST_SIMULATED_RUN);
        List<List<Diffusion>> fitted = arms.stream()
                .map(arm -> List.of(arm.asSimulated(design.noise())))
                .toList();
        double[] limits =
                fitted.stream().mapToDouble(one -> Arm.limitFor(rate, one)).toArray();
        RandomCounts counts =
                new RandomCounts(periods, design.noise().autocorrelation(), Simulation.random(design.seed(), 0));
        Arm[] each = arms.toArray(Arm[]::new);
        double[] sums = new double[each.length];
        int[] alarms = new int[each.length];
        for (int t = 0, index = 0; t < SIMULATED_PERIODS; t++, index = index + 1 == periods.size() ? 0 : index + 1) {
            double count = counts.next(index);
            for (int i = 0; i < each.length; i++) {
                sums[i] = Math.max(0, sums[i] + each[i].increment(index).of(count));
                if (sums[i] >= limits[i]) {
                    alarms[i]++;
                    sums[i] = 0;
                }
            }
        }
        return IntStream.range(0, each.length)
                .mapToDouble(i -> Arm.limitFor((alarms[i] + 1.0) / SIMULATED_PERIODS, fitted.get(i)) - limits[i])
                .map(correction -> design.levelError() > ROUGH_LEVEL ? Math.min(0, correction) : correction)
                .toArray();
    }

    private static double[] scores(int count, int stride) {
        NormalDistribution normal = NormalDistribution.of(0, 1);
        return IntStream.range(0, count)
                .mapToDouble(i -> normal.inverseCumulativeProbability((i * stride % count + 0.5) / count))
                .toArray();
    }
}
