package org.verdict.report.whatif;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.verdict.numerics.InputException;
import org.verdict.report.page.Formulas;
import org.verdict.report.whatif.Variable.OfCall;
import org.verdict.report.whatif.Variable.OfCell;
import org.verdict.sheet.declare.Argument;
import org.verdict.sheet.declare.Argument.Kind;
import org.verdict.sheet.formula.Expression.Reference;
import org.verdict.sheet.formula.ParsedFormula;

/**
 * A user's formula, and what can be varied in it. A value is written into the formula where that is enough. Where it
 * must pass through other cells, Calc's MULTIPLE.OPERATIONS carries it.
 *
 * @param formula as {@link #movable} gives it
 * @param call its first Verdict function, if it has one
 */
public record Model(Origin origin, String formula, Optional<Call> call, List<Input> inputs) {
    private static final int LONGEST_NAME = 40;

    /** As the UNO API spells it. */
    private static final String MULTIPLE_OPERATIONS = "TABLE";

    /**
     * The cell that holds the formula.
     *
     * @param address absolute, with its sheet
     * @param place the same as the user would say it
     * @param label the text beside or above it, or ""
     * @param typed the formula as the user sees it
     */
    public record Origin(String address, String place, String label, String typed) {}

    /**
     * A cell's formula, as the UNO API spells it, with references that name their sheet and are absolute, so that it
     * means the same wherever it is put.
     *
     * @throws InputException if it is no formula
     */
    public static String movable(String formula, String sheet) {
        if (!formula.startsWith("=") && !formula.startsWith("{=")) {
            throw new InputException(
                    "Click a cell that holds a formula, such as =VERDICT_POLL_N(0.4;0.3), and try again.");
        }
        return ParsedFormula.of(formula)
                .rewritten(part -> part instanceof Reference reference
                        ? Optional.of(reference.absolute(Formulas.sheet(sheet)))
                        : Optional.empty());
    }

    /** The arguments that are given, then the other cells, then the other arguments. */
    public List<Variable> variables() {
        Map<Object, Variable> found = new LinkedHashMap<>();
        List<Argument> arguments = call.map(one -> one.function().arguments()).orElse(List.of()).stream()
                .filter(argument -> call.orElseThrow().isNumber(argument) || takesWords(argument))
                .sorted(Comparator.comparing(argument ->
                        written(argument).isEmpty() && argument.otherwise().isEmpty()))
                .toList();
        for (Argument argument : arguments) {
            Optional<Input> cell = inputs.stream()
                    .filter(input -> !input.buried() && input.spellings().contains(written(argument)))
                    .findFirst();
            if (cell.isPresent()) {
                found.putIfAbsent(cell.get(), new OfCell(cell.get(), Optional.of(argument.name())));
            } else if (!written(argument).isEmpty()) {
                found.put(argument, variable(argument));
            }
        }
        inputs.stream()
                .filter(Input::typed)
                .forEach(input -> found.putIfAbsent(input, new OfCell(input, Optional.empty())));
        arguments.stream()
                .filter(argument -> written(argument).isEmpty())
                .forEach(argument -> found.put(argument, variable(argument)));
        return List.copyOf(found.values());
    }

    /** The single values that the formula is given, without those that are worked out from its cells. */
    List<Variable> settings() {
        List<Variable> settings = new ArrayList<>(variables());
        call.ifPresent(one -> one.function().arguments().stream()
                .filter(argument -> argument.kind() == Kind.TEXT)
                .forEach(argument -> settings.add(variable(argument))));
        settings.removeIf(variable -> variable instanceof OfCall given
                ? written(given.argument()).isEmpty() || readsInput(written(given.argument()))
                : !((OfCell) variable).input().typed());
        return settings;
    }

    /** What the formula gives, when it is asked for that output, or for its own if that is "". */
    String resultName(String output) {
        if (call.filter(Call::isWholeFormula).isPresent()) {
            Call whole = call.get();
            String asked = whole.function().outputPosition() < 0 ? "" : whole.written("output");
            String own = asked.matches("\"\\w+\"")
                    ? asked.replace("\"", "")
                    : whole.function().name();
            return output.isEmpty() ? own : output;
        }
        String expression = origin.typed().replaceAll("^\\{?=|}$", "");
        String name = !origin.label().isEmpty()
                ? origin.label()
                : expression.length() <= LONGEST_NAME ? expression : origin.place();
        return output.isEmpty() ? name : name + ", with output " + output;
    }

    /**
     * The formula with other values.
     *
     * @param values each as a piece of a formula
     * @param output the output to ask for, or "" for the formula's own
     */
    String with(Map<Variable, String> values, String output) {
        Map<String, String> arguments = new HashMap<>();
        Map<Input, String> cells = new LinkedHashMap<>();
        values.forEach((variable, value) -> {
            if (variable instanceof OfCall given) {
                arguments.put(given.argument().name(), value);
            } else {
                cells.put(((OfCell) variable).input(), value);
            }
        });
        if (!output.isEmpty()) {
            arguments.put("output", Formulas.quoted(output));
        }
        Optional<Input> buried = cells.keySet().stream().filter(Input::buried).findFirst();
        if (buried.isPresent()) {
            if (!arguments.isEmpty()) {
                throw new InputException(
                        "%s reaches the formula through a range, so it goes only with another cell and the"
                                + " formula's own result.",
                        buried.get().place());
            }
            return "=" + recalculated(origin.address(), cells, input -> true).orElseThrow();
        }
        return ParsedFormula.of(call.map(one -> one.with(arguments)).orElse(formula))
                .rewritten(part ->
                        part instanceof Reference reference ? replaced(reference.text(), cells) : Optional.empty());
    }

    /** An argument as the formula writes it, or "". */
    public String written(Argument argument) {
        return call.orElseThrow().written(argument.name());
    }

    private Variable variable(Argument argument) {
        Call one = call.orElseThrow();
        boolean elsewhere = !one.isWholeFormula()
                && new Reference(written(argument)).isCell()
                && (one.before() + one.after()).contains(written(argument));
        return new OfCall(
                argument, argument.name() + (elsewhere ? " in " + one.function().name() + " alone" : ""));
    }

    private static boolean takesWords(Argument argument) {
        return argument.kind() == Kind.WORD && !argument.name().equals("output");
    }

    private boolean readsInput(String piece) {
        return ParsedFormula.of(piece)
                .references()
                .map(Reference::text)
                .anyMatch(text -> inputs.stream()
                        .anyMatch(input -> input.spellings().contains(text)
                                || input.through().contains(text)));
    }

    private static Optional<String> replaced(String reference, Map<Input, String> cells) {
        return cells.keySet().stream()
                .filter(input -> input.spellings().contains(reference))
                .findFirst()
                .map(cells::get)
                .or(() ->
                        recalculated(reference, cells, input -> input.through().contains(reference)));
    }

    /** A cell as it would be with other values in those of the cells that bear on it, if any does. */
    private static Optional<String> recalculated(String cell, Map<Input, String> cells, Predicate<Input> bears) {
        String pairs = cells.keySet().stream()
                .filter(bears)
                .map(input -> ";" + input.address() + ";" + cells.get(input))
                .collect(Collectors.joining());
        return pairs.isEmpty() ? Optional.empty() : Optional.of(MULTIPLE_OPERATIONS + "(" + cell + pairs + ")");
    }
}
