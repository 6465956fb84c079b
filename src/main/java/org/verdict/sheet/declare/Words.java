package org.verdict.sheet.declare;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.verdict.internal.Text;
import org.verdict.internal.WrongKindException;
import org.verdict.table.Cell;

/** Word arguments. Case and outer spaces do not matter, and space, hyphen and underscore are the same. */
public final class Words {
    private static final Pattern SEPARATORS = Pattern.compile("[\\h_-]+");

    private Words() {}

    /** The words for an enum: its constants in lower case, with spaces for underscores. */
    public static List<String> of(Class<?> type) {
        return Arrays.stream(type.getEnumConstants())
                .map(constant -> of((Enum<?>) constant))
                .toList();
    }

    /** The word for a constant. */
    public static String of(Enum<?> constant) {
        return plain(constant.name());
    }

    /** The position of the cell's word among the valid ones. */
    public static int find(String argument, Object cell, List<String> valid) {
        int index = indexOf(cell, valid);
        if (index < 0) {
            throw new WrongKindException("%s is %s, but it must be %s.", argument, Cell.describe(cell), list(valid));
        }
        return index;
    }

    /** The position of the cell's word among the valid ones, or -1. */
    public static int indexOf(Object cell, List<String> valid) {
        if (!(cell instanceof String text)) {
            return -1;
        }
        int exact = valid.indexOf(text);
        return exact >= 0 ? exact : valid.stream().map(Words::plain).toList().indexOf(plain(text));
    }

    /** The words in quotation marks, as in {@code "a", "b" or "c"}. */
    public static String list(List<String> words) {
        return Text.list(words.stream().map(word -> '"' + word + '"').toList(), "or");
    }

    /** A Java name as the sheet spells it: {@code pStar} is {@code p_star}. */
    public static String snakeCase(String javaName) {
        return javaName.replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT);
    }

    private static String plain(String word) {
        return SEPARATORS.matcher(Cell.strip(word)).replaceAll(" ").toLowerCase(Locale.ROOT);
    }
}
