package org.verdict.lifetest;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.verdict.numerics.InputException;

/** Finds the warnings that a fit or an interval deserves. */
final class GammaFitDiagnostics {
    private static final int FEW_UNITS = 5;
    private static final double POOR_FIT = 0.05;

    /** Fewer units get a warning about the paper's intervals, of which only BCa is steady across its designs. */
    private static final int SMALL_TEST = 50;

    private GammaFitDiagnostics() {}

    static List<LifeTestWarning> ofFit(InspectionData data, GammaFit fit) {
        List<LifeTestWarning> warnings = new ArrayList<>();
        scarcity(data).ifPresent(warnings::add);
        if (warnings.isEmpty() && !(fit.rate().standardError() < fit.rate().value())) {
            warnings.add(new LifeTestWarning.ImpreciseRate());
        }
        misfit(fit).ifPresent(warnings::add);
        return List.copyOf(warnings);
    }

    static List<LifeTestWarning> ofInterval(
            InspectionData data, IntervalMethod method, Confidence confidence, Supplier<GammaFit> fit) {
        List<LifeTestWarning> warnings = new ArrayList<>();
        if (confidence.tail() > 0.25) {
            warnings.add(new LifeTestWarning.LowConfidence());
        }
        if (data.isOneSided()) {
            warnings.add(new LifeTestWarning.OneSided(data.failures() == 0));
            return List.copyOf(warnings);
        }
        scarcity(data).ifPresent(warnings::add);
        if (method != IntervalMethod.LR && method != IntervalMethod.BCA && data.units() < SMALL_TEST) {
            warnings.add(new LifeTestWarning.UnsteadyMethod(method));
        }
        try {
            misfit(fit.get()).ifPresent(warnings::add);
        } catch (InputException noEstimate) {
            warnings.add(new LifeTestWarning.FitUnchecked());
        }
        return List.copyOf(warnings);
    }

    private static Optional<LifeTestWarning> scarcity(InspectionData data) {
        if (data.failures() < FEW_UNITS) {
            return Optional.of(new LifeTestWarning.FewFailures(data.failures()));
        }
        int later = data.units() - data.count(0);
        return later < FEW_UNITS ? Optional.of(new LifeTestWarning.FewLateUnits(later)) : Optional.empty();
    }

    private static Optional<LifeTestWarning> misfit(GammaFit fit) {
        double p = fit.fitP().orElse(1);
        return p >= POOR_FIT
                ? Optional.empty()
                : Optional.of(new LifeTestWarning.PoorFit(p, fit.shape().standardError() == 0));
    }
}
