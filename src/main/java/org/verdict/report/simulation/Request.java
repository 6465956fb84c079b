package org.verdict.report.simulation;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.verdict.internal.Checks;
import org.verdict.internal.Text;
import org.verdict.numerics.InputException;
import org.verdict.sheet.declare.Notation;
import org.verdict.sheet.declare.Words;
import org.verdict.simulation.MonteCarlo;
import org.verdict.simulation.Rules;
import org.verdict.table.grid.Cell;

/** The arguments of a simulation, as a menu address and the dialog give them. */
public final class Request {
    /** What comes before the command in an address. */
    public static final String SERVICE = "service:org.verdict.Menu?";

    public static final String COMMAND = "simulate";

    /** The arguments in order, each with its label in the dialog and on the report. */
    public static final Map<String, String> LABELS = labels();

    /** The words of {@code goal}, of which the first is the default. */
    public static final List<String> GOALS = List.of("largest", "smallest");

    private static final double CONFIDENCE = 0.95;

    private Request() {}

    /**
     * The arguments that are not cells.
     *
     * @throws InputException with the reason, if one is not valid
     */
    public static Rules rules(Map<String, String> arguments, Notation notation) {
        Function<String, Optional<Double>> number = name -> Optional.ofNullable(arguments.get(name))
                .filter(text -> !text.isBlank())
                .map(text -> notation.number(text.strip())
                        .orElseThrow(() ->
                                new InputException("%s is %s, but it must be a number.", name, Cell.describe(text))));
        return new Rules(
                Words.find("goal", arguments.getOrDefault("goal", GOALS.get(0)), GOALS) == 0,
                number.apply("delta").map(OptionalDouble::of).orElse(OptionalDouble.empty()),
                number.apply("confidence").orElse(CONFIDENCE),
                Checks.whole("seed", number.apply("seed").orElse(1.0), Integer.MIN_VALUE, Integer.MAX_VALUE),
                number.apply("most")
                        .map(most -> OptionalInt.of(Checks.whole("most", most, 2, Rules.MOST_RUNS)))
                        .orElse(OptionalInt.empty()));
    }

    /** All the arguments that repeat an experiment on some cells: numbers as such, and the rest as text. */
    static Map<String, Object> of(Map<String, String> cells, MonteCarlo experiment, int alternatives) {
        Rules rules = experiment.rules();
        Map<String, Object> all = new LinkedHashMap<>(cells);
        if (alternatives > 1) {
            all.put("goal", GOALS.get(rules.largest() ? 0 : 1));
        }
        if (rules.delta().isPresent() || !Double.isNaN(experiment.delta())) {
            all.put("delta", rules.delta().orElse(experiment.delta()));
        }
        all.put("confidence", rules.confidence());
        all.put("seed", (double) rules.seed());
        all.put("most", (double) rules.limit(alternatives));
        return all;
    }

    /** The menu address with these arguments. */
    static String address(Map<String, Object> arguments) {
        return arguments.entrySet().stream()
                .map(entry -> entry.getKey() + "="
                        + Text.format("%s", entry.getValue())
                                .replace("%", "%25")
                                .replace("&", "%26"))
                .collect(Collectors.joining("&", SERVICE + COMMAND + "&", ""));
    }

    private static Map<String, String> labels() {
        Map<String, String> labels = new LinkedHashMap<>();
        labels.put("decision", "Decision cell");
        labels.put("alternatives", "Alternatives");
        labels.put("result", "Result cell");
        labels.put("goal", "Best is the");
        labels.put("delta", "Difference that matters");
        labels.put("confidence", "Confidence");
        labels.put("seed", "Seed");
        labels.put("most", "Most runs");
        return Collections.unmodifiableMap(labels);
    }
}
