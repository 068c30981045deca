package org.waterloop.formats.tdhnet.file;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.waterloop.formats.sections.Findings;
import org.waterloop.formats.text.Document;
import org.waterloop.formats.text.Line;

/** A TdhNet data file, split into its parts. */
public final class DataFile {
    private final Document document;
    private final Findings findings;
    private final List<Part> parts = new ArrayList<>();

    /** What its readers find wrong goes to the findings. */
    public DataFile(Document document, Findings findings) {
        this.document = document;
        this.findings = findings;
        Passage current = null;
        for (Line line : document.lines()) {
            DataLine data = new DataLine(document, line, findings);
            if (data.isHeader()) {
                current = new Passage(Heading.named(data.text(0)), data);
                partFor(current.heading()).passages().add(current);
            } else if (current != null && !data.isBlank()) {
                current.add(data);
            } else if (!data.isBlank()) {
                data.warning("this line is not read: it comes before the first section");
            }
        }
    }

    private Part partFor(Heading heading) {
        Part.Kind opened = heading.opens();
        if (opened != null || parts.isEmpty() || isEnded(parts.get(parts.size() - 1))) {
            parts.add(new Part(opened == null ? Part.Kind.LOOSE : opened, new ArrayList<>()));
        }
        return parts.get(parts.size() - 1);
    }

    static boolean isEnded(Part part) {
        return part.passages().get(part.passages().size() - 1).heading() == Heading.END_MARKER;
    }

    /** Whether a file has a section that TdhNet knows. */
    public static boolean recognises(Document document) {
        Findings unused = new Findings();
        return document.lines().stream()
                .filter(line -> line.text().indexOf('@') >= 0)
                .map(line -> new DataLine(document, line, unused))
                .anyMatch(line -> line.isHeader() && Heading.named(line.text(0)) != Heading.UNKNOWN);
    }

    public Document document() {
        return document;
    }

    public Findings findings() {
        return findings;
    }

    /** In the order of the file. */
    public List<Part> parts() {
        return Collections.unmodifiableList(parts);
    }

    public List<Part> parts(Part.Kind kind) {
        return parts.stream().filter(part -> part.kind() == kind).toList();
    }

    /** The sections with this heading in any part, for those that may stand alone. */
    public List<Passage> anywhere(Heading heading) {
        return parts.stream().flatMap(part -> part.all(heading).stream()).toList();
    }

    /** The repeating records of a section of the network data. */
    public List<DataLine> networkRecords(Heading heading) {
        return parts(Part.Kind.NETWORK).stream()
                .flatMap(part -> part.records(heading).stream())
                .toList();
    }

    /** Reports each section and line that nothing has read. Call it once, when all readers are done. */
    public void reportSkipped() {
        for (Part part : parts) {
            part.passages().forEach(passage -> passage.reportSkipped(findings));
            if (part.kind() != Part.Kind.LOOSE && !isEnded(part)) {
                DataLine header = part.passages().get(0).header();
                header.warning("{0} has no End_Marker; the file may be cut short", header.text(0));
            }
        }
    }
}
