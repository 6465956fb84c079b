package org.verdict.question;

/** The words of a {@code looks} argument: how often the user reads the answer while rows are added. */
public enum Looks {
    ONCE,
    REPEATED
}
