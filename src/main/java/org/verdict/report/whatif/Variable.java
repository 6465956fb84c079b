package org.verdict.report.whatif;

import java.util.List;
import java.util.Optional;
import org.verdict.sheet.declare.Argument;
import org.verdict.sheet.declare.Argument.Kind;

/** What a what-if table can vary or hold fixed. */
public sealed interface Variable {
    /** Its name on the page. */
    String name();

    /** Its name in the dialog's list. */
    default String entry() {
        return name();
    }

    /** The words that it takes, if it is no number. */
    default List<String> words() {
        return List.of();
    }

    /** An argument of the formula's first Verdict function. */
    record OfCall(Argument argument, String name) implements Variable {
        @Override
        public List<String> words() {
            return argument.kind() == Kind.WORD ? argument.words() : List.of();
        }
    }

    /** A cell, wherever the formula uses it. It may be an argument too. */
    record OfCell(Input input, Optional<String> argument) implements Variable {
        @Override
        public String name() {
            return input.label().isEmpty() ? argument.orElse(input.place()) : input.label();
        }

        @Override
        public String entry() {
            String role = argument.filter(own -> !own.equalsIgnoreCase(name()))
                    .map(own -> own + ": ")
                    .orElse("");
            return role + name() + (name().equals(input.place()) ? "" : " (" + input.place() + ")");
        }
    }
}
