package org.verdict.question.poll;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.verdict.internal.Message;
import org.verdict.poll.Standings;
import org.verdict.poll.Votes;
import org.verdict.question.Check;
import org.verdict.table.grid.Cell;
import org.verdict.table.words.Names;

/** Doubts about the answers as they were written. The test itself is exact, and raises none. */
record PollWarnings(Ballots ballots, Votes votes, Standings standings) {

    private static final int SHORTEST_MISSPELT = 5;

    /** A misspelling is this many times rarer than the answer that was meant. */
    private static final int RARER = 4;

    private static final int MANY_OPTIONS = 20;

    /** Skipping is worth a word once one in so many did it. */
    private static final int MANY_SKIPPED = 5;

    static List<Message> of(Ballots ballots, Votes votes, Standings standings) {
        PollWarnings doubts = new PollWarnings(ballots, votes, standings);
        return Stream.of(doubts.bracketed(), doubts.freeText(), doubts.misspelling(), doubts.manySkipped())
                .flatMap(Optional::stream)
                .toList();
    }

    List<Check> checks() {
        return List.of(
                new Check("Answers recur", freeText().isEmpty()),
                new Check("No likely misspelling", misspelling().isEmpty()),
                new Check("Skips do not hide a lead", manySkipped().isEmpty()));
    }

    /** A pivot table writes its word for no answer in brackets, in whatever language. */
    private Optional<Message> bracketed() {
        List<String> found = ballots.options().stream()
                .filter(option -> option.matches("\\([^()]*\\)"))
                .toList();
        return found.size() == 1
                        && standings.order().indexOf(ballots.options().indexOf(found.get(0))) < 2
                        && ballots.options().size() > 2
                ? Optional.of(Message.of(
                        "%s was counted as an answer; if it stands for none, leave it out with where.",
                        Cell.describe(found.get(0))))
                : Optional.empty();
    }

    private Optional<Message> freeText() {
        int options = ballots.options().size();
        return options >= MANY_OPTIONS && 2L * options > votes.respondents()
                ? Optional.of(
                        Message.of("Most answers differ from all others; check that this is the right column, or sort"
                                + " them into a few kinds."))
                : Optional.empty();
    }

    private Optional<Message> misspelling() {
        for (int meant :
                standings.order().subList(0, Math.min(2, ballots.options().size()))) {
            for (int other : standings.order()) {
                String written = ballots.options().get(other);
                if (RARER * votes.total(other) <= votes.total(meant)
                        && votes.total(other) > 0
                        && differByOneSlip(Names.key(ballots.options().get(meant)), Names.key(written))) {
                    return Optional.of(Message.of(
                            "%s was counted apart from %s; if it is a misspelling, correct it.",
                            Cell.describe(written),
                            Cell.describe(ballots.options().get(meant))));
                }
            }
        }
        return Optional.empty();
    }

    /**
     * One letter added, dropped, changed or swapped. A changed last letter tells "Plan A" from "Plan B", so is none.
     */
    private static boolean differByOneSlip(String meant, String written) {
        int start = Arrays.mismatch(meant.toCharArray(), written.toCharArray());
        if (start < 0 || meant.length() < SHORTEST_MISSPELT) {
            return false;
        }
        int end = 0;
        while (start + end < Math.min(meant.length(), written.length())
                && meant.charAt(meant.length() - 1 - end) == written.charAt(written.length() - 1 - end)) {
            end++;
        }
        String was = meant.substring(start, meant.length() - end);
        String is = written.substring(start, written.length() - end);
        boolean swapped = was.length() == 2 && is.contentEquals(new StringBuilder(was).reverse());
        boolean changed = was.length() == 1 && is.length() == 1 && end > 0 && start > 0;
        return (was + is).chars().noneMatch(Character::isDigit) && (swapped || changed || (was + is).length() == 1);
    }

    private Optional<Message> manySkipped() {
        List<Integer> order = standings.order();
        long lead = votes.total(order.get(0)) - (order.size() > 1 ? votes.total(order.get(1)) : 0);
        long asked = ballots.skipped() + votes.respondents();
        return standings.hasWinner() && ballots.skipped() > lead && MANY_SKIPPED * ballots.skipped() >= asked
                ? Optional.of(Message.of(
                        "%s of %s gave no answer, which is more than the lead; ask whether they would"
                                + " differ from the rest.",
                        ballots.skipped(), asked))
                : Optional.empty();
    }
}
