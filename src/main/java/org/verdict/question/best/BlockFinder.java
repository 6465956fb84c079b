package org.verdict.question.best;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.verdict.comparison.Pairing;
import org.verdict.internal.WrongKindException;
import org.verdict.table.Column;
import org.verdict.table.ColumnChoice;
import org.verdict.table.ColumnKind;
import org.verdict.table.Doubt;
import org.verdict.table.Reading;

/** Finds the blocks that pair the groups' results: those that were named, or those in which results go together. */
record BlockFinder(Reading reading, ColumnChoice blocks, Study study) {
    /** Repeats in a block are averaged, so with fewer blocks than this too little is left to judge the spread by. */
    static final int FEWEST_WITH_REPEATS = 5;

    private static final int MOST_CANDIDATES = 6;
    private static final double MOSTLY_EVEN = 0.8;
    private static final double LEAST_FILLED = 0.55;

    @SuppressWarnings("ArrayRecordComponent") // They are only read.
    private record Candidate(Optional<Column> column, int[][] numbers, Pairing pairing) {}

    Optional<Study.Paired> find() {
        if (blocks.is("none")) {
            return Optional.empty();
        }
        if (blocks.isOmitted()) {
            return study.kind() instanceof Study.Results && !study.samples().isTallied()
                    ? inferred()
                    : Optional.empty();
        }
        if (!(study.kind() instanceof Study.Results || study.kind() instanceof Study.Events)) {
            throw new WrongKindException("Only single results and counts can be paired: leave blocks out.");
        }
        Optional<Column> column = blocks.is("rows") ? Optional.empty() : reading.named(blocks);
        return Optional.of(paired(column, numbers(column)));
    }

    /**
     * Whether its entries were planned, and are no outcome: most groups meet most of them, and equally often. To pair
     * by an outcome, such as a grade, would hide the very difference that is sought.
     */
    static boolean isPlanned(Column column, int[] groups) {
        int[] codes = column.groups().codes();
        long levels = column.groups().labels().size();
        if (levels < 3 || 2 * levels > codes.length / LEAST_FILLED) {
            return false;
        }
        long[] cells = IntStream.range(0, codes.length)
                .filter(row -> codes[row] >= 0 && groups[row] >= 0)
                .mapToLong(row -> groups[row] * levels + codes[row])
                .toArray();
        Map<Long, Long> repeats =
                Arrays.stream(cells).boxed().collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
        long count = Arrays.stream(groups).max().orElse(0) + 1L;
        return repeats.size() >= LEAST_FILLED * levels * count
                && cells.length >= MOSTLY_EVEN * codes.length
                && repeats.values().stream()
                        .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()))
                        .entrySet()
                        .stream()
                        .anyMatch(usual -> usual.getValue() >= MOSTLY_EVEN * repeats.size()
                                && (usual.getKey() == 1 || levels >= FEWEST_WITH_REPEATS));
    }

    private Optional<Study.Paired> inferred() {
        List<Candidate> candidates = columns().stream()
                .map(column -> {
                    int[][] numbers = numbers(column);
                    return new Candidate(column, numbers, Pairing.of(study.results(), numbers));
                })
                .toList();
        Optional<Candidate> best = candidates.stream()
                .filter(one -> one.pairing().isEvident())
                .max(Comparator.comparingDouble(one -> Math.abs(one.pairing().correlation())));
        if (best.isEmpty()) {
            candidates.stream()
                    .filter(one -> one.pairing().correlation() > 0)
                    .flatMap(one -> one.column().stream())
                    .filter(column -> !column.is(ColumnKind.SEQUENCE) || GroupColumns.isHeadedBlocks(column))
                    .findFirst()
                    .ifPresent(column -> reading.doubt(Doubt.ifItMatters(
                            "The results stand in order of size, so they were not paired; if those of one %s"
                                    + " belong together, give %s.",
                            column.name(), column.as("blocks"))));
        }
        return best.map(one -> paired(one.column(), one.numbers()));
    }

    /** The columns that might name blocks. No column stands for the order of the results. */
    private List<Optional<Column>> columns() {
        Samples samples = study.samples();
        if (samples.isWide()) {
            return List.of(reading
                    .free(column -> !column.is(ColumnKind.NUMBERS, ColumnKind.PASS_FAIL)
                            && column.filled() == column.size()
                            && column.groups().labels().size() == column.size())
                    .stream()
                    .findFirst());
        }
        return samples.byRow()
                .map(rows -> reading.free(column -> !column.is(ColumnKind.EMPTY)).stream()
                        .filter(column -> isPlanned(column, rows.groups()))
                        .limit(MOST_CANDIDATES)
                        .map(Optional::of)
                        .toList())
                .orElse(List.of(Optional.empty()));
    }

    private int[][] numbers(Optional<Column> column) {
        return column.map(one -> study.blocksFor(one.groups().codes())).orElseGet(study::blocksInOrder);
    }

    private Study.Paired paired(Optional<Column> column, int[][] numbers) {
        Samples samples = study.samples();
        String unnamed = samples.isWide() ? "row" : samples.byRow().isPresent() ? "their order" : "column";
        column.ifPresentOrElse(
                one -> reading.use("blocks", one), () -> reading.remark("Paired the results by " + unnamed + "."));
        return new Study.Paired(numbers, column.map(Column::name).orElse(unnamed));
    }
}
