package org.verdict.question.best;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.statistics.distribution.TDistribution;
import org.verdict.internal.Checks;
import org.verdict.internal.Text;
import org.verdict.internal.WrongKindException;
import org.verdict.table.Column;
import org.verdict.table.ColumnKind;
import org.verdict.table.Reading;

/** Reads a table that has a row of statistics for each group, as benchmark tools and simulators export them. */
record SummaryColumns(Reading reading, BestQuestion asked) {
    private static final String MEAN = "mean|average|avg|mittelwert";
    private static final String SIZE =
            "n|count|size|samples|runs|rounds|reps|replications|replicates|repetitions|iterations"
                    + "|observations|obs|cnt|trials|anzahl";
    private static final Pattern LEVEL = Pattern.compile("(\\d\\d(?:[.,]\\d+)?) ?%");

    /** The ways to give a spread. "Std. error" must be tried before "std". */
    private enum Spread {
        STANDARD_ERROR("se|sem|stderr|(?:std|standard)\\.? ?err(?:or)?|standardfehler"),
        DEVIATION("sd|std|stdev|stddev|deviation|standardabweichung"),
        VARIANCE("variance|varianz"),
        HALF_WIDTH("half.?width|margin of error|score error");

        private final String words;

        Spread(String words) {
            this.words = words;
        }

        static Optional<Spread> of(Column column) {
            return Arrays.stream(values())
                    .filter(spread -> column.isHeaded(spread.words))
                    .findFirst();
        }
    }

    /** Empty if the table is of another kind. */
    Optional<Study> read() {
        List<Column> numbers = reading.free(column -> column.is(ColumnKind.NUMBERS, ColumnKind.SEQUENCE));
        List<Column> spreads =
                numbers.stream().filter(column -> Spread.of(column).isPresent()).toList();
        List<Column> sizes = numbers.stream().filter(SummaryColumns::holdsSizes).toList();
        List<Column> others = numbers.stream()
                .filter(column -> !spreads.contains(column) && !sizes.contains(column))
                .toList();
        List<Column> means =
                others.stream().filter(column -> column.isHeaded(MEAN)).toList();
        boolean plainly =
                !means.isEmpty() && !spreads.isEmpty() && asked.groups().isOmitted();
        Optional<Column> names = names().or(() -> plainly ? numbered(others) : Optional.empty());
        List<Column> rest = others.stream()
                .filter(column -> column.is(ColumnKind.NUMBERS) && !names.equals(Optional.of(column)))
                .toList();
        if (sumUpOthers(means, spreads, rest)
                || sumUpOthers(
                        means,
                        spreads,
                        others.stream()
                                .filter(column -> column.is(ColumnKind.NUMBERS))
                                .toList())) {
            return Optional.empty();
        }
        if (names.isEmpty()) {
            if (plainly
                    && asked.values().isOmitted()
                    && reading.free(column -> true).size() == numbers.size()) {
                throw new WrongKindException(
                        "table holds means and spreads, but no column names their groups: add one.");
            }
            return Optional.empty();
        }
        if (spreads.isEmpty()) {
            refuseMeansAlone(means, rest);
            return Optional.empty();
        }
        boolean sized = !sizes.isEmpty() || asked.trials().isNamed();
        Optional<Column> mean = reading.named(asked.values())
                .or(() -> means.isEmpty()
                        ? unheadedMean(rest, spreads.get(0), sized)
                        : reading.optional(asked.values(), means::contains));
        return mean.map(column -> read(
                reading.use("groups", names.get()), reading.use("values", column), spreadOf(column, spreads), sizes));
    }

    /** "SE" may be a region, so without an n it must at least be the smaller. */
    private static Optional<Column> unheadedMean(List<Column> rest, Column spread, boolean sized) {
        return rest.stream()
                .filter(column -> sized
                        ? rest.size() == 1 || column.number() + 1 == spread.number()
                        : rest.size() == 1 && GroupColumns.isNeverBelow(column, spread))
                .findFirst();
    }

    private static boolean holdsSizes(Column column) {
        return Spread.of(column).isEmpty()
                && column.isHeaded(SIZE)
                && !column.isHeaded(MEAN)
                && GroupColumns.holdsCounts(column);
    }

    /** The column that names a different group in each row. */
    private Optional<Column> names() {
        if (!asked.groups().isOmitted()) {
            return reading.named(asked.groups()).filter(SummaryColumns::isDistinct);
        }
        List<Column> labels = reading.free(column -> (column.is(ColumnKind.TEXT)
                        || (GroupColumns.isHeadedGroups(column) && GroupColumns.holdsCounts(column)))
                && isDistinct(column));
        return labels.stream()
                .filter(GroupColumns::isHeadedGroups)
                .findFirst()
                .or(() -> labels.stream().findFirst());
    }

