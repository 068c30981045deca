package org.waterloop.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.waterloop.formats.Formats;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.study.fire.FireAnswer;
import org.waterloop.study.fire.Site;

class WireTest {
    @Test
    void aModelArrivesAsItLeft() {
        Model town = Formats.read(Path.of(Output.TOWN)).model();

        assertThat(Wire.decode(Wire.encode(town))).isEqualTo(town);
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
