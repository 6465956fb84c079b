package org.verdict.sheet.changes;

/** Did it change, and when? */
public final class ChangesFunctions {
    private ChangesFunctions() {}
}
