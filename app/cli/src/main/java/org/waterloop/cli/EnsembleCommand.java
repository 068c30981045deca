package org.waterloop.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.ensemble.CaseFormat;
import org.waterloop.formats.ensemble.CaseList;
import org.waterloop.formats.ensemble.Ensemble;
import org.waterloop.formats.erd.ErdHeader;
import org.waterloop.formats.project.Project;
import org.waterloop.formats.results.OutputFiles;
import org.waterloop.formats.text.Endings;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Problem;
import org.waterloop.simulation.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code waterloop ensemble}. */
@Command(
        name = "ensemble",
        customSynopsis = "waterloop ensemble MODEL [MODEL...] (--tsg FILE | --tsi FILE) --erd BASE [OPTIONS]",
        description = {
            "Runs many water-quality cases into an EPANET Results Database.",
            "The cases share one solution of the hydraulics."
        })
final class EnsembleCommand extends Subcommand {
    @Mixin
    private Calculation calculation = new Calculation();

    @Mixin
    private MasterFlag master = new MasterFlag();

    @Parameters(index = "1..*", paramLabel = "MODEL", description = "Further models, each a hydraulic group.")
    private List<Path> otherModels = new ArrayList<>();

    @Option(
            names = "--also-scenario",
            paramLabel = "NAME",
            description = "A scenario of the first model as a further group. May be repeated.")
    private List<String> otherScenarios = new ArrayList<>();

    @Option(names = "--tsg", paramLabel = "FILE", description = "The cases, with many to a line.")
    private @Nullable Path tsg;

    @Option(names = "--tsi", paramLabel = "FILE", description = "The cases, one to a line.")
    private @Nullable Path tsi;

    @Option(
            names = "--erd",
            paramLabel = "BASE",
            required = true,
            description = "Write BASE.erd and the files that go with it.")
    private Path database = Path.of("");

    @Option(
            names = "--compression",
            paramLabel = "rle|lzma",
            description = "The quicker rle if not given; lzma is smaller.")
    private ErdHeader.Compression compression = ErdHeader.Compression.RLE;

    @Override
    public Integer call() {
        require((tsg == null) != (tsi == null), "give the cases with either --tsg FILE or --tsi FILE");
        PrintWriter err = err();
        List<Ensemble.Group> groups = groups(err);
        Model model = groups.get(0).simulation().model();
        CaseList cases = tsg != null
                ? CaseList.read(tsg, CaseFormat.TSG, model)
                : CaseList.read(Objects.requireNonNull(tsi), CaseFormat.TSI, model);
        cases.warnings().forEach(err::println);
        Ensemble ensemble = new Ensemble(groups, cases, compression);
        new OutputFiles(List.of()).claim(Endings.has(database, ".erd") ? database : Path.of(database + ".erd"));
        Ensemble.Written written;
        try (TerminalProgress progress = new TerminalProgress(err)) {
            written = master.open()
                    .map(venue -> writeFrom(venue, ensemble, progress))
                    .orElseGet(() -> ensemble.write(database, calculation.threads.cases(progress)));
        }
        print(groups, cases, ensemble.header(), written);
        written.problems().forEach(err::println);
        return written.problems().stream().anyMatch(Problem::isError) ? Commands.UNSOLVED : Commands.DONE;
    }

    private Ensemble.Written writeFrom(Venue venue, Ensemble ensemble, Progress progress) {
        try (venue) {
            return ensemble.write(
                    database,
                    progress,
                    (flows, incidents, part, records) -> venue.solve(
                            new EnsembleJob(flows.model(), calculation.solver, ensemble.header()),
                            incidents,
                            part,
                            records));
        }
    }

    private List<Ensemble.Group> groups(PrintWriter err) {
        ChosenScenario first = calculation.read(err);
        List<Ensemble.Group> groups = new ArrayList<>();
        groups.add(group(calculation.subject(), first));
        for (String name : otherScenarios) {
            groups.add(group(calculation.subject(name), first.other(name)));
        }
        for (Path file : otherModels) {
            groups.add(group(file.toString(), ModelChoice.read(file, null, err)));
        }
        return groups;
    }

    private Ensemble.Group group(String name, Project project) {
        return new Ensemble.Group(name, calculation.prepare(project.model()));
    }

    private void print(List<Ensemble.Group> groups, CaseList cases, ErdHeader header, Ensemble.Written written) {
        PrintWriter out = out();
        Options options = groups.get(0).simulation().model().options();
        out.println(written.file() + ": " + Summary.count(written.cases(), "case") + " of "
                + Summary.count(header.network().timing().steps(), "step") + " at "
                + Summary.count(header.network().nodes().size(), "node"));
        for (int number = 0; number < groups.size(); number++) {
            Summary.line(
                    out, "Group " + number, groups.get(number).name() + ", " + Summary.count(cases.size(), "case"));
        }
        Summary.line(
                out,
                "Units",
                options.get(Options.FLOW_UNIT) + " and " + options.get(Options.CHEMICAL_UNIT)
                        + ", which the database does not record");
    }
}
