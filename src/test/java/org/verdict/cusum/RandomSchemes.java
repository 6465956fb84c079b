package org.verdict.cusum;

import java.util.SplittableRandom;

/** Small charts of every kind on random processes: one- and two-sided, fractional, head starts, crossed k. */
final class RandomSchemes {
    /** A count that these processes pass with a negligible chance. */
    static final int LARGEST_COUNT = 70;

    private RandomSchemes() {}

    static RunLength of(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double mean = random.nextDouble(1, 3);
        CountProcess process = new CountProcess(
                mean,
                random.nextInt(4) == 0 ? 0 : random.nextDouble(0.8),
                random.nextBoolean() ? 1 : random.nextDouble(1, 1.7));
        double step = random.nextInt(3) == 0 ? 0.5 : 1;
        double kUpper = step * Math.ceil(random.nextDouble(0.7, 1.6) * mean / step);
        double kLower = step * Math.ceil(random.nextDouble(0.2, 0.9) * mean / step);
        int sides = random.nextInt(5);
        double hUpper = sides == 0 ? 0 : step * random.nextInt(1, 10);
        double hLower = sides == 1 ? 0 : step * random.nextInt(1, 10);
        double share = random.nextBoolean() ? 0 : random.nextDouble();
        CusumChart chart = CusumChart.twoSided(kUpper, hUpper, kLower, hLower)
                .withHeadStart(step * Math.floor(share * hUpper / step), step * Math.floor(share * hLower / step));
        return new RunLength(process, chart);
    }
}
