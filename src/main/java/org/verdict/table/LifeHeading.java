package org.verdict.table;

import java.util.Arrays;
import java.util.List;

/** What a heading, in English or German, says about a column of life data. The first that matches decides. */
enum LifeHeading {
    /** Words that describe a failure, as in "failure mode". */
    DESCRIPTION("mode|cause|reason|type|code|rate|share|percent|fraction|probability|ursache|%"),
    START("starts?|from|begin|lower|left|last (?:seen|good|ok|inspected|inspection)(?<!since.{0,40})|von"
            + "|beginn|anfang"),
    /** Words for an age that hold beside a word for failing, as in "hours to failure". */
    AGE("times?(?<!this time)|ages?|life|lives|lifetimes?|ttf|duration|hours|hrs|h|days|weeks|months|years|minutes"
            + "|seconds|cycles|kilocycles|revolutions|miles|mileage|km|fail(?:ed|ure) (?:at|after)|\\p{L}*zeit"
            + "|\\p{L}*dauer|\\p{L}*stunden|tage|wochen|monate|jahre|zyklen|lastwechsel|alter"),
    /** The units on test at each time, which are not those taken off it. */
    REMAINING("at risk|entering|on test|remaining|surviving|survivors?|survived|running|working|unfailed|not failed"
            + "|tested|inspected|intakt|überlebende?"),
    REMOVED("removed|removals?|withdrawn|withdrawals?|suspended|suspensions?|censored|lost|zensiert|entnommen"),
    /** Programs differ on whether 1 in such a column is a failure. */
    CENSOR("censor|censoring|cens"),
    FAILED("fail|fails|failed|failures?|cracked|cracks|broken|dead|died|deaths?|events?|returns|returned|defective"
            + "|ausgefallen|ausfall|ausfälle|defekt"),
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
                .filter(kind -> kind == OTHER || column.isHeaded(kind.words))
                .findFirst()
                .orElseThrow();
    }

    /** The unit of a column of ages, as it follows a number in a sentence, or "" if that is not plain. */
    static String unit(Column ages) {
        if (ages.is(ColumnKind.CLOCK)) {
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
