package org.verdict.question;

import java.util.List;
import java.util.Optional;
import org.verdict.table.KeptRows;
import org.verdict.table.Reading;
import org.verdict.table.time.TimeSeries;

/** One question on one set of rows, from the moment that they have been read. */
final class Attempt<D, R> {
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

    @SuppressWarnings("unchecked") // The key starts with the function's name.
    private R result() {
        return (R) done.value();
    }
}
