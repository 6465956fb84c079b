package org.verdict.sheet;

import org.verdict.numerics.InputException;

/** Input of the wrong kind, such as text for a number. It shows as #VALUE!, and any other refusal as #NUM!. */
final class WrongKindException extends InputException {
    private static final long serialVersionUID = 1L;

    WrongKindException(String reason, Object... values) {
        super(reason, values);
    }
}
