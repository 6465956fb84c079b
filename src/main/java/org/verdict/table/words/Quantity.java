package org.verdict.table.words;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.verdict.table.grid.Cell;

/**
 * A number stored as text, with any unit or currency: "20.1 ms", "$9.80", "12".
 *
 * @param digits the number alone, as written
 * @param unit the unit or currency, or "" for none
 */
public record Quantity(String digits, String unit) {
    private static final int LONGEST = 64;
    private static final String NUMBER = "[.,]?\\d(?:[\\d.,'’]|\\h(?=\\d{3}))*+(?:[eE][+-]?\\d+)?+(?:\\h*%)?+";
    private static final String CURRENCY = "[A-Z]{0,2}\\p{Sc}|(?:USD|EUR|GBP|CHF|JPY|CNY|INR|CAD|AUD)(?=\\h)";
    private static final Pattern FORM = Pattern.compile(
            "'?([-+−]?)(" + CURRENCY + ")?\\h*([-+−]?)(" + NUMBER + ")\\h*([\\p{L}\\p{Sc}°‰][\\p{L}°²³/.]{0,11})?");

    public static Optional<Quantity> parse(String text) {
        Matcher form = FORM.matcher(Cell.narrow(text));
        if (text.length() > LONGEST || !form.matches()) {
            return Optional.empty();
        }
        String unit = (form.group(2) == null ? "" : form.group(2)) + (form.group(5) == null ? "" : form.group(5));
        Quantity quantity = new Quantity(form.group(1) + form.group(3) + form.group(4), unit);
        return quantity.value(Mark.POINT).isPresent() ? Optional.of(quantity) : Optional.empty();
    }

    /** A column's decimal mark. */
    public enum Mark {
        UNKNOWN,
        POINT,
        COMMA
    }

    /** The number, unless it is like "1,234" and the decimal mark is unknown. */
    public OptionalDouble value(Mark decimal) {
        if (!isAmbiguous() || decimal == Mark.UNKNOWN) {
            return NumberText.parse(digits, false);
        }
        boolean isDecimal = digits.contains(decimal == Mark.POINT ? "." : ",");
        return NumberText.parse(isDecimal ? digits.replace(',', '.') : digits.replaceAll("[.,]", ""), true);
    }

    /** The decimal mark that this spelling proves: the comma for "0,5", and for "1.234.567" too. */
    public Mark mark() {
        int point = digits.lastIndexOf('.');
        int comma = digits.lastIndexOf(',');
        if (point == comma || isAmbiguous()) {
            return Mark.UNKNOWN;
        }
        int last = Math.max(point, comma);
        boolean groups = digits.indexOf(digits.charAt(last)) < last;
        return (last == point) != groups ? Mark.POINT : Mark.COMMA;
    }

    private boolean isAmbiguous() {
        return NumberText.isAmbiguous(digits.replace('−', '-').replace("%", ""));
    }
}
