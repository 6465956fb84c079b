package org.verdict.numerics;

import org.verdict.internal.Text;

/** Input that is out of range, past a limit or without a solution. The message is one sentence for the user. */
public class InputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** Fills each {@code %s} of the reason with a value, as {@link Text#format} does. */
    public InputException(String reason, Object... values) {
        super(Text.format(reason, values));
    }
}
