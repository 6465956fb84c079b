package org.verdict.lifetest;

/**
 * The statistic behind the paper's intervals. A unit's score is the time of the inspection that found it failed, or the
 * last one for a survivor, so the last two classes are one here. Endpoints for the mean score are handled as offsets
 * from it, in standard errors s / sqrt(n).
 */
final class MeanScore {
    /** Offsets closer than this differ by rounding alone. */
    static final double TIE = 1e-9;

    private final InspectionData data;
    private final double[] counts;

    /** The mean less the lowest score, and the highest score less the mean, each summed without cancellation. */
    private final double aboveFirst;

    private final double belowLast;
    private final double deviation;

    MeanScore(InspectionData data) {
        this.data = data;
        int last = data.inspections() - 1;
        counts = new double[last + 1];
        double above = 0;
        double below = 0;
        for (int i = 0; i <= last; i++) {
            counts[i] = data.count(i) + (i == last ? data.count(last + 1) : 0);
            above += counts[i] / data.units() * (data.time(i) - data.time(0));
            below += counts[i] / data.units() * (data.time(last) - data.time(i));
        }
        aboveFirst = above;
        belowLast = below;
        deviation = Math.sqrt(centralMoment(2));
    }

    int units() {
        return data.units();
    }

    /** The number of units with each score. */
    double[] counts() {
        return counts.clone();
    }

    /** Whether the scores differ; if not, none of the paper's intervals exists. */
    boolean varies() {
        return deviation > 0;
    }

    /** A score less the mean, over s. */
    double standardised(int index) {
        return centred(index) / deviation;
    }

    /** The jackknife acceleration, which for a mean is its skewness over 6. */
    double acceleration() {
        return centralMoment(3) / (deviation * deviation * deviation) / (6 * Math.sqrt(data.units()));
    }

    /** The log rates whose expected scores lie at these offsets. A higher rate gives a lower score. */
    Endpoints logRates(UnitGamma gamma, Endpoints offsets) {
        return new Endpoints(logRate(gamma, offsets.upper()), logRate(gamma, offsets.lower()));
    }

    /** Inverts the expected score, g = t_k - sum over i &lt; k of (t_(i+1) - t_i) P(failed by t_i). */
    private double logRate(UnitGamma gamma, double offset) {
        double standardError = deviation / Math.sqrt(data.units());
        double above = aboveFirst + offset * standardError;
        double below = belowLast - offset * standardError;
        if (Math.min(above, below) <= TIE * standardError) {
            return above < below ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
        }
        double[] logTimes = new double[counts.length - 1];
        double[] gaps = new double[logTimes.length];
        for (int i = 0; i < gaps.length; i++) {
            logTimes[i] = data.logTime(i);
            gaps[i] = data.time(i + 1) - data.time(i);
        }
        return gamma.logRateFor(Math.log(below / above), logTimes, gaps);
    }

    private double centred(int index) {
        return data.time(index) - data.time(0) - aboveFirst;
    }

    private double centralMoment(int order) {
        double sum = 0;
        for (int i = 0; i < counts.length; i++) {
            sum += counts[i] * Math.pow(centred(i), order);
        }
        return sum / data.units();
    }
}
