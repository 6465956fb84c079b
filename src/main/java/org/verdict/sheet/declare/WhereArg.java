package org.verdict.sheet.declare;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The {@code where} argument, a {@code String}. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PARAMETER)
@Arg("Keeps some rows only, as in \"Ward=South and Year>=2020\".")
public @interface WhereArg {}
