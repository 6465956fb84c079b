package org.verdict.question;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.verdict.sheet.declare.Arg;

/** The {@code by} argument, a {@code ColumnChoice}. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PARAMETER)
@Arg(
        label = "An answer for each",
        words = "columns",
        value = "Answers for each group of rows: a heading, several joined by \"and\", \"columns\" for each"
                + " column of values, or \"none\".")
public @interface ByArg {}
