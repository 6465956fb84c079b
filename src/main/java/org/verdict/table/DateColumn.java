package org.verdict.table;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.stream.IntStream;
import org.verdict.internal.WrongKindException;
import org.verdict.table.grid.Cell;
import org.verdict.table.grid.Format;
import org.verdict.table.words.DateNumbers;
import org.verdict.table.words.DateText;
import org.verdict.table.words.DateText.Order;
import org.verdict.table.words.DateText.Span;
import org.verdict.table.words.Heading;
import org.verdict.table.words.NumberText;
import org.verdict.table.words.ShortYears;

/**
 * Reads a column as dates. The order of day and month, the century and the zone of text are settled once for the whole
 * column.
 */
final class DateColumn {
    private static final int MONTHS = 12;

    private final Column column;
    private final Optional<ShortYears> shortYears;
    private final Order order;
    private final Optional<ZoneOffset> zone;

    DateColumn(Column column) {
        this.column = column;
        this.shortYears = YearDigits.of(column);
        this.order = settleOrder(column);
        this.zone = ZoneShift.of(column, text -> parse(text).map(Span::start));
    }

    /** The date in each of some rows of the column, or null. */
    LocalDateTime[] times(Column rows) {
        Heading heading = column.said().orElse(Heading.DATE);
        LocalDateTime[] times = new LocalDateTime[rows.size()];
        for (int row = 0; row < times.length; row++) {
            if (!rows.isMissing(row)) {
                times[row] = time(rows, row, heading);
            }
        }
        return times;
    }

    /** A date given in an argument: text like the column's own, a year, or the number that "date>="&A5 gives. */
    Optional<Span> span(String text) {
        double number = NumberText.parse(text, true).orElse(Double.NaN);
        if (DateNumbers.isYear(number)) {
            return Optional.of(DateText.months((int) number, 1, MONTHS));
        }
        return parse(text)
                .or(() -> DateNumbers.unformatted(number, Heading.DATE, column.dayZero())
                        .map(start -> new Span(
                                start, number == Math.rint(number) ? start.plusDays(1) : start.plusSeconds(1))));
    }

    private Optional<Span> parse(String text) {
        return order == null ? unambiguous(inFull(text)) : DateText.parse(inFull(text), order);
    }

    private String inFull(String text) {
        return shortYears.map(years -> years.inFull(text)).orElse(text);
    }

    /** The date in text that has only one reading. */
    private static Optional<Span> unambiguous(String text) {
        Optional<Span> dayFirst = DateText.parse(text, Order.DAY_FIRST);
        if (leadingDigits(text) > 2) {
            return dayFirst;
        }
        Optional<Span> monthFirst = DateText.parse(text, Order.MONTH_FIRST);
        if (dayFirst.isPresent()
                && monthFirst.isPresent()
                && !dayFirst.get().start().equals(monthFirst.get().start())) {
            return Optional.empty();
        }
        return dayFirst.or(() -> monthFirst);
    }

    private LocalDateTime time(Column column, int row, Heading heading) {
        String text = column.text(row);
        Optional<LocalDateTime> time;
        if (text != null && !isDayNumber(text)) {
            time = parse(text)
                    .map(Span::start)
                    .map(shown -> zone.map(common -> ZoneShift.at(common, text, shown))
                            .orElse(shown));
        } else if (text == null && column.format(row).meaning() == Format.Meaning.DATE) {
            time = DateNumbers.serial(column.stored(row), column.dayZero());
        } else {
            double number = text == null ? column.stored(row) : Double.parseDouble(text);
            time = DateNumbers.unformatted(number, heading, column.dayZero());
        }
        if (time.isEmpty() && text != null && DateText.looksLikeDate(text)) {
            throw new WrongKindException(
                    "%s is the text %s, which can be read as more than one date: write dates as 2024-03-01, or turn"
                            + " them into date cells with Data > Text to Columns.",
                    column.address(row), Cell.describe(text));
        }
        return time.orElseThrow(() -> column.refusal(row, "dates"));
    }

    /** Whether text is like 45352 or 20240301. */
    private static boolean isDayNumber(String text) {
        return text.length() >= 5 && text.length() <= 8 && leadingDigits(text) == text.length();
    }

    private static int leadingDigits(String text) {
        int digits = 0;
        while (digits < text.length() && text.charAt(digits) >= '0' && text.charAt(digits) <= '9') {
            digits++;
        }
        return digits;
    }

    /** The order that some text in the column proves, or null. */
    private Order settleOrder(Column all) {
        Order found = null;
        int proof = -1;
        for (int row = 0; row < all.size(); row++) {
            Order proved = provedBy(all.text(row));
            if (proved != null && found != null && proved != found) {
                throw new WrongKindException(
                        "%s is %s and %s is %s, so %s mixes two orders of day and month: write dates as 2024-03-01.",
                        all.address(proof),
                        Cell.describe(all.text(proof)),
                        all.address(row),
                        Cell.describe(all.text(row)),
                        all.name());
            }
            if (proved != null && found == null) {
                found = proved;
                proof = row;
            }
        }
        if (found != null) {
            refuseHalfImport(all, proof);
        }
        return found;
    }

    private Order provedBy(String text) {
        // Only a date that starts with a day or a month, such as 13/01/2024, can have two orders.
        if (text == null
                || text.length() < 3
                || ("/-".indexOf(text.charAt(1)) < 0 && "/-".indexOf(text.charAt(2)) < 0)) {
            return null;
        }
        boolean dayFirst = DateText.parse(inFull(text), Order.DAY_FIRST).isPresent();
        if (dayFirst == DateText.parse(inFull(text), Order.MONTH_FIRST).isPresent()) {
            return null;
        }
        return dayFirst ? Order.DAY_FIRST : Order.MONTH_FIRST;
    }

    /** Under the wrong language Calc swaps day and month where it can, and leaves the other dates as text. */
    private void refuseHalfImport(Column all, int proof) {
        int[] cells = IntStream.range(0, all.size())
                .filter(row -> !Double.isNaN(all.stored(row)))
                .toArray();
        boolean swappable = IntStream.of(cells)
                .allMatch(row -> DateNumbers.serial(all.stored(row), all.dayZero())
                        .filter(time -> time.getDayOfMonth() <= MONTHS)
                        .isPresent());
        boolean textsCouldNotBe = IntStream.range(0, all.size())
                .allMatch(row -> all.text(row) == null || all.isMissing(row) || provedBy(all.text(row)) != null);
        if (cells.length > 0 && swappable && textsCouldNotBe) {
            throw new WrongKindException(
                    "%s is a date but %s is the text %s, so Calc seems to have swapped days and months: import the file"
                            + " again with that column's type set to its order of day and month.",
                    all.address(cells[0]), all.address(proof), Cell.describe(all.text(proof)));
        }
    }
}
