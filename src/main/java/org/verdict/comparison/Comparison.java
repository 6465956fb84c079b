package org.verdict.comparison;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** What {@link BestGroup} found. The verdict, the contenders and all the limits hold together at its confidence. */
public final class Comparison {
    /** The answer in a word. */
    public enum Verdict {
        /** The leader is the only contender. */
        WINNER,
        /** Others could be best, but the leader is within delta of whichever is. */
        GOOD_ENOUGH,
        /** Neither can be said yet. */
        UNDECIDED
    }

    /**
     * One group's result. Its lead is how much better its true mean is than the best of the others', whichever the
     * goal, so only the best group has a positive lead. The limits always include 0, and may be infinite.
     *
     * @param group its position in the data, from 0
     * @param mean its mean or rate of success, which is NaN if it has no values
     * @param contender whether it could be the best
     */
    public record Standing(int group, int n, double mean, double lower, double upper, boolean contender) {}

    private final ComparedGroups evidence;
    private final Margins margins;
    private final HsuIntervals leads;
    private final double unit;
    private final OptionalDouble delta;
    private final List<Standing> standings;
    private final List<Warning> warnings;

    /** The means are in the user's units, and {@code unit} is how many of those make 1 in the evidence. */
    Comparison(ComparedGroups evidence, double[] means, double unit, OptionalDouble delta, List<Warning> doubts) {
        this.evidence = evidence;
        this.unit = unit;
        this.delta = delta;
        List<Summary> groups = evidence.groups();
        margins = evidence.margins();
        leads = new HsuIntervals(groups, margins);
        standings = IntStream.range(0, means.length)
                .boxed()
                .sorted(Comparator.comparing((Integer i) -> i != leads.leader())
                        .thenComparing(i -> groups.get(i).n() == 0)
                        .thenComparingDouble(i -> 0 - groups.get(i).mean()))
                .map(i -> new Standing(
                        i,
                        (int) groups.get(i).n(),
                        groups.get(i).n() == 0 ? Double.NaN : means[i] + 0.0,
                        leads.lower(i) * unit + 0.0,
                        leads.upper(i) * unit,
                        leads.contends(i)))
                .toList();
        List<Warning> all = new ArrayList<>(unjudged());
        all.addAll(doubts);
        warnings = List.copyOf(all);
    }

    public Verdict verdict() {
        if (contenders().size() == 1) {
            return Verdict.WINNER;
        }
        return -leader().lower() <= delta.orElse(-1) ? Verdict.GOOD_ENOUGH : Verdict.UNDECIDED;
    }

    /** The group with the best mean. A tie goes to the larger group, and then to a fixed pseudo-random choice. */
    public Standing leader() {
        return standings.get(0);
    }

    /** All the groups, the best mean first. */
    public List<Standing> standings() {
        return standings;
    }

    /** The groups that could be best, the leader first. */
    public List<Standing> contenders() {
        return standings.stream().filter(Standing::contender).toList();
    }

    /**
     * A lower confidence bound on the probability that an experiment of these sizes puts the truly best group first.
     * With equal sizes and {@link BestGroup.Variances#EQUAL} it is Jeong, Kim and Jeon's. Each call computes it.
     */
    public double pcsBound() {
        return new PcsBound(evidence, margins, leads.leader()).value();
    }

    /**
     * How many further values of each contender will settle the matter to within delta, or 0 if it is settled. It is
     * empty without a delta, if a contender has too few values to show its spread, or if over 10^9 are needed. Each
     * call computes it.
     */
    public OptionalInt more() {
        if (verdict() != Verdict.UNDECIDED) {
            return OptionalInt.of(0);
        }
        return delta.isEmpty()
                ? OptionalInt.empty()
                : new SecondStage(evidence, leads.contenders()).size(delta.getAsDouble() / unit);
    }

    public Method method() {
        return evidence.method();
    }

    /** The doubts that the data raise, gravest first. */
    public List<Warning> warnings() {
        return warnings;
    }

    private List<Warning> unjudged() {
        List<Summary> groups = evidence.groups();
        if (groups.stream().anyMatch(g -> g.n() > 1) && groups.stream().noneMatch(method()::canJudge)) {
            return List.of(new Warning.NoSpread());
        }
        List<Integer> small = IntStream.range(0, groups.size())
                .filter(i -> !method().canJudge(groups.get(i)) || holdsUp(i))
                .boxed()
                .toList();
        return small.isEmpty() ? List.of() : List.of(new Warning.TooSmall(small));
    }

    /** Whether this contender is the smaller of a pair whose difference has no limit, as early in a sequence. */
    private boolean holdsUp(int group) {
        List<Summary> groups = evidence.groups();
        return method() == Method.MEAN_SEQUENCE
                && leads.contends(group)
                && evidence.rivalsOf(group)
                        .anyMatch(rival ->
                                groups.get(rival).n() >= groups.get(group).n()
                                        && Double.isInfinite(margins.of(group, rival)));
    }
}
