package org.verdict.table;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.verdict.table.grid.Format;
import org.verdict.table.words.Listing;

/** Makes columns that the sheet does not have. Each remembers its cells, so that a message can name them. */
public final class Derived {
    private Derived() {}

    /** One cell of a column. */
    public record Place(Column column, int row) {}

    /**
     * Numbers that were worked out, such as sums or differences.
     *
     * @param like the column that gives it its place, and its name unless {@code heading} differs
     * @param numbers NaN where there is none
     * @param from for each row, the cells that it came from; there must be one, at least
     */
    public static Column figures(
            Column like,
            String heading,
            ColumnKind kind,
            Format format,
            double[] numbers,
            IntFunction<List<Place>> from) {
        ColumnCells cells = new ColumnCells() {
            @Override
            public String text(int row) {
                return null;
            }

            @Override
            public double number(int row) {
                return numbers[row];
            }

            @Override
            public Format format(int row) {
                return format;
            }

            @Override
            public String address(int row) {
                return addresses(from.apply(row));
            }

            @Override
            public String firstAddress(int row) {
                return addresses(from.apply(row).subList(0, 1));
            }

            @Override
            public int sheetRow(int row) {
                Place first = from.apply(row).get(0);
                return first.column().sheetRow(first.row());
            }
        };
        return new Column(like.title().renamed(heading), cells, numbers.length, kind, like.dayZero());
    }

    /** Cells of the sheet in another order, such as those of a row. */
    static Column rearranged(ColumnTitle title, ColumnKind kind, int size, IntFunction<Place> places) {
        ColumnCells cells = new ColumnCells() {
            @Override
            public String text(int row) {
                return at(row, Column::text);
            }

            @Override
            public double number(int row) {
                return at(row, Column::stored);
            }

            @Override
            public Format format(int row) {
                return at(row, Column::format);
            }

            @Override
            public String address(int row) {
                return at(row, Column::address);
            }

            @Override
            public int sheetRow(int row) {
                return at(row, Column::sheetRow);
            }

            private <T> T at(int row, BiFunction<Column, Integer, T> part) {
                Place place = places.apply(row);
                return part.apply(place.column(), place.row());
            }
        };
        return new Column(title, cells, size, kind, places.apply(0).column().dayZero());
    }

    private static String addresses(List<Place> places) {
        IntFunction<String> address =
                i -> places.get(i).column().address(places.get(i).row());
        Place first = places.get(0);
        boolean run = places.size() > 2
                && IntStream.range(0, places.size())
                        .allMatch(i -> places.get(i).column() == first.column()
                                && first.column().sheetRow(places.get(i).row())
                                        == first.column().sheetRow(first.row()) + i);
        return run ? address.apply(0) + ":" + address.apply(places.size() - 1) : Listing.of(places.size(), address);
    }
}
