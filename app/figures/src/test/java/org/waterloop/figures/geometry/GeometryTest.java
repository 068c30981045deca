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
import org.waterloop.model.edit.Edit;
import org.waterloop.model.rework.MapScale;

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
        Picker index = new Picker(new NetworkShape(street));

        assertThat(index.nearest(new Point(395, 0), 10)).hasValue(ElementId.node("A"));
        assertThat(index.nearestLink(new Point(395, 0), 10)).hasValue(ElementId.link("RA"));
        assertThat(index.nearest(new Point(200, 8), 10)).hasValue(ElementId.link("RA"));
        assertThat(index.nearest(new Point(200, 12), 10)).isEmpty();
    }

    @Test
    void aBentPipeIsHitAndHalvedAlongItsVertices() {
        Link pipe = street.links().get("RA");
        NetworkShape shape = new NetworkShape(street.with(
                pipe.withRoute(pipe.route().withVertices(List.of(new Point(0, -100), new Point(400, -100))))));

        assertThat(shape.placeOf(ElementId.link("RA"))).hasValue(new Point(200, -100));
        assertThat(new Picker(shape).nearest(new Point(200, 0), 10)).isEmpty();
        assertThat(new Picker(shape).nearest(new Point(200, -95), 10)).hasValue(ElementId.link("RA"));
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
        assertThat(new NetworkShape(street).scale()).isEqualTo(new MapScale(1, true));
        Model schematic =
                street.with(Pipe.of("RA", "R", "A", 800, 0.3, 1e-4)).with(Pipe.of("AB", "A", "B", 3000, 0.3, 1e-4));
        assertThat(new NetworkShape(schematic).scale().agreed()).isFalse();
    }

    @Test
    void anEditKeepsTheCoursesThatItDoesNotTouch() {
        NetworkShape before = new NetworkShape(street);

        NetworkShape after = before.after(street.with(((Pipe) street.links().get("RA")).withDiameter(0.5))
                .with(street.nodes().get("B").withPosition(new Point(400, 500))));

        assertThat(after.course(0)).isSameAs(before.course(0));
        assertThat(after.course(1).length()).isEqualTo(500);
    }

    @Test
    void theShapeFollowsNodesThatComeAndGo() {
        Model without = new Edit.Remove(ElementId.node("R")).applyTo(street);

        NetworkShape smaller = new NetworkShape(street).after(without);

        assertThat(smaller.course(0)).isNull();
        assertThat(smaller.course(1).from()).isZero();
        assertThat(smaller.after(street).course(0).length()).isEqualTo(400);
    }

    @Test
    void anOutlineTakesOnlyTheLinksThatLieWhollyInsideIt() {
        assertThat(new Picker(new NetworkShape(street)).inside(new Extent(-1, -1, 401, 100).corners()))
                .containsExactly(ElementId.node("R"), ElementId.node("A"), ElementId.link("RA"));
    }
}
