package org.verdict.question.life;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.verdict.internal.Checks;
import org.verdict.internal.Digits;
import org.verdict.internal.Message;
import org.verdict.internal.Text;
import org.verdict.lifetime.GroupLives;
import org.verdict.lifetime.LifeAnalysis;
import org.verdict.lifetime.LifeData;
import org.verdict.lifetime.LifeEstimate;
import org.verdict.lifetime.LifeRatio;
import org.verdict.numerics.InputException;
import org.verdict.table.Column;
import org.verdict.table.ColumnKind;
import org.verdict.table.words.Listing;

/**
 * Which group lasts longest, when some units are still running? It is immutable and does not hold the table, so it may
 * be the result of an {@code Analysis} whose data are the names, the times, the marks and the unit.
 *
 * <pre>{@code
 * // times[g][i] is the age of unit i of group g, and failed[g][i] says if it failed then.
 * LifeComparison lives = LifeComparison.of(names, times, failed, counts, new Terms(true, 0.95, delta, unitOf(column)));
 * lives.verdict();
 * lives.standings().get(0); // the leader
 * new Wording(lives::answer, lives.warnings(), lives.method());
 * }</pre>
 */
public final class LifeComparison {
    private final List<String> names;
    private final Terms terms;
    private final GroupLives lives;
    private final List<Standing> standings;
    private final OptionalDouble p;

    /**
     * What was asked.
     *
     * @param longest whether the longest life is best, and not the shortest
     * @param delta the smallest difference in life that matters
     * @param unit such as "hours", or ""
     */
    public record Terms(boolean longest, double confidence, OptionalDouble delta, String unit) {}

    /** The verdicts, named as those of {@code VERDICT_BEST}. */
    public enum Outcome {
        UNDECIDED,
        GOOD_ENOUGH,
        WINNER
    }

    /**
     * One group. Any limit may be infinite.
     *
     * @param group its place among the names
     * @param life the age by which {@link #percent} fail, with its limits; the value is NaN if it has no estimate
     * @param lower the lower limit of its lead over the best of the others, in time; positive if it is the better
     * @param upper the upper limit of that lead
     */
    public record Standing(
            int group, int n, int failures, LifeEstimate life, double lower, double upper, boolean contender) {}

    /** Compares two groups or more. */
    public LifeComparison(List<String> names, List<LifeData> groups, Terms terms) {
        Checks.that("The number of groups", groups.size(), groups.size() > 1, "at least 2");
        Checks.between("confidence", terms.confidence(), 0.5, 0.999999);
        terms.delta().ifPresent(delta -> Checks.positive("delta", delta));
        for (int group = 0; group < groups.size(); group++) {
            if (groups.get(group).lastTime() == 0) {
                throw new InputException("%s has no time above 0: leave it out with where.", names.get(group));
            }
        }
        this.names = List.copyOf(names);
        this.terms = terms;
        lives = new GroupLives(groups, terms.confidence());
        p = lives.p();
        standings = IntStream.range(0, groups.size())
                .mapToObj(group -> standing(group, groups.get(group)))
                .sorted(Comparator.comparing((Standing one) -> !one.contender())
                        .thenComparingDouble(one -> -merit(one.group())))
                .toList();
    }

    /**
     * From each group's times, and whether the units failed at them. No group may be empty.
     *
     * @param counts how many units each time stands for; or no rows at all, if each stands for one
     */
    public static LifeComparison of(
            List<String> names, double[][] times, boolean[][] failed, double[][] counts, Terms terms) {
        List<LifeData> groups = new ArrayList<>();
        for (int i = 0; i < times.length; i++) {
            int group = i;
            double[] ends = IntStream.range(0, times[i].length)
                    .mapToDouble(row -> failed[group][row] ? times[group][row] : Double.POSITIVE_INFINITY)
                    .toArray();
            groups.add(
                    counts.length == 0
                            ? LifeData.ofUnits(times[i], failed[i])
                            : LifeData.of(
                                    times[i],
                                    ends,
                                    Checks.whole("The count of units", counts[i], 0, LifeData.MOST_UNITS)));
        }
        return new LifeComparison(names, groups, terms);
    }

