package org.verdict.bench;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Describes a JMH benchmark for the report. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@interface Goal {
    /** What one call does, as a row of the report. */
    String work();

    /** The longest that one warm call should take. The report names any benchmark that takes longer. */
    double milliseconds() default Double.POSITIVE_INFINITY;
}
