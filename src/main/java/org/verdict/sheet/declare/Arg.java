package org.verdict.sheet.declare;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.verdict.sheet.ranges.Cells;

/**
 * Describes an argument, whose name is that of the parameter in snake case. The parameter is a {@code double},
 * {@code int}, {@code long}, {@code boolean}, an enum (a word), a {@link NumberOr}, a {@code double[]} (one series),
 * {@link Cells} (any other range), a type with a static method {@code of(Cells)}, a {@code Grid} (a table) or a
 * {@code PeriodChoice}. One that may be left out but has no default is an {@code Optional} of one of these, an
 * {@code OptionalDouble} or an {@code OptionalInt}. A {@code String} and a {@code ColumnChoice} may always be left out.
 *
 * <p>To describe an argument once for several functions, put this on an annotation, as in {@link Seed}. To share a run
 * of arguments, put it on the components of a record and take that record as a parameter.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.PARAMETER, ElementType.ANNOTATION_TYPE})
public @interface Arg {
    /** The help, as a sentence. The valid words and the default are added to it. */
    String value();

    /** The default, as a user would type it. Giving one makes the argument optional. */
    String otherwise() default "";

    /** Whether 0 is a value of this optional argument; if not, it is taken for an empty cell. */
    boolean keepsZero() default false;

    /** A clause for the reason, if an optional argument is given several cells where one belongs. */
    String ifSeveral() default "";

    /** Another name by which it may be given. */
    String alias() default "";

    /** For a question, the few plain words beside it in the dialog and on the report. Without them it is in neither. */
    String label() default "";

    /** Whether it is a number from 0 to 1 that the dialog and the report show as a percentage. */
    boolean share() default false;

    /** For a column, the words besides "none" that it takes in place of a heading. */
    String[] words() default {};
}
