package org.verdict.question;

/** The words of {@code cumulative}: whether the values are running totals. */
public enum Cumulative {
    /** They are if their heading says so, and are doubted if they never fall. */
    AUTO,
    YES,
    NO
}
