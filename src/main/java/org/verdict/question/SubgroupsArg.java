package org.verdict.question;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.verdict.sheet.declare.Arg;

/** The {@code subgroups} argument, a {@code ColumnChoice}. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PARAMETER)
@Arg(
        label = "Subgroups",
        words = "rows",
        value = "The column that names each measurement's subgroup; \"rows\" if each row holds the repeats of"
                + " one; or \"none\".")
public @interface SubgroupsArg {}
