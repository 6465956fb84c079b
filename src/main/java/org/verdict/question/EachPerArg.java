package org.verdict.question;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.verdict.sheet.declare.Arg;

/** The {@code per} argument of any other question, an {@code Optional<Per>}. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PARAMETER)
@Arg(label = "An answer per", value = "Answers for each such period of a column of dates.")
public @interface EachPerArg {}
