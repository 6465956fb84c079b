package org.verdict.question.best;

import java.util.Arrays;
import org.verdict.comparison.Basis;
import org.verdict.comparison.BestGroup.Variances;
import org.verdict.comparison.Comparison;
import org.verdict.comparison.Method;
import org.verdict.internal.Text;

/** Words what was done to the data, and the method. */
record MethodSentences(Study study, Comparison result) {
    /** What the answer itself must say, each sentence after a space. */
    String basis() {
        Basis basis = result.basis();
        StringBuilder said = new StringBuilder();
        study.paired()
                .ifPresent(paired -> said.append(Text.format(" Results were paired by %s", paired.by()))
                        .append(basis.ratios() ? ", and compared as ratios." : ".")
                        .append(hasGaps() ? " The means allow for the blocks that a group missed." : ""));
        if (basis.ratios() && study.paired().isEmpty()) {
            said.append(" Results were compared as ratios.");
        }
        if (basis.batches() > 0) {
            said.append(Text.format(
                    " Each row resembles the last, so each run was cut into %s batches%s.",
                    basis.batches(),
                    basis.warmUp() == 0 ? "" : ", after a warm-up of " + Text.count(basis.warmUp(), "row")));
        }
        if (basis.dispersion() > 1) {
            said.append(Text.format(
                    " The counts vary %s times as much as chance allows, and the limits allow for that.",
                    Text.rounded(Math.sqrt(basis.dispersion()), 2)));
        }
        return said.toString();
    }

    String method(Variances variances) {
        Method method = result.method();
        Basis basis = result.basis();
        return "Multiple comparisons with the best (Hsu, 1984), "
                + (basis.blocks() > 0 ? inBlocks() : study.kind() instanceof Study.Events ? ofEvents() : independent())
                + (basis.ratios()
                        ? " Logarithms were compared, so means are geometric, and differences are those at that"
                                + " typical size."
                        : "")
                + (basis.batches() > 0
                        ? " The means of the batches were compared, after any warm-up by White's MSER-5."
                        : "")
                + (method.sequential()
                        ? " The confidence holds however often you look."
                        : " The confidence holds for one look; to watch as rows are added, give looks as \"repeated\".")
                + (variances == Variances.EQUAL && method != Method.HSU ? " This method does not use variances." : "")
                + " pcs_bound follows Jeong, Kim and Jeon, and more follows Rinott (1978).";
    }

    private boolean hasGaps() {
        return Arrays.stream(study.paired().orElseThrow().blocks())
                .anyMatch(own -> Arrays.stream(own)
                                .filter(block -> block >= 0)
                                .distinct()
                                .count()
                        != result.basis().blocks());
    }

    private String independent() {
        return switch (result.method()) {
            case WELCH ->
                "with each group's own variance and an allowance for skewness, so that groups may differ in size"
                        + " and spread.";
            case HSU -> "for normal groups with one variance, as variances asks.";
            case RATES -> "from exact binomial limits (Clopper and Pearson, 1934), since the values are pass/fail.";
            case MEAN_SEQUENCE -> "from confidence sequences for means with unknown variances, after Robbins (1970).";
            case RATE_SEQUENCE ->
                "from confidence sequences for rates, after Robbins (1970), since the values are pass/fail.";
        };
    }

    private String inBlocks() {
        return "in " + Text.count(result.basis().blocks(), "block") + ", "
                + switch (result.method()) {
                    case WELCH ->
                        "by paired t limits for each pair, which hold with unequal variances and correlations.";
                    case HSU -> "for a block design with one variance, as variances asks.";
                    case RATES ->
                        "from exact limits for the blocks in which one of a pair passed and the other failed.";
                    case MEAN_SEQUENCE, RATE_SEQUENCE ->
                        "from confidence sequences for each pair's differences, after Robbins (1970).";
                };
    }

    private String ofEvents() {
        return result.method().sequential()
                ? "from confidence sequences for Poisson rates, after Robbins (1970)."
                : "from exact Poisson limits for the rates.";
    }
}
