package org.verdict.question.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.verdict.charts.ChartKind;
import org.verdict.charts.ChartResult;
import org.verdict.charts.ChartResult.Flaw;
import org.verdict.charts.ChartResult.Warning;
import org.verdict.internal.Message;
import org.verdict.internal.Option;
import org.verdict.internal.Text;
import org.verdict.question.Check;

/** Words what makes a control chart's limits worth less than they seem, and names the chart that holds. */
final class ChartWarnings {
    private static final String MONITOR = "VERDICT_MONITOR allows for that";

    private ChartWarnings() {}

    static List<Message> of(ChartSentences said) {
        ChartResult result = said.result();
        List<Message> warnings = new ArrayList<>();
        said.target()
                .filter(target -> target.assurance().isEmpty())
                .ifPresent(target -> warnings.add(target.whichWay()));
        if (result.base() == ChartKind.C
                && Arrays.stream(said.table().data().sizes())
                                .filter(Double::isFinite)
                                .distinct()
                                .count()
                        > 1) {
            warnings.add(AttributeSentences.SIZES_IGNORED);
        }
        result.warnings().forEach(warning -> warnings.add(word(warning, said)));
        if (result.kind().hasMemory() && !Arrays.equals(said.asked().ruleNumbers(), new int[] {1})) {
            warnings.add(Message.of(
                    "The points of this chart depend on each other, so only rule 1 was applied; give %s.",
                    new Option("rules", "1")));
        }
        return warnings;
    }

    static List<Check> checks(ChartResult result) {
        List<Flaw> flaws = result.warnings().stream().map(Warning::flaw).toList();
        return List.of(
                Check.unless("Enough data to set the limits", flaws, Flaw.FEW_PERIODS, Flaw.NO_SPREAD),
                Check.unless("One level behind the limits", flaws, Flaw.STEPPED, Flaw.DRIFTING),
                Check.unless("The limits suit the variation", flaws, Flaw.OVERDISPERSED, Flaw.UNDERDISPERSED),
                Check.unless("No harm from autocorrelation", flaws, Flaw.AUTOCORRELATED),
                Check.unless(
                        "No harm from skew, tails or rounding",
                        flaws,
                        Flaw.SKEWED,
                        Flaw.HEAVY_TAILED,
                        Flaw.SMALL_COUNTS,
                        Flaw.COARSE));
    }

    private static Message word(Warning warning, ChartSentences said) {
        ChartResult result = said.result();
        ChartKind base = result.base();
        String figure = Text.rounded(warning.figure(), 2);
        String points = base.isOfSubgroups() ? "subgroups' means" : base.isOfCounts() ? "counts" : "values";
        Option wider = new Option("kind", base.isOfSubgroups() ? "i" : base.needsUnits() ? "laney p" : "laney u");
        return switch (warning.flaw()) {
            case NO_SPREAD ->
                Message.of(
                        "The values that set the limits do not vary%s, so any other value signals; use more"
                                + " periods, or finer measurements.",
                        base.isOfSubgroups() ? " within subgroups" : "");
            case STEPPED ->
                Message.of(
                        "The level changed %s, so the limits mix two processes; end the baseline before it, or"
                                + " give %s.",
                        said.table().time().when((int) warning.figure()), new Option("stages", "auto"));
            case DRIFTING ->
                Message.of("The level has a trend, so no fixed limits suit it; VERDICT_CHANGES describes it.");
            case OVERDISPERSED ->
                Message.of(
                        "The %s vary %s times as much as these limits assume; if that is normal here, many"
                                + " signals are false, so give %s or use VERDICT_MONITOR.",
                        points, figure, wider);
            case AUTOCORRELATED ->
                Message.of(
                        "Neighbouring %s are alike (autocorrelation %s), so these limits give too many false"
                                + " signals; %s.",
                        points, figure, MONITOR);
            case SKEWED -> skewed(said);
            case HEAVY_TAILED ->
                Message.of("The values have heavy tails, so these limits give too many false signals; %s.", MONITOR);
            case COARSE ->
                Message.of(
                        "The values are rounded to steps of %s, which is coarse beside their spread, so these"
                                + " limits give too many false signals; record another digit, or use VERDICT_MONITOR.",
                        said.unit().spell(warning.figure(), 0));
            case SMALL_COUNTS ->
                Message.of(
                        "With a mean count of %s, these limits give too many false signals; add up longer"
                                + " periods, or use VERDICT_MONITOR.",
                        figure);
            case UNDERDISPERSED ->
                Message.of(
                        "The %s vary only %s times as much as these limits assume, so a change may be missed; give %s.",
                        points, figure, wider);
            case FEW_PERIODS ->
                Message.of(
                        "Limits from only %s are rough; set them again when there are 25.",
                        said.periods(warning.figure()));
        };
    }

    private static Message skewed(ChartSentences said) {
        ChartKind kind = said.result().kind();
        if (kind == ChartKind.G) {
            return Message.of(
                    "Cases between events are skewed, so these limits give too many false signals, and cannot"
                            + " show that events have become more frequent; give %s.",
                    new Option("kind", "t"));
        }
        boolean mayBeGaps = kind == ChartKind.LANEY_U
                && said.table().read().sizes().isEmpty()
                && !said.table().time().isDated();
        return Message.of(
                "The values are skewed, so these limits give too many false signals; %s.%s",
                MONITOR,
                mayBeGaps
                        ? Message.of(" If they are gaps between rare events, give %s.", new Option("kind", "t"))
                        : "");
    }
}
