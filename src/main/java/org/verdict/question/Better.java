package org.verdict.question;

/** The words of {@code goal} in a question about a series: which way is better. */
public enum Better {
    LARGEST,
    SMALLEST;

    /** Whether a move of this sign is for the better. */
    public boolean welcomes(double move) {
        return this == LARGEST ? move > 0 : move < 0;
    }
}
