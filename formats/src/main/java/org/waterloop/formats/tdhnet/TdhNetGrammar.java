package org.waterloop.formats.tdhnet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.waterloop.formats.companion.Translation;
import org.waterloop.formats.convert.ForTdhNet;
import org.waterloop.formats.grammar.Grammar;
import org.waterloop.formats.rewrite.Revision;
import org.waterloop.formats.sections.Draft;
import org.waterloop.formats.sections.Findings;
import org.waterloop.formats.tdhnet.file.Amendment;
import org.waterloop.formats.tdhnet.file.DataFile;
import org.waterloop.formats.tdhnet.file.Keys;
import org.waterloop.formats.tdhnet.file.Sheet;
import org.waterloop.formats.text.Disk;
import org.waterloop.model.Element;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.Table;

/** How a model is held in a TdhNet data file. */
record TdhNetGrammar(@Override Path file) implements Grammar {
    @Override
    public Path companion() {
        return file.resolveSibling(Disk.nameOf(file) + ".wlx");
    }

    @Override
    public Draft read(Disk disk) {
        return TdhNetReader.read(disk.read(file));
    }

    @Override
    public Translation translate(Model model) {
        return ForTdhNet.translate(model, whole -> Shapes.withOwnCurves(Nearest.of(whole)));
    }

    @Override
    public List<Problem> refusals(Model model) {
        List<Problem> refusals = new ArrayList<>();
        for (Table<?> table : List.of(Table.NODES, Table.LINKS, Table.LOSS_CURVES, Table.STATIONS, Table.GROUPS)) {
            for (Element element : model.all(table)) {
                if (!Sheet.canBeKey(element.id())) {
                    ElementId id = new ElementId(table, element.id());
                    refusals.add(Problem.error(
                                    "{0} cannot be stored: a name in a TdhNet file cannot hold a comma, or start or end with a blank",
                                    id)
                            .about(id));
                }
            }
        }
        return refusals;
    }

    @Override
    public void revise(Disk disk, Draft present, Model wanted, Revision revision) {
        DataFile data = new DataFile(present.documents().get(0), new Findings());
        Notebook notes = new Notebook(data);
        Set<String> inFile = notes.texts().keySet();
        Sheet before = wording(present.build(), data, notes);
        Set<String> usedBefore = notes.takeUsed();
        Sheet after = wording(wanted, data, notes);
        Set<String> usedAfter = notes.takeUsed();
        // A note that nothing in the model refers to may belong to a record that is not read.
        notes.write(code -> usedBefore.contains(code) || inFile.contains(code), before);
        notes.write(code -> usedAfter.contains(code) || (inFile.contains(code) && !usedBefore.contains(code)), after);
        Amendment.apply(data, before, after, revision);
    }

    private static Sheet wording(Model whole, DataFile data, Notebook notes) {
        Model model = Nearest.of(whole);
        Keys keys = Keys.of(model, data);
        Sheet sheet = new Sheet();
        SystemSections.writeSystem(model.options(), sheet);
        new NetworkWriter(model, keys, data, notes, sheet).write();
        Supplements.ALL.forEach(supplement -> supplement.writeInside(model, keys, sheet));
        SystemSections.writeFlags(model.options(), sheet);
        sheet.end();
        Supplements.ALL.forEach(supplement -> supplement.writeAfter(model, keys, sheet, notes::codeOf));
        SystemSections.writeGrid(model.drawing().grid(), sheet);
        return sheet;
    }
}
