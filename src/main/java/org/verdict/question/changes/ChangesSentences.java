package org.verdict.question.changes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.verdict.changes.Change;
import org.verdict.changes.ChangeAnalysis.Kind;
import org.verdict.changes.ChangeAnalysis.Noise;
import org.verdict.changes.Changes;
import org.verdict.changes.Changes.Form;
import org.verdict.internal.Text;
import org.verdict.table.time.TimeSeries;

/** Words the changes in a series, and how they were found. */
final class ChangesSentences {

    /** Beside a slope this many times steeper, a piece is called flat. */
    private static final double STEEPER = 10;

    /** The course of the whole series is told too, unless the changes that are named cover this share of its range. */
    private static final double COVERED = 0.75;

    private final Subject subject;
    private final TimeSeries series;
    private final Changes found;
    private final double[] level;
    private final int first;
    private final int last;

    private final LevelText levels;
    private final Story story;
    private final double alpha;

    ChangesSentences(Subject subject, Changes found, double alpha) {
        this.alpha = alpha;
        this.subject = subject;
        this.series = subject.time();
        this.found = found;
        level = found.level();
        int[] fitted = IntStream.range(0, level.length)
                .filter(t -> !Double.isNaN(level[t]))
                .toArray();
        first = fitted[0];
        last = fitted[fitted.length - 1];
        levels = new LevelText(
                subject, Arrays.stream(level, first, last + 1).max().orElseThrow());
        story = new Story(series, found, levels);
    }

    LevelText levels() {
        return levels;
    }

    /** The whole answer, given whether the latest move is for the better, if the user has said which way that is. */
    String answer(Optional<Boolean> welcome) {
        List<String> sentences = new ArrayList<>(List.of(headline()));
        boolean several = !showsEffect() && (found.wanders() || found.changes().size() > 1 || tellsStory());
        welcome.ifPresent(good -> sentences.add(
                Text.format("%s for the %s.", several ? "The latest move is" : "That is", good ? "better" : "worse")));
        if (subject.event().filter(this::movesBeside).isPresent()) {
            sentences.add(course());
        }
        if (!found.model().seasons().isEmpty()) {
            sentences.add("This allows for " + seasons() + ".");
        }
        return String.join(" ", sentences);
    }

    /** Whether the level moves in a way that the effect of the event does not tell. */
    private boolean movesBeside(int event) {
        return showsEffect()
                ? found.changes().stream().anyMatch(change -> change.type() == Change.Type.BEND || !change.isAt(event))
                : found.wanders() || found.verdict() != Changes.Verdict.NO_CHANGE;
    }

    /** Whether a known event had an effect whose limits leave out 0. */
    boolean showsEffect() {
        return found.effect()
                .filter(effect -> effect.lower() > 0 || effect.upper() < 0)
                .isPresent();
    }

    /**
     * The move that a goal judges: any event's effect, or the latest change, or the level's latest move. 0 for none.
     */
    double latestMove() {
        if (found.effect().isPresent()) {
            return showsEffect() ? found.effect().orElseThrow().estimate() : 0;
        }
        if (found.changes().isEmpty()) {
            return story.latestMove();
        }
        Change latest = found.changes().get(found.changes().size() - 1);
        return latest.type() == Change.Type.BEND
                ? latest.slopeAfter() - latest.slopeBefore()
                : latest.after() - latest.before();
    }

    /** How far the level has gone from the first period to the last, or by the event, against the noise. */
    double movement() {
        double move = showsEffect() ? latestMove() : found.wanders() ? story.wholeMove() : level[last] - level[first];
        return move == 0 ? 0 : move / noise();
    }

    /** The answer, without what it allows for. */
    String headline() {
        return found.effect().map(this::effect).orElseGet(this::course);
    }

