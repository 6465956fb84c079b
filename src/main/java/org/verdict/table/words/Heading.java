package org.verdict.table.words;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** What a heading, in English or German, says about a column of numbers. */
public enum Heading {
    YEAR("year|yr|jahr|fy"),
    QUARTER("quarter|qtr|quartal"),
    MONTH("month|monat"),
    WEEK("week|wk|woche|kw|kalenderwoche"),
    DAY("day|tag"),
    DATE("date|datum|.* date|date of .*|timestamp|ts|epoch|unix ?time|datetime|week"
            + " (?:ending|starting|commencing|beginning)"),
    PERIOD("period|periode"),
    /** Words that number the rows only if the numbers run in order. */
    ORDER("time|t|zeit|hour|shift|sample|subgroup|batch|lot|run|rep|replicate|replication|trial|obs|observation|unit"
            + "|item|part|case|stage|step|order|number|no|nr|num|probe|charge|stichprobe"),
    ID("id|#|index|idx|row|serial|key|code|zip|postcode|plz|phone|respondent|subject|participant|patient|.* id"
            + "|ticket|invoice|sku|ref|po"
            + "|.* code|(?:lfd|serial|part|order|row|case|sample|batch|lot|unit|item|run) (?:no|nr|number|#)");

    /** The words that head units or exposure, as a pattern. */
    public static final String SIZE_WORDS = "n|sizes?|trials|attempts|inspected|tested|checked|sampled|units|total"
            + "|visitors|exposure|population|denominator|volume|geprüft|umfang";

    /** The words that head running totals, as a pattern. */
    public static final String CUMULATIVE_WORDS =
            "cum|cumul\\p{L}*|accumulated|so far|to date|running total|kumul\\p{L}*|bisher\\p{L}*";

    /** The words that head failures, as a pattern. */
    public static final String FAILURE_WORDS = "fail|fails|failed|failures?|cracked|cracks|broken|dead|died|deaths?"
            + "|events?|returns|returned|defective|ausgefallen|ausfall|ausfälle|defekt";

    private static final Pattern FAILURES =
            Pattern.compile("(?<!\\p{L}|\\b(?:no|not|non|without|nicht|ohne) )(?:" + FAILURE_WORDS + ")");
    private static final Pattern CUMULATIVE = Pattern.compile("(?<!\\p{L})(?:" + CUMULATIVE_WORDS + ")(?!\\p{L})");
    private static final Pattern VOTES = Pattern.compile("(?:(?:number|no) of |total )?"
            + "(?:votes?|counts?|n|frequency|freq|tally|respondents"
            + "|responses|answers|people|total|number|stimmen|anzahl|häufigkeit)(?: \\(.*\\))?");
    private static final Pattern QUESTION =
            Pattern.compile("(?is).+[?:]|[(\\[{].*[)\\]}]|(?:open-ended )?response|answer|antwort"
                    + "|.*\\?.* - .*|(?:please|select|choose|which) .{20,}");
    private static final Pattern CAMEL_CASE = Pattern.compile("(?<=\\p{Ll})(?=I[dD]$)");
    private static final Pattern PUNCTUATION = Pattern.compile("[\\h._:-]+");
    private static final Pattern QUALIFIER =
            Pattern.compile("^(?:fiscal|financial|calendar|iso|epi|report|reporting) | (?:no|nr|number|num|#)$");

    @SuppressWarnings("ImmutableEnumChecker") // A pattern never changes.
    private final Pattern words;

    Heading(String words) {
        this.words = Pattern.compile(words);
    }

    /** The kind of column that a heading names, if any. */
    public static Optional<Heading> of(String heading) {
        String plain = plain(heading);
        String bare = QUALIFIER.matcher(plain).replaceAll("");
        return Arrays.stream(values())
                .filter(kind -> kind.words
                        .matcher(kind.compareTo(PERIOD) <= 0 ? bare : plain)
                        .matches())
                .findFirst();
    }

    /** Whether it is a word of the calendar, so that whole numbers below it are periods in any order. */
    public static boolean namesPeriod(String heading) {
        return of(heading).filter(kind -> kind.compareTo(PERIOD) <= 0).isPresent();
    }

    /** Whether the whole of it is a word such as "trials". */
    public static boolean namesSizes(String heading) {
        return plain(heading).matches(SIZE_WORDS);
    }

    /** Whether the whole of it is like "Votes" or "Number of responses". */
    public static boolean namesVotes(String heading) {
        return VOTES.matcher(plain(heading)).matches();
    }

    /** Whether it has a word such as "cumulative". */
    public static boolean saysCumulative(String heading) {
        return CUMULATIVE.matcher(plain(heading)).find();
    }

    /** Whether a word of it starts like "failed" or "cracks", and is not denied, as in "not failed". */
    public static boolean saysFailures(String heading) {
        return FAILURES.matcher(plain(heading)).find();
    }

    /** Whether text is a question, a prompt or a code in brackets, as survey tools write below a first heading. */
    public static boolean isQuestion(String text) {
        return QUESTION.matcher(text).matches();
    }

    /** The heading in lower case, with single spaces between its words. */
    public static String plain(String heading) {
        String spaced = CAMEL_CASE.matcher(heading).replaceAll(" ");
        return PUNCTUATION.matcher(spaced).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
    }
}
