package org.verdict.question.life;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import org.verdict.lifetime.LifeData;
import org.verdict.lifetime.LifeEstimate;
import org.verdict.lifetime.LifeFit;
import org.verdict.lifetime.LifePoint;
import org.verdict.lifetime.LifeResult;
import org.verdict.sheet.declare.Block;
import org.verdict.sheet.declare.Words;
import org.verdict.table.grid.Cell;

/** The outputs of {@code VERDICT_LIFE} that are tables. */
final class LifeBlocks {
    private static final int CURVE_ROWS = 50;

    /** How far the curve runs past the times of interest at each end, as a share of their range on a log scale. */
    private static final double MARGIN = 0.05;

    /** A B-life beyond this logarithm is left off the curve, which would overflow. */
    private static final double LARGEST_LOG = 200;

    private LifeBlocks() {}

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
    static Block curve(LifeResult result, LifeData data) {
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
            double hazard = result.fit().map(fit -> fit.hazard(time)).orElse(Double.NaN);
            table.add(
                    time, result.fit().isPresent() ? share.value() : Double.NaN, share.lower(), share.upper(), hazard);
        }
        return table;
    }
}
