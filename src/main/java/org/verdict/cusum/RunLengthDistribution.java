package org.verdict.cusum;

/**
 * The distribution of the run length, walked through one period at a time. Once the chart has forgotten its start, the
 * probability of a signal is the same in every period, and the rest is a geometric distribution. That point is
 * recognised by the probability having settled at the very value that gives the known average. An instance answers one
 * question.
 */
final class RunLengthDistribution {
    private static final double SETTLED = 1e-9;
    private static final double AVERAGE_AGREES = 1e-8;
    private static final double EXTINCT = 1e-20;
    private static final int SETTLED_PERIODS = 3;

    private final MarkovChain chain;
    private final double average;

    /** From each state, the probability of a first signal exactly {@link #period} counts later, and of none by then. */
    private double[] signalling;

    private double[] surviving;
    private int period;
    private double mass;
    private double cumulative;
    private double survival = 1;
    private double survivalSum;
    private double hazard;
    private int settledFor;

    RunLengthDistribution(MarkovChain chain, double average) {
        this.chain = chain;
        this.average = average;
        this.signalling = new double[chain.size()];
        this.surviving = chain.ones();
    }

    /** What it usually costs to follow a chain until it has forgotten its start, or for these periods if fewer. */
    static double work(MarkovChain chain, double periods) {
        return 2 * chain.passWork() * Math.min(periods, -Math.log(SETTLED) * chain.memory());
    }

    double probabilityWithin(double periods) {
        while (period < periods && !isGeometric()) {
            advance();
        }
        double later = period == periods ? 0 : -Math.expm1((periods - period) * Math.log1p(-hazard));
        return Math.min(1, cumulative + survival * later);
    }

    double quantile(double probability) {
        while (!reaches(probability) && !isGeometric()) {
            advance();
        }
        if (reaches(probability)) {
            return period;
        }
        double logSurvival = probability < 0.5 ? Math.log1p(-cumulative) : Math.log(survival);
        return period + Math.max(1, Math.ceil((Math.log1p(-probability) - logSurvival) / Math.log1p(-hazard)));
    }

    /** In units of the average, because its square may overflow. */
    double standardDeviation() {
        double variance = 0;
        while (!isGeometric()) {
            advance();
            variance += mass * Math.pow(period / average - 1, 2);
        }
        if (survival > EXTINCT) {
            double wait = 1 / hazard / average;
            variance += survival * (Math.pow(period / average + wait - 1, 2) + (1 - hazard) * wait * wait);
        }
        return average * Math.sqrt(variance);
    }

    /** Compares on the side where the digits are. */
    private boolean reaches(double probability) {
        return probability < 0.5 ? cumulative >= probability : survival <= 1 - probability;
    }

    private boolean isGeometric() {
        return survival <= EXTINCT || settledFor >= SETTLED_PERIODS;
    }

    private void advance() {
        double payoff = period == 0 ? 1 : 0;
        double previousHazard = hazard;
        period++;
        survivalSum += survival;
        mass = Math.max(0, chain.fromStart(signalling, payoff));
        cumulative += mass;
        hazard = Math.min(1, mass / survival);
        survival = Math.max(0, chain.fromStart(surviving, 0));
        signalling = chain.step(signalling, payoff);
        surviving = chain.step(surviving, 0);
        boolean settled = Math.abs(hazard - previousHazard) <= SETTLED * hazard
                && Math.abs(survivalSum + survival / hazard - average) <= AVERAGE_AGREES * average;
        settledFor = settled ? settledFor + 1 : 0;
    }
}
