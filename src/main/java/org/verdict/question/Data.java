package org.verdict.question;

/** The words of {@code data}: what a series holds. {@link Counts#areMeant} decides, unless the user does. */
public enum Data {
    AUTO,
    COUNTS,
    MEASUREMENTS
}
