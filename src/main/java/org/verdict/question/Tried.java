package org.verdict.question;

import java.util.Optional;
import org.verdict.numerics.InputException;

/** A value, or the refusal that took its place. */
record Tried<T>(Optional<T> value, Optional<InputException> refusal) {
    /** The value, or else it throws the refusal. */
    T get() {
        return value.orElseThrow(refusal::orElseThrow);
    }
}
