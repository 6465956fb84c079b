package org.verdict.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.verdict.internal.Option;
import org.verdict.internal.Text;
import org.verdict.table.words.Listing;

/**
 * How a table was read, as a value: what served each role, and what was left out.
 *
 * @param extent the rows that were read, such as "3 rows (2 to 4)"
 * @param unused the columns that hold something, and neither serve a role nor choose the rows
 * @param passedOver the rows that are no data, such as "row 14 (notes)"
 * @param skipped the cells that had no value in the columns used
 * @param remarks sentences on what else was done
 */
public record Account(
        String extent,
        List<Role> roles,
        List<Column> unused,
        List<String> passedOver,
        List<String> skipped,
        List<String> remarks) {
    /** How sure it is that the right column serves a role. */
    public enum Certainty {
        /** The user said so. */
        NAMED,
        /** No other could. */
        PLAIN,
        /** Another reading is possible. */
        GUESSED
    }

    /**
     * What served an argument.
     *
     * @param naming the column whose name, given for the argument, would mean just these; none if they are of equal
     * rank
     * @param alternatives what else the argument could be
     */
    public record Role(
            String argument,
            List<Column> columns,
            Optional<Column> naming,
            Certainty certainty,
            List<Option> alternatives) {}

    /** What served an argument, if anything did. */
    public Optional<Role> role(String argument) {
        return roles.stream().filter(role -> role.argument().equals(argument)).findFirst();
    }

    /** The account in sentences. */
    public String text() {
        List<String> sentences = new ArrayList<>();
        sentences.add(Text.format(
                "Read %s: %s.",
                extent,
                roles.stream()
                        .map(role -> role.argument() + " from " + Table.quoted(role.columns()))
                        .collect(Collectors.joining("; "))));
        if (!unused.isEmpty()) {
            sentences.add("Did not use "
                    + Text.list(unused.stream().map(Column::quoted).toList(), "or") + ".");
        }
        if (!passedOver.isEmpty()) {
            sentences.add("Passed over " + String.join("; ", passedOver) + ".");
        }
        if (!skipped.isEmpty()) {
            sentences.add("Skipped " + Listing.of(skipped) + ".");
        }
        sentences.addAll(remarks);
        return String.join(" ", sentences);
    }
}
