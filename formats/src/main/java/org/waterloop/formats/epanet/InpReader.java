package org.waterloop.formats.epanet;

import org.waterloop.formats.sections.Draft;
import org.waterloop.formats.sections.Section;
import org.waterloop.formats.text.Document;
import org.waterloop.formats.text.Line;
import org.waterloop.formats.text.Words;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;

/** Reads a whole .inp file, in the order in which its sections depend on each other. */
final class InpReader {
    private InpReader() {}

    static Draft read(Document document) {
        Draft draft = new Draft(InpWords.SECTIONS, InpSettings.STANDARD, /* ignoreCase= */ false, /* strict= */ false);
        if (!hasSections(document)) {
            throw new ProblemException(
                    Problem.error("this is no EPANET input file: it has no section such as [JUNCTIONS]")
                            .at(document.place(0)));
        }
        draft.load(document, "");
        tellOtherSpellings(draft, document);
        draft.readTitle("TITLE");
        Library library = new Library(draft);
        InpSettings.readOptions(draft);
        new NetworkReader(draft, library).read();
        new DetailReader(draft, library).read();
        ControlSection.read(draft);
        RuleReader.read(draft);
        ReportSection.read(draft);
        MapSections.read(draft);
        library.finish();
        return draft;
    }

    /** EPANET refuses a header such as [COORDS], which matters to one who passes the file on. */
    private static void tellOtherSpellings(Draft draft, Document document) {
        for (Section section : draft.sections()) {
            if (section.header() > 0 && !section.name().isEmpty()) {
                String header = document.lines().get(section.header() - 1).from(0);
                if (!Words.fold(header).contains(section.name())) {
                    draft.findings()
                            .add(Problem.notice("section {0} is read as [{1}]", header, section.name())
                                    .at(document.place(section.header())));
                }
            }
        }
    }

    private static boolean hasSections(Document document) {
        for (Line line : document.lines()) {
            if (InpWords.SECTIONS.sectionOf(line) != null) {
                return true;
            }
        }
        return false;
    }
}
