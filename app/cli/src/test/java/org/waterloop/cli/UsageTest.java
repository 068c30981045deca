package org.waterloop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class UsageTest extends CommandFixture {
    private static final String MAPPED = "[COORDINATES]\nAsh 0 0\nLake 1000 0\n" + STREET;

    @Test
    void helpIsAlsoAWordAndShowsFlagsAsTheyAreTyped() {
        assertThat(call("help").out()).contains("reliability", "--version");
        assertThat(call("help", "run").out()).contains("--csv DIR").doesNotContain("--version");
        assertThat(call("erd", "dump", "--help").out()).contains("waterloop erd dump BASE.erd");
    }

    @Test
    void aSlipGetsTheWordThatWasMeant() {
        assertThat(call("rnu", "a.inp").err()).startsWith("there is no command rnu; did you mean run?");
        assertThat(call("run", "a.inp", "--cvs", "x").err()).contains("no flag --cvs; did you mean --csv?");
        assertThat(call("a.inp", "--csv", "x").err()).contains("waterloop run a.inp");
        assertThat(call("query", "a.inp", "select", "id").err()).contains("'id' is a word too many");
    }

    @Test
    void aWrongValueIsToldWhatIsExpected() {
        assertThat(call("reliability", "a.inp", "--fail", "pipe").err()).contains("pipes, links, sections, sources");
        assertThat(call("run", "a.inp", "--threads", "two").err()).contains("a whole number", "'two'");
        for (String number : List.of("2,000", "NaN", "Infinity", "1e999", "5f")) {
            Answer answer = call("fireflow", "a.inp", "--flow", number);
            assertThat(answer.status()).isEqualTo(2);
            assertThat(answer.err()).contains("expected a number", number);
        }
    }

    @Test
    void resultsAreNeverWrittenOverAnotherModel() throws IOException {
        Path model = model(STREET);
        Path other = Files.writeString(file("other.inp"), STREET);
        for (Answer answer : List.of(
                call("run", model, other),
                call("run", model, "--out", other),
                call("geojson", model, "--as-drawn", "--out", other),
                call("demands", model, "--export", other))) {
            assertThat(answer.status()).isEqualTo(2);
            assertThat(answer.err()).contains("other.inp: cannot be written: that ending is for a model");
        }
        assertThat(other).hasContent(STREET);
    }

    @Test
    void withoutSparkAMasterIsRefusedBeforeTheModelIsRead() {
        Answer answer = call("reliability", file("absent.inp"), "--master", "local");
        assertThat(answer.status()).isEqualTo(2);
        assertThat(answer.err())
                .contains("an installed Waterloop does not carry")
                .doesNotContain("absent.inp");
    }

    @Test
    void aFlagThatWouldDoNothingIsRefused() {
        assertThat(call("map", "a.inp", "--out", "a.png", "--paper", "A3").err())
                .contains("--paper is for a .pdf");
        assertThat(call("geojson", "a.inp", "--out", "a.json", "--as-drawn", "--system", "28992")
                        .err())
                .contains("either --system or --as-drawn");
    }

    @Test
    void aNameThatNoFileCanHaveIsBadInput() throws IOException {
        for (Answer answer :
                List.of(call("run", "a\0.inp"), call("calibrate", model(STREET), "--pressure", "Ash=a\0.dat"))) {
            assertThat(answer.status()).isEqualTo(2);
            assertThat(answer.err()).contains("name").doesNotContain("Exception");
        }
    }

    @Test
    void anAnswerThatCannotBeWrittenIsNoSuccess() throws IOException {
        Writer closed = Writer.nullWriter();
        closed.close();
        StringWriter err = new StringWriter();
        int status = Commands.execute(
                new PrintWriter(closed),
                new PrintWriter(err),
                "query",
                model(STREET).toString(),
                "select id from nodes");
        assertThat(status).isEqualTo(2);
        assertThat(err.toString()).contains("the output is closed or full");
    }

    @Test
    void resultsThatCannotBeReadAreNamedWithTheCause() {
        assertThat(call("compare", file("a.out"), file("b.out")).err())
                .contains("a.out: cannot be read: no such file or folder");
    }

    @Test
    void aMapIsOnlyAPicture() throws IOException {
        assertThat(call("map", model(STREET), "--out", file("map.xlsx")).err())
                .contains(".png")
                .doesNotContain(".csv");
    }

    @Test
    void onlyRunSavesHydraulicsAndTheOthersUseThem() throws IOException {
        Path model = model(MAPPED + "Hydraulics SAVE kept.hyd\n");
        assertThat(call("geojson", model, "--as-drawn", "--time", 1, "--out", file("a.json"))
                        .status())
                .isZero();
        assertThat(file("kept.hyd")).doesNotExist();
        model(MAPPED + "Hydraulics USE kept.hyd\n");
        assertThat(call("geojson", model, "--as-drawn", "--time", 1, "--out", file("a.json"))
                        .err())
                .contains("kept.hyd");
    }
}
