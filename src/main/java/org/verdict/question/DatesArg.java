package org.verdict.question;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.verdict.sheet.declare.Arg;

/** The {@code dates} argument, a {@code ColumnChoice}. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PARAMETER)
@Arg(label = "Dates", value = "The column of dates, years or period numbers; \"none\" takes the rows in their order.")
public @interface DatesArg {}
