package org.verdict.bench;

import java.time.LocalDate;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.verdict.internal.Simulation;
import org.verdict.tools.calc.Worksheet;

/** The questions that have a formula and a report, each with a made-up table of two columns. */
enum SampleTable {
    MONITOR("day", "defects"),
    CHANGES("day", "yield"),
    BEST("design", "strength"),
    POLL("person", "answer"),
    LIFE("status", "hours");

    static final int ROWS = 2000;

    private static final LocalDate FIRST_DAY = LocalDate.of(2020, 1, 1);

    private final String first;
    private final String second;

    SampleTable(String first, String second) {
        this.first = first;
        this.second = second;
    }

    String function() {
        return "VERDICT_" + name();
    }

    String formula() {
        return "=" + function() + "(A1:B" + (ROWS + 1) + ")";
    }

    String report() {
        return name().toLowerCase(Locale.ROOT);
    }

    Object[][] table() {
        return Stream.concat(
                        Stream.<Object[]>of(new Object[] {first, second}),
                        IntStream.range(0, ROWS).mapToObj(this::row))
                .toArray(Object[][]::new);
    }

    /** Gives one row of the table another value. */
    void edit(Worksheet sheet, int row) {
        Object value = row(row)[1];
        Object other = value instanceof Double number ? (Object) (number + 1) : "None of these";
        sheet.put("B" + (row + 2), new Object[][] {{other}});
    }

    private Object[] row(int i) {
        UniformRandomProvider random = Simulation.random(1, i);
        double noise = ZigguratSampler.NormalizedGaussian.of(random).sample();
        double life = 1000 * Math.exp(noise / 2);
        double age = 2000 * (1 - random.nextDouble());
        String day = FIRST_DAY.plusDays(i).toString();
        int step = i < ROWS * 3 / 4 ? 0 : 1;
        return switch (this) {
            case MONITOR ->
                new Object[] {day, (double) PoissonSampler.of(random, 5 + step).sample()};
            case CHANGES -> new Object[] {day, 50 + step + noise};
            case BEST -> new Object[] {"Design " + i % 5, 50 + i % 5 / 10.0 + noise};
            case POLL -> new Object[] {i + 1.0, "Option " + (int) Math.abs(2 * noise)};
            case LIFE -> new Object[] {life <= age ? "failed" : "running", Math.min(life, age)};
        };
    }
}
