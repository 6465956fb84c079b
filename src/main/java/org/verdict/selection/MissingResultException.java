package org.verdict.selection;

import org.verdict.numerics.InputException;

/** A system that is still in the race lacks a result, although later ones of it are recorded. */
public final class MissingResultException extends InputException {
    private static final long serialVersionUID = 1L;

    private final int system;
    private final int index;

    MissingResultException(String name, int system, int index) {
        super("data at observation %s of %s is missing, but that system is still in the race.", index + 1, name);
        this.system = system;
        this.index = index;
    }

    /** The system, counted from 0. */
    public int system() {
        return system;
    }

    /** The place of the gap among the system's results, counted from 0. */
    public int index() {
        return index;
    }
}
