package org.verdict.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.verdict.bench.CalcTimes.GroupTimes;
import org.verdict.bench.CalcTimes.Times;
import org.verdict.internal.Text;

/** Runs the benchmarks and their peers, and prints the tables of docs/performance.md, then any goal that was missed. */
public final class Report {
    private static final String PACKAGE = "org.verdict.bench.";
    private static final String SIMULATION = PACKAGE + "SelectionBenchmark.knppSimulation";
    private static final String LARGE_CHAIN = PACKAGE + "CusumBenchmark.largeChain";
    private static final String FEW_UNITS = PACKAGE + "LifeTestBenchmark.hundredUnits";
    private static final String MANY_UNITS = PACKAGE + "LifeTestBenchmark.millionUnits";
    private static final double NO_GOAL = Double.POSITIVE_INFINITY;

    private final List<String> missed = new ArrayList<>();

    private Report() {}

    /**
     * Takes a regular expression for the names of the benchmarks to run; none means all. "Calc" names the waits,
     * "Groups" those for many series, and "Model" the rates of Simulate My Model.
     */
    public static void main(String[] arguments) throws Exception {
        String pattern = arguments.length == 0 ? "." : arguments[0];
        System.err.println("Measuring; all benchmarks take several minutes. JMH writes to target/jmh.log.");
        Report report = new Report();
        if (Pattern.compile(pattern).matcher("Model").find()) {
            report.printModel();
        }
        try (CalcTimes calc = new CalcTimes()) {
            if (Pattern.compile(pattern).matcher("Calc").find()) {
                report.printWaits(calc);
            }
            if (Pattern.compile(pattern).matcher("Groups").find()) {
                report.printGroups(calc);
            }
            Map<String, Double> warm = Timings.warm(pattern);
            if (!warm.isEmpty()) {
                report.printPeers(warm, calc);
                report.printScaling(warm);
                report.printLibrary(warm, Timings.cold(pattern));
            }
        }
        report.missed.forEach(goal -> System.err.println("Missed: " + goal));
    }

    private void printModel() {
        header("Runs a second of a model of 200 formulas", "Calc alone", "Simulate My Model", "Ratio");
        try (SimulationRates rates = new SimulationRates()) {
            printModel("Five alternatives", rates);
            rates.addUnrelated(20_000);
            printModel("The same beside 20,000 unrelated formulas", rates);
        }
    }

    private void printModel(String work, SimulationRates rates) {
        double alone = rates.alone();
        double ours = rates.simulated("0;1;2;3;4");
        row(work, Text.rounded(alone, 2), Text.rounded(ours, 2), atLeast(0.7, work, ours / alone));
    }

    private void printWaits(CalcTimes calc) {
        header("In Calc", "First", "After an edit");
        String start = "The first formula, which starts Java";
        row(start, within(400, start, calc.firstFormula("=CUSUM_ARL(5;0.25;6;21)")), "");
        for (SampleTable sample : SampleTable.values()) {
            String table = String.format(Locale.ROOT, ", %,d rows", SampleTable.ROWS);
            printWait("`" + sample.function() + "`" + table, () -> calc.formula(sample), 2000, 500);
            printWait("The report for `" + sample.function() + "`" + table, () -> calc.report(sample), 2000, 500);
        }
        printWait("Reading `A:F` with 10,000 rows, for `VERDICT_POLL`", () -> calc.wholeColumns(10_000), NO_GOAL, 50);
        printWait("A 20 by 20 grid of two-sided ARLs", calc::grid, NO_GOAL, 1000);
    }

    private void printWait(String work, Supplier<Times> measure, double firstGoal, double laterGoal) {
        Times times = CalcTimes.overStarts(measure);
        row(work, within(firstGoal, work, times.first()), within(laterGoal, work + ", after an edit", times.later()));
    }

