package org.verdict.table;

import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.verdict.table.layout.Outline;
import org.verdict.table.words.ClockText;

/** Times are read as the clock showed them, unless their zones show that this would misplace them. */
final class ZoneShift {
    private ZoneShift() {}

    /**
     * The offset to read all of a column's times in: its first, if the clock changes and the true times are in another
     * order or more evenly spaced, as hourly ones are. Daily ones stay at their time of day.
     */
    static Optional<ZoneOffset> of(Column column, Function<String, Optional<LocalDateTime>> clock) {
        List<String> texts = IntStream.range(0, column.size())
                .mapToObj(column::text)
                .filter(Objects::nonNull)
                .toList();
        int[] sample = Outline.sample(IntStream.range(0, texts.size()).toArray());
        if (Arrays.stream(sample)
                        .mapToObj(i -> offset(texts.get(i)))
                        .flatMap(Optional::stream)
                        .distinct()
                        .count()
                < 2) {
            return Optional.empty();
        }
        List<OffsetDateTime> times = texts.stream()
                .flatMap(text ->
                        offset(text).flatMap(offset -> clock.apply(text).map(time -> time.atOffset(offset))).stream())
                .toList();
        List<OffsetDateTime> sorted = times.stream().distinct().sorted().toList();
        Steps truly = new Steps(
                sorted.stream().mapToDouble(OffsetDateTime::toEpochSecond).toArray());
        Steps shown = new Steps(sorted.stream()
                .mapToDouble(time -> time.toLocalDateTime().toEpochSecond(ZoneOffset.UTC))
                .toArray());
        boolean misplaced =
                shown.share(step -> step <= 0) > truly.share(step -> step <= 0) || evenness(truly) > evenness(shown);
        return sorted.stream().findFirst().filter(any -> misplaced).map(OffsetDateTime::getOffset);
    }

    /** The time in the text, as a clock at that offset shows it. */
    static LocalDateTime at(ZoneOffset common, String text, LocalDateTime shown) {
        return offset(text)
                .map(own -> shown.atOffset(own).withOffsetSameInstant(common).toLocalDateTime())
                .orElse(shown);
    }

    private static Optional<ZoneOffset> offset(String text) {
        return ClockText.parse(text).flatMap(ClockText::offset);
    }

    private static double evenness(Steps steps) {
        double usual = steps.median();
        return steps.share(step -> step == usual);
    }
}
