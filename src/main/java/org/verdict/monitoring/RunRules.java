package org.verdict.monitoring;

import java.util.EnumSet;
import java.util.Set;
import org.verdict.monitoring.AttributeChart.Rule;

/** Follows the points of a chart, and says which rules each breaks. A tie ends a run. */
final class RunRules {
    private static final int ON_ONE_SIDE = 9;
    private static final int IN_A_TREND = 6;
    private static final int ALTERNATING = 14;

    private double last = Double.NaN;
    private double lastSide;
    private double lastMove;
    private int onSide;
    private int inTrend;
    private int alternating;
    private boolean beyond;

    /** Takes the next point. */
    void add(double value, double centre, boolean beyondLimits) {
        double side = Math.abs(value - centre) <= 1e-12 * centre ? 0 : Math.signum(value - centre);
        double move = Double.isNaN(last) ? 0 : Math.signum(value - last);
        onSide = side == 0 ? 0 : side == lastSide ? onSide + 1 : 1;
        inTrend = move == 0 ? 1 : move == lastMove ? inTrend + 1 : 2;
        alternating = move == 0 ? 1 : move == -lastMove ? alternating + 1 : 2;
        beyond = beyondLimits;
        last = value;
        lastSide = side;
        lastMove = move;
    }

    boolean breaks(Rule rule) {
        return switch (rule) {
            case BEYOND_LIMIT -> beyond;
            case NINE_ON_A_SIDE -> onSide >= ON_ONE_SIDE;
            case SIX_RISING_OR_FALLING -> inTrend >= IN_A_TREND;
            case FOURTEEN_ALTERNATING -> alternating >= ALTERNATING;
        };
    }

    /** Those of the rules that the latest point breaks. */
    Set<Rule> broken(Set<Rule> rules) {
        Set<Rule> broken = EnumSet.noneOf(Rule.class);
        rules.stream().filter(this::breaks).forEach(broken::add);
        return broken;
    }
}
