package org.verdict.sheet.ranges;

import java.util.List;

/** Doubts about how a range was read, each of which is a clause of the status. */
public final class Doubts {
    private Doubts() {}

    /** The sentence with the clauses before its full stop. */
    public static String added(String sentence, List<String> clauses) {
        return clauses.isEmpty()
                ? sentence
                : sentence.substring(0, sentence.length() - 1) + "; " + String.join("; ", clauses) + ".";
    }
}
