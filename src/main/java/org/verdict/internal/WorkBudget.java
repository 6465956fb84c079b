package org.verdict.internal;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The work and memory that one result may cost. It counts steps, never time, so the same input is refused on every
 * machine. Estimates refuse early, spending catches what they missed, and spending reports the {@link Progress}. Every
 * refusal is a {@link WorkLimitException}. An instance is used by one thread.
 */
public final class WorkBudget {
    /** The usual limit, in steps of about a nanosecond on one core. */
    public static final double MOST_STEPS = 3e10;

    private static final double MOST_BYTES = 120e6;

    /** Work that its estimate allowed may run over the limit by this factor, so that it is not lost near its end. */
    private static final double OVERRUN = 1.5;

    private static final double REPORTS_PER_LIMIT = 4000;

    private final double limit;
    private final String remedy;
    private final Alternative alternative;
    private double spent;
    private double expected;
    private double nextReport;
    private double bytes;

    /** A budget of {@code limit} steps, in any unit; {@code remedy} tells the user what to reduce. */
    public WorkBudget(double limit, String remedy) {
        this(limit, remedy, null);
    }

    /** A budget whose refusals also offer an alternative to the remedy, unless it is null. */
    public WorkBudget(double limit, String remedy, Alternative alternative) {
        this.alternative = alternative;
        this.limit = limit;
        this.remedy = remedy;
        this.nextReport = limit / REPORTS_PER_LIMIT;
    }

    /** Refuses more than {@link #MOST_STEPS}, for work that is known in advance and so needs no running account. */
    public static void check(double steps, String remedy) {
        Checks.work(steps, MOST_STEPS, remedy);
    }

    /** Announces work to come, and refuses it if it is too much on top of what is spent. */
    public void expect(double steps) {
        require(spent + steps, limit);
        expected = Math.max(expected, spent + steps);
    }

    /** Pays for work as it is done. */
    public void spend(double steps) {
        spent += steps;
        if (spent > OVERRUN * limit) {
            throw exhausted();
        }
        if (spent > nextReport) {
            nextReport = spent + limit / REPORTS_PER_LIMIT;
            Progress.report(fractionDone());
        }
    }

    /**
     * Runs two tasks side by side, and then pays for the steps of both. Each has its own copy of this budget, so a
     * refusal does not depend on which is quicker.
     */
    public <T> List<T> inParallel(Function<WorkBudget, T> first, Function<WorkBudget, T> second) {
        List<WorkBudget> copies = Stream.generate(this::copy).limit(2).toList();
        double done = fractionDone();
        List<T> results =
                Progress.part(done, done, () -> Parallel.map(2, i -> (i == 0 ? first : second).apply(copies.get(i))));
        spend(copies.stream().mapToDouble(copy -> copy.spent - spent).sum());
        return results;
    }

    /** Pays for one stage of a recursion, and refuses at once if so many more of that size could not be paid for. */
    public void spendStage(double steps, double stagesAhead) {
        expect(steps + steps * Math.max(0, stagesAhead));
        spend(steps);
    }

    /** Pays for memory that is kept until the result is known. */
    public void keepMemory(double moreBytes) {
        requireMemory(moreBytes);
        bytes += moreBytes;
    }

    /** Makes sure of memory that is needed only for a moment. */
    public void requireMemory(double moreBytes) {
        require(bytes + moreBytes, MOST_BYTES);
    }

    /** Refuses a size that passes a limit of its own, with this budget's remedy. */
    public void require(double size, double largest) {
        Checks.work(size, largest, remedy, alternative);
    }

    /** The refusal for work that is too much by an unknown amount. */
    public WorkLimitException exhausted() {
        return new WorkLimitException(Double.POSITIVE_INFINITY, remedy, alternative);
    }

    private double fractionDone() {
        return spent == 0 ? 0 : spent / Math.max(expected, 1.1 * spent);
    }

    private WorkBudget copy() {
        WorkBudget copy = new WorkBudget(limit, remedy, alternative);
        copy.spent = spent;
        copy.bytes = bytes;
        return copy;
    }
}
