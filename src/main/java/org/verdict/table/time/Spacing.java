package org.verdict.table.time;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.verdict.table.Steps;
import org.verdict.table.words.DateNumbers;
import org.verdict.table.words.Heading;

/**
 * The rhythm of rising dates or period numbers, from which follows which periods are absent.
 *
 * @param places the place of each date among all the periods, from 0
 * @param noun what one period is called
 * @param perWeek the periods in a week, or NaN if a week does not hold several
 * @param perYear the same for a year
 * @param next the time of the period after a given one
 */
@SuppressWarnings("ArrayRecordComponent") // There may be a million places.
record Spacing(int[] places, String noun, double perWeek, double perYear, UnaryOperator<LocalDateTime> next) {
    static final double DAYS_A_YEAR = 365.2425;
    private static final double SECONDS_A_DAY = 86_400;
    private static final int WEEK = 7;
    private static final int MONTHS = 12;
    private static final int SHORTEST_MONTH = 27;
    private static final double JITTER = 0.3;
    static final int MOST_PERIODS = 2_000_000;

    /** So many weeks without a Sunday are no accident. */
    private static final int WEEKS_TO_SEE = 3;

    /** Every row is a period, and none is absent. */
    static Spacing uneven(int count) {
        return new Spacing(IntStream.range(0, count).toArray(), "period", Double.NaN, Double.NaN, time -> time);
    }

    /** The spacing of period numbers, if it is even. Their heading may say what they count. */
    static Optional<Spacing> ofNumbers(double[] numbers, Optional<Heading> heading) {
        double usual = new Steps(numbers).median();
        boolean whole = Arrays.stream(numbers).allMatch(number -> number == Math.rint(number));
        double step =
                whole && Arrays.stream(numbers).anyMatch(number -> (number - numbers[0]) % usual != 0) ? 1 : usual;
        Heading unit = heading.orElse(DateNumbers.isYear(numbers[0]) ? Heading.YEAR : Heading.PERIOD);
        double perYear =
                switch (unit) {
                    case YEAR -> 1;
                    case QUARTER -> 4;
                    case MONTH -> MONTHS;
                    case WEEK -> DAYS_A_YEAR / WEEK;
                    case DAY -> DAYS_A_YEAR;
                    default -> Double.NaN;
                };
        String noun = step == 1 && !Double.isNaN(perYear) ? Heading.plain(unit.name()) : "period";
        return places(numbers.length, i -> (numbers[i] - numbers[0]) / step)
                .map(places -> new Spacing(
                        places, noun, unit == Heading.DAY ? WEEK / step : Double.NaN, perYear / step, time -> time));
    }

    /** The spacing of dates, given as serial numbers, if it is even. */
    static Optional<Spacing> ofDates(double[] serials, LocalDate dayZero) {
        double usual = new Steps(serials).median();
        if (usual < 1 - JITTER) {
            long seconds = Math.max(1, Math.round(usual * SECONDS_A_DAY));
            return fixed(serials, seconds / SECONDS_A_DAY, seconds == 3600 ? "hour" : "period");
        }
        double[] days = Arrays.stream(serials).map(Math::floor).toArray();
        double step = new Steps(days).median();
        LocalDate[] dates = Arrays.stream(days)
                .mapToObj(day -> dayZero.plusDays((long) day))
                .toArray(LocalDate[]::new);
        boolean fourWeekly =
                step % WEEK == 0 && days.length > 3 && Arrays.stream(days).allMatch(day -> (day - days[0]) % step == 0);
        if (step >= SHORTEST_MONTH && !fourWeekly) {
            return monthly(dates, step).or(() -> fixed(days, step, "period"));
        }
        if (step < WEEK - 1) {
            boolean everyFewDays = step > 1 && Arrays.stream(days).allMatch(day -> (day - days[0]) % step == 0);
            return everyFewDays ? fixed(days, step, "period") : daily(dates);
        }
        double weeks = Math.rint(step / WEEK);
        return fixed(days, WEEK * weeks, weeks == 1 ? "week" : "period").or(() -> fixed(days, step, "period"));
    }

    /** The number of periods, absent ones included. */
    int length() {
        return places[places.length - 1] + 1;
    }

    private static Optional<Spacing> fixed(double[] days, double step, String noun) {
        long seconds = Math.round(step * SECONDS_A_DAY);
        return places(days.length, i -> (days[i] - days[0]) / step)
                .map(places ->
                        new Spacing(places, noun, WEEK / step, DAYS_A_YEAR / step, time -> time.plusSeconds(seconds)));
    }

    private static Optional<Spacing> monthly(LocalDate[] dates, double usualDays) {
        int usual = (int) Math.max(1, Math.round(usualDays * MONTHS / DAYS_A_YEAR));
        IntToDoubleFunction months =
                i -> ChronoUnit.MONTHS.between(dates[0].withDayOfMonth(1), dates[i].withDayOfMonth(1));
        for (int step : List.of(usual, 1)) {
            Optional<int[]> places = places(dates.length, i -> months.applyAsDouble(i) / step);
            if (places.isPresent()) {
                String noun = step == 1 ? "month" : step == 3 ? "quarter" : step == MONTHS ? "year" : "period";
                return Optional.of(new Spacing(
                        places.get(), noun, Double.NaN, (double) MONTHS / step, time -> time.plusMonths(step)));
            }
        }
        return Optional.empty();
    }

    /** Days of the week that never occur are not periods, so a Friday is followed by a Monday. */
    private static Optional<Spacing> daily(LocalDate[] dates) {
        Set<DayOfWeek> open = EnumSet.noneOf(DayOfWeek.class);
        Arrays.stream(dates).forEach(date -> open.add(date.getDayOfWeek()));
        boolean weekdays = open.equals(EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY));
        if (!weekdays && dates.length < WEEKS_TO_SEE * open.size()) {
            open.addAll(EnumSet.allOf(DayOfWeek.class));
        }
        LocalDate monday = dates[0].with(DayOfWeek.MONDAY);
        List<DayOfWeek> week = List.copyOf(open);
        IntToDoubleFunction place = i -> ChronoUnit.WEEKS.between(monday, dates[i]) * (double) week.size()
                + week.indexOf(dates[i].getDayOfWeek());
        UnaryOperator<LocalDateTime> next = time -> {
            LocalDateTime day = time.plusDays(1);
            while (!open.contains(day.getDayOfWeek())) {
                day = day.plusDays(1);
            }
            return day;
        };
        return places(dates.length, i -> place.applyAsDouble(i) - place.applyAsDouble(0))
                .map(places -> new Spacing(places, "day", week.size(), DAYS_A_YEAR * week.size() / WEEK, next));
    }

    /** The whole places near these, if they are distinct, and either fill half the span or mostly follow each other. */
    private static Optional<int[]> places(int count, IntToDoubleFunction exact) {
        int[] places = new int[count];
        int neighbours = 0;
        double most = Math.min(MOST_PERIODS, 1000 + 20.0 * count);
        for (int i = 1; i < count; i++) {
            double place = exact.applyAsDouble(i);
            places[i] = (int) Math.rint(place);
            if (!(place <= most) || Math.abs(place - places[i]) > JITTER || places[i] <= places[i - 1]) {
                return Optional.empty();
            }
            neighbours += places[i] == places[i - 1] + 1 ? 1 : 0;
        }
        return 2 * count > places[count - 1] || 2 * neighbours >= count - 1 ? Optional.of(places) : Optional.empty();
    }
}
