package org.verdict.question.poll;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.verdict.table.grid.Cell;
import org.verdict.table.words.Missing;
import org.verdict.table.words.Names;

/**
 * The different answers to a question, each cut into the options that it ticks or ranks.
 *
 * @param answers the options of each, as written and in their order
 */
record Ticks(String separator, List<List<String>> answers) {
    private static final List<String> SEPARATORS = List.of(";", "|", ",", ">", "/", "+");

    /** Among so many different answers, free text is likelier than a choice of boxes. */
    private static final int MOST_OPTIONS = 60;

    /** A form lists ticks in its own order, so all may start with a popular one. But a country ends addresses too. */
    private static final int FEWEST_NEVER_FIRST = 3;

    /** The cut at the first usual separator that the answers show any sign of. */
    static Optional<Ticks> suspected(List<String> written) {
        return SEPARATORS.stream()
                .filter(separator -> written.stream().anyMatch(answer -> answer.contains(separator)))
                .map(separator -> at(separator, written))
                .filter(Ticks::arePossible)
                .findFirst();
    }

    /** Cuts at a separator, but not within an option such as "Cost, fees and charges". */
    static Ticks at(String separator, List<String> written) {
        String between = separator.isBlank() ? separator : separator.strip();
        // Nor within brackets, or the number 1,000.
        Pattern cut = Pattern.compile(
                (between.equals(",") ? "(?!(?<=\\d),\\d{3}\\b)" : "") + Pattern.quote(between) + "(?![^(]{0,200}\\))");
        Ticks pieces = new Ticks(
                separator,
                written.stream()
                        .map(answer -> cut.splitAsStream(answer)
                                .map(Cell::strip)
                                .filter(tick -> !tick.isEmpty() && !Missing.isMark(tick))
                                .toList())
                        .toList());
        return between.equals(",") ? pieces.rejoined() : pieces;
    }

    /**
     * Whether most of the options that follow another take different places in different answers. The second parts of
     * "Yes, often" and "Paris, France" never do. After a slash or a plus, as in "A/B" beside B, that is not enough.
     */
    boolean areCertain() {
        Map<String, Set<Integer>> places = new HashMap<>();
        for (List<String> answer : answers) {
            for (int i = 0; i < answer.size(); i++) {
                places.computeIfAbsent(Names.key(answer.get(i)), any -> new HashSet<>())
                        .add(i);
            }
        }
        long later =
                places.values().stream().filter(own -> !own.equals(Set.of(0))).count();
        List<Set<Integer>> moving =
                places.values().stream().filter(own -> own.size() > 1).toList();
        boolean plain = ";|,".contains(separator) || areRankings();
        return plain
                && 2L * moving.size() >= later
                && (moving.size() >= FEWEST_NEVER_FIRST || moving.stream().anyMatch(own -> own.contains(0)))
                && places.size() <= MOST_OPTIONS;
    }

    /** Whether every answer lists all the options, so that only their order can differ. */
    boolean areRankings() {
        List<Set<String>> sets = given().map(answer -> keys(answer.stream())).toList();
        return sets.size() > 1 && sets.get(0).size() > 1 && sets.stream().allMatch(sets.get(0)::equals);
    }

    /** Whether all list equally many, some pair in both orders, as rankings of the top few do and ticks seldom. */
    boolean mayBeRankings() {
        Set<List<String>> pairs = given().filter(answer -> answer.size() > 1)
                .map(answer -> List.of(Names.key(answer.get(0)), Names.key(answer.get(1))))
                .collect(Collectors.toSet());
        return given().map(List::size).distinct().count() == 1
                && pairs.stream().anyMatch(pair -> pairs.contains(List.of(pair.get(1), pair.get(0))));
    }

    /** The position of the first answer that has several options. */
    int example() {
        return IntStream.range(0, answers.size())
                .filter(i -> answers.get(i).size() > 1)
                .findFirst()
                .orElse(-1);
    }

    /** "Tea, Juice" may be two ticks if Tea is also an answer alone. A semicolon or a bar is rare within an answer. */
    private boolean arePossible() {
        Set<String> alone =
                keys(answers.stream().filter(answer -> answer.size() == 1).map(answer -> answer.get(0)));
        return answers.stream()
                        .filter(answer -> answer.size() > 1)
                        .anyMatch(answer -> ";|".contains(separator)
                                || (separator.equals(",")
                                        ? !Collections.disjoint(alone, keys(answer.stream()))
                                        : alone.containsAll(keys(answer.stream()))))
                || areCertain();
    }

    /** A piece continues the one before if they never occur apart, or it is in lower case and is never first. */
    private Ticks rejoined() {
        Map<String, Set<String>> before = new HashMap<>();
        Map<String, Set<String>> after = new HashMap<>();
        for (List<String> answer : answers) {
            for (int i = 0; i < answer.size(); i++) {
                String key = Names.key(answer.get(i));
                before.computeIfAbsent(key, any -> new HashSet<>()).add(i == 0 ? "" : Names.key(answer.get(i - 1)));
                after.computeIfAbsent(key, any -> new HashSet<>())
                        .add(i + 1 == answer.size() ? "" : Names.key(answer.get(i + 1)));
            }
        }
        List<List<String>> joined = new ArrayList<>();
        for (List<String> answer : answers) {
            List<String> options = new ArrayList<>();
            for (int i = 0; i < answer.size(); i++) {
                String piece = answer.get(i);
                Set<String> follows = before.get(Names.key(piece));
                boolean continues = i > 0
                        && ((follows.size() == 1
                                        && after.get(Names.key(answer.get(i - 1)))
                                                        .size()
                                                == 1)
                                || (!follows.contains("")
                                        && piece.equals(piece.toLowerCase(Locale.ROOT))
                                        && Character.isLetter(piece.charAt(0))
                                        && Character.isUpperCase(answer.get(0).charAt(0))));
                options.add(continues ? options.remove(options.size() - 1) + ", " + piece : piece);
            }
            joined.add(options);
        }
        return new Ticks(separator, joined);
    }

    private Stream<List<String>> given() {
        return answers.stream().filter(answer -> !answer.isEmpty());
    }

    private static Set<String> keys(Stream<String> options) {
        return options.map(Names::key).collect(Collectors.toSet());
    }
}
