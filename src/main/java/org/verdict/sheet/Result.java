package org.verdict.sheet;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.verdict.numerics.InputException;
import org.verdict.sheet.declare.Block;
import org.verdict.sheet.declare.Headlined;
import org.verdict.sheet.declare.NamedOutput;
import org.verdict.sheet.declare.Outputs;

/** What one call computed, from which any of its outputs can be taken as cells. */
public final class Result {
    public static final String ALL = "all";

    private static final long BYTES_PER_CELL = 50;

    private final List<NamedOutput> outputs;
    private final Map<String, Object> values = new LinkedHashMap<>();
    private final String headline;
    private final Optional<Outputs> source;

    /** Wraps outputs that are worked out on demand. */
    Result(List<NamedOutput> declared, Outputs source) {
        this.outputs = declared;
        this.headline = declared.get(0).name();
        this.source = Optional.of(source);
    }

    /** Wraps what a declared method returned, or its {@link Refusal}. */
    Result(Object returned) {
        source = Optional.empty();
        outputs = NamedOutput.declaredBy(returned.getClass());
        if (outputs.isEmpty()) {
            headline = "result";
            values.put(headline, returned);
        } else {
            headline = returned instanceof Headlined chosen
                    ? chosen.headline()
                    : outputs.get(0).name();
            outputs.forEach(output -> values.put(output.name(), output.of(returned)));
        }
    }

    /** An output, or the headline for "", as a {@code Double}, a {@code String}, an {@code Object[][]} or a refusal. */
    synchronized Object get(String output) {
        if (output.equals(NamedOutput.ALL) && !outputs.isEmpty()) {
            return (value(output) instanceof Block own ? own : all()).cells();
        }
        Object value = value(output.isEmpty() || outputs.isEmpty() ? headline : output);
        return value instanceof Block block ? block.cells() : value;
    }

    /** What works out its outputs, if they are not all in a record. */
    Optional<Outputs> source() {
        return source;
    }

    /** About the memory that it holds so far, apart from any table that it shares. */
    synchronized long bytes() {
        long cells = 0;
        for (Object value : values.values()) {
            cells += value instanceof Block block ? block.size() : 1;
        }
        return cells * BYTES_PER_CELL + source.map(Outputs::bytes).orElse(0L);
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
        Object value = values.computeIfAbsent(
                name, any -> source.map(all -> all.output(name)).orElse(null));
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
}
