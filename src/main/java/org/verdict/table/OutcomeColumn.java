package org.verdict.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.verdict.internal.Text;
import org.verdict.table.words.Outcome;

/** Reads a column as pass and fail. */
final class OutcomeColumn {
    private OutcomeColumn() {}

    /** 1 for each row whose outcome passes the test, 0 for the others, and NaN where it is missing. */
    static double[] read(Column column, Predicate<Outcome> isOne) {
        Categories names = column.names();
        int[] firstRow = new int[names.labels().size()];
        for (int row = column.size() - 1; row >= 0; row--) {
            if (names.codes()[row] != Categories.MISSING) {
                firstRow[names.codes()[row]] = row;
            }
        }
        List<String> words = Arrays.stream(firstRow)
                .mapToObj(row -> switch (Text.format("%s", column.content(row))) {
                    case "1" -> "yes";
                    case "0" -> "no";
                    default -> column.shown(row);
                })
                .toList();
        Optional<List<Outcome>> outcomes = Outcome.ofPair(words);
        if (outcomes.isEmpty()) {
            int odd = IntStream.range(0, words.size())
                    .filter(i -> Outcome.of(words.get(i)).isEmpty())
                    .findFirst()
                    .orElse(0);
            throw column.refusal(
                    firstRow[odd],
                    "1 and 0, or a known pair such as yes/no, pass/fail or OK/NG: recode it with Find and Replace");
        }
        return Arrays.stream(names.codes())
                .mapToDouble(code -> code == Categories.MISSING
                        ? Double.NaN
                        : isOne.test(outcomes.get().get(code)) ? 1 : 0)
                .toArray();
    }
}
