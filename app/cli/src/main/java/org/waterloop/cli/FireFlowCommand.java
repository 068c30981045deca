package org.waterloop.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.project.Project;
import org.waterloop.formats.results.OutputFiles;
import org.waterloop.formats.study.FireFlowCsv;
import org.waterloop.formats.study.NameList;
import org.waterloop.model.Dimension;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Times;
import org.waterloop.model.Units;
import org.waterloop.simulation.Simulation;
import org.waterloop.study.fire.FireAnswer;
import org.waterloop.study.fire.FireFlow;
import org.waterloop.study.fire.FireQuestion;
import org.waterloop.study.fire.Site;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code waterloop fireflow}. */
@Command(
        name = "fireflow",
        customSynopsis = "waterloop fireflow MODEL (--residual P | --flow Q) [OPTIONS]",
        description = {
            "Draws fire water at each junction in turn, on top of its demand.",
            "Numbers are in the model's units."
        })
final class FireFlowCommand extends Subcommand {
    @Mixin
    private Calculation calculation = new Calculation();

    @Mixin
    private MasterFlag master = new MasterFlag();

    @Option(names = "--residual", paramLabel = "P", description = "Find the flow that leaves this pressure.")
    private @Nullable Double residual;

    @Option(
            names = "--flow",
            paramLabel = "Q",
            description = "Find the pressure that this flow leaves. It passes from --residual up, or else from 0.")
    private @Nullable Double flow;

    @Option(names = "--required", paramLabel = "Q", description = "The flow that --residual must find, to pass.")
    private @Nullable Double required;

    @Option(
            names = "--minimum-elsewhere",
            paramLabel = "P",
            description = "The pressure that the other junctions must keep.")
    private @Nullable Double minimum;

    @Option(names = "--users-only", description = "Keep that pressure only at junctions with a demand.")
    private boolean usersOnly;

    @Option(names = "--time", paramLabel = "H", description = "The hour of the run; the first if not given.")
    private @Nullable Duration time;

    @Option(names = "--hydrants", description = "Try the model's hydrants instead of its junctions.")
    private boolean hydrants;

    @Option(names = "--only", paramLabel = "FILE", description = "Try only what this file names, one a line.")
    private @Nullable Path only;

    @Option(names = "--csv", paramLabel = "DIR", description = "Write fireflow.csv.")
    private @Nullable Path csvFolder;

    @Override
    public Integer call() {
        checkFlags();
        PrintWriter err = err();
        Project project = calculation.read(err);
        Simulation simulation = calculation.prepare(project.model());
        Units units = Units.of(project.model().options());
        FireQuestion question = question(units);
        List<Site> sites = sites(project.model());
        Consumer<OutputFiles.Text> table = new Outputs(project, only).table(csvFolder, "fireflow.csv");

        FireFlow study = FireFlow.of(Calculation.moment(simulation, time, err), question);
        List<FireAnswer> answers;
        try (TerminalProgress progress = new TerminalProgress(err)) {
            FireJob job = new FireJob(
                    simulation.model(), calculation.solver, study.moment().time(), question);
            answers = master.solve(job, () -> study::assess, sites, calculation.threads.cases(progress));
        }
        table.accept(text -> FireFlowCsv.write(answers, units, text));
        FireFlowSummary.print(calculation.subject(), study, answers, out());
        return complain(study, answers, err);
    }

    private void checkFlags() {
        require(residual != null || flow != null, "give --residual P to find flows, or --flow Q to find pressures");
        require(
                required == null || flow == null,
                "--required goes with --residual; --flow is itself the required flow");
        requireFor("--minimum-elsewhere", "--users-only");
    }

    private FireQuestion question(Units units) {
        double wanted = flow != null ? flow : required != null ? required : 0;
        return new FireQuestion(
                flow == null ? FireQuestion.Sought.FLOW : FireQuestion.Sought.PRESSURE,
                units.toModel(Dimension.PRESSURE, residual == null ? 0 : residual),
                units.toModel(Dimension.FLOW, wanted),
                minimum == null ? null : units.toModel(Dimension.PRESSURE, minimum),
                usersOnly);
    }

    private List<Site> sites(Model model) {
        List<Site> sites = hydrants ? Site.hydrantsOf(model) : Site.junctionsOf(model);
        if (sites.isEmpty()) {
            throw new ProblemException(Problem.error("the model has no {0}", hydrants ? "hydrants" : "junctions")
                    .at(calculation.place()));
        }
        return only == null
                ? sites
                : NameList.pick(only, sites, Site::id, Message.of(hydrants ? "a hydrant" : "a junction"));
    }

    private static int complain(FireFlow study, List<FireAnswer> answers, PrintWriter err) {
        if (!study.moment().isSolved()) {
            err.println("no solution was found at "
                    + Times.format(study.moment().unsolvedAt().orElseThrow()) + ", even without a fire");
            return Commands.UNSOLVED;
        }
        List<String> low = study.lowAlready();
        if (!low.isEmpty()) {
            err.println(Problem.warning(
                    "below the minimum without any fire, and so left out of it: {0}, such as {1}",
                    Summary.count(low.size(), "junction"), low.get(0)));
        }
        List<FireAnswer> unsolved = answers.stream()
                .filter(answer -> answer.verdict() == FireAnswer.Verdict.UNSOLVED)
                .toList();
        unsolved.forEach(each ->
                err.println("no solution was found for a fire at " + each.site().element()));
        return unsolved.isEmpty() ? Commands.DONE : Commands.UNSOLVED;
    }
}
