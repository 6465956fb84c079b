package org.verdict.uno.why;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.verdict.sheet.Calculator;
import org.verdict.sheet.Family;
import org.verdict.sheet.declare.Binding;
import org.verdict.sheet.declare.Declaration;
import org.verdict.sheet.declare.Named;
import org.verdict.sheet.declare.Notation;
import org.verdict.sheet.formula.Expression;
import org.verdict.sheet.formula.Expression.Call;
import org.verdict.sheet.formula.Expression.Literal;
import org.verdict.sheet.formula.Expression.Operation;
import org.verdict.sheet.formula.Expression.Reference;
import org.verdict.sheet.formula.ParsedFormula;
import org.verdict.table.Grids;
import org.verdict.tools.data.Csv;

/** Takes the declared examples apart, so that tests can vary one good call of every function. */
public final class Examples {
    private Examples() {}

    /** The example's value for each argument, in its position, with null for those it leaves out. */
    public static Object[] arguments(Declaration function) {
        Call call = find(ParsedFormula.of(function.example()).root(), function.name())
                .orElseThrow();
        Object[] values = call.arguments().stream()
                .map(argument ->
                        argument instanceof Reference && !function.exampleData().isEmpty()
                                ? Grids.of(Csv.series(function.exampleData()))
                                : value(argument))
                .toArray();
        Object[] inPlace = new Object[function.arguments().size()];
        Map<String, String> byName = new HashMap<>();
        for (int i = 0; i < values.length; i++) {
            Optional<Named> named = values[i] instanceof String text ? Named.in(text) : Optional.empty();
            named.ifPresent(found -> byName.put(found.name(), found.value()));
            inPlace[i] = named.isPresent() ? null : values[i];
        }
        Binding.settings(function, byName, Notation.POINT)
                .forEach((name, value) -> inPlace[function.placeOf(name)] = value);
        return inPlace;
    }

    private static Optional<Call> find(Expression expression, String name) {
        if (!(expression instanceof Call call)) {
            return Optional.empty();
        }
        return call.function().equals(name)
                ? Optional.of(call)
                : call.arguments().stream()
                        .flatMap(inner -> find(inner, name).stream())
                        .findFirst();
    }

    private static Object[] values(Call call) {
        return call.arguments().stream().map(Examples::value).toArray();
    }

    private static Object value(Expression expression) {
        if (expression instanceof Operation operation) {
            return Operators.apply(operation.operator(), value(operation.left()), value(operation.right()));
        }
        if (expression instanceof Call call) {
            return new Calculator().call(Family.find(call.function()).orElseThrow(), values(call));
        }
        return ((Literal) expression).value();
    }
}
