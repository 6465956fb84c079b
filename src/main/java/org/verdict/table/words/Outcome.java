package org.verdict.table.words;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/** The words of a pass/fail column. Yes and no answer the column's heading; pass and fail speak for themselves. */
public enum Outcome {
    YES("yes y true wahr ja", "t j"),
    NO("no n false falsch nein", ""),
    PASS(
            "pass passed",
            "p ok good go success s accept accepted conforming io i.o. gut bestanden running survived"
                    + " survivor working suspended suspension censored c intact unfailed notfailed"),
    FAIL(
            "fail failed",
            "failure f ng nok notok bad nogo no-go reject rejected defective nonconforming nio n.i.o."
                    + " schlecht nichtbestanden ausgefallen broken");

    @SuppressWarnings("ImmutableEnumChecker") // The set is unmodifiable.
    private final Set<String> words;

    @SuppressWarnings("ImmutableEnumChecker") // So is this.
    private final Set<String> plainWords;

    /** The plain words can mean nothing else. The others may be names or headings, as "good" and "running" are. */
    Outcome(String plain, String others) {
        this.plainWords = Set.of(plain.split(" ", -1));
        this.words = Set.of((plain + " " + others).strip().split(" ", -1));
    }

    /** 1 or 0 for a word that is a pass or a failure wherever it stands, such as TRUE, no or failed. */
    public static OptionalDouble plainValue(String word) {
        return of(word).filter(outcome -> outcome.plainWords.contains(Names.key(word))).stream()
                .mapToDouble(outcome -> outcome.isSuccess() ? 1 : 0)
                .findFirst();
    }

    /** The meaning of one word, in any case and spacing. */
    public static Optional<Outcome> of(String word) {
        String key = Names.key(word);
        return Arrays.stream(values())
                .filter(outcome -> outcome.words.contains(key))
                .findFirst();
    }

    /**
     * The meaning of each of a column's different words, if together they are pass/fail. N and S are not, nor are P
     * and C, though each letter alone can be.
     */
    public static Optional<List<Outcome>> ofAll(Collection<String> words) {
        if (words.stream().anyMatch(word -> of(word).isEmpty())) {
            return Optional.empty();
        }
        boolean trueOrFalse = words.stream().anyMatch("t"::equalsIgnoreCase);
        List<Outcome> outcomes = words.stream()
                .map(word -> trueOrFalse && word.equalsIgnoreCase("f") ? NO : of(word).orElseThrow())
                .toList();
        long families =
                outcomes.stream().map(Outcome::answersHeading).distinct().count();
        boolean letters = words.stream().anyMatch(word -> word.length() == 1);
        boolean synonyms = outcomes.stream().distinct().count() < outcomes.size();
        boolean clash = families > 1 || (synonyms && words.stream().allMatch(word -> word.length() == 1));
        return letters && clash ? Optional.empty() : Optional.of(outcomes);
    }

    /** The same for a column that is known to hold results. Of two words, the one that does not say fail is a pass. */
    public static Optional<List<Outcome>> ofPair(List<String> words) {
        List<Boolean> fails = words.stream()
                .map(word -> word.length() > 1 && of(word).equals(Optional.of(FAIL)))
                .toList();
        boolean opposed = words.size() == 2
                && !fails.get(0).equals(fails.get(1))
                && words.stream().anyMatch(word -> of(word).isEmpty());
        return opposed
                ? Optional.of(fails.stream().map(fail -> fail ? FAIL : PASS).toList())
                : ofAll(words);
    }

    /** Whether it is yes or pass. */
    public boolean isSuccess() {
        return this == YES || this == PASS;
    }

    /** Whether it is yes or fail, which is how a column of failures marks one. */
    public boolean marksFailure() {
        return this == YES || this == FAIL;
    }

    private boolean answersHeading() {
        return this == YES || this == NO;
    }
}
