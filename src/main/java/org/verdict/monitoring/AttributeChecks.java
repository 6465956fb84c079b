package org.verdict.monitoring;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.verdict.internal.series.SerialCorrelation;
import org.verdict.monitoring.AttributeChart.Kind;
import org.verdict.monitoring.AttributeChart.Rule;
import org.verdict.monitoring.AttributeResult.Warning;

/** Judges how well counts suit the limits of an attribute chart, from all its stages together. */
final class AttributeChecks {
    /** The normal score of the one-sided tests, which are at 1%. */
    private static final double SCORE = 2.326;

    /** The standard error of the logarithm of sigma z, times the root of the number of moving ranges. */
    private static final double ERROR_OF_RANGES = 0.91;

    /** At this sigma z the plain limits give over four times their false alarms. */
    private static final double TOLERATED = 1.2;

    private static final double NARROW = 0.75;
    private static final int FEWEST_PERIODS = 20;
    private static final int FAIR_PERIODS = 25;

    /** Small counts are blamed where the limits alone give a false signal this often. */
    private static final double SHORT_RUN = 100;

    private final List<SigmaLimits> stages;
    private final Set<Rule> rules;
    private final int ranges;
    private final double sigmaZ;
    private final double correlation;

    /** @param stages with limits of the plain width */
    AttributeChecks(List<SigmaLimits> stages, Set<Rule> rules) {
        this.stages = stages;
        this.rules = rules;
        int pairs = 0;
        double spread = 0;
        List<double[]> residuals = new ArrayList<>();
        for (SigmaLimits stage : stages) {
            if (!Double.isNaN(stage.sigmaZ())) {
                double[] scores = stage.scores();
                pairs += scores.length - 1;
                spread += (scores.length - 1) * stage.sigmaZ();
                residuals.add(scores);
            }
        }
        ranges = pairs;
        sigmaZ = spread / pairs;
        correlation = SerialCorrelation.ofResiduals(residuals.toArray(double[][]::new));
    }

    /** Whether the spread is significantly more than can be tolerated. */
    boolean callsForLaney() {
        return sigmaZ / margin() > TOLERATED;
    }

    /** @param last the latest stage's limits, as they are drawn */
    List<Warning> warnings(SigmaLimits last, Kind kind) {
        List<Warning> warnings = new ArrayList<>();
        int latest = last.periods()[last.periods().length - 1];
        boolean varies = last.upper(latest) > last.lower(latest);
        if (!varies) {
            warnings.add(new Warning.NoSpread());
        }
        if (!kind.isLaney() && sigmaZ > Math.max(TOLERATED, margin())) {
            warnings.add(new Warning.Overdispersed(sigmaZ, last.runLength(rules, 1, sigmaZ)));
        }
        if (correlation > Math.max(0.3, SCORE / Math.sqrt(ranges))) {
            warnings.add(new Warning.Autocorrelated(correlation));
        }
        double mean = last.series().totalCount(last.learned()) / last.learned().length;
        if (varies && mean < 1 && last.runLength(Set.of(Rule.BEYOND_LIMIT), 1, last.width()) < SHORT_RUN) {
            warnings.add(new Warning.SmallCounts(mean));
        }
        int fewest = stages.stream().mapToInt(s -> s.learned().length).min().orElseThrow();
        if (fewest < FEWEST_PERIODS) {
            warnings.add(new Warning.FewPeriods(fewest, FAIR_PERIODS));
        }
        if (!kind.isLaney() && mean >= 1 && sigmaZ * margin() < NARROW && correlation < 0.3) {
            warnings.add(new Warning.Underdispersed(sigmaZ));
        }
        return warnings;
    }

    /** The factor by which sigma z may be off by chance. */
    private double margin() {
        return Math.exp(SCORE * ERROR_OF_RANGES / Math.sqrt(ranges));
    }
}
