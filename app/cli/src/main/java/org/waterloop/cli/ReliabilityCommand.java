package org.waterloop.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waterloop.figures.export.FileFormat;
import org.waterloop.figures.export.PageRange;
import org.waterloop.figures.export.Pdf;
import org.waterloop.figures.measure.Wording;
import org.waterloop.figures.paper.PageSetup;
import org.waterloop.figures.paper.Pages;
import org.waterloop.figures.security.SecurityReport;
import org.waterloop.formats.project.Project;
import org.waterloop.formats.results.OutputFiles;
import org.waterloop.formats.study.FailuresCsv;
import org.waterloop.formats.study.NameList;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.simulation.Simulation;
import org.waterloop.study.security.Assessment;
import org.waterloop.study.security.Consequence;
import org.waterloop.study.security.Outage;
import org.waterloop.study.security.Outages;
import org.waterloop.study.security.StudyDay;
import org.waterloop.study.security.SupplyRule;
import org.waterloop.study.security.SupplySecurity;
import org.waterloop.study.security.Verdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code waterloop reliability}. */
@Command(
        name = "reliability",
        customSynopsis = "waterloop reliability MODEL [OPTIONS]",
        description = {
            "Takes out each part in turn, and judges supply security.",
            "Without --start and --stop it runs the model's maximum day."
        })
final class ReliabilityCommand extends Subcommand {
    @Mixin
    private Calculation calculation = new Calculation();

    @Mixin
    private MasterFlag master = new MasterFlag();

    @Mixin
    private ValvesFlag valves = new ValvesFlag();

    @Option(
            names = "--fail",
            paramLabel = "pipes|links|sections|sources",
            description = "What to take out; pipes if not given.")
    private Outages parts = Outages.PIPES;

    @Option(
            names = "--threshold",
            paramLabel = "M",
            description = "Let all demand fall in a straight line from M metres of pressure to none.")
    private @Nullable Double threshold;

    @Option(names = "--only", paramLabel = "FILE", description = "Take out only what this file names, one a line.")
    private @Nullable Path only;

    @Option(names = "--csv", paramLabel = "DIR", description = "Write failures.csv.")
    private @Nullable Path csvFolder;

    @Option(names = "--report", paramLabel = "FILE", description = "Write a report, as a .pdf file.")
    private @Nullable Path report;

    @Option(names = "--language", paramLabel = "en|nl", description = "The report's language; en if not given.")
    private Language language = Language.EN;

    @Option(names = "--share", paramLabel = "PERCENT", description = "What a cluster must still get; 75 if not given.")
    private double percent = 100 * SupplyRule.DUTCH.share();

    @Option(
            names = "--households",
            paramLabel = "N",
            description = "The size from which a cluster counts; 2000 if not given.")
    private double households = SupplyRule.DUTCH.households();

    @Option(
            names = "--household-use",
            paramLabel = "LITRES",
            description = "What a household uses in a day; 300 if not given.")
    private double litres = 1000 * SupplyRule.DUTCH.householdUse();

    @Option(
            names = "--minimum-pressure",
            paramLabel = "KPA",
            description = "The pressure due in undisturbed supply; 150 if not given.")
    private double kilopascals = SupplyRule.DUTCH.leastPressure() * SupplyRule.KILOPASCALS_PER_METRE;

    @Option(names = "--no-groups", description = "Do not take the node groups as clusters.")
    private boolean noGroups;

    @Option(names = "--in-full", description = "Solve every step of every outage, without shortcuts.")
    private boolean inFull;

    private enum Language {
        EN,
        NL
    }

    @Override
    public Integer call() {
        PrintWriter err = err();
        requireFor("--report", "--language");
        SupplyRule rule = new SupplyRule(
                percent / 100, households, litres / 1000, kilopascals / SupplyRule.KILOPASCALS_PER_METRE, !noGroups);
        Project project = calculation.read(err);
        Simulation simulation = prepare(project.model(), err);
        List<Outage> outages = parts.in(valves.applyTo(project.model()));
        if (only != null) {
            outages = NameList.pick(only, outages, Outage::id, Message.of("anything that this study takes out"));
        }
        Outputs outputs = new Outputs(project, valves.file, only);
        Consumer<OutputFiles.Text> table = outputs.table(csvFolder, "failures.csv");
        if (report != null) {
            FileFormat.of(report, List.of(FileFormat.PDF));
            outputs.claim(report);
        }
        SupplySecurity study = SupplySecurity.of(simulation, rule);
        List<Consequence> consequences;
        try (TerminalProgress progress = new TerminalProgress(err)) {
            OutageJob job = new OutageJob(simulation.model(), calculation.solver, rule, inFull);
            consequences = master.solve(job, () -> job.solverOf(study), outages, calculation.threads.cases(progress));
        }
        table.accept(text -> FailuresCsv.write(consequences, study.undisturbed(), text));
        if (report != null) {
            writeReport(
                    report,
                    new Assessment(study, parts, only == null, !calculation.namesPeriod(), consequences),
                    outputs.files());
        }
        ReliabilitySummary.print(calculation.subject(), study, consequences, out());
        List<Consequence> unsolved = Stream.concat(Stream.of(study.undisturbed()), consequences.stream())
                .filter(consequence -> consequence.verdict() == Verdict.UNSOLVED)
                .toList();
        unsolved.forEach(
                each -> err.println("no solution was found with " + ReliabilitySummary.name(each.outage()) + " out"));
        return unsolved.isEmpty() ? Commands.DONE : Commands.UNSOLVED;
    }

    private Simulation prepare(Model given, PrintWriter err) {
        if (threshold == null && !StudyDay.hasThresholds(given)) {
            err.println(
                    Problem.notice("the model has no pressure threshold, so {0} m is used", StudyDay.USUAL_THRESHOLD));
        }
        Simulation simulation = calculation.prepare(StudyDay.withThresholds(given, threshold));
        Model day = calculation.namesPeriod() ? simulation.model() : StudyDay.busiest(simulation, StudyDay.DAY);
        return day.equals(simulation.model()) ? simulation : simulation.withModel(day);
    }

    private void writeReport(Path file, Assessment assessment, OutputFiles outputs) {
        System.setProperty("java.awt.headless", "true");
        Wording wording = Wording.in(Locale.forLanguageTag(language.name()));
        String footer = calculation.file.getFileName() + "  ·  " + LocalDate.now(ZoneId.systemDefault());
        Pages pages = new Pages(
                SecurityReport.of(assessment, Optional.ofNullable(calculation.scenario), wording),
                PageSetup.usualIn(Locale.ROOT),
                footer,
                wording.numerals());
        outputs.bytes(file, bytes -> Pdf.write(pages, PageRange.all(pages), done -> true, bytes));
    }
}
