package org.verdict.uno.why;

/** Ends a replay that cannot be sure of doing what Calc did. It is no error value, so IFERROR does not catch it. */
final class Untraceable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Untraceable() {
        super(null, null, false, false);
    }
}
