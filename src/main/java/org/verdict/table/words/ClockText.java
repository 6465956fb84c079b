package org.verdict.table.words;

import java.time.DateTimeException;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.verdict.table.grid.Cell;

/**
 * Text with a date and a time of day, such as "apr 9, 2024 at 8:05 am est".
 *
 * @param date the text without its time and zone
 * @param offset empty if there is no zone, or its name is not known
 */
public record ClockText(String date, LocalTime time, Optional<ZoneOffset> offset) {
    private static final Pattern FORM =
            Pattern.compile("(?<date>.*?\\d\\.?)(?:t|,? (?:at |um |à |a las |às |alle |om |kl\\.? |-"
                    + " )?)(?<hour>\\d\\d?):(?<minute>\\d\\d)"
                    + "(?::(?<second>\\d\\d)(?:[.,:](?<fraction>\\d{1,9}))?)?(?: ?(?<half>[ap])\\.? ?m\\b\\.?)?"
                    + "(?: ?(?<zone>[a-z]{1,5}|[a-z]+/[a-z_/]+))?(?:"
                    + " ?(?<sign>[+-])(?<hours>\\d\\d??)(?::?(?<minutes>\\d\\d))?)?"
                    + "(?: ?[(\\[][^()]*[)\\]]| [a-z]{3,5})?(?<year> \\d{4})?");

    /** The usual abbreviations, by their hours east of Greenwich. Java maps them to regions, which lose summer time. */
    private static final Map<String, Integer> ZONES = Stream.of(
                    "-10 hst",
                    "-9 akst",
                    "-8 pst akdt",
                    "-7 mst pdt",
                    "-6 cst mdt",
                    "-5 est cdt",
                    "-4 ast edt",
                    "-3 adt",
                    "0 z utc gmt wet",
                    "1 cet mez bst west",
                    "2 cest mesz eet",
                    "3 eest msk",
                    "9 jst",
                    "10 aest",
                    "11 aedt",
                    "12 nzst",
                    "13 nzdt")
            .map(line -> line.split(" ", -1))
            .flatMap(words -> Arrays.stream(words).skip(1).map(name -> Map.entry(name, Integer.parseInt(words[0]))))
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));

    /** The parts of the text, in lower case, if it has a valid time of day after something that ends in a digit. */
    public static Optional<ClockText> parse(String text) {
        if (text.indexOf(':') < 0) {
            return Optional.empty();
        }
        Matcher form = FORM.matcher(Cell.singleSpaced(text).toLowerCase(Locale.ROOT));
        try {
            return form.matches()
                    ? Optional.of(new ClockText(
                            form.group("date") + Objects.requireNonNullElse(form.group("year"), ""),
                            time(form),
                            offset(form)))
                    : Optional.empty();
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    private static LocalTime time(Matcher form) {
        int hour = whole(form, "hour");
        if (form.group("half") != null) {
            hour = hour % 12 + (form.group("half").equals("p") ? 12 : 0);
        }
        int nanos =
                form.group("fraction") == null ? 0 : (int) (1e9 * Double.parseDouble("0." + form.group("fraction")));
        return LocalTime.of(hour, whole(form, "minute"), whole(form, "second"), nanos);
    }

    private static Optional<ZoneOffset> offset(Matcher form) {
        if (form.group("sign") == null) {
            return Optional.ofNullable(form.group("zone")).map(ZONES::get).map(ZoneOffset::ofHours);
        }
        int sign = form.group("sign").equals("-") ? -1 : 1;
        return Optional.of(ZoneOffset.ofHoursMinutes(sign * whole(form, "hours"), sign * whole(form, "minutes")));
    }

    private static int whole(Matcher form, String group) {
        return form.group(group) == null ? 0 : Integer.parseInt(form.group(group));
    }
}
