package org.verdict.sheet;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The one list of all spreadsheet functions, by the question that they answer. */
public enum Family {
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

    @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable, and a declaration never changes.
    private final List<Declaration> functions;

    Family(String title, Class<?>... declaringClasses) {
        this.title = title;
        this.functions = Arrays.stream(declaringClasses)
                .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
                .filter(method -> method.isAnnotationPresent(SheetFunction.class))
                .map(Declaration::new)
                .sorted(Comparator.comparing(Declaration::name))
                .toList();
    }

    /** The functions of every family. */
    public static List<Declaration> allFunctions() {
        return Arrays.stream(values())
                .flatMap(family -> family.functions.stream())
                .toList();
    }

    /** The function of that name, in any case. */
    public static Optional<Declaration> find(String name) {
        return allFunctions().stream()
                .filter(function -> function.name().equalsIgnoreCase(name))
                .findFirst();
    }

    /** The heading in the reference. */
    public String title() {
        return title;
    }

    /** Its functions, by name. */
    public List<Declaration> functions() {
        return functions;
    }
}
