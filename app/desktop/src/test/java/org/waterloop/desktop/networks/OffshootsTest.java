package org.waterloop.desktop.networks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.waterloop.desktop.StreetFixture;
import org.waterloop.formats.Formats;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.simulation.Simulation;

class OffshootsTest extends StreetFixture {
    private final List<Path> opened = new ArrayList<>();

    private Offshoots offshoots() {
        return new Offshoots(project, new NewProject(home, opened::add, jobs, dialogs), jobs, dialogs);
    }

    private void extractTo(Path target) {
        dialogs.answer = "Heads";
        dialogs.file = target;
        offshoots().extract(Set.of(ElementId.link("p2")));
        dialogs.answer = null;
        jobs.finish();
    }

    @Test
    void anExtractIsWrittenAndCanBeMergedBack() {
        Path part = file.resolveSibling("PART.PRO");
        extractTo(part);
        Model written = Formats.read(part).orThrow();
        assertThat(Simulation.of(written).run().snapshot(0).node("n10").pressure())
                .isCloseTo(25, within(1e-3));
        assertThat(dialogs.questions).last().asString().contains("PART.PRO was written");

        offshoots().merge();
        dialogs.file = file.resolveSibling("merged.inp");
        dialogs.answer = "Open It";
        jobs.finish();
        assertThat(opened).containsExactly(dialogs.file);
        assertThat(Formats.read(dialogs.file).orThrow().nodes()).isEqualTo(model().nodes());
    }

    @Test
    void theOpenProjectIsNeverReplaced() {
        extractTo(file);
        assertThat(dialogs.told).singleElement().asString().contains("choose another name");
        assertThat(file).hasContent(STREET);
    }
}
