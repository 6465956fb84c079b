package org.verdict.monitoring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.verdict.cusum.CusumDesign.Side;
import org.verdict.internal.Searches;

/**
 * The chart that a baseline leads to: the increment of each period, and the limits. It depends on nothing after the
 * baseline, so a new period never changes the past. The limits are calibrated at volumes a factor of 2 apart as they
 * are needed, and interpolated between them. An instance is used by one thread.
 */
final class Design {
    /** Two years of days. */
    private static final int MOST_TYPICAL_PERIODS = 731;

    /** The usual limit, from which the length of a climb to it is judged. */
    private static final double USUAL_LIMIT = 5;

    /** A larger factor on the delay would come from the rare truths under which a rise is all but never noticed. */
    private static final double MOST_ALLOWANCE = 1.6;

    private static final int WINDOWS = 24;
    private static final int MOST_DOUBLINGS = 20;

    private final Fit fit;
    private final double targetArl;
    private final long seed;
    private final Tuning tuning;
    private final int[] typical;
    private final double usualVolume;
    private final boolean mostlyCounted;
    private final double levelError;
    private final List<Direction> directions = new ArrayList<>();
    private final Map<Integer, Calibration> calibrations = new HashMap<>();
    private final Map<Integer, double[]> limits = new HashMap<>();
    private final Map<Integer, double[]> leaps = new HashMap<>();

    Design(Fit fit, Side side, double targetArl, long seed, Tuning tuning) {
        this.fit = fit;
        this.tuning = tuning;
        this.targetArl = targetArl;
        this.seed = seed;
        int[] periods = fit.periods();
        CountSeries series = fit.series();
        typical = Arrays.copyOfRange(periods, Math.max(0, periods.length - MOST_TYPICAL_PERIODS), periods.length);
        usualVolume =
                IntStream.of(typical).mapToDouble(series::volume).average().orElseThrow();
        double events = series.totalCount(periods);
        double others = IntStream.of(periods).mapToDouble(series::ceiling).sum() - events;
        mostlyCounted = events > others;
        // A rate that is hardly known to be above zero cannot be seen to fall.
        if (side != Side.LOWER && (series.hasExpected() || !mostlyCounted || others >= NoisePosterior.FEWEST_EVENTS)) {
            directions.add(Direction.UP);
        }
        if (side != Side.UPPER && (series.hasExpected() || mostlyCounted || events >= NoisePosterior.FEWEST_EVENTS)) {
            directions.add(Direction.DOWN);
        }
        levelError = series.hasExpected() ? 0 : errorOverClimb();
    }

    List<Direction> directions() {
        return directions;
    }

    Tuning tuning() {
        return tuning;
    }

    /** Whether the counts stand for the normal scores of measurements. */
    boolean isOfScores() {
        return !tuning.equals(Tuning.COUNTS);
    }

    Noise noise() {
        return fit.noise();
    }

    /** The plausible noises, if the baseline were so many times as long. */
    NoisePosterior posterior(double lengthening) {
        return lengthening == 1 ? fit.posterior() : NoisePosterior.of(fit.model(), lengthening);
    }

    double targetArl() {
        return targetArl;
    }

    long seed() {
        return seed;
    }

    /** The mean size, or expected count, of the baseline's periods. */
    double usualVolume() {
        return usualVolume;
    }

    /** The standard error of the logarithm of the expected counts, or of the log odds. */
    double levelError() {
        return levelError;
    }

    double expected(int period) {
        CountSeries series = fit.series();
        return series.hasExpected()
                ? Math.min(series.volume(period), series.ceiling(period) * (1 - 1e-12))
                : fit.model().mean(period);
    }

    Increment increment(Direction direction, int period) {
        return Increment.of(direction, tuning, expected(period), fit.series().ceiling(period), noise(), levelError);
    }

    /** The limit of a direction, when the volume is so many times the usual one. */
    double limit(Direction direction, double volume) {
        return interpolated(this::limitsAt, direction, volume);
    }

    /** The increment that raises an alarm by itself. */
    double leap(Direction direction, double volume) {
        return interpolated(this::leapsAt, direction, volume);
    }

    /** The latest periods of the baseline, with their volume multiplied. */
    List<PeriodDistribution> typicalPeriods(double volume) {
        return IntStream.of(typical)
                .mapToObj(t -> {
                    double ceiling = fit.series().ceiling(t);
                    double scaled = Math.max(1, Math.rint(volume * ceiling));
                    double mean = expected(t) * (Double.isFinite(ceiling) ? scaled / ceiling : volume);
                    return PeriodDistribution.of(mean, scaled, noise().excess());
                })
                .toList();
    }

    /**
     * The share by which the true level may differ from the fitted one, at a normal score. It is skewed as the mean of
     * Poisson counts is under Jeffreys's prior, which matters when there are few events.
     *
     * @param varianceFactor the factor on the variance of the level's estimate
     */
    double plausibleLevel(double score, double varianceFactor) {
        if (levelError == 0) {
            return 0;
        }
        double events = 1 / (levelError * levelError * varianceFactor);
        double error = UnitGamma.withShape(events + 0.5).at(score) * (events + 0.5) / events - 1;
        return mostlyCounted ? -error : error;
    }

