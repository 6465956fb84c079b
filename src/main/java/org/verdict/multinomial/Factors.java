package org.verdict.multinomial;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.verdict.internal.Checks;
import org.verdict.internal.Progress;
import org.verdict.internal.Text;

/** The factors of one design. Equal ones are computed once, and their results combined as those of independent ones. */
final class Factors {
    private final List<Factor> all;
    private final List<Factor> distinct;
    private final int[] copies;

    Factors(List<Factor> factors) {
        MultinomialArguments.factors(factors.size());
        all = List.copyOf(factors);
        Map<Factor, Long> counts = all.stream()
                .collect(Collectors.groupingBy(factor -> factor, LinkedHashMap::new, Collectors.counting()));
        distinct = List.copyOf(counts.keySet());
        copies = counts.values().stream().mapToInt(Long::intValue).toArray();
    }

    List<Factor> all() {
        return all;
    }

    List<Factor> distinct() {
        return distinct;
    }

    /** How often the distinct factor of that index occurs. */
    int copies(int index) {
        return copies[index];
    }

    /** Refuses a goal that guessing would meet, or that no sample can. */
    void checkGoal(double pStar) {
        for (Factor factor : distinct) {
            Checks.that("ratio", factor.ratio(), factor.ratio() > 1, "above 1");
        }
        double guess = product(factor -> 1.0 / factor.levels());
        Checks.that(
                "p_star",
                pStar,
                pStar > guess && pStar <= MultinomialArguments.HIGHEST_P_STAR,
                Text.format(
                        "above %s, which a guess achieves, and at most %s",
                        Text.rounded(guess, 4), MultinomialArguments.HIGHEST_P_STAR));
    }

    /** The probability that an event happens for all factors, from its probability for each. */
    double product(Function<Factor, Double> probability) {
        double product = 1;
        for (int i = 0; i < distinct.size(); i++) {
            product *= Math.pow(evaluate(i, probability), copies[i]);
        }
        return product;
    }

    /**
     * The mean stage at which the last factor stops, from each one's probability of having stopped by stages 0 to n -
     * 1.
     */
    double meanOfLatest(int n, Function<Factor, double[]> stoppedBy) {
        double[] allStopped = new double[n];
        Arrays.fill(allStopped, 1);
        for (int i = 0; i < distinct.size(); i++) {
            double[] stopped = evaluate(i, stoppedBy);
            for (int stage = 0; stage < n; stage++) {
                allStopped[stage] *= copies[i] == 1 ? stopped[stage] : Math.pow(stopped[stage], copies[i]);
            }
        }
        return IntStream.range(0, n).mapToDouble(stage -> 1 - allStopped[stage]).sum();
    }

    private <T> T evaluate(int index, Function<Factor, T> work) {
        double share = 1.0 / distinct.size();
        return Progress.part(index * share, (index + 1) * share, () -> work.apply(distinct.get(index)));
    }
}
