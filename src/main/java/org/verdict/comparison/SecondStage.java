package org.verdict.comparison;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import org.verdict.internal.Distributions;
import org.verdict.internal.Searches;

/**
 * How many more values each contender needs, by the two-stage rule of Stein and Rinott: enough for every margin among
 * the contenders to shrink to delta, after which the leader is within delta of the best even if they all tie. As in
 * that rule, each variance is raised by (t / z)² because it is only an estimate.
 */
final class SecondStage {
    static final int MOST = 1_000_000_000;

    /**
     * Rinott's rule always goes on to its second stage. Here the runs that favour the best stop at the first, and the
     * rest are a little less often right, so the plan is made for this share of the allowed error.
     */
    static final double SHARE_OF_ERROR = 0.75;

    private final ComparedGroups evidence;
    private final Method method;
    private final double alpha;
    private final int[] contenders;

    SecondStage(ComparedGroups evidence, int[] contenders) {
        this.evidence = evidence;
        this.method = evidence.method();
        this.alpha = SHARE_OF_ERROR * evidence.alpha();
        this.contenders = contenders;
    }

    /** Empty if a contender's spread is unknown, or if more than {@link #MOST} are needed. */
    OptionalInt size(double delta) {
        List<Summary> groups = evidence.groups();
        if (!method.passFail()
                && !Arrays.stream(contenders).mapToObj(groups::get).allMatch(method::canJudge)) {
            return OptionalInt.empty();
        }
        List<Summary> cautious = new ArrayList<>(groups);
        for (int i : contenders) {
            Summary group = groups.get(i);
            cautious.set(i, method.passFail() ? nearerHalf(group) : wider(group));
        }
        int more = Searches.firstNear(1, 1, MOST, extra -> widestMargin(cautious, extra) <= delta);
        return more > MOST ? OptionalInt.empty() : OptionalInt.of(more);
    }

    private Summary wider(Summary group) {
        double df = method == Method.HSU ? evidence.pooledDf() : group.df();
        double z =
                Distributions.z(CriticalValues.perRival(alpha, evidence.groups().size() - 1));
        return group.withVariance(group.variance() * Math.pow(CriticalValues.studentRatio(z, df), 2));
    }

    /** The plausible rate that varies most. */
    private Summary nearerHalf(Summary group) {
        double rate = group.n() == 0
                ? 0.5
                : Math.max(RateMargins.lower(group, alpha), Math.min(0.5, RateMargins.upper(group, alpha)));
        return Summary.ofRate(group.n(), rate);
    }

    /** The widest margin is between the two contenders whose means are least precise. */
    private double widestMargin(List<Summary> now, int extra) {
        List<Summary> then = new ArrayList<>(now);
        for (int i : contenders) {
            Summary group = now.get(i);
            then.set(i, new Summary(group.n() + extra, group.mean(), group.variance(), 0));
        }
        List<Integer> vaguest = Arrays.stream(contenders)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -then.get(i).varianceOfMean()))
                .toList();
        // Welch's margins with the pooled variance are a little wider than Hsu's, and far quicker to find.
        Margins margins = (method == Method.HSU ? Method.WELCH : method).margins(then, alpha, evidence.pooledDf());
        return Math.max(margins.of(vaguest.get(0), vaguest.get(1)), margins.of(vaguest.get(1), vaguest.get(0)));
    }
}
