package org.verdict.question.poll;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.verdict.question.Unused;
import org.verdict.table.Account;
import org.verdict.table.Categories;
import org.verdict.table.Column;
import org.verdict.table.Doubt;

/** Examines the columns that a poll did not use. They can tell only beside one column of answers with no votes. */
record UnusedBesideAnswers(PollQuestion asked, Account account) {
    Optional<Doubt> examine(Unused unused) {
        return account.role("answers")
                .flatMap(Account.Role::naming)
                .filter(any -> account.role("votes").isEmpty())
                .flatMap(answers -> examine(unused, answers.names()));
    }

    private Optional<Doubt> examine(Unused unused, Categories answers) {
        Column column = unused.column();
        if (asked.votes().isOmitted() && unused.looksLikeQuantity(answers.codes())) {
            return Optional.of(Doubt.ifItMatters(
                    "Each row was counted as one answer; if %s says how many it stands for, give %s.",
                    column.quoted(), column.as("votes")));
        }
        int[] counts = answers.counts();
        int[] order = IntStream.range(0, counts.length)
                .boxed()
                .sorted(Comparator.comparingInt(answer -> -counts[answer]))
                .mapToInt(answer -> answer)
                .toArray();
        if (!asked.by().isOmitted() || order.length < 2 || !unused.isLabels() || unused.isImpliedBy(answers.codes())) {
            return Optional.empty();
        }
        double[] lead = Arrays.stream(answers.codes())
                .mapToDouble(code ->
                        code == order[0] ? 1 : code == order[1] ? -1 : code == Categories.MISSING ? Double.NaN : 0)
                .toArray();
        return unused.splits(lead) && isBehindSomewhere(column.groups(), lead)
                ? Optional.of(unused.asGroups("leading answers"))
                : Optional.empty();
    }

    /** A lead that is only larger in some groups than in others is still the answer for all. */
    private static boolean isBehindSomewhere(Categories groups, double[] lead) {
        double[] leads = new double[groups.labels().size()];
        IntStream.range(0, lead.length)
                .filter(row -> groups.codes()[row] != Categories.MISSING && !Double.isNaN(lead[row]))
                .forEach(row -> leads[groups.codes()[row]] += lead[row]);
        return Arrays.stream(leads).anyMatch(own -> own < 0);
    }
}
