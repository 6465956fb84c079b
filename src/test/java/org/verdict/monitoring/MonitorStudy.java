package org.verdict.monitoring;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.verdict.internal.Simulation;
import org.verdict.monitoring.Scenario.Sizes;
import org.verdict.numerics.Estimate;

/**
 * What users of the default monitor get, over many baselines. After each baseline come unchanged periods, and then
 * periods whose mean is 50% higher. A run length is the periods of such a stretch over its alarms.
 *
 * @param rate false alarms over those asked for
 * @param unlucky the share of baselines with more than twice those asked for
 * @param knownDelay of the likelihood-ratio CUSUM with the true parameters, and the same share of false alarms upwards
 * @param unwarned the share that are unlucky, and are not warned of a wandering level or of a stretch left out
 * @param trimmed the share of baselines from which something is left out
 * @param wandering the share that are warned of a wandering level
 * @param tooShort the share that are told to be too short for the target
 */
record MonitorStudy(
        Scenario scenario,
        Estimate rate,
        Estimate unlucky,
        Estimate unwarned,
        Estimate delay,
        double knownDelay,
        double trimmed,
        double wandering,
        double tooShort) {
    static final int TARGET = 500;

    private static final int UNCHANGED = 6000;
    private static final int RISEN = 1500;

    /** Processes for which both promises about false alarms are made, and that about the delay too. */
    static final List<Scenario> CLEAR = List.of(
            Scenario.flat("Poisson, mean 4", 4),
            Scenario.flat("Poisson, mean 100", 100),
            Scenario.flat("Mean 10, variance 13", 10).noise(0.03, 0, 0),
            Scenario.flat("Mean 1,000, variance 41,000", 1000).noise(0.04, 0, 0),
            Scenario.flat("Weeks, mean 20, season ±30%", 20).yearly(0.3, 52.18),
            Scenario.flat("Months, mean 20, variance 40, season ±30%", 20)
                    .noise(0.05, 0, 0)
                    .yearly(0.3, 12),
            Scenario.flat("Days, mean 10, weekends at 40%", 10).weekly(1.4, 1.2, 1.2, 1.2, 1.2, 0.4, 0.4),
            Scenario.flat("Mean 10, then a fifth more volume", 0.01).sized(Sizes.EXPOSURE, t -> t < 100 ? 1000 : 1200),
            Scenario.flat("5% of 50 to 250 units", 0.05).sized(Sizes.UNITS, t -> 50 + t * 77 % 201),
            Scenario.flat("2% of 1,000 units, variance doubled", 0.02)
                    .sized(Sizes.UNITS, t -> 1000)
                    .noise(0.05, 0, 0),
            Scenario.flat("Poisson, mean 1", 1).baseline(400),
            Scenario.flat("INAR(1), mean 4, correlation 0.5", 4)
                    .noise(0, 0.5, 0)
                    .baseline(400));

    /** The baseline tells too little for a rise of 50% to be noticed soon, but the false alarms are held. */
    static final List<Scenario> FAINT = List.of(
            Scenario.flat("INAR(1), mean 4, correlation 0.15", 4).noise(0, 0.15, 0),
            Scenario.flat("INAR(1), mean 30, correlation 0.5", 30).noise(0, 0.5, 0),
            Scenario.flat("INAR(1), mean 10, correlation 0.5", 10).noise(0, 0.5, 0),
            Scenario.flat("INAR(1), mean 4, correlation 0.5", 4).noise(0, 0.5, 0),
            Scenario.flat("Mean 10, variance 30", 10).noise(0.2, 0, 0),
            Scenario.flat("Weeks, mean 5, season ±30%", 5).yearly(0.3, 52.18),
            Scenario.flat("Mean 5, then four times the volume", 0.005)
                    .sized(Sizes.EXPOSURE, t -> t < 100 ? 1000 : 4000),
            Scenario.flat("Poisson, mean 1", 1),
            Scenario.flat("Poisson, mean 0.02", 0.02),
            Scenario.flat("Poisson, mean 4", 4).baseline(25));

    /** A baseline can hardly tell these from Poisson counts, so they use up the margin that those seem to have. */
    static final List<Scenario> NEARLY_POISSON = List.of(
            Scenario.flat("Mean 5, variance 6.5, then four times the volume", 0.005)
                    .sized(Sizes.EXPOSURE, t -> t < 100 ? 1000 : 4000)
                    .noise(0.06, 0, 0),
            Scenario.flat("INAR(1), mean 1, correlation 0.15", 1).noise(0, 0.15, 0));

    /** Half of the variance is a level that wanders with a correlation of 0.8, which a short baseline hides. */
    static final List<Scenario> WANDERING = List.of(
            Scenario.flat("Mean 20, variance 40, wandering level", 20).noise(0.05, 0, 0.8),
            Scenario.flat("Mean 20, variance 40, wandering level", 20)
                    .noise(0.05, 0, 0.8)
                    .baseline(400));

    static MonitorStudy of(Scenario scenario, int baselines) {
        int rise = scenario.baseline() + UNCHANGED;
        List<Estimate> means = Simulation.means(baselines, scenario.name().hashCode(), 7, () -> (random, outcome) -> {
            double[] counts = scenario.draw(rise + RISEN, t -> t < rise ? 1 : 1.5, random);
            MonitorResult result = CountMonitor.withDefaults()
                    .withBaseline(scenario.baseline())
                    .withSeed(random.nextInt())
                    .run(scenario.series(counts));
            long falseAlarms = result.alarms().stream()
                    .filter(alarm -> alarm.period() < rise)
                    .count();
            long trueAlarms = result.alarms().stream()
                    .filter(alarm -> alarm.period() >= rise && alarm.direction() == Direction.UP)
                    .count();
            outcome[0] = (double) falseAlarms * TARGET / UNCHANGED;
            outcome[1] = outcome[0] > 2 ? 1 : 0;
            outcome[2] = (double) RISEN / Math.max(1, trueAlarms);
            outcome[3] = result.disturbances().isEmpty() ? 0 : 1;
            outcome[4] = result.warnings().contains(new MonitorWarning.Wandering()) ? 1 : 0;
            outcome[5] = result.warnings().stream().anyMatch(MonitorWarning.ShortForTarget.class::isInstance) ? 1 : 0;
            outcome[6] = outcome[1] * (1 - outcome[3]) * (1 - outcome[4]);
        });
        return new MonitorStudy(
                scenario,
                means.get(0),
                means.get(1),
                means.get(6),
                means.get(2),
                knownDelay(scenario, 500 * baselines),
                means.get(3).mean(),
                means.get(4).mean(),
                means.get(5).mean());
    }

    double delayRatio() {
        return delay.mean() / knownDelay;
    }

    String row() {
        return String.format(
                Locale.ROOT,
                "| %s | %d | %.2f ± %.2f | %.1f%% | %.1f%% | %.1f | %.1f | %.2f | %.0f%% | %.0f%% | %.0f%% |",
                scenario,
                scenario.baseline(),
                rate.mean(),
                rate.standardError(),
                100 * unlucky.mean(),
                100 * unwarned.mean(),
                delay.mean(),
                knownDelay,
                delayRatio(),
                100 * trimmed,
                100 * wandering,
                100 * tooShort);
    }

    private static double knownDelay(Scenario scenario, int periods) {
        UniformRandomProvider random = Simulation.random(2, 0);
        double[] unchanged = logRatios(scenario, periods, 1, random);
        double low = -10;
        double high = 100;
        while (high - low > 0.01) {
            double middle = (low + high) / 2;
            if (runLength(unchanged, middle) < 2 * TARGET) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return runLength(logRatios(scenario, periods / 5, 1.5, random), high);
    }

    private static double[] logRatios(Scenario scenario, int periods, double factor, UniformRandomProvider random) {
        double[] counts = scenario.draw(periods, t -> factor, random);
        return IntStream.range(scenario.baseline(), periods)
                .mapToDouble(t -> scenario.logRatio(t, counts[t]))
                .toArray();
    }

    /** A limit below zero is a chart of single counts. */
    private static double runLength(double[] logRatios, double limit) {
        double sum = 0;
        int alarms = 0;
        for (double logRatio : logRatios) {
            sum = Math.max(0, sum) + logRatio;
            if (sum >= limit) {
                alarms++;
                sum = 0;
            }
        }
        return (double) logRatios.length / alarms;
    }
}
