package org.verdict.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** Numbers in sentences, spelled the same in every locale. */
public final class Text {
    private Text() {}

    /** Fills each {@code %s} with the next value, numbers as by {@link #number}. Any other {@code %} is plain text. */
    public static String format(String template, Object... values) {
        StringBuilder text = new StringBuilder();
        int from = 0;
        for (Object value : values) {
            int at = template.indexOf("%s", from);
            text.append(template, from, at).append(value instanceof Number n ? number(n.doubleValue()) : value);
            from = at + 2;
        }
        return text.append(template, from, template.length()).toString();
    }

    /** The number as a user would have typed it: 5, 1.2, 1E-300. */
    public static String number(double value) {
        return rounded(value, Digits.ALL);
    }

    /** The number to so many significant digits, without trailing zeros. */
    public static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal decimal =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        double size = Math.abs(value);
        return size >= 1e-6 && size < 1e15 ? decimal.toPlainString() : decimal.toString();
    }

    /** A probability as a percentage to three digits, with more where three would read as 100%. */
    public static String percent(double probability) {
        int digits = 3;
        while (probability < 1
                && digits < Digits.ALL
                && rounded(100 * probability, digits).equals("100")) {
            digits++;
        }
        return rounded(100 * probability, digits) + "%";
    }

    /** Items as a sentence lists them: "a, b and c" for the conjunction "and". */
    public static String list(List<String> items, String conjunction) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " " + conjunction + " " + items.get(last);
    }

    /** The text with a capital first letter, for a heading that starts a sentence. */
    public static String capitalised(String text) {
        // "pH" and "iPhone" stay as they are.
        boolean plain = text.length() > 1 && !Character.isUpperCase(text.charAt(1));
        return plain ? Character.toUpperCase(text.charAt(0)) + text.substring(1) : text;
    }

    /** A count with its noun, which takes an s in the plural: "1 change", "3 changes". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
