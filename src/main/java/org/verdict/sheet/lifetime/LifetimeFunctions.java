package org.verdict.sheet.lifetime;

/** How long do they last? */
public final class LifetimeFunctions {
    private LifetimeFunctions() {}
}
