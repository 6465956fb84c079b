package org.verdict.internal;

import org.verdict.numerics.InputException;

/** A refusal that says, as data too, what to give instead. */
public class AdviceException extends InputException {
    private static final long serialVersionUID = 1L;

    private final transient Message reason;

    /** Offers each {@link Option} among the values. */
    public AdviceException(String reason, Object... values) {
        this(Message.of(reason, values));
    }

    public AdviceException(Message reason) {
        super("%s", reason);
        this.reason = reason;
    }

    /** The reason for any refusal, with whatever it advises. */
    public static Message reasonFor(InputException refusal) {
        return refusal instanceof AdviceException advised ? advised.reason : Message.of("%s", refusal.getMessage());
    }
}
