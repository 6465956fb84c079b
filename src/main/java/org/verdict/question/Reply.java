package org.verdict.question;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.verdict.internal.Message;
import org.verdict.internal.Text;
import org.verdict.sheet.declare.Block;
import org.verdict.sheet.declare.NamedOutput;
import org.verdict.sheet.declare.Words;
import org.verdict.table.Account;
import org.verdict.table.Table;
import org.verdict.table.time.TimeSeries;

/** The answer for one set of rows, with the account of how they were read. */
public final class Reply implements Response {
    /** What a row's numbers, results and labels take: measured at up to 330 bytes, for a control chart. */
    private static final long BYTES_PER_ROW = 350;

    private static final long BYTES_APART = 4000;
    private static final String WHOLE_TABLE = "all";

    private final Attempt<?, ?> attempt;
    private final Answer answer;
    private final List<Message> forks;
    private final List<Message> doubts;
    private final Shared.Held table;
    private final List<Object> rivals;
    private Account account;
    private Glance glance;

    /**
     * @param forks the doubts whose other reading gives another answer
     * @param rivals the other readings that were tried, held so that their analyses stay at hand
     */
    Reply(
            Attempt<?, ?> attempt,
            Answer answer,
            List<Message> forks,
            List<Message> doubts,
            Shared.Held table,
            List<Object> rivals) {
        this.attempt = attempt;
        this.answer = answer;
        this.forks = forks;
        this.doubts = doubts;
        this.table = table;
        this.rivals = rivals;
    }

    /** What served each role, and what was left out. */
    public Account account() {
        if (account == null) {
            account = attempt.reading().account();
        }
        return account;
    }

    /** The question's own outputs. */
    public Answer answer() {
        return answer;
    }

    /** The periods, if it is about a series. */
    public Optional<TimeSeries> time() {
        return attempt.time();
    }

    /** All warnings, the gravest first. A doubt about the reading comes first, since all else rests on that. */
    public List<Message> warnings() {
        return Stream.of(forks, doubts, answer.wording().warnings())
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public Reply foremost() {
        return this;
    }

    @Override
    public Object output(String name) {
        return switch (name) {
            case NamedOutput.ALL -> null;
            case "status" -> (Supplier<String>) () -> status().toString();
            case "verdict" -> answer.verdict().word();
            case "warnings" -> Message.joining(warnings()).toString();
            case "read" -> account().text();
            case "method" -> answer.wording().method();
            case "overview" -> addTo(Overview.emptyTable(), WHOLE_TABLE);
            case ReportOutput.NAME -> ReportOutput.of(attempt.function(), this, title());
            case "sketches" -> {
                Block sketches = Sketch.table();
                glance().sketch().get().addTo(sketches, 1, WHOLE_TABLE);
                yield sketches;
            }
            default ->
                NamedOutput.declaredBy(answer.getClass()).stream()
                        .filter(output -> output.name().equals(name))
                        .findFirst()
                        .orElseThrow()
                        .of(answer);
        };
    }

    @Override
    public long bytes() {
        long rows = Math.max(
                attempt.reading().rows(), time().map(TimeSeries::length).orElse(0));
        return (1 + rivals.size())
                * (BYTES_APART
                        + rows
                                * (BYTES_PER_ROW
                                        + 16L * attempt.reading().columns().size()));
    }

    @Override
    public Table table() {
        return (Table) table.value();
    }

    /**
     * The answer, what was combined to get it, the gravest warning, and how many more there are. Another reading that
     * gives another answer comes first.
     */
    @Override
    public Message status() {
        List<Message> warnings = warnings();
        List<Object> sentences =
                new ArrayList<>(List.of(answer.wording().sentences().get()));
        sentences.addAll(announcements());
        if (forks.isEmpty()) {
            warnings.stream().limit(1).forEach(sentences::add);
        } else {
            sentences.add(0, Message.of("The table can be read in two ways. %s As it was read:", forks.get(0)));
        }
        if (warnings.size() > 1) {
            sentences.add("See " + Text.count(warnings.size() - 1L, "more warning") + ".");
        }
        return Message.joining(sentences);
    }

    List<String> announcements() {
        return attempt.reading().announcements();
    }

    String subject() {
        return attempt.subject();
    }

    /** That the table has one reading, and then the method's own checks. */
    List<Check> checks() {
        return Stream.concat(Stream.of(new Check("The table reads one way", !isDoubted())), attempt.checks().stream())
                .toList();
    }

    private String title() {
        String conditions = attempt.reading().conditions();
        return subject() + (conditions.isEmpty() ? "" : ", where " + conditions);
    }

    boolean isDoubted() {
        return !forks.isEmpty() || !doubts.isEmpty();
    }

    Glance glance() {
        if (glance == null) {
            glance = attempt.glance();
        }
        return glance;
    }

    /** Adds its row to an overview. */
    Block addTo(Block overview, Object group) {
        return overview.add(
                group, answer.verdict().word(), status().toString(), glance().headline(), Words.of(answer.tone()));
    }
}
