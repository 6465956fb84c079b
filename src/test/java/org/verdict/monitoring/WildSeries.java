package org.verdict.monitoring;

import org.apache.commons.rng.UniformRandomProvider;

/** Valid but awkward series: tiny or huge, constant, trending or spiky, with gaps, or filling their units. */
final class WildSeries {
    private WildSeries() {}

    static CountSeries draw(UniformRandomProvider random) {
        int length = 3 + (int) Math.pow(150, random.nextDouble());
        double scale = Math.pow(10, random.nextInt(3) == 0 ? random.nextInt(0, 10) : random.nextInt(-1, 3));
        double spread = new double[] {0, 0.1, 1, 4}[random.nextInt(4)];
        int shape = random.nextInt(4);
        int sizing = random.nextInt(5);
        double[] counts = new double[length];
        double[] sizes = new double[length];
        for (int t = 0; t < length; t++) {
            double pattern = new double[] {1, t, t % 7 == 0 ? 1 : 0, t > length / 3 ? 1 : 0}[shape];
            counts[t] = Math.rint(scale * pattern * Math.exp(spread * (random.nextDouble() - 0.5)));
            sizes[t] = sizing == 1
                    ? Math.max(1, counts[t] + random.nextInt(20) / 19)
                    : Math.ceil(scale) * random.nextInt(1, 30);
            counts[t] = sizing == 2 ? Math.min(counts[t], sizes[t]) : counts[t];
            counts[t] = t > 2 && random.nextInt(10) == 0 ? Double.NaN : counts[t];
        }
        CountSeries series = CountSeries.of(counts).withCalendar(7 * random.nextInt(2), 12 * random.nextInt(2));
        return switch (sizing) {
            case 1, 2 -> series.withUnits(sizes);
            case 3 -> series.withExposure(sizes);
            case 4 -> series.withExpected(sizes);
            default -> series;
        };
    }
}
