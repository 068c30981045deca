package org.waterloop.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.deploy.SparkSubmit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar, started by the class behind {@code spark-submit} with nothing of Waterloop on its class path. */
@Timeout(300)
class SubmitTest {
    private static final Path JAR = Path.of("target/waterloop-cluster.jar");

    @Test
    void theJarGivesWhatThreadsGiveWithoutSparksLog(@TempDir Path folder, @TempDir Path streams) throws Exception {
        String model = Path.of(System.getProperty("waterloop.root"), "sample-projects/tutorial/TUTORIAL.PRO")
                .toString();
        Path cases = Files.writeString(streams.resolve("cases.tsg"), "ALL MASS 1000 0 3600");
        // Two groups make two broadcasts, and LZMA comes from a library that Spark has in another version.
        List<String> words = List.of(
                "ensemble",
                model,
                model,
                "--stop",
                "6",
                "--tsg",
                cases.toString(),
                "--compression",
                "lzma",
                "--erd",
                folder.resolve("twice").toString());
        Output expected = Output.of(Output.THREADS, folder, words);
        String quickStart = "-XX:TieredStopAtLevel=1";
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                quickStart,
                "-Dfile.encoding=UTF-8",
                "-cp",
                System.getenv("SPARK_HOME") + "/jars/*",
                SparkSubmit.class.getName(),
                "--master",
                "local-cluster[1,1,1024]",
                "--conf",
                "spark.executor.extraJavaOptions=" + quickStart,
                JAR.toString()));
        command.addAll(words);
        Path out = streams.resolve("out");
        Path err = streams.resolve("err");
        Process driver = new ProcessBuilder(command)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            int status = driver.waitFor();
            // Java and spark-submit have their say about libraries before Waterloop starts.
            String said = Files.readString(err).replaceAll("(?m)^(WARNING: |.* WARN NativeCodeLoader: ).*\\R+", "");
            assertThat(new Output(status, Files.readString(out), said, Output.takeFiles(folder)))
                    .isEqualTo(expected);
            assertThat(expected.files()).containsKey("twice.erd");
        } finally {
            driver.descendants().forEach(ProcessHandle::destroyForcibly);
            driver.destroyForcibly();
        }
    }

    @Test
    void theJarHoldsNeitherSparkNorJavaFxNorWhatSparkAlsoCarries() throws IOException {
        try (java.util.zip.ZipFile jar = new java.util.zip.ZipFile(JAR.toFile())) {
            assertThat(jar.stream().map(entry -> entry.getName()).filter(name -> name.endsWith(".class")))
                    .contains("org/waterloop/cluster/Main.class")
                    .noneMatch(name ->
                            name.matches("(javafx|scala|org/apache/(spark|commons)|com/google/gson|org/tukaani)/.*"));
        }
    }
}
