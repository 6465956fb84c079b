package org.verdict.question.life;

import java.util.ArrayList;
import java.util.List;
import org.verdict.internal.Message;
import org.verdict.internal.Option;
import org.verdict.internal.Text;
import org.verdict.lifetime.LifeResult;
import org.verdict.lifetime.LifeWarning;
import org.verdict.sheet.declare.Words;

/** The warnings of {@code VERDICT_LIFE} in words. */
record LifeWarnings(LifeTerms question, LifeResult result) implements LifeWarning.Visitor<Message> {

    /** Those on the fit are left out unless {@code ofFit}. */
    static List<Message> of(LifeTerms question, LifeResult result, boolean ofFit) {
        List<Message> warnings = new ArrayList<>();
        result.warnings().stream()
                .filter(warning -> ofFit || !LifeResult.showsPoorFit(warning))
                .forEach(warning -> warnings.add(warning.accept(new LifeWarnings(question, result))));
        // A cell that shows 10% holds 0.1.
        if (question.percent() < 1) {
            warnings.add(Message.of(
                    "percent is read as %s%; if you meant %s%, give %s.",
                    question.percent(), 100 * question.percent(), new Option("percent", 100 * question.percent())));
        }
        return warnings;
    }

    @Override
    public Message visit(LifeWarning.TwoBatches batches) {
        return Message.of(
                "The fit is poor: it is as if %s% of the units were a weaker batch, failing at around %s; look for"
                        + " mixed batches or several ways of failing, and ask about each.",
                Text.rounded(100 * batches.share(), batches.share() < 0.99 ? 2 : 4),
                question.withUnit(Text.rounded(batches.median(), 3)));
    }

    @Override
    public Message visit(LifeWarning.BetterDistribution other) {
        return Message.of(
                "The fit is poor beside that of another distribution: give %s or \"auto\".",
                new Option("distribution", Words.of(other.better())));
    }

    @Override
    public Message visit(LifeWarning.TimeExtrapolated warning) {
        return Message.of(
                "No unit was seen beyond %s, so the share failed by %s %s; test for longer to be sure.",
                lastTime(),
                question.time(result.time()),
                result.fit().isPresent() || question.boundsByExposure()
                        ? "is an extrapolation, which misses any new way of failing"
                        : "would be an extrapolation, and has no upper limit");
    }

    @Override
    public Message visit(LifeWarning.LifeExtrapolated warning) {
        return Message.of(
                "No unit was seen beyond %s, so the time by which %s% fail is an extrapolation, which"
                        + " misses any new way of failing; test for longer, or lower percent.",
                lastTime(), question.percent());
    }

    @Override
    public Message visit(LifeWarning.LifeBeforeData early) {
        return Message.of(
                "The first failures, by %s, were already %s of the units, so the time by which %s% fail is an"
                        + " extrapolation; it takes more units or earlier inspections to see it.",
                question.time(early.time()), Text.percent(early.shareFailed()), question.percent());
    }

    @Override
    public Message visit(LifeWarning.FewFailures warning) {
        return Message.of(
                "With only %s the fit cannot be checked and the limits are rough; go by the cautious one.",
                Text.count(question.data().failures(), "failure"));
    }

    @Override
    public Message visit(LifeWarning.MeanExtrapolated warning) {
        return Message.of(
                "The mean life is an extrapolation far beyond the last time, %s; plan by the share failed instead.",
                lastTime());
    }

    private String lastTime() {
        return question.time(result.data().lastTime())
                + question.stress()
                        .map(stress -> " or its equivalent at " + stress.spell(stress.use()))
                        .orElse("");
    }

    @Override
    public Message visit(LifeWarning.PoorFit poor) {
        String to = question.withUnit(Text.rounded(poor.to(), 4));
        return Message.of(
                "The fit is poor, most of all %s, where %s failed and it expects %s; look for mixed batches or several"
                        + " ways of failing, and do not rely on the limits.",
                poor.from() == 0 ? "up to " + to : "between " + Text.rounded(poor.from(), 4) + " and " + to,
                Math.round(poor.observed()),
                poor.expected() < 10 ? Text.rounded(poor.expected(), 2) : Math.round(poor.expected()));
    }
}
