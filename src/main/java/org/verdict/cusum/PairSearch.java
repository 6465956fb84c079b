package org.verdict.cusum;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.verdict.cusum.CusumDesign.Candidate;
import org.verdict.internal.WorkBudget;

/**
 * Finds the two decision intervals of a two-sided chart. Pairs are tried from the best balanced outwards. Equation
 * (4.1) rules out those that are clearly off target or biased, so that only a few need the exact two-sided chain.
 */
final class PairSearch {
    /** The ratios of the one-sided run lengths up to which the search widens, one after the other. */
    private static final double[] RATIOS = {1.05, 1.3, 2, 5, 20};

    private static final double LEAST_GROWTH = 0.03;
    private static final double SCREEN_MARGIN = 0.003;
    private static final int USUAL_SOLUTIONS = 8;
    private static final int LISTED = 10;

    private final CountProcess process;
    private final double target;
    private final WorkBudget budget;
    private final Sides inControl;
    private final List<Sides> shifted;
    private final Map<Pair, Double> averages = new HashMap<>();
    private final Pair centre;

    /** How far equation (4.1) may be out, as a factor above 1, judging by the pair at the centre. */
    private final double slack;

    private record Pair(int upper, int lower) {}

    private record Sides(DecisionIntervalGrid upper, DecisionIntervalGrid lower) {
        Sides shifted(double factor) {
            return new Sides(upper.shifted(factor), lower.shifted(factor));
        }

        double approximate(Pair pair) {
            return RunLength.combined(upper.average(pair.upper()), lower.average(pair.lower()));
        }

        double ratio(Pair pair) {
            double ratio = upper.average(pair.upper()) / lower.average(pair.lower());
            return Math.max(ratio, 1 / ratio);
        }
    }

    PairSearch(
            CountProcess process,
            double target,
            DecisionIntervalGrid upper,
            DecisionIntervalGrid lower,
            WorkBudget budget) {
        this.process = process;
        this.target = target;
        this.budget = budget;
        budget.expect(USUAL_SOLUTIONS * (upper.work(2 * target) + lower.work(2 * target)));
        inControl = new Sides(upper.thinned(2 * target, LEAST_GROWTH), lower.thinned(2 * target, LEAST_GROWTH));
        shifted = List.of(inControl.shifted(1 + CusumDesign.SHIFT), inControl.shifted(1 - CusumDesign.SHIFT));
        centre = new Pair(
                inControl.upper().firstReaching(2 * target), inControl.lower().firstReaching(2 * target));
        solveFirstPairs();
        slack = Math.exp(Math.abs(Math.log(average(centre) / inControl.approximate(centre)))) + SCREEN_MARGIN;
    }

    /** The best balanced of the unbiased pairs on target; else of the biased ones; else the nearest to the target. */
    Candidate best() {
        Optional<Candidate> balanced = first(this::isOnTarget).map(this::candidate);
        if (balanced.isEmpty()) {
            return candidate(aroundCentre().get(0));
        }
        if (balanced.get().unbiased()) {
            return balanced.get();
        }
        return first(pair -> mayBeUnbiased(pair)
                        && isOnTarget(pair)
                        && candidate(pair).unbiased())
                .map(this::candidate)
                .orElse(balanced.get());
    }

    /** The best balanced pairs on target or, if there is none, the nearest ones. */
    List<Candidate> candidates() {
        List<Pair> pairs = bestBalanced(this::isOnTarget, LISTED);
        return (pairs.isEmpty() ? aroundCentre() : pairs)
                .stream().map(this::candidate).toList();
    }

    /** The centre is always needed and the best balanced pair nearly always, so the two are solved side by side. */
    private void solveFirstPairs() {
        Pair likely = pairsUpTo(RATIOS[0], 1).stream().findFirst().orElse(centre);
        if (!likely.equals(centre)) {
            List<Double> solved = budget.inParallel(own -> solve(centre, own), own -> solve(likely, own));
            averages.put(centre, solved.get(0));
            averages.put(likely, solved.get(1));
        }
    }

    private Optional<Pair> first(Predicate<Pair> test) {
        return bestBalanced(test, 1).stream().findFirst();
    }

    /** Up to so many pairs that may be on target and pass the test, the best balanced first. */
    private List<Pair> bestBalanced(Predicate<Pair> test, int wanted) {
        List<Pair> passed = new ArrayList<>();
        for (int i = 0; i < RATIOS.length && passed.size() < wanted; i++) {
            double searched = i == 0 ? 0 : RATIOS[i - 1];
            pairsUpTo(RATIOS[i], slack).stream()
                    .filter(pair -> inControl.ratio(pair) > searched && test.test(pair))
                    .limit(wanted - passed.size())
                    .forEach(passed::add);
        }
        return passed;
    }

    private List<Pair> pairsUpTo(double ratio, double leeway) {
        double least = (1 - CusumDesign.TOLERANCE) * target / leeway;
        double most = (1 + CusumDesign.TOLERANCE) * target * leeway;
        double from = least * (1 + 1 / ratio);
        double to = most * (1 + ratio);
        return pairs(
                        inControl.upper().indicesBetween(from, to, centre.upper()),
                        inControl.lower().indicesBetween(from, to, centre.lower()))
                .filter(pair -> inControl.ratio(pair) <= ratio)
                .filter(pair -> inControl.approximate(pair) >= least && inControl.approximate(pair) <= most)
                .sorted(Comparator.comparingDouble(inControl::ratio))
                .toList();
    }

    private List<Pair> aroundCentre() {
        int[] uppers = IntStream.rangeClosed(Math.max(1, centre.upper() - 1), centre.upper())
                .toArray();
        int[] lowers = IntStream.rangeClosed(Math.max(1, centre.lower() - 1), centre.lower())
                .toArray();
        return pairs(uppers, lowers)
                .sorted(Comparator.comparingDouble(pair -> Math.abs(Math.log(average(pair) / target))))
                .toList();
    }

    private static Stream<Pair> pairs(int[] uppers, int[] lowers) {
        return IntStream.of(uppers)
                .boxed()
                .flatMap(upper -> IntStream.of(lowers).mapToObj(lower -> new Pair(upper, lower)));
    }

    private boolean isOnTarget(Pair pair) {
        return Math.abs(average(pair) - target) <= CusumDesign.TOLERANCE * target;
    }

    private boolean mayBeUnbiased(Pair pair) {
        return shifted.stream().allMatch(sides -> sides.approximate(pair) < slack * inControl.approximate(pair));
    }

    private double average(Pair pair) {
        return averages.computeIfAbsent(pair, key -> solve(pair, budget));
    }

    private double solve(Pair pair, WorkBudget payer) {
        return new RunLength(process, chart(pair)).average(payer);
    }

    private CusumChart chart(Pair pair) {
        DecisionIntervalGrid upper = inControl.upper();
        DecisionIntervalGrid lower = inControl.lower();
        return CusumChart.twoSided(
                upper.reference(), upper.limit(pair.upper()), lower.reference(), lower.limit(pair.lower()));
    }

    private Candidate candidate(Pair pair) {
        return CusumDesign.candidate(
                new RunLength(process, chart(pair)),
                average(pair),
                inControl.upper().average(pair.upper()),
                inControl.lower().average(pair.lower()),
                budget);
    }
}
