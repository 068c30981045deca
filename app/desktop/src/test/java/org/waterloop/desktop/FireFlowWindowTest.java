package org.waterloop.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class FireFlowWindowTest extends WindowFixture {

    @Test
    void aSelectedHydrantGetsItsCurveAndCanBeFlushed() throws IOException {
        openCopyOf("zuiddorp/ZUIDDORP.PRO");
        find("BRK3");
        command("Fire Flow Here");
        await(() ->
                text("#fire-verdict").contains("to BRK3") && stage.getScene().lookup("#fire-curve") != null);
        command("Flush Here");
        await(() -> text("#flushing-verdict").contains("BRK3 gives"));
        assertThat(onFxThread(() -> text("#flushing-hydrant"))).isEqualTo("BRK3");
    }
}
