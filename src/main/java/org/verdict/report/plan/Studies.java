package org.verdict.report.plan;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.verdict.internal.Text;
import org.verdict.report.plan.Study.Figure;
import org.verdict.report.plan.Study.Setting;
import org.verdict.report.plan.Study.Side;

/** The kinds of study. Each is made of the functions that a user could type. */
final class Studies {
    private static final Setting GROUPS = number("groups", "Number of groups", 3);
    private static final Setting POWER = share("power", "Chance of proving it", 0.8);
    private static final Setting CONFIDENCE = share("confidence", "Confidence", 0.95);
    private static final Setting CORRELATION = number("correlation", "Correlation within blocks, if paired", 0);
    private static final Setting AUTOCORRELATION = number("autocorrelation", "Autocorrelation", 0);
    private static final Setting SHAPE = number("shape", "Weibull shape (wear is 2 to 4)", 2);
    private static final double[] MULTIPLES = {0.5, 0.625, 0.75, 0.875, 1, 1.25, 1.5, 2};
    private static final Side BY_POWER = new Side("power", "chance", each("%s", 0.5, 0.8, 0.9, 0.95));
    private static final String PICK_OR_PROVE =
            "Picking takes whichever is ahead and says nothing of how sure that is; proving also rules out every"
                    + " rival, which as a rule takes more data. ";

    static final List<Study> ALL = List.of(best(), rates(), poll(), changes(), life(), demonstration(), cusum());

    private Studies() {}

    private static Study best() {
        return new Study(
                "best",
                "Compare groups by a measurement",
                List.of(
                        GROUPS,
                        number("lead", "Lead of the best group", 5),
                        number("sd", "Standard deviation within a group", 10),
                        POWER,
                        CONFIDENCE,
                        CORRELATION),
                List.of(
                        whole(
                                "n",
                                "Results per group to prove the best",
                                "VERDICT_BEST_N({groups};{lead};{sd};" + byName("power", "confidence", "correlation")
                                        + ")"),
                        whole("all", "Results of all groups together", "{groups}*{n}"),
                        whole(
                                "pick",
                                "Results per group to pick the best",
                                "PCS_N({groups};1;ABS({lead});{sd}*SQRT(1-{correlation});{confidence})"),
                        // Kim and Nelson's h squared, for a first stage of 10. A rival's gap meets the boundary at
                        // about early.
                        whole("h", "", "9*((2*(1-{confidence})/({groups}-1))^(-2/9)-1)"),
                        whole(
                                "early",
                                "To pick it, stopping early, roughly",
                                "MAX(10;{h}*(1-{correlation})*({sd}/{lead})^2/1.5)")),
                List.of(
                        "To prove which of {groups} groups is best, take {n} results of each: a lead of {lead}"
                                + " then gives a winner in {power} of studies.",
                        "To pick the best without proof, and be right {confidence} of the time, take {pick} of each."),
                PICK_OR_PROVE + "The plan is for roughly normal results, with one group ahead of all the others by the"
                        + " lead. Ask Which Is Best? once, when all are in. To stop early, use KN_SELECT with n0=10.",
                new Side("lead", "", each("{lead}*%s", MULTIPLES)),
                BY_POWER);
    }

    private static Study rates() {
        return new Study(
                "rates",
                "Compare groups by a pass/fail rate",
                List.of(
                        GROUPS,
                        share("rate", "Rate of the other groups", 0.1),
                        share("lead", "Lead of the best, in points (+ or -)", 0.04),
                        POWER,
                        CONFIDENCE,
                        CORRELATION),
                List.of(
                        whole(
                                "n",
                                "Trials per group to prove the best",
                                "VERDICT_BEST_N({groups};{lead};;{rate};" + byName("power", "confidence", "correlation")
                                        + ")"),
                        whole("all", "Trials of all groups together", "{groups}*{n}"),
                        new Figure("best", "", "100*({rate}+{lead})", 4),
                        whole("rival", "", "IF({lead}>0;{rate};1-{rate})"),
                        whole(
                                "pick",
                                "Trials per group to pick the best",
                                "BERNOULLI_N({groups};ABS({lead});{confidence};{rival})"),
                        whole("odds", "", "({rival}+ABS({lead}))/(1-{rival}-ABS({lead}))*(1-{rival})/{rival}"),
                        whole(
                                "early",
                                "To pick it, stopping early, on average",
                                "IF({pick}*{groups}>100000;NA();" + "BERNOULLI_SIM(\"paulson\";"
                                        + "BERNOULLI_CONFIG({groups};{rival}+ABS({lead});ABS({lead}));"
                                        + "{odds};{confidence};\"expected_total\";;;300)/{groups})")),
                List.of(
                        "To prove which of {groups} groups is best, take {n} trials of each: {best}% against"
                                + " {rate} then gives a winner in {power} of studies.",
                        "To pick the best without proof, and be right {confidence} of the time, take {pick} of each."),
                PICK_OR_PROVE + "The plan is for one group ahead of all the others by the lead. Ask Which Is Best?"
                        + " once, when all are in. To stop early, use PAULSON_SELECT. Only the proof gains by"
                        + " pairing here.",
                new Side("lead", "", each("{lead}*%s", MULTIPLES)),
                BY_POWER);
    }

