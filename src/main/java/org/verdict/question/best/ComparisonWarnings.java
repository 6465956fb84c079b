package org.verdict.question.best;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.verdict.comparison.Comparison;
import org.verdict.comparison.Comparison.Standing;
import org.verdict.comparison.Method;
import org.verdict.comparison.Warning;
import org.verdict.internal.Message;
import org.verdict.internal.Option;
import org.verdict.internal.Text;
import org.verdict.internal.series.Moments;
import org.verdict.table.words.Listing;

/** Words the doubts, each with what to do. */
record ComparisonWarnings(GroupWording wording, Samples samples, Comparison result)
        implements Warning.Visitor<Message> {

    /** The sentences, gravest first. All the outliers share one. */
    List<Message> sentences(boolean goalIsDoubtful) {
        List<Message> sentences = new ArrayList<>();
        if (goalIsDoubtful) {
            sentences.add(Message.of(
                    "A higher %s was taken to be better; if lower is better, give %s.",
                    wording.measure(), new Option("goal", "smallest")));
        }
        if (result.basis().neededLength() > 0) {
            sentences.add(Message.of(
                    "The runs are too short for how slowly they wander, so the answer is less sure than it says;"
                            + " make each about %s rows long, or compare the means of separate runs.",
                    Text.rounded(result.basis().neededLength(), 2)));
        }
        otherByPlainMean().ifPresent(sentences::add);
        Set<Class<?>> worded = new HashSet<>();
        result.warnings().stream()
                .filter(warning -> worded.add(warning.getClass()))
                .forEach(warning -> sentences.add(warning.accept(this)));
        return sentences;
    }

    /** Ratios weigh all blocks alike, and the largest blocks decide a total. */
    private Optional<Message> otherByPlainMean() {
        double[][] values = samples.values();
        List<Standing> standings = result.standings();
        if (!result.basis().ratios() || Arrays.stream(values).anyMatch(own -> own.length != values[0].length)) {
            return Optional.empty();
        }
        double way = Math.signum(
                result.leader().mean() - standings.get(standings.size() - 1).mean());
        return standings.stream()
                .max(Comparator.comparingDouble(
                        one -> way * Moments.of(values[one.group()]).mean()))
                .filter(one -> !one.contender())
                .map(one -> Message.of(
                        "By the plain mean %s leads; if the total matters more than the typical ratio, give %s.",
                        wording.name(one.group()), new Option("scale", "differences")));
    }

    @Override
    public Message visit(Warning.TooSmall small) {
        return tooSmall(small.groups());
    }

    @Override
    public Message visit(Warning.Autocorrelated drift) {
        return Message.of(
                "Values of %s resemble the row before (correlation %s), so the answer is less sure than it"
                        + " says; compare averages of longer stretches of rows.",
                wording.name(drift.group()), Text.rounded(drift.correlation(), 2));
    }

    @Override
    public Message visit(Warning.Overdispersed batches) {
        return Message.of(
                "Rates vary between the rows of a group %s times as much as chance allows, so the answer is"
                        + " less sure than it says; put each row's rate in a column, and compare those as"
                        + " values with trials \"none\".",
                Text.rounded(Math.sqrt(batches.ratio()), 2));
    }

    @Override
    public Message visit(Warning.UnequalSpreads spreads) {
        return Message.of(
                "The values of %s vary much more than those of %s, so the answer may be wrong; leave"
                        + " variances out.",
                wording.name(spreads.widest()), wording.name(spreads.narrowest()));
    }

    @Override
    public Message visit(Warning.Skewed skewed) {
        return Message.of(
                "The values have a long tail of %s ones, so the answer may be less sure than it says; take"
                        + " more values%s.",
                skewed.skewness() > 0 ? "high" : "low",
                skewed.skewness() > 0
                        ? ", or compare their logarithms if the typical value matters more than the mean"
                        : "");
    }

    @Override
    public Message visit(Warning.Outlier warning) {
        return outliers();
    }

    @Override
    public Message visit(Warning.NoSpread warning) {
        return Message.of(
                "No group varies, so there is no spread to judge by; measure more finely, or if the values come"
                        + " from a model, check that each row is a new run.");
    }

    private Message tooSmall(List<Integer> groups) {
        Method method = result.method();
        return Message.of(
                "There are too few %s to judge %s, which %s; %s.",
                result.basis().blocks() > 0 ? "paired values" : "values",
                Listing.of(groups.size(), i -> wording.name(groups.get(i))),
                groups.size() == 1 ? "stays a contender" : "stay contenders",
                method == Method.MEAN_SEQUENCE
                        ? "repeated looks need about 10 a group"
                        : "add more, or leave " + (groups.size() == 1 ? "it" : "them") + " out");
    }

    private Message outliers() {
        List<Warning.Outlier> found = result.warnings().stream()
                .filter(Warning.Outlier.class::isInstance)
                .map(Warning.Outlier.class::cast)
                .toList();
        String cells = Listing.of(
                found.size(),
                i -> samples.describe(found.get(i).group(), found.get(i).position()));
        return found.size() == 1
                ? Message.of(
                        "The value %s lies far from the rest of %s, and was counted; check it.",
                        cells, wording.name(found.get(0).group()))
                : Message.of(
                        "The values %s lie far from the rest of their groups, and were counted; check them.", cells);
    }
}
