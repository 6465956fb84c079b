package org.verdict.sheet;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.verdict.question.best.BestQuestion;
import org.verdict.question.changes.ChangesQuestion;
import org.verdict.question.chart.AttributeQuestion;
import org.verdict.question.chart.ChartQuestion;
import org.verdict.question.chart.RunLengthFunctions;
import org.verdict.question.life.LifeQuestion;
import org.verdict.question.life.LifeTestPlans;
import org.verdict.question.monitor.MonitorQuestion;
import org.verdict.question.poll.PollQuestion;
import org.verdict.sheet.changepoint.ChangePointFunctions;
import org.verdict.sheet.cusum.CusumChartFunctions;
import org.verdict.sheet.cusum.CusumRunLengthFunctions;
import org.verdict.sheet.cusum.InarFunctions;
import org.verdict.sheet.declare.Declaration;
import org.verdict.sheet.lifetest.LifeTestFunctions;
import org.verdict.sheet.multinomial.MultinomialFunctions;
import org.verdict.sheet.multinomial.SurveyFunctions;
import org.verdict.sheet.pcs.PcsFunctions;
import org.verdict.sheet.planning.PlanningFunctions;
import org.verdict.sheet.selection.SelectionFunctions;
import org.verdict.sheet.selection.SelectionPlanningFunctions;

/** The one list of all spreadsheet functions, by the question that they answer. */
public enum Family {
    /** Charts of the counts or measurements in a table. */
    MONITORING(
            "Is my process still as it was?",
            MonitorQuestion.class,
            ChartQuestion.class,
            AttributeQuestion.class,
            RunLengthFunctions.class),
    /** Changes in a series in a table. */
    CHANGES("Did it change, and when?", ChangesQuestion.class),
    /** Groups or answers in a table, compared. */
    COMPARISON("Which is best?", BestQuestion.class, PollQuestion.class),
    /** Life data in a table. */
    LIFETIME("How long do they last?", LifeQuestion.class, LifeTestPlans.class),
    /** The sizes that the questions need. */
    PLANNING("How much data do I need?", PlanningFunctions.class),
    /** CUSUM charts for counts. */
    CUSUM("Monitoring counts", CusumRunLengthFunctions.class, CusumChartFunctions.class, InarFunctions.class),
    /** Bernoulli and Kim-Nelson selection. */
    SELECTION("Choosing the best system", SelectionFunctions.class, SelectionPlanningFunctions.class),
    /** Multinomial selection. */
    MULTINOMIAL("Choosing the most popular option", MultinomialFunctions.class, SurveyFunctions.class),
    /** Bounds on the probability of a correct selection. */
    PCS("How sure is a selection already made", PcsFunctions.class),
    /** Change points. */
    CHANGE_POINT("Has the level changed", ChangePointFunctions.class),
    /** Gamma life tests on grouped data. */
    LIFE_TEST("Life tests with periodic inspection", LifeTestFunctions.class),
    /** Verdict itself. */
    GENERAL("Errors and version", GeneralFunctions.class);

    private final String title;

    @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
    private final List<Class<?>> declaringClasses;

    Family(String title, Class<?>... declaringClasses) {
        this.title = title;
        this.declaringClasses = List.of(declaringClasses);
    }

    /** The functions of every family. */
    public static List<Declaration> allFunctions() {
        return Arrays.stream(values())
                .flatMap(family -> family.functions().stream())
                .toList();
    }

    /** The function of that name, in any case. */
    public static Optional<Declaration> find(String name) {
        return Arrays.stream(values())
                .flatMap(family -> family.function(name).stream())
                .findFirst();
    }

    /** The heading in the reference. */
    public String title() {
        return title;
    }

    /** Its functions, by name. */
    public List<Declaration> functions() {
        return declaringClasses.stream()
                .flatMap(type -> Declarations.in(type).stream())
                .sorted(Comparator.comparing(Declaration::name))
                .toList();
    }

    /** Its function of that name, in any case. */
    public Optional<Declaration> function(String name) {
        return declaringClasses.stream()
                .flatMap(type -> Declarations.in(type, name).stream())
                .findFirst();
    }
}