    private static Study poll() {
        String deviate = "NORMSINV((1+{confidence})/2)";
        return new Study(
                "poll",
                "Run a poll",
                List.of(
                        share("first", "Share of the favourite", 0.4),
                        share("second", "Share of the runner-up", 0.3),
                        number("rivals", "Options with the runner-up's share", 1),
                        POWER,
                        CONFIDENCE,
                        share("margin", "Margin of error wanted", 0.03)),
                List.of(
                        whole(
                                "n",
                                "Answers to prove the lead",
                                "VERDICT_POLL_N({first};{second};" + byName("power", "confidence", "rivals") + ")"),
                        new Figure("error", "Margin of error then, in points", "100*" + deviate + "/2/SQRT({n})", 1),
                        whole("sized", "Answers for the margin wanted", "ROUNDUP((" + deviate + "/2/{margin})^2;0)"),
                        whole("counted", "", "{first}+{rivals}*{second}"),
                        whole("most", "", "MULTINOMIAL_N({rivals}+1;{first}/{second};{confidence})"),
                        whole("pick", "Answers to pick the favourite", "ROUNDUP({most}/{counted}-0.000001;0)"),
                        whole(
                                "early",
                                "To pick it, stopping early, on average",
                                "IF({most}*{rivals}>5000;NA();"
                                        + "MULTINOMIAL_BG({rivals}+1;{first}/{second};{confidence};"
                                        + "\"expected_n\";;;1000)/{counted})")),
                List.of(
                        "To prove the lead, get {n} answers: {first} against {second} then gives a winner in"
                                + " {power} of polls.",
                        "Each share then has a margin of error of at most {error} points.",
                        "To pick the favourite without proof, and be right {confidence} of the time, get {pick}."),
                PICK_OR_PROVE + "The plan is for a random sample, with any other options well behind. Ask Which Answer"
                        + " Leads? once, when all are in. To stop early, use MULTINOMIAL_SELECT with \"BG\".",
                new Side("second", "", each("MAX(0;{first}-({first}-{second})*%s)", MULTIPLES)),
                BY_POWER);
    }

    private static Study changes() {
        return new Study(
                "changes",
                "Find a change in a series",
                List.of(
                        number("step", "Size of the step", 10),
                        number("sd", "Standard deviation of the values", 10),
                        AUTOCORRELATION,
                        share("power", "Chance of finding it", 0.8)),
                List.of(
                        whole(
                                "n",
                                "Values on each side of the step",
                                "VERDICT_CHANGES_N({step}/{sd};{autocorrelation};" + byName("power") + ")"),
                        whole("all", "Values in all", "2*{n}")),
                List.of("To find a step of {step}, take {n} values before it and {n} after: it is then found in"
                        + " {power} of series."),
                "The plan is for one step at a date that you do not know, in a series with no trend or season."
                        + " Values that follow one another closely (autocorrelation) say less each. Ask Did It"
                        + " Change, and When?",
                new Side("step", "", each("{step}*%s", MULTIPLES)),
                BY_POWER);
    }

    private static Study life() {
        String units = "VERDICT_LIFE_N({factor};{shape};" + byName("share_failing", "percent", "confidence");
        return new Study(
                "life",
                "Estimate a life by a test",
                List.of(
                        number("factor", "Upper limit over lower limit", 2),
                        SHAPE,
                        share("share_failing", "Share that fails during the test", 0.5),
                        number("inspections", "Inspections (0 for exact times)", 5),
                        number("percent", "B-life (10 for B10)", 10),
                        CONFIDENCE),
                List.of(
                        whole("n", "Units to test", units + ";{inspections})"),
                        whole("failures", "Failures to expect", "{n}*{share_failing}"),
                        whole("exact", "Units if failure times are exact", units + ")"),
                        new Figure(
                                "length",
                                "Length of the test, in B-lives",
                                "(LN(1-{share_failing})/LN(1-{percent}/100))^(1/{shape})",
                                1)),
                List.of(
                        "Test {n} units until {share_failing} have failed: the upper limit of the B{percent} life"
                                + " is then typically {factor} times the lower.",
                        "That takes about {length} times the B{percent} life."),
                "Half of all tests give narrower limits, and half wider. The inspections are evenly spaced. Ask"
                        + " How Long Do They Last? with the distribution set to Weibull; left to choose one, it"
                        + " gives wider limits.",
                new Side("factor", "", each("1+({factor}-1)*%s", MULTIPLES)),
                new Side("inspections", "inspections", each("%s", 3, 5, 10, 30)));
    }

