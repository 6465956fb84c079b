package org.verdict.uno.why;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.verdict.uno.why.Expression.Call;
import org.verdict.uno.why.Expression.Literal;
import org.verdict.uno.why.Expression.Operation;
import org.verdict.uno.why.Expression.Reference;

/** Parses a formula as the UNO API spells it, which is the same in every locale. */
final class FormulaParser {
    private static final String WORD = "(?:'(?:[^']|'')*+'#?|[\\p{L}\\p{N}_$.])++";
    private static final String ESCAPED = "'.|[^\\[\\]']";
    private static final String BRACKETS = "\\[(?:" + ESCAPED + "|\\[(?:" + ESCAPED + ")*+])*+]";
    private static final Pattern NUMBER = Pattern.compile("(?:\\d+\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?+");
    private static final Pattern TOKEN = Pattern.compile("\"(?:[^\"]|\"\")*+\"|" + NUMBER + "(?![\\w:.])|" + WORD
            + "(?:" + BRACKETS + "|:" + WORD + "(?![(\\[]))?" + "|#N/A|#[A-Z/0]+[!?]|<>|<=|>=|\\S");
    private static final List<Set<String>> LOOSEST_FIRST = List.of(
            Set.of("=", "<>", "<", "<=", ">", ">="), Set.of("&"), Set.of("+", "-"), Set.of("*", "/"), Set.of("^"));

    private final List<String> tokens = new ArrayList<>();
    private int next;

    private FormulaParser(String formula) {
        Matcher matcher = TOKEN.matcher(formula);
        while (matcher.find()) {
            tokens.add(matcher.group());
        }
    }

    /** Parses a formula, with or without its = and the braces of an array formula. */
    static Expression parse(String formula) {
        String body = formula.startsWith("{=") ? formula.substring(1, formula.length() - 1) : formula;
        FormulaParser parser = new FormulaParser(body);
        parser.accept("=");
        Expression expression = parser.binary(0);
        parser.expect("");
        return expression;
    }

    private Expression binary(int level) {
        if (level == LOOSEST_FIRST.size()) {
            return unary();
        }
        Expression left = binary(level + 1);
        while (LOOSEST_FIRST.get(level).contains(peek())) {
            left = new Operation(take(), left, binary(level + 1));
        }
        return left;
    }

    private Expression unary() {
        if (accept("-")) {
            return new Operation("-", new Literal(0.0), unary());
        }
        if (accept("+")) {
            return unary();
        }
        Expression value = primary();
        while (peek().equals(":") || peek().equals("~")) {
            value = new Operation(take(), value, primary());
        }
        return accept("%") ? new Operation("/", value, new Literal(100.0)) : value;
    }

    private Expression primary() {
        String token = take();
        if (token.equals("(")) {
            Expression inner = binary(0);
            expect(")");
            return inner;
        }
        if (token.equals("{")) {
            return array();
        }
        if (token.startsWith("\"") || NUMBER.matcher(token).matches()) {
            return new Literal(constant(token));
        }
        if (token.startsWith("#")) {
            return new Literal(Failure.ofCalc(token.equals("#N/A")));
        }
        return accept("(") ? new Call(token.toUpperCase(Locale.ROOT), arguments()) : new Reference(token);
    }

    private List<Expression> arguments() {
        List<Expression> arguments = new ArrayList<>();
        if (!accept(")")) {
            do {
                arguments.add(peek().equals(";") || peek().equals(")") ? new Literal(null) : binary(0));
            } while (accept(";"));
            expect(")");
        }
        return arguments;
    }

    private Expression array() {
        List<Object[]> rows = new ArrayList<>();
        do {
            List<Object> row = new ArrayList<>();
            do {
                row.add(constant(accept("-") ? "-" + take() : take()));
            } while (accept(";"));
            rows.add(row.toArray());
        } while (accept("|"));
        expect("}");
        return new Literal(rows.toArray(Object[][]::new));
    }

    private static Object constant(String token) {
        if (token.startsWith("\"")) {
            return token.substring(1, token.length() - 1).replace("\"\"", "\"");
        }
        return switch (token) {
            case "TRUE" -> 1.0;
            case "FALSE" -> 0.0;
            default -> Double.valueOf(token);
        };
    }

    private String peek() {
        return next < tokens.size() ? tokens.get(next) : "";
    }

    private String take() {
        if (next == tokens.size()) {
            throw new Untraceable();
        }
        return tokens.get(next++);
    }

    private boolean accept(String token) {
        boolean found = peek().equals(token);
        next += found ? 1 : 0;
        return found;
    }

    private void expect(String token) {
        if (!accept(token)) {
            throw new Untraceable();
        }
    }
}
