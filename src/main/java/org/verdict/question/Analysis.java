package org.verdict.question;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/**
 * The work of a question's method. Two are taken to give the same result if the question's settings and these data are
 * equal, whichever cells they were read from.
 *
 * @param work must not touch the table, and must return a result that is immutable and does not hold the table
 * @param data all that the work takes from the table, as arrays or as values that are compared by their content
 */
public record Analysis<R>(Supplier<R> work, List<Object> data) {
    public static <R> Analysis<R> of(Supplier<R> work, Object... data) {
        return new Analysis<>(work, Arrays.asList(data));
    }
}
