package org.verdict.internal;

import java.util.function.Function;
import org.verdict.numerics.InputException;

/** Valid input for which a method has no result. It may offer another method, which each layer words in its own way. */
public class NoResultException extends InputException {
    private static final long serialVersionUID = 1L;

    private final String reason;
    private final Alternative alternative;

    /**
     * Refuses the input.
     *
     * @param reason a sentence without its full stop, which ends by saying what to change
     * @param alternative null if there is none
     */
    public NoResultException(String reason, Alternative alternative) {
        super("%s", sentence(reason, alternative, Alternative::advice));
        this.reason = reason;
        this.alternative = alternative;
    }

    /** The message, with the alternative in the caller's words. */
    public String message(Function<Alternative, String> advice) {
        return sentence(reason, alternative, advice);
    }

    private static String sentence(String reason, Alternative alternative, Function<Alternative, String> advice) {
        return reason + (alternative == null ? "" : ", or " + advice.apply(alternative)) + ".";
    }
}
