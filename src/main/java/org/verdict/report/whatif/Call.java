package org.verdict.report.whatif;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.verdict.numerics.InputException;
import org.verdict.report.page.Formulas;
import org.verdict.sheet.Family;
import org.verdict.sheet.declare.Argument;
import org.verdict.sheet.declare.Declaration;

/**
 * A formula, cut open at its first Verdict function. Its references name their sheet and are absolute, so that it
 * means the same wherever it is put.
 *
 * @param before the formula up to the function's name
 * @param written the arguments as they are written, with "" for each that is left out
 * @param after the formula from the call's closing bracket on, without that
 */
public record Call(String before, Declaration function, List<String> written, String after) {
    private static final String TEXT = "\"(?:[^\"]|\"\")*+\"";
    private static final String QUOTED_NAME = "'(?:[^']|'')*+'";
    private static final String SHEET = "(?:" + QUOTED_NAME + "#)?\\$?(?:" + QUOTED_NAME + "|[\\p{L}\\p{N}_]+)\\.";
    private static final String CELL = "\\$?[A-Z]{1,3}\\$?\\d+";
    private static final String AREA =
            CELL + "(?::(?:" + SHEET + ")?" + CELL + ")?" + "|\\$?[A-Z]{1,3}:\\$?[A-Z]{1,3}|\\$?\\d+:\\$?\\d+";

    /** Text and a table's column in brackets are matched only to be passed over. */
    private static final Pattern REFERENCE = Pattern.compile(
            TEXT + "|\\[[^\\[\\]]*]|(?<![\\p{L}\\p{N}_.$])(" + SHEET + ")?(" + AREA + ")(?![\\p{L}\\p{N}_.(\\[])");

    private static final Pattern CORNER = Pattern.compile("(?<=^|[:.])\\$?([A-Z]*)\\$?(\\d*)(?=:|$)");
    private static final Pattern FUNCTION = Pattern.compile(TEXT + "|" + QUOTED_NAME + "|(\\w+)\\(");
    private static final Pattern PUNCTUATION = Pattern.compile(TEXT + "|" + QUOTED_NAME + "|[;(){}\\[\\]]");

    /**
     * Reads a cell's formula, as the UNO API spells it.
     *
     * @throws InputException if it calls no Verdict function
     */
    public static Call in(String formula, String sheet) {
        String plain = formula.startsWith("{=") ? formula.substring(1, formula.length() - 1) : formula;
        String text = anchored(plain, sheet).replaceAll("(?i)org\\.verdict\\.functions\\.(?=\\w+\\()", "");
        for (Matcher name = FUNCTION.matcher(text); text.startsWith("=") && name.find(); ) {
            Optional<Declaration> function = name.group(1) == null ? Optional.empty() : Family.find(name.group(1));
            if (function.isPresent()) {
                return cut(text, name, function.get());
            }
        }
        throw new InputException(
                "Click a cell that holds a Verdict formula, such as =MULTINOMIAL_N(4;1.6;0.95), and try again.");
    }

    /** The argument of that name as it is written, or "". */
    public String written(String argument) {
        int position = 0;
        while (!function.arguments().get(position).name().equals(argument)) {
            position++;
        }
        return position < written.size() ? written.get(position) : "";
    }

    /** Whether an argument is a number here. One that may be a range is, if it is written as a number or one cell. */
    public boolean isNumber(Argument argument) {
        return switch (argument.kind()) {
            case NUMBER, NUMBER_OR_WORD -> true;
            case RANGE -> written(argument.name()).matches("-?[\\d.]+|" + SHEET + CELL);
            default -> false;
        };
    }

    /** The formula with some arguments, given by name, written otherwise. */
    public String with(Map<String, String> replaced) {
        String arguments = function.arguments().stream()
                .map(argument -> replaced.getOrDefault(argument.name(), written(argument.name())))
                .collect(Collectors.joining(";"));
        return before + function.name() + "(" + arguments.replaceFirst(";+$", "") + ")" + after;
    }

    private static Call cut(String text, Matcher name, Declaration function) {
        List<String> written = new ArrayList<>();
        int from = name.end();
        int depth = 0;
        for (Matcher mark = PUNCTUATION.matcher(text).region(from, text.length()); mark.find(); ) {
            String found = mark.group();
            if (depth == 0 && (found.equals(";") || found.equals(")"))) {
                written.add(text.substring(from, mark.start()).strip());
                from = mark.end();
                if (found.equals(")")) {
                    return new Call(
                            text.substring(0, name.start()), function, List.copyOf(written), text.substring(from));
                }
            }
            depth += "({[".contains(found) ? 1 : ")}]".contains(found) ? -1 : 0;
        }
        throw new InputException("The formula lacks a closing bracket.");
    }

    private static String anchored(String formula, String sheet) {
        return REFERENCE.matcher(formula).replaceAll(found -> {
            if (found.group(2) == null) {
                return Matcher.quoteReplacement(found.group());
            }
            String own = found.group(1) == null ? Formulas.sheet(sheet) : found.group(1);
            String area = CORNER.matcher(found.group(2))
                    .replaceAll(corner -> fixed(corner.group(1)) + fixed(corner.group(2)));
            return Matcher.quoteReplacement((own.startsWith("$") || own.contains("'#") ? "" : "$") + own + area);
        });
    }

    private static String fixed(String part) {
        return part.isEmpty() ? "" : "\\$" + part;
    }
}
