package org.verdict.question.poll;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.verdict.internal.WrongKindException;
import org.verdict.poll.Poll;
import org.verdict.poll.Standings;
import org.verdict.poll.Votes;
import org.verdict.question.Analysis;
import org.verdict.question.Answer;
import org.verdict.question.Answer.Wording;
import org.verdict.question.ByArg;
import org.verdict.question.Check;
import org.verdict.question.ConfidenceArg;
import org.verdict.question.EachPerArg;
import org.verdict.question.Glance;
import org.verdict.question.Looks;
import org.verdict.question.LooksArg;
import org.verdict.question.Question;
import org.verdict.question.Sketch;
import org.verdict.question.TableArg;
import org.verdict.question.Unused;
import org.verdict.question.Verdict;
import org.verdict.question.Verdict.Tone;
import org.verdict.question.WhereArg;
import org.verdict.sheet.declare.Arg;
import org.verdict.sheet.declare.Block;
import org.verdict.sheet.declare.Output;
import org.verdict.sheet.declare.SheetFunction;
import org.verdict.table.Account;
import org.verdict.table.Column;
import org.verdict.table.ColumnChoice;
import org.verdict.table.Doubt;
import org.verdict.table.Reading;
import org.verdict.table.grid.Cell;
import org.verdict.table.grid.Grid;
import org.verdict.table.time.Per;
import org.verdict.table.words.Names;

/** Which answer leads? */
@SheetFunction(
        name = "VERDICT_POLL",
        help = "Counts the answers to a question, and says whether the leader is truly the favourite.",
        notes = "The table has a column of answers, a tally of answers and votes, or a column of ticks or ranks"
                + " for each option." + " Every row counts, and skipped answers are left out.",
        outputAfter = "table",
        exampleData = "student_survey",
        example = "=VERDICT_POLL(A:D;\"p\";\"answers=exercise\")",
        gives = "0.2729")
public record PollQuestion(
        @TableArg Grid table,

        @Arg(
                label = "Answers",
                words = "all",
                value = "The column of answers, by heading or number; \"all\" if each option has a column of yes"
                        + " and no.")
        ColumnChoice answers,

        @Arg(label = "Votes", value = "In a tally, the column of votes.")
        ColumnChoice votes,

        @ConfidenceArg double confidence,

        @Arg(
                label = "Between ticks",
                value = "What stands between several ticks in one cell, such as \";\", or \"none\". Omitted, the"
                        + " answers show it.")
        String separator,

        @LooksArg Looks looks,
        @WhereArg String where,
        @ByArg ColumnChoice by,
        @EachPerArg Optional<Per> per)
        implements Question<PollQuestion.Counted, Standings> {
    /** The verdicts. */
    enum State implements Verdict {
        @Verdict.Badge(text = "Too close to call", tone = Tone.CAUTION)
        UNDECIDED,
        @Verdict.Badge(text = "Clear winner", tone = Tone.GOOD)
        WINNER
    }

    /** The answers as they were written, and as the test takes them; {@code subject} is their heading, or "". */
    record Counted(Ballots ballots, Votes votes, String subject, Account account) {}

    /** The outputs of {@code VERDICT_POLL}. */
    record Outputs(
            @Output("\"winner\" or \"undecided\".") State verdict,

            @Output("The leader, whether or not its lead is settled; in a tie, all the leaders.")
            Object winner,

            @Output("The p-value of the lead: the exact two-sided binomial test of first against second, or"
                    + " with repeated looks one that holds at every look.")
            double p,

            @Output("The number of people who answered.") double respondents,

            @Output("How many places, from the top, are settled.")
            int ranks,

            @Output("The further answers that would settle the lead if the shares stayed as they are; ∞ for a tie.")
            Supplier<Object> more,

            @Output(
                    value = "The answers, most votes first: answer, votes, share, and the lower and upper"
                            + " limit of the share.",
                    table = true)
            Supplier<Block> options,

            Wording wording)
            implements Answer {
        @Override
        public boolean agreesWith(Answer other) {
            return other instanceof Outputs rival && verdict == rival.verdict && winner.equals(rival.winner);
        }
    }

    @Override
    public Counted read(Reading reading) {
        Ballots ballots = Ballots.read(reading, answers, votes, separator);
        if (ballots.counts().values().stream().allMatch(count -> count == 0)) {
            throw new WrongKindException(
                    "table holds no answers yet. %s", reading.account().text());
        }
        return new Counted(
                ballots,
                Votes.ofTicks(ballots.options().size(), ballots.counts()),
                reading.subject(),
                reading.account());
    }

    @Override
    public Analysis<Standings> analysis(Counted data) {
        Poll poll = Poll.withDefaults().withConfidence(confidence);
        return Analysis.of(
                () -> (looks == Looks.REPEATED ? poll.withRepeatedLooks() : poll).judge(data.votes()),
                data.ballots().options().size(),
                data.ballots().counts());
    }

    @Override
    public Outputs word(Counted data, Standings standings) {
        List<String> names = data.ballots().options();
        PollSentences sentences = sentences(data, standings);
        return new Outputs(
                standings.hasWinner() ? State.WINNER : State.UNDECIDED,
                Names.asCell(String.join(", ", sentences.leaders())),
                standings.p(),
                (double) data.votes().respondents(),
                standings.settledPlaces(),
                () -> Cell.limit(standings.furtherRespondents()),
                () -> options(names, data.votes(), standings),
                new Wording(
                        () -> sentences.answer(data.subject()),
                        PollWarnings.of(data.ballots(), data.votes(), standings),
                        sentences.method()));
    }

    @Override
    public Optional<Doubt> examine(Unused column, Counted data) {
        return new UnusedBesideAnswers(this, data.account()).examine(column);
    }

    @Override
    public Glance glance(Counted data, Standings standings) {
        return new Glance(
                sentences(data, standings).lead(""),
                standings.p(),
                "a winner",
                1 - confidence,
                () -> Sketch.of(
                        standings.order().stream().mapToDouble(standings::share).toArray(),
                        place -> place == 0 && standings.hasWinner()));
    }

    @Override
    public List<Check> checks(Counted data, Standings standings) {
        return new PollWarnings(data.ballots(), data.votes(), standings).checks();
    }

    @Override
    public boolean holdsValues(Column column) {
        return Ballots.holdsAnswers(column);
    }

    private PollSentences sentences(Counted data, Standings standings) {
        return new PollSentences(data.ballots().options(), data.votes(), standings, confidence, looks);
    }

    private static Block options(List<String> names, Votes votes, Standings standings) {
        Block table = Block.row("answer", "votes", "share", "lower", "upper");
        for (int option : standings.order()) {
            table.add(
                    Names.asCell(names.get(option)),
                    votes.total(option),
                    standings.share(option),
                    standings.lower(option),
                    standings.upper(option));
        }
        return table;
    }
}