    /** Beside a mean and a spread, a first column of whole numbers names the groups. */
    private static Optional<Column> numbered(List<Column> columns) {
        return columns.stream()
                .filter(column -> column.number() == 1
                        && !column.isHeaded(MEAN)
                        && GroupColumns.holdsCounts(column)
                        && isDistinct(column))
                .findFirst();
    }

    private static boolean isDistinct(Column column) {
        return GroupColumns.labelsRows(column)
                && Arrays.stream(column.groups().counts()).allMatch(count -> count == 1);
    }

    /** Whether the statistics are only those of the other columns, which are then the data. */
    private static boolean sumUpOthers(List<Column> means, List<Column> spreads, List<Column> rest) {
        List<Column> data =
                rest.stream().filter(column -> !GroupColumns.isSummary(column)).toList();
        if (data.size() < 2) {
            return false;
        }
        double[] first = data.stream()
                .mapToDouble(column -> column.lenientNumbers()[0])
                .filter(Double::isFinite)
                .toArray();
        double sd = Math.sqrt(StatUtils.variance(first));
        // The statistics may have been rounded, or have either divisor.
        boolean meansFit =
                means.stream().allMatch(mean -> Math.abs(mean.lenientNumbers()[0] - StatUtils.mean(first)) <= sd / 2);
        boolean spreadFits = spreads.stream().anyMatch(spread -> Math.abs(spread.lenientNumbers()[0] / sd - 1) < 0.3);
        return GroupColumns.areSiblings(data)
                || means.stream().anyMatch(Column::sumsUpRow)
                || (meansFit && (spreads.isEmpty() || spreadFits));
    }

    /** Beside a mean that is not theirs, other columns are further statistics, and no groups. */
    private void refuseMeansAlone(List<Column> means, List<Column> rest) {
        if (asked.values().isOmitted()
                && means.size() == 1
                && GroupColumns.isSummary(means.get(0))
                && rest.size() > 2) {
            throw new WrongKindException(
                    "table has a mean for each group in %s, but no spread: add columns headed SD and n, or give"
                            + " the values behind them.",
                    means.get(0).quoted());
        }
    }

    /** Where several things were measured, each mean has its spread to its right. */
    private static Column spreadOf(Column mean, List<Column> spreads) {
        return spreads.stream()
                .filter(spread -> spread.number() > mean.number())
                .findFirst()
                .orElse(spreads.get(0));
    }

    private Study read(Column names, Column mean, Column spread, List<Column> candidates) {
        Spread kind = Spread.of(reading.use("spreads", spread)).orElseThrow();
        Column size = reading.optional(asked.trials(), candidates::contains)
                .orElseThrow(() -> new WrongKindException(
                        "table holds means and spreads, but not how many values are behind each: add a"
                                + " column headed n, or name one as trials."));
        Samples samples = Samples.ofRows(names, List.of(mean));
        int[][] rows = samples.rows();
        double[] counts = size.counts();
        samples.beside(size, counts);
        double[] spreads = spread.numbers();
        int[] sizes = Arrays.stream(rows)
                .mapToInt(own ->
                        own.length == 0 ? 0 : Checks.whole(size.address(own[0]), counts[own[0]], 1, Integer.MAX_VALUE))
                .toArray();
        double level = kind == Spread.HALF_WIDTH ? level(spread) : 0;
        double[] sds = IntStream.range(0, rows.length)
                .mapToDouble(group -> {
                    if (sizes[group] < 2) {
                        return 0;
                    }
                    int row = rows[group][0];
                    if (!(spreads[row] >= 0)) {
                        throw spread.refusal(row, "a spread of 0 or more");
                    }
                    return switch (kind) {
                        case DEVIATION -> spreads[row];
                        case VARIANCE -> Math.sqrt(spreads[row]);
                        case STANDARD_ERROR -> spreads[row] * Math.sqrt(sizes[group]);
                        case HALF_WIDTH ->
                            spreads[row]
                                    * Math.sqrt(sizes[group])
                                    / TDistribution.of(sizes[group] - 1.0).inverseSurvivalProbability((1 - level) / 2);
                    };
                })
                .toArray();
        return StudyReader.of(samples, new Study.Summaries(sizes, sds));
    }

    private double level(Column halfWidth) {
        Matcher stated = LEVEL.matcher(halfWidth.heading());
        if (stated.find()) {
            return Checks.between(
                            "The level in " + halfWidth.quoted(),
                            Double.parseDouble(stated.group(1).replace(',', '.')),
                            50,
                            99.9999)
                    / 100;
        }
        reading.announce(Text.format("%s was taken to be that of a 95% interval.", halfWidth.quoted()));
        return 0.95;
    }
}
