package org.verdict.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Collectors;
import org.verdict.sheet.declare.Declaration;

/**
 * Finds a function in the packaged extension by loading only the class that declares it. {@link Family} loads
 * them all, which would lengthen the wait for the first formula.
 */
public final class FunctionIndex {
    /** Where the build puts {@link #text()} in the extension's jar. */
    public static final String RESOURCE = "org/verdict/sheet/functions.properties";

    private final Properties classes = new Properties();
    private final Map<String, Declaration> known = new HashMap<>();

    /** Reads the packaged index. */
    public FunctionIndex() {
        try (InputStream text = FunctionIndex.class.getResourceAsStream("/" + RESOURCE)) {
            classes.load(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The index: a line for each function, with the class that declares it. */
    public static String text() {
        return Family.allFunctions().stream()
                .map(function ->
                        function.name() + "=" + function.declaringClass().getName() + "\n")
                .collect(Collectors.joining());
    }

    /** The names of all functions. */
    public Set<String> names() {
        return classes.stringPropertyNames();
    }

    /** The function that has one of those names. */
    public synchronized Declaration get(String name) {
        return known.computeIfAbsent(name, this::read);
    }

    private Declaration read(String name) {
        try {
            return Declarations.in(Class.forName(classes.getProperty(name)), name)
                    .orElseThrow();
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }
}
