package org.waterloop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SectionsCommandTest extends CommandFixture {
    private Answer withValves(String csv, Object... more) throws IOException {
        Path valves = Files.write(file("valves.csv"), csv.getBytes("windows-1252"));
        return call(Stream.concat(Stream.of("sections", model(STREET), "--valves", valves), Stream.of(more))
                .toArray());
    }

    /** 20 l/s is 5760 connections, and 1 km is out for 0.05 × 180 = 9 minutes a year. */
    @Test
    void aDutchSheetGivesSectionsAndMinutes() throws IOException {
        Answer answer = withValves(
                "Afsluiters, 2030\r\n\r\nNaam;Leiding;Knoop\r\nSluis é;main;begin\r\n;;\r\n", "--csv", file("out"));
        assertThat(answer.out()).contains("9.00 per connection a year");
        assertThat(Files.readAllLines(file("out/sections.csv")))
                .contains("S-Main,1,1,1000,1,1,5760,0,0.05,51840,51840,no,\"\"\"Sluis é\"\"\"");
        assertThat(Files.readString(file("out/isolation_valves.csv")))
                .isEqualTo("id,link,node,comment\nSluis é,Main,Lake,\n");
    }

    @Test
    void aFailingValveLeavesOnlyTheSourceToStop() throws IOException {
        assertThat(withValves("Main,Lake", "--pipe", "Main").out()).containsPattern("Close +V1, in Main at Lake");
        assertThat(withValves("Main,Lake", "--pipe", "Main", "--failing", "V1").out())
                .containsPattern("Stop +Lake")
                .doesNotContain("Close");
    }

    @Test
    void everyWrongRowIsNamed() throws IOException {
        Answer answer = withValves("link,node,id\nMain,Ash,a\nMian,Ash\nMain,Elm\nMain,end\nMain,start,a\nMain\n");
        assertThat(answer.status()).isEqualTo(2);
        assertThat(answer.err().lines())
                .containsExactly(
                        "valves.csv:3: link Mian does not exist",
                        "valves.csv:4: Elm is no end of link Main; write Lake, Ash, start or end",
                        "valves.csv:5: line 2 already puts a valve in link Main at node Ash",
                        "valves.csv:6: line 2 already has a valve named a",
                        "valves.csv:7: a valve needs both a link and one of its ends");
    }

    @Test
    void reliabilityTakesOutSections() throws IOException {
        assertThat(call("reliability", model(STREET), "--fail", "sections").err())
                .contains("the model has no isolation valves");
        Path valves = Files.writeString(file("valves.csv"), "link,end\nMain,start\n");
        assertThat(call("reliability", file("model.inp"), "--fail", "sections", "--valves", valves)
                        .out())
                .contains("section S-Main", "section N-Lake");
    }
}
