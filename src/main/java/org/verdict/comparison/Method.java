package org.verdict.comparison;

import java.util.List;

/** How the groups were compared. It follows from the kind of values and from the options. */
public enum Method {
    /** Measurements, each group with its own variance: Welch's t at Dunnett's level, with an allowance for skewness. */
    WELCH,
    /** Measurements with one variance: Hsu's multiple comparisons with the best. */
    HSU,
    /** Pass/fail results: Clopper and Pearson's limits, combined for each pair. */
    RATES,
    /** Measurements that are looked at repeatedly: a confidence sequence from the t statistic. */
    MEAN_SEQUENCE,
    /** Pass/fail results that are looked at repeatedly: a beta-binomial confidence sequence. */
    RATE_SEQUENCE;

    /** Whether the values are pass/fail results, so that a mean is a rate. */
    public boolean passFail() {
        return this == RATES || this == RATE_SEQUENCE;
    }

    /** Whether the confidence holds however often one looks. */
    public boolean sequential() {
        return this == MEAN_SEQUENCE || this == RATE_SEQUENCE;
    }

    /** Whether anything can be said of this group's mean. */
    boolean canJudge(Summary group) {
        return group.n() > 0 && (passFail() || group.variance() > 0);
    }

    /** The margins among these groups, which are infinite for any pair with a group that cannot be judged. */
    Margins margins(List<Summary> groups, double alpha, double pooledDf) {
        List<Summary> judged = groups.stream().filter(this::canJudge).toList();
        if (judged.size() < 2) {
            return (group, rival) -> Double.POSITIVE_INFINITY;
        }
        Margins margins =
                switch (this) {
                    case WELCH -> new WelchMargins(judged, alpha);
                    case HSU -> new HsuMargins(judged, alpha, pooledDf);
                    case RATES -> new RateMargins(judged, alpha);
                    case MEAN_SEQUENCE -> new MeanSequenceMargins(judged, alpha);
                    case RATE_SEQUENCE -> new RateSequenceMargins(judged, alpha);
                };
        int[] places = new int[groups.size()];
        int next = 0;
        for (int i = 0; i < places.length; i++) {
            places[i] = canJudge(groups.get(i)) ? next++ : -1;
        }
        return (group, rival) -> places[group] < 0 || places[rival] < 0
                ? Double.POSITIVE_INFINITY
                : margins.of(places[group], places[rival]);
    }
}
