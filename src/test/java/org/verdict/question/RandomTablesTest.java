package org.verdict.question;

import static org.assertj.core.api.Assertions.assertThat;
import static org.verdict.question.Tables.START;
import static org.verdict.question.Tables.poisson;

import java.time.LocalTime;
import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.verdict.sheet.Calculator;
import org.verdict.sheet.Family;
import org.verdict.sheet.declare.Declaration;
import org.verdict.table.Grids;
import org.verdict.table.grid.Grid;

/** Whatever a table holds, a question gives an answer or a reason, and never a fault. */
class RandomTablesTest {
    private static final List<String> QUESTIONS = List.of(
            "VERDICT_MONITOR", "ATTRIBUTE_CHART", "VERDICT_CHANGES", "VERDICT_BEST", "VERDICT_POLL", "VERDICT_LIFE");
    private static final List<String> HEADINGS = List.of(
            "Date",
            "Year",
            "Month",
            "Week",
            "n",
            "Votes",
            "Failed",
            "Hours",
            "Group",
            "Total",
            "id",
            "Mean",
            "SD",
            "Cumulative",
            "50%",
            "x1",
            "x2",
            "",
            "Zork",
            "Blim",
            "Quux",
            "Frob");
    private static final List<String> WORDS =
            List.of("A", "B", "NA", "Total", "A, B", "B;A", "(blank)", "yes", "no", "Mean", "Mar", "1:20", "a=b", ",");
    private static final List<String> OPTIONS = List.of(
            "by=1",
            "by=2",
            "by=none",
            "by=columns",
            "per=auto",
            "per=hour",
            "per=day",
            "per=week",
            "per=month",
            "per=year",
            "where=1<>A",
            "where=2=Total",
            "where=2>1");
    private static final List<Integer> SIZES = List.of(1, 2, 3, 4, 6, 9, 14, 24, 40, 70);
    private static final Pattern FAULT = Pattern.compile("fault in Verdict|\\bNaN\\b|\\bnull\\b|Infinity");

    @Test
    void aFewTablesGiveNoFault() {
        assertThat(faults(0, 150)).isEmpty();
    }

    @Test
    @Tag("exhaustive")
    void manyTablesGiveNoFault() {
        assertThat(faults(150, 5000)).isEmpty();
    }

    static List<String> faults(int firstSeed, int endSeed) {
        List<String> faults = new ArrayList<>();
        for (int seed = firstSeed; seed < endSeed; seed++) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            Grid grid = Grids.of(table(random));
            Calculator calculator = new Calculator();
            for (String question : QUESTIONS) {
                Declaration function = Family.find(question).orElseThrow();
                List<Object> arguments = new ArrayList<>(List.of(grid, any(random, List.of("status", "all", "read"))));
                IntStream.range(0, random.nextInt(3)).forEach(i -> arguments.add(any(random, OPTIONS)));
                String result = Arrays.deepToString(new Object[] {calculator.call(function, arguments.toArray())});
                if (FAULT.matcher(result).find()) {
                    faults.add(seed + " " + question + arguments.subList(1, arguments.size()) + " " + result);
                }
            }
        }
        return faults;
    }

    static List<Object[]> table(Random random) {
        List<IntFunction<Object>> columns = new ArrayList<>();
        if (random.nextBoolean()) {
            columns.add(periods(random));
        }
        if (random.nextInt(3) == 0) {
            columns.add(names(random));
        }
        IntStream.rangeClosed(0, random.nextInt(4) == 0 ? random.nextInt(7) : random.nextInt(2))
                .forEach(i -> columns.add(
                        random.nextInt(8) == 0
                                ? any(random, List.of(names(random), periods(random)))
                                : values(random)));
        double gaps = any(random, List.of(0.0, 0.0, 0.0, 0.05, 0.5));
        List<Object[]> rows = new ArrayList<>();
        rows.add(columns.stream().map(column -> any(random, HEADINGS)).toArray());
        IntStream.range(0, any(random, SIZES))
                .forEach(row -> rows.add(columns.stream()
                        .map(column -> random.nextDouble() < gaps ? "" : column.apply(row))
                        .toArray()));
        return random.nextInt(8) > 0
                ? rows
                : IntStream.range(0, columns.size())
                        .mapToObj(
                                column -> rows.stream().map(row -> row[column]).toArray())
                        .toList();
    }

    private static IntFunction<Object> periods(Random random) {
        int each = any(random, List.of(1, 1, 1, 2, 3, 100));
        IntFunction<Object> period = any(
                random,
                List.<IntFunction<Object>>of(
                        START::plusDays,
                        START::minusWeeks,
                        START::plusMonths,
                        i -> START.plusDays(random.nextInt(200)),
                        i -> START.atStartOfDay().plusMinutes(45L * i),
                        i -> START.plusDays(i) + " 01:30 " + any(random, List.of("EST", "EDT")),
                        i -> (1 + i % 28) + "/" + (1 + i / 28) + "/24",
                        i -> Month.of(1 + i % 12).name(),
                        i -> LocalTime.of(i % 24, 0),
                        i -> 1990 + i,
                        i -> 1 + (i + 5) % 12,
                        i -> i));
        return row -> period.apply(row / each);
    }

    private static IntFunction<Object> names(Random random) {
        List<String> words = IntStream.rangeClosed(0, random.nextInt(4))
                .mapToObj(i -> any(random, WORDS))
                .toList();
        return any(
                random,
                List.<IntFunction<Object>>of(
                        row -> words.get(row % words.size()), row -> any(random, words), row -> "item " + row));
    }

    private static IntFunction<Object> values(Random random) {
        double scale = any(random, List.of(1.0, 1.0, 1.0, 1.0, 1e-9, 1e3, 1e9));
        int odd = random.nextInt(10);
        IntToDoubleFunction value = any(
                random,
                List.<IntToDoubleFunction>of(
                        row -> poisson(random, 0.2),
                        row -> poisson(random, 6),
                        row -> poisson(random, row > odd ? 60 : 2),
                        row -> 100 + random.nextInt(20),
                        row -> random.nextInt(2),
                        row -> random.nextGaussian(),
                        row -> Math.exp(3 * random.nextGaussian()),
                        row -> row == odd ? 1000 : 0,
                        row -> row * row,
                        row -> odd));
        return row -> scale * value.applyAsDouble(row);
    }

    private static <T> T any(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
