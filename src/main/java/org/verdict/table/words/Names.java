package org.verdict.table.words;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.verdict.internal.Text;
import org.verdict.table.grid.Cell;
import org.verdict.table.grid.Format;

/**
 * Numbers the different names of groups or answers from 0, as they appear. Case, spacing and a last full stop make no
 * difference.
 */
public final class Names {
    private static final Pattern PLAIN_NUMBER = Pattern.compile("-?(0|[1-9]\\d{0,14})([.,]\\d{1,2})?");
    private static final int MOST_REMEMBERED = 50_000;

    /** Text below this character is in composed form already, which spares loading the normaliser's tables. */
    private static final char FIRST_COMBINING = 0x300;

    private final Map<String, Integer> byKey = new HashMap<>();
    private final Map<String, Integer> bySpelling = new HashMap<>();
    private final List<String> labels = new ArrayList<>();

    /** What two spellings of one name have in common. */
    public static String key(String name) {
        StringBuilder letters = new StringBuilder(name.length());
        boolean composed = true;
        for (int i = 0; i < name.length(); i++) {
            composed &= name.charAt(i) < FIRST_COMBINING;
            if (!Cell.isSpace(name.charAt(i))) {
                letters.append(name.charAt(i) == '’' ? '\'' : name.charAt(i));
            }
        }
        String key = composed ? letters.toString() : Cell.narrow(Normalizer.normalize(letters, Normalizer.Form.NFC));
        return key.toLowerCase(Locale.ROOT);
    }

    /** A name as a result: a number if it is one, so that it equals the cell that it came from. */
    public static Object asCell(String name) {
        double number = NumberText.parse(name, true).orElse(Double.NaN);
        return !Double.isNaN(number) && Text.number(number).equals(name) ? (Object) number : name;
    }

    /** The number of a name, which is added if it is new. The text "2" is the same name as the number 2. */
    public int add(String name) {
        Integer known = bySpelling.get(name);
        if (known != null) {
            return known;
        }
        int index = add(keyOf(name), name);
        if (bySpelling.size() < MOST_REMEMBERED) {
            bySpelling.put(name, index);
        }
        return index;
    }

    /** The names as first written, with every run of spaces as one. */
    public List<String> labels() {
        return List.copyOf(labels);
    }

    /** The number of a name, or -1. */
    public int indexOf(String name) {
        return byKey.getOrDefault(keyOf(name), -1);
    }

    /** Adds the name in a cell that holds a number, spelled as the cell shows it. */
    public int add(double number, Format format) {
        String key = Text.number(number);
        Integer known = byKey.get(key);
        return known != null ? known : add(key, format.shown().apply(number));
    }

    private static String keyOf(String name) {
        boolean number = !name.isEmpty()
                && name.charAt(0) <= '9'
                && PLAIN_NUMBER.matcher(name).matches();
        if (number) {
            return Text.number(Double.parseDouble(name.replace(',', '.')));
        }
        String key = key(name);
        boolean stop = key.length() > 1 && key.endsWith(".") && Character.isLetter(key.charAt(key.length() - 2));
        return stop ? key.substring(0, key.length() - 1) : key;
    }

    private int add(String key, String label) {
        return byKey.computeIfAbsent(key, unused -> {
            labels.add(Cell.singleSpaced(label));
            return labels.size() - 1;
        });
    }
}
