package org.verdict.uno.dialog;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.verdict.internal.Text;
import org.verdict.numerics.InputException;
import org.verdict.uno.why.Trial;

/** A running sheet cannot be cancelled, so its cells are first tried here. Calc then finds them in the cache. */
final class Rehearsal {
    private static final Duration LONGEST = Duration.ofSeconds(30);

    /** The first cells may be slow while Java warms up, so no forecast is made from less. */
    private static final Duration SHORTEST = Duration.ofSeconds(2);

    private Rehearsal() {}

    /** Works out the formulas, and refuses them with the remedy as soon as it is clear that they take too long. */
    static void run(Trial trial, List<String> formulas, String remedy) {
        Instant start = Instant.now();
        for (int done = 1; done <= formulas.size(); done++) {
            valueOf(trial, formulas.get(done - 1));
            Duration spent = Duration.between(start, Instant.now());
            Duration needed = spent.multipliedBy(formulas.size()).dividedBy(done);
            if (done < formulas.size() && spent.compareTo(SHORTEST) > 0 && needed.compareTo(LONGEST) > 0) {
                throw new InputException(
                        "%s results would take about %s seconds, and could not be cancelled: %s.",
                        formulas.size(), Text.rounded((double) needed.toSeconds(), 2), remedy);
            }
        }
    }

    /** A formula's value, unless it is an error or cannot be told. */
    static Optional<Object> valueOf(Trial trial, String formula) {
        try {
            return trial.value(formula);
        } catch (InputException e) {
            return Optional.empty();
        }
    }
}
