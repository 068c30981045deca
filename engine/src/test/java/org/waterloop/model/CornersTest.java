package org.waterloop.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class CornersTest {
    @Test
    void threePointsGiveAPictureThatLiesOnItsSide() {
        Corners corners = Corners.through(
                List.of(new Point(0.25, 0.25), new Point(0.75, 0.25), new Point(0.5, 0.75)),
                List.of(new Point(125, 250), new Point(125, 350), new Point(175, 300)));
        assertThat(corners).isEqualTo(new Corners(new Point(100, 200), new Point(100, 400), new Point(200, 200)));
        assertThat(corners.rotation()).isEqualTo(90);
        assertThat(corners.turnedTo(0).upperLeft().x()).isCloseTo(50, within(1e-9));
        assertThat(corners.turnedTo(0).upperLeft().y()).isCloseTo(350, within(1e-9));
    }

    @Test
    void pointsOnOneLineAreRefused() {
        List<Point> line = List.of(new Point(0, 0), new Point(0.5, 0.5), new Point(1, 1));
        List<Point> spread = List.of(new Point(0, 0), new Point(1, 0), new Point(0, 1));
        assertThatThrownBy(() -> Corners.through(line, spread)).hasMessageContaining("in the picture");
        assertThatThrownBy(() -> Corners.through(spread, line)).hasMessageContaining("on the map");
    }
}
