package org.waterloop.desktop.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.waterloop.desktop.StreetFixture;
import org.waterloop.figures.colouring.Basis;
import org.waterloop.figures.colouring.Overlay;
import org.waterloop.figures.colouring.Shade;
import org.waterloop.figures.colouring.Shading;
import org.waterloop.figures.geometry.Extent;
import org.waterloop.figures.geometry.Viewport;
import org.waterloop.figures.isoline.Isolines;
import org.waterloop.figures.legend.Legend;
import org.waterloop.figures.measure.Measures;
import org.waterloop.model.ElementId;
import org.waterloop.model.Point;
import org.waterloop.model.Table;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.field.NodeFields;

class MapModelTest extends StreetFixture {
    private final ColourCoding colours = new ColourCoding(outcome.situation());
    private final MapModel map = new MapModel(outcome.situation(), colours, selection);

    @BeforeEach
    void giveTheMapASize() {
        map.camera().resize(800, 600);
    }

    @Test
    void theColoursShowInputUntilThereArePressures() {
        assertThat(map.legends().getValue().values())
                .extracting(Legend::title)
                .containsExactly("Ground level (m)", "Diameter (mm)");

        calculate();
        assertThat(map.legends().getValue().values()).extracting(Legend::title).containsExactly("Pressure (m)");

        colours.choose(Table.LINKS, new Basis.By(Measures.FLOW));
        assertThat(map.legends().getValue().values())
                .extracting(Legend::title)
                .containsExactly("Pressure (m)", "Flow (m³/h)");
    }

    @Test
    void aClickSelectsAndWithShiftAdds() {
        map.standardTool().click(at(400, 0, false));
        map.standardTool().click(at(400, 150, true));
        assertThat(selection.elements().getValue()).containsExactly(ElementId.node("n2"), ElementId.link("p2"));

        map.standardTool().click(at(200, 150, false));
        assertThat(selection.elements().getValue()).isEmpty();
    }

    @Test
    void zoomingToABoxFillsTheViewAndPutsTheToolDown() {
        map.use(new ZoomBoxTool(map));

        map.tool().getValue().drop(at(0, 0, false), at(80, 60, false));

        assertThat(map.camera().viewport().getValue().scale()).isCloseTo(10, within(1e-9));
        assertThat(map.tool().getValue()).isSameAs(map.standardTool());
    }

    @Test
    void zoomBackUndoesOneZoomOrAWholeDragAtATime() {
        Camera camera = map.camera();
        Viewport whole = camera.viewport().getValue();
        camera.zoom(2);
        Viewport zoomed = camera.viewport().getValue();
        camera.pan(10, 0);
        camera.pan(10, 5);

        camera.back();
        assertThat(camera.viewport().getValue()).isEqualTo(zoomed);
        camera.back();
        assertThat(camera.viewport().getValue()).isEqualTo(whole);
        assertThat(camera.canGoBack().getValue()).isFalse();
    }

    @Test
    void aClickOnAStretchedMapStillHits() {
        map.change(draft -> draft.aspect = 3);

        map.standardTool().click(at(400, 300, false));

        assertThat(selection.elements().getValue()).containsExactly(ElementId.node("n10"));
    }

    @Test
    void theTipTellsTheValuesOfWhatIsUnderTheMouse() {
        calculate();

        assertThat(map.tip(at(400, 300, false))).startsWith("Demand node n10", "Pressure: 25.00 m", "Head: 50.00 m");
        assertThat(map.tip(at(200, 150, false))).isEmpty();
    }

    @Test
    void isolinesAreTracedInAJobAndOnlyTheLastWishShows() {
        IsolineTracing.start(outcome.situation(), map.options(), map.isolines(), jobs, failure -> {
            throw new AssertionError(failure);
        });
        map.change(draft -> draft.isolines = "pressure");
        assertThat(map.key().getValue()).isEqualTo("No isolines: this result has not been calculated");

        calculate();
        map.change(draft -> {
            draft.isolines = "elevation";
            draft.isolineInterval = 10;
        });
        assertThat(map.isolines().get().lines()).isEmpty();
        jobs.finish();

        assertThat(map.isolines().get().lines())
                .extracting(Isolines.Line::level)
                .containsExactly(10.0, 20.0);
        assertThat(map.key().getValue()).isEqualTo("Isolines: Ground level, every 10 m");

        map.options().set(map.options().get().cleared());
        assertThat(map.isolines().get().lines()).isEmpty();
    }

    @Test
    void revealingAnElementBringsItIntoView() {
        map.camera().show(new Extent(0, 0, 80, 60));

        selection.reveal(ElementId.link("p2"));

        assertThat(map.camera().viewport().getValue().extent(0).contains(new Point(400, 150)))
                .isTrue();
    }

    @Test
    void theMapSaysWhatItCannotShow() {
        removeCoordinates("n2");
        assertThat(map.notice().getValue()).isEqualTo("1 node has no coordinates and is not shown");

        List.of("R", "n10", "=n1").forEach(this::removeCoordinates);
        assertThat(map.notice().getValue()).startsWith("This network has no coordinates");
        assertThat(map.legends().getValue().values()).isEmpty();
    }

    private void removeCoordinates(String node) {
        project.apply("X", new Edit.SetField<>(ElementId.node(node), NodeFields.X, null));
    }

    private Pointer at(double east, double north, boolean adding) {
        return UnseenMap.pointAt(map, east, north, adding);
    }

    @Test
    void anOverlayComesBackWhenTheOneOverItGoes() {
        Overlay ensemble = Overlay.ofNodes(Shading.titled("Ensemble").with(Shade.bad("Reached"), List.of("n2")));
        Overlay query = Overlay.ofNodes(Shading.titled("Query").with(Shade.bad("Found"), List.of("n10")));
        List<String> overruled = new ArrayList<>();
        colours.cover("studies", ensemble, () -> overruled.add("studies"));
        colours.cover("query", query, () -> overruled.add("query"));
        colours.cover("studies", ensemble, () -> overruled.add("studies"));
        assertThat(colours.shown().getValue().overlay()).isEqualTo(query);
        colours.cover("query", Overlay.NONE, () -> overruled.add("query"));
        assertThat(colours.shown().getValue().overlay()).isEqualTo(ensemble);
        colours.choose(Table.LINKS, Basis.Without.PLAIN);
        assertThat(overruled).containsExactly("studies");
    }

    @Test
    void theWholeNetworkLiesClearOfTheLegendsWhereThereIsRoom() {
        Camera camera = map.camera();
        Point west = new Point(0, 0);

        // The street is 400 wide and 300 high, so the width decides, and it starts a margin of 30 from the legends.
        camera.keepClear(360);
        assertThat(camera.viewport().getValue().x(west)).isCloseTo(390, within(1e-9));
        camera.keepClear(180);
        assertThat(camera.viewport().getValue().x(west)).isCloseTo(390, within(1e-9));
        camera.showAll();
        assertThat(camera.viewport().getValue().x(west)).isCloseTo(210, within(1e-9));
        camera.keepClear(500);
        assertThat(camera.viewport().getValue().x(west)).isCloseTo(180, within(1e-9));
    }
}
