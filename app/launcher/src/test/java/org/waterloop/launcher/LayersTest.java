package org.waterloop.launcher;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAccess;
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

    private static final java.util.regex.Pattern SYSTEM_DEPENDENT = java.util.regex.Pattern.compile(String.join(
            "|",
            "String\\.(toLowerCase|toUpperCase|getBytes)\\(\\)",
            "String\\.formatted\\(.*",
            "(String|PrintWriter|PrintStream)\\.(format|printf)\\(String,.*",
            "String\\.<init>\\(\\[B(,int,int)?\\)",
            "(InputStreamReader|OutputStreamWriter|PrintWriter|PrintStream|Scanner)\\.<init>\\((In|Out)putStream(,boolean)?\\)",
            "File(Reader|Writer)\\.<init>\\((?!.*Charset).*",
            "(DecimalFormat|SimpleDateFormat|MessageFormat)\\.<init>\\((String)?\\)",
            "MessageFormat\\.format\\(String,.*",
            "NumberFormat\\.get\\w*Instance\\(\\)",
            "DateTimeFormatter\\.ofPattern\\(String\\)"));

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
                .optionalLayer("cluster")
                .definedBy(packages("cluster"))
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
                .whereLayer("cluster")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("cli")
                .mayOnlyBeAccessedByLayers("launcher", "cluster")
                .whereLayer("workspace")
                .mayOnlyBeAccessedByLayers("desktop", "cli")
                .whereLayer("figures")
                .mayOnlyBeAccessedByLayers("desktop", "cli")
                .whereLayer("formats")
                .mayOnlyBeAccessedByLayers("desktop", "cluster", "cli", "workspace", "figures")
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

    @Test
    void onlyTheClusterKnowsSpark() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.waterloop.cluster..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.apache.spark..", "scala..")
                .check(CODE);
    }

    /** Numbers for the user go through Numerals, and all other text names its locale and its encoding. */
    @Test
    void nothingLeansOnTheSystemsLocaleOrEncodingUnsaid() {
        assertThat(CODE.stream()
                        .flatMap(type -> type.getAccessesFromSelf().stream())
                        .filter(access ->
                                SYSTEM_DEPENDENT.matcher(signatureOf(access)).matches())
                        .map(JavaAccess::getDescription))
                .isEmpty();
    }

    private static String signatureOf(JavaAccess<?> access) {
        return access.getTarget().getFullName().replaceAll("java\\.[a-z.]+|\\s", "");
    }
}
