package org.verdict.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.verdict.comparison.Comparison.Verdict;
import org.verdict.internal.Simulation;
import org.verdict.numerics.Estimate;
import org.verdict.selection.KimNelson;
import org.verdict.selection.Procedure;
import org.verdict.selection.Race;

/** Watches groups grow a value at a time. In a design here, n is a group's weight in the order of arrival. */
class RepeatedLooksTest {
    private static final BestGroup WATCHING = BestGroup.withDefaults().withRepeatedLooks();
    private static final double ALPHA = 0.05;

    @Test
    void watchingRarelyRulesOutTheBestButWouldWithMarginsForOneLook() {
        assertThat(everRuledOut("3 × 1 0 1", Noise.NORMAL, Method.MEAN_SEQUENCE, 300, 400))
                .isLessThan(ALPHA);
        assertThat(everRuledOut("3 × 1 0.3", Noise.NORMAL, Method.RATE_SEQUENCE, 300, 400))
                .isLessThan(ALPHA);
        assertThat(everRuledOut("2 × 1 0 1", Noise.NORMAL, Method.WELCH, 300, 200))
                .isGreaterThan(3 * ALPHA);
    }

    @Test
    void tiedLeadersEndAsGoodEnough() {
        double[][] values = Experiment.of("2 × 400 5 1, 400 3 1").draw(Noise.NORMAL, Simulation.random(1, 0));
        BestGroup options = WATCHING.withDelta(0.5);
        assertThat(options.run(firstOf(values, 20)).verdict()).isEqualTo(Verdict.UNDECIDED);
        assertThat(options.run(values).verdict()).isEqualTo(Verdict.GOOD_ENOUGH);
        assertThat(WATCHING.run(values).verdict()).isEqualTo(Verdict.UNDECIDED);
    }

    @Test
    void aFewValuesRuleNothingOutAndSaySo() {
        Comparison result = WATCHING.run(new double[] {1, 2, 3}, new double[] {101, 102, 104});
        assertThat(result.contenders()).hasSize(2);
        assertThat(result.warnings()).containsExactly(new Warning.TooSmall(List.of(0, 1)));
    }

    /** The definition: the largest lead among the pairs of rates whose joint evidence is below 1 / alpha. */
    @Property(seed = "1", tries = 60)
    void theMarginOfRatesIsThatOfASearch(
            @ForAll @IntRange(min = 1, max = 300) int n,
            @ForAll @IntRange(min = 1, max = 300) int m,
            @ForAll @IntRange(max = 300) int x,
            @ForAll @IntRange(max = 300) int y) {
        int first = Math.min(x, n);
        int second = Math.min(y, m);
        int steps = 2000;
        double[] against = new double[steps + 1];
        Arrays.setAll(against, j -> logEvidence(second, m, (double) j / steps));
        double largest = -1;
        for (int i = 0; i <= steps; i++) {
            double own = logEvidence(first, n, (double) i / steps);
            for (int j = 0; j <= steps && i - j > largest * steps; j++) {
                largest = own + against[j] <= -Math.log(ALPHA) ? (double) (i - j) / steps : largest;
            }
        }
        Summary a = Summary.ofRate(n, (double) first / n);
        Summary b = Summary.ofRate(m, (double) second / m);
        double found = a.mean() - b.mean() + new RateSequenceMargins(List.of(a, b), ALPHA).of(0, 1);
        assertThat(found).isBetween(largest - 1e-9, largest + 2.0 / steps);
    }

    /** The definition, from the sums about each supposed mean. */
    @Test
    void theMarginOfMeansHoldsEveryPairThatTheEvidenceAllows() {
        double[][] values = Experiment.of("15 0 0.5, 90 0 2").draw(Noise.NORMAL, Simulation.random(2, 0));
        List<Summary> groups = Arrays.stream(values).map(Summary::of).toList();
        double[] first = new double[600];
        double[] second = new double[600];
        Arrays.setAll(first, i -> logEvidence(values[0], groups.get(0).mean() + i / 300.0));
        Arrays.setAll(second, j -> logEvidence(values[1], groups.get(1).mean() - j / 300.0));
        double largest = 0;
        for (int i = 0; i < first.length; i++) {
            for (int j = 0; j < second.length; j++) {
                largest = first[i] + second[j] <= -Math.log(ALPHA) ? Math.max(largest, (i + j) / 300.0) : largest;
            }
        }
        assertThat(new MeanSequenceMargins(groups, ALPHA).of(0, 1))
                .isGreaterThanOrEqualTo(largest)
                .isCloseTo(largest, within(0.01 * largest));
    }

    @Test
    @Tag("exhaustive")
    void everRuledOutInFull() {
        for (String design : List.of("2 × 1 0 1", "1 0 4, 10 0 1", "5 × 1 0 1", "5 0 1, 4 × 1 0 4")) {
            double[] shares = List.of(Noise.NORMAL, Noise.RIGHT_SKEW, Noise.LEFT_SKEW, Noise.LOGNORMAL).stream()
                    .mapToDouble(noise -> everRuledOut(design, noise, Method.MEAN_SEQUENCE, 3000, 1000))
                    .toArray();
            Experiment.print(design, shares);
            assertThat(Arrays.stream(shares)).allMatch(share -> share <= ALPHA);
        }
        for (String design : List.of("2 × 1 0.5", "1 0.999, 10 0.999", "5 × 1 0.1")) {
            double share = everRuledOut(design, Noise.NORMAL, Method.RATE_SEQUENCE, 3000, 1000);
            Experiment.print(design, share);
            assertThat(share).isLessThanOrEqualTo(ALPHA);
        }
    }

