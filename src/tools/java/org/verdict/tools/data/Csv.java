package org.verdict.tools.data;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The papers' printed figures and the real data sets, for the workbooks and the tests. */
public record Csv(List<String> header, List<Row> rows) {
    /** One line, with its fields by name. */
    public record Row(List<String> header, List<String> fields) {
        /** A field as it is written. */
        public String text(String column) {
            return fields.get(header.indexOf(column));
        }

        /** A numeric field. */
        public double number(String column) {
            return Double.parseDouble(text(column));
        }

        /** A field that is a whole number. */
        public int whole(String column) {
            return Integer.parseInt(text(column));
        }

        @Override
        public String toString() {
            return String.join(",", fields);
        }
    }

    /** A table of a paper, such as "cusum-arl". */
    public static Csv table(String name) {
        return load("tables/" + name + ".csv");
    }

    /** A real data set, such as "nile". */
    public static Csv series(String name) {
        return load("series/" + name + ".csv");
    }

    /** The rows that pass the test. */
    public Csv where(Predicate<Row> test) {
        return new Csv(header, rows.stream().filter(test).toList());
    }

    /** A whole numeric column. */
    public double[] column(String name) {
        return rows.stream().mapToDouble(row -> row.number(name)).toArray();
    }

    /** A numeric column without its blanks, such as the inspection times beside which the survivors have none. */
    public double[] filled(String name) {
        return where(row -> !row.text(name).isEmpty()).column(name);
    }

    /** The header and the rows as cells: a {@code Double} for a number, and a {@code String} for all else. */
    public Object[][] cells() {
        return Stream.concat(Stream.of(header), rows.stream().map(Row::fields))
                .map(fields -> fields.stream()
                        .map(field -> field.matches("-?[\\d.]+") ? (Object) Double.valueOf(field) : field)
                        .toArray())
                .toArray(Object[][]::new);
    }

    /** Only the last field may hold commas, and is then in quotation marks. */
    private static Csv load(String path) {
        try (InputStream stream = Objects.requireNonNull(Csv.class.getResourceAsStream(path), path)) {
            List<String> lines = new String(stream.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList();
            List<String> header = List.of(lines.get(0).split(",", -1));
            List<Row> rows = lines.stream()
                    .skip(1)
                    .map(line ->
                            new Row(header, Arrays.asList(line.replace("\"", "").split(",", header.size()))))
                    .toList();
            return new Csv(header, rows);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
