package org.verdict.table;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.verdict.table.words.Names;

/** Reads a column as the names of groups, where a blank may continue a block and NA may be a name. */
final class GroupLabels {
    /** NA in more than this share of the rows marks the gaps in a column of remarks. */
    private static final double MOST_NA = 2.0 / 3;

    private GroupLabels() {}

    /** Each row's group. */
    static Categories of(Column column) {
        return filledDown(column, withNa(column));
    }

    /** For each row, the one that holds its name: itself, or the first of its block. */
    static int[] namingRows(Column column) {
        int[] naming = IntStream.range(0, column.size()).toArray();
        boolean blocks = labelBlocks(column.names());
        for (int row = 1; blocks && row < naming.length; row++) {
            naming[row] = column.isBlank(row) ? naming[row - 1] : row;
        }
        return naming;
    }

    static Categories filledDown(Column column, Categories names) {
        if (!labelBlocks(names)) {
            return names;
        }
        int[] codes = names.codes().clone();
        for (int row = 1; row < codes.length; row++) {
            codes[row] = column.isBlank(row) ? codes[row - 1] : codes[row];
        }
        return new Categories(names.labels(), codes);
    }

    /** Whether the first row has a name, no name recurs, and at least half of the rows are blank. */
    static boolean labelBlocks(Categories names) {
        return names.labels().size() > 1
                && names.codes()[0] != Categories.MISSING
                && 2 * names.labels().size() <= names.codes().length
                && Arrays.stream(names.counts()).allMatch(count -> count == 1);
    }

    /** Where NA marks gaps, it is far rarer than any name. */
    private static Categories withNa(Column column) {
        Categories names = column.names();
        IntPredicate isNa = row -> "NA".equalsIgnoreCase(column.text(row));
        long marked = IntStream.range(0, column.size()).filter(isNa).count();
        int rarest = Arrays.stream(names.counts()).min().orElse(Integer.MAX_VALUE);
        if (2 * marked < rarest || marked > MOST_NA * column.size() || !column.is(ColumnKind.TEXT)) {
            return names;
        }
        Names all = new Names();
        int[] codes = IntStream.range(0, column.size())
                .map(row -> column.isMissing(row) && !isNa.test(row) ? Categories.MISSING : all.add(column.shown(row)))
                .toArray();
        return new Categories(all.labels(), codes);
    }
}
