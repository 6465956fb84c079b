package org.verdict.sheet.declare;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Describes a named output, whose name is that of the record component in snake case. The first component is the
 * headline, unless the record is {@link Headlined}. A component is a number, a {@code String}, a {@link Block}, an
 * {@code Object} that is one of these, or a {@code Supplier} of one, which is called once, and only when asked for.
 * A supplier may throw an {@code InputException} to say why its output does not exist for these data.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Output {
    /** What the output is, as a sentence for the reference. */
    String value();

    /** Whether it is a table or a long column, which {@code "all"} leaves out. */
    boolean table() default false;
}
