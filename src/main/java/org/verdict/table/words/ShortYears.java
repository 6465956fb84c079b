package org.verdict.table.words;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One way to read dates whose year has two digits.
 *
 * @param yearFirst whether 24-03-01 is in 2024
 * @param latest the year that ends the century they are taken to be in
 */
public record ShortYears(boolean yearFirst, int latest) {
    /** The reading where nothing speaks for another. */
    public static final ShortYears USUAL = new ShortYears(false, 2049);

    private static final int CENTURY = 100;
    private static final String TIME = "(?:(?:,? |T)(?:at )?\\d\\d?:.*)?";
    private static final Pattern YEAR_FIRST = Pattern.compile("(?<year>\\d\\d)([./-])\\d\\d?\\2\\d\\d?" + TIME);
    private static final Pattern YEAR_LAST =
            Pattern.compile("(?:\\d\\d?([./-])\\d\\d?\\1|[Qq][1-4][ '/-]+|(?<day>\\d\\d?\\.?["
                    + " /-]?)?(?<month>\\p{L}{3,12})\\.?(?<gap>[ '/-]+))(?<year>\\d\\d)" + TIME);

    /** That reading, in the century that keeps the years of these texts closest together. */
    public static ShortYears of(boolean yearFirst, List<String> texts) {
        ShortYears usual = new ShortYears(yearFirst, USUAL.latest);
        int[] years = texts.stream()
                .flatMap(text -> usual.match(text).stream())
                .mapToInt(form -> Integer.parseInt(form.group("year")))
                .distinct()
                .sorted()
                .toArray();
        return IntStream.range(0, years.length)
                .boxed()
                .max(Comparator.comparingInt(i -> Math.floorMod(years[(i + 1) % years.length] - years[i], CENTURY)))
                .map(last -> new ShortYears(yearFirst, usual.full(years[last])))
                .orElse(usual);
    }

    /** Whether the text is like "Mar-24", where the number may as well be a day. */
    public static boolean mayBeDay(String text) {
        return USUAL.match(text)
                .filter(form -> form.group("month") != null && form.group("day") == null)
                .isPresent();
    }

    /** The text with four digits for such a year; any other text as it is. */
    public String inFull(String text) {
        return match(text)
                .map(form -> (text.substring(0, form.start("year"))
                                + full(Integer.parseInt(form.group("year")))
                                + text.substring(form.end("year")))
                        .replace('\'', ' '))
                .orElse(text);
    }

    private int full(int year) {
        return latest - Math.floorMod(latest - year, CENTURY);
    }

    /** "Set 12" and "Pro 15" are names, though Set and Pro are months in some language. */
    private Optional<Matcher> match(String text) {
        Matcher form = (yearFirst ? YEAR_FIRST : YEAR_LAST).matcher(text);
        if (!form.matches()) {
            return Optional.empty();
        }
        String month = yearFirst ? null : form.group("month");
        boolean mayBeName = month != null
                && form.group("day") == null
                && month.length() == 3
                && form.group("gap").equals(" ");
        return mayBeName && CalendarNames.englishMonth(month) == 0 ? Optional.empty() : Optional.of(form);
    }
}
