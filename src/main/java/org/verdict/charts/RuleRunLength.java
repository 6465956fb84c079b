package org.verdict.charts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.verdict.internal.Distributions;
import org.verdict.internal.Simulation;
import org.verdict.monitoring.RunRules;

/** The average run length of Nelson's rules on independent standard normal values. */
final class RuleRunLength {
    private static final Map<Integer, Double> KNOWN = new ConcurrentHashMap<>();

    /** The middle of each zone, of which the outer two reach to infinity. */
    private static final double[] ZONES = {-3.5, -2.5, -1.5, -0.5, 0.5, 1.5, 2.5, 3.5};

    /** By then the chance of a signal in the next step no longer changes. */
    private static final int STEPS = 400;

    /** They give a standard error of about 1%. */
    private static final int SIMULATED = 2_000_000;

    private RuleRunLength() {}

    /** It is exact unless a rule compares neighbours. */
    static double of(int rules) {
        return KNOWN.computeIfAbsent(
                rules, any -> (rules & RunRules.OF_NEIGHBOURS) == 0 ? exact(rules) : simulated(rules));
    }

    private static double exact(int rules) {
        List<int[]> chain = chain(rules);
        double[] chances = Arrays.stream(ZONES)
                .map(Math::abs)
                .map(zone ->
                        Distributions.NORMAL.probability(zone - 0.5, zone > 3 ? Double.POSITIVE_INFINITY : zone + 0.5))
                .toArray();
        double[] running = new double[chain.size()];
        running[0] = 1;
        double length = 0;
        for (int step = 0; ; step++) {
            double[] next = new double[running.length];
            double alive = 0;
            double ended = 0;
            for (int state = 0; state < running.length; state++) {
                alive += running[state];
                for (int zone = 0; zone < ZONES.length; zone++) {
                    int to = chain.get(state)[zone];
                    if (to < 0) {
                        ended += running[state] * chances[zone];
                    } else {
                        next[to] += running[state] * chances[zone];
                    }
                }
            }
            if (step == STEPS) {
                return length + alive * alive / ended;
            }
            length += alive;
            running = next;
        }
    }

    /** For each state, the one that a point in each zone leads to, or -1 for a signal. */
    private static List<int[]> chain(int rules) {
        List<int[]> chain = new ArrayList<>();
        List<int[]> histories = new ArrayList<>(List.of(new int[0]));
        Map<Long, Integer> states = new HashMap<>(Map.of(new RunRules().state(rules), 0));
        while (chain.size() < histories.size()) {
            int[] past = histories.get(chain.size());
            int[] moves = new int[ZONES.length];
            for (int zone = 0; zone < ZONES.length; zone++) {
                int[] history = Arrays.copyOf(past, past.length + 1);
                history[past.length] = zone;
                RunRules runs = new RunRules();
                int broken = 0;
                for (int each : history) {
                    broken = add(runs, ZONES[each]) & rules;
                }
                moves[zone] = broken != 0 ? -1 : states.computeIfAbsent(runs.state(rules), any -> histories.size());
                if (moves[zone] == histories.size()) {
                    histories.add(history);
                }
            }
            chain.add(moves);
        }
        return chain;
    }

    private static double simulated(int rules) {
        ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(Simulation.random(1, 0));
        RunRules runs = new RunRules();
        int signals = 0;
        for (int i = 0; i < SIMULATED; i++) {
            if ((add(runs, normal.sample()) & rules) != 0) {
                signals++;
                runs = new RunRules();
            }
        }
        return (double) SIMULATED / signals;
    }

    private static int add(RunRules runs, double score) {
        return runs.add(score, 0, 1, Math.abs(score) > 3);
    }
}
