package org.verdict.question.life;

import java.util.List;
import java.util.OptionalDouble;
import org.verdict.lifetime.LifeAnalysis;
import org.verdict.lifetime.LifeData;
import org.verdict.lifetime.LifeDistribution;
import org.verdict.lifetime.LifeResult;
import org.verdict.question.life.LifeQuestion.Model;
import org.verdict.question.life.LifeTable.Group;

/** All that the analysis of lifetimes depends on. */
record LifeRequest(List<Group> groups, OptionalDouble at, double percent, Model model, double confidence) {
    /** The groups as the analysis took them, and what it found. */
    record Outcome(LifeData data, LifeResult result) {}

    Outcome run() {
        LifeAnalysis analysis = analysis();
        LifeData data = LifeData.of(
                groups.stream().mapToDouble(Group::start).toArray(),
                groups.stream().mapToDouble(Group::end).toArray(),
                groups.stream().mapToInt(Group::count).toArray());
        return new Outcome(data, analysis.run(data));
    }

    private LifeAnalysis analysis() {
        LifeAnalysis analysis = LifeAnalysis.withDefaults().withPercent(percent).withConfidence(confidence);
        if (at.isPresent()) {
            analysis = analysis.withTime(at.getAsDouble());
        }
        return model == Model.AUTO ? analysis : analysis.withDistribution(LifeDistribution.valueOf(model.name()));
    }
}
