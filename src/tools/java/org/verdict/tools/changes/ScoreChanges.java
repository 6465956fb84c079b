package org.verdict.tools.changes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.verdict.changes.ChangeAnalysis;
import org.verdict.changes.Changes;

/**
 * Prints the {@link Agreement} of the default phases with the marked changes of each series in a folder. A series is
 * NAME.csv: a header, then one value a line, blank or NA if missing. The file annotations.json maps each NAME to its
 * annotators' lists of changes.
 */
public final class ScoreChanges {
    private static final Pattern SERIES = Pattern.compile("\"([^\"]+)\"\\s*:\\s*\\[((?:\\s*\\[[^\\]]*]\\s*,?)+)\\s*]");
    private static final Pattern LIST = Pattern.compile("\\[([^\\]]*)]");
    private static final Pattern NUMBER = Pattern.compile("\\d+");

    private ScoreChanges() {}

    /** The one argument is the folder. */
    public static void main(String[] args) throws IOException {
        if (args.length != 1) {
            throw new IllegalArgumentException("Give the folder that holds annotations.json and the series.");
        }
        System.out.print(table(Path.of(args[0])));
    }

    static String table(Path folder) throws IOException {
        StringBuilder table = new StringBuilder("| Series | Covering | F1 | Changes |\n|---|---|---|---|\n");
        List<Agreement> scores = new ArrayList<>();
        for (Map.Entry<String, List<int[]>> series : marks(folder).entrySet()) {
            double[] values = Files.readAllLines(folder.resolve(series.getKey() + ".csv")).stream()
                    .skip(1)
                    .mapToDouble(line -> line.matches(".*\\d.*") ? Double.parseDouble(line) : Double.NaN)
                    .toArray();
            int[] found = ChangeAnalysis.withDefaults().run(values).phases().stream()
                    .skip(1)
                    .mapToInt(Changes.Phase::first)
                    .toArray();
            Agreement score = Agreement.of(found, series.getValue(), values.length);
            scores.add(score);
            table.append(row(series.getKey(), score, Arrays.toString(found)));
        }
        Agreement mean = new Agreement(
                scores.stream().mapToDouble(Agreement::covering).average().orElseThrow(),
                scores.stream().mapToDouble(Agreement::f1).average().orElseThrow());
        return table.append(row("Mean", mean, "")).toString();
    }

    private static String row(String name, Agreement score, String changes) {
        return String.format(Locale.ROOT, "| %s | %.3f | %.3f | %s |\n", name, score.covering(), score.f1(), changes);
    }

    private static Map<String, List<int[]>> marks(Path folder) throws IOException {
        Map<String, List<int[]>> marks = new TreeMap<>();
        SERIES.matcher(Files.readString(folder.resolve("annotations.json")))
                .results()
                .forEach(series -> marks.put(
                        series.group(1),
                        LIST.matcher(series.group(2))
                                .results()
                                .map(list -> numbers(list.group(1)))
                                .toList()));
        return marks;
    }

    private static int[] numbers(String list) {
        return NUMBER.matcher(list)
                .results()
                .mapToInt(number -> Integer.parseInt(number.group()))
                .toArray();
    }
}
