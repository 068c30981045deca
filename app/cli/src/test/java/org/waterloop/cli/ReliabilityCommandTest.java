package org.waterloop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReliabilityCommandTest extends CommandFixture {
    /** Ash uses 720 m³ a day, or 2,400 households, on one main; Elm uses 24 m³ behind two. Pressures are near 40 and 25 m. */
    private static final String TOWN = """
            [JUNCTIONS]
            Ash 10 30
            Elm 25 1
            [RESERVOIRS]
            Lake 50
            [PIPES]
            Main Lake Ash 100 400 130
            North Lake Elm 100 200 130
            South Lake Elm 100 200 130
            [TIMES]
            Duration 24
            [OPTIONS]
            Units CMH
            [COORDINATES]
            Lake 0 0
            Ash 100 0
            Elm 0 100
            """;

    private String report(Object... flags) throws IOException {
        List<Object> words = new ArrayList<>(List.of("reliability", model(TOWN), "--report", file("plan.pdf")));
        words.addAll(List.of(flags));
        assertThat(call(words.toArray()).status()).isZero();
        try (PDDocument document = Loader.loadPDF(file("plan.pdf").toFile())) {
            return new PDFTextStripper().getText(document).replaceAll("\\s+", " ");
        }
    }

    @Test
    void everyPipeGetsARowAndAFailureIsStillAnAnswer() throws IOException {
        Answer answer = call("reliability", model(TOWN), "--csv", folder);

        assertThat(answer.status()).isZero();
        assertThat(answer.out()).contains("1 fail, 0 not solved, 0 hit only small clusters, 2 pass");
        assertThat(answer.err()).contains("no pressure threshold, so 20 m is used");
        assertThat(Files.readAllLines(file("failures.csv")))
                .containsExactly(
                        "id,kind,required_m3,delivered_m3,shortfall_m3,nodes_cut_off,worst_node,verdict,undisturbed_shortfall_m3,cluster,cluster_households,cluster_share",
                        "Main,pipe,744,24,720,1,Ash,fail,0,Ash,2400,0",
                        "North,pipe,744,744,0,0,,pass,0,,,",
                        "South,pipe,744,744,0,0,,pass,0,,,");
    }

    @Test
    void onlyTheNamedPipesAreTakenOut() throws IOException {
        call("reliability", model(TOWN), "--only", Files.writeString(file("only.txt"), "South\n"), "--csv", folder);

        assertThat(Files.readAllLines(file("failures.csv")))
                .hasSize(2)
                .last()
                .asString()
                .startsWith("South,");
    }

    @Test
    void aWrongNameIsRefusedWithItsLineAndNothingIsWritten() throws IOException {
        Answer answer = call(
                "reliability",
                model(TOWN),
                "--only",
                Files.writeString(file("only.txt"), "Main\nWest\n"),
                "--csv",
                folder);

        assertThat(answer.status()).isEqualTo(2);
        assertThat(answer.err()).contains("only.txt:2", "West");
        assertThat(names()).containsExactly("model.inp", "only.txt");
    }

    @ParameterizedTest
    @CsvSource({"--share,101,at most 100", "--threshold,0,more than 0", "--fail,taps,taps", "--report,plan.docx,.pdf"})
    void aBadFlagIsRefused(String flag, String value, String reason) throws IOException {
        Answer answer = call("reliability", model(TOWN), flag, value);

        assertThat(answer.status()).isEqualTo(2);
        assertThat(answer.err()).contains(reason);
    }

    @Test
    void theReportTellsTheDecreesFiguresFromOurOwn() throws IOException {
        assertThat(report("--share", 80, "--minimum-pressure", 300))
                .contains(
                        "The rule of 80 % for clusters of 2000 households is not met in 1 of 3 outages.",
                        "80 %, chosen for this study; article 52 of the Drinkwaterbesluit has 75 %.",
                        "2000 households, as in article 52",
                        "300 litres a day. This is an assumption of the study",
                        "1 pipe Main Fails 2400 0.0 720.0 around Ash 1 Ash",
                        "Nodes below 300 kPa in undisturbed supply: 1",
                        "Elm 245.2");
    }

    @Test
    void theReportCanBeDutch() throws IOException {
        assertThat(report("--language", "nl"))
                .contains("Leveringszekerheid", "1 leiding Main Voldoet niet 2400 0,0 720,0");
    }

    @Test
    void anOutageWithoutASolutionHasNoFiguresAndFailsTheCommand() throws IOException {
        // No flow is large enough to make a pump of constant power run downhill.
        Path model = model(TOWN + "[RESERVOIRS]\nDitch 0\n[PUMPS]\nDownhill Lake Ditch POWER 1\n");
        Answer answer = call("reliability", model, "--fail", "links", "--stop", "0", "--csv", folder);

        assertThat(answer.status()).isEqualTo(1);
        assertThat(answer.err()).contains("no solution was found with pipe North out");
        assertThat(Files.readAllLines(file("failures.csv")))
                .contains("North,pipe,31,,,,,unsolved,,,,", "Downhill,pump,31,31,0,0,,pass,,,,");
    }
}
