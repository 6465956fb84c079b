package org.verdict.question;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.verdict.internal.Option;
import org.verdict.sheet.declare.Argument;
import org.verdict.sheet.declare.Declaration;
import org.verdict.table.ColumnChoice;
import org.verdict.table.grid.Grid;
import org.verdict.table.time.Per;

/** The arguments of one call of a question, by name. It is immutable. */
final class Asking {
    private static final Set<String> OF_ROWS = Set.of("table", "where", "by");

    private final Declaration function;
    private final Map<String, Object> values;

    private Asking(Declaration function, Map<String, Object> values) {
        this.function = function;
        this.values = values;
    }

    /** From the value of every argument but {@code output}, in order. */
    static Asking of(Declaration function, List<Object> given) {
        Map<String, Object> values = new LinkedHashMap<>();
        Iterator<Object> next = given.iterator();
        function.arguments().stream()
                .map(Argument::name)
                .filter(name -> !name.equals("output"))
                .forEach(name -> values.put(name, next.next()));
        return new Asking(function, values);
    }

    /** The same as if the user had taken some advice. */
    Asking with(List<Option> options) {
        Map<String, Object> changed = new LinkedHashMap<>(values);
        for (Option option : options) {
            Argument argument = function.find(option.argument()).orElseThrow();
            changed.put(argument.name(), argument.read(argument.cells(option.value())));
        }
        return new Asking(function, changed);
    }

    /** The same of an equal grid, so that only that one need be kept. */
    Asking of(Grid grid) {
        Map<String, Object> changed = new LinkedHashMap<>(values);
        changed.put("table", grid);
        return new Asking(function, changed);
    }

    Declaration function() {
        return function;
    }

    Question<?, ?> question() {
        return (Question<?, ?>) function.invoke(new ArrayList<>(values.values()));
    }

    Grid grid() {
        return (Grid) values.get("table");
    }

    String where() {
        return (String) values.get("where");
    }

    ColumnChoice by() {
        return (ColumnChoice) values.get("by");
    }

    Optional<Per> per() {
        return ((Optional<?>) values.get("per")).map(Per.class::cast);
    }

    /** The arguments that may name a column for a role, that of the values first. */
    List<ColumnChoice> roles() {
        return values.entrySet().stream()
                .filter(entry -> !entry.getKey().equals("by") && entry.getValue() instanceof ColumnChoice)
                .map(entry -> (ColumnChoice) entry.getValue())
                .toList();
    }

    /** Those that do name one. */
    List<ColumnChoice> named() {
        return roles().stream()
                .filter(role -> role.isNamed()
                        && Arrays.stream(function.find(role.argument())
                                        .orElseThrow()
                                        .declared()
                                        .words())
                                .noneMatch(role::is))
                .toList();
    }

    /** All that an analysis can depend on, apart from what was read. */
    List<Object> settings() {
        List<Object> settings = new ArrayList<>(List.of(function.name()));
        values.forEach((name, value) -> {
            if (!OF_ROWS.contains(name) && !name.equals("per") && !(value instanceof ColumnChoice)) {
                settings.add(value);
            }
        });
        return settings;
    }
}
