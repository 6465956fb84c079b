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
                .map(warning -> warning.accept(new Clauses()))
                .forEach(clauses::add);
        if (fit.autocorrelation().mean() < 0 && !warnings.contains(new InarWarning.NegativeAutocorrelation())) {
            clauses.add("they are negatively correlated, but within chance, so design with autocorrelation 0");
        }
        clauses.add(warnings.stream()
                .filter(InarStatus::isAboutSpread)
                .map(warning -> warning.accept(new Clauses()))
                .findFirst()
                .orElse("their spread is consistent with Poisson counts"
                        + (fit.dispersion() < 1 ? ", so design with dispersion 1" : "")));
        return String.join("; ", clauses) + ".";
    }

    private static boolean isAboutSpread(InarWarning warning) {
        return warning instanceof InarWarning.Overdispersed || warning instanceof InarWarning.Underdispersed;
    }

    /** Each warning as a clause. */
    private static final class Clauses implements InarWarning.Visitor<String> {
        @Override
        public String visit(InarWarning.TooFewCounts few) {
            return Text.format(
                    "they are too few for even a rough design, which needs at least %s periods and %s events",
                    few.periodsNeeded(), few.eventsNeeded());
        }

        @Override
        public String visit(InarWarning.RoughDesign rough) {
            return Text.format(
                    "a design from this number of counts is rough: up to about %s of such charts give false alarms"
                            + " over twice as often as stated",
                    Text.percent(rough.share()));
        }

        @Override
        public String visit(InarWarning.NegativeAutocorrelation warning) {
            return "they are negatively correlated, which the model cannot describe, so design with autocorrelation"
                    + " 0 and expect fewer false alarms than planned";
        }

        @Override
        public String visit(InarWarning.Overdispersed warning) {
            return "they are overdispersed, so design with this dispersion or false alarms will come too often";
        }

        @Override
        public String visit(InarWarning.Underdispersed warning) {
            return "they vary less than Poisson counts do, so design with dispersion 1 and expect fewer false"
                    + " alarms than planned";
        }
    }
}
