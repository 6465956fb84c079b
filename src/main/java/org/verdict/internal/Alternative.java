package org.verdict.internal;

/** Another way to an answer, which a refusal can offer. The sheet layer names the function that takes that way. */
public enum Alternative {
    SIMULATED_RUN_LENGTH("simulate the run length"),
    EXACT_RUN_LENGTH("compute the exact average run length");

    private final String advice;

    Alternative(String advice) {
        this.advice = advice;
    }

    /** The advice for a Java caller. */
    String advice() {
        return advice;
    }
}
