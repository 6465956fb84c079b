package org.verdict.question;

import java.util.List;
import java.util.Optional;
import org.verdict.table.Column;
import org.verdict.table.ColumnKind;
import org.verdict.table.Doubt;
import org.verdict.table.Reading;
import org.verdict.table.words.Heading;

/**
 * A question that is asked of a table. It is the record of its arguments, marked as a {@code SheetFunction}, from
 * which the formula, the dialog and the report all derive. Each has {@code table}, {@code where}, {@code by} and {@code
 * per}, and the first that names a column is the one that holds its values. The {@link Runner} takes the steps in turn.
 *
 * @param <D> what it reads from the table
 * @param <R> what its method finds
 */
public interface Question<D, R> {
    /** Chooses the columns, and reads them. */
    D read(Reading reading);

    /** The work of the method, which is done later, on any thread, or not at all if it was done before. */
    Analysis<R> analysis(D data);

    /** Words the result. The class that an implementation returns declares the question's own outputs. */
    Answer word(D data, R result);

    /** Says whether a column that was not used bears on the answer, and which option takes it in. */
    Optional<Doubt> examine(Unused column, D data);

    /** What the method checked in these data, for the card on a report. */
    default List<Check> checks(D data, R result) {
        return List.of();
    }

    /** What an overview of many groups shows of this one. */
    Glance glance(D data, R result);

    /** Whether, with {@code by} as "columns", a column has an answer of its own. */
    default boolean holdsValues(Column column) {
        return column.is(ColumnKind.NUMBERS) && !column.isHeaded(Heading.SIZE_WORDS);
    }
}
