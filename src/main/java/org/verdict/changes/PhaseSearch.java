package org.verdict.changes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Describes a series by a few flat or straight stretches, as a person would mark them on its chart. They are those of
 * least squares, and are not tested: a random walk has its phases too. Each must explain the share that {@link
 * ProminentChanges} asks for, and more than the scatter from one value to the next could.
 */
final class PhaseSearch {
    private static final int MOST_CUTS = 12;

    /** Cuts are tried at about this many even places, and then moved to their best. */
    private static final int PLACES = 200;

    /**
     * A cut must gain this many times Schwarz's penalty, in units of the variance that successive differences show. At
     * 2.7, noise with an autocorrelation of 0.3 is said to wander in one series of 13.
     */
    private static final double SCATTER = 3.5;

    /** The tested account is the description, unless another costs less by this much. */
    private static final double PREFERENCE = 0.2;

    /** From this autocorrelation, which changes pass their tests is partly luck, and they get no preference. */
    private static final double TRUSTED_PHI = 0.5;

    /** So many last values, all beyond the earlier ones, are a phase whatever share they explain. */
    private static final int LATEST = 20;

    private final NoiseModel noise;
    private final NoiseModel chart;
    private final ProminentChanges prominent;
    private final SelectedModel tested;
    private final double[] values;

    /** The least-squares cuts of one shape and number. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Cuts(Shape shape, int[] bounds, double squares) {
        int count() {
            return bounds.length - 2;
        }
    }

    /** The values are those of every period, with their season and outliers. */
    PhaseSearch(NoiseModel noise, SelectedModel tested, double[] values) {
        this.noise = noise;
        this.chart = new NoiseModel(noise.data, true);
        this.prominent = new ProminentChanges(chart);
        this.tested = tested;
        this.values = values;
    }

    /** The description, which is the tested account itself wherever that serves. */
    SelectedModel best() {
        Optional<Partition> better = noise.isIndependent() ? Optional.empty() : better();
        return better.or(this::latestApart).map(SelectedModel::new).orElse(tested);
    }

    /** Whether the description shows a movement that is no tested change, and halves what any trend leaves. */
    boolean wanders(SelectedModel described) {
        return tested.changes() == 0
                && !described.equals(tested)
                && (isFlat() || 2 * prominent.left(described) < prominent.left(tested));
    }

    private boolean isFlat() {
        return tested.changes() == 0 && tested.partition().shape == Shape.STEPS;
    }

    private Optional<Partition> better() {
        double left = prominent.left(tested);
        boolean trusted = !isFlat() && (tested.changes() == 0 || tested.phi() < TRUSTED_PHI);
        double bar = prominent.cost(
                        left,
                        tested.partition().shape,
                        tested.changes(),
                        tested.curve().isPresent())
                - (trusted ? PREFERENCE : 0);
        // Significant changes that were put down to drift have already beaten the scatter.
        double scatter = (tested.omitsChanges() ? 1 : SCATTER)
                * Math.max(chart.data.varianceFloor, HampelFilter.localVariance(chart.data));
        return Arrays.stream(Shape.values())
                .flatMap(shape -> aboveScatter(leastSquares(shape), scatter).stream())
                .filter(cuts -> (cuts.count() > 0 || (isFlat() && cuts.shape == Shape.LINES))
                        && cost(cuts) < bar
                        && (!trusted || cuts.squares < left))
                .min(Comparator.comparingDouble(this::cost))
                .map(cuts -> new Partition(noise, cuts.shape, cuts.bounds).relocated(chart.whitening(0)));
    }

    private double cost(Cuts cuts) {
        return prominent.cost(cuts.squares, cuts.shape, cuts.count(), false);
    }

    /** Those that beat a flat level and every smaller number of cuts, after the charge for scatter. */
    private List<Cuts> aboveScatter(List<Cuts> all, double scatter) {
        int n = chart.data.size();
        double least = chart.squares(Shape.STEPS, 0, n)[0];
        List<Cuts> kept = new ArrayList<>();
        for (Cuts cuts : all) {
            double slopes = cuts.shape == Shape.LINES ? Math.log(n) : 0;
            double charged = cuts.squares + scatter * (cuts.count() * cuts.shape.penalty(n) + slopes);
            if (charged < least) {
                kept.add(cuts);
                least = charged;
            }
        }
        return kept;
    }

    /** The best cuts of each number from 0, by Bellman's recursion. */
    private List<Cuts> leastSquares(Shape shape) {
        int n = chart.data.size();
        int m = Math.min(n, PLACES);
        int[] place =
                IntStream.rangeClosed(0, m).map(j -> (int) ((long) j * n / m)).toArray();
        PraisWinsten plain = chart.whitening(0);
        double[][] least = new double[m + 1][MOST_CUTS + 1];
        int[][] lastStart = new int[m + 1][MOST_CUTS + 1];
        Segment[] open = new Segment[m];
        for (int end = 1; end <= m; end++) {
            Arrays.fill(least[end], Double.POSITIVE_INFINITY);
            if (end > 1) {
                Segment block = Segment.continuing(plain, place[end - 1], place[end]);
                Arrays.stream(open, 0, end - 1).forEach(segment -> segment.add(block));
            }
            open[end - 1] = plain.segment(place[end - 1], place[end]);
            for (int start = 0; start < end && place[end] - place[start] >= shape.shortest(); start++) {
                double squares = open[start].squares(shape);
                if (start == 0) {
                    least[end][0] = squares;
                }
                for (int k = 1; start > 0 && k <= MOST_CUTS; k++) {
                    if (least[start][k - 1] + squares < least[end][k]) {
                        least[end][k] = least[start][k - 1] + squares;
                        lastStart[end][k] = start;
                    }
                }
            }
        }
        List<Cuts> all = new ArrayList<>();
        for (int count = 0; count <= MOST_CUTS && Double.isFinite(least[m][count]); count++) {
            int[] bounds = new int[count + 2];
            int end = m;
            for (int k = count; k >= 0; k--) {
                bounds[k + 1] = place[end];
                end = lastStart[end][k];
            }
            all.add(new Cuts(shape, bounds, least[m][count]));
        }
        return all;
    }

    /** A cut before the latest values, if the level is otherwise flat and they all lie beyond the earlier ones. */
    private Optional<Partition> latestApart() {
        double[] present =
                Arrays.stream(values).filter(value -> !Double.isNaN(value)).toArray();
        int earlier = present.length - LATEST;
        int n = noise.data.size();
        if (!isFlat() || Math.min(earlier, n - LATEST) < Shape.STEPS.shortest()) {
            return Optional.empty();
        }
        DoubleSummaryStatistics before = Arrays.stream(present, 0, earlier).summaryStatistics();
        DoubleSummaryStatistics after =
                Arrays.stream(present, earlier, present.length).summaryStatistics();
        return after.getMin() > before.getMax() || after.getMax() < before.getMin()
                ? Optional.of(new Partition(noise, Shape.STEPS, new int[] {0, n - LATEST, n}))
                : Optional.empty();
    }
}
