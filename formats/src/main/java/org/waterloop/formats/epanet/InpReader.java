package org.waterloop.formats.epanet;

import org.waterloop.formats.sections.Draft;
import org.waterloop.formats.text.Document;
import org.waterloop.formats.text.Line;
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

    private static boolean hasSections(Document document) {
        for (Line line : document.lines()) {
            if (InpWords.SECTIONS.sectionOf(line) != null) {
                return true;
            }
        }
        return false;
    }
}
