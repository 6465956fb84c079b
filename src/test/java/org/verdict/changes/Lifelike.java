package org.verdict.changes;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.verdict.tools.changes.Agreement;

/**
 * Kinds of series that fit none of the models exactly, each with the changes that were put into it. Lengths, sizes and
 * noise are all drawn at random.
 */
enum Lifelike {
    STEPS,
    STEPS_ON_DRIFT,
    BENDS,
    SMOOTH_BENDS,
    GROWTH,
    GROWTH_WITH_SLUMP,
    WALK_WITH_JUMPS,
    WALK_WITH_RALLIES,
    SEASON_WITH_BREAK,
    LEVEL_AND_SPREAD,
    QUIET_THEN_RESTLESS,
    BOOM_AND_BUST,
    STICKY_PRICE,
    MANY_STEPS_WITH_BURSTS,
    UNCHANGED;

    /** A drawn series. */
    record Sample(double[] values, int[] changes) {
        Agreement agreement(int[] found) {
            return Agreement.of(found, List.of(changes), values.length);
        }
    }

    /** From 15 to 1,000 values, evenly on a log scale, and at least 48 for a season or many steps. */
    Sample draw(UniformRandomProvider random) {
        int n = (int) logUniform(random, this == SEASON_WITH_BREAK || this == MANY_STEPS_WITH_BURSTS ? 48 : 15, 1000);
        int count =
                switch (this) {
                    case GROWTH, UNCHANGED -> 0;
                    case GROWTH_WITH_SLUMP, SEASON_WITH_BREAK, QUIET_THEN_RESTLESS -> 1;
                    case MANY_STEPS_WITH_BURSTS -> Math.min(12, n / 24);
                    default -> 1 + random.nextInt(Math.min(4, 1 + n / 40));
                };
        int[] changes = places(random, n, count);
        return new Sample(recipe(random, n, changes).draw(random), changes);
    }

    private Recipe recipe(UniformRandomProvider random, int n, int[] changes) {
        double[] steps = steps(random, n, changes);
        double[] bends = bends(random, n, changes);
        double growth = random.nextDouble(0.5, 4) / n;
        double size = logUniform(random, 2, 10);
        return switch (this) {
            case STEPS -> rough(random, n).plus(t -> size * steps[t]);
            case STEPS_ON_DRIFT -> {
                double[] drift = wiggles(random, n, random.nextDouble(0.05, 0.25) * size);
                yield rough(random, n).plus(t -> size * steps[t] + drift[t]);
            }
            case BENDS -> rough(random, n).plus(t -> size * bends[t]);
            case SMOOTH_BENDS -> {
                double[] wiggles = wiggles(random, n, logUniform(random, 0.02, 0.2));
                yield Recipe.normal(n).times(t -> 0.002).plus(t -> bends[t] + wiggles[t]);
            }
            case GROWTH, GROWTH_WITH_SLUMP -> {
                double[] wiggles = wiggles(random, n, logUniform(random, 0.01, 0.05) * growth * n);
                double slump = this == GROWTH ? 0 : random.nextDouble(0.2, 0.5) * growth * n;
                double depth = logUniform(random, 1, 8);
                yield unused -> IntStream.range(0, n)
                        .mapToDouble(t -> Math.exp(growth * t
                                + wiggles[t]
                                - (slump == 0 ? 0 : slump * Math.max(0, Math.min(1, (t + 1 - changes[0]) / depth)))))
                        .toArray();
            }
            case WALK_WITH_JUMPS -> Recipe.student(n, 4).summed().plus(t -> (1 + size / 4) * Math.sqrt(n) * steps[t]);
            case WALK_WITH_RALLIES -> Recipe.student(n, 4).summed().plus(t -> (1 + size / 3) * Math.sqrt(n) * bends[t]);
            case SEASON_WITH_BREAK -> {
                double[] level = random.nextBoolean() ? steps : bends;
                double[] wiggles = wiggles(random, n, 0.02);
                double[] season = Recipe.normal(12).times(t -> 0.3).wave(12, 1).draw(random);
                double amplitude = random.nextDouble(0.03, 0.25);
                yield Recipe.normal(n)
                        .times(t -> 0.15 / size)
                        .plus(t -> 1 + amplitude * season[t % 12])
                        .times(t -> Math.exp(0.3 * level[t] + wiggles[t]));
            }
            case LEVEL_AND_SPREAD -> rough(random, n).plus(t -> size).times(t -> Math.exp(0.7 * steps[t]));
            case QUIET_THEN_RESTLESS -> {
                double[] level = random.nextBoolean() ? steps : bends;
                double[] wiggles = wiggles(random, n, 0.1);
                boolean early = random.nextBoolean();
                yield Recipe.student(n, 3)
                        .times(t -> 0.1 / size)
                        .plus(t -> wiggles[t] - wiggles[changes[0]])
                        .times(t -> (t < changes[0]) == early ? 0.15 : 1.5)
                        .plus(t -> level[t]);
            }
            case BOOM_AND_BUST -> {
                double[] wiggles = wiggles(random, n, logUniform(random, 0.1, 0.35));
                double[] swings = swings(random, n, changes);
                yield Recipe.normal(n).times(t -> 0.15 / size).plus(t -> swings[t] + wiggles[t]);
            }
            case MANY_STEPS_WITH_BURSTS ->
                withBursts(rough(random, n), 2 + size).plus(t -> (2 + size) * steps[t]);
            case STICKY_PRICE ->
                Recipe.independent(n, r -> r.nextDouble() < 0.15 ? Recipe.gaussian(r) : 0)
                        .summed()
                        .plus(t -> (0.5 + size / 8) * Math.sqrt(n) * steps[t]);
            case UNCHANGED ->
                random.nextBoolean()
                        ? rough(random, n).wave(random.nextDouble(5, 30), random.nextInt(2) * size / 3)
                        : Recipe.autoregressive(n, random.nextDouble(0.5, 0.9));
        };
    }

