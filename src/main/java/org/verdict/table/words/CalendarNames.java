package org.verdict.table.words;

import java.text.Normalizer;
import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The names of months and weekdays in the common European languages, as Java knows them. */
public final class CalendarNames {
    private static final int SHORTEST = 3;
    private static final int LONGEST = 14;

    private CalendarNames() {}

    /** Loading the languages takes a moment, which a table in English is spared as long as can be. */
    private static final class Foreign {
        private static final List<Locale> LANGUAGES = Stream.of(
                        "de de-AT fr es it pt nl sv da nb fi pl cs hu ro el tr ru uk".split(" ", -1))
                .map(Locale::forLanguageTag)
                .toList();

        private static final Map<String, Integer> MONTHS = new HashMap<>(Map.of("mrz", 3, "aou", 8));
        private static final Set<String> WEEKDAYS = new HashSet<>();

        static {
            for (Locale language : LANGUAGES) {
                for (TextStyle style : List.of(
                        TextStyle.FULL, TextStyle.FULL_STANDALONE, TextStyle.SHORT, TextStyle.SHORT_STANDALONE)) {
                    for (Month month : Month.values()) {
                        String name = key(month.getDisplayName(style, language));
                        // A name that two months would share means neither.
                        MONTHS.merge(name, month.getValue(), (one, other) -> one.equals(other) ? one : 0);
                    }
                    for (DayOfWeek day : DayOfWeek.values()) {
                        WEEKDAYS.add(key(day.getDisplayName(style, language)));
                    }
                }
            }
        }
    }

    /** The number of a month's name, in full or abbreviated; 0 for other text. */
    public static int month(String name) {
        if (name.length() < SHORTEST
                || name.length() > LONGEST
                || name.chars().anyMatch(c -> c != '.' && !Character.isLetter(c))) {
            return 0;
        }
        int english = englishMonth(name);
        return english > 0 ? english : Foreign.MONTHS.getOrDefault(key(name), 0);
    }

    /** The same for English alone, where a name may be cut to three letters or more. */
    static int englishMonth(String name) {
        return Arrays.stream(Month.values())
                .filter(month -> begins(month, name))
                .mapToInt(Month::getValue)
                .findFirst()
                .orElse(0);
    }

    static boolean isWeekday(String name) {
        return Arrays.stream(DayOfWeek.values()).anyMatch(day -> begins(day, name))
                || Foreign.WEEKDAYS.contains(key(name));
    }

    private static boolean begins(Enum<?> english, String name) {
        String start = name.replace(".", "");
        return start.length() >= SHORTEST && english.name().regionMatches(true, 0, start, 0, start.length());
    }

    /** Accents and full stops are often left out. */
    private static String key(String name) {
        StringBuilder key = new StringBuilder();
        Normalizer.normalize(name.toLowerCase(Locale.ROOT), Normalizer.Form.NFD)
                .chars()
                .filter(Character::isLetter)
                .forEach(key::appendCodePoint);
        return key.toString();
    }
}
