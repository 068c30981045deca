package org.waterloop.formats.ensemble;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.waterloop.formats.erd.ErdOrigin;
import org.waterloop.formats.text.Disk;
import org.waterloop.formats.text.Document;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Source;
import org.waterloop.study.ensemble.Incident;
import org.waterloop.study.ensemble.Injection;

/** The cases of a TSG or TSI file, numbered from 0. Each is only spelled out when it is asked for. It is immutable. */
public final class CaseList {
    static final int MOST_CASES = 100_000_000;

    private static final double SECONDS_A_MINUTE = 60;

    private final List<Node> nodes;
    private final List<CaseLine> lines;
    /** The number of the first case of each line, and last the number of cases. */
    private final int[] firsts;

    private final List<Problem> warnings;

    CaseList(List<Node> nodes, List<CaseLine> lines, List<Problem> warnings) {
        this.nodes = nodes;
        this.lines = List.copyOf(lines);
        this.warnings = List.copyOf(warnings);
        firsts = new int[lines.size() + 1];
        for (int index = 0; index < lines.size(); index++) {
            firsts[index + 1] = firsts[index] + (int) lines.get(index).count();
        }
    }

    /** Throws a {@link ProblemException} with the lines that do not fit the model. */
    public static CaseList read(Path file, CaseFormat format, Model model) {
        return new CaseReader(new Disk().read(file), model).read(format);
    }

    /** The same for text that is already at hand. Problems give the name in the place of a file's. */
    public static CaseList of(String name, String text, CaseFormat format, Model model) {
        return new CaseReader(Document.of(Path.of(name), text.getBytes(StandardCharsets.UTF_8)), model).read(format);
    }

    public int size() {
        return firsts[lines.size()];
    }

    public List<Problem> warnings() {
        return warnings;
    }

    List<CaseLine.Slot> sources(int number) {
        int found = Arrays.binarySearch(firsts, Objects.checkIndex(number, size()));
        int line = found >= 0 ? found : -found - 2;
        return lines.get(line).pick(number - firsts[line]);
    }

    /** For a run that starts at this second of its model's clock. */
    List<Incident> incidents(long runStart) {
        return new AbstractList<>() {
            @Override
            public Incident get(int number) {
                return new Incident(sources(number).stream()
                        .map(source -> injection(source, runStart))
                        .toList());
            }

            @Override
            public int size() {
                return CaseList.this.size();
            }
        };
    }

    private Injection injection(CaseLine.Slot source, long runStart) {
        return new Injection(
                nameOf(source),
                source.kind(),
                source.kind() == Source.Kind.MASS ? source.strength() / SECONDS_A_MINUTE : source.strength(),
                Duration.ofSeconds(runStart + source.start()),
                Duration.ofSeconds(runStart + source.stop()));
    }

    /** As the index of a database with these numbers for its nodes has it. */
    ErdOrigin origin(int number, Map<String, Integer> nodeNumbers) {
        return new ErdOrigin.Sources(sources(number).stream()
                .map(source -> new ErdOrigin.Source(
                        Objects.requireNonNull(nodeNumbers.get(nameOf(source))),
                        0,
                        typeOf(source.kind()),
                        (float) source.strength(),
                        source.start(),
                        source.stop()))
                .toList());
    }

    private String nameOf(CaseLine.Slot source) {
        return nodes.get(source.places()[0]).id();
    }

    private static ErdOrigin.SourceType typeOf(Source.Kind kind) {
        return switch (kind) {
            case CONCENTRATION -> ErdOrigin.SourceType.CONCEN;
            case MASS -> ErdOrigin.SourceType.MASS;
            case SETPOINT -> ErdOrigin.SourceType.SETPOINT;
            case FLOW_PACED -> ErdOrigin.SourceType.FLOWPACED;
        };
    }
}