    /** Noise with a standard deviation near 1: normal, autocorrelated, heavy-tailed or with wild values. */
    private static Recipe rough(UniformRandomProvider random, int n) {
        return switch (random.nextInt(4)) {
            case 0 -> Recipe.normal(n);
            case 1 -> Recipe.autoregressive(n, random.nextDouble(0.2, 0.6));
            case 2 -> Recipe.student(n, 3).times(t -> 0.7);
            default -> Recipe.normal(n).wild(12).wild(-7);
        };
    }

    /** Adds a dip of 2 to 5 values for every hundred. Dips are not counted among the changes. */
    private static Recipe withBursts(Recipe noise, double depth) {
        return random -> {
            double[] values = noise.draw(random);
            for (int burst = 0; burst < values.length / 100; burst++) {
                int start = random.nextInt(values.length - 5);
                double dip = depth * random.nextDouble(0.5, 1.5);
                IntStream.range(start, start + random.nextInt(2, 6)).forEach(t -> values[t] -= dip);
            }
            return values;
        };
    }

    /** A smooth wander with the given standard deviation: the sum of persistent, heavy-tailed moves. */
    private static double[] wiggles(UniformRandomProvider random, int n, double deviation) {
        double[] moves = Recipe.student(n, 5).draw(random);
        double persistence = random.nextDouble(0, 0.9);
        for (int t = 1; t < n; t++) {
            moves[t] += persistence * moves[t - 1];
        }
        Arrays.parallelPrefix(moves, Double::sum);
        return Arrays.stream(StatUtils.normalize(moves)).map(v -> v * deviation).toArray();
    }

    /** Levels that differ by about 1. */
    private static double[] steps(UniformRandomProvider random, int n, int[] changes) {
        double[] level = new double[n];
        for (int change : changes) {
            Arrays.fill(
                    level, change, n, level[change] + (random.nextBoolean() ? 1 : -1) * random.nextDouble(0.7, 1.5));
        }
        return level;
    }

    /** Joined lines with a standard deviation of 1. */
    private static double[] bends(UniformRandomProvider random, int n, int[] changes) {
        double first = random.nextDouble(-1, 1);
        double[] level = Arrays.stream(steps(random, n, changes))
                .map(slope -> slope + first)
                .toArray();
        Arrays.parallelPrefix(level, Double::sum);
        return StatUtils.normalize(level);
    }

    /** Joined lines that rise and fall in turn, with a standard deviation of 1. */
    private static double[] swings(UniformRandomProvider random, int n, int[] changes) {
        double[] level = new double[n];
        Arrays.fill(level, 1);
        for (int change : changes) {
            Arrays.fill(level, change, n, -Math.signum(level[change]) * logUniform(random, 0.4, 2.5));
        }
        Arrays.parallelPrefix(level, Double::sum);
        return StatUtils.normalize(level);
    }

    private static int[] places(UniformRandomProvider random, int n, int count) {
        double[] ends = Recipe.independent(count + 1, r -> r.nextDouble(0.25, 1.5))
                .summed()
                .draw(random);
        return IntStream.range(0, count)
                .map(j -> Math.max(5, Math.min(n - 5, (int) (n * ends[j] / ends[count]))))
                .toArray();
    }

    private static double logUniform(UniformRandomProvider random, double lowest, double highest) {
        return Math.exp(random.nextDouble(Math.log(lowest), Math.log(highest)));
    }
}
