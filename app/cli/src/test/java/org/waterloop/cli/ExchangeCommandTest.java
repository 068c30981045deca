package org.waterloop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ExchangeCommandTest extends CommandFixture {
    @Test
    void anEpanetScenarioGoesOnAsAChangeSet() throws IOException {
        Path plan = Files.writeString(file("wide.scn"), "[DIAMETERS]\nMain 300\n");
        assertThat(call("exchange", model(STREET), "--import", plan, "--out", file("both.inp"))
                        .out())
                .contains("scenario wide; changes: 1");
        Object[] export = {
            "exchange", file("both.inp"), "--scenario", "wide", "--export", file("wide.tdh"), "--as", "change-set"
        };
        assertThat(call(export).status()).isZero();
        assertThat(Files.readAllLines(file("wide.tdh"))).contains("+,0,4,Main,300");
        assertThat(call(export).err()).contains("exists already; add --force");
        assertThat(call("exchange", file("both.inp"), "--import", file("wide.tdh"))
                        .err())
                .contains("wide.tdh:4: there is already a scenario named wide");
    }

    @Test
    void aRefusedLineStopsTheImportUnlessItIsSkipped() throws IOException {
        Path plan = Files.writeString(file("wide.scn"), "[DIAMETERS]\nMain 300\nSide 100\n");
        Answer refused = call("exchange", model(STREET), "--import", plan, "--out", file("both.inp"));
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("wide.scn:3: link Side does not exist");
        assertThat(file("both.inp")).doesNotExist();
        assertThat(call("exchange", file("model.inp"), "--import", plan, "--out", file("both.inp"), "--skip-refused")
                        .status())
                .isZero();
        assertThat(call("scenarios", file("both.inp")).out()).contains("wide");
    }

    @Test
    void anExportNeverReplacesTheProject() throws IOException {
        assertThat(call("exchange", model(STREET), "--export", file("model.inp"), "--as", "change-set", "--force")
                        .status())
                .isEqualTo(2);
        assertThat(file("model.inp")).hasContent(STREET);
    }
}
