package org.verdict.question.poll;

import java.util.List;
import org.verdict.internal.Text;
import org.verdict.poll.Standings;
import org.verdict.poll.Votes;
import org.verdict.question.Looks;
import org.verdict.table.words.Listing;

/** Words the result of a poll. */
record PollSentences(List<String> names, Votes votes, Standings standings, double confidence, Looks looks) {
    /** The options with the most votes. */
    List<String> leaders() {
        return standings.order().stream()
                .takeWhile(option -> votes.total(option) == total(0))
                .map(names::get)
                .toList();
    }

    /** Who is ahead; {@code subject} is the heading of the column of answers, or "". */
    String lead(String subject) {
        String among =
                "among " + Text.count(votes.respondents(), "answer") + (subject.isEmpty() ? "" : " for " + subject);
        if (leaders().size() > 1) {
            return Text.format("%s are tied at %s each, %s.", Listing.of(leaders()), total(0), among);
        }
        return names.size() == 1
                ? Text.format("%s is the only choice %s.", name(0), among)
                : Text.format("%s leads %s by %s to %s, %s.", name(0), name(1), total(0), total(1), among);
    }

    /** That, and whether the lead is real. */
    String answer(String subject) {
        String lead = lead(subject);
        if (leaders().size() > 1) {
            return lead + " That is too close to call.";
        }
        if (!standings.hasWinner()) {
            double more = standings.furtherRespondents();
            return Text.format(
                    "%s That is too %s to call. If the shares hold, it takes about %s more %s.",
                    lead, names.size() == 1 ? "few" : "close", Text.rounded(more, 2), more == 1 ? "answer" : "answers");
        }
        int settled = standings.settledPlaces();
        String places = settled == names.size()
                ? " The whole order is settled."
                : " The first " + settled + " places are settled.";
        return Text.format(
                "%s The lead is real, with %s confidence%s.%s",
                lead,
                Text.percent(confidence),
                looks == Looks.REPEATED ? " however often you look" : "",
                settled > 1 && names.size() > 2 ? places : "");
    }

    String method() {
        String pair = votes.hasSeveralTicks()
                ? "the leader against each rival, among those who ticked just one of the two (as in McNemar's test),"
                        + " since several boxes could be ticked"
                : "first against second";
        String test = looks == Looks.REPEATED
                ? "A beta-binomial mixture test (Robbins, 1970) of " + pair
                        + ". It and the limits of each share hold however often you look."
                : "The exact two-sided binomial test of " + pair
                        + (votes.hasSeveralTicks()
                                ? "."
                                : ", which needs no adjustment for the other options (Hung and Fithian, 2019).")
                        + " Each share has Clopper and Pearson's limits. Both assume one look; if you watch"
                        + " the answers come in, set looks to \"repeated\".";
        return test + " To plan a poll, use MULTINOMIAL_N, or MULTINOMIAL_BG to stop early.";
    }

    private String name(int place) {
        return names.get(standings.order().get(place));
    }

    private long total(int place) {
        return votes.total(standings.order().get(place));
    }
}
