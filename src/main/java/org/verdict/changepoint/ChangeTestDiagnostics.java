package org.verdict.changepoint;

import java.util.ArrayList;
import java.util.List;
import org.verdict.changepoint.ChangeTest.Method;
import org.verdict.numerics.InputException;

/** Finds the warnings that a result deserves, in the order in which {@link ChangeWarning} lists them. */
final class ChangeTestDiagnostics {
    private static final double ONE_SIDED_NORMAL_POINT = 1.645;

    /** An autocorrelation below this raises a level of 5% to 7% at most, however long the series. */
    private static final double HARMLESS_AUTOCORRELATION = 0.05;

    private static final int SHORT_SERIES = 20;
    private static final int SHORT_FOR_LONG_RUN = 100;

    private static final int USUAL_MOST_CHANGES = 5;

    /** Up to this length, cutting a series again to judge its shape adds little to the time of a test. */
    private static final int LONGEST_REFITTED = 10_000;

    private final int length;
    private final List<ChangeWarning> warnings = new ArrayList<>();

    private ChangeTestDiagnostics(int length) {
        this.length = length;
    }

    static List<ChangeWarning> ofTest(ChangeTest test, double[] data, ChangeTest.Result result, double alpha) {
        ChangeTestDiagnostics found = new ChangeTestDiagnostics(data.length);
        boolean permuted = result.method() == Method.PERMUTATION;
        double[] scores = test.scores(data).values();
        if (!test.statistic().usesRanks()) {
            found.checkOutliers(scores);
        }
        if (result.pValue() <= alpha && data.length <= LONGEST_REFITTED) {
            found.checkShape(scores, likeliestCut(scores, test.changes()));
            if (test.variance() == Variance.Estimated.LONG_RUN) {
                // The p-value has allowed for a drift already.
                found.warnings.remove(new ChangeWarning.Gradual(ChangeWarning.Gradual.Shape.DRIFT));
            }
        }
        found.checkVariance(test, data);
        found.warnIf(
                test.variance() instanceof Variance.Known
                        && (permuted || test.statistic().usesRanks()),
                new ChangeWarning.KnownVarianceUnused());
        if (result.pValue() > alpha && data.length < SHORT_SERIES) {
            found.warnings.add(new ChangeWarning.ShortSeries(data.length));
        } else if (!permuted && test.usualMethod(data.length) == Method.PERMUTATION) {
            found.warnings.add(new ChangeWarning.ConservativeLimitLaw());
        }
        return List.copyOf(found.warnings);
    }

    static List<ChangeWarning> ofCount(Segmentation segmentation, int mostChanges) {
        ChangeTestDiagnostics found = new ChangeTestDiagnostics(segmentation.length());
        found.checkOutliers(segmentation.scores());
        found.checkShape(segmentation.scores(), segmentation.after());
        found.warnIf(segmentation.changes() == mostChanges, new ChangeWarning.MostChangesFound());
        found.checkResiduals(segmentation);
        found.warnIf(
                segmentation.changes() == 0 && found.length < SHORT_SERIES,
                new ChangeWarning.ShortSeries(found.length));
        return List.copyOf(found.warnings);
    }

    static List<ChangeWarning> ofSegmentation(Segmentation segmentation) {
        ChangeTestDiagnostics found = new ChangeTestDiagnostics(segmentation.length());
        found.checkOutliers(segmentation.scores());
        found.checkShape(segmentation.scores(), segmentation.after());
        found.checkResiduals(segmentation);
        return List.copyOf(found.warnings);
    }

    /** A test shows a change but not how many, so its k need not be the number that fits. */
    private static int[] likeliestCut(double[] scores, int changes) {
        int most = Math.max(changes, Math.min(USUAL_MOST_CHANGES, scores.length / SHORT_SERIES));
        return SchwarzCriterion.choose(scores, new LeastSquaresCuts(scores, most), 1, SegmentResiduals::sumOfSquares)
                .after();
    }

    private void checkOutliers(double[] scores) {
        List<Integer> positions = RunningMedianOutliers.positions(scores);
        warnIf(!positions.isEmpty(), new ChangeWarning.Outlying(positions));
    }

    /** Beside an outlier all shapes fit alike, so that says nothing. */
    private void checkShape(double[] scores, int[] after) {
        if (warnings.isEmpty()) {
            SmoothFits.rivalOf(scores, after).ifPresent(warnings::add);
        }
    }

    private void checkVariance(ChangeTest test, double[] data) {
        if (test.variance() == Variance.Estimated.LONG_RUN) {
            warnIf(length < SHORT_FOR_LONG_RUN, new ChangeWarning.RoughLongRunVariance());
            return;
        }
        try {
            checkAutocorrelation(test.residualAutocorrelation(data));
        } catch (InputException tooMuchWork) {
            warnings.add(new ChangeWarning.AutocorrelationUnchecked());
        }
    }

    /** Without a change there is nothing that autocorrelation could be passing for. */
    private void checkResiduals(Segmentation segmentation) {
        if (segmentation.changes() > 0) {
            checkAutocorrelation(segmentation.residualAutocorrelation());
        }
    }

    private void checkAutocorrelation(double autocorrelation) {
        warnIf(
                autocorrelation > Math.max(HARMLESS_AUTOCORRELATION, ONE_SIDED_NORMAL_POINT / Math.sqrt(length)),
                new ChangeWarning.Autocorrelated(autocorrelation));
    }

    private void warnIf(boolean holds, ChangeWarning warning) {
        if (holds) {
            warnings.add(warning);
        }
    }
}
