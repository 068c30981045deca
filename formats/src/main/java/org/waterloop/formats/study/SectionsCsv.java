package org.waterloop.formats.study;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Collectors;
import org.waterloop.formats.text.CsvWriter;
import org.waterloop.formats.text.Words;
import org.waterloop.study.section.MinutesLost;
import org.waterloop.study.section.Section;
import org.waterloop.study.section.SectionLoss;
import org.waterloop.study.section.Sections;

/** Writes sections.csv, with a row for each section, and section_members.csv, with one for each node and link. */
public final class SectionsCsv {
    private SectionsCsv() {}

    public static void write(MinutesLost lost, Writer out) throws IOException {
        CsvWriter csv = new CsvWriter(out);
        csv.row(List.of(
                "id",
                "links",
                "nodes",
                "length_m",
                "valves_on_border",
                "valves_to_close",
                "connections",
                "connections_elsewhere",
                "failures_per_year",
                "minutes_if_valves_hold",
                "minutes",
                "holds_source",
                "ids_to_close"));
        for (SectionLoss loss : lost.losses()) {
            Section section = loss.section();
            csv.text(section.name())
                    .whole(section.links().size())
                    .whole(section.nodes().size())
                    .number(section.length())
                    .whole(loss.border().size())
                    .whole(loss.toClose().size())
                    .number(loss.connections())
                    .number(loss.connectionsElsewhere())
                    .number(loss.failures())
                    .number(loss.minutesIfValvesHold())
                    .number(loss.minutes())
                    .yesOrNo(loss.holdsSource())
                    .text(loss.toClose().stream()
                            .map(valve -> Words.quote(valve.id()))
                            .collect(Collectors.joining(" ")))
                    .endRow();
        }
    }

    public static void writeMembers(Sections sections, Writer out) throws IOException {
        CsvWriter csv = new CsvWriter(out);
        csv.row(List.of("id", "kind", "section"));
        for (Section section : sections.all()) {
            for (String link : section.links()) {
                csv.row(List.of(link, "link", section.name()));
            }
            for (String node : section.nodes()) {
                csv.row(List.of(node, "node", section.name()));
            }
        }
    }
}
