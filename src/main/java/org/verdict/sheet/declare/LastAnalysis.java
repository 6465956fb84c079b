package org.verdict.sheet.declare;

import java.lang.ref.SoftReference;
import java.util.Optional;
import java.util.function.Function;

/**
 * Keeps the result of a function's latest analysis. The cache of calls goes by their arguments, but calls that differ
 * often ask the same of the same numbers: one names the columns that another infers, or an unread cell has changed.
 *
 * @param <Q> all that the analysis depends on, compared by its content
 * @param <R> the result, which must be immutable
 */
public final class LastAnalysis<Q, R> {
    private final Function<Q, R> analysis;

    /** Soft, because it may be large, and does not count against the cache's limit. */
    private SoftReference<Entry<Q, R>> last = new SoftReference<>(null);

    private record Entry<Q, R>(Q request, R result) {}

    /** The analysis must read nothing but its request. */
    public LastAnalysis(Function<Q, R> analysis) {
        this.analysis = analysis;
    }

    /** The result for a request, computed unless the last was equal to it. */
    public synchronized R of(Q request) {
        return Optional.ofNullable(last.get())
                .filter(entry -> entry.request().equals(request))
                .map(Entry::result)
                .orElseGet(() -> analyse(request));
    }

    private R analyse(Q request) {
        R result = analysis.apply(request);
        last = new SoftReference<>(new Entry<>(request, result));
        return result;
    }
}
