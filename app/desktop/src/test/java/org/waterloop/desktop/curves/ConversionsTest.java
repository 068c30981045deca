package org.waterloop.desktop.curves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waterloop.desktop.library.LibraryFixture;
import org.waterloop.formats.Formats;
import org.waterloop.hydraulics.law.LinearCurve;
import org.waterloop.model.Curve;
import org.waterloop.model.Model;
import org.waterloop.model.Pipe;
import org.waterloop.model.Point;
import org.waterloop.model.Table;
import org.waterloop.model.Tank;
import org.waterloop.model.TankLevels;
import org.waterloop.model.TankShape;
import org.waterloop.model.edit.Edit;

class ConversionsTest extends LibraryFixture {
    private static final Curve.Diameters CONE = new Curve.Diameters(List.of(new Point(0, 2), new Point(3, 8)));

    private void addTank() {
        project.apply(
                "",
                new Edit.Batch(List.of(
                        new Edit.Add(Table.VOLUME_CURVES, Curve.of("7", CONE), Edit.Add.LAST),
                        new Edit.Add(
                                Table.NODES,
                                Tank.of("T9", 10, new TankLevels(41, 40, 45), TankShape.curve("7"))
                                        .withPosition(new Point(5, 5)),
                                Edit.Add.LAST),
                        new Edit.Add(
                                Table.LINKS,
                                Pipe.of("L99", "T9", model().nodes().get(0).id(), 100, 0.1, 0.001),
                                Edit.Add.LAST),
                        new Edit.Add(
                                Table.EFFICIENCY_CURVES,
                                Curve.of("8", new Curve.Parabola(List.of(new Point(0.01, 0.6), new Point(0.02, 0.8)))),
                                Edit.Add.LAST))));
    }

    /** The cone holds 21 π, and the 2 m above it 32 π. */
    @ParameterizedTest
    @CsvSource({"true, 45", "false, 35"})
    void theNewFormsAreSavedWithStandIns(boolean aleid, double top) throws IOException {
        if (aleid) {
            openTutorial();
        }
        addTank();
        assertSurvivesSaving(model -> List.of(
                model.all(Table.VOLUME_CURVES),
                model.all(Table.EFFICIENCY_CURVES),
                model.nodes().get("T9")));
        try (Stream<Path> files = Files.list(file.getParent())) {
            for (Path companion : files.filter(
                            path -> path.toString().toUpperCase(Locale.ROOT).endsWith(".WLX"))
                    .toList()) {
                Files.delete(companion);
            }
        }
        Model bare = Formats.read(file).orThrow();
        List<Point> volumes =
                Form.pointsOf(bare.all(Table.VOLUME_CURVES).get("7").shape());
        assertThat(volumes.get(volumes.size() - 1).x()).isCloseTo(top, within(1e-9));
        assertThat(volumes.get(volumes.size() - 1).y()).isCloseTo(53 * Math.PI, within(1e-6));
        if (!aleid) {
            assertThat(new LinearCurve(Form.pointsOf(
                                    bare.all(Table.EFFICIENCY_CURVES).get("8").shape()))
                            .at(0.025))
                    .isCloseTo(0.75, within(1e-6));
        }
    }

    @Test
    void diametersBecomeVolumesAndBack() {
        addTank();
        Curve heads = Curve.of("7", Conversions.tank(Curve.of("7", CONE), Form.HEADS, model()));
        assertThat(Form.pointsOf(heads.shape())).startsWith(new Point(40, 0)).endsWith(new Point(45, 166.5));
        List<Point> diameters = Form.pointsOf(Conversions.tank(heads, Form.DIAMETERS, model()));
        assertThat(diameters.get(diameters.size() - 1).y()).isCloseTo(8, within(0.01));
    }

    @Test
    void aParabolaHasItsTopAtTheBestPoint() {
        Curve.Shape points =
                new Curve.Polyline(List.of(new Point(0.01, 0.5), new Point(0.02, 0.8), new Point(0.04, 0.3)));
        Curve.Parabola parabola = (Curve.Parabola) Conversions.efficiency(points, Form.TWO_POINTS, desk.units());
        assertThat(parabola.at(0.01)).isCloseTo(0.6, within(1e-9));
    }
}
