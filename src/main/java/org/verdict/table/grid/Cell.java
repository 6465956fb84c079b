package org.verdict.table.grid;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import org.verdict.internal.Text;

/** The content of one cell, which is a {@code Double}, a {@code String} or, for an omitted argument, null. */
public final class Cell {
    private static final Set<String> PASS = Set.of("true", "yes", "pass", "passed", "y", "wahr", "ja");
    private static final Set<String> FAIL = Set.of("false", "no", "fail", "failed", "n", "falsch", "nein");
    private static final int LONGEST_QUOTE = 40;

    private Cell() {}

    /** Whether the cell holds nothing that shows. */
    public static boolean isBlank(Object cell) {
        return cell == null || (cell instanceof String text && strip(text).isEmpty());
    }

    /** The text without outer spaces, including the no-break and zero-width ones that pasting brings. */
    public static String strip(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isSpace(text.charAt(from))) {
            from++;
        }
        while (to > from && isSpace(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    /** 1 or 0 for text that says pass or fail. */
    public static OptionalDouble passOrFail(String text) {
        String word = strip(text).toLowerCase(Locale.ROOT);
        if (PASS.contains(word)) {
            return OptionalDouble.of(1);
        }
        return FAIL.contains(word) ? OptionalDouble.of(0) : OptionalDouble.empty();
    }

    /** The content as a reason quotes it. */
    public static String describe(Object cell) {
        if (cell instanceof Double number) {
            return Text.number(number);
        }
        if (isBlank(cell)) {
            return "blank";
        }
        String text = strip(cell.toString());
        return '"' + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text) + '"';
    }

    /** A limit of an interval as a result: the number, or the text ∞ when it is unbounded. */
    public static Object limit(double value) {
        return value == Double.POSITIVE_INFINITY ? "∞" : (Object) value;
    }

    /** The text with every run of spaces or line breaks as one space, and none at its ends. */
    public static String singleSpaced(String text) {
        StringBuilder plain = new StringBuilder(text.length());
        boolean space = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (isSpace(c)) {
                space |= Character.getType(c) != Character.FORMAT;
                continue;
            }
            if (space && !plain.isEmpty()) {
                plain.append(' ');
            }
            plain.append(c);
            space = false;
        }
        return plain.toString();
    }

    public static boolean isSpace(char c) {
        if (c > ' ' && c <= '~') {
            return false;
        }
        return Character.isISOControl(c)
                || Character.isWhitespace(c)
                || Character.isSpaceChar(c)
                || Character.getType(c) == Character.FORMAT;
    }
}
