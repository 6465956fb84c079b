package org.verdict.table.words;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.temporal.IsoFields;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.verdict.table.grid.Cell;

/** Reads dates written as text. A year must have four digits, since "Mar-24" may be a month or a day. */
public final class DateText {
    /** The order of day and month in a date such as 01/02/2024, which only its column can show. */
    public enum Order {
        DAY_FIRST,
        MONTH_FIRST
    }

    /** The time that a date covers, from its start to just before {@code end}: a whole month for "Mar 2024". */
    public record Span(LocalDateTime start, LocalDateTime end) {}

    /** One way of writing a date, and how to read the groups of its pattern. */
    private record Spelling(Pattern pattern, Function<Matcher, Span> read) {
        Spelling(String pattern, Function<Matcher, Span> read) {
            this(Pattern.compile(pattern.replace("YEAR", "([12]\\d{3})").replace("NAME", "(\\p{L}{3,9})\\.?")), read);
        }
    }

    private static final int SHORTEST = 6;
    private static final int LONGEST = 45;
    private static final List<String> GERMAN_MONTHS = List.of(
            "januar jänner",
            "februar",
            "märz mrz",
            "april",
            "mai",
            "juni",
            "juli",
            "august",
            "september",
            "oktober",
            "november",
            "dezember");
    private static final Pattern CLOCK =
            Pattern.compile("(.*\\d)(?:t|,? )(\\d\\d?):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d{1,9}))?)? ?([ap]m)?"
                    + "(?: ?(?:z|utc|[+-]\\d\\d:?\\d\\d))?");
    private static final Pattern WEEKDAY =
            Pattern.compile("^(?:mon|tue|wed|thu|fri|sat|sun)\\p{L}*\\.?,? |^(?:mo|di|mi|do|fr|sa|so)\\.?,? ");
    private static final Pattern EITHER_ORDER = Pattern.compile("(\\d\\d?)([/-])(\\d\\d?)\\2([12]\\d{3})");
    private static final Pattern SHORT_YEAR =
            Pattern.compile("\\d\\d?([./-])\\d\\d?\\1\\d\\d|(?:\\d\\d?[ -])?(\\p{L}{3,9})[ '-]+\\d\\d");
    private static final List<Spelling> SPELLINGS = List.of(
            new Spelling("YEAR[-/.](\\d\\d?)[-/.](\\d\\d?)", m -> day(whole(m, 1), whole(m, 2), whole(m, 3))),
            new Spelling("(\\d\\d?)\\. ?(\\d\\d?)\\. ?YEAR", m -> day(whole(m, 3), whole(m, 2), whole(m, 1))),
            new Spelling("YEAR(?:[-/]|[- ]?m)(\\d\\d?)", m -> months(whole(m, 1), whole(m, 2), 1)),
            new Spelling("(\\d\\d?)[-/]YEAR", m -> months(whole(m, 2), whole(m, 1), 1)),
            new Spelling("YEAR[-/ ]?(?:w|kw|cw|week) ?(\\d\\d?)", m -> week(whole(m, 1), whole(m, 2))),
            new Spelling("(?:w|kw|cw|week) ?(\\d\\d?)[-/, ]+YEAR", m -> week(whole(m, 2), whole(m, 1))),
            new Spelling("YEAR[-/ ]?q([1-4])", m -> months(whole(m, 1), 3 * whole(m, 2) - 2, 3)),
            new Spelling("q([1-4])[-/ ]?YEAR", m -> months(whole(m, 2), 3 * whole(m, 1) - 2, 3)),
            new Spelling("NAME[-/, ]*YEAR", m -> months(whole(m, 2), month(m.group(1)), 1)),
            new Spelling("YEAR[-/ ]NAME", m -> months(whole(m, 1), month(m.group(2)), 1)),
            new Spelling(
                    "(\\d\\d?)(?:st|nd|rd|th|\\.)?[-/ ]?NAME[-/, ]*YEAR",
                    m -> day(whole(m, 3), month(m.group(2)), whole(m, 1))),
            new Spelling(
                    "NAME (\\d\\d?)(?:st|nd|rd|th)?,? YEAR", m -> day(whole(m, 3), month(m.group(1)), whole(m, 2))));

