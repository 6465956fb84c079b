package org.verdict.question.changes;

import java.nio.DoubleBuffer;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.verdict.changes.ChangeAnalysis;
import org.verdict.changes.ChangeAnalysis.Kind;
import org.verdict.changes.ChangeAnalysis.Noise;
import org.verdict.changes.Changes;
import org.verdict.numerics.InputException;
import org.verdict.question.changes.ChangesQuestion.Season;
import org.verdict.sheet.declare.NumberOr;

/**
 * All that the search for changes depends on. Unlike arrays, buffers are compared by their content.
 *
 * @param week the periods in a week, if the calendar has them
 * @param year the same for a year
 */
record ChangesRequest(
        Kind kind,
        DoubleBuffer values,
        Optional<DoubleBuffer> sizes,
        OptionalDouble week,
        OptionalDouble year,
        NumberOr<Season> season,
        double alpha,
        Noise noise,
        long seed) {
    private static final int DAYS_IN_WEEK = 7;

    Changes run() {
        ChangeAnalysis analysis = withSeason(ChangeAnalysis.withDefaults()
                .withKind(kind)
                .withAlpha(alpha)
                .withNoise(noise)
                .withSeed(seed));
        return sizes.map(given -> analysis.run(values.array(), given.array()))
                .orElseGet(() -> analysis.run(values.array()));
    }

    private ChangeAnalysis withSeason(ChangeAnalysis analysis) {
        if (season.number().isPresent()) {
            return analysis.withSeason(season.number().getAsDouble());
        }
        return switch (season.word().orElseThrow()) {
            case NONE -> analysis.withoutSeason();
            case WEEK -> analysis.withSeason(week.orElseThrow(() -> lacks("week")));
            case YEAR -> analysis.withSeason(year.orElseThrow(() -> lacks("year")));
            case AUTO ->
                analysis.withCandidateSeasons(
                        Stream.of(week.stream().map(periods -> periods / DAYS_IN_WEEK), week.stream(), year.stream())
                                .flatMapToDouble(lengths -> lengths)
                                .toArray());
        };
    }

    private static InputException lacks(String cycle) {
        return new InputException(
                "season is \"%s\", but the table has no dates that divide a %s into periods: give season as a number"
                        + " of periods.",
                cycle, cycle);
    }
}
