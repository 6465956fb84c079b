package org.verdict.table.words;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.verdict.internal.Text;

/** Lists the first few of many things in a sentence. */
public final class Listing {
    private static final int MOST = 6;

    private Listing() {}

    /** Such as "B2, B7 and B9", or "a, b, c, d, e and 12 more". */
    public static String of(int count, IntFunction<String> item) {
        int shown = count > MOST ? MOST - 1 : count;
        List<String> items =
                new ArrayList<>(IntStream.range(0, shown).mapToObj(item).toList());
        if (shown < count) {
            items.add((count - shown) + " more");
        }
        return Text.list(items, "and");
    }

    /** The same for a list. */
    public static String of(List<String> items) {
        return of(items.size(), items::get);
    }
}
