package org.verdict;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass.Predicates;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    static final JavaClasses CLASSES = new ClassFileImporter().importPath(Path.of("target", "classes"));
    static final String[] METHODS = {
        "org.verdict.cusum", "org.verdict.selection", "org.verdict.multinomial",
        "org.verdict.pcs", "org.verdict.changepoint", "org.verdict.lifetest"
    };

    @Test
    void importsPointOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("tools")
                .definedBy("org.verdict.tools..")
                .layer("uno")
                .definedBy("org.verdict.uno..")
                .layer("sheet")
                .definedBy("org.verdict.sheet..")
                .layer("methods")
                .definedBy(METHODS)
                .layer("numerics")
                .definedBy("org.verdict.numerics")
                .whereLayer("tools")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("uno")
                .mayOnlyAccessLayers("sheet", "numerics")
                .whereLayer("sheet")
                .mayOnlyAccessLayers("methods", "numerics")
                .whereLayer("methods")
                .mayOnlyAccessLayers("numerics")
                .whereLayer("numerics")
                .mayNotAccessAnyLayer()
                .ensureAllClassesAreContainedInArchitecture()
                .check(CLASSES);
    }

    @Test
    void methodPackagesAreIndependent() {
        slices().matching("org.verdict.(*)")
                .should()
                .notDependOnEachOther()
                .ignoreDependency(
                        Predicates.resideInAPackage("org.verdict.."), Predicates.resideInAPackage("..numerics"))
                .check(CLASSES.that(Predicates.resideInAnyPackage(METHODS)));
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

    @Test
    void theLibraryNeedsNoCache() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.verdict.sheet")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.github.benmanes..")
                .check(CLASSES);
    }
}
