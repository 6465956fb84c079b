package org.verdict.table;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.verdict.table.Grids.Formula;
import org.verdict.table.grid.Address;

/** A random series of counts out of units, and a table that holds it as someone might keep it. */
final class DressedTable {
    private static final List<Object> GAPS = List.of("", "NA", "n/a", "-", ":", "..", "*", "#N/A", " ");

    final double[] counts;
    final double[] sizes;
    final LocalDate[] dates;
    final List<Object[]> rows = new ArrayList<>();

    private final Random random;
    private final List<String> columns = new ArrayList<>(List.of("When", "Defects", "Inspected"));

    DressedTable(long seed) {
        random = new Random(seed);
        int length = 24 + random.nextInt(random.nextInt(10) == 0 ? 2500 : 60);
        int unit = random.nextInt(3);
        LocalDate start = LocalDate.of(1990 + random.nextInt(30), 1 + random.nextInt(12), 1);
        dates = IntStream.range(0, length)
                .mapToObj(i -> unit == 0 ? start.plusDays(i) : unit == 1 ? start.plusWeeks(i) : start.plusMonths(i))
                .toArray(LocalDate[]::new);
        counts = IntStream.range(0, length)
                .mapToDouble(i -> i == 0 ? 0 : random.nextInt(20))
                .toArray();
        sizes = IntStream.range(0, length)
                .mapToDouble(i -> 100 + random.nextInt(400))
                .toArray();
        for (String extra : List.of("No.", "Comment", "Inspector")) {
            if (random.nextBoolean()) {
                columns.add(extra);
            }
        }
        Collections.shuffle(columns, random);
        addTitles();
        addData(spelling(unit));
        addFoot();
    }

    private Function<LocalDate, Object> spelling(int unit) {
        List<String> patterns =
                new ArrayList<>(List.of("", "", "yyyy-MM-dd", "dd.MM.yyyy", "d MMM yyyy", "MMMM d, yyyy", "yyyy/M/d"));
        patterns.addAll(unit == 2 ? List.of("yyyy'M'MM", "MMM yyyy", "yyyy-MM") : List.of("dd/MM/yyyy", "M/d/yyyy"));
        String pattern = pick(patterns);
        return date -> pattern.isEmpty()
                ? date
                : DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH).format(date);
    }

    private void addTitles() {
        List<Object[]> titles = List.of(
                new Object[] {"Defects at the Northfield plant"},
                new Object[] {"Exported on", LocalDate.of(2024, 5, 6)},
                new Object[] {"Line:", 4},
                new Object[] {},
                new Object[] {2024});
        titles.stream().filter(title -> random.nextInt(3) == 0).forEach(rows::add);
        rows.add(columns.toArray());
        if (random.nextInt(4) == 0) {
            rows.add(cells(column -> column.equals("Defects") || column.equals("Inspected") ? "(pcs)" : ""));
        }
    }

    private void addData(Function<LocalDate, Object> spelling) {
        String unit = pick(List.of("", "", "", " pcs"));
        boolean asText = !unit.isEmpty() || random.nextInt(4) == 0;
        List<Object[]> data = new ArrayList<>();
        for (int i = 0; i < dates.length; i++) {
            int at = i;
            boolean gap = i > 0 && i < dates.length - 1 && random.nextInt(15) == 0;
            counts[i] = gap ? Double.NaN : counts[i];
            // Only the first week loses rows, so that every weekday still occurs.
            if (gap && i < 7) {
                sizes[i] = Double.NaN;
                continue;
            }
            data.add(cells(column -> switch (column) {
                case "When" -> spelling.apply(dates[at]);
                case "Defects" -> gap ? pick(GAPS) : asText ? (int) counts[at] + unit : (Object) counts[at];
                case "Inspected" -> sizes[at];
                case "No." -> at + 1;
                case "Inspector" -> pick(List.of("Day shift", "Night shift"));
                default -> random.nextInt(12) == 0 ? pick(List.of("new tool", "total rework", "2 left over")) : "";
            }));
        }
        switch (random.nextInt(3)) {
            case 0 -> Collections.reverse(data);
            case 1 -> data.add(random.nextInt(data.size()), new Object[] {});
            default -> {
                if (!columns.contains("No.")) {
                    Collections.shuffle(data, random);
                }
            }
        }
        rows.addAll(data);
    }

    private void addFoot() {
        int last = rows.size();
        if (random.nextBoolean()) {
            rows.add(new Object[] {});
        }
        if (random.nextBoolean()) {
            String label = pick(List.of("Total", "SUM:", "Average", "Grand total", "Summe"));
            rows.add(cells(column -> column.equals("When") ? label : column.equals("Defects") ? (Object) 999 : ""));
        }
        if (random.nextBoolean()) {
            String letters = Address.letters(columns.indexOf("Inspected"));
            Formula sum = new Formula(
                    "=SUM(" + letters + "2:" + letters + last + ")",
                    Arrays.stream(sizes).filter(Double::isFinite).sum());
            rows.add(cells(column -> column.equals("Inspected") ? sum : ""));
        }
        if (random.nextBoolean()) {
            rows.add(new Object[] {pick(List.of("Source: line log", "* provisional", "Figures are not audited"))});
        }
    }

    private Object[] cells(Function<String, Object> cell) {
        return columns.stream().map(cell).toArray();
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