    /** Observations until a decision, beside the procedures that are told the difference to look for. */
    @Test
    @Tag("exhaustive")
    void costInFull() {
        for (String design : List.of("1 0.5 1, 4 × 1 0 1", "1 1.5 1, 4 × 1 0 1", "5 × 1 0 1")) {
            System.out.printf(
                    "| %s | %s | %s | |%n",
                    design,
                    cost(design, watched(Method.MEAN_SEQUENCE, 0.5)),
                    cost(design, raced(KimNelson.knPlusPlus(0.5, 0.95))));
        }
        for (String design : List.of("1 0.85, 4 × 1 0.75", "1 0.85, 4 × 1 0.55", "5 × 1 0.85")) {
            System.out.printf(
                    "| %s | %s | %s | %s |%n",
                    design,
                    cost(design, watched(Method.RATE_SEQUENCE, 0.1)),
                    cost(design, raced(KimNelson.knPlusPlus(0.1, 0.95))),
                    cost(design, raced(Procedure.paulson((0.85 / 0.15) / (0.75 / 0.25), 0.95))));
        }
    }

    /** A group's running sums, so that a look after every row costs no pass over the data. */
    private static final class Source implements DoubleSupplier {
        private final DoubleSupplier next;
        private int n;
        private double sum;
        private double squares;

        Source(Experiment.Group group, Noise noise, UniformRandomProvider random) {
            ContinuousSampler errors = noise.sampler(random);
            next = group.sd() > 0
                    ? () -> group.mean() + group.sd() * errors.sample()
                    : () -> random.nextDouble() < group.mean() ? 1 : 0;
        }

        @Override
        public double getAsDouble() {
            double value = next.getAsDouble();
            n++;
            sum += value;
            squares += value * value;
            return value;
        }

        Summary summary() {
            return new Summary(n, sum / Math.max(1, n), n < 2 ? 0 : (squares - sum * sum / n) / (n - 1), 0);
        }
    }

    private static List<Source> sources(Experiment experiment, Noise noise, UniformRandomProvider random) {
        return experiment.groups().stream()
                .map(group -> new Source(group, noise, random))
                .toList();
    }

    private static double everRuledOut(String design, Noise noise, Method method, int rows, int runs) {
        Experiment experiment = Experiment.of(design);
        int[] lots = IntStream.range(0, experiment.groups().size())
                .flatMap(i -> IntStream.generate(() -> i).limit(experiment.sizes()[i]))
                .toArray();
        return Experiment.share(runs, random -> {
            List<Source> sources = sources(experiment, noise, random);
            return IntStream.range(0, rows).anyMatch(row -> {
                sources.get(lots[random.nextInt(lots.length)]).getAsDouble();
                List<Summary> groups = sources.stream().map(Source::summary).toList();
                Margins margins = new ComparedGroups(method, groups, 1 - ALPHA).margins(ALPHA);
                return IntStream.range(1, groups.size()).anyMatch(rival -> {
                    double behind = groups.get(rival).mean() - groups.get(0).mean();
                    return behind > 0 && behind > margins.of(0, rival);
                });
            });
        });
    }

    /** Adds a value to each contender until the leader is within delta of the best, and gives the leader. */
    private static Function<List<Source>, Integer> watched(Method method, double delta) {
        return sources -> {
            int[] wanted = IntStream.range(0, sources.size()).toArray();
            while (true) {
                Arrays.stream(wanted).forEach(i -> sources.get(i).getAsDouble());
                List<Summary> groups = sources.stream().map(Source::summary).toList();
                HsuIntervals leads =
                        new HsuIntervals(groups, new ComparedGroups(method, groups, 1 - ALPHA).margins(ALPHA));
                if (-leads.lower(leads.leader()) <= delta) {
                    return leads.leader();
                }
                wanted = leads.contenders();
            }
        };
    }

    private static Function<List<Source>, Integer> raced(Procedure procedure) {
        return sources -> {
            Race race = procedure.start(sources.size());
            while (race.selected().isEmpty()) {
                race.observe(i -> sources.get(i).getAsDouble());
            }
            return race.selected().getAsInt();
        };
    }

    /** The mean number of observations, and in brackets the share of runs that chose a best group. */
    private static String cost(String design, Function<List<Source>, Integer> choice) {
        Experiment experiment = Experiment.of(design);
        List<Estimate> means = Simulation.means(500, 1, 2, () -> (random, outcome) -> {
            List<Source> sources = sources(experiment, Noise.NORMAL, random);
            outcome[0] = experiment.lead(choice.apply(sources)) >= 0 ? 1 : 0;
            outcome[1] = sources.stream().mapToInt(source -> source.n).sum();
        });
        assertThat(means.get(0).mean()).isGreaterThan(0.9);
        return Math.round(means.get(1).mean()) + " ("
                + Math.round(100 * means.get(0).mean()) + "%)";
    }

    private static double[][] firstOf(double[][] values, int n) {
        return Arrays.stream(values).map(group -> Arrays.copyOf(group, n)).toArray(double[][]::new);
    }

    private static double logEvidence(int x, int n, double p) {
        return LogBeta.value(x + 0.5, n - x + 0.5)
                - LogBeta.value(0.5, 0.5)
                - (x == 0 ? 0 : x * Math.log(p))
                - (x == n ? 0 : (n - x) * Math.log(1 - p));
    }

    private static double logEvidence(double[] values, double mean) {
        double sum = Arrays.stream(values).map(value -> value - mean).sum();
        double squares =
                Arrays.stream(values).map(value -> Math.pow(value - mean, 2)).sum();
        double weight = values.length + 2.0;
        return Math.log(2 / weight) / 2 - values.length / 2.0 * Math.log1p(-sum * sum / (weight * squares));
    }
}
