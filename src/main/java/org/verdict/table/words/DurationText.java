package org.verdict.table.words;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.verdict.internal.Text;
import org.verdict.table.grid.Cell;
import org.verdict.table.grid.Format;

/** Reads lengths of time written as text, such as "1:23:45" and "1h 20m", in days, as Calc holds them. */
public final class DurationText {
    private static final double SECONDS_A_DAY = 86_400;
    private static final int LONGEST = 40;
    private static final Pattern COLONS = Pattern.compile("(\\d{1,4}):([0-5]\\d)(?::([0-5]\\d))?([.,]\\d+)?");
    private static final String AMOUNT = "(?:(\\d+(?:\\.\\d+|,\\d\\d?)?) ?(?:%s)\\.?,? ?)?";
    private static final Pattern UNITS = Pattern.compile("(?i)(?:PT)?(?=\\d)"
            + Stream.of("days?|d", "hours?|hrs?|std|h", "minutes?|mins?|m", "seconds?|secs?|sek|s", "ms")
                    .map(AMOUNT::formatted)
                    .collect(Collectors.joining()));
    private static final double[] SECONDS = {SECONDS_A_DAY, 3600, 60, 1, 0.001};

    private static final Format HOURS = new Format(Format.Meaning.TIME, "[H]:MM", days -> shown(days * 24 * 60, false));
    private static final Format FULL =
            new Format(Format.Meaning.TIME, "[H]:MM:SS", days -> shown(days * SECONDS_A_DAY, true));

    private DurationText() {}

    /**
     * The days in the text.
     *
     * @param seconds whether its column shows seconds, so that 23:45 is minutes and seconds, and not hours and minutes
     */
    public static OptionalDouble days(String text, boolean seconds) {
        if (text.length() > LONGEST) {
            return OptionalDouble.empty();
        }
        Matcher form = COLONS.matcher(text);
        if (form.matches()) {
            double sum = 0;
            for (int part = 1; part <= 3 && form.group(part) != null; part++) {
                sum = 60 * sum + number(form.group(part));
            }
            return OptionalDouble.of(
                    (sum + number(form.group(4))) * (seconds || showsSeconds(text) ? 1 : 60) / SECONDS_A_DAY);
        }
        Matcher units = UNITS.matcher(Cell.singleSpaced(text));
        return units.matches()
                ? OptionalDouble.of(IntStream.range(0, SECONDS.length)
                                .mapToDouble(i -> SECONDS[i] * number(units.group(i + 1)))
                                .sum()
                        / SECONDS_A_DAY)
                : OptionalDouble.empty();
    }

    /** Whether it is one in several parts, and so no plain number with a unit. */
    public static boolean isCompound(String text) {
        return days(text, true).isPresent() && Quantity.parse(text).isEmpty();
    }

    /** Whether it is like 1:23:45 or 23:45.6, or has a unit of seconds. */
    public static boolean showsSeconds(String text) {
        return text.matches("(?i).*(:.*[:.,].*|[\\d ](m?s|se[ck]\\w*))");
    }

    /** The format that shows such lengths. */
    public static Format format(boolean seconds) {
        return seconds ? FULL : HOURS;
    }

    private static double number(String digits) {
        return digits == null ? 0 : Double.parseDouble(digits.replace(',', '.'));
    }

    /** An amount of the last unit shown. Under a minute, whole seconds would hide too much. */
    private static String shown(double amount, boolean seconds) {
        long whole = Math.round(Math.abs(amount));
        if (seconds && whole < 60) {
            return Text.rounded(amount, 3) + " s";
        }
        String sign = amount < 0 ? "-" : "";
        return seconds && whole >= 3600
                ? String.format(Locale.ROOT, "%s%d:%02d:%02d", sign, whole / 3600, whole / 60 % 60, whole % 60)
                : String.format(Locale.ROOT, "%s%d:%02d", sign, whole / 60, whole % 60);
    }
}
