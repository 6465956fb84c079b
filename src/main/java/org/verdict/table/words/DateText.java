package org.verdict.table.words;

import static org.verdict.table.words.CalendarNames.month;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.temporal.IsoFields;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.verdict.table.grid.Cell;

/** Reads dates written as text. A year must have four digits: only its column can settle {@link ShortYears}. */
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
            this(Pattern.compile(pattern.replace("YEAR", "([12]\\d{3})").replace("NAME", "(\\p{L}{3,12})\\.?")), read);
        }
    }

    private static final int SHORTEST = 6;
    private static final int LONGEST = 80;
    private static final Pattern FOUR_DIGITS = Pattern.compile("[12]\\d{3}");
    private static final Pattern FIRST_WORD = Pattern.compile("([\\p{L}-]{2,14})\\.?,? (.*\\d.*)");

    /** As in "1 de marzo de 2024", "1st of March" and "2024 г.". */
    private static final Pattern FILLER = Pattern.compile(" (?:de|del|of)(?= )|(?<=\\d)(?: [гр]| r)?\\.$");

    private static final Pattern EITHER_ORDER = Pattern.compile("(\\d\\d?)([/-])(\\d\\d?)\\2([12]\\d{3})");
    private static final List<Spelling> SPELLINGS = List.of(
            new Spelling("YEAR[-/.] ?(\\d\\d?)[-/.] ?(\\d\\d?)", m -> day(whole(m, 1), whole(m, 2), whole(m, 3))),
            new Spelling("(\\d\\d?)\\. ?(\\d\\d?)\\. ?YEAR", m -> day(whole(m, 3), whole(m, 2), whole(m, 1))),
            new Spelling("YEAR(?:[-/]|[- ]?m)(\\d\\d?)", m -> months(whole(m, 1), whole(m, 2), 1)),
            new Spelling("(\\d\\d?)[-/]YEAR", m -> months(whole(m, 2), whole(m, 1), 1)),
            new Spelling("YEAR[-/ ]?(?:w|kw|cw|week) ?(\\d\\d?)", m -> week(whole(m, 1), whole(m, 2))),
            new Spelling("(?:w|kw|cw|week) ?(\\d\\d?)[-/, ]+YEAR", m -> week(whole(m, 2), whole(m, 1))),
            new Spelling("YEAR[-/ ]?q([1-4])", m -> months(whole(m, 1), 3 * whole(m, 2) - 2, 3)),
            new Spelling("q([1-4])[-/ ]?YEAR", m -> months(whole(m, 2), 3 * whole(m, 1) - 2, 3)),
            new Spelling("NAME[-/, ]*YEAR", m -> months(whole(m, 2), month(m.group(1)), 1)),
            new Spelling("YEAR\\.?[-/ ]NAME[-/ ](\\d\\d?)", m -> day(whole(m, 1), month(m.group(2)), whole(m, 3))),
            new Spelling("YEAR\\.?[-/ ]NAME", m -> months(whole(m, 1), month(m.group(2)), 1)),
            new Spelling(
                    "(\\d\\d?)(?:st|nd|rd|th|er|º|\\.)?[-/ ]?NAME[-/, ]*YEAR",
                    m -> day(whole(m, 3), month(m.group(2)), whole(m, 1))),
            new Spelling(
                    "NAME (\\d\\d?)(?:st|nd|rd|th)?,? YEAR", m -> day(whole(m, 3), month(m.group(1)), whole(m, 2))));

    private DateText() {}

    /** The date in the text, with that order for day and month where the spelling leaves it open. */
    public static Optional<Span> parse(String raw, Order order) {
        if (raw.length() < SHORTEST || raw.length() > LONGEST) {
            return Optional.empty();
        }
        Optional<ClockText> clock = ClockText.parse(raw);
        String text = clock.map(ClockText::date)
                .orElseGet(() -> Cell.singleSpaced(raw).toLowerCase(Locale.ROOT));
        Optional<Span> date = date(text, order).or(() -> withoutWords(text).flatMap(bare -> date(bare, order)));
        return clock.isEmpty()
                ? date
                : date.map(day -> day.start().with(clock.get().time()))
                        .map(start -> new Span(start, start.plusSeconds(1)));
    }

    /** Whether the text is a date in some order, or would be one with a four-digit year. */
    public static boolean looksLikeDate(String text) {
        return Stream.of(
                        text,
                        ShortYears.USUAL.inFull(text),
                        new ShortYears(true, ShortYears.USUAL.latest()).inFull(text))
                .distinct()
                .anyMatch(full -> parse(full, Order.DAY_FIRST).isPresent()
                        || parse(full, Order.MONTH_FIRST).isPresent());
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

    /** The text without its weekday and small words, if it has any. */
    private static Optional<String> withoutWords(String text) {
        if (!FOUR_DIGITS.matcher(text).find()) {
            return Optional.empty();
        }
        String bare = FILLER.matcher(text).replaceAll("");
        Matcher first = FIRST_WORD.matcher(bare);
        boolean weekday = first.matches() && !first.group(2).matches("\\d+") && CalendarNames.isWeekday(first.group(1));
        return Optional.of(weekday ? first.group(2) : bare).filter(other -> !other.equals(text));
    }

    private static Optional<Span> date(String text, Order order) {
        try {
            return spelled(text, order);
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    private static Optional<Span> spelled(String text, Order order) {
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

    private static int whole(Matcher form, int group) {
        return Integer.parseInt(form.group(group));
    }
}
