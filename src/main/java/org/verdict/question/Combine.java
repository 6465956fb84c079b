package org.verdict.question;

/** The words of {@code combine}: what is done with the values of a period that has several rows. */
public enum Combine {
    /** Counts are added, and measurements averaged. */
    AUTO,
    SUM,
    MEAN
}
