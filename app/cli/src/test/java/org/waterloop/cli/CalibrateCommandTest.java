package org.waterloop.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.waterloop.formats.Formats;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Pipe;

class CalibrateCommandTest extends CommandFixture {

    /** With C = 80 the pipe would lose 3.821 / 0.8^1.852 = 5.776 m, which leaves 34.224 m. */
    private String pressures() throws IOException {
        return "Ash=" + Files.writeString(file("ASH.DAT"), "0 34.224\n1 34.224\n2 34.224\n");
    }

    @Test
    void withoutAnythingToFitItGivesTheErrors() throws IOException {
        Answer answer = call("calibrate", model(STREET), "--pressure", pressures(), "--csv", file("out"));

        assertThat(answer.status()).as(answer.err()).isZero();
        assertThat(answer.out()).containsPattern("pressure \\(m\\) +Ash +3 +1\\.95\\d +1\\.95\\d");
        assertThat(Files.readAllLines(file("out/statistics.csv")).get(1)).startsWith("before,Ash,pressure,m,3,1.95");
        assertThat(Files.readAllLines(file("out/comparison.csv")).get(2))
                .startsWith("3600,Ash,pressure,m,34.224,0.2,36.1");
        assertThat(file("out/factors.csv")).doesNotExist();
    }

    @Test
    void theFittedModelIsWrittenElsewhereAndNeverOverAFileUnasked() throws IOException {
        Object[] words = {
            "calibrate",
            model(STREET),
            "--pressure",
            pressures(),
            "--uncertainty",
            "pressure=0.05",
            "--roughness",
            "all",
            "--stop",
            "1",
            "--csv",
            file("out"),
            "--out",
            file("fitted.inp")
        };
        Answer answer = call(words);

        assertThat(answer.status()).as(answer.err()).isZero();
        Model fitted = Formats.read(file("fitted.inp")).model();
        assertThat(((Pipe) fitted.links().get("Main")).roughness()).isCloseTo(80, within(0.05));
        assertThat(fitted.options().get(Options.STOP)).hasHours(2);
        assertThat(file("model.inp")).hasContent(STREET);
        assertThat(Files.readAllLines(file("out/factors.csv")).get(1))
                .startsWith("roughness,all pipes,1,0.")
                .contains(",determined,");

        Answer again = call(words);
        assertThat(again.status()).isEqualTo(2);
        assertThat(again.err()).contains("fitted.inp exists already");
    }

    @Test
    void badInputIsNamed() throws IOException {
        Path model = model(STREET);

        assertThat(call("calibrate", model).err()).contains("name measurements with --measured");
        assertThat(call("calibrate", model, "--flow", pressures()))
                .isEqualTo(new Answer(2, "", "ASH.DAT: link Ash does not exist" + System.lineSeparator()));
        assertThat(call("calibrate", model, "--pressure", pressures(), "--out", file("a.inp"))
                        .err())
                .contains("--out needs something to fit");
    }
}
