package org.waterloop.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.waterloop.formats.Formats;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.study.fire.FireAnswer;
import org.waterloop.study.fire.Site;

class WireTest {
    private static final Path ROOT = Path.of(System.getProperty("waterloop.root"));

    @Test
    void theSamplesArriveAsTheyLeft() {
        arrivesAsItLeft(Path.of(Output.TOWN));
        arrivesAsItLeft(ROOT.resolve("sample-projects/tutorial/TUTORIAL.PRO"));
    }

    @Test
    void soDoTheNetworksThatShowEachOfEpanetsFeatures() throws IOException {
        Path folder = ROOT.resolve("../shared/networks/features");
        assumeTrue(Files.isDirectory(folder));
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files.filter(file -> file.toString().endsWith(".inp")))
                    .isNotEmpty()
                    .allSatisfy(WireTest::arrivesAsItLeft);
        }
    }

    private static void arrivesAsItLeft(Path file) {
        Model model = Formats.read(file).model();
        assertThat(Wire.decode(Wire.encode(model))).as(file.toString()).isEqualTo(model);
    }

    @Test
    void recordsKeepTheirGapsAndEveryBitOfTheirNumbers() {
        FireAnswer answer = new FireAnswer(
                Site.at("Één"),
                FireAnswer.Outcome.UNLIMITED,
                FireAnswer.Verdict.PASS,
                0.1 + 0.2,
                Double.POSITIVE_INFINITY,
                -0.0,
                ElementId.link("Main"),
                Double.NaN);
        List<FireAnswer> view = new ArrayList<>(List.of(answer, answer, answer)).subList(1, 3);

        assertThat(Wire.decode(Wire.encode(view))).isEqualTo(List.of(answer, answer));
    }
}
