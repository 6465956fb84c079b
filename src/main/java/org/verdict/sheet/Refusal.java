package org.verdict.sheet;

import java.util.List;
import org.verdict.internal.AdviceException;
import org.verdict.internal.Alternative;
import org.verdict.internal.Message;
import org.verdict.internal.NoResultException;
import org.verdict.internal.Option;
import org.verdict.internal.WrongKindException;
import org.verdict.numerics.InputException;

/**
 * A call that has no value, with the reason in one sentence.
 *
 * @param wrongKind whether the cell shows #VALUE! rather than #NUM!
 *
 */
public record Refusal(boolean wrongKind, Message message) {
    /** One with no advice. */
    public Refusal(boolean wrongKind, String reason) {
        this(wrongKind, Message.of("%s", reason));
    }

    /** Two are equal if they say the same, however their sentences were put together. */
    @Override
    public boolean equals(Object other) {
        return other instanceof Refusal refusal && wrongKind == refusal.wrongKind && reason().equals(refusal.reason());
    }

    @Override
    public int hashCode() {
        return reason().hashCode();
    }

    /** The reason as a formula gives it. */
    public String reason() {
        return message.toString();
    }

    /** What the reason advises. */
    public List<Option> options() {
        return message.options();
    }

    @Override
    public String toString() {
        return reason();
    }

    static Refusal of(InputException cause) {
        return cause instanceof NoResultException noResult
                ? new Refusal(false, noResult.message(Refusal::advice))
                : new Refusal(cause instanceof WrongKindException, AdviceException.reasonFor(cause));
    }

    private static String advice(Alternative alternative) {
        return switch (alternative) {
            case SIMULATED_RUN_LENGTH -> "simulate with CUSUM_SIM";
            case EXACT_RUN_LENGTH -> "use CUSUM_ARL";
        };
    }
}
