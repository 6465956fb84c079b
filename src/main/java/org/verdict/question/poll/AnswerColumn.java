package org.verdict.question.poll;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import org.verdict.internal.Option;
import org.verdict.internal.Text;
import org.verdict.table.Categories;
import org.verdict.table.Column;
import org.verdict.table.ColumnKind;
import org.verdict.table.Reading;
import org.verdict.table.grid.Cell;
import org.verdict.table.words.Names;

/** Counts a column of answers, in which a cell may hold one option, several ticks or a ranking. */
record AnswerColumn(Reading reading, Column answers) {
    static final String FIRST_CHOICES = "The answers are rankings, so first choices were counted.";

    /**
     * Counts them.
     *
     * @param weights the votes of each row
     * @param separator what stands between several ticks in a cell; "" to find that out, or "none"
     */
    Ballots count(IntToLongFunction weights, String separator) {
        Categories written = holdsCodes() ? answers.groups() : answers.names();
        long[] totals = new long[written.labels().size()];
        long skipped = 0;
        for (int row = 0; row < reading.rows(); row++) {
            int code = written.codes()[row];
            if (code == Categories.MISSING) {
                skipped += weights.applyAsLong(row);
            } else {
                totals[code] = Math.min(Long.MAX_VALUE / 2, totals[code] + weights.applyAsLong(row));
            }
        }
        Optional<Ticks> found = ticks(written, separator);
        Optional<List<List<String>>> cut = found.map(this::counted);
        Names options = new Names();
        // An option that nobody ranks first is an option still.
        found.ifPresent(all -> all.answers().forEach(answer -> answer.forEach(options::add)));
        Map<List<Integer>, Long> counts = new LinkedHashMap<>();
        for (int code = 0; code < totals.length; code++) {
            List<Integer> ticks = cut.isEmpty()
                    ? List.of(code)
                    : cut.get().get(code).stream()
                            .map(options::add)
                            .distinct()
                            .sorted()
                            .toList();
            skipped += ticks.isEmpty() ? totals[code] : 0;
            counts.merge(ticks, totals[code], Long::sum);
        }
        counts.remove(List.of());
        return new Ballots(cut.isEmpty() ? written.labels() : options.labels(), counts, skipped);
    }

    /** Beside EU and APAC, NA is a place. Beside words it is what a program writes for no answer. */
    private boolean holdsCodes() {
        return answers.names().labels().stream().allMatch(label -> label.matches("[A-Z]{2,5}"));
    }

    private Optional<Ticks> ticks(Categories written, String separator) {
        if (separator.equalsIgnoreCase("none")) {
            return Optional.empty();
        }
        // A label has lost its line breaks, which may be the separator.
        String[] cells = new String[written.labels().size()];
        for (int row = reading.rows() - 1; row >= 0; row--) {
            if (written.codes()[row] != Categories.MISSING && !answers.isBlank(row)) {
                cells[written.codes()[row]] =
                        answers.text(row) == null ? written.labels().get(written.codes()[row]) : answers.text(row);
            }
        }
        if (!separator.isEmpty()) {
            return Optional.of(Ticks.at(separator, List.of(cells)));
        }
        Optional<Ticks> suspected = answers.is(ColumnKind.TEXT) ? Ticks.suspected(List.of(cells)) : Optional.empty();
        suspected.ifPresent(ticks -> explain(ticks, Cell.describe(cells[ticks.example()])));
        return suspected.filter(Ticks::areCertain);
    }

    private void explain(Ticks ticks, String example) {
        if (!ticks.areCertain()) {
            reading.doubt(
                    "%s looks like several ticks, but was counted as one answer; give %s to count each.",
                    example, new Option("separator", ticks.separator()));
        } else if (!ticks.areRankings()) {
            reading.announce(Text.format("An answer such as %s was counted for each of its options.", example));
        }
    }

    /** The options that each answer counts for. */
    private List<List<String>> counted(Ticks ticks) {
        if (ticks.areRankings()) {
            reading.announce(FIRST_CHOICES);
            return ticks.answers().stream()
                    .map(answer -> answer.stream().limit(1).toList())
                    .toList();
        }
        if (ticks.mayBeRankings()) {
            reading.doubt("Every option in an answer was counted alike; if the answers are rankings, put the first"
                    + " choices in a column of their own.");
        }
        return ticks.answers();
    }
}
