package org.verdict.sheet.declare;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.verdict.table.words.NumberText;

/**
 * Reads the numbers that {@code &} has joined to text. It writes a date as its number, and never marks thousands, so
 * the user's locale matters only to a number such as 1,234.
 */
public final class Notation {
    /** That of a locale with a decimal point. */
    public static final Notation POINT = new Notation(() -> false);

    private static final Pattern COMPARED =
            Pattern.compile("(?i)([=<>≥≤≠]\\h*)([+-]?[1-9]\\d{0,2},\\d{3})(?=\\h*$|\\h+and\\h)");

    private final BooleanSupplier decimalComma;

    /** Whether the user's decimal mark is a comma is asked only when it matters, and anew each time. */
    public Notation(BooleanSupplier decimalComma) {
        this.decimalComma = decimalComma;
    }

    /** The number in the text, if it is one. */
    public Optional<Double> number(String text) {
        boolean comma =
                text.contains(",") && NumberText.isAmbiguous(text.replace("%", "")) && decimalComma.getAsBoolean();
        OptionalDouble number = NumberText.parse(comma ? text.replace(',', '.') : text, true);
        return number.isPresent() ? Optional.of(number.getAsDouble()) : Optional.empty();
    }

    /** The conditions of {@code where} as every locale reads them. Text that is a name in the table stays as it is. */
    String conditions(String text, Predicate<String> isName) {
        if (!text.contains(",")) {
            return text;
        }
        return COMPARED.matcher(text)
                .replaceAll(found -> decimalComma.getAsBoolean() && !isName.test(found.group(2))
                        ? found.group().replace(',', '.')
                        : found.group());
    }
}
