package org.verdict.internal;

/** Input of the wrong kind, such as text for a number. It shows as #VALUE!, and any other refusal as #NUM!. */
public final class WrongKindException extends AdviceException {
    private static final long serialVersionUID = 1L;

    public WrongKindException(String reason, Object... values) {
        super(reason, values);
    }

    public WrongKindException(Message reason) {
        super(reason);
    }
}