    private String effect(Changes.Effect effect) {
        double width = Math.max(effect.upper() - effect.lower(), Math.abs(effect.estimate()) / STEEPER);
        String from = series.label(subject.event().orElseThrow());
        if (!showsEffect()) {
            return Text.format(
                    "No effect on %s is shown from %s on: it could be anything from a fall of %s to a rise of %s,"
                            + " at %s confidence.",
                    subject.name(),
                    from,
                    levels.gap(effect.lower(), width),
                    levels.gap(effect.upper(), width) + levels.per(),
                    Text.percent(1 - alpha));
        }
        boolean rose = effect.estimate() > 0;
        String least = levels.gap(rose ? effect.lower() : effect.upper(), width);
        String most = levels.gap(rose ? effect.upper() : effect.lower(), width);
        return Text.format(
                "From %s on, %s stood %s%s %s than would be expected without the event%s.",
                from,
                subject.name(),
                levels.gap(effect.estimate(), width),
                levels.per(),
                rose ? "higher" : "lower",
                least.equals(most)
                        ? ""
                        : Text.format(" (between %s and %s, at %s confidence)", least, most, Text.percent(1 - alpha)));
    }

    private String course() {
        String name = Text.capitalised(subject.name());
        if (found.wanders()) {
            return Text.format("%s wandered: it %s. No sudden change is proved.", name, story.told());
        }
        String overall = tellsStory() ? " Overall it " + story.told() + "." : "";
        return switch (found.verdict()) {
            case CHANGED -> changed(name) + overall;
            case TREND ->
                Text.format(
                        "%s %s between %s and %s, with no sudden change.",
                        name,
                        levels.move(level[first], level[last], " steadily"),
                        series.label(first),
                        series.label(last));
            case NO_CHANGE ->
                Text.format(
                        "No change is shown in %s from %s to %s; %s about %s%s.",
                        subject.name(),
                        series.label(first),
                        series.label(last),
                        subject.kind() == Kind.SPREAD ? "the standard deviation is" : "it averages",
                        levels.level(level[first], noise()),
                        levels.per());
        };
    }

    /** Whether the level moved much further than the steps that the answer names. */
    private boolean tellsStory() {
        List<Change> changes = found.changes();
        if (changes.isEmpty()) {
            return false;
        }
        DoubleSummaryStatistics named = (changes.size() <= 2
                        ? changes.stream()
                        : Stream.of(largest(), changes.get(changes.size() - 1)))
                .filter(change -> change.type() == Change.Type.STEP)
                .flatMapToDouble(change -> DoubleStream.of(change.before(), change.after()))
                .summaryStatistics();
        return story.range() > 0 && named.getMax() - named.getMin() < COVERED * story.range();
    }

    private Change largest() {
        return found.changes().stream()
                .max(Comparator.comparingDouble(this::size))
                .orElseThrow();
    }

    String method(Noise noise) {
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
        if (ChangesTables.hasOwnPhases(found)) {
            sentences.add("The phases describe the chart by least squares, and are not tested.");
        }
        if (found.effect().isPresent()) {
            sentences.add(
                    noise == Noise.INDEPENDENT
                            ? "The effect is a difference of means, with Student's limits, from up to 2,000"
                                    + " values on each side."
                            : "The effect is that of an interrupted time series of up to 2,000 values on each"
                                    + " side, and allows for a trend, the other changes and autocorrelation.");
        }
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
        Change largest = largest();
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
        String step = levels.move(change.before(), change.after(), "") + " " + when;
        return found.model().form() == Form.FLAT
                ? step
                : step + ", and was then " + slope(change.slopeAfter(), steepest);
    }

    private String slope(double slope, double steepest) {
        return STEEPER * Math.abs(slope) <= steepest
                ? "nearly flat"
                : Text.format(
                        "%s by %s%s %s %s",
                        slope > 0 ? "rising" : "falling",
                        levels.gap(slope, Math.abs(slope)),
                        subject.sizes().isPresent() ? levels.per() : "",
                        series.noun().equals("hour") ? "an" : "a",
                        series.noun());
    }

    /** The mean distance from the fit of the values that were not set aside. */
    private double noise() {
        double[] values = found.values();
        found.outliers().forEach(t -> values[t] = Double.NaN);
        return IntStream.rangeClosed(first, last)
                .mapToDouble(t -> Math.abs(values[t] - level[t]))
                .filter(Double::isFinite)
                .average()
                .orElseThrow();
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
