package org.verdict.question.changes;

import java.util.List;
import org.verdict.changes.ChangeAnalysis.Kind;
import org.verdict.internal.Digits;
import org.verdict.internal.Text;
import org.verdict.table.grid.Format;
import org.verdict.table.words.DurationText;

/** Writes levels and their differences in one unit, with the digits that matter. */
final class LevelText {
    private static final int FEWEST_DIGITS = 3;
    private static final double NOTHING = 1e-3;
    private static final double MILLION = 1e6;
    private static final List<String> LARGE = List.of(" million", " billion", " trillion");

    private final Subject subject;
    private final Format format;
    private final double factor;

    LevelText(Subject subject, double highest) {
        this.subject = subject;
        format = subject.values().format();
        boolean smallRate = subject.sizes().isPresent() && highest > 0 && highest < 1;
        double per = Math.max(100, Math.pow(10, Math.ceil(-Math.log10(highest))));
        factor = smallRate ? per : isPercent() ? 100 : 1;
    }

    /** What levels are multiplied by: 100 for percentages, or the sizes that a small rate is given per. */
    double factor() {
        return factor;
    }

    /** The unit of the multiplied levels, or "" if it is that of the values. */
    String unit() {
        return isPercent() ? "%" : per().strip();
    }

    /** What follows a rate, with its space. */
    String per() {
        if (subject.kind() != Kind.RATE) {
            return "";
        }
        return subject.sizes()
                .map(sizes -> Text.format(" per %s %s", factor == 1 ? "unit of" : factor, sizes.name()))
                .orElse(" per " + subject.time().noun());
    }

    /** What goes before the first level of a sentence. */
    String measure() {
        return subject.kind() == Kind.SPREAD ? "a standard deviation of " : "";
    }

    /** "rose from 3 to 5", with a manner such as " steadily" after the verb. */
    String move(double from, double to, String manner) {
        double difference = Math.abs(to - from);
        return Text.format(
                "%s%s from %s%s to %s%s",
                to > from ? "rose" : "fell", manner, measure(), level(from, difference), level(to, difference), per());
    }

    /** A level with enough digits to show two of a difference, or with all where there is none. */
    String level(double value, double difference) {
        return format.meaning() == Format.Meaning.TIME
                ? format.shown().apply(value)
                : number(value, difference, FEWEST_DIGITS) + (isPercent() ? "%" : "");
    }

    /** The size of a difference between levels, to two digits of a precision. */
    String gap(double difference, double precision) {
        return format.meaning() == Format.Meaning.TIME
                ? DurationText.format(true).shown().apply(Math.abs(difference))
                : number(Math.abs(difference), precision, 2) + (isPercent() ? " points" : "");
    }

    private String number(double value, double difference, int fewest) {
        // A number that is nothing beside the difference is 0, and not a string of leading zeros.
        if (Math.abs(value) < NOTHING * difference) {
            return "0";
        }
        double number = factor * value;
        int digits = difference > 0 ? Digits.toShow(factor * difference, number, fewest) : Digits.ALL;
        if (Math.abs(number) < MILLION) {
            return Text.rounded(number, fewest < FEWEST_DIGITS ? digits : Digits.whole(number, digits));
        }
        int size = (int) Math.log10(Math.abs(number) / MILLION) / 3;
        return size < LARGE.size()
                ? Text.rounded(number / MILLION / Math.pow(1000, size), digits) + LARGE.get(size)
                : Text.rounded(number, digits);
    }

    private boolean isPercent() {
        return subject.kind() != Kind.RATE && format.meaning() == Format.Meaning.PERCENT;
    }
}
