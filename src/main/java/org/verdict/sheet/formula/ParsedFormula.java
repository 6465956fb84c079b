package org.verdict.sheet.formula;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.verdict.sheet.formula.Expression.Call;

/**
 * A formula's tree, and where each part of it stands in the text, so that parts can be replaced and the rest kept as
 * the user wrote it. A part is known by its identity, since equal ones may stand in several places.
 */
public final class ParsedFormula {
    private final String text;
    private final Expression root;
    private final IdentityHashMap<Expression, Span> spans;
    private final IdentityHashMap<Call, List<Span>> argumentSpans;

    /** The characters from one index up to but not including another. */
    record Span(int from, int to) {}

    ParsedFormula(
            String text,
            Expression root,
            IdentityHashMap<Expression, Span> spans,
            IdentityHashMap<Call, List<Span>> argumentSpans) {
        this.text = text;
        this.root = root;
        this.spans = spans;
        this.argumentSpans = argumentSpans;
    }

    /**
     * Parses a formula, with or without its =. The braces of an array formula are dropped.
     *
     * @throws MalformedFormulaException if it is no formula
     */
    public static ParsedFormula of(String formula) {
        return new FormulaParser(formula.startsWith("{=") ? formula.substring(1, formula.length() - 1) : formula)
                .parse();
    }

    /** The whole expression. */
    public Expression root() {
        return root;
    }

    /** Every call, in the order of writing. */
    public Stream<Call> calls() {
        return parts(root).filter(Call.class::isInstance).map(Call.class::cast);
    }

    /** Every address and name, in the order of writing. */
    public Stream<Expression.Reference> references() {
        return parts(root).filter(Expression.Reference.class::isInstance).map(Expression.Reference.class::cast);
    }

    /** Whether an operator occurs, such as the colon that makes a range of two results. */
    public boolean uses(String operator) {
        return parts(root)
                .anyMatch(part -> part instanceof Expression.Operation found
                        && found.operator().equals(operator));
    }

    /** A call's arguments as they are written, with "" for each that is skipped. */
    public List<String> arguments(Call call) {
        return argumentSpans.get(call).stream()
                .map(span -> text.substring(span.from(), span.to()))
                .toList();
    }

    /** The text that comes before a part. */
    public String before(Expression part) {
        return text.substring(0, spans.get(part).from());
    }

    /** The text that comes after a part. */
    public String after(Expression part) {
        return text.substring(spans.get(part).to());
    }

    /**
     * The text with parts replaced. Each written part is offered in turn, the outer before the inner, and nothing
     * within one that is replaced. A replacement needs its own brackets if it has an operator.
     */
    public String rewritten(Function<Expression, Optional<String>> replacement) {
        StringBuilder result = new StringBuilder();
        int copied = rewrite(root, replacement, result, 0);
        return result.append(text, copied, text.length()).toString();
    }

    private int rewrite(
            Expression part, Function<Expression, Optional<String>> replacement, StringBuilder result, int from) {
        Span span = spans.get(part);
        Optional<String> replaced = span == null ? Optional.empty() : replacement.apply(part);
        if (replaced.isPresent()) {
            result.append(text, from, span.from()).append(replaced.get());
            return span.to();
        }
        int copied = from;
        for (Expression child : part.children()) {
            copied = rewrite(child, replacement, result, copied);
        }
        return copied;
    }

    private static Stream<Expression> parts(Expression whole) {
        return Stream.concat(Stream.of(whole), whole.children().stream().flatMap(ParsedFormula::parts));
    }
}
