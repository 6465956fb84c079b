package org.verdict.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;

/**
 * Runs numbered tasks on all cores. The calling thread takes part, and reports the {@link Progress}. However the work
 * ends, no task is still running when {@link #map} returns or throws.
 */
public final class Parallel<T> {
    /** The rank of a failure that is no one task's answer, and so comes before those of all tasks. */
    private static final int BEFORE_ALL = -1;

    private final IntFunction<T> task;
    private final AtomicReferenceArray<T> results;
    private final AtomicInteger next = new AtomicInteger();

    /** The number of the first task that failed. Tasks after it are no longer wanted. */
    private volatile int firstFailed;

    private Throwable failure;

    private Parallel(int count, IntFunction<T> task) {
        this.task = task;
        this.results = new AtomicReferenceArray<>(count);
        this.firstFailed = count;
    }

    /**
     * The results of tasks 0 to {@code count - 1}, in order. When a task throws, the exception of the lowest-numbered
     * failing task is rethrown, so the outcome never depends on the number of cores. An {@link Error}, or an exception
     * from the progress listener, comes before those. Tasks that are no longer wanted are not started, and those under
     * way are stopped at their next {@link Progress#report}.
     */
    public static <T> List<T> map(int count, IntFunction<T> task) {
        return new Parallel<>(count, task).run();
    }

    private List<T> run() {
        int count = results.length();
        int threads = Math.min(count, Runtime.getRuntime().availableProcessors());
        List<ForkJoinTask<?>> helpers = new ArrayList<>();
        try {
            for (int i = 1; i < threads; i++) {
                helpers.add(ForkJoinPool.commonPool().submit(() -> work(Progress.UNHEARD)));
            }
        } catch (RuntimeException | Error e) {
            fail(BEFORE_ALL, e);
        }
        work(Progress.listener());
        for (ForkJoinTask<?> helper : helpers) {
            helper.join();
        }
        rethrowFailure();
        List<T> ordered = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            ordered.add(results.get(i));
        }
        return ordered;
    }

    private void work(DoubleConsumer listener) {
        for (int index = next.getAndIncrement(); index < firstFailed; index = next.getAndIncrement()) {
            try {
                results.set(index, runTask(index, listener));
            } catch (RuntimeException e) {
                fail(index, e);
            } catch (Error e) {
                fail(BEFORE_ALL, e);
            }
        }
    }

    private T runTask(int index, DoubleConsumer listener) {
        report(index, 0, listener);
        return Progress.observe(fraction -> report(index, fraction, listener), () -> task.apply(index));
    }

    private void report(int index, double fraction, DoubleConsumer listener) {
        if (index > firstFailed) {
            throw new CancellationException();
        }
        try {
            listener.accept((index + fraction) / results.length());
        } catch (RuntimeException e) {
            fail(BEFORE_ALL, e);
            throw e;
        }
    }

    private synchronized void fail(int rank, Throwable thrown) {
        if (rank < firstFailed) {
            firstFailed = rank;
            failure = thrown;
        }
    }

    private synchronized void rethrowFailure() {
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
    }
}
