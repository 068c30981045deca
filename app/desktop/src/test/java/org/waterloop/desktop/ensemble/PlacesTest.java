package org.waterloop.desktop.ensemble;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.waterloop.formats.erd.ErdNetwork;
import org.waterloop.model.Point;

class PlacesTest {
    @Test
    void withoutCoordinatesNodesStandInColumnsFromTheTankOn() {
        ErdNetwork network = new ErdNetwork(
                Stream.of("A", "B", "Loose", "Tank")
                        .map(id -> new ErdNetwork.Node(id, id.equals("Tank"), ErdNetwork.MISSING, ErdNetwork.MISSING))
                        .toList(),
                List.of(
                        new ErdNetwork.Link("1", 3, 0, 1, 1, List.of()),
                        new ErdNetwork.Link("2", 1, 3, 1, 1, List.of())),
                List.of(),
                List.of(ErdNetwork.Species.SINGLE),
                ErdNetwork.QualityKind.CHEMICAL,
                new ErdNetwork.Timing(0, 0, 3600, 0));
        assertThat(Places.of(network).stream().map(Optional::orElseThrow))
                .containsExactly(new Point(200, 50), new Point(200, -50), new Point(0, 0), new Point(100, 0));
    }
}
