package org.verdict.internal;

import org.verdict.numerics.InputException;

/** Input of the wrong kind, such as text for a number. It shows as #VALUE!, and any other refusal as #NUM!. */
public final class WrongKindException extends InputException {
    private static final long serialVersionUID = 1L;

    public WrongKindException(String reason, Object... values) {
        super(reason, values);
    }
}
