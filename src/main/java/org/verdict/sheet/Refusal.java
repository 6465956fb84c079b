package org.verdict.sheet;

import org.verdict.internal.WrongKindException;
import org.verdict.numerics.InputException;

/**
 * A call that has no value, with the reason in one sentence.
 *
 * @param wrongKind whether the cell shows #VALUE! rather than #NUM!
 */
public record Refusal(boolean wrongKind, String reason) {
    static Refusal of(InputException cause) {
        return new Refusal(cause instanceof WrongKindException, cause.getMessage());
    }
}
