package org.verdict.question.poll;

import java.util.List;
import java.util.function.Supplier;
import org.verdict.internal.WrongKindException;
import org.verdict.poll.Poll;
import org.verdict.poll.Standings;
import org.verdict.poll.Votes;
import org.verdict.sheet.declare.Answers;
import org.verdict.sheet.declare.Arg;
import org.verdict.sheet.declare.Block;
import org.verdict.sheet.declare.Looks;
import org.verdict.sheet.declare.Output;
import org.verdict.sheet.declare.SheetFunction;
import org.verdict.sheet.declare.TableArg;
import org.verdict.sheet.declare.WhereArg;
import org.verdict.table.ColumnChoice;
import org.verdict.table.Reading;
import org.verdict.table.grid.Cell;
import org.verdict.table.grid.Grid;
import org.verdict.table.words.Names;

/** Which answer leads? */
public final class PollQuestion {
    private PollQuestion() {}

    /** The outputs of {@code VERDICT_POLL}. */
    record Answer(
            @Output(Answers.STATUS) String status,
            @Output("\"winner\" or \"undecided\".") String verdict,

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

            @Output(Answers.WARNINGS) String warnings,
            @Output(Answers.READ) String read,
            @Output(Answers.METHOD) String method,

            @Output(
                    value = "The answers, most votes first: answer, votes, share, and the lower and upper"
                            + " limit of the share.",
                    table = true)
            Supplier<Block> options) {}

    @SheetFunction(
            name = "VERDICT_POLL",
            help = "Counts the answers to a question, and says whether the leader is truly the favourite.",
            notes = "The table has a column of answers, a tally of answers and votes, or a column of ticks"
                    + " for each option."
                    + " Every row counts, and skipped answers are left out.",
            outputAfter = "table",
            exampleData = "student_survey",
            example = "=VERDICT_POLL(A:D;\"p\";\"answers=exercise\")",
            gives = "0.2729")
    static Answer poll(
            @TableArg Grid table,
            @Arg("The column of answers, by heading or number; \"all\" if each option has a column of yes and no.")
                    ColumnChoice answers,
            @Arg("In a tally, the column of votes.") ColumnChoice votes,
            @Arg(value = "The confidence level, from 0.5 to 0.999999.", otherwise = "0.95") double confidence,
            @Arg("What stands between several ticks in one cell, such as \";\".") String separator,
            @Arg(value = "Whether you look at the answer again as rows are added.", otherwise = "once") Looks looks,
            @WhereArg String where) {
        Poll poll = Poll.withDefaults().withConfidence(confidence);
        Reading reading = answers.is("all") ? Reading.of(table, where) : Reading.of(table, where, answers, votes);
        Ballots ballots = Ballots.read(reading, answers, votes, separator);
        if (ballots.counts().values().stream().allMatch(count -> count == 0)) {
            throw new WrongKindException("table holds no answers yet. %s", reading.account());
        }
        Votes counted = Votes.ofTicks(ballots.options().size(), ballots.counts());
        Standings standings = (looks == Looks.REPEATED ? poll.withRepeatedLooks() : poll).judge(counted);
        PollSentences sentences = new PollSentences(ballots.options(), counted, standings, confidence, looks);
        List<String> warnings = Answers.warnings(reading, PollWarnings.of(ballots, counted, standings, separator));
        return new Answer(
                Answers.status(sentences.answer(reading.subject()), warnings),
                standings.hasWinner() ? "winner" : "undecided",
                Names.asCell(String.join(", ", sentences.leaders())),
                standings.p(),
                (double) counted.respondents(),
                standings.settledPlaces(),
                () -> Cell.limit(standings.furtherRespondents()),
                Answers.joined(warnings),
                reading.account(),
                sentences.method(),
                () -> options(ballots.options(), counted, standings));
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
