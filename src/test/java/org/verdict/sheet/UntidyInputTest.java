package org.verdict.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.verdict.internal.Text;
import org.verdict.sheet.declare.Argument.Kind;
import org.verdict.sheet.declare.Declaration;
import org.verdict.table.words.NumberText;
import org.verdict.uno.why.Examples;

/** Every range and word of every function, in the forms that people give them, has the clean result or a reason. */
class UntidyInputTest {
    static Stream<Slot> ranges() {
        return Slot.all(Kind.RANGE).filter(slot -> slot.example() != null);
    }

    static Stream<Slot> series() {
        return ranges().filter(slot -> isSeries(clean(slot)));
    }

    static Stream<Slot> passOrFail() {
        return ranges().filter(slot -> slot.function().name().endsWith("_SELECT"))
                .filter(slot ->
                        Arrays.stream(clean(slot)).flatMap(Arrays::stream).anyMatch(Double.valueOf(0)::equals));
    }

    static Stream<Slot> words() {
        return Slot.all(Kind.WORD, Kind.NUMBER_OR_WORD);
    }

    static Stream<Declaration> functions() {
        return Family.allFunctions().stream()
                .filter(function -> !function.name().equals("VERDICT_WHY"));
    }

    @ParameterizedTest
    @MethodSource("ranges")
    void titlesAndHeadersChangeNothing(Slot slot) {
        Object[][] clean = isSeries(clean(slot)) ? asColumn(clean(slot)) : clean(slot);
        List<Object[]> rows = new ArrayList<>(List.of(new Object[] {"Results, spring 2024"}, new Object[] {""}));
        if (Arrays.stream(clean[0]).anyMatch(Double.class::isInstance)) {
            rows.add(IntStream.range(0, clean[0].length)
                    .mapToObj(i -> "column " + (i + 1))
                    .toArray());
        }
        rows.addAll(Arrays.asList(clean));
        assertClean(slot, Formulas.range(rows.toArray(Object[][]::new)));
    }

    @ParameterizedTest
    @MethodSource("ranges")
    void blankRowsAndColumnsAfterTheDataChangeNothing(Slot slot) {
        List<Object[]> rows = new ArrayList<>(Arrays.asList(clean(slot)));
        Object[] blanks = new Object[clean(slot)[0].length + 2];
        Arrays.fill(blanks, "");
        IntStream.range(0, 1000).forEach(i -> rows.add(blanks));
        assertClean(slot, Formulas.range(rows.toArray(Object[][]::new)));
    }

    @ParameterizedTest
    @MethodSource("series")
    void aSeriesMayBeARowOrAColumn(Slot slot) {
        Object[][] column = asColumn(clean(slot));
        assertClean(slot, column);
        assertClean(
                slot, new Object[][] {Arrays.stream(column).map(row -> row[0]).toArray()});
    }

    @ParameterizedTest
    @MethodSource("ranges")
    void numbersMayBeText(Slot slot) {
        assertClean(slot, respelled(slot, number -> " " + unambiguous(number) + "\u00a0"));
        assertClean(slot, respelled(slot, number -> unambiguous(number).replace('.', ',')));
    }

    @ParameterizedTest
    @MethodSource("passOrFail")
    void passAndFailMayBeWords(Slot slot) {
        for (List<String> words : List.of(List.of("no", "Yes"), List.of("FAIL", "pass"), List.of("FALSE", "TRUE"))) {
            assertClean(slot, respelled(slot, number -> number == 0 || number == 1 ? words.get((int) number) : number));
        }
    }

    /** Where the answers are names, any text is an answer. */
    @ParameterizedTest
    @MethodSource("ranges")
    void aGapOrUnreadableTextIsNeverANumber(Slot slot) {
        Object[][] clean = isSeries(clean(slot)) ? asColumn(clean(slot)) : clean(slot);
        int row = Arrays.stream(clean[0]).anyMatch(Double.class::isInstance) ? 1 : 2;
        if (clean.length <= row + 1) {
            clean = Stream.of(clean, clean, clean).flatMap(Arrays::stream).toArray(Object[][]::new);
        }
        for (String stray : slot.argument().name().equals("answers") ? List.of("") : List.of("", "n/a", "1,234")) {
            Object[][] untidy = Arrays.stream(clean).map(Object[]::clone).toArray(Object[][]::new);
            untidy[row][0] = stray;
            assertThat(slot.resultWith(untidy))
                    .as("with \"%s\"", stray)
                    .isInstanceOfSatisfying(
                            Refusal.class,
                            refusal -> assertThat(refusal.reason())
                                    .contains(slot.argument().name()));
        }
    }

    @ParameterizedTest
    @MethodSource("words")
    void anUnknownWordListsTheValidOnes(Slot slot) {
        assertThat(slot.resultWith("perhaps")).isInstanceOfSatisfying(Refusal.class, refusal -> {
            assertThat(refusal.wrongKind()).isTrue();
            assertThat(refusal.reason())
                    .startsWith(slot.argument().name())
                    .contains(slot.argument().words());
        });
    }

    /** German has a decimal comma, and Turkish a dotless i in lower case. */
    @ParameterizedTest
    @MethodSource("functions")
    void theLocaleChangesNothing(Declaration function) {
        Object[] arguments = Examples.arguments(function);
        if (function.outputPosition() >= 0) {
            arguments[function.outputPosition()] = "ALL";
        }
        Object expected = new Calculator().call(function, arguments);
        assertThat(expected).isNotInstanceOf(Refusal.class);
        Locale usual = Locale.getDefault();
        try {
            for (String tag : List.of("de-DE", "tr-TR")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                assertThat(new Calculator().call(function, arguments)).isEqualTo(expected);
            }
        } finally {
            Locale.setDefault(usual);
        }
    }

    private static void assertClean(Slot slot, Object[][] untidy) {
        Object expected = slot.resultWith(slot.example());
        assertThat(expected).isNotInstanceOf(Refusal.class);
        assertThat(slot.resultWith(untidy)).isEqualTo(expected);
    }

    private static Object[][] clean(Slot slot) {
        return slot.example() instanceof Object[][] range ? range : new Object[][] {{slot.example()}};
    }

    private static boolean isSeries(Object[][] range) {
        return range.length == 1 || range[0].length == 1;
    }

    private static Object[][] asColumn(Object[][] series) {
        return Formulas.column(Arrays.stream(series).flatMap(Arrays::stream).toArray());
    }

    private static Object[][] respelled(Slot slot, DoubleFunction<Object> spelling) {
        return Arrays.stream(clean(slot))
                .map(row -> Arrays.stream(row)
                        .map(cell -> cell instanceof Double number ? spelling.apply(number) : cell)
                        .toArray())
                .toArray(Object[][]::new);
    }

    private static String unambiguous(double number) {
        String text = number == Math.rint(number) ? Text.number(number) : Double.toString(number);
        return NumberText.isAmbiguous(text) ? text + "0" : text;
    }
}
