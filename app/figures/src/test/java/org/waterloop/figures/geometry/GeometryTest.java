package org.waterloop.figures.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.waterloop.figures.Street;
import org.waterloop.model.ElementId;
import org.waterloop.model.Link;
import org.waterloop.model.Model;
import org.waterloop.model.Pipe;
import org.waterloop.model.Point;

class GeometryTest {
    private final Model street = Street.model();

    @Test
    void zoomingKeepsWhatIsUnderTheMouseInPlace() {
        Viewport before = Viewport.fitting(new Extent(0, 0, 400, 300), 800, 600, 0);

        Viewport after = before.zoomed(4, 200, 150);

        assertThat(after.scale()).isEqualTo(8);
        assertThat(after.toMap(200, 150)).isEqualTo(new Point(100, 225));
    }

    @Test
    void aClickPrefersANodeToThePipesThatMeetThere() {
        SpatialIndex index = new SpatialIndex(new NetworkShape(street));

        assertThat(index.nearest(new Point(395, 0), 10)).hasValue(ElementId.node("A"));
        assertThat(index.nearest(new Point(200, 8), 10)).hasValue(ElementId.link("RA"));
        assertThat(index.nearest(new Point(200, 12), 10)).isEmpty();
    }

    @Test
    void aBentPipeIsHitAndHalvedAlongItsVertices() {
        Link pipe = street.links().get("RA");
        NetworkShape shape = new NetworkShape(street.with(
                pipe.withRoute(pipe.route().withVertices(List.of(new Point(0, -100), new Point(400, -100))))));

        assertThat(shape.placeOf(ElementId.link("RA"))).hasValue(new Point(200, -100));
        assertThat(new SpatialIndex(shape).nearest(new Point(200, 0), 10)).isEmpty();
        assertThat(new SpatialIndex(shape).nearest(new Point(200, -95), 10)).hasValue(ElementId.link("RA"));
    }

    @Test
    void aNodeWithoutCoordinatesTakesItsPipesOffTheMap() {
        NetworkShape shape =
                new NetworkShape(street.with(street.nodes().get("B").withPosition(null)));

        assertThat(shape.unplacedNodes()).isEqualTo(1);
        assertThat(shape.placeOf(ElementId.link("AB"))).isEmpty();
        assertThat(shape.extent()).hasValue(new Extent(0, 0, 400, 0));
    }

    @Test
    void onlyADrawingThatAgreesWithThePipeLengthsHasAScale() {
        assertThat(new NetworkShape(street).metresPerUnit()).hasValue(1);
        assertThat(new NetworkShape(street.with(Pipe.of("AB", "A", "B", 3000, 0.3, 1e-4))).metresPerUnit())
                .isEmpty();
    }
}
