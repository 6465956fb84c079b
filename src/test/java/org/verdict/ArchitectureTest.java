package org.verdict;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass.Predicates;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.verdict.report.Topic;
import org.verdict.sheet.Family;

class ArchitectureTest {
    static final JavaClasses CLASSES = new ClassFileImporter().importPath(Path.of("target", "classes"));
    static final String[] PAPERS = {
        "org.verdict.cusum", "org.verdict.selection", "org.verdict.multinomial",
        "org.verdict.pcs", "org.verdict.changepoint", "org.verdict.lifetest"
    };
    static final String[] METHODS = Stream.concat(
                    Stream.of(PAPERS),
                    Stream.of("monitoring", "charts", "changes", "comparison", "poll", "lifetime", "planning")
                            .map("org.verdict.%s.."::formatted))
            .toArray(String[]::new);
    private static final String[] SHARED = {"org.verdict.numerics", "org.verdict.internal.."};

    @Test
    void importsPointOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("tools")
                .definedBy("org.verdict.tools..")
                .layer("uno")
                .definedBy("org.verdict.uno..")
                .layer("subjects")
                .definedBy("org.verdict.question.*..")
                .layer("report")
                .definedBy("org.verdict.report..")
                .layer("sheet")
                .definedBy("org.verdict.sheet..", "org.verdict.question")
                .layer("table")
                .definedBy("org.verdict.table..")
                .layer("methods")
                .definedBy(METHODS)
                .layer("simulation")
                .definedBy("org.verdict.simulation")
                .layer("shared")
                .definedBy(SHARED)
                .whereLayer("tools")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("uno")
                .mayOnlyAccessLayers("report", "sheet", "table", "simulation", "shared")
                .whereLayer("subjects")
                .mayOnlyAccessLayers("report", "sheet", "table", "methods", "shared")
                .whereLayer("report")
                .mayOnlyAccessLayers("sheet", "table", "simulation", "shared")
                .whereLayer("sheet")
                .mayOnlyAccessLayers("table", "methods", "shared")
                .whereLayer("table")
                .mayOnlyAccessLayers("shared")
                .whereLayer("methods")
                .mayOnlyAccessLayers("shared")
                .whereLayer("simulation")
                .mayOnlyAccessLayers("shared")
                .whereLayer("shared")
                .mayNotAccessAnyLayer()
                .ignoreDependency(Predicates.belongToAnyOf(Family.class, Topic.class), alwaysTrue())
                .ensureAllClassesAreContainedInArchitecture()
                .check(CLASSES);
    }

    @Test
    void thePapersMethodsAreIndependent() {
        slices().matching("org.verdict.(*)")
                .should()
                .notDependOnEachOther()
                .ignoreDependency(Predicates.resideInAPackage("org.verdict.."), Predicates.resideInAnyPackage(SHARED))
                .check(CLASSES.that(Predicates.resideInAnyPackage(PAPERS)));
    }

    @Test
    void theSheetPackagesHaveNoCycles() {
        slices().matching("org.verdict.sheet.(*)..").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void onlyTheBridgeAndTheToolsKnowUno() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.verdict.uno..", "org.verdict.tools..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.sun.star..")
                .check(CLASSES);
    }
}
