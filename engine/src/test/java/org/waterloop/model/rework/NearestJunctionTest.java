package org.waterloop.model.rework;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.waterloop.model.Junction;
import org.waterloop.model.Model;
import org.waterloop.model.Point;

class NearestJunctionTest {
    /** On a coarse grid, so that many are equally near. */
    @Test
    void findsWhatLookingAtEveryJunctionFinds() {
        Random random = new Random(8);
        Model.Builder builder = Model.builder().add(Junction.of("off the map", 0));
        List<Junction> junctions = new ArrayList<>();
        for (int index = 0; index < 300; index++) {
            junctions.add(Junction.of("J" + index, 0).withPosition(new Point(random.nextInt(25), random.nextInt(25))));
        }
        junctions.forEach(builder::add);
        NearestJunction nearest = NearestJunction.of(builder.build());
        for (int trial = 0; trial < 1000; trial++) {
            Point point = new Point(random.nextInt(45) - 10, random.nextInt(45) - 10);
            Junction expected = Collections.min(
                    junctions,
                    Comparator.comparingDouble(
                            junction -> Math.pow(junction.position().x() - point.x(), 2)
                                    + Math.pow(junction.position().y() - point.y(), 2)));
            assertThat(nearest.to(point).orElseThrow().junction()).isEqualTo(expected.id());
        }
    }
}
