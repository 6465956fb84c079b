package org.verdict.uno.why;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.verdict.internal.Text;

/**
 * An error value met in a replay. It is thrown where it stands for a single value, and is an element like any other
 * inside an array. Its details are found on demand, because a range may hold thousands of errors that do not matter.
 */
final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Supplier<String> reason;
    private final transient BooleanSupplier notAvailable;

    Failure(Supplier<String> reason, BooleanSupplier notAvailable) {
        super(null, null, false, false);
        this.reason = reason;
        this.notAvailable = notAvailable;
    }

    /** An error with a known reason. */
    static Failure because(String reason, Object... values) {
        return new Failure(() -> Text.format(reason, values), () -> false);
    }

    /** An error of one of Calc's own functions or operators, which has no reason to give. */
    static Failure ofCalc(boolean notAvailable) {
        return new Failure(() -> "", () -> notAvailable);
    }

    /** The value of a calculation, or the error that it ends in. */
    static Object attempt(Supplier<Object> calculation) {
        try {
            return calculation.get();
        } catch (Failure e) {
            return e;
        }
    }

    /** A single value, which is thrown if it is an error. */
    static Object unless(Object value) {
        if (value instanceof Failure failure) {
            throw failure;
        }
        return value;
    }

    /** A sentence, or "" for an error of Calc's own. */
    String reason() {
        return reason.get();
    }

    /** Whether it is #N/A, which ISNA and IFNA tell from the others. */
    boolean isNotAvailable() {
        return notAvailable.getAsBoolean();
    }
}
