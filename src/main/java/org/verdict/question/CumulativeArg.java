package org.verdict.question;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.verdict.sheet.declare.Arg;

/** The {@code cumulative} argument, a {@link Cumulative}. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PARAMETER)
@Arg(
        label = "Running totals",
        value = "Whether the values are running totals, whose differences are meant.",
        otherwise = "auto")
public @interface CumulativeArg {}
