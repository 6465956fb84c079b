package org.verdict.sheet.declare;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a static method a spreadsheet function. Its parameters are described by {@link Arg}. It returns a number, a
 * {@code String}, a {@link Block}, or a record whose components are its named {@link Output}s.
 *
 * <p>A question is declared by marking the record of its arguments instead.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface SheetFunction {
    /** The name that users type and workbooks store. It is permanent. */
    String name();

    /** One or two short sentences for the Function Wizard. */
    String help();

    /** What the reference adds to the help: special cases and limits. */
    String notes() default "";

    /** For a function with named outputs, the argument that {@code output} follows. */
    String outputAfter() default "";

    /** For a function that takes a table, the data set that its example expects at A1, such as "nile". */
    String exampleData() default "";

    /** A formula that needs only those data. In an array, {@code ;} separates columns and {@code |} rows. */
    String example();

    /** What the example's cell shows: a number, rounded to the digits written here, or text. */
    String gives();
}
