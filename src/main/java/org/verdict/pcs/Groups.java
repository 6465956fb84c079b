package org.verdict.pcs;

import static org.verdict.pcs.StandardNormal.DIFFERENCE_SD;

import java.util.List;
import java.util.stream.IntStream;
import org.verdict.internal.Checks;
import org.verdict.internal.Text;
import org.verdict.numerics.InputException;

/**
 * Independent normal samples of equal size, from which the t best are selected. A tie at the cut is broken by a fixed
 * pseudo-random choice, and gives the chance level.
 */
public final class Groups {
    private final List<GroupMoments> samples;
    private final int n;

    private Groups(List<GroupMoments> samples, int n) {
        this.samples = samples;
        this.n = n;
    }

    /** Groups named "group 1", "group 2" and so on, with one array of observations each. */
    public static Groups of(double[]... data) {
        return of(
                IntStream.rangeClosed(1, data.length)
                        .mapToObj(i -> "group " + i)
                        .toList(),
                data);
    }

    /** Named groups, with one array of observations each. */
    public static Groups of(List<String> names, double[]... data) {
        if (data.length < 2) {
            throw new InputException(
                    "data has %s, but it must have 2 or more, one in each column.", Text.count(data.length, "group"));
        }
        if (names.size() != data.length) {
            throw new InputException("There are %s for %s groups.", Text.count(names.size(), "name"), data.length);
        }
        int n = data[0].length;
        for (int i = 0; i < data.length; i++) {
            if (data[i].length != n) {
                throw new InputException(
                        "data has %s of %s and %s of %s, but all groups must be the same size.",
                        Text.count(n, "observation"), names.get(0), data[i].length, names.get(i));
            }
            Checks.finite(names.get(i), data[i]);
        }
        if (n == 0) {
            throw new InputException("data has no numbers, but each group needs observations.");
        }
        return new Groups(
                IntStream.range(0, data.length)
                        .mapToObj(i -> GroupMoments.of(i, names.get(i), data[i]))
                        .toList(),
                n);
    }

    /** The number of observations in each group. */
    public int groupSize() {
        return n;
    }

    /**
     * Selects by means, with the bound (3.1), or by variances, with the bound (4.2). Means need some variation within
     * the groups, and variances need it in every group.
     */
    public Selection select(int t, double confidence, Goal goal) {
        if (n < 2) {
            throw new InputException(
                    "data has 1 observation in each group, but it must have 2 or more%s.",
                    goal.byVariance() ? "" : " unless sigma is given");
        }
        Cut cut = Cut.of(samples, t, goal);
        return goal.byVariance() ? byVariances(cut, confidence) : byMeans(cut, confidence);
    }

    /** Selects by means when the common standard deviation is known. One observation in each group is then enough. */
    public Selection select(int t, double confidence, Goal goal, double sigma) {
        Checks.that("sigma", sigma, !goal.byVariance(), "left out when the goal is a variance");
        Checks.positive("sigma", sigma);
        Cut cut = Cut.of(samples, t, goal);
        double w = NormalMeans.standardised(n, finite(cut.gap()), sigma);
        double h = NormalMeans.h(w, confidence);
        double threshold = LocationBound.threshold(StandardNormal.NORMAL, confidence) * (sigma / Math.sqrt(n));
        return ofMeans(cut, confidence, w, h, threshold, warnings(sigma));
    }

    /** The evidence against what {@link #select(int, double, Goal)} assumes, gravest first. */
    public List<GroupWarning> warnings(Goal goal) {
        return assumptions().warnings(goal);
    }

    /** The evidence against what a selection with this known standard deviation assumes, gravest first. */
    public List<GroupWarning> warnings(double sigma) {
        return assumptions().warnings(Checks.positive("sigma", sigma));
    }

    private Selection byMeans(Cut cut, double confidence) {
        if (samples.stream().noneMatch(GroupMoments::varies)) {
            throw new InputException(
                    "data has zero variance within every group, but it must vary unless sigma is given.");
        }
        double sd = finite(assumptions().pooledSd());
        double df = cut.k() * (n - 1.0);
        double w = NormalMeans.standardised(n, finite(cut.gap()), sd);
        double h = NormalMeans.h(w, confidence, df);
        double threshold = new StudentizedGap(df).threshold(PcsArguments.alpha(confidence)) * (sd * Math.sqrt(2.0 / n));
        return ofMeans(cut, confidence, w, h, threshold, warnings(cut.goal()));
    }

    private Selection ofMeans(
            Cut cut, double confidence, double w, double h, double threshold, List<GroupWarning> warnings) {
        double bound = NormalMeans.pcs(cut.k(), cut.t(), DIFFERENCE_SD * h);
        return result(cut, confidence, bound, h == 0 ? 0 : cut.gap() * (h / w), threshold, warnings);
    }

    private Selection byVariances(Cut cut, double confidence) {
        for (GroupMoments sample : samples) {
            if (!sample.varies()) {
                throw new InputException(
                        "data has zero variance in %s, but every group must vary when the goal is a variance.",
                        sample.group().name());
            }
            finite(sample.group().sd());
        }
        double ratioBound = NormalVariances.d(finite(cut.gap()), confidence, n - 1);
        int smallest = cut.goal().prefersLarge() ? cut.k() - cut.t() : cut.t();
        double bound = NormalVariances.pcs(cut.k(), smallest, n - 1, ratioBound);
        double threshold = Math.exp(LocationBound.threshold(new LogVariance(n - 1), confidence));
        return result(cut, confidence, bound, ratioBound, threshold, warnings(cut.goal()));
    }

    private Selection result(
            Cut cut, double confidence, double bound, double gapBound, double threshold, List<GroupWarning> warnings) {
        String status = PcsStatus.of(cut, n, confidence, bound, threshold, warnings);
        return new Selection(cut.ranking(), cut.t(), bound, cut.gap(), gapBound, threshold, status);
    }

    private Assumptions assumptions() {
        return new Assumptions(samples, n);
    }

    private static double finite(double figure) {
        if (!Double.isFinite(figure)) {
            throw new InputException("data spans too wide a range: a gap or a spread must stay below 1E+308.");
        }
        return figure;
    }
}
