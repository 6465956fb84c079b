package org.verdict.report.whatif;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.verdict.numerics.InputException;
import org.verdict.report.page.Formulas;
import org.verdict.sheet.Family;
import org.verdict.sheet.declare.Argument;
import org.verdict.sheet.declare.Declaration;
import org.verdict.sheet.declare.WrittenArguments;
import org.verdict.sheet.formula.Expression;
import org.verdict.sheet.formula.Expression.Reference;
import org.verdict.sheet.formula.ParsedFormula;

/**
 * A formula, cut open at its first Verdict function. Its references name their sheet and are absolute, so that it
 * means the same wherever it is put.
 *
 * @param before the formula up to the function's name
 * @param written the arguments as they are written, with "" for each that is left out
 * @param after the formula from the call's closing bracket on, without that
 */
public record Call(String before, Declaration function, List<String> written, String after) {
    /**
     * Reads a cell's formula, as the UNO API spells it.
     *
     * @throws InputException if it calls no Verdict function
     */
    public static Call in(String formula, String sheet) {
        if (formula.startsWith("=") || formula.startsWith("{=")) {
            ParsedFormula parsed = ParsedFormula.of(ParsedFormula.of(formula)
                    .rewritten(part -> part instanceof Reference reference
                            ? Optional.of(reference.absolute(Formulas.sheet(sheet)))
                            : Optional.empty()));
            for (Expression.Call call : parsed.calls().toList()) {
                Optional<Declaration> function = Family.find(call.function());
                if (function.isPresent()) {
                    return new Call(parsed.before(call), function.get(), parsed.arguments(call), parsed.after(call));
                }
            }
        }
        throw new InputException(
                "Click a cell that holds a Verdict formula, such as =MULTINOMIAL_N(4;1.6;0.95), and try again.");
    }

    /** Its arguments, each given by position or by name. */
    public WrittenArguments arguments() {
        return new WrittenArguments(function, written);
    }

    /** The same call with other arguments. */
    public Call withArguments(WrittenArguments arguments) {
        return new Call(before, function, arguments.pieces(), after);
    }

    /** The argument of that name as it is written, or "". */
    public String written(String argument) {
        return arguments().value(argument);
    }

    /** Whether an argument is a number here. One that may be a range is, if it is written as a number or one cell. */
    public boolean isNumber(Argument argument) {
        return switch (argument.kind()) {
            case NUMBER, NUMBER_OR_WORD -> true;
            case RANGE ->
                written(argument.name()).matches("-?[\\d.]+") || new Reference(written(argument.name())).isCell();
            default -> false;
        };
    }

    /** The formula with some arguments, given by name, written otherwise. */
    public String with(Map<String, String> replaced) {
        String arguments = String.join(";", arguments().with(replaced).pieces());
        return before + function.name() + "(" + arguments.replaceFirst(";+$", "") + ")" + after;
    }
}