    private static Study demonstration() {
        return new Study(
                "demonstration",
                "Demonstrate a reliability",
                List.of(
                        share("reliability", "Reliability to show", 0.95),
                        CONFIDENCE,
                        number("lifetimes", "Length of the test, in lifetimes", 1),
                        number("failures", "Failures allowed", 0),
                        number(SHAPE.name(), SHAPE.label(), 1)),
                List.of(
                        whole(
                                "n",
                                "Units to test",
                                "LIFE_TEST_N({reliability};{confidence};" + byName("lifetimes", "shape", "failures")
                                        + ")"),
                        new Figure(
                                "needed",
                                "Reliability to pass 8 tests in 10, %",
                                "100*(1-BETAINV(0.2;{failures}+1;{n}-{failures}))^(1/{lifetimes}^{shape})",
                                3)),
                List.of(
                        "Test {n} units for {lifetimes} times the required life. If no more than {failures} fail,"
                                + " a reliability of {reliability} is shown with {confidence} confidence.",
                        "To pass 8 such tests in 10, the true reliability must be {needed}%."),
                "A product that only just meets the target seldom passes; allowing failures costs units, and"
                        + " makes a good product likelier to pass. A test of other than one lifetime relies on"
                        + " the Weibull shape, and a longer one is too easy if that is set too high.",
                new Side("lifetimes", "", each("{lifetimes}*%s", 0.5, 0.75, 1, 1.25, 1.5, 2, 2.5, 3)),
                new Side("failures", "failed at most", each("%s", 0, 1, 2, 3)));
    }

    private static Study cusum() {
        String design = "CUSUM_DESIGN({mean};{autocorrelation};{target_arl};%s;"
                + "IF({up};\"upper\";\"lower\");{up}*{k};(1-{up})*{k})";
        return new Study(
                "cusum",
                "Watch counts with a CUSUM chart",
                List.of(
                        number("mean", "Usual count in a period", 4),
                        number("shifted_mean", "Count to be caught quickly", 6),
                        number("target_arl", "Periods between false alarms", 500),
                        AUTOCORRELATION),
                List.of(
                        new Figure(
                                "delay",
                                "Periods until the alarm, on average",
                                "CUSUM_ARL_STEADY({mean};{shifted_mean};{autocorrelation};"
                                        + "{up}*{k};{up}*{h};(1-{up})*{k};(1-{up})*{h})",
                                1),
                        whole("up", "", "IF({shifted_mean}>{mean};1;0)"),
                        new Figure(
                                "k",
                                "Reference value k",
                                "CUSUM_K({mean};{shifted_mean};IF(ABS({shifted_mean}-{mean})<2;1;0))",
                                2),
                        new Figure("h", "Decision interval h", design.formatted(""), 2),
                        whole("arl", "Its periods between false alarms", design.formatted("\"arl\""))),
                List.of(
                        "A shift from {mean} to {shifted_mean} is caught after {delay} periods on average, by a"
                                + " chart with k = {k} and h = {h}.",
                        "It gives a false alarm every {arl} periods on average."),
                "The chart watches one direction, for Poisson counts whose usual mean is known; CUSUM_CHART draws"
                        + " it. If the mean must be learnt from your own counts, ask Is My Process Still as It Was?",
                new Side("shifted_mean", "", each("{mean}*({shifted_mean}/{mean})^%s", 0.5, 0.75, 1, 1.25, 1.5, 2)),
                new Side("target_arl", "to a false alarm", each("{target_arl}*%s", 0.2, 1, 2)));
    }

    private static Setting number(String name, String label, double usual) {
        return new Setting(name, label, usual, false);
    }

    private static Setting share(String name, String label, double usual) {
        return new Setting(name, label, usual, true);
    }

    private static Figure whole(String name, String label, String formula) {
        return new Figure(name, label, formula, 0);
    }

    /** Given by position, a 0 would be taken for an empty cell, and so silently for the default. */
    private static String byName(String... settings) {
        return Stream.of(settings).map("\"%1$s=\"&{%1$s}"::formatted).collect(Collectors.joining(";"));
    }

    private static List<String> each(String formula, double... values) {
        return DoubleStream.of(values)
                .mapToObj(value -> Text.format(formula, value))
                .toList();
    }
}
