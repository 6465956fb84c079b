package org.verdict.question;

import static org.assertj.core.api.Assertions.assertThat;
import static org.verdict.question.Tables.column;
import static org.verdict.sheet.Formulas.call;
import static org.verdict.sheet.Formulas.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Telling columns are named and harmless ones are not, under headings that mean nothing. */
class UnusedColumnsTest {
    /** IDs, names, remarks, measurements, ratings, ages, lots and shifts, none of which bears on anything. */
    private static final List<BiFunction<Random, Integer, Object>> HARMLESS = List.of(
            (random, row) -> "X-" + (1000 + 7 * row),
            (random, row) -> List.of("Ana", "Bo", "Cy", "Di").get(random.nextInt(4)),
            (random, row) -> random.nextInt(10) == 0 ? "see note " + row : null,
            (random, row) -> 20 + 2 * random.nextGaussian(),
            (random, row) -> 1 + random.nextInt(5),
            (random, row) -> 18 + random.nextInt(60),
            (random, row) -> "lot " + row / 6,
            (random, row) -> List.of("early", "late", "night").get(random.nextInt(3)));

    private static String nonsense(Random random) {
        return "z" + random.ints(5, 'a', 'z' + 1).mapToObj(Character::toString).collect(Collectors.joining());
    }

    /** Whether the status, or for harmless columns any warning, names one of the extra columns. */
    private static boolean names(Case kind, Random random, boolean tells) {
        int needed = kind.row(random, 0, tells).length - (tells ? 0 : 1);
        List<BiFunction<Random, Integer, Object>> others = new ArrayList<>(HARMLESS);
        Collections.shuffle(others, random);
        List<BiFunction<Random, Integer, Object>> extra = others.subList(0, 1 + random.nextInt(3));
        List<String> headings = Stream.generate(() -> nonsense(random))
                .limit(needed + extra.size())
                .toList();
        Tables table = new Tables(headings.toArray());
        for (int row = 0; row < Case.ROWS; row++) {
            int at = row;
            table.row(Stream.concat(
                            Arrays.stream(kind.row(random, row, tells)).limit(needed),
                            extra.stream().map(column -> column.apply(random, at)))
                    .toArray());
        }
        Object said = call(
                kind.function,
                Stream.concat(Stream.of(table.grid(), tells ? "status" : "warnings"), kind.options(headings))
                        .toArray());
        assertThat(said.toString()).doesNotContain("a fault in Verdict");
        return headings.subList(tells ? needed - 1 : needed, tells ? needed : headings.size()).stream()
                .anyMatch(said.toString()::contains);
    }

    private static double share(Case kind, long seed, int tables, boolean tells) {
        Random random = new Random(seed + kind.ordinal());
        return IntStream.range(0, tables)
                        .filter(any -> names(kind, random, tells))
                        .count()
                / (double) tables;
    }

    @Test
    void aSampleMeetsTheAims() {
        assertThat(Arrays.stream(Case.values())
                        .mapToDouble(kind -> share(kind, 100, 12, true))
                        .average()
                        .orElseThrow())
                .isGreaterThanOrEqualTo(0.9);
        assertThat(Arrays.stream(Case.values())
                        .mapToDouble(kind -> share(kind, 200, 12, false))
                        .average()
                        .orElseThrow())
                .isLessThanOrEqualTo(0.05);
    }

    @Tag("exhaustive")
    @ParameterizedTest
    @EnumSource(Case.class)
    void eachKindMeetsTheAims(Case kind) {
        long seed = Long.getLong("seed", 90_000);
        double named = share(kind, seed, 300, true);
        double troubled = share(kind, 2 * seed, 300, false);
        System.out.printf(Locale.ROOT, "| %s | %.1f%% | %.1f%% |%n", kind, 100 * named, 100 * troubled);
        assertThat(named).isGreaterThanOrEqualTo(0.9);
        assertThat(troubled).isLessThanOrEqualTo(0.05);
    }
}
