package org.verdict.comparison;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.verdict.internal.Simulation;

/** Simulated groups. The first is the best, or is tied for best and counts as the best. */
record Experiment(List<Group> groups) {
    record Group(int n, double mean, double sd) {}

    /** Reads "n mean sd" for each group, between commas, where "4 × n mean sd" is four such. A rate has no sd. */
    static Experiment of(String text) {
        return new Experiment(Arrays.stream(text.split(", "))
                .flatMap(part -> {
                    String[] repeated = part.split(" × ");
                    double[] figures = Arrays.stream(repeated[repeated.length - 1].split(" "))
                            .mapToDouble(Double::parseDouble)
                            .toArray();
                    Group group = new Group((int) figures[0], figures[1], figures.length > 2 ? figures[2] : 0);
                    return Collections.nCopies(repeated.length > 1 ? Integer.parseInt(repeated[0]) : 1, group).stream();
                })
                .toList());
    }

    double[][] draw(Noise noise, UniformRandomProvider random) {
        return groups.stream()
                .map(group -> draw(group, group.n(), noise, random))
                .toArray(double[][]::new);
    }

    static double[] draw(Group group, int n, Noise noise, UniformRandomProvider random) {
        return noise.sampler(random)
                .samples(n)
                .map(error -> group.mean() + group.sd() * error)
                .toArray();
    }

    int[] drawSuccesses(UniformRandomProvider random) {
        return groups.stream()
                .mapToInt(group -> successes(group.n(), group.mean(), random))
                .toArray();
    }

    static int successes(int trials, double rate, UniformRandomProvider random) {
        return BinomialDistribution.of(trials, rate).createSampler(random).sample();
    }

    int[] sizes() {
        return groups.stream().mapToInt(Group::n).toArray();
    }

    /** The true lead of a group over the best of the others. */
    double lead(int group) {
        return groups.get(group).mean()
                - IntStream.range(0, groups.size())
                        .filter(rival -> rival != group)
                        .mapToDouble(rival -> groups.get(rival).mean())
                        .max()
                        .orElseThrow();
    }

    /** Whether the best is a contender, and every group's limits hold its true lead. */
    boolean isCoveredBy(Comparison result) {
        return result.standings().stream()
                .allMatch(standing -> (standing.contender() || standing.group() > 0)
                        && standing.lower() <= lead(standing.group())
                        && lead(standing.group()) <= standing.upper());
    }

    /** The share of seeded runs in which something happens. */
    static double share(int runs, Predicate<UniformRandomProvider> happens) {
        return Simulation.means(runs, 1, 1, () -> (random, outcome) -> outcome[0] = happens.test(random) ? 1 : 0)
                .get(0)
                .mean();
    }

    /** Prints a row of one of the manual's tables, with the shares as percentages. */
    static void print(String label, double... shares) {
        System.out.println(Arrays.stream(shares)
                .mapToObj(share -> String.format(Locale.ROOT, "%.1f", 100 * share))
                .collect(Collectors.joining(" | ", "| " + label + " | ", " |")));
    }
}
