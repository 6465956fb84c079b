package org.verdict.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A warning or a reason, with its advice as data. No reader of it needs to take the sentence apart.
 *
 * @param values what fills the template, as for {@link Text#format}
 * @param options each thing that the user could give in reply; the sentence may spell out only some
 */
public record Message(String template, List<Object> values, List<Option> options) {
    /** A message that offers each {@link Option} among its values, and those of each message among them. */
    public static Message of(String template, Object... values) {
        List<Option> options = new ArrayList<>();
        for (Object value : values) {
            if (value instanceof Option option) {
                options.add(option);
            } else if (value instanceof Message part) {
                options.addAll(part.options());
            }
        }
        return new Message(template, Arrays.asList(values), List.copyOf(options));
    }

    /** The same message, which offers these too. */
    public Message offering(List<Option> more) {
        return new Message(
                template,
                values,
                Stream.concat(options.stream(), more.stream()).distinct().toList());
    }

    /** The sentence, with each option in it worded for the place where it is shown. */
    public String worded(Function<Option, String> advice) {
        return Text.format(
                template,
                values.stream()
                        .map(value -> value instanceof Option option
                                ? advice.apply(option)
                                : value instanceof Message part ? part.worded(advice) : value)
                        .toArray());
    }

    /** Some sentences, one after the other. */
    public static Message joining(List<?> sentences) {
        return of(String.join(" ", Collections.nCopies(sentences.size(), "%s")), sentences.toArray());
    }

    /** The sentence as a formula gives it. */
    @Override
    public String toString() {
        return worded(Option::toString);
    }
}
