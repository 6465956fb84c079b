package org.verdict.question.changes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.verdict.changes.Change;
import org.verdict.changes.ChangeAnalysis.Kind;
import org.verdict.changes.ChangeAnalysis.Noise;
import org.verdict.changes.Changes;
import org.verdict.changes.Changes.Form;
import org.verdict.internal.Digits;
import org.verdict.internal.Text;
import org.verdict.table.grid.Format;
import org.verdict.table.time.TimeSeries;
import org.verdict.table.words.DurationText;

/** Words the changes in a series, and how they were found. */
final class ChangesSentences {
    private static final int FEWEST_DIGITS = 3;
    private static final double NOTHING = 1e-3;

    /** Numbers below this keep all the digits before the point. */
    private static final double WRITTEN_IN_FULL = 1e6;

    /** Beside a slope this many times steeper, a piece is called flat. */
    private static final double STEEPER = 10;

    private final Subject subject;
    private final TimeSeries series;
    private final Changes found;
    private final double[] level;
    private final int first;
    private final int last;

    /** The factor by which levels are shown: 100 for percentages, or the sizes that a small rate is given per. */
    private final double scale;

    ChangesSentences(Subject subject, Changes found) {
        this.subject = subject;
        this.series = subject.time();
        this.found = found;
        level = found.level();
        int[] fitted = IntStream.range(0, level.length)
                .filter(t -> !Double.isNaN(level[t]))
                .toArray();
        first = fitted[0];
        last = fitted[fitted.length - 1];
        double highest = Arrays.stream(level, first, last + 1).max().orElseThrow();
        boolean smallRate = subject.sizes().isPresent() && highest > 0 && highest < 1;
        double per = Math.max(100, Math.pow(10, Math.ceil(-Math.log10(highest))));
        scale = smallRate ? per : isPercent() ? 100 : 1;
    }

    String answer() {
        return found.model().seasons().isEmpty() ? headline() : headline() + " This allows for " + seasons() + ".";
    }

    /** How far the level has gone from the first period to the last, against the noise. */
    double movement() {
        return level[last] == level[first] ? 0 : (level[last] - level[first]) / noise();
    }

    /** The answer, without what it allows for. */
    String headline() {
        String name = Text.capitalised(subject.name());
        return switch (found.verdict()) {
            case CHANGED -> changed(name);
            case TREND ->
                Text.format(
                        "%s %s between %s and %s, with no sudden change.",
                        name, move(level[first], level[last], " steadily"), series.label(first), series.label(last));
            case NO_CHANGE ->
                Text.format(
                        "No change is shown in %s from %s to %s; %s about %s%s.",
                        subject.name(),
                        series.label(first),
                        series.label(last),
                        subject.kind() == Kind.SPREAD ? "the standard deviation is" : "it averages",
                        shown(level[first], noise()),
                        per());
        };
    }

    String method(Noise noise, double alpha) {
        List<String> sentences = new ArrayList<>();
        String searched =
                switch (subject.kind()) {
                    case LEVEL -> "The values";
                    case SPREAD -> "The square roots of the deviations from the level";
                    case RATE -> "The Freeman-Tukey roots of the counts";
                };
        sentences.add(
                noise == Noise.INDEPENDENT
                        ? searched + " were cut into steps by penalised likelihood, with independent noise as asked."
                        : Text.format(
                                "%s fit %s best by penalised likelihood, with AR(1) noise of autocorrelation %s"
                                        + " (after Beaulieu and Killick, 2018).",
                                searched, form(), Math.round(100 * found.model().autocorrelation()) / 100.0));
        if (!found.model().seasons().isEmpty()) {
            sentences.add("Taken out first: " + seasons() + ".");
        }
        sentences.add(Text.format(
                "Isolated outliers are set aside by a Hampel filter. A change must pass a likelihood-ratio test at %s"
                        + " that allows for the search (Siegmund's approximation), and its date has %s likelihood"
                        + " limits. For independent values, CHANGEPOINT_TEST has exact p-values.",
                Text.percent(alpha), Text.percent(1 - alpha)));
        return String.join(" ", sentences);
    }

    private String form() {
        boolean changed = !found.changes().isEmpty();
        return switch (found.model().form()) {
            case FLAT -> changed ? "steps" : "a flat level";
            case STRAIGHT -> changed ? "straight pieces" : "a straight trend";
            case CURVED -> "a curved trend";
        };
    }

