package org.verdict.question;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.verdict.internal.Option;
import org.verdict.sheet.declare.Declaration;
import org.verdict.table.Account;
import org.verdict.table.Column;
import org.verdict.table.Doubt;
import org.verdict.table.KeptRows;
import org.verdict.table.Reading;
import org.verdict.table.time.TimeSeries;
import org.verdict.table.words.Listing;

/** One question on one set of rows, from the moment that they have been read. */
final class Attempt<D, R> {
    /** The columns past these are only listed, since each may cost another analysis. */
    private static final int MOST_EXAMINED = 60;

    private final Asking asking;
    private final Question<D, R> question;
    private final Reading reading;
    private final D data;
    private final Analysis<R> analysis;
    private Shared.Held done;

    private Attempt(Asking asking, Question<D, R> question, KeptRows rows) {
        this.asking = asking;
        this.question = question;
        this.reading = rows.reading(asking.named());
        this.data = question.read(reading);
        this.analysis = question.analysis(data);
    }

    /** Reads the rows. */
    static Attempt<?, ?> read(Asking asking, KeptRows rows) {
        return new Attempt<>(asking, asking.question(), rows);
    }

    /** Runs the method, unless its result is at hand. This step alone may be taken on another thread. */
    Attempt<D, R> analyse(Shared analyses) {
        List<Object> key = asking.settings();
        key.addAll(analysis.data());
        done = analyses.of(key, analysis.work());
        return this;
    }

    Answer answer() {
        return question.word(data, result());
    }

    /** The doubts that the unused columns raise, unless the reading advises the same; and then the reading's. */
    List<Doubt> doubts() {
        List<Option> advised = reading.doubts().stream()
                .flatMap(doubt -> doubt.message().options().stream())
                .toList();
        List<Column> unused = reading.unused().stream()
                .filter(Column::isMain)
                .limit(MOST_EXAMINED)
                .toList();
        Stream<Doubt> raised = unused.stream()
                .flatMap(column -> question.examine(new Unused(column, unused), data).stream())
                .filter(doubt -> Collections.disjoint(doubt.message().options(), advised));
        return Stream.concat(raised, reading.doubts().stream()).toList();
    }

    /** What was measured, such as "Rejects per Inspected". */
    String subject() {
        return data instanceof SeriesQuestion.Timed timed ? timed.read().subject() : chief(reading.account());
    }

    List<Check> checks() {
        return question.checks(data, result());
    }

    Declaration function() {
        return asking.function();
    }

    Glance glance() {
        return question.glance(data, result());
    }

    Reading reading() {
        return reading;
    }

    /** The periods, if it read a series. */
    Optional<TimeSeries> time() {
        return data instanceof SeriesQuestion.Timed timed ? Optional.of(timed.time()) : Optional.empty();
    }

    /** The columns of the question's first role, by those that name the groups, if there are both. */
    private String chief(Account account) {
        Function<Account.Role, String> names =
                role -> Listing.of(role.columns().stream().map(Column::name).toList());
        Account.Role first = account.role(asking.roles().get(0).argument())
                .orElseGet(() -> account.roles().get(0));
        return names.apply(first)
                + account.role("groups")
                        .filter(role -> !role.equals(first))
                        .map(role -> " by " + names.apply(role))
                        .orElse("");
    }

    @SuppressWarnings("unchecked") // The key starts with the function's name.
    private R result() {
        return (R) done.value();
    }
}
