package org.verdict.internal;

import java.util.function.DoubleConsumer;
import java.util.function.Supplier;

/**
 * Lets long work say how far it is. Only reports made on the observed thread are passed on, because Calc's user
 * interface may be touched only by the thread that Calc called.
 */
public final class Progress {
    static final DoubleConsumer UNHEARD = fraction -> {};

    private static final ThreadLocal<DoubleConsumer> LISTENER = ThreadLocal.withInitial(() -> UNHEARD);

    private Progress() {}

    static DoubleConsumer listener() {
        return LISTENER.get();
    }

    /**
     * Reports the fraction done, from 0 to 1. It is cheap enough to call every millisecond. It is also where a task of
     * {@link Parallel} that is no longer wanted is stopped, by an exception.
     */
    public static void report(double fraction) {
        LISTENER.get().accept(fraction);
    }

    /** Runs the work, with its reports going to the listener. */
    public static <T> T observe(DoubleConsumer listener, Supplier<T> work) {
        DoubleConsumer outer = LISTENER.get();
        LISTENER.set(listener);
        try {
            return work.get();
        } finally {
            LISTENER.set(outer);
        }
    }

    /** Runs one part of a larger work, so that the part's 0 to 1 is reported as {@code from} to {@code to}. */
    public static <T> T part(double from, double to, Supplier<T> work) {
        DoubleConsumer outer = LISTENER.get();
        return observe(fraction -> outer.accept(from + (to - from) * fraction), work);
    }
}
