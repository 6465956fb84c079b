package org.verdict.sheet.declare;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;

/**
 * One value of a function's {@code output} argument.
 *
 * @param table whether it is a table or a long column, which {@code "all"} leaves out
 * @param accessor the component of the function's result that holds it
 */
public record NamedOutput(String name, String help, boolean table, Method accessor) {
    /** The word that asks for the labels and values of all outputs. */
    public static final String ALL = "all";

    private static final ClassValue<List<NamedOutput>> DECLARED = new ClassValue<>() {
        @Override
        protected List<NamedOutput> computeValue(Class<?> type) {
            if (!type.isRecord()) {
                return List.of();
            }
            return Arrays.stream(type.getRecordComponents())
                    .filter(part -> part.isAnnotationPresent(Output.class))
                    .map(part -> {
                        Output output = part.getAnnotation(Output.class);
                        return new NamedOutput(
                                Words.snakeCase(part.getName()),
                                output.value(),
                                output.table(),
                                Reflection.opened(part.getAccessor()));
                    })
                    .toList();
        }
    };

    /** The outputs that a return type declares. */
    public static List<NamedOutput> declaredBy(Class<?> type) {
        return DECLARED.get(type);
    }

    /** This output of what a function returned. */
    public Object of(Object returned) {
        return Reflection.call(accessor, returned);
    }
}
