package org.verdict.lifetime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.verdict.internal.Simulation;

/** How often the limits hold under stress, with modes and with late entry, and how often a forecast does. */
class FieldCoverageTest {
    private static final double RUNNING = Double.POSITIVE_INFINITY;
    private static final List<Truth> TRUTHS = List.of(Truth.weibull(1), Truth.weibull(2.5), Truth.lognormal(0.8));
    private static final LifeAnalysis AUTO = LifeAnalysis.withDefaults();

    private enum Study {
        /** Ten units at each of four temperatures, stopped when a fifth at 170 °C should have failed. */
        STRESS,
        /** Forty units, against a second mode that is Weibull with shape 4 and the same median. */
        MODES,
        /** Sixty units, which entered at ages up to the median and were watched for half of it. */
        LATE_ENTRY,
        /** A thousand units of mixed ages with about 12 failures, for half the greatest age more. */
        FLEET,
        /** Twelve monthly shipments of 500 with about 15 returns, for five months more. */
        WARRANTY_5,
        /** The same for twelve months. */
        WARRANTY_12,
        /** The same with about 300 returns. */
        WARRANTY_12_MANY
    }

    @ParameterizedTest
    @EnumSource(Study.class)
    void aSampleIsMostlyCovered(Study study) {
        assertThat(coverage(study, TRUTHS.get(1), 20, 1)).isGreaterThanOrEqualTo(0.8);
    }

    @ParameterizedTest
    @EnumSource(Study.class)
    @Tag("exhaustive")
    void printsTheTable(Study study) {
        List<Double> shares =
                TRUTHS.stream().map(truth -> coverage(study, truth, 400, 2)).toList();
        System.out.println(study + " " + shares);
        assertThat(shares).allMatch(share -> share >= 0.9);
    }

    /** The brute-force sum is over every unit. */
    @Test
    void condensingALargeSampleKeepsItsLikelihood() {
        LifeData data = Truth.weibull(1.5).simulate(Truth.Plan.STAGGERED, 30_000, Simulation.random(1, 1));
        assertThat(data.likelihood().size()).isLessThan(3000);
        for (LifeDistribution family : LifeDistribution.values()) {
            LifeFit fit = LifeFit.of(data, family).orElseThrow();
            double sum = data.observations().stream()
                    .mapToDouble(row -> (row.isFailure() ? Math.log(fit.hazard(row.start())) : 0)
                            - fit.cumulativeHazard(row.start()))
                    .sum();
            assertThat(fit.logLikelihood()).isCloseTo(sum, within(1e-4));
        }
    }

    private static double coverage(Study study, Truth truth, int runs, long seed) {
        UniformRandomProvider random = Simulation.random(seed, study.name().length());
        int held = 0;
        for (int done = 0; done < runs; ) {
            Optional<Boolean> holds =
                    switch (study) {
                        case STRESS -> stress(truth, random);
                        case MODES -> modes(truth, random);
                        case LATE_ENTRY -> lateEntry(truth, random);
                        case FLEET -> fleet(truth, random);
                        case WARRANTY_5 -> warranty(truth, random, 0.006, 5);
                        case WARRANTY_12 -> warranty(truth, random, 0.006, 12);
                        case WARRANTY_12_MANY -> warranty(truth, random, 0.12, 12);
                    };
            done += holds.isPresent() ? 1 : 0;
            held += holds.orElse(false) ? 1 : 0;
        }
        return (double) held / runs;
    }

    private static double draw(Truth truth, UniformRandomProvider random) {
        return truth.lives().createSampler(random).sample();
    }

    private static Observation seen(double life, double stop, double entry, double stress) {
        return new Observation(Math.min(life, stop), life <= stop ? life : RUNNING, 1, entry, stress);
    }

    private static boolean holds(LifeEstimate limits, double truth) {
        return limits.lower() <= truth && truth <= limits.upper();
    }

