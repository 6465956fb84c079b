package org.verdict.table.grid;

import java.text.Normalizer;
import org.verdict.internal.Text;

/** The content of one cell, which is a {@code Double}, a {@code String} or, for an omitted argument, null. */
public final class Cell {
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

    /** The text with the full-width letters and digits of East Asian keyboards as ordinary ones. */
    public static String narrow(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= '！' && text.charAt(i) <= '～') {
                return Normalizer.normalize(text, Normalizer.Form.NFKC);
            }
        }
        return text;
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
