package org.waterloop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class QueryCommandTest extends CommandFixture {
    @Test
    void theTablesOfResultsAreTheCsvFiles() throws IOException {
        Path model = model(STREET);
        call("run", model, "--csv", folder);
        for (String kind : List.of("node", "link")) {
            assertThat(call("query", model, "select * from " + kind + "_results")
                            .out())
                    .isEqualTo(Files.readString(file(kind + "s.csv")));
        }
    }

    @Test
    void hydraulicsThatAreSavedAndUsedInOneFileAreCalculated() throws IOException {
        Path model = model(STREET + "Hydraulics Save kept.hyd\nHydraulics Use kept.hyd\n");

        assertThat(call("query", model, "select count(*) from node_results").status())
                .isZero();
        assertThat(file("kept.hyd")).doesNotExist();
    }

    @Test
    void aQueryWritesNoFiles() throws IOException {
        Answer answer = call(
                "query",
                model(STREET + "Hydraulics Save kept.hyd\n"),
                "select id, round(pressure, 2) as p from node_results where time_s = @time_s and id = @id",
                "--time",
                "1",
                "--id",
                "Ash");
        assertThat(answer).isEqualTo(new Answer(0, "id,p\nAsh,36.18\n", ""));
        assertThat(names()).containsExactly("model.inp");
    }

    @Test
    void aMistakeIsBadInput() throws IOException {
        Answer answer = call("query", model(STREET), "select hight from nodes");
        assertThat(answer.status()).isEqualTo(2);
        assertThat(answer.err().strip()).isEqualTo("line 1, position 8: there is no column hight");
    }
}
