package org.verdict.report.whatif;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.verdict.sheet.Family;
import org.verdict.sheet.declare.Argument;
import org.verdict.sheet.declare.Declaration;
import org.verdict.sheet.declare.WrittenArguments;
import org.verdict.sheet.formula.Expression.Reference;
import org.verdict.sheet.formula.ParsedFormula;

/**
 * A formula, cut open at its first Verdict function.
 *
 * @param before the formula up to the function's name
 * @param written the arguments as they are written, with "" for each that is left out
 * @param after the formula from the call's closing bracket on, without that
 */
public record Call(String before, Declaration function, List<String> written, String after) {
    /** Empty if the formula calls no Verdict function. */
    public static Optional<Call> in(String formula) {
        ParsedFormula parsed = ParsedFormula.of(formula);
        return parsed.calls()
                .flatMap(call -> Family.find(call.function())
                        .map(function ->
                                new Call(parsed.before(call), function, parsed.arguments(call), parsed.after(call)))
                        .stream())
                .findFirst();
    }

    /** Whether the formula is this call and nothing else. */
    boolean isWholeFormula() {
        return before.strip().equals("=") && after.isBlank();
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
