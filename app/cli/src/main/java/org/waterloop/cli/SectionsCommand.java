package org.waterloop.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.project.Project;
import org.waterloop.formats.results.OutputFiles;
import org.waterloop.formats.study.SectionsCsv;
import org.waterloop.formats.study.ValvesCsv;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.model.Pipe;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Table;
import org.waterloop.study.section.LossFigures;
import org.waterloop.study.section.MinutesLost;
import org.waterloop.study.section.Section;
import org.waterloop.study.section.Sections;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code waterloop sections}. */
@Command(
        name = "sections",
        customSynopsis = "waterloop sections MODEL [OPTIONS]",
        description = {
            "Finds the valve sections, the valves to close and the customer minutes lost.",
            "The figures that are used when none are given are examples, not rules."
        })
final class SectionsCommand extends Subcommand {
    @Mixin
    private ModelChoice choice = new ModelChoice();

    @Mixin
    private ValvesFlag valves = new ValvesFlag();

    @Option(
            names = "--pipe",
            paramLabel = "ID",
            description = "Tell which valves to close for this link, and who goes dry.")
    private @Nullable String pipe;

    @Option(
            names = "--failing",
            paramLabel = "ID",
            split = ",",
            description = "With --pipe: the valves that fail to close.")
    private List<String> failing = new ArrayList<>();

    @Option(
            names = "--csv",
            paramLabel = "DIR",
            description = "Write sections.csv, section_members.csv and isolation_valves.csv.")
    private @Nullable Path csvFolder;

    @Option(
            names = "--failure-rate",
            paramLabel = "N",
            description = "Failures per km of pipe in a year; 0.05 if not given.")
    private double failureRate = LossFigures.STARTING.failureRate();

    @Option(names = "--tag-rate", paramLabel = "TAG=N", description = "The same for pipes with a tag. May be repeated.")
    private Map<String, Double> ratesByTag = new LinkedHashMap<>();

    @Option(names = "--repair", paramLabel = "H", description = "Hours without water for a failure; 3 if not given.")
    private Duration repair = LossFigures.STARTING.repair();

    @Option(
            names = "--valve-failure",
            paramLabel = "PERCENT",
            description = "The chance that a valve fails to close; 5 if not given.")
    private double percent = 100 * LossFigures.STARTING.valveFailure();

    @Option(
            names = "--household-use",
            paramLabel = "LITRES",
            description = "What one connection uses in a day; 300 if not given.")
    private double litres = 1000 * LossFigures.STARTING.householdUse();

    @Mixin
    private ThreadsFlag threads = new ThreadsFlag();

    @Override
    public Integer call() {
        PrintWriter err = err();
        PrintWriter out = out();
        LossFigures figures = new LossFigures(failureRate, ratesByTag, repair, percent / 100, litres / 1000);
        requireFor("--pipe", "--failing");
        Project project = choice.read(err);
        Model model = valves.applyTo(project.model());
        Sections sections = Sections.of(model);
        ProblemException.throwIfErrors(unknownNames(model));
        Outputs outputs = new Outputs(project, valves.file);
        Consumer<OutputFiles.Text> losses = outputs.table(csvFolder, "sections.csv");
        Consumer<OutputFiles.Text> members = outputs.table(csvFolder, "section_members.csv");
        Consumer<OutputFiles.Text> seats = outputs.table(csvFolder, "isolation_valves.csv");
        MinutesLost lost;
        try (TerminalProgress progress = new TerminalProgress(err)) {
            lost = MinutesLost.of(sections, figures, threads.cases(progress));
        }
        losses.accept(text -> SectionsCsv.write(lost, text));
        members.accept(text -> SectionsCsv.writeMembers(sections, text));
        seats.accept(text -> ValvesCsv.write(sections.model(), text));
        out.println(choice.subject() + ": " + Summary.size(model));
        if (pipe == null) {
            SectionsSummary.print(sections, lost, out);
        } else {
            Section section = sections.containing(ElementId.link(pipe)).orElseThrow();
            SectionsSummary.print(model, sections.shutDown(section, Set.copyOf(failing)), figures, out);
        }
        return Commands.DONE;
    }

    private List<Problem> unknownNames(Model model) {
        List<Problem> problems = new ArrayList<>();
        Stream.concat(
                        Stream.ofNullable(pipe).map(ElementId::link),
                        failing.stream().map(name -> new ElementId(Table.ISOLATION_VALVES, name)))
                .filter(element -> model.find(element).isEmpty())
                .forEach(element -> problems.add(Problem.error("{0} does not exist", element)));
        ratesByTag.keySet().stream()
                .filter(tag -> model.links().stream()
                        .noneMatch(link ->
                                link instanceof Pipe && link.remarks().tag().equals(tag)))
                .forEach(tag -> problems.add(Problem.error("no pipe has the tag {0}", tag)));

        return problems;
    }
}
