package org.verdict.sheet;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.verdict.sheet.declare.Argument;
import org.verdict.sheet.declare.Argument.Kind;
import org.verdict.sheet.declare.Declaration;
import org.verdict.uno.why.Examples;

/** One argument of one function, to be varied while the others keep the values of the function's example. */
public record Slot(Declaration function, int position) {
    private static final Calculator CALCULATOR = new Calculator();

    /** Every argument of these kinds, of every function. */
    public static Stream<Slot> all(Kind... kinds) {
        return Family.allFunctions().stream()
                .flatMap(function ->
                        IntStream.range(0, function.arguments().size()).mapToObj(i -> new Slot(function, i)))
                .filter(slot -> Arrays.asList(kinds).contains(slot.argument().kind()));
    }

    public Argument argument() {
        return function.arguments().get(position);
    }

    /** Its value in the example, or null. */
    public Object example() {
        return Examples.arguments(function)[position];
    }

    /** The example's result with this argument replaced. */
    Object resultWith(Object value) {
        return CALCULATOR.call(function, replaced(value));
    }

    /** The result, and then each named output, with this argument replaced. */
    List<Object> outputsWith(Object value) {
        Stream<Object> named = function.outputs().stream().map(output -> {
            Object[] arguments = replaced(value);
            arguments[function.outputPosition()] = output.name();
            return CALCULATOR.call(function, arguments);
        });
        return Stream.concat(Stream.of(resultWith(value)), named).toList();
    }

    @Override
    public String toString() {
        return function.name() + " " + argument().name();
    }

    private Object[] replaced(Object value) {
        Object[] arguments = Examples.arguments(function);
        arguments[position] = value;
        return arguments;
    }
}
