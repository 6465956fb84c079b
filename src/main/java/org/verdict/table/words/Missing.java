package org.verdict.table.words;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** The marks that people and exports write where there is no value. */
public final class Missing {
    private static final int LONGEST = 12;
    private static final Set<String> MARKS = Set.of(
            "na", "n/a", "n.a.", "n. a.", "nan", "k.a.", "k. a.", "-", "–", "—", "--", ":", ".", "..", "...", "…", "*");
    /** What pivot tables write, in brackets, in their several languages. */
    private static final Set<String> BLANKS = Set.of(("blank,blanks,empty,leer,vide,en blanco,vacío,vuoto,em"
                    + " branco,vazio,leeg,tom,tomt,tyhjä,puste,pusty,prázdné,üres,boş,пусто,空白")
            .split(",", -1));

    private static final Set<String> WORDS = Set.of("null", "missing", "?", "n.d.", "no data");
    private static final Pattern PASTED_ERROR = Pattern.compile("#N/A|#NV|#[A-Z/0]+[!?]|Err:\\d{3}");

    private Missing() {}

    /** Whether stripped text marks a missing entry of any kind. "None" and "missing" can be answers, so do not. */
    public static boolean isMark(String text) {
        return text.length() <= LONGEST
                && (MARKS.contains(text.toLowerCase(Locale.ROOT))
                        || (text.startsWith("(")
                                && text.endsWith(")")
                                && BLANKS.contains(
                                        text.substring(1, text.length() - 1).toLowerCase(Locale.ROOT)))
                        || ((text.startsWith("#") || text.startsWith("Err:"))
                                && PASTED_ERROR.matcher(text).matches()));
    }

    /** Whether stripped text, where a number or date belongs, says that there is none. */
    public static boolean replacesNumber(String text) {
        return isMark(text) || (text.length() <= LONGEST && WORDS.contains(text.toLowerCase(Locale.ROOT)));
    }
}
