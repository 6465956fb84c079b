package org.verdict.question.best;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.verdict.comparison.Comparison;
import org.verdict.comparison.Comparison.Standing;
import org.verdict.internal.Digits;
import org.verdict.internal.Text;
import org.verdict.table.grid.Format;
import org.verdict.table.words.Listing;
import org.verdict.table.words.Names;

/** Groups and amounts as a sentence gives them, in the table's own terms. */
final class GroupWording {
    private static final int FEWEST_DIGITS = 3;

    private final Samples samples;
    private final boolean passFail;
    private final Format format;
    private final int digits;

    GroupWording(Samples samples, Comparison result) {
        this.samples = samples;
        passFail = result.method().passFail();
        format = samples.format();
        // Enough digits to show two of the gap between the first two groups.
        double first = result.leader().mean();
        digits = Digits.toShow(first - result.standings().get(1).mean(), first, FEWEST_DIGITS);
    }

    /** A name that is a bare number follows its heading, as in "machine 3". */
    String name(int group) {
        String name = samples.names().get(group);
        if (Names.asCell(name) instanceof String) {
            return name;
        }
        return (samples.groupHeading().isEmpty() ? "group" : samples.groupHeading()) + " " + name;
    }

    String names(List<Standing> groups) {
        return Listing.of(groups.size(), i -> name(groups.get(i).group()));
    }

    /** What is compared, such as "mean weight" or "rate of defects". */
    String measure() {
        String subject = samples.subject();
        if (!passFail) {
            return subject.matches("(?i)(mean|average|avg)\\b.*") ? subject : ("mean " + subject).strip();
        }
        return subject.matches("(?i)|results?|outcomes?|status|values?|success(es)?|pass(ed|es)?|pass.?fail|ok|ok.?ng")
                ? "pass rate"
                : "rate of " + subject + (samples.outOf().isEmpty() ? "" : " per " + samples.outOf());
    }

    /** A count of values or of trials. */
    String observations(long count, String adjective) {
        return Text.count(count, (adjective + (passFail ? " trial" : " value")).strip());
    }

    /** A group's mean or rate. */
    String level(double mean) {
        if (passFail || format.meaning() == Format.Meaning.PERCENT) {
            return Text.rounded(100 * mean, digits) + "%";
        }

        return format.meaning() == Format.Meaning.TIME
                ? format.shown().apply(mean)
                : Text.rounded(mean, Digits.whole(mean, digits));
    }

    /** A difference of means or rates. */
    String difference(double amount) {
        if (passFail || format.meaning() == Format.Meaning.PERCENT) {
            String points = Text.number(100 * amount);
            return points + (points.equals("1") ? " percentage point" : " percentage points");
        }
        return format.meaning() == Format.Meaning.TIME ? format.shown().apply(amount) : Text.number(amount);
    }

    /** A limit of a difference, rounded up so that "at most" stays true. */
    static double roundedUp(double limit) {
        return BigDecimal.valueOf(limit)
                .round(new MathContext(FEWEST_DIGITS, RoundingMode.CEILING))
                .doubleValue();
    }
}