    private static double factor(double celsius) {
        return Math.exp(0.8 * 11604.518 * (1 / (celsius + 273.15) - 1 / 403.15));
    }

    private static Optional<Boolean> stress(Truth truth, UniformRandomProvider random) {
        double[] levels = {150, 170, 190, 220};
        List<Observation> rows = IntStream.range(0, 40)
                .mapToObj(i -> seen(
                        draw(truth, random) * factor(levels[i % 4]),
                        truth.quantile(0.2) * factor(170),
                        0,
                        levels[i % 4]))
                .toList();
        return AcceleratedLife.of(AUTO, new LifeData(rows), 130, List.of(StressLaw.ARRHENIUS))
                .map(found -> holds(found.result().bLife(), truth.quantile(0.1)));
    }

    private static Optional<Boolean> modes(Truth truth, UniformRandomProvider random) {
        Truth wear = Truth.weibull(4);
        double stop = truth.quantile(0.5);
        double scale = stop / wear.quantile(0.5);
        List<List<Observation>> rows = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (int i = 0; i < 40; i++) {
            double one = draw(truth, random);
            double other = scale * draw(wear, random);
            rows.get(0).add(seen(Math.min(one, other), stop, 0, 0));
            rows.get(1).add(seen(one, Math.min(other, stop), 0, 0));
            rows.get(2).add(seen(other, Math.min(one, stop), 0, 0));
        }
        List<LifeResult> results =
                rows.stream().map(LifeData::new).map(AUTO::run).toList();
        double time = stop / 2;
        double failed =
                1 - truth.lives().survivalProbability(time) * wear.lives().survivalProbability(time / scale);
        return Optional.of(holds(
                CompetingModes.of(results.get(0), results.subList(1, 3), 0.95).failedBy(time), failed));
    }

    private static Optional<Boolean> lateEntry(Truth truth, UniformRandomProvider random) {
        double median = truth.quantile(0.5);
        List<Observation> rows = new ArrayList<>();
        while (rows.size() < 60) {
            double entry = median * random.nextDouble();
            double life = draw(truth, random);
            if (life > entry) {
                rows.add(seen(life, entry + median / 2, entry, 0));
            }
        }
        return Optional.of(holds(AUTO.run(new LifeData(rows)).bLife(), truth.quantile(0.1)));
    }

    private static Optional<Boolean> fleet(Truth truth, UniformRandomProvider random) {
        double oldest = truth.quantile(0.035);
        List<Observation> rows = new ArrayList<>();
        int coming = 0;
        for (int i = 0; i < 1000; i++) {
            double age = oldest * (1 + i % 20) / 20;
            double life = draw(truth, random);
            rows.add(seen(life, age, 0, 0));
            coming += life > age && life <= age + oldest / 2 ? 1 : 0;
        }
        return forecast(rows, oldest / 2, coming);
    }

    private static Optional<Boolean> warranty(Truth truth, UniformRandomProvider random, double inAYear, int months) {
        double month = truth.quantile(inAYear) / 12;
        List<Observation> rows = new ArrayList<>();
        int coming = 0;
        for (int i = 0; i < 6000; i++) {
            int age = 1 + i % 12;
            double back = Math.ceil(draw(truth, random) / month);
            rows.add(back <= age ? new Observation(back - 1, back, 1, 0, 0) : new Observation(age, RUNNING, 1, 0, 0));
            coming += back > age && back <= age + months ? 1 : 0;
        }
        return forecast(rows, months, coming);
    }

    private static Optional<Boolean> forecast(List<Observation> rows, double horizon, int coming) {
        LifeData data = new LifeData(rows);
        LifeData running = new LifeData(
                data.observations().stream().filter(row -> !row.isFailure()).toList());
        return Optional.of(data)
                .filter(any -> data.failures() >= 10)
                .map(AUTO::run)
                .map(result -> holds(new FailureForecast(result, running, 0.95).between(0, horizon), coming));
    }
}
