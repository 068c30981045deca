package org.waterloop.desktop.viewer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.waterloop.desktop.StreetFixture;
import org.waterloop.formats.results.StatusLog;
import org.waterloop.model.Junction;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Pipe;
import org.waterloop.model.ReportContent;
import org.waterloop.model.Reservoir;
import org.waterloop.simulation.Results;
import org.waterloop.simulation.Simulation;

class TextSourcesTest extends StreetFixture {
    @Test
    void textIsReadInItsOwnEncoding() throws IOException {
        for (String encoding : List.of("UTF-8", "windows-1252", "UTF-16", "UTF-16LE")) {
            assertThat(read("België\r\nm³/h".getBytes(encoding), 100))
                    .as(encoding)
                    .containsExactly("België", "m³/h");
        }
        assertThat(read(new byte[0], 100)).isEmpty();
    }

    @Test
    void aLongFileEndsAtAWholeLineAndSaysSo() throws IOException {
        assertThat(read("één\nëëëë\n".getBytes(StandardCharsets.UTF_8), 9))
                .containsExactly("één", "[The rest is left out: this text is too long for the viewer.]");
    }

    @Test
    void binaryDataAndFoldersAreRefused() {
        byte[] noise = new byte[4000];
        new Random(1).nextBytes(noise);

        assertThatThrownBy(() -> read(noise, 10_000)).hasMessageContaining("binary data");
        assertThatThrownBy(() -> read(new byte[4000], 10_000)).hasMessageContaining("binary data");
        assertThatThrownBy(() -> TextSources.ofFile(file.getParent(), 100))
                .hasMessageContaining("not an ordinary file");
    }

    @Test
    void theSummaryOfARunCountsItsElements() {
        Results results = Simulation.of(model()).run();

        assertThat(TextSources.ofRun(results, "street.inp", new StatusLog(model()), TextSources.LIMIT))
                .anyMatch(line -> line.matches("\\s*Pipes +3"));
        assertThat(TextSources.ofRun(results, "street.inp", new StatusLog(model()), 100))
                .last()
                .asString()
                .contains("left out");
    }

    @Test
    void theSummaryIsInDutchWithDecimalCommasButNamesStay() {
        Model model = Model.builder()
                .add(Reservoir.of("1.5", 50))
                .add(Junction.of("Pipes", 0))
                .add(Pipe.of("main", "1.5", "Pipes", 100, 0.1, 0.001))
                .set(Options.REPORT_STATUS, Options.StatusReport.FULL)
                .set(
                        Options.REPORT_CONTENT,
                        ReportContent.NONE.withAllNodes(true).withAllLinks(true))
                .build();
        StatusLog log = new StatusLog(model);
        Results results = Simulation.of(model).start().observe(log).finish();
        Locale display = Locale.getDefault(Locale.Category.DISPLAY);
        Locale format = Locale.getDefault(Locale.Category.FORMAT);
        Locale.setDefault(Locale.Category.DISPLAY, Locale.forLanguageTag("nl"));
        Locale.setDefault(Locale.Category.FORMAT, Locale.forLanguageTag("nl"));
        try {
            assertThat(String.join("\n", TextSources.ofRun(results, "street.inp", log, TextSources.LIMIT)))
                    .contains(
                            "Waterloop-rapport over street.inp",
                            "vaste stijghoogte 1.5 staat stil bij een stijghoogte van 50,00 m")
                    .containsPattern("Leidingen +1")
                    .contains("Volumestroom     Snelheid  Drukverlies")
                    .containsPattern("Pipes +0,00 +50,00 +50,00");
        } finally {
            Locale.setDefault(Locale.Category.DISPLAY, display);
            Locale.setDefault(Locale.Category.FORMAT, format);
        }
    }

    @Test
    void findingGoesOnFromTheOtherEnd() {
        List<String> lines = List.of("Pump", "pipe", "pump 2");

        assertThat(LineSearch.next(lines, "PUMP", 0, 1)).hasValue(2);
        assertThat(LineSearch.next(lines, "PUMP", 2, 1)).hasValue(0);
        assertThat(LineSearch.next(lines, "pipe", 0, -1)).hasValue(1);
        assertThat(LineSearch.next(lines, "tank", 0, 1)).isEmpty();
    }

    private List<String> read(byte[] bytes, int limit) throws IOException {
        return TextSources.ofFile(Files.write(file.resolveSibling("any"), bytes), limit);
    }
}
