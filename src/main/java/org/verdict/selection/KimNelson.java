package org.verdict.selection;

import java.util.Objects;
import org.verdict.internal.Checks;
import org.verdict.internal.Text;

/**
 * Kim and Nelson's procedures, for any numbers. After a first stage, a system is eliminated as soon as its sum trails
 * another's by more than the half-width of their {@link Region}. KN and KN+ estimate the variances of the differences
 * once, and KN++ keeps updating them.
 *
 * <p>KN++ eliminates nothing until every pair has a positive variance, but waits for that only until stage 100. For two
 * pass/fail systems that have always agreed it waits until (1 - &delta;)<sup>r</sup>, the largest probability of such a
 * run if they are &delta; apart, is a hundredth of the error allowed to a pair. If by then only identical systems
 * remain, any of the procedures selects one of them.
 *
 * @param delta the smallest difference of means that is worth detecting
 * @param pStar P*, the wanted probability of a correct selection, above 1/k
 * @param firstStage n<sub>0</sub>, the observations of each system before any is eliminated: two batches or more
 * @param updateEvery the stages between updates of the variances, or 0 for no updates
 * @param batchSize the length of the batches whose means estimate the variances; above 1 for autocorrelated results
 */
public record KimNelson(
        double delta, double pStar, int firstStage, Sampling sampling, int updateEvery, int batchSize, Region region)
        implements Procedure {
    /** How the results of one stage are related. */
    public enum Sampling {
        /** They may be correlated, as by common random numbers. A pair is allowed the error (1 - P*) / (k - 1). */
        COMMON,
        /** They are independent. A pair is allowed the error 1 - P*<sup>1/(k - 1)</sup>, which is a little more. */
        INDEPENDENT
    }

    /** Checks the settings. */
    public KimNelson {
        Checks.positive("delta", delta);
        Checks.between(
                "delta", delta, 1 / SelectionArguments.LARGEST_MEASUREMENT, SelectionArguments.LARGEST_MEASUREMENT);
        Checks.probability("p_star", pStar);
        Checks.whole("n0", firstStage, 2, SelectionArguments.LARGEST_SAMPLE);
        Checks.whole("update_every", updateEvery, 0, SelectionArguments.LARGEST_SAMPLE);
        String allowed = Text.format("from 1 to %s, so that n0 holds two batches", firstStage / 2);
        Checks.that("batch_size", batchSize, batchSize >= 1 && batchSize <= firstStage / 2, allowed);
        Objects.requireNonNull(sampling, "sampling");
        Objects.requireNonNull(region, "region");
    }

    /** KN, with a first stage of 30, common random numbers and c = 1. With batches it is KN+. */
    public static KimNelson kn(double delta, double pStar) {
        return new KimNelson(delta, pStar, 30, Sampling.COMMON, 0, 1, Region.triangle(1));
    }

    /** KN++ as the thesis recommends it: a first stage of 10, updates every 10, common random numbers and c = 1. */
    public static KimNelson knPlusPlus(double delta, double pStar) {
        return new KimNelson(delta, pStar, 10, Sampling.COMMON, 10, 1, Region.triangle(1));
    }

    /** The same procedure with another first stage. */
    public KimNelson withFirstStage(int observations) {
        return new KimNelson(delta, pStar, observations, sampling, updateEvery, batchSize, region);
    }

    /** The same procedure for other sampling. */
    public KimNelson with(Sampling other) {
        return new KimNelson(delta, pStar, firstStage, other, updateEvery, batchSize, region);
    }

    /** The same procedure with another region. */
    public KimNelson with(Region other) {
        return new KimNelson(delta, pStar, firstStage, sampling, updateEvery, batchSize, other);
    }

    @Override
    public Race start(int systems) {
        return new KimNelsonRace(systems, this);
    }

    /** The thesis's &beta;: the probability allowed for one rival to eliminate the best system. */
    double pairError(int systems) {
        SelectionArguments.pStar(pStar, systems);
        return sampling == Sampling.COMMON
                ? (1 - pStar) / (systems - 1)
                : -StrictMath.expm1(StrictMath.log(pStar) / (systems - 1));
    }
}
