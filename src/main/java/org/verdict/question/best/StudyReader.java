package org.verdict.question.best;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.verdict.internal.WrongKindException;
import org.verdict.numerics.InputException;
import org.verdict.table.Column;
import org.verdict.table.ColumnChoice;
import org.verdict.table.ColumnKind;
import org.verdict.table.Reading;
import org.verdict.table.words.Heading;
import org.verdict.table.words.Listing;
import org.verdict.table.words.Names;

/** Finds what kind of results a table holds, and how they go together. */
record StudyReader(Reading reading, BestQuestion asked) {
    /** Headings that can only be an exposure. */
    private static final String EXPOSURE = "exposure|.+[ -](days|hours|years|months|km|miles)";

    /** Headings that are one beside a count of mishaps. */
    private static final String AMOUNT_OF_USE = "(hours|days|years|months|km|miles|mileage|distance|area|stunden)\\b.*";

    Study read() {
        refuseTogether(asked.exposure(), asked.trials());
        Study study = events().or(() -> new SummaryColumns(reading, asked).read()).orElseGet(this::results);
        return new Study(study.samples(), study.kind(), new BlockFinder(reading, asked.blocks(), study).find(), control(study.samples()));
    }

    /** Samples of some kind, before their blocks and their control are known. */
    static Study of(Samples samples, Study.Kind kind) {
        return new Study(samples, kind, Optional.empty(), OptionalInt.empty());
    }

    private static void refuseTogether(ColumnChoice... choices) {
        List<String> named = Stream.of(choices).filter(ColumnChoice::isNamed).map(ColumnChoice::argument).toList();
        if (named.size() > 1) {
            throw new WrongKindException("%s and %s are for different kinds of table: give only one.", named.get(0), named.get(1));
        }
    }

    private Study results() {
        return of(new GroupLayout(reading, asked.values(), asked.groups(), asked.trials()).samples(), new Study.Results());
    }

    private Column names() {
        return new GroupNames(reading, asked.groups(), asked.trials()).required();
    }

    private Optional<Study> events() {
        Optional<Column> exposure = asked.exposure().isNamed() ? reading.named(asked.exposure()) : plainExposure();
        return exposure.map(column -> {
            Column names = names();
            Column counts = reading.required(asked.values(), "counts", other -> other.is(ColumnKind.NUMBERS) && GroupColumns.holdsCounts(other));
            double[] events = counts.is(ColumnKind.PASS_FAIL) ? counts.failures() : counts.counts();
            double[] amounts = column.numbers();
            for (int row = 0; row < events.length; row++) {
                if (amounts[row] < 0 || (amounts[row] == 0 && events[row] > 0)) {
                    throw new InputException("%s is %s, but an exposure must be above 0.", column.address(row), amounts[row]);
                }
            }
            Samples samples = Samples.ofCounts(names, counts, events);
            return of(samples, new Study.Events(samples.beside(column, amounts), column.name()));
        });
    }

    /** Of two columns of numbers, the one that is headed as the exposure of the other. Whole ones may be trials. */
    private Optional<Column> plainExposure() {
        List<Column> numbers = reading.free(column -> column.is(ColumnKind.NUMBERS));
        if (!asked.exposure().isOmitted() || !asked.trials().isOmitted() || !asked.values().isOmitted() || asked.groups().is("none") || numbers.size() != 2) {
            return Optional.empty();
        }
        return numbers.stream()
                .filter(column -> {
                    Column counts = numbers.get(1 - numbers.indexOf(column));
                    String heading = Heading.plain(column.heading());
                    return GroupColumns.holdsCounts(counts)
                            && !Heading.plain(counts.heading()).matches(EXPOSURE)
                            && !(Heading.namesSizes(heading) && GroupColumns.holdsCounts(column) && GroupColumns.isNeverBelow(column, counts))
                            && (heading.equals("exposure")
                                    || (GroupColumns.isUnwanted(counts.heading()) && (heading.matches(EXPOSURE) || heading.matches(AMOUNT_OF_USE))));
                })
                .findFirst()
                .map(column -> reading.use("exposure", column));
    }

    private OptionalInt control(Samples samples) {
        if (asked.control().isBlank()) {
            return OptionalInt.empty();
        }
        List<String> all = samples.names();
        Names names = new Names();
        int[] codes = all.stream().mapToInt(names::add).toArray();
        int wanted = names.indexOf(asked.control());
        return OptionalInt.of(IntStream.range(0, codes.length)
                .filter(group -> codes[group] == wanted)
                .findFirst()
                .orElseThrow(() -> new WrongKindException("control is \"%s\", but the groups are %s.", asked.control(), Listing.of(all))));
    }
}
