package org.verdict.question.changes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.verdict.changes.Changes;
import org.verdict.changes.Changes.Phase;
import org.verdict.internal.Text;
import org.verdict.table.time.TimeSeries;

/**
 * The course of the phases in words: where the level began, its lowest and highest, any setback between them, and where
 * it ended.
 */
final class Story {
    /** A move by less than this share of the range is not told. */
    private static final double SLIGHT = 0.1;

    private final TimeSeries series;
    private final LevelText levels;
    private final List<Point> points = new ArrayList<>();
    private final double range;

    /** A level, and the first and last period in which it held. */
    private record Point(int first, int last, double level) {}

    Story(TimeSeries series, Changes found, LevelText levels) {
        this.series = series;
        this.levels = levels;
        List<Point> all = found.phases().stream().flatMap(Story::points).toList();
        Point lowest = Collections.min(all, Comparator.comparingDouble(Point::level));
        Point highest = Collections.max(all, Comparator.comparingDouble(Point::level));
        range = highest.level - lowest.level;
        points.addAll(Stream.of(lowest, highest)
                .sorted(Comparator.comparingInt(Point::first))
                .toList());
        points.addAll(1, setback(all.subList(all.indexOf(points.get(0)), all.indexOf(points.get(1)) + 1)));
        if (Math.abs(all.get(0).level - points.get(0).level) > SLIGHT * range) {
            points.add(0, all.get(0));
        }
        Point end = all.get(all.size() - 1);
        if (Math.abs(end.level - points.get(points.size() - 1).level) > SLIGHT * range) {
            points.add(end);
        }
    }

    /** The two ends of the largest move against the way from the first point to the last, unless it is slight. */
    private List<Point> setback(List<Point> way) {
        double sign = Math.signum(way.get(way.size() - 1).level - way.get(0).level);
        List<Point> ends = List.of();
        double largest = SLIGHT * range;
        Point furthest = way.get(0);
        for (Point point : way) {
            double back = sign * (furthest.level - point.level);
            if (back > largest) {
                largest = back;
                ends = List.of(furthest, point);
            }
            furthest = back < 0 ? point : furthest;
        }
        return ends;
    }

    private static Stream<Point> points(Phase phase) {
        return phase.start() == phase.end()
                ? Stream.of(new Point(phase.first(), phase.last(), phase.start()))
                : Stream.of(
                        new Point(phase.first(), phase.first(), phase.start()),
                        new Point(phase.last(), phase.last(), phase.end()));
    }

    /** From the lowest level to the highest. */
    double range() {
        return range;
    }

    /** From the first level that is told to the last. */
    double wholeMove() {
        return points.get(points.size() - 1).level - points.get(0).level;
    }

    /** The last move that is told. */
    double latestMove() {
        return points.get(points.size() - 1).level - points.get(points.size() - 2).level;
    }

    /** Such as "rose from about 20 in 1990 to 140 in 2005, then fell to 90 in 2020". */
    String told() {
        StringBuilder text = new StringBuilder();
        for (int k = 1; k < points.size(); k++) {
            String verb = points.get(k).level > points.get(k - 1).level ? "rose" : "fell";
            text.append(
                    k == 1
                            ? Text.format("%s from %sabout %s", verb, levels.measure(), at(points.get(0), levels.per()))
                            : (k == points.size() - 1 ? ", then " : ", ") + verb);
            text.append(" to ").append(at(points.get(k), ""));
        }
        return text.toString();
    }

    private String at(Point point, String unit) {
        return levels.level(point.level, range) + unit + " "
                + (point.first == point.last
                        ? series.when(point.first)
                        : Text.format("(%s to %s)", series.label(point.first), series.label(point.last)));
    }
}
