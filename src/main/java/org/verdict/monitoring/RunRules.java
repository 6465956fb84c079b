package org.verdict.monitoring;

import org.verdict.internal.Internal;

/**
 * Follows the points of a chart, and says which of Nelson's eight rules each breaks. A tie ends a run. A set of rules
 * is a mask, whose lowest bit is rule 1.
 */
@Internal
public final class RunRules {
    /** The rules that compare neighbours, so that the zones alone do not decide them. */
    public static final int OF_NEIGHBOURS = mask(3) | mask(4);

    private static final int ON_ONE_SIDE = 9;
    private static final int IN_A_TREND = 6;
    private static final int ALTERNATING = 14;
    private static final int NEAR_THE_CENTRE = 15;
    private static final int AWAY_FROM_THE_CENTRE = 8;

    private double last = Double.NaN;
    private double lastSide;
    private double lastMove;
    private int onSide;
    private int inTrend;
    private int alternating;
    private int near;
    private int away;

    /** A bit for each recent point that lies over one or two sigma above or below the centre, the latest lowest. */
    private int aboveOne;

    private int belowOne;
    private int aboveTwo;
    private int belowTwo;

    /** The set of just one rule, by its number from 1. */
    public static int mask(int rule) {
        return 1 << (rule - 1);
    }

    /** Takes the next point, whose standard deviation is {@code sigma}, and returns all the rules that it breaks. */
    public int add(double value, double centre, double sigma, boolean beyondLimits) {
        double side = Math.abs(value - centre) <= 1e-12 * Math.abs(centre) ? 0 : Math.signum(value - centre);
        double move = Double.isNaN(last) ? 0 : Math.signum(value - last);
        onSide = side == 0 ? 0 : side == lastSide ? onSide + 1 : 1;
        inTrend = move == 0 ? 1 : move == lastMove ? inTrend + 1 : 2;
        alternating = move == 0 ? 1 : move == -lastMove ? alternating + 1 : 2;
        addToZones(side == 0 && sigma > 0 ? 0 : (value - centre) / sigma);
        last = value;
        lastSide = side;
        lastMove = move;
        return (beyondLimits ? mask(1) : 0) | brokenRuns();
    }

    private void addToZones(double score) {
        near = Math.abs(score) <= 1 ? near + 1 : 0;
        away = Math.abs(score) > 1 ? away + 1 : 0;
        aboveOne = pushed(aboveOne, score > 1, 5);
        belowOne = pushed(belowOne, score < -1, 5);
        aboveTwo = pushed(aboveTwo, score > 2, 3);
        belowTwo = pushed(belowTwo, score < -2, 3);
    }

    private int brokenRuns() {
        return (onSide >= ON_ONE_SIDE ? mask(2) : 0)
                | (inTrend >= IN_A_TREND ? mask(3) : 0)
                | (alternating >= ALTERNATING ? mask(4) : 0)
                | (completes(aboveTwo, 2) || completes(belowTwo, 2) ? mask(5) : 0)
                | (completes(aboveOne, 4) || completes(belowOne, 4) ? mask(6) : 0)
                | (near >= NEAR_THE_CENTRE ? mask(7) : 0)
                | (away >= AWAY_FROM_THE_CENTRE ? mask(8) : 0);
    }

    /** The sign of the latest point's move. */
    public double lastMove() {
        return lastMove;
    }

    /** All of the past that some rules, not {@link #OF_NEIGHBOURS}, can yet depend on, while none has been broken. */
    public long state(int rules) {
        long[] parts = {
            0,
            2L * onSide + (lastSide > 0 ? 1 : 0),
            0,
            0,
            (aboveTwo & 3) << 2 | (belowTwo & 3),
            (aboveOne & 15) << 4 | (belowOne & 15),
            near,
            away
        };
        long state = 0;
        for (int rule = 1; rule <= parts.length; rule++) {
            state = state << Byte.SIZE | ((rules & mask(rule)) == 0 ? 0 : parts[rule - 1]);
        }
        return state;
    }

    private static int pushed(int recent, boolean latest, int kept) {
        return (recent << 1 | (latest ? 1 : 0)) & ((1 << kept) - 1);
    }

    private static boolean completes(int recent, int needed) {
        return (recent & 1) == 1 && Integer.bitCount(recent) >= needed;
    }
}
