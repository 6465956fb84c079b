package org.verdict.uno.why;

import java.util.List;
import java.util.regex.Pattern;
import org.verdict.internal.Text;
import org.verdict.sheet.Refusal;
import org.verdict.sheet.declare.Argument;
import org.verdict.sheet.declare.Argument.Kind;
import org.verdict.sheet.declare.CellReference;
import org.verdict.sheet.declare.Declaration;
import org.verdict.sheet.declare.GridSource;
import org.verdict.sheet.formula.Expression;
import org.verdict.sheet.formula.Expression.Operation;
import org.verdict.sheet.formula.Expression.Reference;
import org.verdict.uno.range.RangeReader;

/** Replays one call of a Verdict function, with the checks that Calc makes before it calls an add-in. */
record VerdictCall(Replay replay, ErrorExplainer explainer, Declaration function) {
    /** The only text that Calc takes for a number in every locale. */
    private static final Pattern WHOLE_NUMBER = Pattern.compile(" *[+-]?\\d+([eE][+-]?\\d+)? *");

    /** Calc copies even blank cells, at about 50 bytes each, whereas a replay reads only those in use. */
    private static final long MOST_CELLS = 4_000_000;

    Object evaluate(List<Expression> written) {
        List<Argument> arguments = function.arguments();
        if (written.size() > arguments.size()) {
            throw Failure.because(
                    "The formula has %s, which is too many for %s.",
                    Text.count(written.size(), "argument"), function.signature());
        }
        Object[] given = new Object[arguments.size()];
        String hint = "";
        for (int i = 0; i < given.length; i++) {
            Argument argument = arguments.get(i);
            int narrowings = replay.narrowings();
            Object value = i < written.size() ? evaluate(argument, written.get(i)) : null;
            if (argument.kind() == Kind.RANGE && value instanceof Double && replay.narrowings() > narrowings) {
                hint = "; Calc calculated one cell of " + argument.name()
                        + " only, so finish the formula with Ctrl+Shift+Enter";
            }
            given[i] = pass(argument, value);
        }
        Object result = explainer.calculator().call(function, given);
        if (result instanceof Refusal refusal) {
            String reason = refusal.reason();
            throw Failure.because("%s", hint.isEmpty() ? reason : reason.replaceFirst("[.?]$", "") + hint + ".");
        }
        return result;
    }

    private Object evaluate(Argument argument, Expression written) {
        boolean requiredValue =
                !argument.optional() && (argument.kind() == Kind.NUMBER || argument.kind() == Kind.WORD);
        if (!requiredValue && written instanceof Reference reference && reference.isInAnotherFile()) {
            throw Failure.because(
                    "%s is in another file, which Calc does not pass to an extension: bring the cells into this one.",
                    argument.name());
        }
        if (written instanceof Operation operation && operation.operator().equals("~")) {
            throw Failure.because("%s is several ranges joined by ~, but it must be one.", argument.name());
        }
        if (argument.kind() == Kind.TABLE && written instanceof Reference reference && reference.spansSheets()) {
            throw Failure.because(RangeReader.SEVERAL_SHEETS, reference.text());
        }
        return replay.evaluate(written);
    }

    private GridSource table(Argument argument, Object value) {
        if (!(value instanceof Area area)) {
            throw Failure.because(
                    "%s is %s, but it must be cells of a sheet, such as A:C.",
                    argument.name(), value == null ? "missing" : "a value or a calculated array");
        }
        return () -> explainer.document().read(area);
    }

    private Object pass(Argument argument, Object value) {
        if (argument.kind() == Kind.TABLE) {
            return table(argument, value);
        }
        if (value instanceof Area area && (long) area.rows() * area.columns() > MOST_CELLS) {
            explainer.suspect(Text.format(
                    "%s covers %s rows of %s columns, more than Calc can pass within Java's memory: give a range that"
                            + " ends near the data.",
                    argument.name(), area.rows(), area.columns()));
        }
        if (argument.optional()) {
            return replay.read(value);
        }
        if (value == null) {
            throw Failure.because("%s is missing, but %s needs it.", argument.name(), function.signature());
        }
        if (argument.kind() == Kind.REFERENCE) {
            if (!(value instanceof Area area)) {
                throw Failure.because("%s is a value, but it must be a reference such as A1.", argument.name());
            }
            return (CellReference) () -> explainer.explain(area);
        }
        if (argument.kind() == Kind.NUMBER) {
            return number(argument, value);
        }
        return argument.kind() == Kind.WORD ? replay.single(value, argument.name()) : replay.read(value);
    }

    private Object number(Argument argument, Object value) {
        Object single = replay.single(value, argument.name());
        if (!(single instanceof String text) || WHOLE_NUMBER.matcher(text).matches()) {
            return single;
        }
        boolean emptyCell = text.isEmpty()
                && value instanceof Area area
                && (!area.isCell() || area.cell().getFormula().isEmpty());
        if (!emptyCell) {
            throw Failure.because("%s is the text \"%s\", but it must be a number.", argument.name(), text);
        }
        return 0.0;
    }
}
