package org.verdict.question;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.verdict.internal.Message;
import org.verdict.internal.Text;
import org.verdict.sheet.declare.Block;
import org.verdict.sheet.declare.Declaration;
import org.verdict.sheet.declare.Voice;
import org.verdict.sheet.declare.Words;

/** Makes the output from which a report takes all its words and single figures, so that it needs one call for them. */
public final class ReportOutput {
    public static final String NAME = "report";

    /** What the label of each check starts with. Its number, from 1, follows. */
    public static final String CHECK = "check ";

    private ReportOutput() {}

    /** That for a table which has no answer. */
    public static Block ofRefusal(Declaration function, Message reason) {
        return Block.row("status", Voice.REPORT.word(function, reason), "");
    }

    /** Rows of a label, a value, and for a check whether it passed. The figures are those of the foremost group. */
    static Block of(Declaration function, Response response, String subject) {
        Reply reply = response.foremost();
        Block table = Block.row("status", Voice.REPORT.word(function, response.status()), "")
                .add("warnings", Voice.REPORT.word(function, Message.joining(reply.warnings())), "")
                .add("subject", Text.capitalised(subject), "")
                .add(
                        "period",
                        reply.time()
                                .map(time -> time.label(0) + " to " + time.label(time.length() - 1))
                                .orElse(""),
                        "")
                .add("tone", Words.of(reply.answer().tone()), "")
                .add("groups", response instanceof Overview groups ? groups.size() : 0, "");
        Tried<Reply> found = new Tried<>(Optional.of(reply), Optional.empty());
        function.outputs().stream()
                .filter(output ->
                        !output.table() && !Set.of("status", "warnings").contains(output.name()))
                .forEach(output ->
                        table.add(output.name(), Overview.single(Overview.valueOf(found, output.name())), ""));
        List<Check> checks = reply.checks();
        IntStream.range(0, checks.size())
                .forEach(i -> table.add(
                        CHECK + (i + 1), checks.get(i).claim(), checks.get(i).passed() ? 1 : 0));
        return table;
    }
}
