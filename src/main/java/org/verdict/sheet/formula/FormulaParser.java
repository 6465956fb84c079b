package org.verdict.sheet.formula;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.verdict.sheet.formula.Expression.Call;
import org.verdict.sheet.formula.Expression.ErrorValue;
import org.verdict.sheet.formula.Expression.Literal;
import org.verdict.sheet.formula.Expression.Operation;
import org.verdict.sheet.formula.Expression.Reference;
import org.verdict.sheet.formula.ParsedFormula.Span;

/** Parses one formula by recursive descent. */
final class FormulaParser {
    private static final String WORD = "(?:'(?:[^']|'')*+'#?|[\\p{L}\\p{N}_$.])++";
    private static final String ESCAPED = "'.|[^\\[\\]']";
    private static final String BRACKETS = "\\[(?:" + ESCAPED + "|\\[(?:" + ESCAPED + ")*+])*+]";
    private static final Pattern NUMBER = Pattern.compile("(?:\\d+\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?+");
    private static final Pattern TOKEN = Pattern.compile("\"(?:[^\"]|\"\")*+\"|" + NUMBER + "(?![\\w:.])|" + WORD
            + "(?:" + BRACKETS + "|:" + WORD + "(?![(\\[]))?" + "|#N/A|#[A-Z/0]+[!?]|<>|<=|>=|\\S");
    private static final List<Set<String>> LOOSEST_FIRST = List.of(
            Set.of("=", "<>", "<", "<=", ">", ">="), Set.of("&"), Set.of("+", "-"), Set.of("*", "/"), Set.of("^"));

    private static final Set<String> RANGE_OPERATORS = Set.of(":", "~", "!");
    private static final Pattern SERVICE = Pattern.compile("^ORG\\.VERDICT\\.FUNCTIONS\\.");

    private final String text;
    private final List<MatchResult> tokens;
    private final IdentityHashMap<Expression, Span> spans = new IdentityHashMap<>();
    private final IdentityHashMap<Call, List<Span>> argumentSpans = new IdentityHashMap<>();
    private int next;

    FormulaParser(String text) {
        this.text = text;
        tokens = TOKEN.matcher(text).results().toList();
    }

    ParsedFormula parse() {
        accept("=");
        Expression root = binary(0);
        expect("");
        return new ParsedFormula(text, root, spans, argumentSpans);
    }

    private Expression binary(int level) {
        if (level == LOOSEST_FIRST.size()) {
            return unary();
        }
        int first = next;
        Expression left = binary(level + 1);
        while (LOOSEST_FIRST.get(level).contains(peek())) {
            left = placed(first, new Operation(take(), left, binary(level + 1)));
        }
        return left;
    }

    private Expression unary() {
        int first = next;
        if (accept("-")) {
            return placed(first, new Operation("-", new Literal(0.0), unary()));
        }
        if (accept("+")) {
            return unary();
        }
        Expression value = primary();
        while (RANGE_OPERATORS.contains(peek())) {
            value = placed(first, new Operation(take(), value, primary()));
        }
        while (accept("%")) {
            value = placed(first, new Operation("/", value, new Literal(100.0)));
        }
        return value;
    }

    private Expression primary() {
        int first = next;
        String token = take();
        if (token.equals("(")) {
            Expression inner = binary(0);
            expect(")");
            return inner;
        }
        if (token.equals("{")) {
            return placed(first, array());
        }
        if (isConstant(token)) {
            return placed(first, new Literal(constant(token)));
        }
        return placed(first, accept("(") ? call(token) : new Reference(token));
    }

    private Call call(String name) {
        List<Expression> arguments = new ArrayList<>();
        List<Span> places = new ArrayList<>();
        if (!accept(")")) {
            do {
                int first = next;
                boolean skipped = peek().equals(";") || peek().equals(")");
                arguments.add(skipped ? placed(first, new Literal(null)) : binary(0));
                places.add(since(first));
            } while (accept(";"));
            expect(")");
        }
        Call call = new Call(SERVICE.matcher(name.toUpperCase(Locale.ROOT)).replaceFirst(""), List.copyOf(arguments));
        argumentSpans.put(call, places);
        return call;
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
        if (rows.stream().anyMatch(row -> row.length != rows.get(0).length)) {
            throw new MalformedFormulaException(text);
        }
        return new Literal(rows.toArray(Object[][]::new));
    }

    private static boolean isConstant(String token) {
        return token.startsWith("\"")
                || token.startsWith("#")
                || NUMBER.matcher(token).matches();
    }

    private Object constant(String token) {
        if (token.startsWith("\"") && token.length() > 1) {
            return token.substring(1, token.length() - 1).replace("\"\"", "\"");
        }
        if (token.startsWith("#")) {
            return new ErrorValue(token);
        }
        if (NUMBER.matcher(token.startsWith("-") ? token.substring(1) : token).matches()) {
            return Double.valueOf(token);
        }
        return switch (token) {
            case "TRUE" -> 1.0;
            case "FALSE" -> 0.0;
            default -> throw new MalformedFormulaException(text);
        };
    }

    /** Notes that a part was made of the tokens taken from that one on. */
    private Expression placed(int first, Expression part) {
        spans.put(part, since(first));
        return part;
    }

    private Span since(int first) {
        int from = tokens.get(first).start();
        return new Span(from, next == first ? from : tokens.get(next - 1).end());
    }

    private String peek() {
        return next < tokens.size() ? tokens.get(next).group() : "";
    }

    private String take() {
        if (next == tokens.size()) {
            throw new MalformedFormulaException(text);
        }
        return tokens.get(next++).group();
    }

    private boolean accept(String token) {
        boolean found = peek().equals(token);
        next += found ? 1 : 0;
        return found;
    }

    private void expect(String token) {
        if (!peek().equals(token)) {
            throw new MalformedFormulaException(text);
        }
        accept(token);
    }
}
