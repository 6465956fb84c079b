package org.verdict.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.verdict.Pins;
import org.verdict.sheet.declare.Argument;
import org.verdict.sheet.declare.Declaration;
import org.verdict.uno.Registration;

/** Saved workbooks rely on every line under stored-names/. Lines may be added, but none changed or removed. */
class StoredNamesTest {
    private static final String LIST = "stored-names";

    @Test
    void nothingStoredHasChangedOrGone() throws IOException {
        assertThat(Pins.lines(LIST)).isSubsetOf(declared());
    }

    @Test
    void everythingDeclaredIsListed() throws IOException {
        List<String> unlisted = declared();
        unlisted.removeAll(Pins.lines(LIST));
        assertThat(unlisted)
                .withFailMessage("Add to a file in src/test/resources/%s:%n%s", LIST, String.join("\n", unlisted))
                .isEmpty();
    }

    /** One fact a line, so that an addition leaves the other lines as they are. */
    private static List<String> declared() {
        List<String> lines = new ArrayList<>();
        for (Declaration function : Family.allFunctions()) {
            String name = function.name();
            lines.add(Registration.FUNCTIONS_SERVICE + "." + name);
            int position = 0;
            for (Argument argument : function.arguments()) {
                argument.names().stream()
                        .skip(1)
                        .forEach(
                                alias -> lines.add("  %s %s is also named %s".formatted(name, argument.name(), alias)));
                String place = "  " + name + " " + ++position + " " + argument.name();
                String need = argument.optional() ? " optional " + argument.otherwise() : " required";
                lines.add((place + " " + argument.kind().name().toLowerCase(Locale.ROOT) + need).stripTrailing());
                argument.words().forEach(word -> lines.add(place + " takes " + word));
            }
            function.outputs().stream().limit(1).forEach(first -> lines.add("  " + name + " returns " + first.name()));
        }
        return lines;
    }
}
