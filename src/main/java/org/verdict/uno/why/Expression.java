package org.verdict.uno.why;

import java.util.List;

/** A parsed formula. */
sealed interface Expression {
    /** A {@code Double}, a {@code String}, an inline array, or null for a skipped argument. */
    record Literal(Object value) implements Expression {}

    /** A cell address, a range or a name, as written. */
    record Reference(String text) implements Expression {}

    /** A binary operator. */
    record Operation(String operator, Expression left, Expression right) implements Expression {}

    /** A function, named in upper case. */
    record Call(String function, List<Expression> arguments) implements Expression {}
}
