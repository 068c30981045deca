package org.waterloop.figures.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.waterloop.figures.Street;
import org.waterloop.model.Junction;
import org.waterloop.model.Model;
import org.waterloop.model.Table;
import org.waterloop.model.edit.Edit;
import org.waterloop.simulation.NodeQuantity;
import org.waterloop.simulation.Simulation;

class SituationTest {
    @Test
    void oldResultsStayWithTheirElementsWhenTheModelGainsOne() {
        Model model = Street.model();
        Model longer = new Edit.Add(Table.NODES, Junction.of("NEW", 0), 0).applyTo(model);

        Situation stale = Situation.of(longer, Simulation.of(model).run(), Duration.ZERO);

        assertThat(Measures.PRESSURE.read(stale, 0)).isNaN();
        assertThat(Measures.PRESSURE.read(stale, longer.nodes().position("A"))).isCloseTo(50 - 5, within(1e-3));
    }

    @Test
    void onlyFieldsWithValuesAndCalculatedQuantitiesAreOffered() {
        assertThat(Measures.inputs(Table.LINKS, Street.model()))
                .extracting(measure -> measure.attribute().key())
                .contains("diameter", "length")
                .doesNotContain("speed", "from_node", "bulk_coefficient");
        assertThat(Measures.results(Table.NODES, Situation.of(Street.model()))).isEmpty();
        assertThat(Measures.results(Table.NODES, Street.calculated(Street.model())))
                .contains(Measures.PRESSURE)
                .doesNotContain(Measures.of(NodeQuantity.QUALITY));
    }
}
