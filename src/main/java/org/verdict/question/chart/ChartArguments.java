package org.verdict.question.chart;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.verdict.internal.Text;
import org.verdict.internal.WrongKindException;
import org.verdict.table.Categories;
import org.verdict.table.grid.Cell;

/** Reads the arguments that both chart functions have. */
final class ChartArguments {
    private ChartArguments() {}

    /**
     * The numbers of the rules, in order. They are digits with any separators, so that "1,2" is right even where Calc
     * has made a decimal of it; or ranges such as "1-4"; or "all".
     */
    static int[] rules(String text, int most) {
        String listed = text.strip().equalsIgnoreCase("all") ? "1-" + most : text;
        if (!listed.matches("[\\h,;.+]*+([1-N](-[1-N])?[\\h,;.+]*+)++".replace("N", String.valueOf(most)))) {
            throw new WrongKindException(
                    "rules is %s, but it must list some of %s, such as \"1,2\".",
                    Cell.describe(text),
                    Text.list(
                            IntStream.rangeClosed(1, most)
                                    .mapToObj(String::valueOf)
                                    .toList(),
                            "and"));
        }
        return Pattern.compile("\\d(-\\d)?")
                .matcher(listed)
                .results()
                .map(MatchResult::group)
                .flatMapToInt(range -> {
                    int first = range.charAt(0) - '0';
                    int last = range.charAt(range.length() - 1) - '0';
                    return IntStream.rangeClosed(Math.min(first, last), Math.max(first, last));
                })
                .distinct()
                .sorted()
                .toArray();
    }

    /** The periods whose name differs from the last one before them. A blank goes on with the stage. */
    static int[] starts(int[] codes) {
        int[] named = IntStream.range(0, codes.length)
                .filter(t -> codes[t] != Categories.MISSING)
                .toArray();
        return IntStream.range(0, named.length)
                .filter(i -> i == 0 || codes[named[i]] != codes[named[i - 1]])
                .map(i -> named[i])
                .toArray();
    }
}
