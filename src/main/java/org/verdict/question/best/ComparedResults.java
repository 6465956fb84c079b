package org.verdict.question.best;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.verdict.comparison.Comparison;
import org.verdict.comparison.Comparison.Standing;
import org.verdict.comparison.Warning;
import org.verdict.numerics.InputException;
import org.verdict.question.Answer.Wording;
import org.verdict.question.Check;
import org.verdict.question.Glance;
import org.verdict.question.Sketch;
import org.verdict.question.best.BestQuestion.Display;
import org.verdict.question.best.BestQuestion.Outputs;
import org.verdict.question.best.BestQuestion.State;
import org.verdict.table.grid.Cell;
import org.verdict.table.words.Names;

/** A comparison of means or rates. */
record ComparedResults(Comparison result) implements Result {
    @Override
    public Outputs word(BestQuestion asked, Study study) {
        Samples samples = study.samples();
        GroupWording terms = new GroupWording(study, result);
        ComparisonSentences sentences =
                new ComparisonSentences(study, terms, result, asked.goal(), asked.confidence(), asked.delta());
        ComparisonTables tables = new ComparisonTables(study, result);
        List<String> names = samples.names();
        return new Outputs(
                State.valueOf(result.verdict().name()),
                Names.asCell(names.get(result.leader().group())),
                result.contenders().stream()
                        .map(standing -> names.get(standing.group()))
                        .collect(Collectors.joining(", ")),
                result.contenders().size(),
                result::pcsBound,
                () -> result.more().orElseThrow(() -> whyNoMore(asked.delta())),
                Cell.limit(0 - result.leader().lower()),
                tables::groups,
                tables::differences,
                new DataPoints(
                        study, result.standings().stream().map(Standing::group).toList())::table,
                terms.measure(),
                terms.per(),
                new Wording(
                        sentences::answer,
                        new ComparisonWarnings(terms, samples, result).sentences(sentences.goalIsDoubtful()),
                        new MethodSentences(study, result).method(asked.variances())),
                new Display(
                        terms.inPercent(),
                        result.basis().ratios(),
                        study.kind() instanceof Study.Events events
                                        && study.paired().isEmpty()
                                ? events.per()
                                : "Observations",
                        terms.isRate() ? "Rate" : result.basis().ratios() ? "Geometric mean" : "Mean",
                        terms.isRate() ? terms.measure() : samples.subject().isEmpty() ? "value" : samples.subject(),
                        DataPoints.caption(study)));
    }

    @Override
    public List<Check> checks(Study study) {
        List<Warning> found = result.warnings();
        Check enough =
                Check.unless("Enough values in each group", found, Warning.TooSmall.class, Warning.NoSpread.class);
        if (!(study.kind() instanceof Study.Results) && study.paired().isEmpty()) {
            return List.of(enough);
        }
        Check independent = result.basis().batches() > 0
                ? new Check("Runs long enough to batch", result.basis().neededLength() == 0)
                : Check.unless(
                        "Rows are independent", found, Warning.Autocorrelated.class, Warning.Overdispersed.class);
        return result.method().passFail() || result.basis().batches() > 0
                ? List.of(enough, independent)
                : List.of(
                        enough,
                        independent,
                        Check.unless("No wild values", found, Warning.Outlier.class),
                        Check.unless("Not too skewed", found, Warning.Skewed.class));
    }

    @Override
    public Glance glance(BestQuestion asked, Study study) {
        List<Standing> standings = result.standings();
        return new Glance(
                new ComparisonSentences(
                                study,
                                new GroupWording(study, result),
                                result,
                                asked.goal(),
                                asked.confidence(),
                                asked.delta())
                        .headline(),
                result.contenders().size(),
                "a winner",
                1 - asked.confidence(),
                () -> Sketch.of(
                        standings.stream().mapToDouble(Standing::mean).toArray(),
                        place -> standings.get(place).contender()));
    }

    private static InputException whyNoMore(OptionalDouble delta) {
        return new InputException(
                delta.isEmpty()
                        ? "more needs delta, the smallest difference that matters."
                        : "more cannot be given: a contender has too few values to show its spread, or delta is"
                                + " so small that over a billion are needed.");
    }
}
