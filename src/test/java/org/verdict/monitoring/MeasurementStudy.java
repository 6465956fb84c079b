package org.verdict.monitoring;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.TSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.verdict.internal.Simulation;
import org.verdict.monitoring.MonitorResult.Alarm;
import org.verdict.numerics.Estimate;

/**
 * What users of the default monitor get for measurements, over many baselines. After each come unchanged periods, then
 * periods that are one standard deviation higher, and then some with twice the spread. A delay is the periods of such a
 * stretch over its alarms.
 *
 * @param rate false alarms over those asked for
 * @param unlucky the share of baselines with more than twice those asked for
 * @param stated the mean of the delays that the monitor gives
 * @param warned the share of baselines with any warning
 */
record MeasurementStudy(
        Process process, Estimate rate, Estimate unlucky, Estimate delay, double stated, double wider, double warned) {
    private static final int UNCHANGED = 5000;
    private static final int CHANGED = 600;

    /**
     * A process that is drawn without any of the product's code. It is weekly unless it has a season.
     *
     * @param noise draws an error with a mean of 0 and a variance of 1
     * @param between the share of the variance that a subgroup has in common
     * @param phi the autocorrelation of that part
     * @param shown what becomes of the season plus the error
     */
    record Process(
            String name,
            int baseline,
            ToDoubleFunction<UniformRandomProvider> noise,
            IntUnaryOperator size,
            double between,
            double phi,
            IntToDoubleFunction season,
            double perYear,
            DoubleUnaryOperator shown) {
        static Process of(String name, ToDoubleFunction<UniformRandomProvider> noise) {
            return new Process(name, 100, noise, t -> 1, 0, 0, t -> 0, 52.18, value -> value);
        }

        static Process normal(String name) {
            return of(name, MeasurementStudy::normal);
        }

        Process baseline(int periods) {
            return new Process(name, periods, noise, size, between, phi, season, perYear, shown);
        }

        Process subgroups(IntUnaryOperator sizes) {
            return new Process(name, baseline, noise, sizes, between, phi, season, perYear, shown);
        }

        Process common(double share, double correlation) {
            return new Process(name, baseline, noise, size, share, correlation, season, perYear, shown);
        }

        Process seasonal(double periods, IntToDoubleFunction wave) {
            return new Process(name, baseline, noise, size, between, phi, wave, periods, shown);
        }

        Process shown(DoubleUnaryOperator function) {
            return new Process(name, baseline, noise, size, between, phi, season, perYear, function);
        }

        double[][] draw(
                int length, IntToDoubleFunction shift, IntToDoubleFunction spread, UniformRandomProvider random) {
            double[][] values = new double[length][];
            double common = MeasurementStudy.normal(random);
            for (int t = 0; t < length; t++) {
                common = phi * common + Math.sqrt(1 - phi * phi) * MeasurementStudy.normal(random);
                values[t] = new double[size.applyAsInt(t)];
                for (int i = 0; i < values[t].length; i++) {
                    double error = Math.sqrt(between) * common + Math.sqrt(1 - between) * noise.applyAsDouble(random);
                    values[t][i] = shown.applyAsDouble(
                            season.applyAsDouble(t) + shift.applyAsDouble(t) + spread.applyAsDouble(t) * error);
                }
            }
            return values;
        }

        MeasurementResult run(double[][] values) {
            return new MeasurementMonitor(CountMonitor.withDefaults().withBaseline(baseline))
                    .run(new MeasurementSeries(values, null, perYear / 52.18, perYear));
        }

        @Override
        public String toString() {
            return name;
        }
    }

    static final Process NORMAL = Process.normal("Normal");

    /** Processes for which both promises about false alarms are made. */
    static final List<Process> PROCESSES = List.of(
            NORMAL,
            Process.of("Lognormal, σ = 0.5", random -> lognormal(0.5, random)),
            Process.of("Lognormal, σ = 1", random -> lognormal(1, random)),
            Process.of("Exponential", random -> -Math.log(1 - random.nextDouble()) - 1),
            Process.of("Student's t, 5 degrees of freedom", random -> student(5, random)),
            Process.of("Student's t, 3 degrees of freedom", random -> student(3, random)),
            Process.normal("Autocorrelation 0.5").common(1, 0.5),
            Process.normal("Autocorrelation 0.8").common(1, 0.8),
            Process.normal("Lognormal, σ = 0.5, autocorrelation 0.5")
                    .common(1, 0.5)
                    .shown(value -> Math.exp(value / 2)),
            Process.normal("Months, season ±3 deviations").seasonal(12, t -> 3 * Math.sin(Math.PI * t / 6)),
            Process.normal("Weeks, season ±1 deviation").seasonal(52.18, t -> Math.sin(2 * Math.PI * t / 52.18)),
            Process.normal("Days, weekends at 40%, spread 10% of the level")
                    .seasonal(365.26, t -> t % 7 < 5 ? 0 : -9)
                    .shown(value -> Math.exp(value / 10)),
            Process.normal("Rounded to 1 deviation").shown(Math::rint),
            Process.normal("Rounded to 3 deviations").shown(value -> Math.rint(value / 3 + 0.1)),
            Process.normal("Subgroups of 5").subgroups(t -> 5),
            Process.normal("Subgroups of 5 that differ as much as their members")
                    .subgroups(t -> 5)
                    .common(0.5, 0),
            Process.of("Lognormal subgroups of 1 to 8 that differ", random -> lognormal(0.5, random))
                    .subgroups(t -> 1 + t * 5 % 8)
                    .common(0.2, 0),
            Process.normal("Subgroups of 5, rounded to 2 deviations")
                    .subgroups(t -> 5)
                    .shown(value -> Math.rint(value / 2)),
            NORMAL.baseline(25),
            NORMAL.baseline(400));

    /** Half of the variance is a level that wanders with a correlation of 0.8, which a short baseline hides. */
    static final Process WANDERING = Process.normal("A wandering level").common(0.5, 0.8);

    static MeasurementStudy of(Process process, int baselines, long seed) {
        int rise = process.baseline() + UNCHANGED;
        int wider = rise + CHANGED;
        List<Estimate> means = Simulation.means(baselines, seed, 6, () -> (random, outcome) -> {
            MeasurementResult result = process.run(
                    process.draw(wider + CHANGED, t -> t >= rise && t < wider ? 1 : 0, t -> t < wider ? 1 : 2, random));
            outcome[0] = (double) alarms(result, 0, rise) * MonitorStudy.TARGET / UNCHANGED;
            outcome[1] = outcome[0] > 2 ? 1 : 0;
            outcome[2] = (double) CHANGED / Math.max(1, alarms(result, rise, wider));
            outcome[3] = result.level().delay().orElseThrow();
            outcome[4] = (double) CHANGED / Math.max(1, alarms(result, wider, wider + CHANGED));
            outcome[5] = result.level().warnings().isEmpty() ? 0 : 1;
        });
        return new MeasurementStudy(
                process,
                means.get(0),
                means.get(1),
                means.get(2),
                means.get(3).mean(),
                means.get(4).mean(),
                means.get(5).mean());
    }

    String row() {
        return String.format(
                Locale.ROOT,
                "| %s | %d | %.2f ± %.2f | %.1f%% | %.1f | %.1f | %.1f | %.0f%% |",
                process,
                process.baseline(),
                rate.mean(),
                rate.standardError(),
                100 * unlucky.mean(),
                delay.mean(),
                stated,
                wider,
                100 * warned);
    }

    private static long alarms(MeasurementResult result, int from, int to) {
        return Stream.concat(Stream.of(result.level()), result.spread().stream())
                .flatMap(one -> one.alarms().stream())
                .map(Alarm::period)
                .filter(period -> period >= from && period < to)
                .distinct()
                .count();
    }

    private static double normal(UniformRandomProvider random) {
        return ZigguratSampler.NormalizedGaussian.of(random).sample();
    }

    private static double lognormal(double sigma, UniformRandomProvider random) {
        return Math.expm1(sigma * normal(random) - sigma * sigma / 2) / Math.sqrt(Math.expm1(sigma * sigma));
    }

    private static double student(double freedom, UniformRandomProvider random) {
        return TSampler.of(random, freedom).sample() * Math.sqrt(1 - 2 / freedom);
    }
}
