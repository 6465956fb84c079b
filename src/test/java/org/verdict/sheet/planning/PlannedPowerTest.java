package org.verdict.sheet.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.verdict.sheet.Formulas.call;
import static org.verdict.sheet.Formulas.number;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.verdict.question.Tables;
import org.verdict.table.Grids;
import org.verdict.tools.changes.DetectableSteps;

/** Puts the question itself to simulated tables of the planned size. It prints the table of docs/planning.md. */
class PlannedPowerTest {
    private static final double PROMISED = 0.03;

    /** A planned size, the chance that it promises, and one study of that size. */
    record Study(String name, int size, double chance, Predicate<Random> succeeds) {
        @Override
        public String toString() {
            return name;
        }
    }

    static Stream<Study> sample() {
        return Stream.of(
                poll(1.6 / 4.6, 1 / 4.6, 3),
                measurements(3, 1, 0, 0.8),
                measurements(4, 0.5, 0.7, 0.8),
                rates(3, 0.15, 0.3, 0),
                rates(3, 0.15, 0.3, 0.4),
                changes(1.5, 0, 0.8),
                life(2, 2, 0.5, 0));
    }

    static Stream<Study> all() {
        return Stream.concat(
                sample(),
                Stream.of(
                        poll(0.4, 0.3, 1),
                        measurements(2, 2, 0, 0.8),
                        measurements(6, 1, 0, 0.95),
                        measurements(2, 0.6, 0.8, 0.8),
                        changes(1, 0, 0.8),
                        changes(2.5, 0, 0.8),
                        changes(1.5, 0.2, 0.95),
                        changes(2, 0.5, 0.8),
                        life(3, 2, 1, 0),
                        life(2, 3, 0.2, 0),
                        life(2, 2, 0.5, 5)));
    }

    @ParameterizedTest
    @MethodSource("sample")
    void aPlanGivesItsVerdict(Study study) {
        check(study, 200);
    }

    @Tag("exhaustive")
    @ParameterizedTest
    @MethodSource("all")
    void theTable(Study study) {
        System.out.printf(
                "| %s | %d | %.0f%% | %.1f%% |%n", study, study.size(), 100 * study.chance(), 100 * check(study, 1000));
    }

    private static double check(Study study, int runs) {
        Random random = new Random(study.name().hashCode());
        double share = (double) IntStream.range(0, runs)
                        .filter(run -> study.succeeds().test(random))
                        .count()
                / runs;
        double error = Math.sqrt(study.chance() * (1 - study.chance()) / runs);
        assertThat(share).as("%s with %s", study, study.size()).isCloseTo(study.chance(), within(PROMISED + 2 * error));
        return share;
    }

    private static Study poll(double first, double second, int rivals) {
        int size = (int) number("VERDICT_POLL_N", first, second, null, null, rivals);
        return new Study(
                "Poll, %.0f%% against %d of %.0f%%".formatted(100 * first, rivals, 100 * second), size, 0.8, random -> {
                    // The rest are shared among three small options.
                    int[] votes = new int[rivals + 4];
                    random.doubles(size)
                            .forEach(u -> votes[
                                    u < first
                                            ? 0
                                            : u < first + rivals * second
                                                    ? 1 + random.nextInt(rivals)
                                                    : rivals + 1 + random.nextInt(3)]++);
                    Tables table = new Tables("Answer", "Votes");
                    IntStream.range(0, votes.length).forEach(option -> table.row(name(option), votes[option]));
                    return call("VERDICT_POLL", table.grid(), "verdict").equals("winner");
                });
    }

    private static Study measurements(int groups, double lead, double correlation, double power) {
        int size = (int) number("VERDICT_BEST_N", groups, lead, 1, null, power, null, correlation);
        return new Study(
                "%d groups, lead %s sd, correlation %s".formatted(groups, lead, correlation),
                size,
                power,
                random -> wins(groups, size, correlation, () -> {
                    double block = 50 + Math.sqrt(correlation) * random.nextGaussian();
                    return IntStream.range(0, groups)
                            .mapToObj(group -> block
                                    + Math.sqrt(1 - correlation) * random.nextGaussian()
                                    + (group == 0 ? lead : 0))
                            .toArray();
                }));
    }

