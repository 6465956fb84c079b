package org.verdict.lifetest;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.apache.commons.math3.special.Gamma;
import org.verdict.tools.data.Csv;

/** A life test for the tests, with the plain definitions that they compare against. */
record LifeTests(List<Double> times, List<Integer> counts) {
    /** The turbine parts of Meeker and Escobar, in days. */
    static LifeTests cracks() {
        Csv csv = Csv.series("nelson_cracks");
        return of(
                csv.filled("end_day"),
                csv.rows().stream().mapToInt(row -> row.whole("parts")).toArray());
    }

    static LifeTests of(double[] times, int... counts) {
        return new LifeTests(
                Arrays.stream(times).boxed().toList(),
                Arrays.stream(counts).boxed().toList());
    }

    /** Three to six unevenly spaced inspections. Classes may be empty, but not the first two and the survivors. */
    static Arbitrary<LifeTests> arbitrary() {
        return Arbitraries.integers()
                .between(3, 6)
                .flatMap(k -> Combinators.combine(
                                Arbitraries.doubles().between(0.3, 1).list().ofSize(k),
                                Arbitraries.integers().between(0, 30).list().ofSize(k + 1))
                        .as((gaps, counts) -> {
                            double[] times =
                                    gaps.stream().mapToDouble(gap -> gap).toArray();
                            Arrays.parallelPrefix(times, Double::sum);
                            return of(
                                    times,
                                    IntStream.rangeClosed(0, k)
                                            .map(i -> counts.get(i) + (i < 2 || i == k ? 2 : 0))
                                            .toArray());
                        }))
                .withoutEdgeCases();
    }

    LifeTests inUnitsOf(double factor) {
        return new LifeTests(times.stream().map(time -> time * factor).toList(), counts);
    }

    InspectionData data() {
        return InspectionData.of(
                times.stream().mapToDouble(time -> time).toArray(),
                counts.stream().mapToInt(count -> count).toArray());
    }

    /** By Commons Math, whose incomplete gamma function the package does not use. */
    double chance(int index, double shape, double rate) {
        double start = index == 0 ? 1 : Gamma.regularizedGammaQ(shape, rate * times.get(index - 1));
        return start - (index == times.size() ? 0 : Gamma.regularizedGammaQ(shape, rate * times.get(index)));
    }

    double logLikelihood(double shape, double rate) {
        return IntStream.range(0, counts.size())
                .filter(i -> counts.get(i) > 0)
                .mapToDouble(i -> counts.get(i) * Math.log(chance(i, shape, rate)))
                .sum();
    }

    /** The paper's g. */
    double expectedScore(double shape, double rate) {
        return IntStream.range(0, counts.size())
                .mapToDouble(i -> score(i) * chance(i, shape, rate))
                .sum();
    }

    /** One score for each unit. */
    double[] scores() {
        return IntStream.range(0, counts.size())
                .flatMap(i -> IntStream.range(0, counts.get(i)).map(unit -> i))
                .mapToDouble(this::score)
                .toArray();
    }

    private double score(int index) {
        return times.get(Math.min(index, times.size() - 1));
    }
}