    /** Whether a column beside lives is headed as the number of units in each row. */
    public static boolean countsUnits(Column column) {
        return LifeHeading.of(column) == LifeHeading.COUNT
                && column.is(ColumnKind.NUMBERS)
                && column.said().isEmpty();
    }

    /** The unit of a column of ages, for {@link Terms}. */
    public static String unitOf(Column ages) {
        return LifeHeading.unit(ages);
    }

    public Outcome verdict() {
        if (contenders().size() == 1) {
            return Outcome.WINNER;
        }
        return shortfall() <= terms.delta().orElse(-1) ? Outcome.GOOD_ENOUGH : Outcome.UNDECIDED;
    }

    /** The groups, with the leader first. */
    public List<Standing> standings() {
        return standings;
    }

    /** The groups that could be best, with the leader first. */
    public List<Standing> contenders() {
        return standings.stream()
                .filter(one -> one.contender() || one.group() == leader())
                .toList();
    }

    /** The percentage that has failed at the life which is compared: 50, unless no group has come so far. */
    public double percent() {
        return lives.percent();
    }

    /** One group's life over another's, by their places among the names. The value may be NaN. */
    public LifeEstimate ratio(int group, int other) {
        return lives.ratio(group, other).ratio();
    }

    /** The most by which the leader's life may trail the best; 0 for a winner, and possibly infinite. */
    public double shortfall() {
        double worst = others(leader())
                .mapToDouble(other -> advantage(leader(), other).lower())
                .min()
                .orElseThrow();
        if (worst >= 1) {
            return 0;
        }
        double gap = standings.get(0).life().upper() * (terms.longest() ? 1 / worst - 1 : 1 - worst);
        return Double.isNaN(gap) ? Double.POSITIVE_INFINITY : gap;
    }

    /** The answer in a line. */
    public String headline() {
        String leader = names.get(leader());
        return switch (verdict()) {
            case WINNER -> Text.format("%s %s, with %s confidence.", leader, lasts(), confidence());
            case GOOD_ENOUGH ->
                Text.format(
                        "%s is good enough: with %s confidence, its %s is within %s of the best.",
                        leader, confidence(), lifeName(), time(terms.delta().orElseThrow()));
            case UNDECIDED ->
                Text.format(
                        "Not yet decided: %s could each be the one that %s.",
                        Listing.of(contenders().stream()
                                .map(one -> names.get(one.group()))
                                .toList()),
                        lasts());
        };
    }

    /** The answer, with the leader set against its closest rival. */
    public String answer() {
        Standing rival = standings.get(1);
        return String.join(" ", headline(), ratioSentence(rival.group()), describe(standings.get(0)), describe(rival));
    }

    /** The doubts, gravest first. */
    public List<Message> warnings() {
        List<Message> warnings = new ArrayList<>();
        others(leader())
                .forEach(other -> lives.ratio(leader(), other)
                        .crossing()
                        .ifPresent(at -> warnings.add(Message.of(
                                "The life curves cross: %s has fewer failures up to about %s, when %s% have"
                                        + " failed, and %s"
                                        + " after that; choose by the age that the units must reach.",
                                names.get(at.firstLeadsEarly() ? leader() : other),
                                time(at.age()),
                                Text.rounded(100 * at.share(), 2),
                                names.get(at.firstLeadsEarly() ? other : leader())))));
        for (Standing one : standings.subList(0, 2)) {
            if (one.failures() < LifeAnalysis.FEWEST_FAILURES
                    && bounds(ratio(leader(), standings.get(1).group()))) {
                warnings.add(Message.of(
                        "%s has too few failures to show the shape of its life curve, so it is taken to share the"
                                + " other's; test for longer to be sure.",
                        names.get(one.group())));
            }
            if (lives.alone(one.group()).fitsPoorly()) {
                warnings.add(Message.of(
                        "No life curve fits %s well, so the limits are rough; look for mixed batches or several ways"
                                + " of failing.",
                        names.get(one.group())));
            }
        }
        return warnings;
    }

