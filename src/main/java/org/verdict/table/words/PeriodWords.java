package org.verdict.table.words;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads periods that are named without being dates: "Week 7", "Q3", the fiscal year "2019/20", or a month's name. */
public final class PeriodWords {
    private static final Pattern NUMBERED = Pattern.compile(
            "(?i)(week|wk|w|kw|woche|day|tag|month|monat|period|year|jahr|fy|q(?=[1-4]$))[ .-]?(\\d{1,4})");
    private static final Pattern FISCAL_YEAR = Pattern.compile("(?i)(?:fy ?)?([12]\\d{3})[-/–](?:[12]\\d)?(\\d\\d)");

    private PeriodWords() {}

    /** What kind of period the text is, if it is one. */
    public static Optional<Heading> unitOf(String text) {
        if (!Double.isNaN(fiscalYear(text))) {
            return Optional.of(Heading.PERIOD);
        }
        if (DateText.looksLikeDate(text)) {
            return Optional.of(Heading.DATE);
        }
        Matcher form = NUMBERED.matcher(text);
        if (form.matches()) {
            return Heading.of(form.group(1))
                    .or(() -> Optional.of(form.group(1).equalsIgnoreCase("q") ? Heading.QUARTER : Heading.WEEK));
        }
        return Optional.of(Heading.MONTH).filter(any -> CalendarNames.month(text) > 0);
    }

    /** The 7 of "Week 7", or NaN. */
    public static double numbered(String text) {
        Matcher form = NUMBERED.matcher(text);
        return form.matches() ? Integer.parseInt(form.group(2)) : Double.NaN;
    }

    /** The 2019 of "2019/20", or NaN. */
    public static double fiscalYear(String text) {
        Matcher form = FISCAL_YEAR.matcher(text);
        boolean follows =
                form.matches() && (Integer.parseInt(form.group(1)) + 1) % 100 == Integer.parseInt(form.group(2));
        return follows ? Integer.parseInt(form.group(1)) : Double.NaN;
    }

    /** The 3 of "March", or NaN. */
    public static double month(String text) {
        int month = CalendarNames.month(text);
        return month == 0 ? Double.NaN : month;
    }
}
