package org.verdict.table.layout;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.verdict.table.grid.Address;

/** Recognises a formula that sums up the column or the row in which it stands. */
public final class SummaryFormula {
    private static final String FUNCTION = "\\b(?:SUM|SUMIFS?|SUMSQ|SUMPRODUCT|SUBTOTAL|AGGREGATE|AVERAGE\\w*|MEDIAN"
            + "|MIN|MAX|COUNT\\w*|STDEV[\\w.]*|VAR[\\w.]*|GEOMEAN|TRIMMEAN|QUARTILE[\\w.]*|PERCENTILE[\\w.]*)\\(";
    private static final Pattern AGGREGATE = Pattern.compile(FUNCTION);
    private static final Pattern OF_TABLE_COLUMN =
            Pattern.compile("=" + FUNCTION + "(?:\\d+;)*\\w*\\[[^\\[\\]@#]+]\\)");
    private static final Pattern ADDITION = Pattern.compile("=\\(?[$A-Z\\d]+(?:\\+[$A-Z\\d]+)++(?:\\)/\\d+)?");

    /** A cell or range on the formula's own sheet: one on another sheet follows a full stop. */
    private static final Pattern REFERENCE = Pattern.compile(
            "(?<![\\w.$:])\\$?([A-Z]{1,3})\\$?(\\d{1,7})(?::\\$?([A-Z]{1,3})\\$?(\\d{1,7}))?(?![\\w(.])");

    private SummaryFormula() {}

    /**
     * Whether the formula aggregates cells of its own column and reads no other column of its own row. One that does
     * read its row calculates an observation, as {@code =B5-SUM(C$2:C4)} does from a running total.
     */
    static boolean sumsUpColumn(String formula, String letters, int sheetRow) {
        boolean aggregates = AGGREGATE.matcher(formula).find();
        if (!aggregates && !ADDITION.matcher(formula).matches()) {
            return false;
        }
        long ownCells = 0;
        for (Matcher reference = REFERENCE.matcher(formula); reference.find(); ) {
            int first = Integer.parseInt(reference.group(2));
            int last = reference.group(4) == null ? first : Integer.parseInt(reference.group(4));
            if (first <= sheetRow && sheetRow <= last) {
                return false;
            }
            if (reference.group(1).equals(letters)
                    && (reference.group(3) == null || reference.group(3).equals(letters))) {
                ownCells += last - first + 1;
            }
        }
        return ownCells >= 2 || OF_TABLE_COLUMN.matcher(formula).matches();
    }

    /** How many of some cells, given by their addresses in one row, the formula aggregates; 0 if it reads any other. */
    public static int cellsSummed(String formula, Set<String> addresses) {
        if (!AGGREGATE.matcher(formula).find() && !ADDITION.matcher(formula).matches()) {
            return 0;
        }
        Set<String> read = new HashSet<>();
        for (Matcher reference = REFERENCE.matcher(formula); reference.find(); ) {
            boolean range = reference.group(3) != null;
            if (range && !reference.group(2).equals(reference.group(4))) {
                return 0;
            }
            IntStream.rangeClosed(Address.column(reference.group(1)), Address.column(reference.group(range ? 3 : 1)))
                    .forEach(column -> read.add(Address.letters(column) + reference.group(2)));
        }
        return addresses.containsAll(read) ? read.size() : 0;
    }
}
