package org.verdict.internal;

import org.verdict.numerics.InputException;

/**
 * Argument checks. Each returns the value, or throws an {@link InputException} with the argument's name, its value and
 * what is allowed. All of them refuse NaN and the infinities.
 */
public final class Checks {
    private Checks() {}

    /** The general check; {@code allowed} completes "it must be ...". */
    public static double that(String name, double value, boolean holds, String allowed) {
        if (!holds || !Double.isFinite(value)) {
            throw new InputException("%s is %s, but it must be %s.", name, value, allowed);
        }
        return value;
    }

    /** Any finite number. */
    public static double finite(String name, double value) {
        return that(name, value, true, "a finite number");
    }

    /** Finite numbers; a refusal gives the position, counted from 1. */
    public static double[] finite(String name, double[] values) {
        for (int i = 0; i < values.length; i++) {
            if (!Double.isFinite(values[i])) {
                finite(element(name, i), values[i]);
            }
        }
        return values;
    }

    /** Above 0. */
    public static double positive(String name, double value) {
        return that(name, value, value > 0, "above 0");
    }

    /** 0 or more. */
    public static double notNegative(String name, double value) {
        return that(name, value, value >= 0, "0 or more");
    }

    /** Strictly between 0 and 1. */
    public static double probability(String name, double value) {
        return that(name, value, value > 0 && value < 1, "above 0 and below 1");
    }

    /** From {@code lowest} to {@code highest}, both included. */
    public static double between(String name, double value, double lowest, double highest) {
        if (value >= lowest && value <= highest && Double.isFinite(value)) {
            return value;
        }
        return that(name, value, false, Text.format("from %s to %s", lowest, highest));
    }

    /** A whole number from {@code lowest} to {@code highest}, both included. */
    public static int whole(String name, double value, int lowest, int highest) {
        if (!(value >= lowest && value <= highest && value == Math.rint(value))) {
            that(name, value, false, Text.format("a whole number from %s to %s", lowest, highest));
        }
        return (int) value;
    }

    /** Whole numbers from {@code lowest} to {@code highest}; a refusal gives the position, counted from 1. */
    public static int[] whole(String name, double[] values, int lowest, int highest) {
        int[] whole = new int[values.length];
        for (int i = 0; i < values.length; i++) {
            whole[i] = (int) values[i];
            if (whole[i] != values[i] || whole[i] < lowest || whole[i] > highest) {
                whole(element(name, i), values[i], lowest, highest);
            }
        }
        return whole;
    }

    /** Refuses work that is estimated to pass its limit; {@code remedy} says what to reduce. */
    public static void work(double estimate, double limit, String remedy) {
        work(estimate, limit, remedy, null);
    }

    /** Refuses work that is estimated to pass its limit, and offers an alternative to the remedy, unless it is null. */
    public static void work(double estimate, double limit, String remedy, Alternative alternative) {
        if (!(estimate <= limit)) {
            throw new WorkLimitException(estimate / limit, remedy, alternative);
        }
    }

    /** The name by which a refusal calls one element of a series. */
    public static String element(String name, int index) {
        return name + " at position " + (index + 1);
    }
}
