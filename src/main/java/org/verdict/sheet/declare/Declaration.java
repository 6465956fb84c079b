package org.verdict.sheet.declare;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All that is known of a spreadsheet function, read from its annotated method. */
public final class Declaration {
    private final SheetFunction annotation;
    private final Class<?> declaringClass;
    private final List<Argument> arguments = new ArrayList<>();
    private final List<NamedOutput> outputs;
    private final Function<Iterator<Object>, Object> invoker;
    private final boolean takesReference;
    private final int outputPosition;

    /** Reads a method that is marked as a {@link SheetFunction}. */
    public Declaration(Method method) {
        this(method.getAnnotation(SheetFunction.class), method, NamedOutput.declaredBy(method.getReturnType()));
    }

    /** Reads a record that is so marked. A call makes such a record, and it is for the caller to get the outputs. */
    public Declaration(Class<?> record, List<NamedOutput> outputs) {
        this(record.getAnnotation(SheetFunction.class), Reflection.constructorOf(record), outputs);
    }

    private Declaration(SheetFunction annotation, Executable executable, List<NamedOutput> outputs) {
        this.annotation = annotation;
        this.outputs = outputs;
        declaringClass = executable.getDeclaringClass();
        invoker = bind(executable);
        takesReference = arguments.stream().anyMatch(argument -> argument.kind() == Argument.Kind.REFERENCE);

        if (outputs.isEmpty()) {
            outputPosition = -1;
            return;
        }
        outputPosition = 1 + arguments.stream().map(Argument::name).toList().indexOf(annotation.outputAfter());
        if (outputPosition == 0) {
            throw new IllegalStateException(name() + " must name one of its arguments in outputAfter");
        }
        Stream<String> names = Stream.concat(outputs.stream().map(NamedOutput::name), Stream.of(NamedOutput.ALL));
        arguments.add(outputPosition, Argument.output(names.toList()));
    }

    /** The name that users type, which is also the permanent name of the UNO method. */
    public String name() {
        return annotation.name();
    }

    /** The class that has the method, or the record of the arguments. */
    public Class<?> declaringClass() {
        return declaringClass;
    }

    /** The description in the Function Wizard. */
    public String help() {
        return annotation.help();
    }

    /** Special cases and limits, or "". */
    public String notes() {
        return annotation.notes();
    }

    /** The data set that the example expects at A1, or "". */
    public String exampleData() {
        return annotation.exampleData();
    }

    /** A formula that needs no other cell but those data. */
    public String example() {
        return annotation.example();
    }

    /** What the example's cell shows. */
    public String gives() {
        return annotation.gives();
    }

    /** The arguments in the order of a formula, {@code output} included. */
    public List<Argument> arguments() {
        return List.copyOf(arguments);
    }

    /** The argument with this name or alias, which is matched as a word is. */
    public Optional<Argument> find(String name) {
        return arguments.stream()
                .filter(argument -> Words.indexOf(name, argument.names()) >= 0)
                .findFirst();
    }

    /** The position of the argument with this name or alias. An unknown one is refused. */
    public int placeOf(String name) {
        return arguments.indexOf(find(name).orElseThrow(() -> Words.unknownName(name(), name, optionalNames())));
    }

    /** The name of an optional argument that is this one, or that this may be a slip for. */
    Optional<String> nearestName(String name) {
        return Words.nearest(name, optionalNames());
    }

    private List<String> optionalNames() {
        return arguments.stream()
                .filter(Argument::optional)
                .flatMap(argument -> argument.names().stream())
                .toList();
    }

    /** The named outputs, if it has any. */
    public List<NamedOutput> outputs() {
        return outputs;
    }

    /** The name and arguments, as in {@code F(a; [b])}. */
    public String signature() {
        return arguments.stream()
                .map(argument -> argument.optional() ? "[" + argument.name() + "]" : argument.name())
                .collect(Collectors.joining("; ", name() + "(", ")"));
    }

    /** Whether an argument is a reference to a cell, so that the result depends on more than the arguments' values. */
    public boolean takesReference() {
        return takesReference;
    }

    /** The position of {@code output} among the arguments, or -1. */
    public int outputPosition() {
        return outputPosition;
    }

    /** Calls the method with the value of every argument but {@code output}. */
    public Object invoke(List<Object> values) {
        return invoker.apply(values.iterator());
    }

    /** Lists the arguments of a method or record, and returns what calls it with their values. */
    private Function<Iterator<Object>, Object> bind(Executable executable) {
        Reflection.opened(executable);
        List<Function<Iterator<Object>, Object>> parameters = new ArrayList<>();
        for (Parameter parameter : executable.getParameters()) {
            Optional<Argument> argument = Argument.of(parameter);
            argument.ifPresent(arguments::add);
            parameters.add(argument.isPresent() ? Iterator::next : bind(Reflection.constructorOf(parameter.getType())));
        }
        return values -> {
            Object[] actual = new Object[parameters.size()];
            for (int i = 0; i < actual.length; i++) {
                actual[i] = parameters.get(i).apply(values);
            }
            return Reflection.call(executable, null, actual);
        };
    }
}
