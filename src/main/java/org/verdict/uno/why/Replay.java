package org.verdict.uno.why;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.verdict.sheet.Family;
import org.verdict.sheet.declare.Declaration;
import org.verdict.uno.why.Expression.Call;
import org.verdict.uno.why.Expression.Literal;
import org.verdict.uno.why.Expression.Operation;
import org.verdict.uno.why.Expression.Reference;

/**
 * Works through one cell's formula as Calc did, and throws a {@link Failure} at its first error. A value is a
 * {@code Double}, a {@code String}, an {@code Object[][]}, an {@link Area} that has not been read yet, or null.
 */
final class Replay {
    private final ErrorExplainer explainer;
    private final Area cell;
    private final String formula;
    private final Optional<Area> array;

    /** The cells that an enclosing MULTIPLE.OPERATIONS replaces, by address. */
    private final Map<String, Object> substitutes;

    /** The number of built-in functions around the present expression, which may take whole ranges. */
    private int depth;

    Replay(ErrorExplainer explainer, Area cell, Map<String, Object> substitutes) {
        this.explainer = explainer;
        this.cell = cell;
        this.substitutes = substitutes;
        this.formula = cell.cell().getFormula();
        this.array = formula.startsWith("{") ? Optional.of(cell.wholeArray()) : Optional.empty();
    }

    /** The cell's value. */
    Object run() {
        return single(evaluate(FormulaParser.parse(formula)), "The formula's result");
    }

    Object evaluate(Expression expression) {
        if (expression instanceof Literal literal) {
            return literal.value();
        }
        if (expression instanceof Reference reference) {
            Object target = explainer.document().resolve(reference.text(), cell.sheet());
            return target instanceof Expression named ? evaluate(named) : target;
        }
        if (expression instanceof Operation operation) {
            Object left = evaluate(operation.left());
            Object right = evaluate(operation.right());
            return operation.operator().equals(":")
                    ? ((Area) left).span((Area) right)
                    : Operators.apply(operation.operator(), operand(left), operand(right));
        }
        return call((Call) expression);
    }

    /** The one value that Calc takes from a range or an array where one belongs. */
    Object single(Object value, String role) {
        if (value instanceof Area area && !area.isCell() && array.isEmpty()) {
            return read(area.inLineWith(cell)
                    .orElseThrow(() -> Failure.because(
                            "%s is a range of %s by %s cells, but it must be a single value unless the formula is"
                                    + " entered as an array formula.",
                            role, area.rows(), area.columns())));
        }
        Area origin = array.orElse(cell);
        return Operators.element(
                Operators.asArray(read(value)), cell.row() - origin.row(), cell.column() - origin.column());
    }

    /** The content of an area, whose errors are followed to their source. Any other value is returned as it is. */
    Object read(Object value) {
        if (!(value instanceof Area area)) {
            return value;
        }
        if (area.isCell() && !substitutes.isEmpty()) {
            if (substitutes.containsKey(area.address())) {
                return substitutes.get(area.address());
            }
            if (area.cell().getFormula().startsWith("=")) {
                return new Replay(explainer, area, substitutes).run();
            }
        }
        Optional<Area> error = area.firstError();
        if (error.isPresent()) {
            throw explainer.inherited(error.get());
        }
        Object[][] values = area.values();
        return area.isCell() ? values[0][0] : values;
    }

    private Object operand(Object value) {
        return value instanceof Area && array.isEmpty() && depth == 0 ? single(value, "An operand") : read(value);
    }

