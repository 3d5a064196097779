package org.torsa.jobs;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.torsa");

    @Test
    void packagesAreFreeOfCycles() {
        slices().matching("org.torsa.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void packagesAreNamedForThings() {
        noClasses()
                .should()
                .resideInAnyPackage("..util..", "..common..", "..impl..")
                .check(PRODUCT);
    }

    @Test
    void theSolverKnowsNothingOfFilesOrSpark() {
        classes()
                .that()
                .resideInAPackage("org.torsa.solver..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "org.torsa.solver..",
                        "java.lang..",
                        "java.math",
                        "java.util..",
                        "org.apache.commons.math3..",
                        "org.locationtech.jts..",
                        "org.jspecify..")
                .check(PRODUCT);
    }

    @Test
    void jobsUseOnlyTheSolversInterface() {
        noClasses()
                .that()
                .resideInAPackage("org.torsa.jobs..")
                .should()
                .dependOnClassesThat(resideInAPackage("org.torsa.solver..")
                        .and(not(resideInAnyPackage(
                                "org.torsa.solver",
                                "org.torsa.solver.material",
                                "org.torsa.solver.section",
                                "org.torsa.solver.model",
                                "org.torsa.solver.spi"))))
                .check(PRODUCT);
    }
}
