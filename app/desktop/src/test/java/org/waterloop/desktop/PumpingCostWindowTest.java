package org.waterloop.desktop;

import java.io.IOException;
import javafx.scene.control.TextField;
import javafx.scene.control.TreeTableView;
import org.junit.jupiter.api.Test;
import org.waterloop.model.Pump;

class PumpingCostWindowTest extends WindowFixture {
    @Test
    void theSampleTownShowsItsStationsAndAPumpGetsItsSpeed() throws IOException {
        openCopyOf("zuiddorp/ZUIDDORP.PRO");
        calculate();
        command("Pumping Cost");
        await(() -> stage.getScene().lookup("#cost-table") instanceof TreeTableView<?> table
                && table.getExpandedItemCount() == 8);

        // The curve gives 38.2 m at 200 m³/h, so half that flow at a quarter of the head takes half the speed.
        dialogs.typing = form -> {
            ((TextField) form.lookup("#stations-flow")).setText("100");
            ((TextField) form.lookup("#stations-speed-head")).setText("9.55");
        };
        find("POMP3");
        command("Speed for a Duty Point");
        await(() -> ((Pump) window.project().model().getValue().links().get("POMP3")).speed() == 0.5);
    }
}
