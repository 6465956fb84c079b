package org.verdict.changepoint;

import java.util.ArrayList;
import java.util.List;
import org.verdict.changepoint.ChangeTest.Method;
import org.verdict.numerics.InputException;

/** Finds the warnings that a result deserves, in the order in which {@link ChangeWarning} lists them. */
final class Diagnostics {
    private static final double ONE_SIDED_NORMAL_POINT = 1.645;

    /** An autocorrelation below this raises a level of 5% to 7% at most, however long the series. */
    private static final double HARMLESS_AUTOCORRELATION = 0.05;

    private static final int SHORT_SERIES = 20;
    private static final int SHORT_FOR_LONG_RUN = 100;

    private final int length;
    private final List<ChangeWarning> warnings = new ArrayList<>();

    private Diagnostics(int length) {
        this.length = length;
    }

    static List<ChangeWarning> ofTest(ChangeTest test, double[] data, ChangeTest.Result result, double alpha) {
        Diagnostics found = new Diagnostics(data.length);
        boolean permuted = result.method() == Method.PERMUTATION;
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
        Diagnostics found = new Diagnostics(segmentation.length());
        found.warnIf(segmentation.changes() == mostChanges, new ChangeWarning.MostChangesFound());
        found.checkResiduals(segmentation);
        found.warnIf(
                segmentation.changes() == 0 && found.length < SHORT_SERIES,
                new ChangeWarning.ShortSeries(found.length));
        return List.copyOf(found.warnings);
    }

    static List<ChangeWarning> ofSegmentation(Segmentation segmentation) {
        Diagnostics found = new Diagnostics(segmentation.length());
        found.checkResiduals(segmentation);
        return List.copyOf(found.warnings);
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
