package org.waterloop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the examples as they stand in the manual, so that they cannot go stale. */
class LibraryExamplesTest {
    private static final Path ROOT = Path.of(System.getProperty("waterloop.root"));
    private static final List<String> PACKAGES = List.of(
            "java.io",
            "java.nio.file",
            "java.time",
            "java.util",
            "java.util.function",
            "org.waterloop.model",
            "org.waterloop.model.edit",
            "org.waterloop.model.field",
            "org.waterloop.simulation",
            "org.waterloop.study",
            "org.waterloop.study.fire",
            "org.waterloop.study.scenario",
            "org.waterloop.study.security",
            "org.waterloop.formats",
            "org.waterloop.formats.project",
            "org.waterloop.formats.results");

    @Test
    void everyExampleRunsAndItsAssertionsHold(@TempDir Path folder) throws Exception {
        List<String> examples = Pattern.compile("```java\\R(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(ROOT.resolve("docs/library.md")))
                .results()
                .map(example -> "{\n" + example.group(1) + "}\n")
                .toList();
        assertThat(examples).isNotEmpty().allMatch(example -> example.contains("assert "));
        String imports =
                PACKAGES.stream().map(name -> "import " + name + ".*;\n").collect(Collectors.joining());
        Path source = Files.writeString(
                folder.resolve("Examples.java"),
                imports
                        + "public class Examples { public static void run(Path samples, Path folder) throws Exception {\n"
                        + String.join("", examples) + "}}");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-encoding",
                                "UTF-8",
                                "-cp",
                                System.getProperty("java.class.path"),
                                source.toString()))
                .isZero();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            loader.setClassAssertionStatus("Examples", true);
            loader.loadClass("Examples")
                    .getMethod("run", Path.class, Path.class)
                    .invoke(null, ROOT.resolve("sample-projects"), folder);
        }
    }
}
