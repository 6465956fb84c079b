package org.verdict.sheet;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.verdict.question.CommonOutputs;
import org.verdict.sheet.declare.Declaration;
import org.verdict.sheet.declare.SheetFunction;

/** Reads each function's declaration once, and only when it is needed, since a user waits for that. */
final class Declarations {
    private static final Map<AnnotatedElement, Declaration> READ = new ConcurrentHashMap<>();

    private Declarations() {}

    /** All that a class declares. */
    static List<Declaration> in(Class<?> type) {
        return marked(type).map(Declarations::of).toList();
    }

    /** The one of that name, in any case, if the class declares it. */
    static Optional<Declaration> in(Class<?> type, String name) {
        return marked(type)
                .filter(element ->
                        element.getAnnotation(SheetFunction.class).name().equalsIgnoreCase(name))
                .findFirst()
                .map(Declarations::of);
    }

    private static Stream<AnnotatedElement> marked(Class<?> type) {
        return Stream.<AnnotatedElement>concat(Stream.of(type), Arrays.stream(type.getDeclaredMethods()))
                .filter(element -> element.isAnnotationPresent(SheetFunction.class));
    }

    private static Declaration of(AnnotatedElement marked) {
        return READ.computeIfAbsent(
                marked,
                any -> marked instanceof Class<?> question
                        ? new Declaration(question, CommonOutputs.withThoseOf(question))
                        : new Declaration((Method) marked));
    }
}
