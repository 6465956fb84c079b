package org.verdict.selection;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/**
 * A run of {@link Procedure#bechhoferKulkarni}. A success keeps the turn with its system, so the systems are compared
 * only after a failure.
 */
final class BechhoferKulkarniRace extends Race {
    private static final int UNDECIDED = -1;

    /** Among systems that tie for the turn, those with the highest value are preferred. */
    IntUnaryOperator preference = system -> 0;

    private final int n;
    private final int[] failures;
    private final int[] tied;
    private int turn = UNDECIDED;
    private int successesToWin;

    BechhoferKulkarniRace(int systems, int n) {
        super(systems);
        this.n = n;
        this.failures = new int[systems];
        this.tied = new int[systems];
    }

    @Override
    public int[] wanted() {
        return left == 1 ? new int[0] : new int[] {turn()};
    }

    @Override
    public int observations(int system) {
        return (int) sums[system] + failures[system];
    }

    /** The most observations that a system can be asked for. */
    int sampleSize() {
        return n;
    }

    /** The system to sample next. */
    int turn() {
        if (turn == UNDECIDED) {
            turn = chooseTurn();
            successesToWin = successesToWin(turn);
        }
        return turn;
    }

    @Override
    void take(double[] row) {
        int system = turn();
        stage++;
        observations++;
        sums[system] += row[system];
        failures[system] += 1 - (int) row[system];
        judge(row);
    }

    @Override
    void judge(double[] row) {
        if (row[turn] == 0) {
            turn = UNDECIDED;
        } else if (sums[turn] < successesToWin) {
            return;
        }
        double top = largestSum();
        for (int system = 0; system < systems; system++) {
            if (sums[system] == top && cannotBePassed(system)) {
                selectAmong(other -> sums[other] == top && cannotBePassed(other));
                return;
            }
        }
    }

    private boolean cannotBePassed(int system) {
        for (int other = 0; other < systems; other++) {
            if (other != system && n - failures[other] > sums[system]) {
                return false;
            }
        }
        return true;
    }

    /** The most successes that any other system can still reach. */
    private int successesToWin(int system) {
        int fewest = n;
        for (int other = 0; other < systems; other++) {
            fewest = other == system ? fewest : Math.min(fewest, failures[other]);
        }
        return n - fewest;
    }

    private int chooseTurn() {
        int count = 0;
        long best = Long.MIN_VALUE;
        for (int system = 0; system < systems; system++) {
            // The fewest failures first, and then the most successes.
            long claim = (long) sums[system] - (n + 1L) * failures[system];
            if (claim >= best && observations(system) < n) {
                count = claim > best ? 0 : count;
                tied[count++] = system;
                best = claim;
            }
        }
        int start = count == 1 ? 0 : coin.applyAsInt(count);
        int chosen = tied[start];
        for (int i = 1; i < count; i++) {
            int system = tied[(start + i) % count];
            chosen = preference.applyAsInt(system) > preference.applyAsInt(chosen) ? system : chosen;
        }
        return chosen;
    }

    @Override
    void reset() {
        super.reset();
        Arrays.fill(failures, 0);
        turn = UNDECIDED;
    }

    @Override
    double work(int contenders) {
        return 10 + 3 * systems;
    }

    @Override
    String statisticTitle(String leader, String rival) {
        return "successes of " + leader;
    }

    @Override
    ChartPoint chartPoint(int leader, int rival) {
        return new ChartPoint(sums[leader], successesToWin(leader), Double.NaN);
    }

    @Override
    Guarantee guarantee() {
        return new Guarantee.BestOfCurtailedSample(n);
    }

    @Override
    Optional<Remark> remark() {
        return Optional.of(new Remark.TiedTurns());
    }
}
