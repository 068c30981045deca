package org.waterloop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Carries out commands one after another in a Java with a heap of 256 MB. */
final class SmallHeap {
    private static final String NEXT = "=== ";

    private SmallHeap() {}

    /** The words of a command are separated by spaces, and name files in the folder. Gives the status and all output of each. */
    static Map<String, String> answers(Path folder, Collection<String> commands)
            throws IOException, InterruptedException {
        return answers(folder, 256, commands);
    }

    static Map<String, String> answers(Path folder, int megabytes, Collection<String> commands)
            throws IOException, InterruptedException {
        Path output = folder.resolve("answers.log");
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx" + megabytes + "m",
                        "-XX:+UseSerialGC",
                        "-Djava.awt.headless=true",
                        SmallHeap.class.getName())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.command().addAll(commands);
        builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        builder.environment().put("WATERLOOP_HOME", folder.resolve("home").toString());
        Process process = builder.start();
        boolean ended = process.waitFor(5, TimeUnit.MINUTES);
        process.destroyForcibly();
        String text = Files.readString(output);
        assertThat(ended).as("it hangs after %s", text).isTrue();
        assertThat(process.exitValue()).as(text).isZero();
        return Stream.of(text.split(NEXT, -1))
                .skip(1)
                .map(answer -> answer.split("\\R", 2))
                .collect(Collectors.toMap(answer -> answer[0], answer -> answer[1]));
    }

    public static void main(String[] commands) {
        PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
        for (String command : commands) {
            out.println(NEXT + command);
            out.println("status " + Commands.execute(out, out, command.split(" ")));
        }
    }
}
