package org.verdict.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ParallelTest {
    private final AtomicInteger started = new AtomicInteger();
    private final AtomicInteger running = new AtomicInteger();

    @Test
    void theFirstFailingTaskIsReported() {
        assertThatThrownBy(() -> Parallel.map(100, i -> Checks.whole("task", i, 0, 9)))
                .hasMessageStartingWith("task is 10,");
    }

    @Test
    void tasksMayRunTasksOfTheirOwn() {
        List<Thread> reporters = new ArrayList<>();
        List<List<Integer>> table = Progress.observe(fraction -> reporters.add(Thread.currentThread()), () -> {
            Progress.report(0);
            return Parallel.map(300, row -> Parallel.map(7, column -> 7 * row + column));
        });
        assertThat(table.stream().flatMap(List::stream).toList())
                .isEqualTo(IntStream.range(0, 2100).boxed().toList());
        assertThat(reporters).containsOnly(Thread.currentThread());
    }

    @Test
    void progressComesOnlyOnTheCallingThread() {
        List<Thread> reporters = new ArrayList<>();
        Progress.observe(fraction -> reporters.add(Thread.currentThread()), () -> {
            Progress.report(0);
            return Parallel.map(100_000, i -> i);
        });
        assertThat(reporters).containsOnly(Thread.currentThread());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anErrorOnAnyThreadStopsEveryTask(boolean onTheCaller) {
        Thread caller = Thread.currentThread();
        Error error = new OutOfMemoryError("from a task");
        assertStops(error, fraction -> {}, index -> {
            if (started.get() > 1 && (Thread.currentThread() == caller) == onTheCaller) {
                throw error;
            }
        });
    }

    @Test
    void aFailingListenerStopsEveryTask() {
        RuntimeException closed = new IllegalStateException("The window is closed.");
        DoubleConsumer listener = fraction -> {
            if (started.get() > 1) {
                throw closed;
            }
        };
        assertStops(closed, listener, index -> {});
    }

    @Test
    void aFailingTaskStopsTheLaterOnes() {
        RuntimeException refusal = new IllegalArgumentException();
        assertStops(refusal, fraction -> {}, index -> {
            if (started.get() > 1 && index == 0) {
                throw refusal;
            }
        });
    }

    /** The tasks never end by themselves, so each core starts at most one, and only being stopped ends it. */
    private void assertStops(Throwable expected, DoubleConsumer listener, IntConsumer step) {
        int cores = Runtime.getRuntime().availableProcessors();
        assumeTrue(cores > 1);
        assertThatThrownBy(() -> Progress.observe(listener, () -> Parallel.map(1000, i -> forever(i, step))))
                .isSameAs(expected);
        assertThat(running).hasValue(0);
        assertThat(started.get()).isBetween(2, cores);
    }

    private Void forever(int index, IntConsumer step) {
        running.incrementAndGet();
        started.incrementAndGet();
        try {
            while (true) {
                step.accept(index);
                Progress.report(0.5);
                Thread.yield();
            }
        } finally {
            running.decrementAndGet();
        }
    }
}