    /** In a block, each result comes from the block's own uniform number or else from a fresh one. */
    private static Study rates(int groups, double lead, double rate, double sharing) {
        double correlation = sharing * Math.sqrt(rate * (1 - rate - lead) / (1 - rate) / (rate + lead));
        int size = (int) number("VERDICT_BEST_N", groups, lead, null, rate, null, null, correlation);
        return new Study(
                "%d groups, rate %s, lead %s, correlation %.2f".formatted(groups, rate, lead, correlation),
                size,
                0.8,
                random -> wins(groups, size, correlation, () -> {
                    double block = random.nextDouble();
                    return IntStream.range(0, groups)
                            .mapToObj(group -> (random.nextDouble() < Math.sqrt(sharing) ? block : random.nextDouble())
                                            < rate + (group == 0 ? lead : 0)
                                    ? 1
                                    : 0)
                            .toArray();
                }));
    }

    private static boolean wins(int groups, int size, double correlation, Supplier<Object[]> row) {
        List<Object[]> rows = new ArrayList<>();
        rows.add(IntStream.range(0, groups).mapToObj(PlannedPowerTest::name).toArray());
        Stream.generate(row).limit(size).forEach(rows::add);
        return call("VERDICT_BEST", Grids.of(rows), "verdict", correlation > 0 ? "blocks=rows" : "")
                .equals("winner");
    }

    private static Study changes(double step, double autocorrelation, double power) {
        int size = (int) number("VERDICT_CHANGES_N", step, autocorrelation, power);
        return new Study("Step of %s sd, autocorrelation %s".formatted(step, autocorrelation), size, power, random -> {
            Tables table = new Tables("Value");
            Arrays.stream(DetectableSteps.series(random, size, step, autocorrelation))
                    .forEach(value -> table.row(50 + value));
            return call("VERDICT_CHANGES", table.grid(), "verdict").equals("changed");
        });
    }

    private static Study life(double factor, double shape, double failing, int inspections) {
        int size = (int) number("VERDICT_LIFE_N", factor, shape, failing, null, null, inspections);
        double end = 1000 * Math.pow(-Math.log1p(-failing), 1 / shape);
        String name = "B10 within a factor of %.0f, shape %.0f, %.0f%% failing".formatted(factor, shape, 100 * failing);
        return new Study(name + (inspections > 0 ? ", " + inspections + " inspections" : ""), size, 0.5, random -> {
            double[] lives = random.doubles(size)
                    .map(u -> 1000 * Math.pow(-Math.log(u), 1 / shape))
                    .toArray();
            Tables table = inspections > 0 ? new Tables("Hours", "Failed", "Removed") : new Tables("Hours", "Status");
            if (inspections == 0) {
                Arrays.stream(lives).forEach(life -> table.row(Math.min(life, end), life < end ? "failed" : "running"));
            }
            IntStream.rangeClosed(1, inspections)
                    .forEach(i -> table.row(
                            end * i / inspections,
                            (int) Arrays.stream(lives)
                                    .filter(life -> Math.ceil(life / end * inspections) == i)
                                    .count(),
                            i < inspections
                                    ? 0
                                    : (int) Arrays.stream(lives)
                                            .filter(life -> life > end)
                                            .count()));
            return call("VERDICT_LIFE", table.grid(), "b_life_upper", "distribution=weibull") instanceof Double upper
                    && upper <= factor * number("VERDICT_LIFE", table.grid(), "b_life_lower", "distribution=weibull");
        });
    }

    private static String name(int option) {
        return "Type " + (char) ('A' + option);
    }
}
