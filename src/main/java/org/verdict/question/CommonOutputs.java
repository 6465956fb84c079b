package org.verdict.question;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.verdict.sheet.declare.Block;
import org.verdict.sheet.declare.NamedOutput;
import org.verdict.sheet.declare.Output;

/** Declares the outputs that every question has. A {@link Response} gives them. */
public record CommonOutputs(
        @Output("The answer in plain sentences, then the gravest warning. With by, how many groups need attention.")
        String status,

        @Output("Every doubt that the data raise, each with what to do; empty for none.")
        String warnings,

        @Output("The columns and rows used, those not used, and what was skipped and why.")
        String read,

        @Output("The method chosen, why, and its source.") String method,

        @Output(
                value = "A row for each group, the most urgent first: group, verdict, status, the answer in a"
                        + " line, and its tone.",
                table = true)
        Block overview,

        @Output(
                value = "The points of a small chart for each group: its rank in overview; then across, value,"
                        + " level and" + " finding, each from 0 to 1; and the group.",
                table = true)
        Block sketches,

        @Output(
                value = "What a report shows: all, with advice that names its yellow cells; then subject, period"
                        + " and tone; and a row for each check, with 1 if it passed.",
                table = true)
        Block report) {
    /** These and a question's own, in the order in which "all" and the reference list them. */
    public static List<NamedOutput> withThoseOf(Class<?> question) {
        List<NamedOutput> own = NamedOutput.declaredBy(answerOf(question));
        List<NamedOutput> common = NamedOutput.declaredBy(CommonOutputs.class);
        return Stream.of(
                        common.stream().limit(1),
                        own.stream().filter(output -> !output.table()),
                        common.stream().skip(1).filter(output -> !output.table()),
                        own.stream().filter(NamedOutput::table),
                        common.stream().filter(NamedOutput::table))
                .flatMap(outputs -> outputs)
                .toList();
    }

    /** A question's verdicts, the gravest first. */
    public static List<Verdict> verdictsOf(Class<?> question) {
        return Arrays.stream(
                        answerOf(question).getRecordComponents()[0].getType().getEnumConstants())
                .map(Verdict.class::cast)
                .toList();
    }

    private static Class<?> answerOf(Class<?> question) {
        return Arrays.stream(question.getDeclaredMethods())
                .filter(method -> method.getName().equals("word") && !method.isBridge())
                .findFirst()
                .orElseThrow()
                .getReturnType();
    }
}
