package org.verdict.selection;

import java.util.Arrays;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.verdict.internal.Checks;
import org.verdict.internal.CountDistribution;
import org.verdict.internal.Progress;
import org.verdict.internal.Searches;
import org.verdict.numerics.InputException;

/**
 * Exact designs for {@link Procedure#sobelHuyett} and {@link Procedure#bechhoferKulkarni} on independent systems.
 *
 * <p>A tie broken at random is the same as a uniform number u added to each count. So a system with y successes wins
 * with the probability &int; &prod;<sub>j</sub> (P(Y<sub>j</sub> &lt; y) + u P(Y<sub>j</sub> = y)) du, over its rivals
 * j.
 */
public final class SingleStage {
    private static final double ROUNDING = 1e-12;
    private static final double HIGHEST_P_STAR = 0.999_999_999;
    private static final int GRID = 20;

    /** Exact up to 200 systems, and to 1e-15 for 1,000, where the integrand is no steeper than u^999. */
    private static final int MOST_NODES = 100;

    private static final double MOST_TABULATED = 1e7;

    private SingleStage() {}

    /**
     * The probability of selecting the best system, or one of them if several are equally best, with n results of each.
     */
    public static double pcs(double[] probabilities, int n) {
        int k = SelectionArguments.systems("probabilities", probabilities.length);
        double[] sorted = SelectionArguments.probabilities(probabilities);
        SelectionArguments.sampleSize(n);
        Arrays.sort(sorted);
        double best = sorted[k - 1];
        long equallyBest = Arrays.stream(sorted).filter(p -> p == best).count();
        double one = sorted[0] == sorted[k - 2] ? againstEquals(k, best, sorted[0], n) : againstAny(sorted, n);
        return Math.min(1, equallyBest * one);
    }

    /**
     * The smallest n for which the probability of a correct selection reaches {@code pStar} whenever the best of k
     * systems leads by {@code delta} or more, whatever its own probability of success.
     */
    public static int sampleSize(int k, double delta, double pStar) {
        checkDesign(k, delta, pStar);
        // Any one probability of success gives a lower bound on n, and the least favourable one at that n the next.
        double worst = (1 + delta) / 2;
        int n = 0;
        do {
            n = smallestAbove(n, k, worst, delta, pStar);
            worst = leastFavourable(k, delta, n);
        } while (againstEquals(k, worst, worst - delta, n) < pStar - ROUNDING);
        return n;
    }

    /**
     * The same when the rivals are known to succeed with the probability {@code baseline}, and the best with that plus
     * {@code delta}. Near 0 or 1 it is far smaller.
     */
    public static int sampleSize(int k, double delta, double pStar, double baseline) {
        checkDesign(k, delta, pStar);
        Checks.that("baseline", baseline, baseline >= 0 && baseline + delta <= 1 + ROUNDING, "from 0 to 1 - delta");
        return smallestAbove(0, k, Math.min(1, baseline + delta), delta, pStar);
    }

    private static void checkDesign(int k, double delta, double pStar) {
        SelectionArguments.k(k);
        Checks.probability("delta", delta);
        Checks.between("p_star", SelectionArguments.pStar(pStar, k), 0, HIGHEST_P_STAR);
    }

    private static int smallestAbove(int tooSmall, int k, double pBest, double delta, double pStar) {
        int n = Searches.firstNear(
                tooSmall + 1,
                tooSmall + 1,
                SelectionArguments.LARGEST_SAMPLE,
                size -> againstEquals(k, pBest, pBest - delta, size) >= pStar - ROUNDING);
        if (n > SelectionArguments.LARGEST_SAMPLE) {
            throw new InputException(
                    "A difference of %s needs more than %s observations of each system: widen it, or lower p_star.",
                    delta, SelectionArguments.LARGEST_SAMPLE);
        }
        return n;
    }

    /** A grid finds the right dip, or the end of the range, which is the worst for small n and many systems. */
    private static double leastFavourable(int k, double delta, int n) {
        UnivariateFunction pBest = step -> Math.min(1, delta + (1 - delta) * step / GRID);
        UnivariateFunction pcs = step -> againstEquals(k, pBest.value(step), pBest.value(step) - delta, n);
        int worst = 0;
        double lowest = Double.POSITIVE_INFINITY;
        for (int step = 0; step <= GRID; step++) {
            double value = pcs.value(step);
            worst = value < lowest ? step : worst;
            lowest = Math.min(lowest, value);
        }
        SearchInterval around = new SearchInterval(Math.max(0, worst - 1), Math.min(GRID, worst + 1), worst);
        return pBest.value(new BrentOptimizer(1e-9, 1e-6)
                .optimize(MaxEval.unlimited(), new UnivariateObjectiveFunction(pcs), GoalType.MINIMIZE, around)
                .getPoint());
    }

    /** With k - 1 equal rivals the integral is (b^k - a^k) / (k (b - a)), taken here without cancellation. */
    private static double againstEquals(int k, double pBest, double pOthers, int n) {
        CountDistribution best = successes(n, pBest);
        CountDistribution rival = successes(n, pOthers);
        double sum = 0;
        for (int y = Math.max(best.lowest(), rival.lowest()); y <= best.highest(); y++) {
            double atMost = rival.below(y) + rival.probability(y);
            double share = rival.probability(y) / atMost;
            double tieFactor = share > 0 ? -Math.expm1(k * Math.log1p(-share)) / (k * share) : 1;
            sum += best.probability(y) * Math.pow(atMost, k - 1) * tieFactor;
        }
        return sum;
    }

    private static CountDistribution successes(int n, double p) {
        return CountDistribution.binomial(n, p, CountDistribution.NEGLIGIBLE);
    }

    /** By Bernstein's inequality, less than 1e-18 of a binomial distribution lies farther than this from its mode. */
    private static int reach(int n, double p) {
        return (int) (9.2 * Math.sqrt(n * p * (1 - p))) + 30;
    }

    private static double againstAny(double[] sorted, int n) {
        int k = sorted.length;
        CountDistribution best = successes(n, sorted[k - 1]);
        // A rival whose counts all lie below the best's is beaten for certain.
        double[] close = Arrays.stream(sorted, 0, k - 1)
                .filter(p -> n * p + 1 + reach(n, p) >= best.lowest())
                .toArray();
        Checks.work(
                close.length * (best.highest() - best.lowest() + 1.0),
                MOST_TABULATED,
                "use fewer systems or a smaller n");
        CountDistribution[] rivals =
                Arrays.stream(close).mapToObj(p -> successes(n, p)).toArray(CountDistribution[]::new);
        GaussIntegrator rule = new GaussIntegratorFactory().legendre(Math.min(close.length / 2 + 2, MOST_NODES), 0, 1);
        double[] nodes = new double[rule.getNumberOfPoints()];
        Arrays.setAll(nodes, rule::getPoint);
        double[] products = new double[nodes.length];
        double sum = 0;
        for (int y = best.lowest(); y <= best.highest(); y++) {
            Progress.report((y - best.lowest()) / (best.highest() - best.lowest() + 1.0));
            Arrays.setAll(products, rule::getWeight);
            for (CountDistribution rival : rivals) {
                double below = rival.below(y);
                double at = rival.probability(y);
                for (int i = 0; i < nodes.length; i++) {
                    products[i] *= below + nodes[i] * at;
                }
            }
            sum += best.probability(y) * Arrays.stream(products).sum();
        }
        return sum;
    }
}