    private Object call(Call call) {
        List<Expression> arguments = call.arguments();
        Optional<Declaration> ours = Family.find(call.function().replaceFirst("^ORG\\.VERDICT\\.FUNCTIONS\\.", ""));
        if (ours.isPresent()) {
            return new VerdictCall(this, explainer, ours.get()).evaluate(arguments);
        }
        return switch (call.function()) {
            case "IF" -> branch(arguments);
            case "CHOOSE" -> evaluate(arguments.get(whole(arguments, 0, 0)));
            case "IFERROR" -> attempt(arguments.get(0)).orElseGet(() -> evaluate(arguments.get(1)));
            case "ISERROR" -> attempt(arguments.get(0)).isPresent() ? 0.0 : 1.0;
            case "ROW", "COLUMN", "ROWS", "COLUMNS" -> position(call);
            case "OFFSET" -> offset(arguments);
            case "INDEX" -> index(call);
            case "INDIRECT" -> evaluate(new Reference((String) single(evaluate(arguments.get(0)), "The address")));
            case "TABLE", "MULTIPLE.OPERATIONS" -> substitute(arguments);
            default -> builtIn(call);
        };
    }

    private Object builtIn(Call call) {
        depth++;
        try {
            Object[] values = call.arguments().stream()
                    .map(this::evaluate)
                    .map(this::read)
                    .toArray();
            return explainer.document().callBuiltIn(call.function(), values);
        } finally {
            depth--;
        }
    }

    private Object branch(List<Expression> arguments) {
        Object condition = operand(evaluate(arguments.get(0)));
        if (condition instanceof Object[][]) {
            return builtIn(new Call("IF", arguments));
        }
        int chosen = Operators.number(condition) != 0 ? 1 : 2;
        return chosen < arguments.size() ? evaluate(arguments.get(chosen)) : (Object) 0.0;
    }

    private Optional<Object> attempt(Expression expression) {
        try {
            return Optional.ofNullable(read(evaluate(expression)));
        } catch (Failure e) {
            return Optional.empty();
        }
    }

    private Object position(Call call) {
        Object target = call.arguments().isEmpty()
                ? array.orElse(cell)
                : evaluate(call.arguments().get(0));
        if (!(target instanceof Area area)) {
            return builtIn(call);
        }
        return switch (call.function()) {
            case "ROWS" -> (double) area.rows();
            case "COLUMNS" -> (double) area.columns();
            case "ROW" ->
                IntStream.rangeClosed(1, area.rows())
                        .mapToObj(i -> new Object[] {(double) area.row() + i})
                        .toArray(Object[][]::new);
            default ->
                new Object[][] {
                    IntStream.rangeClosed(1, area.columns())
                            .mapToObj(i -> (double) area.column() + i)
                            .toArray()
                };
        };
    }

    private Area offset(List<Expression> arguments) {
        Area base = (Area) evaluate(arguments.get(0));
        int height = whole(arguments, 3, base.rows());
        return base.offset(whole(arguments, 1, 0), whole(arguments, 2, 0), height, whole(arguments, 4, base.columns()));
    }

    private Object index(Call call) {
        List<Expression> arguments = call.arguments();
        if (!(evaluate(arguments.get(0)) instanceof Area base)) {
            return builtIn(call);
        }
        boolean across = base.rows() == 1 && arguments.size() == 2;
        int row = across ? 0 : whole(arguments, 1, 0);
        int column = whole(arguments, across ? 1 : 2, 0);
        int height = row == 0 ? base.rows() : 1;
        return base.offset(Math.max(0, row - 1), Math.max(0, column - 1), height, column == 0 ? base.columns() : 1);
    }

    private Object substitute(List<Expression> arguments) {
        Map<String, Object> replaced = new HashMap<>(substitutes);
        for (int i = 1; i + 1 < arguments.size(); i += 2) {
            replaced.put(((Area) evaluate(arguments.get(i))).address(), read(evaluate(arguments.get(i + 1))));
        }
        return new Replay(explainer, (Area) evaluate(arguments.get(0)), replaced).run();
    }

    private int whole(List<Expression> arguments, int index, int otherwise) {
        Object value = index < arguments.size() ? evaluate(arguments.get(index)) : null;
        return value == null ? otherwise : (int) Operators.number(single(value, "An argument"));
    }
}
