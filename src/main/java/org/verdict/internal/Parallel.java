package org.verdict.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;

/** Runs numbered tasks on all cores. The calling thread takes part, and reports the {@link Progress}. */
public final class Parallel<T> {
    private final IntFunction<T> task;
    private final AtomicReferenceArray<T> results;
    private final AtomicReferenceArray<RuntimeException> failures;
    private final AtomicInteger next = new AtomicInteger();

    private Parallel(int count, IntFunction<T> task) {
        this.task = task;
        this.results = new AtomicReferenceArray<>(count);
        this.failures = new AtomicReferenceArray<>(count);
    }

    /**
     * The results of tasks 0 to {@code count - 1}, in order. When a task throws, no more are started, and the exception
     * of the lowest-numbered failing task is rethrown, so the outcome never depends on the number of cores.
     */
    public static <T> List<T> map(int count, IntFunction<T> task) {
        return new Parallel<>(count, task).run();
    }

    private List<T> run() {
        int count = results.length();
        int threads = Math.min(count, Runtime.getRuntime().availableProcessors());
        List<ForkJoinTask<?>> helpers = new ArrayList<>();
        for (int i = 1; i < threads; i++) {
            helpers.add(ForkJoinPool.commonPool().submit(this::work));
        }
        work();
        helpers.forEach(ForkJoinTask::join);
        List<T> ordered = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            if (failures.get(i) != null) {
                throw failures.get(i);
            }
            ordered.add(results.get(i));
        }
        return ordered;
    }

    private void work() {
        int count = results.length();
        for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
            int index = i;
            double from = (double) index / count;
            Progress.report(from);
            try {
                results.set(index, Progress.part(from, from + 1.0 / count, () -> task.apply(index)));
            } catch (RuntimeException e) {
                failures.set(index, e);
                next.set(count);
            }
        }
    }
}
