package org.verdict.question.life;

import java.util.Arrays;
import java.util.List;
import org.verdict.table.Column;
import org.verdict.table.grid.Format;
import org.verdict.table.words.Heading;

/** What a heading, in English or German, says about a column of life data. The first that matches decides. */
enum LifeHeading {
    /** Words that describe a failure, as in "failure mode". */
    DESCRIPTION("mode|cause|reason|type|rate|share|percent|fraction|probability|ursache|%"),
    START("(?<!since |from |at )starts?|^from|from$|begin|lower|^left|^last (?:seen|good|ok|inspected|inspection)|^von"
            + "|beginn|anfang"),
    /** Words for an age that hold beside a word for failing, as in "hours to failure". */
    AGE("times?(?<!this time)|ages?|life|lives|lifetimes?|ttf|duration|hours|hrs|h|days|weeks|months|years|minutes"
            + "|seconds|cycles|kilocycles|revolutions|miles|mileage|km|fail(?:ed|ure) (?:at|after)|\\p{L}*zeit"
            + "|\\p{L}*dauer|\\p{L}*stunden|tage|wochen|monate|jahre|zyklen|lastwechsel|alter"),
    /** Programs differ on whether 1 in such a column is a failure. */
    CENSOR("censor|censoring|cens|pass ?/? ?fail|fail ?/? ?pass|p/f"),
    /** Units that had not failed, but were not taken off the test either. */
    REMAINING("at risk|at start|entering|on test|remaining|left|surviving|survivors?|survived|running(?! total)|working"
            + "|alive|pass|passed|ok|unfailed|not failed|tested|inspected|shipped|sold|intakt|überlebende?"),
    REMOVED("removed|removals?|withdrawn|withdrawals?|suspended|suspensions?|censored|lost|zensiert|entnommen"),
    FAILED(Heading.FAILURE_WORDS),
    COUNT("counts?|qty|quantity|freq|frequency|number|n|parts|units|items|anzahl"),
    STATUS("status|state|result|outcome|zustand"),
    /** Words for an age that yield to any other, as in "failures this month". */
    PERIOD("inspections?|ends?|to|until|upper|right|t|hour|day|week|month|year|cycle|date|datum|ende|bis|tag|woche"
            + "|monat|jahr"),
    OTHER("");

    private static final List<String> UNITS =
            List.of("second", "minute", "hour", "day", "week", "month", "year", "cycle", "kilocycle", "mile");

    private final String words;

    LifeHeading(String words) {
        this.words = words;
    }

    static LifeHeading of(Column column) {
        return Arrays.stream(values())
                .filter(kind -> kind.isIn(column))
                .findFirst()
                .orElseThrow();
    }

    /** Whether the heading has one of this kind's words, even if an earlier kind decides. */
    boolean isIn(Column column) {
        return this == OTHER || column.isHeaded(words);
    }

    static boolean isCumulative(Column counts) {
        return counts.isHeaded(Heading.CUMULATIVE_WORDS);
    }

    /** The unit of a column of ages, as it follows a number in a sentence, or "" if that is not plain. */
    static String unit(Column ages) {
        if (ages.format().meaning() == Format.Meaning.TIME) {
            return "days";
        }
        if (!ages.unit().isEmpty() || ages.isHeaded("thousands?|millions?|hundreds?|k|\\d+|1e\\d")) {
            return ages.unit();
        }
        if (ages.isHeaded("h|hrs?|km")) {
            return ages.isHeaded("km") ? "km" : "hours";
        }
        List<String> named =
                UNITS.stream().filter(unit -> ages.isHeaded(unit + "s?")).toList();
        return named.size() == 1 ? named.get(0) + "s" : "";
    }
}
