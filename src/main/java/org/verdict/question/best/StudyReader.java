package org.verdict.question.best;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.verdict.internal.WrongKindException;
import org.verdict.numerics.InputException;
import org.verdict.question.Looks;
import org.verdict.question.life.LifeComparison;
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

    /** Headings that are a life beside a column of failures. */
    private static final String AGE = "(?:(?:operating|running|service|test|survival)"
            + " )?(?:life|lifetime|age|time|hours|days|weeks|months|years|cycles|km|miles|mileage"
            + "|lebensdauer|stunden)(?: (?:to failure|in service|on test|run))?(?: ?[(\\[].*)?";

    private static final String FAILED = "failed|fail|failure|broken|dead|died|event|ausgefallen";

    Study read() {
        refuseTogether(asked.exposure(), asked.trials());
        refuseTogether(asked.exposure(), asked.failed());
        Study study = lives().or(this::events)
                .or(() -> new SummaryColumns(reading, asked).read())
                .orElseGet(this::results);
        return new Study(
                study.samples(),
                study.kind(),
                new BlockFinder(reading, asked.blocks(), study).find(),
                control(study.samples()));
    }

    /** Samples of some kind, before their blocks and their control are known. */
    static Study of(Samples samples, Study.Kind kind) {
        return new Study(samples, kind, Optional.empty(), OptionalInt.empty());
    }

    private static void refuseTogether(ColumnChoice... choices) {
        List<String> named = Stream.of(choices)
                .filter(ColumnChoice::isNamed)
                .map(ColumnChoice::argument)
                .toList();
        if (named.size() > 1) {
            throw new WrongKindException(
                    "%s and %s are for different kinds of table: give only one.", named.get(0), named.get(1));
        }
    }

    private Study results() {
        return of(
                new GroupLayout(reading, asked.values(), asked.groups(), asked.trials()).samples(),
                new Study.Results());
    }

    private Column names() {
        return new GroupNames(reading, asked.groups(), asked.trials()).required();
    }

    private Optional<Study> lives() {
        return (asked.failed().isNamed() ? reading.named(asked.failed()) : plainFailures()).map(marks -> {
            if (asked.looks() == Looks.REPEATED) {
                throw new WrongKindException(
                        "Lives that have not all ended are compared at one look only: leave looks out.");
            }
            Optional<Column> counts = reading.optional(asked.trials(), LifeComparison::countsUnits);
            Column names = names();
            Column ages = reading.required(asked.values(), "lives", column -> column.is(ColumnKind.NUMBERS));
            Samples samples = Samples.ofRows(names, List.of(ages));
            double[] times = ages.numbers();
            IntStream.range(0, times.length)
                    .filter(row -> times[row] < 0)
                    .findFirst()
                    .ifPresent(row -> {
                        throw ages.refusal(row, "an age of 0 or more");
                    });
            double[][] ones = samples.beside(marks, marks.failures());
            boolean[][] failed = new boolean[ones.length][];
            for (int group = 0; group < ones.length; group++) {
                if (ones[group].length == 0) {
                    throw new InputException(
                            "%s has no lives yet: leave it out with where.",
                            samples.names().get(group));
                }
                failed[group] = new boolean[ones[group].length];
                for (int i = 0; i < ones[group].length; i++) {
                    failed[group][i] = ones[group][i] == 1;
                }
            }
            double[][] units = counts.map(column -> samples.beside(column, column.counts()))
                    .orElseGet(() -> new double[0][]);
            return of(samples, new Study.Lives(failed, units, LifeComparison.unitOf(ages)));
        });
    }

    /** The one column that says whether each unit failed, if the values are headed as ages. */
    private Optional<Column> plainFailures() {
        if (!asked.failed().isOmitted()
                || asked.trials().isNamed()
                || asked.exposure().isNamed()
                || asked.blocks().isNamed()
                || asked.groups().is("none")) {
            return Optional.empty();
        }
        List<Column> marks = reading.free(column -> Heading.plain(column.heading())
                        .matches(FAILED)
                ? GroupColumns.holdsOutcomes(column) || column.readsAsPassOrFail()
                : column.isHeaded("status|state") && column.readsAsPassOrFail() && !column.is(ColumnKind.NUMBERS));
        if (marks.size() != 1) {
            return Optional.empty();
        }
        List<Column> ages = reading.named(asked.values())
                .map(List::of)
                .orElseGet(() -> reading.free(column -> column.is(ColumnKind.NUMBERS) && !marks.contains(column)));
        if (ages.size() != 1 || !Heading.plain(ages.get(0).heading()).matches(AGE)) {
            return Optional.empty();
        }

        return Optional.of(reading.use("failed", marks.get(0)));
    }

    private Optional<Study> events() {
        Optional<Column> exposure = asked.exposure().isNamed() ? reading.named(asked.exposure()) : plainExposure();
        return exposure.map(column -> {
            Column names = names();
            Column counts = reading.required(
                    asked.values(), "counts", other -> other.is(ColumnKind.NUMBERS) && GroupColumns.holdsCounts(other));
            double[] events = counts.is(ColumnKind.PASS_FAIL) ? counts.failures() : counts.counts();
            double[] amounts = column.numbers();
            for (int row = 0; row < events.length; row++) {
                if (amounts[row] < 0 || (amounts[row] == 0 && events[row] > 0)) {
                    throw new InputException(
                            "%s is %s, but an exposure must be above 0.", column.address(row), amounts[row]);
                }
            }
            Samples samples = Samples.ofCounts(names, counts, events);
            return of(samples, new Study.Events(samples.beside(column, amounts), column.name()));
        });
    }

    /** Of two columns of numbers, the one that is headed as the exposure of the other. Whole ones may be trials. */
    private Optional<Column> plainExposure() {
        List<Column> numbers = reading.free(column -> column.is(ColumnKind.NUMBERS));
        if (!asked.exposure().isOmitted()
                || !asked.trials().isOmitted()
                || !asked.values().isOmitted()
                || asked.groups().is("none")
                || numbers.size() != 2) {
            return Optional.empty();
        }
        return numbers.stream()
                .filter(column -> {
                    Column counts = numbers.get(1 - numbers.indexOf(column));
                    String heading = Heading.plain(column.heading());
                    return GroupColumns.holdsCounts(counts)
                            && !Heading.plain(counts.heading()).matches(EXPOSURE)
                            && !(Heading.namesSizes(heading)
                                    && GroupColumns.holdsCounts(column)
                                    && GroupColumns.isNeverBelow(column, counts))
                            && (heading.equals("exposure")
                                    || (GroupColumns.isUnwanted(counts.heading())
                                            && (heading.matches(EXPOSURE) || heading.matches(AMOUNT_OF_USE))));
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
                .orElseThrow(() -> new WrongKindException(
                        "control is \"%s\", but the groups are %s.", asked.control(), Listing.of(all))));
    }
}
