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
    private final boolean geometric;
    private final Format format;
    private final int digits;

    /** The heading of the exposure, or "". */
    private final String exposure;

    /** Whether further data are counted in trials, or in exposure, and not in rows. */
    private final boolean pooled;

    private final double per;

    GroupWording(Study study, Comparison result) {
        samples = study.samples();
        passFail = result.basis().passFail() || samples.isTallied();
        geometric = result.basis().ratios();
        format = samples.format();
        exposure = study.kind() instanceof Study.Events events ? events.per() : "";
        pooled = study.paired().isEmpty();
        double highest = result.standings().stream()
                .mapToDouble(Standing::mean)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        per = exposure.isEmpty() || highest <= 0 || highest >= 0.1 ? 1 : highest >= 1e-4 ? 1e3 : 1e6;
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
        if (!exposure.isEmpty()) {
            return Text.format(
                    "rate of %s per %s%s",
                    subject.isEmpty() ? "events" : subject, per == 1 ? "" : Text.number(per) + " ", exposure);
        }
        if (!passFail) {
            return (geometric ? "geometric " : "")
                    + (subject.matches("(?i)(mean|average|avg)\\b.*") ? subject : ("mean " + subject).strip());
        }
        return subject.matches("(?i)|results?|outcomes?|status|values?|success(es)?|pass(ed|es)?|pass.?fail|ok|ok.?ng")
                ? "pass rate"
                : "rate of " + subject + (samples.outOf().isEmpty() ? "" : " per " + samples.outOf());
    }

    boolean isRate() {
        return passFail || !exposure.isEmpty();
    }

    /** Whether amounts are shown as percentages. */
    boolean inPercent() {
        return passFail || format.meaning() == Format.Meaning.PERCENT;
    }

    /** The exposure for which a rate of events is shown, and otherwise 1. */
    double per() {
        return per;
    }

    /** A further count of values or of trials, or a further exposure. */
    String more(long count) {
        if (pooled && !exposure.isEmpty()) {
            return Text.format("%s more %s", count, exposure);
        }
        return Text.count(count, passFail && (pooled || !samples.isTallied()) ? "more trial" : "more value");
    }

    /** A group's mean or rate. */
    String level(double mean) {
        if (inPercent()) {
            return Text.rounded(100 * mean, digits) + "%";
        }
        return format.meaning() == Format.Meaning.TIME
                ? format.shown().apply(mean)
                : Text.rounded(per * mean, Digits.whole(per * mean, digits));
    }

    /** A difference of means or rates, with its unit. */
    String difference(double amount) {
        String figure = figure(amount);
        if (inPercent()) {
            return figure + (figure.equals("1") ? " percentage point" : " percentage points");
        }
        return per == 1 ? figure : figure + " per " + Text.number(per);
    }

    /** A difference without its unit. */
    String figure(double amount) {
        if (format.meaning() == Format.Meaning.TIME) {
            return (amount < 0 ? "-" : "") + format.shown().apply(Math.abs(amount));
        }
        return Text.rounded((inPercent() ? 100 : per) * amount, Digits.ALL - 1);
    }

    /** A limit of a difference, rounded up so that "at most" stays true. */
    static double roundedUp(double limit) {
        return rounded(limit, RoundingMode.CEILING);
    }

    static double rounded(double amount, RoundingMode way) {
        return BigDecimal.valueOf(amount)
                .round(new MathContext(FEWEST_DIGITS, way))
                .doubleValue();
    }
}
