package org.waterloop.figures.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.waterloop.figures.Grid;
import org.waterloop.figures.Street;
import org.waterloop.figures.colouring.Colouring;
import org.waterloop.figures.geometry.NetworkShape;
import org.waterloop.figures.geometry.Viewport;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.paint.Palette;
import org.waterloop.model.Demand;
import org.waterloop.model.ElementId;
import org.waterloop.model.Junction;
import org.waterloop.model.Model;
import org.waterloop.model.Pipe;
import org.waterloop.model.Point;
import org.waterloop.model.Table;

class LabelsAndArrowsTest {
    private static final MapOptions MANY = MapOptions.STANDARD.with(draft -> {
        draft.nodeLabels = List.of("pressure", MapOptions.NAME, "elevation");
        draft.linkLabels = List.of("diameter");
    });

    @Test
    void aLabelHasTheNameAndThenEachValueWithItsUnit() {
        assertThat(LabelPlacer.place(sheet(Street.calculated(Street.model())), MANY, Set.of()))
                .extracting(LabelPlacer.Label::lines)
                .contains(List.of("A", "45.00 m", "5.00 m"), List.of("B", "25.00 m", "25.00 m"), List.of("300.0 mm"));
    }

    @Test
    void resultsThatAreMissingAndUnknownKeysArePassedOver() {
        assertThat(new LabelText(
                                Table.NODES, List.of("pressure", "nonsense", "elevation"), Situation.of(Street.model()))
                        .lines(1, true))
                .containsExactly("5.00 m");
    }

    @Test
    void zerosCanBeLeftOutExceptAtWhatIsSelected() {
        Situation flat = Situation.of(Grid.town(3, 3, (x, y) -> 0.004));
        MapOptions options = MapOptions.STANDARD.with(draft -> {
            draft.nodeLabels = List.of("elevation");
            draft.zeroLabels = false;
        });

        assertThat(LabelPlacer.place(sheet(flat), options, Set.of(ElementId.node("1/1"))))
                .extracting(LabelPlacer.Label::lines)
                .containsOnlyOnce(List.of("0.00 m"));
        assertThat(LabelPlacer.place(sheet(flat), options, Set.of()))
                .extracting(LabelPlacer.Label::lines)
                .doesNotContain(List.of("0.00 m"));
    }

    @Test
    void labelsNeverOverlapAndStayOnThePage() {
        for (int size : new int[] {6, 14, 60}) {
            List<LabelPlacer.Label> labels =
                    LabelPlacer.place(sheet(Situation.of(Grid.town(size, size, (x, y) -> x))), MANY, Set.of());

            assertThat(labels).hasSizeGreaterThan(20);
            for (LabelPlacer.Label label : labels) {
                assertThat(new Rectangle2D.Double(0, 0, 800, 600).contains(label.box()))
                        .isTrue();
                assertThat(labels)
                        .filteredOn(other -> other.box().intersects(label.box()))
                        .containsExactly(label);
            }
        }
    }

    @Test
    void aSelectedNodeGetsItsLabelHoweverDenseTheTown() {
        MapOptions options = MANY.with(draft -> draft.selectedNodeLabels = List.of("x"));

        assertThat(LabelPlacer.place(
                        sheet(Situation.of(Grid.town(60, 60, (x, y) -> 3))), options, Set.of(ElementId.node("31/17"))))
                .extracting(LabelPlacer.Label::lines)
                .filteredOn(lines -> lines.size() == 3)
                .extracting(lines -> lines.get(0))
                .containsExactly("31/17");
    }

    @Test
    void anArrowFollowsTheWaterAndStillWaterHasNone() {
        Model model = Street.model()
                .with(Junction.of("A", 5, Demand.of(0.01)).withPosition(new Point(400, 0)))
                .with(Pipe.of("RA", "A", "R", 400, 0.3, 1e-4));

        List<ArrowLayer.Arrow> arrows = ArrowLayer.arrows(sheet(Street.calculated(model)));

        assertThat(arrows).hasSize(1);
        assertThat(Math.cos(arrows.get(0).direction())).as("to the east").isCloseTo(1, within(1e-9));
    }

    private static Sheet sheet(Situation situation) {
        MapContent content = new MapContent(
                situation, new NetworkShape(situation.model()), Colouring.standard(situation), Palette.LIGHT);
        return new Sheet(
                new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics(),
                content,
                Viewport.fitting(content.shape().extent().orElseThrow(), 800, 600, 50),
                null);
    }
}