    private DateText() {}

    /** The date in the text, with that order for day and month where the spelling leaves it open. */
    public static Optional<Span> parse(String raw, Order order) {
        if (raw.length() < SHORTEST || raw.length() > LONGEST) {
            return Optional.empty();
        }
        String text = Cell.singleSpaced(raw).toLowerCase(Locale.ROOT);
        text = Character.isLetter(text.charAt(0)) ? WEEKDAY.matcher(text).replaceFirst("") : text;
        try {
            Matcher clock = text.indexOf(':') > 0 ? CLOCK.matcher(text) : null;
            if (clock != null && clock.matches()) {
                return date(clock.group(1), order)
                        .map(day -> day.start().with(time(clock)))
                        .map(start -> new Span(start, start.plusSeconds(1)));
            }
            return date(text, order);
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    /** Whether the text is a date in some order, or would be one with a four-digit year. */
    public static boolean looksLikeDate(String text) {
        return parse(text, Order.DAY_FIRST).isPresent()
                || parse(text, Order.MONTH_FIRST).isPresent()
                || hasShortYear(text);
    }

    /** Whether the text is like "01/02/24" or "Mar-24". */
    static boolean hasShortYear(String text) {
        Matcher form = SHORT_YEAR.matcher(text);
        return form.matches() && (form.group(2) == null || month(form.group(2)) > 0);
    }

    /** The number of a month's English or German name, which may be cut to three letters or more; 0 for other text. */
    public static int month(String name) {
        String start = name.toLowerCase(Locale.ROOT).replace(".", "");
        return IntStream.rangeClosed(1, Month.DECEMBER.getValue())
                .filter(month -> start.length() >= 3
                        && (" " + Month.of(month).name().toLowerCase(Locale.ROOT) + " " + GERMAN_MONTHS.get(month - 1))
                                .contains(" " + start))
                .findFirst()
                .orElse(0);
    }

    public static Span day(int year, int month, int day) {
        LocalDateTime start = LocalDate.of(year, month, day).atStartOfDay();
        return new Span(start, start.plusDays(1));
    }

    public static Span months(int year, int firstMonth, int count) {
        LocalDateTime start = LocalDate.of(year, firstMonth, 1).atStartOfDay();
        return new Span(start, start.plusMonths(count));
    }

    /** An ISO week. */
    public static Span week(int year, int week) {
        LocalDate inFirstWeek = LocalDate.of(year, Month.JANUARY, 4);
        IsoFields.WEEK_OF_WEEK_BASED_YEAR.rangeRefinedBy(inFirstWeek).checkValidValue(week, null);
        LocalDateTime start =
                inFirstWeek.with(DayOfWeek.MONDAY).plusWeeks(week - 1L).atStartOfDay();
        return new Span(start, start.plusWeeks(1));
    }

    private static Optional<Span> date(String text, Order order) {
        for (Spelling spelling : SPELLINGS) {
            Matcher form = spelling.pattern().matcher(text);
            if (form.matches()) {
                return Optional.of(spelling.read().apply(form));
            }
        }
        Matcher form = EITHER_ORDER.matcher(text);
        if (!form.matches()) {
            return Optional.empty();
        }
        boolean dayFirst = order == Order.DAY_FIRST;
        return Optional.of(day(whole(form, 4), whole(form, dayFirst ? 3 : 1), whole(form, dayFirst ? 1 : 3)));
    }

    private static LocalTime time(Matcher clock) {
        int hour = whole(clock, 2);
        if (clock.group(6) != null) {
            hour = hour % 12 + (clock.group(6).equals("pm") ? 12 : 0);
        }
        int nanos = clock.group(5) == null ? 0 : (int) (1e9 * Double.parseDouble("0." + clock.group(5)));
        return LocalTime.of(hour, whole(clock, 3), clock.group(4) == null ? 0 : whole(clock, 4), nanos);
    }

    private static int whole(Matcher form, int group) {
        return Integer.parseInt(form.group(group));
    }
}
