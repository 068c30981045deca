package org.waterloop.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.waterloop.model.Limits;

/** What is too large or damaged is refused with its cause, by one Java with a heap of 256 MB. */
class SmallHeapTest extends CommandFixture {
    private static final int OUT_MARK = 516_114_521;
    private static final String NO_ROOM = "does not fit in the";

    /** For each command, the words that its refusal must hold. */
    private final Map<String, String> refusals = new LinkedHashMap<>();

    @Test
    void eachRefusalNamesItsCause() throws IOException, InterruptedException {
        Files.writeString(file("street.inp"), STREET + "Quality Age\n");
        call(
                "run",
                file("street.inp"),
                "--out",
                file("street.out"),
                "--with-model",
                "--save-hydraulics",
                file("street.hbi"));
        largeTexts();
        longRuns();
        resultsFiles();
        savedRuns();
        if (!OS.WINDOWS.isCurrentOs()) {
            endlessFiles();
        }
        Map<String, String> answers = SmallHeap.answers(folder, refusals.keySet());
        SoftAssertions.assertSoftly(softly ->
                refusals.forEach((command, cause) -> softly.assertThat(answers.get(command))
                        .as(command)
                        .contains(cause, command.contains("--restart") ? "status 0" : "status 2")
                        .doesNotContain("Exception", "Error:")
                        .hasSizeLessThan(50_000)));
    }

    private void refuse(String name, String text, String cause) throws IOException {
        Files.writeString(file(name), text);
        refusals.put("run " + name, cause);
    }

    /** Takes no room on the disk for the zeros between its start and its end. */
    private void sparse(String name, byte[] start, long size, byte[] end) throws IOException {
        try (FileChannel channel = FileChannel.open(
                file(name), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE, StandardOpenOption.SPARSE)) {
            channel.write(ByteBuffer.wrap(start));
            channel.write(ByteBuffer.wrap(end), size - end.length);
        }
    }

    private void largeTexts() throws IOException {
        byte[] street = STREET.getBytes(UTF_8);
        sparse("huge.inp", street, 3L << 30, new byte[1]);
        refusals.put("run huge.inp", "huge.inp: the file is larger than the limit of 256 MB");
        refusals.put("map street.inp --out map.png --macro huge.inp", "the limit of 8 MB");
        sparse("large.inp", street, 255L << 20, new byte[1]);
        refusals.put("run large.inp", NO_ROOM);
        refuse("lines.inp", STREET + "\n".repeat(Limits.LINES), "lines.inp:10000001: the file has more lines");
        refuse("line.inp", STREET + "x".repeat(Limits.LINE_LENGTH + 1), "line.inp:11: the line is longer");
        refuse(
                "nodes.inp",
                "[Junctions]\n" + "J 1\n".repeat(Limits.ELEMENTS + 1),
                "nodes.inp:2000002: there are more elements");
        refuse("word.inp", STREET + "[PIPES]\nP Lake Ash " + "x".repeat(1_000_000), "word.inp:12");
        refuse("demands.inp", STREET + "[DEMANDS]\n" + "Ash 1\n".repeat(10_001), "more demand categories");
        Files.writeString(file("deep.inp.wlx"), "WATERLOOP 1\nrule 1 " + "Rule( premises ( ".repeat(50_000));
        refuse("deep.inp", STREET, "deep.inp.wlx:2: expected");
    }

    private void longRuns() throws IOException {
        String times = STREET + "Quality Age\n[TIMES]\n";
        refuse("ages.inp", times + "Duration 500001", "500000");
        // 300 hours have 1,080,000 seconds.
        refuse(
                "reports.inp",
                times + "Duration 300\nReport Timestep 1 sec",
                "gives 1080000 steps, and the limit is 1000000");
        refuse("steps.inp", times + "Duration 3000\nHydraulic Timestep 1 sec", "the limit is 10000000;");
        refuse("quality.inp", times + "Duration 30000\nQuality Timestep 1 sec", "the limit is 100000000;");
        Files.writeString(file("cycles.inp.wlx"), "WATERLOOP 1\noption cycles 1000 over 1\n");
        refuse("cycles.inp", times + "Duration 400\nReport Timestep 0:10", "gives 2400000 steps");
    }

    /** Its size fits its counts. */
    private void resultsFile(String name, int nodes, int periods, String cause) throws IOException {
        ByteBuffer start = ByteBuffer.allocate(12)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(OUT_MARK)
                .putInt(20012)
                .putInt(nodes);
        ByteBuffer end = ByteBuffer.allocate(12)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(periods)
                .putInt(0)
                .putInt(OUT_MARK);
        sparse(name, start.array(), 884 + 36L * nodes + 4 + 16L * nodes * periods + 28, end.array());
        refusals.put("compare street.out " + name, cause);
    }

    private void resultsFiles() throws IOException {
        resultsFile("nodes.out", 50_000_000, 1, "more elements of one kind");
        resultsFile("periods.out", 0, Integer.MAX_VALUE, "more reporting times");
        byte[] results = Files.readAllBytes(file("street.out"));
        Files.write(file("short.out"), Arrays.copyOf(results, results.length / 2));
        refusals.put("compare street.out short.out", "damaged or cut short");
        ByteBuffer.wrap(results).order(ByteOrder.LITTLE_ENDIAN).putInt(8, Integer.MAX_VALUE);
        Files.write(file("count.out"), results);
        refusals.put("compare street.out count.out", "damaged or cut short");
        sparse("padded.hbi", Files.readAllBytes(file("street.hbi")), 300L << 20, new byte[1]);
        refusals.put("run street.inp --use-hydraulics padded.hbi", "damaged or cut short");
    }

    /** Its packed part is these counts and then zeros. A restart tells why it is not used, and takes the results file instead. */
    private void savedRun(String name, int megabytes, String cause, int... counts) throws IOException {
        Files.copy(file("street.out"), file(name + ".out"));
        try (OutputStream out = Files.newOutputStream(file(name + ".WLR"))) {
            out.write(Files.readAllBytes(file("street.WLR")), 0, "Waterloop run\n".length() + 4 + 32);
            DataOutputStream packed =
                    new DataOutputStream(new DeflaterOutputStream(out, new Deflater(Deflater.BEST_SPEED)));
            for (int count : counts) {
                packed.writeInt(count);
            }
            for (int left = megabytes; left > 0; left--) {
                packed.write(new byte[1 << 20]);
            }
            packed.close();
        }
        refusals.put("run street.inp --start 1 --restart " + name + ".out", cause);
    }

    private void savedRuns() throws IOException {
        savedRun("name", 1, "damaged or cut short", Integer.MAX_VALUE);
        savedRun("model", 1, "damaged or cut short", 0, 1 << 30);
        savedRun("bomb", 260, NO_ROOM, 0, 1 << 30);
    }

    private void endlessFiles() throws IOException, InterruptedException {
        assertThat(new ProcessBuilder("mkfifo", file("pipe.hbi").toString())
                        .start()
                        .waitFor())
                .isZero();
        for (String command : List.of(
                "run pipe.hbi",
                "run /dev/zero",
                "compare street.out pipe.hbi",
                "run street.inp --use-hydraulics pipe.hbi",
                "map street.inp --out map.png --macro pipe.hbi",
                "calibrate street.inp --measured pipe.hbi")) {
            refusals.put(command, "not an ordinary file");
        }
        refuse("saving.inp", STREET + "Hydraulics Save pipe.hbi", "not an ordinary file");
    }
}
