package org.verdict.lifetime;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.verdict.internal.Internal;
import org.verdict.internal.Parallel;
import org.verdict.internal.WorkBudget;

/** Compares the lives of several groups, each with each. */
@Internal
public final class GroupLives {
    /** The life that is compared is the latest of these that some group has reached. */
    private static final double[] PERCENTS = {50, 10, 1, 0.1};

    /** The cost of a pair's limits, in nanoseconds for each of its terms. */
    private static final double STEPS_PER_TERM = 200_000;

    private final List<LifeData> groups;
    private final double percent;
    private final LifeRatio[][] ratios;
    private final List<LifeResult> own;
    private final Optional<SharedShape> shared;

    /**
     * The limits of one group's ratios to all the others hold together, on either side, with this confidence. For two
     * groups they are an ordinary two-sided interval.
     */
    public GroupLives(List<LifeData> groups, double confidence) {
        this.groups = List.copyOf(groups);
        int count = groups.size();
        double terms =
                groups.stream().mapToDouble(group -> group.likelihood().size()).sum();
        WorkBudget.check(STEPS_PER_TERM * terms * (count - 1), "keep fewer groups with where");
        double reached = groups.stream()
                .flatMap(group -> group.points().stream())
                .mapToDouble(LifePoint::shareFailed)
                .max()
                .orElse(1);
        percent = PERCENTS[
                (int) IntStream.range(0, PERCENTS.length - 1)
                        .filter(i -> PERCENTS[i] > 100 * reached + 1e-9)
                        .count()];
        double tail = (1 - confidence) / Math.max(2, count - 1);
        ratios = new LifeRatio[count][count];
        for (int first = 1; first < count; first++) {
            LifeData one = groups.get(first);
            List<LifeRatio> row =
                    Parallel.map(first, second -> LifeRatio.of(one, groups.get(second), percent / 100, tail));
            for (int second = 0; second < first; second++) {
                ratios[first][second] = row.get(second);
                ratios[second][first] = row.get(second).inverse();
            }
        }
        LifeAnalysis analysis = LifeAnalysis.withDefaults().withPercent(percent).withConfidence(confidence);
        own = groups.stream().map(analysis::run).toList();
        shared = LifeRatio.FAMILIES.stream()
                .flatMap(family -> SharedShape.of(groups, family).stream())
                .max(Comparator.comparingDouble(SharedShape::logLikelihood));
    }

    /** The percentage that has failed at the life which is compared. */
    public double percent() {
        return percent;
    }

    /** One group's life over another's. */
    public LifeRatio ratio(int first, int second) {
        return ratios[first][second];
    }

    /** What a group's own data say. */
    public LifeResult alone(int group) {
        return own.get(group);
    }

    /** A group's life, which is NaN if it has no failure, with the limits that its own data give. */
    public LifeEstimate life(int group) {
        LifeEstimate alone = own.get(group).bLife();
        double value = groups.get(group).failures() == 0 || shared.isEmpty() ? alone.value() : rank(group);
        return Double.isNaN(value) ? alone : new LifeEstimate(value, value, value).widenedBy(alone);
    }

    /** A figure by which to put the groups in order: the life, where there is an estimate of it. */
    public double rank(int group) {
        LifeData data = groups.get(group);
        if (shared.isEmpty()) {
            double exposure = data.observations().stream()
                    .mapToDouble(row -> row.count() * row.start())
                    .sum();
            return exposure / (data.failures() + Math.log(2));
        }
        boolean apart = IntStream.range(0, groups.size())
                .anyMatch(other -> other != group && ratios[group][other].shapesDiffer());
        return apart && own.get(group).fit().isPresent()
                ? own.get(group).bLife().value()
                : shared.get().quantile(data, percent / 100);
    }

    /** The p-value of the likelihood-ratio test that the groups are alike, for Weibull lives of one shape. */
    public OptionalDouble p() {
        List<Observation> rows = new ArrayList<>();
        groups.forEach(group -> rows.addAll(group.observations()));
        return SharedShape.of(groups, LifeDistribution.WEIBULL).stream()
                .mapToDouble(apart -> apart.logLikelihood()
                        - ProfileLikelihood.greatest(new LifeData(rows).likelihood(), LifeDistribution.WEIBULL))
                .map(gain -> ChiSquaredDistribution.of(groups.size() - 1).survivalProbability(2 * gain))
                .findAny();
    }
}
