package org.verdict.question.changes;

import java.util.List;
import org.verdict.changes.ChangeWarning;
import org.verdict.changes.Changes;
import org.verdict.internal.Message;
import org.verdict.internal.Option;
import org.verdict.table.words.Listing;

/** Words the doubts about the changes in a series, each with what to do. */
record ChangesWarnings(Subject subject, Changes found) {
    static List<Message> of(Subject subject, Changes found) {
        // The verdict "wanders" says so itself.
        return found.warnings().stream()
                .filter(warning -> warning != ChangeWarning.WANDERS || !found.wanders())
                .map(new ChangesWarnings(subject, found)::word)
                .toList();
    }

    private Message word(ChangeWarning warning) {
        boolean changed = !found.changes().isEmpty();
        return switch (warning) {
            case NOT_INDEPENDENT ->
                Message.of(
                        "Neighbouring values resemble each other (autocorrelation), which makes false"
                                + " changes; give %s.",
                        new Option("noise", "auto"));
            case TREND_IGNORED ->
                Message.of(
                        "A steady trend fits better than steps; give %s to allow for one.",
                        new Option("noise", "auto"));
            case SEASON_IGNORED ->
                Message.of("The changes recur like a season; if there is one, give its length as season.");
            case MAY_BE_DRIFT ->
                Message.of("A level that only drifts, a little every period, fits about as well; look for a cause"
                        + " before you trust a date.");
            case STEPS_OR_DRIFT ->
                Message.of(
                        "There may be %ssteps that cannot be told from drift or a cycle; if you can rule"
                                + " those out, give %s.",
                        changed ? "more " : "", new Option("noise", "independent"));
            case STEPS_OR_TREND ->
                changed
                        ? Message.of("A steady trend fits about as well as this change; look for a cause before you"
                                + " trust it.")
                        : Message.of(
                                "A single step fits about as well as the trend; if you can rule out drift, give %s to"
                                        + " date it.",
                                new Option("noise", "independent"));
            case UNDATED_CHANGE ->
                Message.of("The series as a whole was not constant, though no single date stands out; collect more"
                        + " values, or raise alpha to see the likeliest.");
            case ENDS_IN_OUTLIER ->
                Message.of("The latest value stands apart and was set aside; check it, and look again after the next"
                        + " ones, as it may be the start of a change.");
            case WANDERS ->
                Message.of("The series wanders, so only changes that stand out from that are listed"
                        + (changed ? ", and their p-values are rough" : "")
                        + "; judge smaller or slower movements on a chart.");
            case MANY_OUTLIERS ->
                Message.of(
                        "%s wild values were set aside (%s), so the levels are those of typical values; for skewed"
                                + " data, try their logarithms.",
                        found.outliers().size(), outliers());
            case OUTLIERS ->
                found.outliers().size() == 1
                        ? Message.of(
                                "An outlier was set aside (%s); check it for a typing error or a one-off cause.",
                                outliers())
                        : Message.of(
                                "%s outliers were set aside (%s); check them for typing errors or one-off causes.",
                                found.outliers().size(), outliers());
            case SPREAD_CHANGED ->
                Message.of("The spread is not constant; give %s to see how it changed.", new Option("kind", "spread"));
            case SEASON_UNCHECKED ->
                Message.of("The series is too short to tell a change from a season, which takes two full cycles;"
                        + " compare with the same time in an earlier cycle.");
            case FEW_VALUES ->
                Message.of("With so few values only a very large change could be shown; look again with more.");
        };
    }

    private String outliers() {
        List<Integer> outliers = found.outliers();
        return Listing.of(outliers.size(), i -> subject.time().label(outliers.get(i)));
    }
}
