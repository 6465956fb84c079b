package org.verdict.question;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.verdict.sheet.declare.Arg;

/** The {@code confidence} argument, a {@code double}. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PARAMETER)
@Arg(label = "Confidence", share = true, value = "The confidence level, from 0.5 to 0.999999.", otherwise = "0.95")
public @interface ConfidenceArg {}
