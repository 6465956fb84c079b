package org.verdict.question;

import java.util.List;
import java.util.function.Supplier;
import org.verdict.internal.Message;

/**
 * A record of a question's own {@code Output}s, the verdict first, with the words from which the common ones are made.
 */
public interface Answer {
    /**
     * What is said.
     *
     * @param sentences the answer itself
     * @param warnings those of the method, the gravest first
     */
    record Wording(Supplier<String> sentences, List<Message> warnings, String method) {}

    Verdict verdict();

    Wording wording();

    /** How it is coloured. A finding that has a direction is good or bad only by the user's goal. */
    default Verdict.Tone tone() {
        return verdict().badge().tone();
    }

    /** Whether a user would act alike on the answer to the same question that another reading of the table gives. */
    default boolean agreesWith(Answer other) {
        return verdict().equals(other.verdict());
    }
}
