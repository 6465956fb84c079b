package org.verdict.sheet.declare;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The {@code seed} argument of a random method. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PARAMETER)
@Arg(value = "A whole number that fixes the random numbers: the same seed gives the same result.", otherwise = "1")
public @interface Seed {}
