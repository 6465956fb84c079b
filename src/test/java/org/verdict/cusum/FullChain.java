package org.verdict.cusum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;

/**
 * The definition that the tests compare with: section 3.2's chain of (count, upper sum, lower sum) as a dense matrix.
 * It shares no code with the library. Counts above the largest are taken for the largest.
 */
final class FullChain {
    private record State(int count, long upper, long lower) {}

    private final CusumChart chart;
    private final List<State> states = new ArrayList<>();

    /** Row 0 is the start. The last column is the signal. */
    private final double[][] matrix;

    FullChain(CountProcess process, CusumChart chart, int largest) {
        this.chart = chart;
        states.add(new State(-1, Math.round(100 * chart.startUpper()), Math.round(100 * chart.startLower())));
        List<int[]> successors = new ArrayList<>();
        for (int i = 0; i < states.size(); i++) {
            State from = states.get(i);
            int[] next = new int[largest + 1];
            Arrays.setAll(next, count -> successor(from, count));
            successors.add(next);
        }
        double[][] transitions = transitions(process, largest);
        double[] stationary = stationary(process, transitions);
        int size = states.size();
        matrix = new double[size][size + 1];
        for (int i = 0; i < size; i++) {
            double[] law = i == 0 ? stationary : transitions[states.get(i).count()];
            for (int count = 0; count <= largest; count++) {
                int next = successors.get(i)[count];
                matrix[i][next < 0 ? size : next] += law[count];
            }
        }
    }

    /** Equation (2.6). */
    static double[][] transitions(CountProcess process, int largest) {
        double alpha = process.autocorrelation();
        double mean = process.mean() * (1 - alpha);
        double ratio = process.dispersion() * (1 + alpha) - alpha;
        double[] innovations = new double[4 * largest];
        Arrays.setAll(
                innovations,
                count -> process.dispersion() == 1
                        ? PoissonDistribution.of(mean).probability(count)
                        : negativeBinomial(count, mean / (ratio - 1), 1 / ratio));
        double[][] transitions = new double[largest + 1][largest + 1];
        for (int last = 0; last <= largest; last++) {
            for (int survivors = 0; survivors <= last; survivors++) {
                double chance = BinomialDistribution.of(last, alpha).probability(survivors);
                for (int born = 0; born < innovations.length; born++) {
                    transitions[last][Math.min(largest, survivors + born)] += chance * innovations[born];
                }
            }
        }
        return transitions;
    }

    static double[] stationary(CountProcess process, double[][] transitions) {
        double[] law = new double[transitions.length];
        PoissonDistribution poisson = PoissonDistribution.of(process.mean());
        Arrays.setAll(law, poisson::probability);
        law[law.length - 1] += poisson.survivalProbability(law.length - 1);
        for (int i = 0; i < 2000; i++) {
            law = times(law, transitions);
        }
        return law;
    }

    double average() {
        return meanTimes()[0];
    }

    /** The chance of no signal within 0, 1, ... periods. */
    double[] survival(int periods) {
        double[] survival = new double[periods + 1];
        double[] law = start();
        for (int t = 0; t <= periods; t++) {
            survival[t] = Arrays.stream(law).sum();
            law = times(law, matrix);
        }
        return survival;
    }

    /** The other chain's mean times, averaged over this one's states after many periods without a signal. */
    double delayOf(FullChain after, int periods) {
        double[] law = start();
        for (int t = 0; t < periods; t++) {
            double total = Arrays.stream(law).sum();
            law = Arrays.stream(times(law, matrix)).map(p -> p / total).toArray();
        }
        double[] times = after.meanTimes();
        double sum = 0;
        for (int i = 0; i < law.length; i++) {
            sum += law[i] * times[i];
        }
        return sum / Arrays.stream(law).sum();
    }

    /** Elimination in the manner of Grassmann, Taksar and Heyman, which never subtracts and so loses no digits. */
    private double[] meanTimes() {
        int size = states.size();
        double[][] rows = Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
        double[] times = new double[size];
        Arrays.fill(times, 1);
        double[] leaving = new double[size];
        for (int k = size - 1; k >= 0; k--) {
            leaving[k] = rows[k][size] + Arrays.stream(rows[k], 0, k).sum();
            for (int i = 0; i < k; i++) {
                double share = rows[i][k] / leaving[k];
                if (share > 0) {
                    for (int j = 0; j < k; j++) {
                        rows[i][j] += share * rows[k][j];
                    }
                    rows[i][size] += share * rows[k][size];
                    times[i] += share * times[k];
                }
            }
        }
        for (int k = 0; k < size; k++) {
            for (int j = 0; j < k; j++) {
                times[k] += rows[k][j] * times[j];
            }
            times[k] /= leaving[k];
        }
        return times;
    }

    private double[] start() {
        double[] law = new double[states.size()];
        law[0] = 1;
        return law;
    }

    private int successor(State from, int count) {
        long hUpper = Math.round(100 * chart.hUpper());
        long hLower = Math.round(100 * chart.hLower());
        long upper = hUpper == 0 ? 0 : Math.max(0, from.upper() + 100L * count - Math.round(100 * chart.kUpper()));
        long lower = hLower == 0 ? 0 : Math.max(0, from.lower() - 100L * count + Math.round(100 * chart.kLower()));
        if ((hUpper > 0 && upper >= hUpper) || (hLower > 0 && lower >= hLower)) {
            return -1;
        }
        State next = new State(count, upper, lower);
        if (!states.contains(next)) {
            states.add(next);
        }
        return states.indexOf(next);
    }

    private static double[] times(double[] law, double[][] rows) {
        double[] next = new double[law.length];
        for (int i = 0; i < law.length; i++) {
            for (int j = 0; j < law.length; j++) {
                next[j] += law[i] * rows[i][j];
            }
        }
        return next;
    }

    private static double negativeBinomial(int count, double shape, double chance) {
        return Math.exp(LogGamma.value(count + shape)
                - LogGamma.value(shape)
                - LogGamma.value(count + 1.0)
                + shape * Math.log(chance)
                + count * Math.log1p(-chance));
    }
}
