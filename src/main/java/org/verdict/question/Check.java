package org.verdict.question;

import java.util.Arrays;
import java.util.Collection;

/**
 * One of the things that were checked for an answer.
 *
 * @param claim what holds if it passed, in a few words, such as "No wild values"
 */
public record Check(String claim, boolean passed) {
    /** One that passes unless there is a warning of one of some kinds. */
    public static Check unless(String claim, Collection<?> warnings, Object... kinds) {
        return new Check(
                claim,
                warnings.stream()
                        .noneMatch(warning -> Arrays.stream(kinds)
                                .anyMatch(kind ->
                                        kind instanceof Class<?> type ? type.isInstance(warning) : kind == warning)));
    }
}
