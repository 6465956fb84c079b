package org.verdict.changes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.junit.jupiter.api.Test;
import org.verdict.changepoint.Segmentation;
import org.verdict.internal.Simulation;

/** The running sums, against regressions by full matrices. */
class RegressionTest {
    private static final int[] PERIODS = {0, 1, 2, 5, 6, 7, 8, 10, 11, 12, 13, 20, 21, 22, 23, 24};

    @Property(tries = 30, seed = "1")
    void theGainOfAChangeIsThatOfGeneralisedLeastSquares(
            @ForAll long seed, @ForAll @DoubleRange(max = 0.99) double phi) {
        WeightedSeries data = sample(seed);
        PraisWinsten noise = new PraisWinsten(data, phi);
        IntToDoubleFunction one = t -> 1;
        IntToDoubleFunction time = t -> t;
        SplitScan steps = new SplitScan(noise, Shape.STEPS, 0, data.size());
        SplitScan lines = new SplitScan(noise, Shape.LINES, 0, data.size());
        double flat = squares(data, phi, one);
        double straight = squares(data, phi, one, time);
        double aboutMean = noise.segment(0, data.size()).squares(Shape.STEPS);
        double aboutLine = noise.segment(0, data.size()).squares(Shape.LINES);
        assertThat(aboutLine / aboutMean).isCloseTo(straight / flat, within(1e-8));
        for (int place = 2; place <= data.size() - 2; place++) {
            int knot = PERIODS[place - 1];
            IntToDoubleFunction step = t -> t > knot ? 1 : 0;
            IntToDoubleFunction hinge = t -> Math.max(0, t - knot);
            assertThat(steps.gain(place) / aboutMean).isCloseTo(1 - squares(data, phi, one, step) / flat, within(1e-8));
            assertThat(lines.bendGain(place) / aboutLine)
                    .isCloseTo(1 - squares(data, phi, one, time, hinge) / straight, within(1e-8));
            assertThat(lines.gain(place) / aboutLine)
                    .isCloseTo(1 - squares(data, phi, one, time, hinge, step) / straight, within(1e-8));
        }
    }

    @Property(tries = 10, seed = "1")
    void piecesMeetAtABendAndPartAtAStep(@ForAll long seed) {
        WeightedSeries data = sample(seed);
        Polyline line = new Polyline(
                data,
                Shape.LINES,
                List.of(
                        new ChangeDateInterval(5, 5, 5, Change.Type.BEND),
                        new ChangeDateInterval(11, 11, 11, Change.Type.STEP)));
        OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression();
        regression.newSampleData(
                data.value,
                Arrays.stream(PERIODS)
                        .mapToObj(t -> new double[] {t, Math.max(0, t - 6), t >= 20 ? 1 : 0, t >= 20 ? t : 0})
                        .toArray(double[][]::new));
        double[] residuals = IntStream.range(0, PERIODS.length)
                .mapToDouble(i -> data.value[i] - line.level(PERIODS[i]))
                .toArray();
        assertThat(residuals).containsExactly(regression.estimateResiduals(), within(1e-9));
    }

    @Test
    void theThinnedSearchAndRelocationFindTheExactLeastSquaresCut() {
        Recipe recipe = Recipe.normal(300).step(40, 3).step(55, -2.5).step(180, 2);
        int exact = 0;
        for (int run = 0; run < 50; run++) {
            double[] values = recipe.draw(Simulation.random(2, run));
            WeightedSeries data = WeightedSeries.of(IntStream.range(0, 300).toArray(), values);
            NoiseModel noise = new NoiseModel(data, true);
            Partition found =
                    new Partition(noise, Shape.STEPS, PartitionSearch.bounds(noise.whitening(0), Shape.STEPS, 12));
            int[] bounds = found.relocated(noise.whitening(0)).bounds;
            int[] after = Segmentation.of(values, bounds.length - 2, 3).after();
            exact += Arrays.equals(after, Arrays.copyOfRange(bounds, 1, bounds.length - 1)) ? 1 : 0;
        }
        assertThat(exact).isGreaterThanOrEqualTo(45);
    }

    private static WeightedSeries sample(long seed) {
        return WeightedSeries.of(PERIODS, Recipe.normal(PERIODS.length).draw(Simulation.random(seed, 0)));
    }

    /** The residual sum of squares r' C^-1 r, where C holds phi to the power of each distance in time. */
    private static double squares(WeightedSeries data, double phi, IntToDoubleFunction... regressors) {
        RealMatrix precision = MatrixUtils.inverse(new Array2DRowRealMatrix(Arrays.stream(PERIODS)
                .mapToObj(s -> Arrays.stream(PERIODS)
                        .mapToDouble(t -> Math.pow(phi, Math.abs(s - t)))
                        .toArray())
                .toArray(double[][]::new)));
        RealMatrix transposed = new Array2DRowRealMatrix(Arrays.stream(regressors)
                .map(regressor -> Arrays.stream(PERIODS).mapToDouble(regressor).toArray())
                .toArray(double[][]::new));
        RealMatrix weighted = transposed.multiply(precision);
        RealVector y = new ArrayRealVector(data.value);
        RealVector coefficients =
                MatrixUtils.inverse(weighted.multiply(transposed.transpose())).operate(weighted.operate(y));
        RealVector residuals = y.subtract(transposed.preMultiply(coefficients));
        return residuals.dotProduct(precision.operate(residuals));
    }
}
