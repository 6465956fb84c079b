package org.verdict.comparison;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.verdict.internal.Internal;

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

    /** A group's mean less that of another, with its limits, which may be infinite. */
    @Internal
    public record Difference(int group, double estimate, double lower, double upper) {}

    private final Prepared data;
    private final Evidence evidence;
    private final Margins margins;
    private final HsuIntervals leads;

    private final OptionalDouble delta;
    private final List<Standing> standings;
    private final List<Warning> warnings;

    Comparison(Prepared data, OptionalDouble delta) {
        this.data = data;
        this.evidence = data.evidence();
        this.delta = delta;
        double[] means = data.means();
        List<Summary> groups = evidence.groups();
        margins = evidence.margins(evidence.alpha());
        leads = new HsuIntervals(groups, margins);
        standings = IntStream.range(0, means.length)
                .boxed()
                .sorted(Comparator.comparing((Integer i) -> i != leads.leader())
                        .thenComparing(i -> groups.get(i).n() == 0)
                        .thenComparingDouble(i -> 0 - groups.get(i).mean()))
                .map(i -> new Standing(
                        i,
                        data.counts()[i],
                        groups.get(i).n() == 0 ? Double.NaN : means[i] + 0.0,
                        data.lead(i, leads.lower(i)),
                        data.lead(i, leads.upper(i)),
                        leads.contends(i)))
                .toList();
        List<Warning> all = new ArrayList<>(unjudged());
        all.addAll(data.warnings());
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
        return evidence.pcsBound(margins, leads.leader());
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
        OptionalInt more = delta.isEmpty()
                ? OptionalInt.empty()
                : evidence.more(leads.contenders(), data.leadOver(leads.leader(), delta.getAsDouble()));
        double each = Arrays.stream(leads.contenders())
                .mapToDouble(data::observationsEach)
                .max()
                .orElseThrow();
        return more.stream()
                .mapToDouble(size -> Math.ceil(size * each))
                .filter(size -> size <= SecondStage.MOST)
                .mapToInt(size -> (int) size)
                .findFirst();
    }

    /**
     * The further observations, or exposure, that each group is likely to need, by its position in the data. Without a
     * delta they are those that would leave a winner. It is NaN where it cannot be told.
     */
    @Internal
    public double[] further() {
        if (verdict() != Verdict.UNDECIDED) {
            return new double[standings.size()];
        }
        double[] sizes = Allocation.of(data, margins, leads, data.leadOver(leads.leader(), delta.orElse(0)));
        if (sizes[leads.leader()] == 0 && !Arrays.stream(sizes).allMatch(Double::isFinite)) {
            sizes[leads.leader()] = Double.NaN;
        }
        double most = more().orElse(Integer.MAX_VALUE);
        return IntStream.range(0, sizes.length)
                .mapToDouble(i -> Math.min(most, Math.ceil(sizes[i] * data.observationsEach(i))))
                .map(size -> size <= SecondStage.MOST ? size : Double.NaN)
                .toArray();
    }

    /** Each other group less a control that was chosen beforehand, best first. The limits hold together. */
    @Internal
    public List<Difference> differencesFrom(int control) {
        return differences(control, evidence.alpha() / 2, standings.size());
    }

    /**
     * So many of the other groups less the leader, best first. The data chose the leader, so the limits are those that
     * hold for all pairs together.
     */
    @Internal
    public List<Difference> differencesFromLeader(int most) {
        return differences(leads.leader(), evidence.alpha() / standings.size(), most);
    }

    private List<Difference> differences(int base, double alpha, int most) {
        Margins wide = evidence.margins(alpha);
        return standings.stream()
                .map(Standing::group)
                .filter(group -> group != base)
                .limit(most)
                .map(group -> {
                    double one = data.offset(base, evidence.gap(group, base) + wide.of(group, base));
                    double other = data.offset(base, evidence.gap(group, base) - wide.of(base, group));
                    boolean known = evidence.groups().get(group).n() > 0
                            && evidence.groups().get(base).n() > 0;
                    return new Difference(
                            group,
                            known ? data.means()[group] - data.means()[base] : Double.NaN,
                            Math.min(one, other),
                            Math.max(one, other));
                })
                .toList();
    }

    /** What was done to the data first. */
    @Internal
    public Basis basis() {
        return data.basis();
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

    /**
     * Whether this contender is the smaller of a pair whose difference has no limit, as early in a sequence, or with no
     * blocks in common.
     */
    private boolean holdsUp(int group) {
        List<Summary> groups = evidence.groups();
        return (method() == Method.MEAN_SEQUENCE || evidence instanceof PairedGroups)
                && leads.contends(group)
                && evidence.rivalsOf(group)
                        .anyMatch(rival ->
                                groups.get(rival).n() >= groups.get(group).n()
                                        && Double.isInfinite(margins.of(group, rival)));
    }
}
