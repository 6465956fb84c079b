package org.verdict.internal;

/**
 * A piece of advice as data: an argument, and the value to give it.
 *
 * @param value a {@code String} or a {@code Double}
 */
public record Option(String argument, Object value) {
    /** The value as a formula would have it. */
    public String written() {
        return value instanceof String text ? '"' + text.replace("\"", "\"\"") + '"' : Text.format("%s", value);
    }

    /** The words that follow "give", as in {@code kind as "rate"}. */
    @Override
    public String toString() {
        return argument + " as " + written();
    }
}
