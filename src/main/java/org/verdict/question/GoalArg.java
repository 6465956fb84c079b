package org.verdict.question;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.verdict.sheet.declare.Arg;

/** The {@code goal} argument of a question about a series, an {@code Optional<Better>}. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PARAMETER)
@Arg(label = "Better is the", value = "Which values are better, so that a change can be called good or bad.")
public @interface GoalArg {}