    public String method() {
        return "Censored lives are compared in pairs. The limits of a ratio are by likelihood ratio, for Weibull and"
                + " lognormal lives of one shape; where the shapes differ, they take in the ratios at an early life and"
                + " at the " + lifeName() + ", from each group's own fit."
                + (names.size() > 2 ? " They allow for the number of groups (Bonferroni)." : "")
                + (p.isPresent()
                        ? " The test of no difference, for Weibull lives of one shape, gives p = "
                                + Text.rounded(p.getAsDouble(), 4) + "."
                        : "");
    }

    private Standing standing(int group, LifeData data) {
        int best = others(group)
                .boxed()
                .max(Comparator.comparingDouble(this::merit))
                .orElseThrow();
        double lower = others(group)
                .mapToDouble(other -> advantage(group, other).lower())
                .min()
                .orElseThrow();
        double upper = others(group)
                .mapToDouble(other -> advantage(group, other).upper())
                .min()
                .orElseThrow();
        return new Standing(
                group,
                data.units(),
                data.failures(),
                lives.life(group),
                lead(lower, best),
                lead(upper, best),
                upper >= 1);
    }

    /** A ratio to another group as a difference in time. */
    private double lead(double advantage, int other) {
        if (terms.longest() && advantage == 0) {
            return Double.NEGATIVE_INFINITY;
        }
        return lives.rank(other) * (terms.longest() ? advantage - 1 : 1 - 1 / advantage);
    }

    /** The ratio that is above 1 if the first group is the better. */
    private LifeEstimate advantage(int group, int other) {
        return terms.longest() ? ratio(group, other) : ratio(other, group);
    }

    private double merit(int group) {
        return terms.longest() ? lives.rank(group) : -lives.rank(group);
    }

    private IntStream others(int group) {
        return IntStream.range(0, names.size()).filter(other -> other != group);
    }

    private int leader() {
        return standings.get(0).group();
    }

    private String ratioSentence(int rival) {
        LifeRatio pair = lives.ratio(leader(), rival);
        LifeEstimate ratio = pair.ratio();
        if (!bounds(ratio)) {
            return "The failures are too few to compare the lives; test for longer.";
        }
        int digits = Digits.toShow(ratio.upper() - ratio.lower(), ratio.lower(), 3);
        String lower = Text.rounded(ratio.lower(), digits);
        String upper = Text.rounded(ratio.upper(), digits);
        String one = names.get(leader());
        if (Double.isNaN(ratio.value())) {
            return Text.format(
                    "%s lasts %s times as long as %s.",
                    one, ratio.lower() > 0 ? "at least " + lower : "at most " + upper, names.get(rival));
        }
        String limits = Double.isFinite(ratio.upper()) ? lower + " to " + upper : "at least " + lower;
        String value = Text.rounded(ratio.value(), digits);
        return pair.shapesDiffer()
                ? Text.format(
                        "The %s of %s is %s times that of %s, but their curves differ in shape: between %s% and %s%"
                                + " failed, the ratio could be %s.",
                        lifeName(), one, value, names.get(rival), percent() / LifeRatio.EARLY, percent(), limits)
                : Text.format("%s lasts %s times as long as %s (%s).", one, value, names.get(rival), limits);
    }

    private String describe(Standing one) {
        return Text.format(
                "In %s, %s of %s failed%s.",
                names.get(one.group()),
                one.failures() == 0 ? "none" : one.failures(),
                one.n(),
                Double.isNaN(one.life().value())
                        ? ""
                        : ", and the " + lifeName() + " is " + time(one.life().value()));
    }

    private static boolean bounds(LifeEstimate ratio) {
        return ratio.lower() > 0 || Double.isFinite(ratio.upper());
    }

    private String lifeName() {
        return percent() == 50 ? "median life" : Text.format("B%s life", percent());
    }

    private String lasts() {
        return terms.longest()
                ? "lasts " + (names.size() > 2 ? "longest" : "longer")
                : "fails " + (names.size() > 2 ? "soonest" : "sooner");
    }

    private String confidence() {
        return Text.percent(terms.confidence());
    }

    private String time(double value) {
        return (Text.rounded(value, 3) + " " + terms.unit()).strip();
    }
}