    /** A period's distribution with the error of the level folded in, for a baseline so many times as long. */
    PeriodDistribution predicted(PeriodDistribution period, double lengthening) {
        double slope = PeriodDistribution.plainVariance(period.mean(), period.ceiling());
        double squaredError = levelError * levelError / lengthening;
        double bias = Math.min(1, squaredError / 2) * slope;
        return new PeriodDistribution(
                period.mean() + (period.mean() > period.ceiling() / 2 ? -bias : bias),
                period.variance() + bias + slope * slope * squaredError,
                period.ceiling());
    }

    /**
     * What the errors of the estimates cost the first direction, as factors on a chart that knew the fit to be true.
     *
     * @param inflation the factor on the limit
     * @param slowdown the factor on the delay
     */
    record Cost(double inflation, double slowdown) {
        boolean isWithin(Cost most) {
            return inflation <= most.inflation && slowdown <= most.slowdown;
        }
    }

    /** The cost near a volume, if the baseline were so many times as long. */
    Cost cost(double volume, double lengthening) {
        int nearest = (int) Math.round(doublings(volume));
        Calibration calibration = calibrationAt(nearest);
        double limit = (lengthening == 1 ? limitsAt(nearest) : calibration.limits(lengthening))[0];
        return new Cost(limit / calibration.limitIfKnown(0), calibration.slowdown(limit, lengthening));
    }

    /**
     * How many times as long the baseline must be to bring the cost down to this; from 2 to 1,000. The cost is taken
     * against that longest baseline, whose noise is the likeliest one, and may be far from the typical one.
     */
    double lengtheningFor(double volume, Cost fair) {
        Cost least = cost(volume, 1000);
        Cost most = new Cost(
                fair.inflation() * Math.max(1, least.inflation()), fair.slowdown() * Math.max(1, least.slowdown()));
        int tenths = Searches.first(
                2, 30, tried -> cost(volume, Math.pow(10, tried / 10.0)).isWithin(most));
        return Math.pow(10, tenths / 10.0);
    }

    /**
     * The mean periods from a restart until the tuning's rise raises an alarm; empty if none can. It is simulated under
     * the fit, and then allows for the error of the level: too high a fit costs more than too low a one saves.
     */
    OptionalDouble delay(double volume) {
        List<PeriodDistribution> usual = typicalPeriods(volume);
        double factor = 1 + tuning.noticed();
        if (!directions.contains(Direction.UP) || usual.stream().anyMatch(p -> factor * p.mean() > p.ceiling())) {
            return OptionalDouble.empty();
        }
        Arm arm = new Arm(Direction.UP, tuning, usual, noise(), levelError);
        List<PeriodDistribution> risen = usual.stream()
                .map(p -> PeriodDistribution.of(factor * p.mean(), p.ceiling(), noise().excess()))
                .toList();
        RandomCounts counts = new RandomCounts(risen, noise().autocorrelation(), new NormalStream(seed, 1));
        double limit = limit(Direction.UP, volume);
        Calibration calibration = calibrationAt((int) Math.round(doublings(volume)));
        double allowance =
                calibration.delay(factor, limit, 1) / calibration.delay(factor, limit, Double.POSITIVE_INFINITY);
        return arm.simulated(limit).delay(counts, leap(Direction.UP, volume)).stream()
                .map(delay -> delay * Math.max(1, Math.min(MOST_ALLOWANCE, allowance)))
                .findFirst();
    }

    private double interpolated(IntFunction<double[]> byDoublings, Direction direction, double volume) {
        double doublings = doublings(volume);
        int arm = directions.indexOf(direction);
        int nearest = (int) Math.round(doublings);
        double part = doublings - nearest;
        double value = byDoublings.apply(nearest)[arm];
        return Math.abs(part) < 1e-9
                ? value
                : value + Math.abs(part) * (byDoublings.apply(nearest + (int) Math.signum(part))[arm] - value);
    }

    private static double doublings(double volume) {
        return Math.max(-MOST_DOUBLINGS, Math.min(MOST_DOUBLINGS, Math.log(volume) / Math.log(2)));
    }

    private double[] leapsAt(int doublings) {
        return leaps.computeIfAbsent(doublings, key -> calibrationAt(key).leaps());
    }

    private double[] limitsAt(int doublings) {
        return limits.computeIfAbsent(doublings, key -> calibrationAt(key).limits(1));
    }

    private Calibration calibrationAt(int doublings) {
        return calibrations.computeIfAbsent(doublings, key -> new Calibration(this, Math.scalb(1.0, key)));
    }

    /**
     * The root mean square error of the expected total over as many periods as a false alarm takes to build up. Errors
     * in the weekdays cancel over such a stretch, and those in a yearly wave mostly do not.
     */
    private double errorOverClimb() {
        double information = new Arm(Direction.UP, tuning, typicalPeriods(1), noise(), 0).information();
        double climb = USUAL_LIMIT * noise().autocorrelation().longRunFactor() / information;
        int length = (int) Math.max(1, Math.min(typical.length, climb));
        RealMatrix covariance = fit.model().covariance(noise());
        double sum = 0;
        for (int window = 0; window < WINDOWS; window++) {
            int from = window * (typical.length - length) / (WINDOWS - 1);
            sum += fit.relativeError(covariance, typical, from, from + length);
        }
        return Math.sqrt(sum / WINDOWS);
    }
}
