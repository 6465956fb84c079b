package org.verdict.uno.why;

import java.util.List;

/** A parsed formula. */
sealed interface Expression {
    /** A {@code Double}, a {@code String}, an inline array, a {@link Failure}, or null for a skipped argument. */
    record Literal(Object value) implements Expression {}

    /** A cell address, a range or a name, as written. */
    record Reference(String text) implements Expression {
        boolean isInAnotherFile() {
            return text.contains("'#");
        }

        /** Calc names the second sheet of a range only if it differs from the first. */
        boolean spansSheets() {
            return text.matches("[^\\[]*:[^\\[]*\\.[^\\[]*");
        }
    }

    /** A binary operator. */
    record Operation(String operator, Expression left, Expression right) implements Expression {}

    /** A function, named in upper case. */
    record Call(String function, List<Expression> arguments) implements Expression {}
}
