package org.verdict.question;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.verdict.internal.Message;
import org.verdict.internal.Parallel;
import org.verdict.numerics.InputException;
import org.verdict.sheet.declare.Declaration;
import org.verdict.table.ColumnChoice;
import org.verdict.table.Doubt;
import org.verdict.table.KeptRows;
import org.verdict.table.Table;

/**
 * Answers any {@link Question}: it chooses the rows, parts them into groups, and has each read, analysed and worded.
 */
public final class Runner {
    /** Each other reading takes as long as the answer. */
    private static final int MOST_RIVALS = 4;

    private final Shared tables = new Shared();
    private final Shared analyses = new Shared();
    private final BiFunction<String, Throwable, String> faults;

    /** @param faults logs a fault in one group of a function, and gives the sentence that tells the user */
    public Runner(BiFunction<String, Throwable, String> faults) {
        this.faults = faults;
    }

    /**
     * Answers, or throws the reason why it cannot.
     *
     * @param values that of every argument but {@code output}, in order
     */
    public Response answer(Declaration function, List<Object> values) {
        Asking given = Asking.of(function, values);
        List<ColumnChoice> named = Stream.concat(given.named().stream(), Grouping.parts(given.by()).stream())
                .toList();
        Set<String> headings = Table.headingsIn(named);
        Shared.Held held = tables.of(List.of(given.grid().digest(), headings), () -> Table.of(given.grid(), headings));
        Table table = ((Table) held.value()).withSummariesFor(given.where());
        Asking asking = given.of(table.grid());
        KeptRows rows = KeptRows.of(
                asking.question() instanceof SeriesQuestion ? table.withPeriodsDown(named) : table, asking.where());
        return new Grouping(asking, rows)
                .groups()
                .<Response>map(groups -> overview(asking, groups, held))
                .orElseGet(() -> reply(asking, rows, Attempt.read(asking, rows).analyse(analyses), held));
    }

    /** Only the analyses run on all cores: reading and wording may ask Calc to spell a date. */
    private Overview overview(Asking asking, Grouping.Groups groups, Shared.Held table) {
        List<Grouping.Group> all = groups.all();
        List<Asking> askings =
                all.stream().map(group -> asking.with(group.options())).toList();
        List<Tried<Attempt<?, ?>>> read = IntStream.range(0, all.size())
                .mapToObj(i -> this.<Attempt<?, ?>>tried(
                        asking, () -> Attempt.read(askings.get(i), all.get(i).rows())))
                .toList();
        List<Tried<Attempt<?, ?>>> analysed = Parallel.map(
                all.size(), i -> tried(asking, () -> read.get(i).get().analyse(analyses)));
        List<Overview.Member> members = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            int at = i;
            Grouping.Group group = all.get(i);
            Tried<Reply> reply = tried(
                    asking,
                    () -> reply(askings.get(at), group.rows(), analysed.get(at).get(), table));
            members.add(new Overview.Member(group.name(), group.options(), reply));
        }
        return new Overview(asking.function(), groups, members);
    }

    /** A doubt that has a rival reading is kept only if that reading gives another answer. */
    private Reply reply(Asking asking, KeptRows rows, Attempt<?, ?> attempt, Shared.Held table) {
        Answer answer = attempt.answer();
        List<Message> doubts = new ArrayList<>();
        List<Message> forks = new ArrayList<>();
        List<Object> held = new ArrayList<>();
        for (Doubt doubt : attempt.doubts()) {
            if (doubt.rival().isEmpty()) {
                doubts.add(doubt.message());
            } else if (held.size() < MOST_RIVALS) {
                tried(
                                asking,
                                () -> Attempt.read(asking.with(doubt.rival()), rows)
                                        .analyse(analyses))
                        .value()
                        .ifPresent(other -> {
                            held.add(other);
                            if (!answer.agreesWith(other.answer())) {
                                forks.add(Message.of(
                                        "%s That gives another answer: %s",
                                        doubt.message(), other.glance().headline()));
                            }
                        });
            }
        }
        return new Reply(attempt, answer, forks, doubts, table, held);
    }

    private <T> Tried<T> tried(Asking asking, Supplier<T> work) {
        try {
            return new Tried<>(Optional.of(work.get()), Optional.empty());
        } catch (InputException refusal) {
            return new Tried<>(Optional.empty(), Optional.of(refusal));
        } catch (CancellationException stopped) {
            throw stopped;
        } catch (RuntimeException fault) {
            return new Tried<>(
                    Optional.empty(),
                    Optional.of(new InputException(
                            "%s", faults.apply(asking.function().name(), fault))));
        }
    }
}
