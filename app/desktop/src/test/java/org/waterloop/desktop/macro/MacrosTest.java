package org.waterloop.desktop.macro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.waterloop.desktop.StreetFixture;
import org.waterloop.desktop.job.Job;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.map.MapModel;
import org.waterloop.desktop.map.UnseenMap;
import org.waterloop.figures.colouring.Basis;
import org.waterloop.figures.colouring.LegendLayout;
import org.waterloop.figures.geometry.Extent;
import org.waterloop.figures.legend.Classes;
import org.waterloop.figures.legend.Legend;
import org.waterloop.figures.map.MapOptions;
import org.waterloop.figures.measure.Measures;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Table;

class MacrosTest extends StreetFixture {
    private final Jobs atOnce = new Jobs() {
        @Override
        public <T> Runnable start(Job<T> job) {
            try {
                job.onDone().accept(job.work().apply(null));
            } catch (ProblemException refusal) {
                job.onFailure().accept(refusal);
            }
            return () -> {};
        }
    };
    private final MapModel first = UnseenMap.of(outcome.situation(), selection);
    private final MapModel second = UnseenMap.of(outcome.situation(), selection);

    private Macros macrosOf(MapModel map) {
        return new Macros(map, project.file()::getValue, atOnce, dialogs);
    }

    private void dress(MapModel map) {
        map.colours().choose(Table.LINKS, new Basis.By(Measures.FLOW));
        map.colours()
                .change(scheme -> scheme.withClasses(new Classes(Measures.PRESSURE, "m", List.of(33.0), List.of())));
        map.colours().changeLayout(layout -> layout.withPlace(LegendLayout.Card.NODES, 1, 0.5));
        map.options().set(MapOptions.STANDARD.with(draft -> draft.arrows = true));
    }

    @Test
    void aSavedMacroGivesAnotherMapTheSameLookAndZoom() {
        calculate();
        dress(first);
        first.camera().show(new Extent(0, 0, 110, 56));
        dialogs.file = file.resolveSibling("look.MCO");
        macrosOf(first).save();
        macrosOf(second).read();
        assertThat(dialogs.told).isEmpty();
        assertThat(second.colours().scheme()).isEqualTo(first.colours().scheme());
        assertThat(second.options().get().arrows()).isTrue();
        assertThat(second.camera().viewport().getValue().scale()).isCloseTo(10, within(1e-6));
    }

    @Test
    void anOutputMacroWaitsForResults() throws IOException {
        dialogs.file = Files.writeString(
                file.resolveSibling("a.MCO"), "WATERLOOP MACRO 1\nscreen output\ncolour nodes head\nend");
        macrosOf(first).read();
        assertThat(dialogs.told).singleElement().asString().contains("calculate to see", "Head");
        calculate();
        assertThat(first.legends().getValue().values())
                .extracting(Legend::title)
                .containsExactly("Head (m)");
    }

    @Test
    void aBadMacroChangesNothing() throws IOException {
        dialogs.file =
                Files.writeString(file.resolveSibling("a.MCI"), "WATERLOOP MACRO 1\narrows yes\naspect wide\nend");
        macrosOf(first).read();
        assertThat(dialogs.told).singleElement().asString().contains("a.MCI:3: “wide” is not a number");
        assertThat(first.options().get()).isEqualTo(MapOptions.STANDARD);
    }

    @Test
    void theLookSurvivesARestart() {
        MapMemory.attach(first, home.settings(), atOnce);
        first.colours().choose(Table.NODES, Basis.Without.ADJUSTED);
        calculate();
        dress(first);
        MapMemory.attach(second, home.settings(), atOnce);
        assertThat(second.colours().schemes().getValue())
                .isEqualTo(first.colours().schemes().getValue());
        assertThat(second.options().get().arrows()).isTrue();
    }
}
