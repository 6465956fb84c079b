package org.verdict.question;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.Arrays;
import org.verdict.sheet.declare.Words;

/**
 * One of a question's verdicts. They are the constants of an enum, the gravest first, and their names are the words.
 */
public interface Verdict {
    /** How much it asks of the user. */
    enum Tone {
        /** Nothing. */
        GOOD,
        /** A finding that is welcome, by the user's goal. */
        WELCOME,
        /** A finding that may be good or bad, since the user has not said which way is better. */
        NEUTRAL,
        CAUTION,
        ALERT
    }

    /** How a report shows a verdict. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.FIELD)
    @interface Badge {
        String text();

        Tone tone();
    }

    /** The one that marks its constant. */
    default Badge badge() {
        return Arrays.stream(getClass().getFields())
                .filter(field -> field.getName().equals(((Enum<?>) this).name()))
                .findFirst()
                .orElseThrow()
                .getAnnotation(Badge.class);
    }

    /** Its rank, from 0 for the gravest. */
    int ordinal();

    /** The value of the output {@code verdict}. */
    default String word() {
        return Words.of((Enum<?>) this);
    }
}
