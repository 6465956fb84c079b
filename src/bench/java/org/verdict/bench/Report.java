package org.verdict.bench;

import java.util.Map;
import java.util.regex.Pattern;
import org.verdict.internal.Text;

/** Runs the benchmarks and their peers, and prints the tables of docs/performance.md. */
public final class Report {
    private static final String PACKAGE = "org.verdict.bench.";
    private static final String SIMULATION = PACKAGE + "SelectionBenchmark.knppSimulation";
    private static final String LARGE_CHAIN = PACKAGE + "CusumBenchmark.largeChain";
    private static final String FEW_UNITS = PACKAGE + "LifeTestBenchmark.hundredUnits";
    private static final String MANY_UNITS = PACKAGE + "LifeTestBenchmark.millionUnits";

    private Report() {}

    /** Takes a regular expression for the names of the benchmarks to run; none means all. */
    public static void main(String[] arguments) throws Exception {
        String pattern = arguments.length == 0 ? "." : arguments[0];
        System.err.println("Measuring; all benchmarks take several minutes. JMH writes to target/jmh.log.");
        Map<String, Double> warm = Timings.warm(pattern);
        printPeers(warm);
        printOtherGoals(warm);
        Map<String, Double> cold = Timings.cold(pattern);
        header("Work", "Warm", "First call", "Goal");
        for (Map.Entry<String, Double> time : warm.entrySet()) {
            Goal goal = goalOf(time.getKey());
            double limit = goal.milliseconds();
            row(
                    goal.work(),
                    duration(time.getValue()),
                    duration(cold.get(time.getKey())),
                    limit == 0 ? "" : judge(duration(limit), time.getValue() <= limit));
        }
    }

    private static void printPeers(Map<String, Double> warm) throws Exception {
        header("Work", "Peer", "Peer's time", "Verdict", "Times faster", "Goal");
        for (Peer peer : Peer.ALL) {
            Double ours = warm.get(PACKAGE + peer.benchmark());
            if (ours != null) {
                double theirs = peer.milliseconds();
                row(
                        goalOf(PACKAGE + peer.benchmark()).work(),
                        peer.name(),
                        duration(theirs),
                        duration(ours),
                        Text.rounded(theirs / ours, 2),
                        judge(Text.number(peer.goal()), theirs / ours >= peer.goal()));
            }
        }
    }

    private static void printOtherGoals(Map<String, Double> warm) throws Exception {
        header("Measure", "Result", "Goal");
        if (warm.containsKey(LARGE_CHAIN)) {
            CalcGrid calc = CalcGrid.measure();
            row(
                    "In Calc: recalculating a 20 by 20 grid of two-sided ARLs",
                    duration(calc.grid()),
                    judge("1 s", calc.grid() < 1000));
            row("In Calc: the same grid for the first time after start-up", duration(calc.firstGrid()), "");
            row("In Calc: the first formula, which starts Java", duration(calc.firstFormula()), "");
            double confined = again(LARGE_CHAIN, "-Xmx100m");
            row(
                    "The ARL with 206,482 states, in a heap of 100 MB",
                    duration(confined),
                    judge("500 ms", confined <= 500));
        }
        if (warm.containsKey(SIMULATION)) {
            double gain =
                    again(SIMULATION, "-XX:ActiveProcessorCount=1") / again(SIMULATION, "-XX:ActiveProcessorCount=2");
            row(
                    "Simulating KN++: the speed of two cores over one",
                    Text.rounded(gain, 3),
                    judge("1.7 or more", gain >= 1.7));
        }
        if (warm.containsKey(FEW_UNITS) && warm.containsKey(MANY_UNITS)) {
            double cost = warm.get(MANY_UNITS) / warm.get(FEW_UNITS);
            row(
                    "BCa interval: the time for a million units over that for a hundred",
                    Text.rounded(cost, 2),
                    judge("3 or less", cost <= 3));
        }
    }

    /** With one collector throughout, since the JVM would choose another for a single core. */
    private static double again(String benchmark, String jvmOption) throws Exception {
        return Timings.warm(Pattern.quote(benchmark) + "$", jvmOption, "-XX:+UseG1GC")
                .get(benchmark);
    }

    private static Goal goalOf(String benchmark) throws ReflectiveOperationException {
        int dot = benchmark.lastIndexOf('.');
        return Class.forName(benchmark.substring(0, dot))
                .getMethod(benchmark.substring(dot + 1))
                .getAnnotation(Goal.class);
    }

    private static String judge(String goal, boolean met) {
        return met ? goal : goal + ", **missed**";
    }

    private static String duration(double milliseconds) {
        if (milliseconds >= 1000) {
            return Text.rounded(milliseconds / 1000, 2) + " s";
        }
        return milliseconds < 0.1
                ? Text.rounded(1000 * milliseconds, 2) + " µs"
                : Text.rounded(milliseconds, 2) + " ms";
    }

    private static void header(String... titles) {
        System.out.println();
        row(titles);
        System.out.println("|---".repeat(titles.length) + "|");
    }

    private static void row(String... cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }
}
