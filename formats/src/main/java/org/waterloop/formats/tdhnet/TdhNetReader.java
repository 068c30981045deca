package org.waterloop.formats.tdhnet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.waterloop.formats.sections.Adoption;
import org.waterloop.formats.sections.Draft;
import org.waterloop.formats.tdhnet.file.DataFile;
import org.waterloop.formats.tdhnet.file.Heading;
import org.waterloop.formats.tdhnet.file.Keys;
import org.waterloop.formats.tdhnet.file.Part;
import org.waterloop.formats.tdhnet.file.Passage;
import org.waterloop.formats.tdhnet.file.Supplement;
import org.waterloop.formats.text.Document;
import org.waterloop.model.Dimension;
import org.waterloop.model.Drawing;
import org.waterloop.model.Link;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Options;
import org.waterloop.model.Pipe;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Table;
import org.waterloop.model.Units;

/** Reads a whole data file. Its sections may come in any order. */
final class TdhNetReader {
    private TdhNetReader() {}

    static Draft read(Document document) {
        Adoption adoption = new Adoption(document);
        DataFile file = new DataFile(document, adoption.findings());
        if (file.parts(Part.Kind.NETWORK).isEmpty()) {
            throw new ProblemException(Problem.error(
                            "this TdhNet file holds no network, since it has no @,Network_Name; import it into a project instead")
                    .at(document.place(0)));
        }
        Notebook notes = new Notebook(file);
        Options options = SystemSections.read(file);
        Intake intake = new Intake(file, notes, Units.of(options));
        NodeRecords nodes = new NodeRecords(intake);
        nodes.read();
        Set<Node> joints = Set.copyOf(new PipeRecords(intake, nodes).read());
        Model model = intake.build(options).withDrawing(Drawing.EMPTY.withGrid(SystemSections.readGrid(file)));
        // Coming first, these leave the order as it is when a junction is added to the file.
        model = model.withAll(
                Table.NODES,
                model.nodes().stream()
                        .sorted(Comparator.comparing(node -> !joints.contains(node)))
                        .toList());
        Keys keys = Keys.of(model, file);
        for (Supplement supplement : Supplements.ALL) {
            model = supplement.read(file, model, keys, notes.texts());
        }
        passOver(file);
        file.reportSkipped();
        intake.place(adoption);
        return adoption.of(withWallUnit(model, intake.units()));
    }

    /** The order of the wall reaction, and with it the unit of the pipes' coefficients, is known only from the change data. */
    private static Model withWallUnit(Model model, Units asRead) {
        double ratio = Units.of(model.options()).toModel(Dimension.WALL_COEFFICIENT, 1)
                / asRead.toModel(Dimension.WALL_COEFFICIENT, 1);
        List<Link> links = new ArrayList<>();
        for (Link link : model.links()) {
            Double wall = link instanceof Pipe pipe ? pipe.reactions().wall() : null;
            links.add(
                    wall != null && link instanceof Pipe pipe
                            ? pipe.withReactions(pipe.reactions().withWall(wall * ratio))
                            : link);
        }
        return model.withAll(Table.LINKS, links);
    }

    private static void passOver(DataFile file) {
        for (Heading heading : List.of(Heading.SWITCHES, Heading.SWITCH_POINTS)) {
            for (Passage passage : file.anywhere(heading)) {
                if (!passage.records().isEmpty()) {
                    passage.lines().forEach(line -> line.text(0));
                    passage.header()
                            .warning(
                                    "{0} is kept, but takes no part in a run: TdhNet's manual does not give its fields",
                                    passage.header().text(0));
                }
            }
        }
        for (Passage passage : file.anywhere(Heading.MAP_DATA)) {
            passage.lines()
                    .forEach(line -> line.notice("the radii of the map are kept, but not used: {0}", line.rest(0)));
        }
    }
}
