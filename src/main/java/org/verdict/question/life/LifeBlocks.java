package org.verdict.question.life;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.verdict.lifetime.FailureForecast;
import org.verdict.lifetime.LifeData;
import org.verdict.lifetime.LifeEstimate;
import org.verdict.lifetime.LifeFit;
import org.verdict.lifetime.LifePoint;
import org.verdict.lifetime.LifeResult;
import org.verdict.question.life.LifeStudy.Part;
import org.verdict.sheet.declare.Block;
import org.verdict.sheet.declare.Words;
import org.verdict.table.grid.Cell;
import org.verdict.table.words.Names;

/** The outputs of {@code VERDICT_LIFE} that are tables. */
final class LifeBlocks {
    static final int MOST_PERIODS = 36;

    private static final int CURVE_ROWS = 50;

    /** How far the curve runs past the times of interest at each end, as a share of their range on a log scale. */
    private static final double MARGIN = 0.05;

    /** A B-life beyond this logarithm is left off the curve, which would overflow. */
    private static final double LARGEST_LOG = 200;

    /** A part's points are thinned to so many for the plot, and its line has half as many. */
    static final int PLOTTED_POINTS = 60;

    static final int MOST_PLOTTED = 8;

    private LifeBlocks() {}

    static Block modes(LifeStudy study) {
        Block table = Block.row(
                "mode", "failures", "distribution", "shape", "scale", "B-life", "lower", "upper", "B-life without it");
        for (Part mode : study.parts()) {
            addPart(table, mode, limit(mode.bLifeWithout()));
        }
        return table;
    }

    static Block groups(LifeStudy study) {
        Block table =
                Block.row("group", "failures", "distribution", "shape", "scale", "B-life", "lower", "upper", "units");
        for (Part group : study.parts()) {
            addPart(table, group, group.result().data().units());
        }
        return table;
    }

    /** Each line spans its own failures and its B-life. */
    static Block plot(LifeStudy study) {
        Block table = Block.row("part", "time", "plotting position", "fitted");
        for (int i = 0; i < Math.min(MOST_PLOTTED, study.parts().size()); i++) {
            Part part = study.parts().get(i);
            List<LifePoint> points = part.points();
            int shown = Math.min(PLOTTED_POINTS, points.size());
            for (int j = 0; j < shown; j++) {
                LifePoint point = points.get((int) ((long) j * (points.size() - 1) / Math.max(1, shown - 1)));
                table.add(i + 1, point.time(), point.plottingPosition(), "");
            }
            if (part.fit().isPresent()) {
                double life = part.bLife().value();
                double first = Math.min(
                                life,
                                points.isEmpty() ? life / 2 : points.get(0).time())
                        / (1 + MARGIN);
                double last = Math.max(
                                life,
                                points.isEmpty()
                                        ? life
                                        : points.get(points.size() - 1).time())
                        * (1 + MARGIN);
                for (int j = 0; j < PLOTTED_POINTS / 2; j++) {
                    double time = first * Math.pow(last / first, j / (PLOTTED_POINTS / 2.0 - 1));
                    table.add(i + 1, time, "", part.fit().get().failedBy(time / part.factor()));
                }
            }
        }
        return table;
    }

    /** A row for each whole period of a short horizon, and otherwise for each tenth of it. */
    static Block forecast(FailureForecast forecast, double horizon) {
        int periods = horizon == Math.rint(horizon) && horizon <= MOST_PERIODS ? (int) horizon : 10;
        Block table = Block.row(
                "further time", "expected", "lower", "upper", "expected so far", "lower so far", "upper so far");
        for (int period = 1; period <= periods; period++) {
            double end = horizon * period / periods;
            LifeEstimate own = forecast.between(horizon * (period - 1) / periods, end);
            LifeEstimate sum = forecast.between(0, end);
            table.add(end, own.value(), own.lower(), own.upper(), sum.value(), sum.lower(), sum.upper());
        }
        return table;
    }

    private static void addPart(Block table, Part part, Object last) {
        Optional<LifeFit> fit = part.fit();
        table.add(
                Names.asCell(part.name()),
                part.result().data().failures(),
                fit.map(model -> Words.of(model.distribution())).orElse("none"),
                fit.map(LifeFit::shape).orElse(Double.NaN),
                limit(fit.map(model -> model.scale() * part.factor()).orElse(Double.NaN)),
                limit(part.bLife().value()),
                limit(part.bLife().lower()),
                limit(part.bLife().upper()),
                last);
    }

    private static Object limit(double value) {
        return Double.isNaN(value) ? "" : Cell.limit(value);
    }

    static Block models(LifeResult result, double share) {
        Block table = Block.row(
                "distribution",
                "shape",
                "scale",
                "log-likelihood",
                "AIC",
                "B-life",
                "share failed",
                "mean",
                "in limits");
        for (LifeFit fit : result.models()) {
            table.add(
                    Words.of(fit.distribution()),
                    fit.shape(),
                    Cell.limit(fit.scale()),
                    fit.logLikelihood(),
                    fit.aic(),
                    Cell.limit(fit.quantile(share)),
                    fit.failedBy(result.time()),
                    Cell.limit(fit.mean()),
                    result.plausibleModels().contains(fit) ? 1 : 0);
        }
        return table;
    }

    static Block points(LifeResult result) {
        Block table = Block.row("time", "share failed", "plotting position", "since");
        for (LifePoint point : result.points()) {
            table.add(point.time(), point.shareFailed(), point.plottingPosition(), point.since());
        }
        return table;
    }

    /** The curve covers the failures, the last observation and both answers. */
    static Block curve(LifeStudy study) {
        LifeResult result = study.result();
        LifeData data = result.data();
        DoubleSummaryStatistics logs = DoubleStream.of(
                        data.firstFailure(),
                        data.lastTime(),
                        result.time(),
                        result.bLife().value())
                .map(Math::log)
                .filter(log -> Math.abs(log) < LARGEST_LOG)
                .summaryStatistics();
        double range = logs.getMax() > logs.getMin() ? logs.getMax() - logs.getMin() : Math.log(10);
        Block table = Block.row("time", "share failed", "lower", "upper", "hazard");
        for (int row = 0; row < CURVE_ROWS; row++) {
            double along = (1 + 2 * MARGIN) * row / (CURVE_ROWS - 1) - MARGIN;
            double time = Math.exp(logs.getMax() - (1 - along) * range);
            LifeEstimate share = result.failedBy(time);
            double hazard = study.hazard(time);
            table.add(
                    time, result.fit().isPresent() ? share.value() : Double.NaN, share.lower(), share.upper(), hazard);
        }
        return table;
    }
}
