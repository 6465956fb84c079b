package org.verdict.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.verdict.internal.Option;
import org.verdict.internal.Text;
import org.verdict.table.grid.Cell;
import org.verdict.table.layout.Outline;
import org.verdict.table.layout.Parts;
import org.verdict.table.layout.Parts.Aggregate;
import org.verdict.table.words.SummaryLabel;

/**
 * The names whose rows sum up the rows of other names, such as a series "Total" beside its wards, or a subtotal after
 * each block. They can be selected like any name, but are not read together with their parts.
 */
final class SummingNames {
    /** Published totals are rounded, or take in a part that is not listed. */
    private static final double NEARLY_ALL = 0.95;

    /** A brand named Total is like its rivals, and a total is larger than any one of its parts by this much. */
    private static final double STANDS_OUT = 1.5;

    /** Names with many rows have equal sums by chance too often to doubt a likelier coincidence. */
    private static final double ODD = 0.005;

    private static final int MOST_COLUMNS = 8;

    private enum Finding {
        NONE,
        POSSIBLE,
        CERTAIN
    }

    private record Found(Column column, Categories names, int code, Finding finding) {
        String name() {
            return names.labels().get(code);
        }
    }

    private final List<Found> found = new ArrayList<>();

    SummingNames(Table table) {
        List<double[]> figures = ofKind(table, ColumnKind.NUMBERS).stream()
                .map(column -> IntStream.range(0, column.size())
                        .mapToDouble(column::stored)
                        .toArray())
                .toList();
        for (Column column : figures.isEmpty() ? List.<Column>of() : ofKind(table, ColumnKind.TEXT)) {
            Categories names = column.groups();
            int[] counts = names.counts();
            boolean[] worded = new boolean[counts.length];
            for (int code = 0; code < counts.length; code++) {
                worded[code] = counts[code] > 1
                        && SummaryLabel.of(names.labels().get(code)).isPresent();
            }
            Set<Integer> largest = figures.stream()
                    .map(values -> largest(totals(names, values)))
                    .collect(Collectors.toSet());
            IntStream.range(0, counts.length)
                    .filter(code -> worded[code] || largest.contains(code))
                    .limit(MOST_COLUMNS)
                    .mapToObj(code -> new Found(column, names, code, new Suspect(names, code, worded).judge(figures)))
                    .filter(name -> name.finding() != Finding.NONE)
                    .forEach(found::add);
        }
    }

    /** Reads the rows without those that certainly sum up others among them, and doubts those that may. */
    Reading read(KeptRows kept, List<ColumnChoice> choices) {
        KeptRows rest = kept;
        List<Consumer<Reading>> notes = new ArrayList<>();
        for (Found name : found) {
            KeptRows others = rest.only(row -> name.names().codes()[row] != name.code());
            if (others.size() == 0 || others.size() == rest.size()) {
                continue;
            }
            String quoted = Cell.describe(name.name());
            if (name.finding() == Finding.CERTAIN) {
                rest = others;
                String sentence = Text.format("The rows of %s sum up the others, and were left out.", quoted);
                notes.add(
                        SummaryLabel.of(name.name()).isPresent()
                                ? reading -> reading.remark(sentence)
                                : reading -> reading.announce(sentence));
            } else {
                String without = Where.written(name.column(), "<>", name.name());
                notes.add(reading -> reading.doubt(
                        "%s was read as data, but looks like the sum of the others; if it is a total, give %s.",
                        quoted,
                        new Option(
                                "where",
                                kept.conditions().isEmpty() ? without : kept.conditions() + " and " + without)));
            }
        }
        Reading reading = new Reading(rest, choices);
        notes.forEach(note -> note.accept(reading));
        return reading;
    }

    private static List<Column> ofKind(Table table, ColumnKind kind) {
        return table.columns().stream()
                .filter(column -> column.is(kind))
                .limit(MOST_COLUMNS)
                .toList();
    }

    private static double[] totals(Categories names, double[] values) {
        double[] totals = new double[names.labels().size()];
        for (int row = 0; row < values.length; row++) {
            if (names.codes()[row] != Categories.MISSING && !Double.isNaN(values[row])) {
                totals[names.codes()[row]] += values[row];
            }
        }
        return totals;
    }

