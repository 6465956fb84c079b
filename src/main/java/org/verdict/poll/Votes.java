package org.verdict.poll;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.verdict.internal.Checks;
import org.verdict.numerics.InputException;

/** The answers to one question. Options count from 0. */
public final class Votes {
    private static final double MOST_RESPONDENTS = 1e12;
    private static final int MOST_OPTIONS = 10_000;

    /** Respondents who ticked the same two or more options. */
    private record Shared(Set<Integer> options, long count) {}

    private final long[] totals;
    private final List<Shared> shared;
    private final long respondents;

    private Votes(long[] totals, List<Shared> shared, double respondents) {
        if (totals.length > MOST_OPTIONS) {
            throw new InputException(
                    "There are %s different answers, but a poll may have %s.", totals.length, MOST_OPTIONS);
        }
        this.totals = totals;
        this.shared = shared;
        this.respondents = (long) Checks.between("The number of answers", respondents, 1, MOST_RESPONDENTS);
    }

    /** Each respondent chose one option, and these are the totals. */
    public static Votes of(long... totals) {
        double sum = IntStream.range(0, totals.length)
                .mapToDouble(i -> Checks.notNegative(Checks.element("votes", i), (double) totals[i]))
                .sum();
        return new Votes(totals.clone(), List.of(), sum);
    }

    /** Respondents could tick several of so many options; the map gives how many ticked each set. */
    public static Votes ofTicks(int options, Map<? extends Collection<Integer>, Long> counts) {
        long[] totals = new long[Checks.whole("The number of options", options, 0, Integer.MAX_VALUE)];
        List<Shared> sets = counts.entrySet().stream()
                .map(entry -> new Shared(
                        entry.getKey().stream()
                                .map(option -> Checks.whole("An option", option, 0, options - 1))
                                .collect(Collectors.toSet()),
                        (long) Checks.notNegative("A count", entry.getValue().doubleValue())))
                .toList();
        sets.forEach(set -> set.options().forEach(option -> totals[option] += set.count()));
        return new Votes(
                totals,
                sets.stream().filter(set -> set.options().size() > 1).toList(),
                sets.stream().mapToDouble(set -> (double) set.count()).sum());
    }

    /** The number of people who answered. */
    public long respondents() {
        return respondents;
    }

    /** The votes for an option. */
    public long total(int option) {
        return totals[option];
    }

    /** Whether anyone ticked more than one option. */
    public boolean hasSeveralTicks() {
        return !shared.isEmpty();
    }

    int options() {
        return totals.length;
    }

    /** For each option, how many ticked both it and this one. */
    long[] sharedWith(int option) {
        long[] both = new long[totals.length];
        for (Shared set : shared) {
            if (set.options().contains(option)) {
                set.options().forEach(other -> both[other] += set.count());
            }
        }
        return both;
    }
}