    private String changed(String name) {
        List<Change> changes = found.changes();
        Change latest = changes.get(changes.size() - 1);
        if (changes.size() == 1) {
            return Text.format("%s %s.", name, describe(latest));
        }
        if (changes.size() == 2) {
            return Text.format("%s %s. Then it %s.", name, describe(changes.get(0)), describe(latest));
        }
        Change largest =
                changes.stream().max(Comparator.comparingDouble(this::size)).orElseThrow();
        String count = Text.format("%s changed %s times", name, changes.size());
        return largest.equals(latest)
                ? Text.format("%s. Most recently, and most of all, it %s.", count, describe(latest))
                : Text.format(
                        "%s; most of all, it %s. Most recently, it %s.", count, describe(largest), describe(latest));
    }

    /** The jump, plus what the change of slope adds up to over a segment of average length. */
    private double size(Change change) {
        double length = (last - first) / (found.changes().size() + 1.0);
        return Math.abs(change.after() - change.before())
                + Math.abs(change.slopeAfter() - change.slopeBefore()) * length / 2;
    }

    private String describe(Change change) {
        String earliest = series.label(change.earliest());
        String latest = series.label(change.latest());
        String when = series.when(change.period())
                + (earliest.equals(latest) ? "" : Text.format(" (between %s and %s)", earliest, latest));
        double steepest = Math.max(Math.abs(change.slopeBefore()), Math.abs(change.slopeAfter()));
        if (change.type() == Change.Type.BEND) {
            return Text.format(
                    "went from %s to %s %s",
                    slope(change.slopeBefore(), steepest), slope(change.slopeAfter(), steepest), when);
        }
        String step = move(change.before(), change.after(), "") + " " + when;
        return found.model().form() == Form.FLAT
                ? step
                : step + ", and was then " + slope(change.slopeAfter(), steepest);
    }

    private String move(double from, double to, String manner) {
        double difference = Math.abs(to - from);
        return Text.format(
                "%s%s from %s%s to %s%s",
                to > from ? "rose" : "fell",
                manner,
                subject.kind() == Kind.SPREAD ? "a standard deviation of " : "",
                shown(from, difference),
                shown(to, difference),
                per());
    }

    private String slope(double slope, double steepest) {
        if (STEEPER * Math.abs(slope) <= steepest) {
            return "nearly flat";
        }
        return Text.format(
                "%s by %s%s %s %s",
                slope > 0 ? "rising" : "falling",
                subject.values().format().meaning() == Format.Meaning.TIME
                        ? DurationText.format(true).shown().apply(Math.abs(slope))
                        : Text.rounded(Math.abs(scale * slope), 2),
                isPercent() ? " points" : subject.sizes().isPresent() ? per() : "",
                series.noun().equals("hour") ? "an" : "a",
                series.noun());
    }

    /** A level with enough digits to show two of a difference, or with all where there is none. */
    private String shown(double value, double difference) {
        if (subject.values().format().meaning() == Format.Meaning.TIME) {
            return subject.values().format().shown().apply(value);
        }
        double level = scale * value;
        int digits = difference > 0 ? Digits.toShow(scale * difference, level, FEWEST_DIGITS) : Digits.ALL;
        // A level that is nothing beside the difference is 0, and not a string of leading zeros.
        String number = Math.abs(value) < NOTHING * difference
                ? "0"
                : Text.rounded(level, Math.abs(level) < WRITTEN_IN_FULL ? Digits.whole(level, digits) : digits);
        return isPercent() ? number + "%" : number;
    }

    /** The mean distance of the values from the fit. */
    private double noise() {
        double[] values = found.values();
        return IntStream.rangeClosed(first, last)
                .mapToDouble(t -> Math.abs(values[t] - level[t]))
                .filter(Double::isFinite)
                .average()
                .orElseThrow();
    }

    private boolean isPercent() {
        return subject.kind() != Kind.RATE && subject.values().format().meaning() == Format.Meaning.PERCENT;
    }

    private String per() {
        if (subject.kind() != Kind.RATE) {
            return "";
        }
        return subject.sizes()
                .map(sizes -> Text.format(" per %s %s", scale == 1 ? "unit of" : scale, sizes.name()))
                .orElse(" per " + series.noun());
    }

    private String seasons() {
        return Text.list(found.model().seasons().stream().map(this::season).toList(), "and");
    }

    private String season(double length) {
        if (series.periodsPerYear().equals(OptionalDouble.of(length))) {
            return "a yearly season";
        }
        return series.periodsPerWeek().equals(OptionalDouble.of(length))
                ? "a weekly pattern"
                : Text.format("a cycle of %s %ss", Text.rounded(length, 4), series.noun());
    }
}
