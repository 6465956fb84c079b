package org.verdict.monitoring;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.KthSelector;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.verdict.internal.RootFinder;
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

    /** About so many are simulated at a time, which fit in the processor's cache. */
    private static final int BATCH = 8000;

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
    private final double[] limitsIfKnown;

    Calibration(Design design, double volume) {
        this.design = design;
        periods = design.typicalPeriods(volume);
        arms = design.directions().stream()
                .map(direction -> new Arm(direction, design.tuning(), periods, design.noise(), design.levelError()))
                .toList();
        corrections = simulateCorrections();
        limitsIfKnown = new double[arms.size()];
        Arrays.setAll(
                limitsIfKnown,
                i -> new AlarmRates(arms.get(i).under(0, design.noise(), corrections[i])).limitFor(rateOfEachArm()));
    }

    /** The limit of a direction that would give the target if the fit were the truth. */
    double limitIfKnown(int arm) {
        return limitsIfKnown[arm];
    }

    /** The limit of each direction, for a baseline that is so many times as long as the real one. */
    double[] limits(double lengthening) {
        List<AlarmRates> truths = truths(lengthening);
        double share = new RootFinder(0.01, 0)
                .outwards(
                        scale -> 2 / design.targetArl() - unluckyRate(truths, limits(truths, scale)),
                        MEAN_RATE,
                        0.7 * MEAN_RATE,
                        0.01);
        double[] limits = limits(truths, share);
        // Where events are rare, one count may reach the limit in a jump that no diffusion makes.
        Arrays.setAll(
                limits,
                i -> rareIncrement(
                        arms.get(i),
                        Math.max(limits[i], limitsIfKnown[i]),
                        MEAN_RATE,
                        design.noise().excess(),
                        lengthening));
        return limits;
    }

    private double[] limits(List<AlarmRates> truths, double share) {
        return truths.stream()
                .mapToDouble(rates -> rates.limitFor(share * rateOfEachArm()))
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
        Map<PeriodDistribution, DoubleUnaryOperator> known = new HashMap<>();
        DoubleUnaryOperator[] chances = new DoubleUnaryOperator[periods.size() - first];
        for (int i = 0; i < chances.length; i++) {
            Increment increment = arm.increment(first + i);
            chances[i] = known.computeIfAbsent(
                    periods.get(first + i),
                    period -> increment.chancesOfAdding(design.predicted(
                            PeriodDistribution.of(period.mean(), period.ceiling(), excess), lengthening)));
        }
        DoubleUnaryOperator slack = amount -> {
            double total = 0;
            for (DoubleUnaryOperator chance : chances) {
                total += chance.applyAsDouble(amount);
            }
            return share * rateOfEachArm() - total / chances.length;
        };
        double root = new RootFinder(2e-3, 0).outwards(slack, least, 2 * least + 4, 1e12);
        // The chance falls in steps, and the root may lie just short of one.
        return root == least ? least : 1.01 * root;
    }

    /**
     * The first direction's delay at a limit, averaged over the levels that a baseline so many times as long leaves
     * plausible, over its delay if the fit were known to be true.
     */
    double slowdown(double limit, double lengthening) {
        Direction first = design.directions().get(0);
        double factor = 1 + first.sign() * design.tuning().share(first);
        double known = rareIncrement(
                arms.get(0), limitsIfKnown[0], MEAN_RATE, design.noise().excess(), Double.POSITIVE_INFINITY);
        return delay(factor, limit, lengthening) / delay(factor, known, Double.POSITIVE_INFINITY);
    }

    /** The first direction's delay when the level is multiplied, averaged over the plausible levels. */
    double delay(double factor, double limit, double lengthening) {
        return Arrays.stream(DELAY_SCORES)
                .map(score -> Double.isFinite(lengthening) ? design.plausibleLevel(score, 1 / lengthening) : 0)
                .map(error -> 1
                        / arms.get(0)
                                .under(factor * (1 + error) - 1, design.noise(), corrections[0])
                                .alarmRate(limit))
                .average()
                .orElseThrow();
    }

    private double rateOfEachArm() {
        return 1 / (design.targetArl() * arms.size());
    }

    /** The rate of false alarms that only the unlucky share of truths pass. */
    private static double unluckyRate(List<AlarmRates> truths, double[] limits) {
        double[] rates = new double[SCORES.length];
        for (int arm = 0; arm < limits.length; arm++) {
            truths.get(arm).addTo(rates, limits[arm]);
        }
        return new KthSelector().select(rates, null, (int) ((1 - UNLUCKY_SHARE) * rates.length));
    }

    /** For each arm, its behaviour under each plausible truth. */
    private List<AlarmRates> truths(double lengthening) {
        Arm first = arms.get(0);
        List<Noise> noises = design.posterior(lengthening).quantiles(SCORES.length, first::longRunVariance);
        double fitted = first.longRunVariance(design.noise());
        double[] levelErrors = new double[SCORES.length];
        Arrays.setAll(
                levelErrors,
                i -> design.plausibleLevel(SCORES[i], first.longRunVariance(noises.get(i)) / fitted / lengthening));
        return IntStream.range(0, arms.size())
                .mapToObj(arm -> {
                    Diffusion[] each = new Diffusion[SCORES.length];
                    Arrays.setAll(each, i -> arms.get(arm).under(levelErrors[i], noises.get(i), corrections[arm]));
                    return new AlarmRates(each);
                })
                .toList();
    }

    /** How much higher each limit acts in simulation than the diffusion says. */
    private double[] simulateCorrections() {
        double rate = Math.max(rateOfEachArm(), 1 / LONGEST_SIMULATED_RUN);
        List<AlarmRates> fitted = arms.stream()
                .map(arm -> new AlarmRates(arm.asSimulated(design.noise())))
                .toList();
        double[] limits = fitted.stream().mapToDouble(one -> one.limitFor(rate)).toArray();
        int[] alarms = simulateAlarms(limits);
        return IntStream.range(0, alarms.length)
                .mapToDouble(i -> fitted.get(i).limitFor((alarms[i] + 1.0) / SIMULATED_PERIODS) - limits[i])
                .map(correction -> design.levelError() > ROUGH_LEVEL ? Math.min(0, correction) : correction)
                .toArray();
    }

    /** The number of alarms of each arm, when the fitted process runs through the typical periods again and again. */
    private int[] simulateAlarms(double[] limits) {
        RandomCounts random =
                new RandomCounts(periods, design.noise().autocorrelation(), new NormalStream(design.seed(), 0));
        SimulatedSum[] sums = new SimulatedSum[arms.size()];
        Arrays.setAll(sums, i -> arms.get(i).simulated(limits[i]));
        double[] counts = new double[BATCH / periods.size() * periods.size()];
        for (int left = SIMULATED_PERIODS; left > 0; left -= counts.length) {
            counts = left < counts.length ? new double[left] : counts;
            random.fill(counts);
            for (SimulatedSum sum : sums) {
                sum.observe(counts);
            }
        }
        return Arrays.stream(sums).mapToInt(SimulatedSum::alarms).toArray();
    }

    private static double[] scores(int count, int stride) {
        NormalDistribution normal = NormalDistribution.of(0, 1);
        return IntStream.range(0, count)
                .mapToDouble(i -> normal.inverseCumulativeProbability((i * stride % count + 0.5) / count))
                .toArray();
    }
}
