package org.verdict.sheet.poll;

/** Which answer leads? */
public final class PollFunctions {
    private PollFunctions() {}
}
