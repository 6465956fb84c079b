package org.verdict.sheet;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.verdict.sheet.declare.Declaration;
import org.verdict.sheet.declare.SheetFunction;

/** Reads each function's declaration once, and only when it is needed, since a user waits for that. */
final class Declarations {
    private static final Map<Method, Declaration> READ = new ConcurrentHashMap<>();

    private Declarations() {}

    /** All that a class declares. */
    static List<Declaration> in(Class<?> type) {
        List<Declaration> functions = new ArrayList<>();
        for (Method method : type.getDeclaredMethods()) {
            if (method.isAnnotationPresent(SheetFunction.class)) {
                functions.add(of(method));
            }
        }
        return functions;
    }

    /** The one of that name, in any case, if the class declares it. */
    static Optional<Declaration> in(Class<?> type, String name) {
        for (Method method : type.getDeclaredMethods()) {
            SheetFunction function = method.getAnnotation(SheetFunction.class);
            if (function != null && function.name().equalsIgnoreCase(name)) {
                return Optional.of(of(method));
            }
        }
        return Optional.empty();
    }

    private static Declaration of(Method method) {
        return READ.computeIfAbsent(method, Declaration::new);
    }
}
