package org.verdict.selection;

import org.verdict.internal.Checks;

/**
 * A rule for sampling systems and selecting the best. {@link KimNelson} takes any numbers; the procedures made here
 * take 1 for a success and 0 for a failure.
 */
public interface Procedure {
    /** The most systems in a race. */
    int MOST_SYSTEMS = 1000;

    /** The largest odds ratio that a procedure takes. */
    double LARGEST_ODDS_RATIO = 1e6;

    /** Starts a run among two or more systems. */
    Race start(int systems);

    /**
     * Paulson's B<sub>P</sub>. With Y the counts of successes, system i is eliminated once the sum over j &ne; i of
     * &theta;<sup>Y<sub>j</sub> - Y<sub>i</sub></sup> exceeds (k - 1) / (1 - P*). The term of an eliminated system
     * keeps the value that it had at its last stage.
     *
     * @param oddsRatio &theta;, the smallest ratio of the odds of success that is worth detecting
     * @param pStar P*, the wanted probability of a correct selection, above 1/k
     */
    static Procedure paulson(double oddsRatio, double pStar) {
        Odds.check(oddsRatio);
        Checks.probability("p_star", pStar);
        return systems -> new PaulsonRace(systems, oddsRatio, pStar);
    }

    /**
     * Bechhofer, Kiefer and Sobel's B<sub>BKS</sub>, which samples every system until the sum over all but the leader
     * of &theta;<sup>-(successes behind the leader)</sup> is at most (1 - P*) / P*. The arguments are Paulson's.
     */
    static Procedure bechhoferKieferSobel(double oddsRatio, double pStar) {
        Odds.check(oddsRatio);
        Checks.probability("p_star", pStar);
        return systems -> new BechhoferKieferSobelRace(systems, oddsRatio, pStar);
    }

    /**
     * Bechhofer and Kulkarni's B<sub>BK</sub>, which takes one observation a stage, from the system with the fewest
     * failures, until no other could pass the leader within n observations each. It is correct as often as {@link
     * #sobelHuyett}.
     */
    static Procedure bechhoferKulkarni(int n) {
        SelectionArguments.sampleSize(n);
        return systems -> new BechhoferKulkarniRace(systems, n);
    }

    /** Sobel and Huyett's B<sub>SH</sub>, which selects the system with the most successes in n observations each. */
    static Procedure sobelHuyett(int n) {
        SelectionArguments.sampleSize(n);
        return systems -> new SobelHuyettRace(systems, n);
    }
}
