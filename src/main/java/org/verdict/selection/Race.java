package org.verdict.selection;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.verdict.internal.Checks;
import org.verdict.internal.TieBreak;

/**
 * One run of a {@link Procedure}, fed a stage at a time. It looks for the largest mean. Where the procedure tosses a
 * coin, the toss is a fixed function of the results so far. A race is for one thread.
 */
public abstract sealed class Race
        permits KimNelsonRace, PaulsonRace, BechhoferKieferSobelRace, BechhoferKulkarniRace, SobelHuyettRace {
    final int systems;
    final double[] sums;

    /** Its first {@link #left} entries are the systems in the race, in order. */
    final int[] alive;

    int left;
    int stage;
    long observations;
    boolean tieBroken;

    /** Given a number of tied candidates, picks one. */
    IntUnaryOperator coin = this::tossByResults;

    private final int[] eliminatedAt;
    private int fingerprint;

    /** What a chart shows of a stage: the statistic that decides, and the limits at which it does, or NaN. */
    record ChartPoint(double statistic, double upper, double lower) {}

    Race(int systems) {
        this.systems = SelectionArguments.k(systems);
        this.sums = new double[systems];
        this.alive = IntStream.range(0, systems).toArray();
        this.eliminatedAt = new int[systems];
        this.left = systems;
    }

    /** The systems that the next stage samples; none once one is selected. */
    public int[] wanted() {
        return left == 1 ? new int[0] : Arrays.copyOf(alive, left);
    }

    /**
     * Runs one stage, asking {@code results} once for each of the {@link #wanted} systems.
     *
     * @throws IllegalStateException if a system is selected already
     */
    public final void observe(IntToDoubleFunction results) {
        if (left == 1) {
            throw new IllegalStateException("The race is over");
        }
        int[] wanted = wanted();
        double[] row = new double[systems];
        for (int system : wanted) {
            row[system] = results.applyAsDouble(system);
            if (!accepts(row[system])) {
                Checks.that("The result of system " + system, row[system], false, accepted());
            }
        }
        for (int system : wanted) {
            fingerprint = 31 * fingerprint + Double.hashCode(row[system] + 0.0) + 1;
        }
        take(row);
    }

    /** The selected system; empty while sampling goes on. */
    public final OptionalInt selected() {
        return left == 1 ? OptionalInt.of(alive[0]) : OptionalInt.empty();
    }

    /** The number of stages run. */
    public final int stage() {
        return stage;
    }

    /** The number of results taken from all systems together. */
    public final long observations() {
        return observations;
    }

    /** The number of results taken from one system. */
    public int observations(int system) {
        return eliminatedAt(system).orElse(stage);
    }

    /** The stage at which a system left the race; empty while it is in, and for the selected one. */
    public final OptionalInt eliminatedAt(int system) {
        return eliminatedAt[system] == 0 ? OptionalInt.empty() : OptionalInt.of(eliminatedAt[system]);
    }

    /** Runs one stage on valid results, which are indexed by system. */
    void take(double[] row) {
        stage++;
        observations += left;
        for (int i = 0; i < left; i++) {
            sums[alive[i]] += row[alive[i]];
        }
        judge(row);
    }

    /** Eliminates or selects, now that the row is in the sums. */
    abstract void judge(double[] row);

    /** Returns to the start, so that a simulation allocates nothing per replication. */
    void reset() {
        Arrays.fill(sums, 0);
        Arrays.fill(eliminatedAt, 0);
        Arrays.setAll(alive, system -> system);
        left = systems;
        stage = 0;
        observations = 0;
        tieBroken = false;
    }

    /** The work of a stage among so many systems, in steps of about a nanosecond. */
    double work(int contenders) {
        return 10 + 4 * contenders;
    }

    /** The work for so many stages that is done once, however often the race is reset. */
    double setUpWork(double stages) {
        return 0;
    }

    boolean accepts(double result) {
        return result == 0 || result == 1;
    }

    /** What {@link #accepts} allows, in words. */
    String accepted() {
        return "1 (pass) or 0 (fail)";
    }

    /** The result on the reversed scale, on which the smallest mean is the largest. */
    double reversed(double result) {
        return 1 - result;
    }

    /** The title of the statistic that decides, given the names of the two systems that it follows. */
    abstract String statisticTitle(String leader, String rival);

    abstract ChartPoint chartPoint(int leader, int rival);

    /** What a trace shows for one system. */
    double score(int system, int leader) {
        return sums[system];
    }

    abstract Guarantee guarantee();

    /** Why there is no selection yet, or how the race goes on. */
    Optional<Remark> remark() {
        return Optional.empty();
    }

    /** The systems from the most to the least promising: those that lasted longest, and then by their sums. */
    final int[] ranking() {
        Comparator<Integer> byLasting =
                Comparator.comparing(system -> -eliminatedAt(system).orElse(Integer.MAX_VALUE));
        return IntStream.range(0, systems)
                .boxed()
                .sorted(byLasting.thenComparing(system -> -sums[system]))
                .mapToInt(system -> system)
                .toArray();
    }

    final double largestSum() {
        double largest = sums[alive[0]];
        for (int i = 1; i < left; i++) {
            largest = Math.max(largest, sums[alive[i]]);
        }
        return largest;
    }

    /** Notes that a system is out. It counts as in the race until {@link #removeEliminated}. */
    final void eliminate(int system) {
        eliminatedAt[system] = stage;
    }

    final void removeEliminated() {
        int kept = 0;
        for (int i = 0; i < left; i++) {
            if (eliminatedAt[alive[i]] == 0) {
                alive[kept++] = alive[i];
            }
        }
        left = kept;
    }

    /** Ends the race in favour of one of the systems that qualify. */
    final void selectAmong(IntPredicate qualifies) {
        int[] tied = Arrays.stream(alive, 0, left).filter(qualifies).toArray();
        tieBroken = tied.length > 1;
        int winner = tied[tieBroken ? coin.applyAsInt(tied.length) : 0];
        for (int i = 0; i < left; i++) {
            if (alive[i] != winner) {
                eliminate(alive[i]);
            }
        }
        removeEliminated();
    }

    private int tossByResults(int candidates) {
        return TieBreak.choose(candidates, fingerprint, stage, systems);
    }
}
