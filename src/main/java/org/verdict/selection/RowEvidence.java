package org.verdict.selection;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.verdict.internal.Distributions;
import org.verdict.internal.series.BatchMeans;
import org.verdict.internal.series.Moments;
import org.verdict.internal.series.SerialCorrelation;

/**
 * What all the rows given say of Kim and Nelson's assumptions. A race that is misled stops early, so the rows that it
 * used are the ones that show least.
 */
final class RowEvidence {
    /** Three standard errors, so that independent results are seldom accused. */
    private static final double LEVEL = 0.00135;

    private static final int FEWEST_ROWS = 10;
    private static final double HARMLESS = 0.1;

    /** So many of the last rows may be totals, and are left out unless the race used them. */
    private static final int POSSIBLE_TOTALS = 3;

    /** Batches shorter than this many times the memory of a run understate its variance by a quarter or more. */
    private static final double SCANT = 2;

    private static final double AMPLE = 5;
    private static final int BATCHES_AT_FIRST = 10;

    /** Results that are not normal stray further than chi-square allows, so a variance must also be this far out. */
    private static final double UNDERSTATED = 4;

    private final RecordedRace replay;
    private final KimNelson procedure;
    private final int[] ranking;
    private final double[][] rows;

    /** The differences of two systems, and the normal deviate of their autocorrelation were the order random. */
    private record Pair(int one, int other, double correlation, double z, double memory) {}

    RowEvidence(RecordedRace replay, KimNelson procedure) {
        this.replay = replay;
        this.procedure = procedure;
        ranking = replay.race.ranking();
        rows = IntStream.range(0, ranking.length).mapToObj(this::usable).toArray(double[][]::new);
    }

    boolean arePassFail() {
        return Arrays.stream(rows).flatMapToDouble(Arrays::stream).allMatch(result -> result == 0 || result == 1);
    }

    /** The warning, if rows depend on each other for longer than the batches allow for. */
    Optional<SelectionWarning> autocorrelation() {
        List<Pair> pairs = neighbours();
        // Two pairs that share a system have deviates that correlate by at most a half.
        double together = pairs.stream().mapToDouble(Pair::z).sum() / Math.sqrt(Math.max(1, 2 * pairs.size() - 1));
        double alone = Distributions.z(LEVEL / Math.max(1, pairs.size()));
        return pairs.stream()
                .filter(pair ->
                        pair.correlation() > HARMLESS && (together > Distributions.z(LEVEL) || pair.z() > alone))
                .filter(any -> procedure.batchSize() < SCANT * memory(pairs))
                .max(Comparator.comparingDouble(Pair::z))
                .map(pair -> new SelectionWarning.Autocorrelated(
                        replay.names.get(pair.one()), replay.names.get(pair.other()), pair.correlation()));
    }

    /** The batch size for rows that depend on each other. */
    int batchSize() {
        return roundedUp(AMPLE * memory(neighbours()));
    }

    /** The first stage to go with it. */
    long firstStage() {
        return Math.max(procedure.firstStage(), (long) BATCHES_AT_FIRST * batchSize());
    }

    /** The warning, if a rival went out on a variance that the later rows show to be far too small. */
    Optional<SelectionWarning> understatedVariance() {
        return Arrays.stream(ranking, 1, ranking.length)
                .mapToObj(this::understated)
                .flatMap(Optional::stream)
                .max(Comparator.comparingDouble(SelectionWarning.Understated::ratio))
                .map(SelectionWarning.class::cast);
    }

    private Optional<SelectionWarning.Understated> understated(int rival) {
        double[] all = differences(ranking[0], rival);
        int used = procedure.updateEvery() == 0 ? procedure.firstStage() : replay.race.observations(rival);
        if (all.length < 2 * used || procedure.batchSize() > 1) {
            return Optional.empty();
        }
        double ratio = Moments.of(all).variance()
                / Moments.of(Arrays.copyOf(all, used)).variance();
        return ratio > UNDERSTATED && ratio * Distributions.varianceRatio(used - 1.0, LEVEL / (ranking.length - 1)) > 1
                ? Optional.of(new SelectionWarning.Understated(
                        replay.names.get(ranking[0]),
                        replay.names.get(rival),
                        ratio,
                        roundedUp(Math.min(all.length / 2.0, used * ratio))))
                : Optional.empty();
    }

    /** Each system with the next in rank. Ranks are tested, or two far values side by side would pass the test. */
    private List<Pair> neighbours() {
        return IntStream.range(1, ranking.length)
                .mapToObj(place -> {
                    double[] run = differences(ranking[place - 1], ranking[place]);
                    double n = run.length;
                    if (n < FEWEST_ROWS || !(Moments.of(run).variance() > 0)) {
                        return Optional.<Pair>empty();
                    }
                    double z = SerialCorrelation.vonNeumann(new NaturalRanking().rank(run))
                            * Math.sqrt((n * n - 1) / (n - 2));
                    return Optional.of(new Pair(
                            ranking[place - 1],
                            ranking[place],
                            SerialCorrelation.vonNeumann(run),
                            z,
                            BatchMeans.memory(run)));
                })
                .flatMap(Optional::stream)
                .toList();
    }

    private static double memory(List<Pair> pairs) {
        return Math.sqrt(pairs.stream()
                .mapToDouble(pair -> pair.memory() * pair.memory())
                .average()
                .orElse(1));
    }

    private double[] differences(int one, int other) {
        return IntStream.range(0, Math.min(rows[one].length, rows[other].length))
                .mapToDouble(row -> rows[one][row] - rows[other][row])
                .toArray();
    }

    /** A column may hold anything below the rows that were used, and is read as far as it holds results. */
    private double[] usable(int system) {
        double[] results = replay.results[system];
        int used = replay.race.observations(system);
        int end = used;
        while (end < results.length - POSSIBLE_TOTALS
                && Double.isFinite(results[end])
                && replay.race.accepts(results[end])) {
            end++;
        }
        return Arrays.copyOf(results, end);
    }

    /** To one digit, since it is only advice. */
    private static int roundedUp(double size) {
        double step = Math.pow(10, Math.floor(Math.log10(size)));
        return (int) (step * Math.ceil(size / step));
    }
}
