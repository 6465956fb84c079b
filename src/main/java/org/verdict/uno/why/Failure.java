package org.verdict.uno.why;

import org.verdict.internal.Text;

/** Ends the replay of a formula at its first error. */
final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private Failure(String reason) {
        super(reason, null, false, false);
    }

    /** An error with a known reason. */
    static Failure because(String reason, Object... values) {
        return new Failure(Text.format(reason, values));
    }

    /** An error of Calc's own, or a construct that the replay cannot follow. */
    static Failure unexplained() {
        return new Failure("");
    }
}
