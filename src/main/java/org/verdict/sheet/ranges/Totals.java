package org.verdict.sheet.ranges;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.verdict.internal.Text;
import org.verdict.internal.WrongKindException;
import org.verdict.table.layout.SummaryBlock;

/**
 * Totals and means above or below the data, which a generous range takes in and which would pass for observations. A
 * range argument brings no formulas and seldom a label, so they are known by arithmetic.
 */
final class Totals {
    private static final String REMEDY = "knows such rows by their labels and formulas";

    private final String name;
    private final TableFunction alternative;
    private final double[][] columns;
    private final Optional<SummaryBlock> above;
    private final Optional<SummaryBlock> below;

    /** Looks at columns that have NaN for their gaps. */
    Totals(String name, TableFunction alternative, double[]... columns) {
        this.name = name;
        this.alternative = alternative;
        this.columns = columns;
        int rows =
                Arrays.stream(columns).mapToInt(column -> column.length).max().orElse(0);
        this.above = SummaryBlock.endOf(Arrays.stream(columns)
                .map(column -> IntStream.rangeClosed(1, rows)
                        .mapToDouble(up -> rows - up < column.length ? column[rows - up] : Double.NaN)
                        .toArray())
                .toArray(double[][]::new));
        this.below = SummaryBlock.endOf(columns);
    }

    /** The columns without any rows below them that are certainly a summary. */
    double[][] withoutRowsBelow() {
        return below.filter(SummaryBlock::certain)
                .map(block -> IntStream.range(0, columns.length)
                        .mapToObj(column ->
                                head(columns[column], block.lengths().getOrDefault(column, block.position() - 1)))
                        .toArray(double[][]::new))
                .orElse(columns);
    }

    /** Refuses the rows that {@link #withoutRowsBelow} leaves out. */
    void refuseRowsBelow() {
        below.filter(SummaryBlock::certain).ifPresent(block -> refuse(describeBelow(block), block));
    }

    /** Refuses rows above the data that are certainly a summary. */
    void refuseRowsAbove() {
        above.filter(SummaryBlock::certain).ifPresent(block -> refuse(describeAbove(block), block));
    }

    /** Clauses on rows that may be a summary, for a procedure that has read so many rows. */
    List<String> doubts(int rowsRead) {
        List<String> doubts = new ArrayList<>();
        above.map(this::describeAbove).ifPresent(doubts::add);
        below.filter(block -> block.position() <= rowsRead)
                .map(this::describeBelow)
                .ifPresent(doubts::add);
        doubts.replaceAll(doubt -> doubt + ", so leave that out of the range unless it is an observation");
        return doubts;
    }

    private String describeAbove(SummaryBlock block) {
        return Text.format("%s starts with the %s of the values after it", name, block.name());
    }

    private String describeBelow(SummaryBlock block) {
        return Text.format(
                "%s ends at position %s in the %s of the values before it", name, block.position(), block.name());
    }

    private void refuse(String finding, SummaryBlock block) {
        String row = block.name().equals("sum") ? "total" : "mean";
        throw alternative.instead(
                new WrongKindException("%s, but a %s must be left out of the range.", finding, row), REMEDY);
    }

    /** The first entries, without the gaps at their end. */
    private static double[] head(double[] column, int most) {
        int length = Math.min(most, column.length);
        while (length > 0 && Double.isNaN(column[length - 1])) {
            length--;
        }
        return Arrays.copyOf(column, length);
    }
}
