package org.waterloop.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.project.Project;
import org.waterloop.formats.study.NameList;
import org.waterloop.model.Dimension;
import org.waterloop.model.ElementId;
import org.waterloop.model.Junction;
import org.waterloop.model.Link;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Times;
import org.waterloop.model.Unit;
import org.waterloop.model.Units;
import org.waterloop.study.network.Boundaries;
import org.waterloop.study.network.Extract;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code waterloop extract}. */
@Command(
        name = "extract",
        customSynopsis = "waterloop extract MODEL TO (--links FILE | --nodes FILE | --group NAME) [OPTIONS]",
        description = {
            "Writes a part of a network as a new project.",
            "What stands in for the rest comes from a run of the whole."
        })
final class ExtractCommand extends Subcommand {
    @Mixin
    private ModelChoice choice = new ModelChoice();

    @Parameters(index = "1", paramLabel = "TO", description = "The .PRO, .inp or .tdh file to write.")
    private Path to = Path.of("");

    @Option(names = "--links", paramLabel = "FILE", description = "Take these links, one name a line.")
    private @Nullable Path links;

    @Option(
            names = "--nodes",
            paramLabel = "FILE",
            description = "Take the links between these nodes, one name a line.")
    private @Nullable Path nodes;

    @Option(names = "--group", paramLabel = "NAME", description = "Take the links between the junctions of this group.")
    private @Nullable String group;

    @Option(
            names = "--boundaries",
            paramLabel = "flows|heads|none",
            description = "What stands in for the rest; flows if not given.")
    private Boundaries boundaries = Boundaries.FLOWS;

    @Mixin
    private ForceFlag force = new ForceFlag();

    @Override
    public Integer call() {
        require(
                Stream.of(links, nodes, group).filter(Objects::nonNull).count() == 1,
                "choose the part with one of --links, --nodes and --group");
        PrintWriter err = err();
        Project source = choice.read(err);
        Extract extract;
        try (TerminalProgress progress = new TerminalProgress(err)) {
            extract = Extract.of(source.model(), chosen(source.model()), boundaries, progress);
        }
        ModelCopy copy = ModelCopy.fresh(extract.model(), to, source.files(), force);
        extract.notes().forEach(err::println);
        copy.write(out(), err());
        Extract.Agreement agreement = extract.agreement();
        if (agreement != null) {
            Units units = Units.of(extract.model().options());
            print("head", agreement.head(), units.unit(Dimension.LENGTH));
            print("flow", agreement.flow(), units.unit(Dimension.FLOW));
        }
        return Commands.DONE;
    }

    private List<ElementId> chosen(Model model) {
        if (links != null) {
            return NameList.pick(links, model.links(), Link::id, Message.of("a link")).stream()
                    .map(link -> ElementId.link(link.id()))
                    .toList();
        }
        List<Node> picked = nodes != null
                ? NameList.pick(nodes, model.nodes(), Node::id, Message.of("a node"))
                : model.nodes().stream()
                        .filter(node -> node instanceof Junction junction
                                && junction.group().equals(group))
                        .toList();
        if (picked.isEmpty()) {
            throw new ProblemException(Problem.error("no junction is in group {0}", String.valueOf(group)));
        }
        return picked.stream().map(node -> ElementId.node(node.id())).toList();
    }

    private void print(String what, Extract.Difference difference, Unit unit) {
        out().printf(
                        Locale.ROOT,
                        "Largest difference in %s from the whole network: %.3f %s (%s at %s)%n",
                        what,
                        unit.fromModel(difference.size()),
                        unit.symbol(),
                        difference.element(),
                        Times.format(difference.time()));
    }
}
