package org.verdict.sheet;

import java.util.List;
import org.verdict.internal.AdviceException;
import org.verdict.internal.Alternative;
import org.verdict.internal.NoResultException;
import org.verdict.internal.Option;
import org.verdict.internal.WrongKindException;
import org.verdict.numerics.InputException;

/**
 * A call that has no value, with the reason in one sentence.
 *
 * @param wrongKind whether the cell shows #VALUE! rather than #NUM!
 * @param options what the reason advises
 */
public record Refusal(boolean wrongKind, String reason, List<Option> options) {
    /** One with no advice. */
    public Refusal(boolean wrongKind, String reason) {
        this(wrongKind, reason, List.of());
    }

    static Refusal of(InputException cause) {
        String reason =
                cause instanceof NoResultException noResult ? noResult.message(Refusal::advice) : cause.getMessage();
        return new Refusal(
                cause instanceof WrongKindException,
                reason,
                AdviceException.reasonFor(cause).options());
    }

    private static String advice(Alternative alternative) {
        return switch (alternative) {
            case SIMULATED_RUN_LENGTH -> "simulate with CUSUM_SIM";
            case EXACT_RUN_LENGTH -> "use CUSUM_ARL";
        };
    }
}
