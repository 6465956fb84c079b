package org.verdict.sheet;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.verdict.internal.WrongKindException;
import org.verdict.sheet.declare.Named;
import org.verdict.sheet.declare.Words;
import org.verdict.table.grid.Cell;

/**
 * What follows {@code service:org.verdict.Menu?}, as in {@code report=monitor&side=upper}.
 *
 * @param command the first word
 * @param subject what follows its "=", or ""
 * @param arguments the rest by name, in their order, without those whose value is empty
 */
public record MenuAddress(String command, String subject, Map<String, String> arguments) {
    private static final Pattern ESCAPES = Pattern.compile("(%\\p{XDigit}{2})+");

    /** Reads an address. %26 stands for an ampersand and so on, but a plus and any other % stand for themselves. */
    public static MenuAddress parse(String address) {
        String[] parts = address.split("&", -1);
        String[] first = decoded(parts[0]).split("=", 2);
        Map<String, String> arguments = new LinkedHashMap<>();
        for (String part : List.of(parts).subList(1, parts.length)) {
            Named named = part.isEmpty() ? new Named("", "") : argumentIn(decoded(part));
            String earlier = named.value().isEmpty() ? null : arguments.put(named.name(), named.value());
            if (earlier != null) {
                throw Words.givenTwice(named.name(), Cell.describe(earlier), Cell.describe(named.value()));
            }
        }
        return new MenuAddress(first[0], first.length > 1 ? first[1] : "", Collections.unmodifiableMap(arguments));
    }

    /** The arguments of a command that takes these names, each spelled as it is there. Any other is refused. */
    public Map<String, String> argumentsAmong(List<String> names) {
        Map<String, String> known = new LinkedHashMap<>();
        arguments.forEach((name, value) -> {
            int index = Words.indexOf(name, names);
            if (index < 0) {
                throw Words.unknownName("The menu entry " + command, name, names);
            }
            String earlier = known.put(names.get(index), value);
            if (earlier != null) {
                throw Words.givenTwice(names.get(index), Cell.describe(earlier), Cell.describe(value));
            }
        });
        return known;
    }

    private static Named argumentIn(String part) {
        return Named.in(part)
                .orElseThrow(() -> new WrongKindException(
                        "The address has %s, but after & must come name=value. Within a value, write & as %s.",
                        Cell.describe(part), "%26"));
    }

    private static String decoded(String text) {
        return ESCAPES.matcher(text)
                .replaceAll(run -> Matcher.quoteReplacement(URLDecoder.decode(run.group(), StandardCharsets.UTF_8)));
    }
}
