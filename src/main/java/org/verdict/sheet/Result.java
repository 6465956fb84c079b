package org.verdict.sheet;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.verdict.numerics.InputException;

/** What one call computed, from which any of its outputs can be taken as cells. */
final class Result {
    static final String ALL = "all";

    private final List<NamedOutput> outputs;
    private final Map<String, Object> values = new LinkedHashMap<>();
    private final String headline;

    /** Wraps what a declared method returned, or its {@link Refusal}. */
    Result(Object returned) {
        outputs = outputsOf(returned.getClass());
        if (outputs.isEmpty()) {
            headline = "result";
            values.put(headline, returned);
        } else {
            headline = returned instanceof Headlined chosen
                    ? chosen.headline()
                    : outputs.get(0).name();
            components(returned.getClass())
                    .forEach(part -> values.put(nameOf(part), Reflection.call(part.getAccessor(), returned)));
        }
    }

    /** The outputs that a return type declares. */
    static List<NamedOutput> outputsOf(Class<?> type) {
        return components(type)
                .map(part -> {
                    Output output = part.getAnnotation(Output.class);
                    return new NamedOutput(nameOf(part), output.value(), output.table());
                })
                .toList();
    }

    /** An output, or the headline for "", as a {@code Double}, a {@code String}, an {@code Object[][]} or a refusal. */
    synchronized Object get(String output) {
        if (output.equals(ALL) && !outputs.isEmpty()) {
            return all().cells();
        }
        Object value = value(output.isEmpty() || outputs.isEmpty() ? headline : output);
        return value instanceof Block block ? block.cells() : value;
    }

    /** The number of cells held so far. */
    synchronized long size() {
        return values.values().stream()
                .mapToLong(value -> value instanceof Block block ? block.size() : 1)
                .sum();
    }

    private Block all() {
        Block table = Block.empty();
        for (NamedOutput output : outputs) {
            if (!output.table()) {
                Object value = value(output.name());
                if (value instanceof Refusal refusal) {
                    value = refusal.reason();
                }
                table.add(output.name(), value instanceof Block block ? block.inOneCell() : value);
            }
        }
        return table;
    }

    private Object value(String name) {
        Object value = values.get(name);
        if (value instanceof Supplier<?> lazy) {
            try {
                value = lazy.get();
            } catch (InputException e) {
                value = Refusal.of(e);
            }
            values.put(name, value);
        }
        if (value instanceof Number number) {
            // Adding 0 turns -0 into 0.
            return Double.isFinite(number.doubleValue())
                    ? (Object) (number.doubleValue() + 0.0)
                    : new Refusal(false, "These arguments give no finite " + name + ".");
        }
        return value;
    }

    private static Stream<RecordComponent> components(Class<?> type) {
        return type.isRecord()
                ? Arrays.stream(type.getRecordComponents()).filter(part -> part.isAnnotationPresent(Output.class))
                : Stream.empty();
    }

    private static String nameOf(RecordComponent part) {
        return Words.snakeCase(part.getName());
    }
}
