package org.verdict.report;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.verdict.sheet.declare.Argument;
import org.verdict.table.words.NumberText;

/** An argument of a question that a user may set in the dialog or on the report, which is one that has a label. */
public record Field(Argument declared) {
    /** What is entered. */
    public enum Kind {
        /** A heading, a column's number in the table, or "none". */
        COLUMN,
        /** One of the argument's words. */
        WORD,
        NUMBER,
        /** A number from 0 to 1, shown as a percentage. */
        SHARE,
        /** A period as the table gives them: a date, a text or a number. */
        PERIOD,
        TEXT
    }

    /** The argument's name. */
    public String argument() {
        return declared.name();
    }

    /** A few plain words for it. */
    public String label() {
        return declared.declared().label();
    }

    /** What is entered. */
    public Kind kind() {
        return switch (declared.kind()) {
            case WORD, NUMBER_OR_WORD -> Kind.WORD;
            case NUMBER -> declared.declared().share() ? Kind.SHARE : Kind.NUMBER;
            default -> declared.namesColumn() ? Kind.COLUMN : declared.namesPeriod() ? Kind.PERIOD : Kind.TEXT;
        };
    }

    /** For a column, the words that it takes in place of a heading. */
    public List<String> words() {
        return Stream.concat(Arrays.stream(declared.declared().words()), Stream.of("none"))
                .toList();
    }

    /** Its default: a {@code Double} or a {@code String}, which is "" if it has none. */
    public Object byDefault() {
        OptionalDouble number = NumberText.parse(declared.otherwise(), true);
        return number.isPresent() ? (Object) number.getAsDouble() : declared.otherwise();
    }
}
