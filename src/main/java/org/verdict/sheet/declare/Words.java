package org.verdict.sheet.declare;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.verdict.internal.Text;
import org.verdict.internal.WrongKindException;
import org.verdict.table.grid.Cell;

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

    /** The refusal of a name that something, such as a function, does not take. It offers the nearest, or else all. */
    public static WrongKindException unknownName(String owner, String name, List<String> valid) {
        String offer = nearest(name, valid)
                .map(near -> ": did you mean \"" + near + "\"?")
                .orElse(valid.isEmpty() ? "." : ": use " + list(valid) + ".");
        return new WrongKindException("%s has no argument named %s%s", owner, Cell.describe(name), offer);
    }

    /** The refusal of an argument that has two values, each as a reason quotes it. */
    public static WrongKindException givenTwice(String name, String first, String second) {
        return new WrongKindException("%s is given twice, as %s and as %s: remove one.", name, first, second);
    }

    /** The valid word that is fewest slips away, if at most a third of it is wrong or one starts the other. */
    static Optional<String> nearest(String word, List<String> valid) {
        String given = plain(word);
        return valid.stream()
                .filter(other -> isNear(given, plain(other)))
                .min(Comparator.comparingInt(other -> slips(given, plain(other))));
    }

    private static boolean isNear(String a, String b) {
        int shorter = Math.min(a.length(), b.length());
        int longer = Math.max(a.length(), b.length());
        return (shorter >= 3 && (a.startsWith(b) || b.startsWith(a)))
                || (longer <= 2 * shorter && 3 * slips(a, b) <= longer);
    }

    /** The letters to add, drop, change or swap with a neighbour: the optimal string alignment distance. */
    private static int slips(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int changed = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(changed, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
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
