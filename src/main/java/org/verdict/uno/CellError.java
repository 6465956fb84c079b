package org.verdict.uno;

/** The errors that a Verdict function returns, with Calc's codes for them. It is Java 8. */
enum CellError {
    NUM(503),
    VALUE(519);

    private static final long QUIET_NAN = 0x7FF8000000000000L;

    private final int code;

    CellError(int code) {
        this.code = code;
    }

    /** Calc reads a NaN's payload as an error code. */
    Double asResult() {
        return Double.longBitsToDouble(QUIET_NAN | code);
    }
}
