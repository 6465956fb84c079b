package org.verdict.sheet.declare;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.verdict.sheet.declare.Argument.Kind;

/** Writes a call as a formula, with its optional arguments by name, so that no place is skipped. */
public final class Spelling {
    private static final String EMPTY = "\"\"";
    private static final Pattern TEXT = Pattern.compile("\"(?:[^\"]|\"\")*+\"");
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][+-]?\\d+)?");
    private static final Pattern QUOTED = Pattern.compile(TEXT.pattern() + "|'[^']*'");

    private Spelling() {}

    /**
     * The call without a leading "=", as in {@code VERDICT_BEST(A:C;"best";"goal=smallest";"delta="&F1)}.
     *
     * @param written by name, each argument as a piece of a formula; "" for one that is omitted
     */
    public static String of(Declaration function, Map<String, String> written) {
        List<Argument> arguments = function.arguments();
        String[] pieces = new String[arguments.size()];
        written.forEach((name, piece) -> pieces[function.placeOf(name)] = piece.isEmpty() ? null : piece);
        Deque<Integer> waiting = new ArrayDeque<>();
        int lastFixed = -1;
        for (int place = 0; place < pieces.length; place++) {
            Argument argument = arguments.get(place);
            if (pieces[place] != null && needsPlace(argument, pieces[place])) {
                lastFixed = place;
            } else if (pieces[place] != null) {
                waiting.add(place);
            }
        }
        return function.name() + "(" + String.join(";", arrange(function, pieces, waiting, lastFixed)) + ")";
    }

    /** Puts the pieces that wait for a place into the first ones that are free. */
    private static List<String> arrange(Declaration function, String[] pieces, Deque<Integer> waiting, int lastFixed) {
        List<Argument> arguments = function.arguments();
        List<String> call = new ArrayList<>();
        for (int place = 0; place <= lastFixed || !waiting.isEmpty(); place++) {
            Argument argument = arguments.get(place);
            // In the place of where, a name could be taken for a heading.
            boolean own = !argument.optional() || argument.isWhere() || place == function.outputPosition();
            if (pieces[place] != null && (own || !waiting.contains(place))) {
                waiting.remove(place);
                call.add(pieces[place]);
            } else if (waiting.isEmpty() || argument.isWhere() || !argument.optional()) {
                call.add(EMPTY);
            } else {
                int next = waiting.remove();
                call.add(named(arguments.get(next).name(), pieces[next]));
                pieces[next] = null;
            }
        }
        return call;
    }

    /** One argument by name, from a piece of a formula. */
    public static String named(String name, String piece) {
        if (textAtStart(piece).isPresent()) {
            return '"' + name + "=" + piece.substring(1);
        }
        if (NUMBER.matcher(piece).matches()) {
            return '"' + name + "=" + piece + '"';
        }
        return '"' + name + "=\"&" + (compares(piece) ? "(" + piece + ")" : piece);
    }

    /** The reverse: the name and the value's piece, if the piece starts with one of the function's names. */
    static Optional<Named> read(Declaration function, String piece) {
        return textAtStart(piece)
                .flatMap(text -> Named.in(text.substring(1, text.length() - 1))
                        .flatMap(named -> function.find(named.name())
                                .filter(Argument::optional)
                                .map(argument -> new Named(
                                        named.name(),
                                        valueOf(
                                                argument,
                                                named.value(),
                                                piece.substring(text.length()).strip())))));
    }

    /** The rest is empty, or starts with {@code &}. */
    private static String valueOf(Argument argument, String text, String rest) {
        if (text.isEmpty()) {
            return rest.isEmpty() ? "" : rest.substring(1).strip();
        }
        boolean number = rest.isEmpty()
                && argument.kind() != Kind.TEXT
                && NUMBER.matcher(text.strip()).matches();
        return number ? text.strip() : '"' + text + '"' + rest;
    }

    /** The quoted text that is the whole piece, or to which all the rest is joined. */
    private static Optional<String> textAtStart(String piece) {
        Matcher text = TEXT.matcher(piece);
        return text.lookingAt() && piece.substring(text.end()).matches("(?s)\\s*(&.*)?") && !compares(piece)
                ? Optional.of(text.group())
                : Optional.empty();
    }

    /** Whether it is a comparison, which alone binds less tightly than {@code &}. */
    private static boolean compares(String piece) {
        int depth = 0;
        for (char c : QUOTED.matcher(piece).replaceAll("").toCharArray()) {
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (depth == 0 && "=<>".indexOf(c) >= 0) {
                return true;
            }
        }
        return false;
    }

    private static boolean needsPlace(Argument argument, String piece) {
        return !argument.optional()
                || (argument.kind() == Kind.RANGE && !NUMBER.matcher(piece).matches());
    }
}
