package org.waterloop.launcher;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class LayersTest {
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.waterloop");
    private static final String[] ENGINE = packages("model", "sparse", "hydraulics", "quality", "simulation", "study");

    private static String[] packages(String... names) {
        return Arrays.stream(names).map(name -> "org.waterloop." + name + "..").toArray(String[]::new);
    }

    @Test
    void importsRunDownwardOnly() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture()
                .layer("launcher")
                .definedBy(packages("launcher"))
                .layer("desktop")
                .definedBy(packages("desktop"))
                .layer("cli")
                .definedBy(packages("cli"))
                .layer("workspace")
                .definedBy(packages("workspace"))
                .layer("figures")
                .definedBy(packages("figures"))
                .layer("formats")
                .definedBy(packages("formats"))
                .layer("engine")
                .definedBy(ENGINE)
                .whereLayer("launcher")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("desktop")
                .mayOnlyBeAccessedByLayers("launcher")
                .whereLayer("cli")
                .mayOnlyBeAccessedByLayers("launcher")
                .whereLayer("workspace")
                .mayOnlyBeAccessedByLayers("desktop", "cli")
                .whereLayer("figures")
                .mayOnlyBeAccessedByLayers("desktop", "cli")
                .whereLayer("formats")
                .mayOnlyBeAccessedByLayers("desktop", "cli", "workspace", "figures")
                .check(CODE);
    }

    @Test
    void eachPackageOfTheEngineKnowsOnlyThoseBeforeIt() {
        for (int index = 0; index < ENGINE.length - 1; index++) {
            noClasses()
                    .that()
                    .resideInAPackage(ENGINE[index])
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(Arrays.copyOfRange(ENGINE, index + 1, ENGINE.length))
                    .check(CODE);
        }
    }

    @Test
    void noPackagesFormACycle() {
        slices().matching("org.waterloop.(**)").should().beFreeOfCycles().check(CODE);
    }

    @Test
    void theEngineTouchesNoFiles() {
        noClasses()
                .that()
                .resideInAnyPackage(ENGINE)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.io..", "java.nio.file..", "java.awt..")
                .check(CODE);
    }

    @Test
    void onlyTheDesktopKnowsJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.waterloop.desktop..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(CODE);
    }
}
