package org.verdict.question;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.verdict.sheet.declare.Arg;

/** The {@code per} argument of a question about a series, an {@code Optional<Per>}. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PARAMETER)
@Arg(label = "Combine rows per", value = "The period whose rows are combined.")
public @interface PerArg {}