    private static int largest(double[] totals) {
        return IntStream.range(0, totals.length)
                .reduce((a, b) -> Math.abs(totals[b]) > Math.abs(totals[a]) ? b : a)
                .orElse(-1);
    }

    /** One name, set against the others. */
    private static final class Suspect {
        private final Categories names;
        private final int code;
        private final boolean[] worded;
        private final int[] own;
        private final Optional<SummaryLabel> label;

        /** @param worded for each name, whether it recurs and is a word for a summary */
        Suspect(Categories names, int code, boolean[] worded) {
            this.names = names;
            this.code = code;
            this.worded = worded;
            this.own = IntStream.range(0, names.codes().length)
                    .filter(row -> names.codes()[row] == code)
                    .toArray();
            this.label = SummaryLabel.of(names.labels().get(code)).filter(any -> worded[code]);
        }

        /** The finding of at least half of the columns, since a rate beside the counts is no sum. */
        Finding judge(List<double[]> figures) {
            return figures.stream().map(this::judge).sorted().toList().get(figures.size() / 2);
        }

        private Finding judge(double[] values) {
            if (own.length > 1 && (sumsUpBlocks(values, -1) || sumsUpBlocks(values, 1))) {
                return Finding.CERTAIN;
            }
            double[] totals = totals(names, values);
            int[] counts = names.counts();
            int[] others = IntStream.range(0, totals.length)
                    .filter(other -> other != code && !worded[other])
                    .toArray();
            double[] parts =
                    Arrays.stream(others).mapToDouble(other -> totals[other]).toArray();
            OptionalDouble chance = Parts.chance(Aggregate.SUM, parts, totals[code]);
            if (label.filter(word -> word == SummaryLabel.CERTAIN || word == SummaryLabel.SUM)
                    .isPresent()) {
                boolean standsOut = Arrays.stream(others)
                        .allMatch(other -> totals[code] / own.length > STANDS_OUT * totals[other] / counts[other]);
                return chance.orElse(1) < 1
                        ? Finding.CERTAIN
                        : standsOut ? judgeLarge(totals[code], parts) : Finding.NONE;
            }
            boolean hasParts = Arrays.stream(parts).filter(part -> part != 0).count() > 1;
            return hasParts && chance.isPresent() && (own.length == 1 || chance.getAsDouble() <= ODD)
                    ? Finding.POSSIBLE
                    : Finding.NONE;
        }

        private Finding judgeLarge(double total, double[] parts) {
            boolean takesInAll = parts.length > 1 && total >= NEARLY_ALL * StatUtils.sum(parts);
            return takesInAll && label.orElseThrow() == SummaryLabel.CERTAIN ? Finding.CERTAIN : Finding.POSSIBLE;
        }

        /** Whether most of its rows sum up the run of other rows above them, or for a step of 1 below them. */
        private boolean sumsUpBlocks(double[] values, int step) {
            int[] sample = Outline.sample(own);
            int agreeing = 0;
            double chance = 1;
            for (int row : sample) {
                double[] block = IntStream.iterate(
                                row + step,
                                at -> at >= 0 && at < values.length && names.codes()[at] != code,
                                at -> at + step)
                        .filter(at -> names.codes()[at] == Categories.MISSING || !worded[names.codes()[at]])
                        .mapToDouble(at -> values[at])
                        .filter(Double::isFinite)
                        .toArray();
                OptionalDouble coincidence = Parts.chance(Aggregate.SUM, block, values[row]);
                boolean averages = label.filter(
                                word -> word.compareTo(SummaryLabel.SUM) > 0 && word.agrees(values[row], block))
                        .isPresent();
                agreeing += coincidence.isPresent() || averages ? 1 : 0;
                chance *= averages ? 0 : coincidence.orElse(1);
            }
            return agreeing > 1
                    && 3 * agreeing >= 2 * sample.length
                    && chance <= (label.isPresent() ? 1.0 / 2 : Parts.BEYOND_CHANCE);
        }
    }
}