    private void printGroups(CalcTimes calc) throws Exception {
        header("Series of 208 weeks in one table", "First", "A second table", "After an edit");
        double peer = Peer.GLRNB.milliseconds();
        row("100, in " + Peer.GLRNB.name(), "", duration(peer), "");
        GroupTimes none = new GroupTimes(NO_GOAL, NO_GOAL, NO_GOAL);
        printGroups("100, a formula for each with `where`", calc.groups(100, Wards::formulasWithWhere), none);
        GroupTimes hundred = calc.groups(100, wards -> Wards.formulaWithBy());
        printGroups("100, one formula with `by`", hundred, new GroupTimes(peer, peer, peer / 4));
        printGroups(
                "1,000, one formula with `by`",
                calc.groups(1000, wards -> Wards.formulaWithBy()),
                new GroupTimes(12 * hundred.first(), 12 * hundred.second(), 12 * hundred.edit()));
    }

    private void printGroups(String work, GroupTimes times, GroupTimes goals) {
        row(
                work,
                within(goals.first(), work, times.first()),
                within(goals.second(), work + ", on a second table", times.second()),
                within(goals.edit(), work + ", after an edit", times.edit()));
    }

    private void printPeers(Map<String, Double> warm, CalcTimes calc) throws Exception {
        header("Work", "Peer", "Peer's time", "In Calc", "Times faster", "In the library", "Times faster");
        for (Peer peer : Peer.ALL) {
            Double ours = warm.get(PACKAGE + peer.benchmark());
            if (ours != null) {
                double theirs = peer.milliseconds();
                Optional<CalcCall> call = CalcCall.of(peer.benchmark());
                Optional<Double> inCalc = call.map(each -> calc.call(each.data(), each.formula()));
                row(
                        goalOf(PACKAGE + peer.benchmark()).work(),
                        peer.name(),
                        duration(theirs),
                        inCalc.map(Report::duration).orElse(""),
                        inCalc.map(time -> atLeast(call.get().goal(), peer.name() + ", in Calc", theirs / time))
                                .orElse(""),
                        duration(ours),
                        atLeast(peer.goal(), peer.name(), theirs / ours));
            }
        }
    }

    private void printScaling(Map<String, Double> warm) throws Exception {
        header("Measure", "Result");
        if (warm.containsKey(LARGE_CHAIN)) {
            String work = "The ARL with 206,482 states, in a heap of 100 MB";
            row(work, within(500, work, again(LARGE_CHAIN, "-Xmx100m")));
        }
        if (warm.containsKey(SIMULATION)) {
            String work = "Simulating KN++: the speed of two cores over one";
            double gain =
                    again(SIMULATION, "-XX:ActiveProcessorCount=1") / again(SIMULATION, "-XX:ActiveProcessorCount=2");
            row(work, atLeast(1.7, work, gain));
        }
        if (warm.containsKey(FEW_UNITS) && warm.containsKey(MANY_UNITS)) {
            String work = "BCa interval: the speed with a million units over that with a hundred";
            row(work, atLeast(0.33, work, warm.get(FEW_UNITS) / warm.get(MANY_UNITS)));
        }
    }

    private void printLibrary(Map<String, Double> warm, Map<String, Double> cold) throws ReflectiveOperationException {
        header("Work", "Warm", "First call");
        for (Map.Entry<String, Double> time : warm.entrySet()) {
            Goal goal = goalOf(time.getKey());
            row(
                    goal.work(),
                    within(goal.milliseconds(), goal.work(), time.getValue()),
                    duration(cold.get(time.getKey())));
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

    /** Words a time, and notes it if it is over its goal. */
    private String within(double goal, String work, double milliseconds) {
        if (milliseconds > goal) {
            missed.add(work + ": " + duration(milliseconds) + ", not " + duration(goal));
        }
        return duration(milliseconds);
    }

    /** Words a ratio, and notes it if it is under its goal. */
    private String atLeast(double goal, String work, double ratio) {
        if (ratio < goal) {
            missed.add(work + ": " + Text.rounded(ratio, 3) + " times, not " + Text.number(goal));
        }
        return Text.rounded(ratio, 2);
    }

    private static String duration(double milliseconds) {
        if (milliseconds >= 995) {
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
