package org.verdict.selection;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.verdict.internal.Text;
import org.verdict.selection.Region.Boundary;

/** A run of {@link KimNelson}. */
final class KimNelsonRace extends Race {
    private static final int SHORTEST_WAIT = 100;

    /** The share of a pair's error that giving up on two systems that always agree may add. */
    private static final double ERROR_OF_GIVING_UP = 0.01;

    final KimNelson procedure;

    private final double error;
    private final double waitForAgreeing;
    private final PairVariances variances;

    /** The boundary of each update, kept for the later replications of a simulation. */
    private final List<Boundary> boundaries = new ArrayList<>();

    private int updates;
    private boolean screening;
    private boolean passOrFail = true;
    private Boundary boundary;

    /** Two systems whose difference has not varied, and the stage until which it is waited for. */
    private record Stall(int one, int other, double until) {}

    KimNelsonRace(int systems, KimNelson procedure) {
        super(systems);
        this.procedure = procedure;
        this.error = procedure.pairError(systems);
        double run = procedure.delta() < 1
                ? StrictMath.log(ERROR_OF_GIVING_UP * error) / StrictMath.log1p(-procedure.delta())
                : 0;
        this.waitForAgreeing = Math.max(SHORTEST_WAIT, Math.ceil(run));
        this.variances = new PairVariances(this, procedure.batchSize());
    }

    @Override
    void judge(double[] row) {
        for (int i = 0; !screening && i < left; i++) {
            passOrFail &= row[alive[i]] == 0 || Math.abs(row[alive[i]]) == 1;
        }
        if (procedure.updateEvery() > 0 || !screening) {
            variances.add(row);
            if (stage == procedure.firstStage() + (long) updates * procedure.updateEvery()) {
                update();
            }
        }
        if (screening) {
            screen();
            if (variances.smallest() == 0
                    && left > 1
                    && onlyIdenticalRemain()
                    && stage >= waitFor(alive[0], alive[1])) {
                selectAmong(system -> true);
            }
        }
    }

    private void update() {
        int degrees = variances.estimate();
        if (updates == boundaries.size()) {
            boundaries.add(procedure.region().boundary(degrees, error, procedure.delta()));
        }
        boundary = boundaries.get(updates++);
        screening = screening
                || procedure.updateEvery() == 0
                || variances.smallest() > 0
                || stage >= longestStall().orElseThrow().until();
    }

    /** No pair's region is narrower than that of the smallest variance, which clears most systems at a glance. */
    private void screen() {
        double safe = largestSum() - boundary.halfWidth(variances.smallest(), stage);
        boolean any = false;
        for (int i = 0; i < left; i++) {
            if (sums[alive[i]] < safe && isBeaten(alive[i])) {
                eliminate(alive[i]);
                any = true;
            }
        }
        if (any) {
            removeEliminated();
        }
    }

    private boolean isBeaten(int system) {
        for (int i = 0; i < left; i++) {
            int other = alive[i];
            double behind = sums[other] - sums[system];
            if (behind > 0 && behind > halfWidth(system, other) && !isLevel(system, other)) {
                return true;
            }
        }
        return false;
    }

    private double halfWidth(int one, int other) {
        return boundary.halfWidth(variances.of(one, other), stage);
    }

    private boolean isLevel(int one, int other) {
        return Math.abs(sums[one] - sums[other]) <= stage * variances.noise(one, other);
    }

    /** Without variance a region has no width, so systems that survive together in one have never differed. */
    private boolean onlyIdenticalRemain() {
        for (int i = 1; i < left; i++) {
            if (variances.of(alive[0], alive[i]) > 0) {
                return false;
            }
        }
        return true;
    }

    private double waitFor(int one, int other) {
        return passOrFail && isLevel(one, other) ? waitForAgreeing : SHORTEST_WAIT;
    }

    private Optional<Stall> longestStall() {
        Stall longest = null;
        for (int i = 0; i < left; i++) {
            for (int j = i + 1; j < left; j++) {
                if (variances.of(alive[i], alive[j]) == 0
                        && (longest == null || waitFor(alive[i], alive[j]) > longest.until())) {
                    longest = new Stall(alive[i], alive[j], waitFor(alive[i], alive[j]));
                }
            }
        }
        return Optional.ofNullable(longest);
    }

    @Override
    void reset() {
        super.reset();
        variances.reset();
        updates = 0;
        screening = false;
        passOrFail = true;
    }

    @Override
    double work(int contenders) {
        return 15 + contenders * (5.0 + contenders);
    }

    @Override
    double setUpWork(double stages) {
        return procedure.region().work() * (procedure.updateEvery() == 0 ? 1 : stages / procedure.updateEvery());
    }

    @Override
    boolean accepts(double result) {
        return Math.abs(result) <= SelectionArguments.LARGEST_MEASUREMENT;
    }

    @Override
    String accepted() {
        return Text.format("a number of size %s at most", SelectionArguments.LARGEST_MEASUREMENT);
    }

    @Override
    double reversed(double result) {
        return -result;
    }

    @Override
    String statisticTitle(String leader, String rival) {
        return "lead of " + leader + " over " + rival;
    }

    @Override
    ChartPoint chartPoint(int leader, int rival) {
        double halfWidth = screening ? halfWidth(leader, rival) : Double.NaN;
        return new ChartPoint(score(rival, leader), halfWidth, 0 - halfWidth);
    }

    @Override
    double score(int system, int leader) {
        return isLevel(system, leader) ? 0 : sums[leader] - sums[system];
    }

    @Override
    Guarantee guarantee() {
        boolean proved = procedure.updateEvery() == 0
                && procedure.batchSize() == 1
                && !passOrFail
                && !procedure.region().equals(Region.COMBINED);
        return new Guarantee.ByDifference(procedure.pStar(), procedure.delta(), proved);
    }

    @Override
    Optional<Remark> remark() {
        if (updates == 0) {
            return Optional.of(new Remark.FirstStage(procedure.firstStage()));
        }
        if (!screening) {
            return longestStall().map(this::whyWaiting);
        }
        if (left == 1) {
            return Optional.empty();
        }
        int[] ranking = ranking();
        if (neverVaried(ranking[0], ranking[1])) {
            return Optional.of(new Remark.FirstLeadDecides(waitFor(ranking[0], ranking[1])));
        }
        return halfWidth(ranking[0], ranking[1]) == 0 ? Optional.of(new Remark.RegionClosed()) : Optional.empty();
    }

    /** Whether the difference of two systems had no variance at the last update that they shared. */
    boolean neverVaried(int one, int other) {
        return variances.of(one, other) == 0;
    }

    private Remark whyWaiting(Stall stall) {
        double updatesLeft = Math.max(1, Math.ceil((stall.until() - lastUpdate()) / procedure.updateEvery()));
        return new Remark.Stalled(
                stall.one(),
                stall.other(),
                isLevel(stall.one(), stall.other()),
                lastUpdate(),
                lastUpdate() + updatesLeft * procedure.updateEvery());
    }

    private long lastUpdate() {
        return procedure.firstStage() + (updates - 1L) * procedure.updateEvery();
    }
}
