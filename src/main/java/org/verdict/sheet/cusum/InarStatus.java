package org.verdict.sheet.cusum;

import java.util.ArrayList;
import java.util.List;
import org.verdict.cusum.InarFit;
import org.verdict.cusum.InarWarning;
import org.verdict.internal.Text;

/** The status sentence of INAR_FIT. */
final class InarStatus {
    private InarStatus() {}

    static String of(InarFit fit) {
        List<InarWarning> warnings = fit.warnings();
        List<String> clauses = new ArrayList<>();
        clauses.add(Text.format(
                "The %s counts have mean %s, autocorrelation %s and dispersion %s",
                fit.size(),
                Text.rounded(fit.mean().mean(), 4),
                Text.rounded(fit.autocorrelation().mean(), 2),
                Text.rounded(fit.dispersion(), 3)));
        warnings.stream()
                .filter(warning -> !isAboutSpread(warning))
                .map(InarStatus::word)
                .forEach(clauses::add);
        if (fit.autocorrelation().mean() < 0 && !warnings.contains(new InarWarning.NegativeAutocorrelation())) {
            clauses.add("they are negatively correlated, but within chance, so design with autocorrelation 0");
        }
        clauses.add(warnings.stream()
                .filter(InarStatus::isAboutSpread)
                .map(InarStatus::word)
                .findFirst()
                .orElse("their spread is consistent with Poisson counts"
                        + (fit.dispersion() < 1 ? ", so design with dispersion 1" : "")));
        return String.join("; ", clauses) + ".";
    }

    private static boolean isAboutSpread(InarWarning warning) {
        return warning instanceof InarWarning.Overdispersed || warning instanceof InarWarning.Underdispersed;
    }

    private static String word(InarWarning warning) {
        if (warning instanceof InarWarning.TooFewCounts few) {
            return Text.format(
                    "they are too few for even a rough design, which needs at least %s periods and %s events",
                    few.periodsNeeded(), few.eventsNeeded());
        }
        if (warning instanceof InarWarning.RoughDesign rough) {
            return Text.format(
                    "a design from this number of counts is rough: up to about %s of such charts give false alarms"
                            + " over twice as often as stated",
                    Text.percent(rough.share()));
        }
        if (warning instanceof InarWarning.NegativeAutocorrelation) {
            return "they are negatively correlated, which the model cannot describe, so design with autocorrelation"
                    + " 0 and expect fewer false alarms than planned";
        }
        if (warning instanceof InarWarning.Overdispersed) {
            return "they are overdispersed, so design with this dispersion or false alarms will come too often";
        }
        if (warning instanceof InarWarning.Underdispersed) {
            return "they vary less than Poisson counts do, so design with dispersion 1 and expect fewer false"
                    + " alarms than planned";
        }
        throw Text.unworded(warning);
    }
}
