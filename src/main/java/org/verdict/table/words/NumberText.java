package org.verdict.table.words;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.verdict.internal.WrongKindException;
import org.verdict.table.grid.Cell;

/** Reads numbers stored as text, where every locale would agree on their value. */
public final class NumberText {
    private static final int LONGEST = 64;
    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d+)?");
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?[1-9]\\d{0,2}([.,'’\\h])\\d{3}(\\1\\d{3})*([.,]\\d+)?");
    private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern DECIMAL_POINT = Pattern.compile("[+-]?\\d*\\.\\d+");
    private static final Pattern NUMBER_LIKE =
            Pattern.compile("[-+−(<>≤≥~'\\p{Sc}\\h]*[.,]?\\p{Nd}[\\p{Nd}.,．，'’\\h]*([eE][+-]?\\d+)?[-)%*?\\p{Sc}\\h]*");
    private static final Pattern ANNOTATED =
            Pattern.compile("(?i)(about|approx\\.?|ca\\.|circa|around|over|under)\\h*\\d.*|\\d[\\d.,]*\\h*\\p{L}{1,3}");
    private static final Set<String> INFINITE = Set.of("inf", "-inf", "infinity", "-infinity", "∞");

    private NumberText() {}

    /**
     * The number in the text, if it is certain. "1,234" never is.
     *
     * @param pointIsDecimal whether neighbouring text has shown that "1.234" is not a thousand and more
     */
    public static OptionalDouble parse(String raw, boolean pointIsDecimal) {
        String text = Cell.strip(raw).replace('−', '-');
        if (text.isEmpty() || text.length() > LONGEST || Character.isLetter(text.charAt(0))) {
            return OptionalDouble.empty();
        }
        boolean percent = text.endsWith("%");
        String digits = percent ? Cell.strip(text.substring(0, text.length() - 1)) : text;
        if (isAmbiguous(digits) && !(pointIsDecimal && digits.contains("."))) {
            return OptionalDouble.empty();
        }
        String plain = withoutGrouping(digits);
        if (!PLAIN.matcher(plain).matches()) {
            return OptionalDouble.empty();
        }
        double value = Double.parseDouble(plain.replace(',', '.')) / (percent ? 100 : 1);
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    /** Whether the text's one separator may be a decimal mark or may mark thousands. */
    public static boolean isAmbiguous(String text) {
        return AMBIGUOUS.matcher(Cell.strip(text)).matches();
    }

    /** Whether the text is a number whose point can only be a decimal point. */
    public static boolean showsDecimalPoint(String text) {
        return text.contains(".") && DECIMAL_POINT.matcher(Cell.strip(text)).matches() && !isAmbiguous(text);
    }

    /** Whether the text stands where a number would, readable or not, so that it must not be skipped as a heading. */
    public static boolean standsForNumber(String raw) {
        String text = Cell.strip(raw);
        return text.length() <= LONGEST && (NUMBER_LIKE.matcher(text).matches() || meansMissing(text));
    }

    /** Whether the text is one of the usual marks for a missing number, such as n/a, or a pasted error. */
    public static boolean meansMissing(String raw) {
        String text = Cell.strip(raw);
        return Missing.replacesNumber(text) || INFINITE.contains(text.toLowerCase(Locale.ROOT));
    }

    /** Whether the cell is a number with a remark or a unit, such as "about 12" or "12 kg". */
    public static boolean isAnnotatedNumber(Object cell) {
        return cell instanceof String text
                && ANNOTATED.matcher(Cell.strip(text)).matches();
    }

    /** The refusal of a cell that is not a number. */
    public static WrongKindException refusal(String place, Object cell, String allowed) {
        if (cell instanceof String text && isAmbiguous(text)) {
            return new WrongKindException(
                    "%s is the text %s, whose separator may mark decimals or thousands: enter it as a number.",
                    place, Cell.describe(cell));
        }
        return new WrongKindException("%s is %s, but it must be %s.", place, Cell.describe(cell), allowed);
    }

    private static String withoutGrouping(String text) {
        Matcher grouped = GROUPED.matcher(text);
        if (isAmbiguous(text) || !grouped.matches()) {
            return text;
        }
        String separator = grouped.group(1);
        String decimals = grouped.group(3);
        return decimals != null && decimals.startsWith(separator) ? text : text.replace(separator, "");
    }
}
