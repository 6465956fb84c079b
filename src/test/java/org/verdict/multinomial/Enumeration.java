package org.verdict.multinomial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The procedures as the thesis defines them, followed through every vector of counts that can occur. It uses no
 * symmetry, no product rule and no cut-off, and shares no code with the library.
 */
final class Enumeration {
    /** The limit of z for the procedures that only curtail. */
    static final double NO_LIMIT = -1;

    double pcs;
    double expectedN;
    double expectedAnswers;

    private final double[][] probabilities;
    private final double[] ratios;
    private final double limit;
    private final boolean together;
    private final int n;

    /** Each factor's last level is its best. */
    Enumeration(double[][] probabilities, double[] ratios, double limit, Stopping stopping, int n) {
        this.probabilities = probabilities;
        this.ratios = ratios;
        this.limit = limit;
        this.together = stopping == Stopping.TOGETHER;
        this.n = n;
        Map<List<List<Integer>>, Double> going = Map.of(
                Arrays.stream(probabilities)
                        .map(p -> Arrays.stream(p).mapToObj(level -> 0).toList())
                        .toList(),
                1.0);
        for (int stage = 1; stage <= n; stage++) {
            Map<List<List<Integer>>, Double> next = new HashMap<>();
            going.forEach((counts, chance) -> answer(counts, List.of(), chance, next));
            int at = stage;
            next.entrySet().removeIf(state -> stops(state.getKey(), state.getValue(), at));
            going = next;
        }
    }

    /** In the least favourable configuration. */
    static Enumeration of(List<Factor> factors, double limit, Stopping stopping, int n) {
        double[][] probabilities = factors.stream()
                .map(factor -> IntStream.range(0, factor.levels())
                        .mapToDouble(level -> level == factor.levels() - 1 ? factor.ratio() : 1)
                        .map(weight -> weight / (factor.ratio() + factor.levels() - 1))
                        .toArray())
                .toArray(double[][]::new);
        return new Enumeration(
                probabilities, factors.stream().mapToDouble(Factor::ratio).toArray(), limit, stopping, n);
    }

    /** M_BG at the overall P*. */
    static Enumeration sequential(List<Factor> factors, double pStar, Stopping stopping, int n) {
        double each = Math.pow(pStar, 1.0 / factors.size());
        return of(factors, (1 - each) / each, stopping, n);
    }

    private void answer(
            List<List<Integer>> before, List<List<Integer>> done, double chance, Map<List<List<Integer>>, Double> to) {
        int factor = done.size();
        if (factor == before.size()) {
            to.merge(done, chance, Double::sum);
        } else if (!together && meetsRule(factor, before.get(factor))) {
            answer(before, plus(done, before.get(factor)), chance, to);
        } else {
            for (int level = 0; level < probabilities[factor].length; level++) {
                List<Integer> counts = new ArrayList<>(before.get(factor));
                counts.set(level, counts.get(level) + 1);
                answer(before, plus(done, counts), chance * probabilities[factor][level], to);
            }
        }
    }

    private boolean stops(List<List<Integer>> state, double chance, int stage) {
        if (!IntStream.range(0, state.size()).allMatch(factor -> meetsRule(factor, state.get(factor)))) {
            return false;
        }
        double correct = chance;
        for (List<Integer> counts : state) {
            int best = counts.get(counts.size() - 1);
            boolean beaten = counts.stream().anyMatch(count -> count > best);
            correct *= beaten
                    ? 0
                    : 1.0 / counts.stream().filter(count -> count == best).count();
            expectedAnswers += chance * counts.stream().mapToInt(count -> count).sum();
        }
        pcs += correct;
        expectedN += chance * stage;
        return true;
    }

    private boolean meetsRule(int factor, List<Integer> counts) {
        int[] sorted = counts.stream().mapToInt(count -> count).sorted().toArray();
        int top = sorted.length - 1;
        int stage = Arrays.stream(sorted).sum();
        double z = IntStream.range(0, top)
                .mapToDouble(level -> Math.pow(1 / ratios[factor], sorted[top] - sorted[level]))
                .sum();
        return stage > 0 && (z <= limit + 1e-12 || sorted[top] >= sorted[top - 1] + n - stage);
    }

    private static List<List<Integer>> plus(List<List<Integer>> factors, List<Integer> counts) {
        List<List<Integer>> longer = new ArrayList<>(factors);
        longer.add(counts);
        return longer;
    }
}
