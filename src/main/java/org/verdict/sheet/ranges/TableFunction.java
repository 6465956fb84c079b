package org.verdict.sheet.ranges;

import java.util.List;
import java.util.function.Supplier;
import org.verdict.internal.WrongKindException;
import org.verdict.numerics.InputException;

/** The functions that read a whole table, to which a reason sends data that a paper's procedure cannot take. */
public enum TableFunction {
    VERDICT_MONITOR,
    VERDICT_CHANGES,
    VERDICT_BEST,
    VERDICT_POLL,
    VERDICT_LIFE;

    /** The result of reading a range. A refusal gains what this function does instead. */
    public <T> T unlessRefused(Supplier<T> reading, String does) {
        try {
            return reading.get();
        } catch (InputException e) {
            throw instead(e, does);
        }
    }

    /** The same refusal, ending in what this function does instead, such as "takes groups of any sizes". */
    public InputException instead(InputException refusal, String does) {
        String reason = Doubts.added(refusal.getMessage(), List.of(this + " " + does));
        return refusal instanceof WrongKindException
                ? new WrongKindException("%s", reason)
                : new InputException("%s", reason);
    }
}
